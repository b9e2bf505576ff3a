// The engine's model, with what Prisma Client and raw SQL need besides.
import type { SqlColumn, SqlModel, SqlRelation } from '@nexuskit/crud/internal'
import type { Datamodel, DatamodelField, DatamodelKey, DatamodelModel } from '../datamodel.js'

export type Provider = 'postgresql' | 'mysql' | 'sqlite'

export interface PrismaColumn extends SqlColumn {
  readonly field: DatamodelField
  readonly provider: Provider
  /** Whether it is a fine time that tells rows apart or links them, so that its exact value must be read too. */
  isFineKey: boolean
  /** The database's name for its enum, and for each of that one's members. */
  readonly storedEnum: { readonly type: readonly string[]; readonly members: ReadonlyMap<string, string> } | undefined
}

export interface PrismaRelation extends SqlRelation {
  readonly source: PrismaModel
  readonly target: PrismaModel
  readonly near: readonly PrismaColumn[]
  readonly far: readonly PrismaColumn[]
  readonly field: DatamodelField
}

export interface PrismaModel extends SqlModel {
  readonly key: readonly PrismaColumn[]
  readonly members: ReadonlyMap<string, PrismaColumn | PrismaRelation>
  readonly columns: readonly PrismaColumn[]
  readonly relations: readonly PrismaRelation[]
  readonly block: DatamodelModel
  /** The `@id`, or else a required `@unique`. A view may have neither. */
  readonly identifier: DatamodelKey | undefined
  /** Its property on the client. */
  readonly delegate: string
  readonly variants: readonly PrismaModel[]
}

/** The name of a table or an enum in the database, after that of its schema where the Prisma schema gives one. */
export function storedPath({
  name,
  dbName = name,
  schema,
}: {
  name: string
  dbName?: string
  schema?: string
}): string[] {
  return schema === undefined ? [dbName] : [schema, dbName]
}

const PROVIDERS: readonly string[] = ['postgresql', 'mysql', 'sqlite'] satisfies Provider[]

export function providerOf({ provider }: Datamodel): Provider {
  if (PROVIDERS.includes(provider)) return provider as Provider
  throw new TypeError(
    `@nexuskit/prisma serves PostgreSQL, MySQL, MariaDB and SQLite, but the datasource is ${provider}.`,
  )
}
