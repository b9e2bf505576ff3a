// Prisma Client, as far as it is used here. Each look at its insides is in this file, with a safe answer for a client
// that has changed them.
import type { Row } from '@nexuskit/crud'
import type { PrismaModel, Provider } from '../model/model.js'

export type ClientArgs = Record<string, unknown>

export interface Delegate {
  findMany(args: ClientArgs): Promise<Row[]>
  count(args: ClientArgs): Promise<number>
  groupBy(args: ClientArgs): Promise<Row[]>
  aggregate(args: ClientArgs): Promise<Record<string, Row | undefined>>
  create(args: ClientArgs): Promise<Row>
  createMany(args: ClientArgs): Promise<unknown>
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

/** A driver adapter, as it was given to the client. */
interface Adapter {
  readonly adapterName?: string
  readonly options?: { readonly schema?: string }
  connect(): Promise<{ getConnectionInfo?(): { schemaName?: string }; dispose(): Promise<void> }>
}

interface RawRequest extends Promise<Row[]> {
  requestTransaction(transaction: unknown): Promise<Row[]>
}

interface Insides {
  readonly _extensions?: {
    isEmpty?(): boolean
    getAllQueryCallbacks?(model: string, operation: string): readonly unknown[]
    getAllComputedFields?(model: string): object | undefined
  }
  readonly _engine?: { readonly name?: string }
  readonly _engineConfig?: { readonly adapter?: Adapter }
  readonly _globalOmit?: Readonly<Record<string, Readonly<Record<string, boolean>> | undefined>>
  readonly _appliedParent?: Readonly<Record<string, unknown>>
  readonly _originalClient?: { $queryRawUnsafe(text: string, ...values: unknown[]): RawRequest }
  /** A transaction has neither of these. */
  $connect?(): Promise<void>
  $extends?(extension: object): Client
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

/** Whether a method is Prisma's own, and not what a `model` extension or a Proxy has put in its place. */
function isOwnMethod(client: Client, model: PrismaModel, operation: keyof Delegate): boolean {
  const { _extensions, _appliedParent, $extends } = client as Insides
  const delegate = (client as unknown as Record<string, Partial<Delegate> | undefined>)[model.delegate]
  const isSwapped = $extends && _extensions?.isEmpty?.() && _appliedParent?.[model.delegate] !== delegate
  const method = delegate?.[operation]
  // `count`, `groupBy` and `aggregate` are wrapped once more by Prisma itself, so they go by `findMany`.
  const tested = /^(count|groupBy|aggregate)$/.test(operation) ? delegate?.findMany : method
  // `create`, `update` and `delete` are wrapped for the fluent API.
  return !isSwapped && (!tested || /\._createPrismaPromise\(|\(\{dataPath:/.test(String(tested)))
}

/** Whether code of the user's runs around any of these operations. What raw SQL sees may then be other rows. */
export function isExtended(client: Client, model: PrismaModel, ...operations: (keyof Delegate)[]): boolean {
  const extensions = (client as Insides)._extensions
  return operations.some(
    (operation) =>
      extensions?.getAllQueryCallbacks?.(model.delegate, operation).length !== 0 ||
      !isOwnMethod(client, model, operation),
  )
}

/** Whether a `result` extension adds fields to a model's rows, or replaces some. */
export function hasComputedFields(client: Client, model: PrismaModel): boolean {
  const extensions = (client as Insides)._extensions
  return !extensions?.getAllComputedFields || extensions.getAllComputedFields(model.name) !== undefined
}

/** Prisma 6's Rust engine reads a float with fewer digits than it has. */
export function roundsFloats(client: Client): boolean {
  return (client as Insides)._engine?.name !== 'ClientEngine'
}

/** One object for a client and all that are made from it. */
export function rootOf(client: Client): object {
  return (client as Insides)._engineConfig ?? client
}

/** The native engine has none. It gives parameters their types, sets the search path, and knows time zones. */
export function hasAdapter(client: Client): boolean {
  return (client as Insides)._engineConfig?.adapter !== undefined
}

/** The schema or the database that the adapter puts before the tables that name none. */
export async function defaultSchemaOf(client: Client, provider: Provider): Promise<string | undefined> {
  const adapter = (client as Insides)._engineConfig?.adapter
  if (provider === 'postgresql') return adapter && (adapter.options?.schema ?? 'public')
  if (adapter?.adapterName !== '@prisma/adapter-mariadb') return undefined
  // Only a connection tells this adapter's option. The client connects first, so that a pool which the adapter may
  // hand out just once is the client's.
  await (client as Insides).$connect?.()
  const connection = await adapter.connect().catch(() => undefined)
  const schema = connection?.getConnectionInfo?.().schemaName
  await connection?.dispose().catch(() => {})
  return schema
}

/**
 * Runs a raw query where a `findMany` would have run: after its extensions, and inside the transaction that they open,
 * as the one for row-level security does. Undefined if an extension never calls `query`.
 */
export async function rawAsFindMany(
  client: Client,
  model: PrismaModel,
  text: string,
  values: readonly unknown[],
): Promise<Row[] | undefined> {
  const { _originalClient: base, $extends } = client as Insides
  if (!base || !$extends) return undefined
  let results: Row[] | undefined
  async function findMany({ __internalParams }: { __internalParams?: { transaction?: unknown } }): Promise<Row[]> {
    const request = base?.$queryRawUnsafe(text, ...values) as RawRequest
    results = await (__internalParams?.transaction ? request.requestTransaction(__internalParams.transaction) : request)
    return []
  }
  await delegateOf($extends.call(client, { query: { [model.delegate]: { findMany } } }), model).findMany({
    where: {},
    take: 0,
  })
  return results
}

/** Whether an extension runs around raw queries. */
export function extendsRaw(client: Client): boolean {
  return Boolean((client as Insides)._extensions?.getAllQueryCallbacks?.('$none', '$queryRawUnsafe').length)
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
