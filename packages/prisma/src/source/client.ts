// Prisma Client, as far as it is used here. Each look at its insides is in this file, with a safe answer for a client
// that has changed them.
import type { Row } from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'

export type ClientArgs = Record<string, unknown>

export interface Delegate {
  findMany(args: ClientArgs): Promise<Row[]>
  count(args: ClientArgs): Promise<number>
  groupBy(args: ClientArgs): Promise<Row[]>
  aggregate(args: ClientArgs): Promise<Record<string, Row | undefined>>
  create(args: ClientArgs): Promise<Row>
  createManyAndReturn(args: ClientArgs): Promise<Row[]>
  update(args: ClientArgs): Promise<Row>
  updateMany(args: ClientArgs): Promise<unknown>
  delete(args: ClientArgs): Promise<unknown>
  deleteMany(args: ClientArgs): Promise<unknown>
}

export interface Client {
  $queryRawUnsafe(text: string, ...values: unknown[]): Promise<Row[]>
  $executeRawUnsafe(text: string): Promise<unknown>
  /** A transaction of Prisma 6 has none. */
  $transaction?<T>(work: (client: Client) => Promise<T>, options?: object): Promise<T>
}

interface Insides {
  readonly _extensions?: {
    getAllQueryCallbacks?(model: string, operation: string): readonly unknown[]
    getAllComputedFields?(model: string): object | undefined
  }
  readonly _engineConfig?: { readonly adapter?: { readonly options?: { readonly schema?: string } } }
  readonly _globalOmit?: Readonly<Record<string, Readonly<Record<string, boolean>> | undefined>>
}

export function isClient(value: unknown): value is Client {
  return typeof (value as Partial<Client> | null | undefined)?.$queryRawUnsafe === 'function'
}

export function delegateOf(client: Client, { delegate, name }: PrismaModel): Delegate {
  const found = (client as unknown as Record<string, Delegate | undefined>)[delegate]
  if (found) return found
  throw new TypeError(
    `The Prisma client has no model ${name}. Run \`prisma generate\`, and pass the client that it wrote.`,
  )
}

/** Whether a query extension runs around any of these operations. What raw SQL sees may then be other rows. */
export function isExtended(client: Client, { delegate }: PrismaModel, ...operations: (keyof Delegate)[]): boolean {
  const extensions = (client as Insides)._extensions
  return operations.some((operation) => extensions?.getAllQueryCallbacks?.(delegate, operation).length !== 0)
}

/** Whether `findMany` gives a model's rows just as its table has them, with no extension to filter or add to them. */
export function readsPlainly(client: Client, model: PrismaModel): boolean {
  const extensions = (client as Insides)._extensions
  if (!extensions?.getAllComputedFields || isExtended(client, model, 'findMany')) return false
  return extensions.getAllComputedFields(model.name) === undefined
}

/** The PostgreSQL schema of tables that name none. The native engine has no adapter, and sets the search path. */
export function defaultSchemaOf(client: Client): string | undefined {
  const adapter = (client as Insides)._engineConfig?.adapter
  return adapter && (adapter.options?.schema ?? 'public')
}

/** Whether the client's `omit` option leaves a column out of rows. */
export function isOmitted(client: Client, { delegate }: PrismaModel, column: string): boolean {
  return (client as Insides)._globalOmit?.[delegate]?.[column] === true
}

function tagged($type: string, value: string): object {
  return { toJSON: () => ({ $type, value }) }
}

/** Prisma would take a JSON text that is the name of one of its nulls for that null. */
export function jsonArg(value: unknown): unknown {
  return typeof value === 'string' && /^(Db|Json|Any)Null$/.test(value) ? tagged('Json', `"${value}"`) : value
}

// These say what `Prisma.DbNull` and `Prisma.AnyNull` do, which only the user's own generated client exports.
export const DB_NULL = tagged('Enum', 'DbNull')
export const ANY_NULL = tagged('Enum', 'AnyNull')
