// The engine's model, with what Prisma Client and raw SQL need besides.
import type { Column, Model, Relation } from '@nexuskit/crud'
import type { Datamodel, DatamodelField, DatamodelKey, DatamodelModel } from '../datamodel.js'

export type Provider = 'postgresql' | 'mysql' | 'sqlite'

/** A table or a type in the database. */
export interface Named {
  readonly name: string
  readonly schema: string | undefined
}

export interface PrismaColumn extends Column {
  readonly field: DatamodelField
  /** What the database calls its enum, and each of that one's members. */
  readonly storedEnum: (Named & { readonly members: ReadonlyMap<string, string> }) | undefined
}

export interface PrismaRelation extends Relation {
  readonly source: PrismaModel
  readonly target: PrismaModel
  readonly near: readonly PrismaColumn[]
  readonly far: readonly PrismaColumn[]
  readonly field: DatamodelField
  /** The table of an implicit many-to-many, and its columns for the source and the target. */
  readonly junction: (Named & { readonly near: string; readonly far: string }) | undefined
}

export interface PrismaModel extends Model {
  readonly key: readonly PrismaColumn[]
  readonly members: ReadonlyMap<string, PrismaColumn | PrismaRelation>
  readonly columns: readonly PrismaColumn[]
  readonly relations: readonly PrismaRelation[]
  readonly block: DatamodelModel
  /** The `@id`, or else a required `@unique`. A view may have neither. */
  readonly identifier: DatamodelKey | undefined
  /** Its property on the client. */
  readonly delegate: string
  readonly table: Named
}

export function nativeTypeOf({ field }: Pick<PrismaColumn, 'field'>): string {
  return field.nativeType?.name ?? ''
}

export function storedName({ field }: PrismaColumn): string {
  return field.dbName ?? field.name
}

/** Whether an index starts with these columns, in any order, and goes on with `next`. */
export function isIndexed({ block }: PrismaModel, columns: readonly PrismaColumn[], next?: PrismaColumn): boolean {
  return [block.primaryKey ?? [], block.uniques, block.indexes].flat().some(({ fields }) => {
    const start = fields.slice(0, columns.length)
    return columns.every(({ path }) => start.includes(path)) && (!next || fields[columns.length] === next.path)
  })
}

const PROVIDERS: readonly string[] = ['postgresql', 'mysql', 'sqlite'] satisfies Provider[]

export function providerOf({ provider }: Datamodel): Provider {
  if (PROVIDERS.includes(provider)) return provider as Provider
  throw new TypeError(
    `@nexuskit/prisma serves PostgreSQL, MySQL, MariaDB and SQLite, but the datasource is ${provider}.`,
  )
}
