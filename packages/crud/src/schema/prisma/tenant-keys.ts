// With `@@unique([orgId, number])` and `orgId` in `setOnCreate`, `{ number: 7 }` names the row of the caller's tenant.
import type { Context, MaybePromise } from '@nexuskit/core'
import { type ModelType, perType } from '../../access/model-type.js'
import type { Column, Model } from '../../model/model.js'
import { type Filter, NEVER } from '../../query/filter.js'
import type { PrismaEngine, UniqueKey } from './engine.js'
import { type Decode, searchablesOf } from './exposed.js'
import { namesRow, parseUnique } from './where.js'

interface TenantKey extends UniqueKey {
  /** The other columns of the unique key, which the server gives. */
  readonly tenant: readonly Column[]
}

/** Reads a `where` that names one row. */
export type ParseUnique = (model: Model, where: unknown, path: string) => Filter

/** `setOnCreate` may also count or draw a new value, which a lookup must not do. Clients are shown such a column. */
function tenantColumns(engine: PrismaEngine, type: ModelType, { columns }: UniqueKey): Column[] {
  const { model, setOnCreate = {} } = type
  const serverSet = columns.filter(({ path }) => Object.hasOwn(setOnCreate, path))
  const isTenants = (column: Column): boolean =>
    model.relations.some(({ holder, near }) => holder === 'source' && near.includes(column)) ||
    !searchablesOf(engine, type).has(column.path)
  return serverSet.some(isTenants) ? serverSet.filter(isTenants) : serverSet.filter((column) => column === columns[0])
}

function findTenantKeys(engine: PrismaEngine, type: ModelType): TenantKey[] {
  const whole = engine.spelling.facts.uniqueKeys(type.model)
  const short = whole.flatMap((key): TenantKey[] => {
    const tenant = tenantColumns(engine, type, key)
    const columns = key.columns.filter((column) => !tenant.includes(column))
    const name = columns.map(({ path }) => path).join('_')
    const isTaken = columns.length > 1 && type.model.members.has(name)
    return tenant.length > 0 && columns.length > 0 && !isTaken ? [{ name, columns, tenant }] : []
  })
  // A name that could mean two keys means neither.
  return short.filter((key) => [...whole, ...short].every((other) => other === key || other.name !== key.name))
}

const known = perType<undefined, readonly TenantKey[]>()

/** A model's unique keys without their tenant's columns, named as Prisma would name what is left. */
export function tenantKeysOf(engine: PrismaEngine, model: Model): readonly TenantKey[] {
  const type = engine.catalog.typeOf(model)
  return type ? known(type, undefined, () => findTenantKeys(engine, type)) : []
}

/** Runs `parse`. If it meets a key that leaves out the tenant, `setOnCreate` is asked for that, and it runs again. */
export function withUniqueKeys<T>(
  engine: PrismaEngine,
  decode: Decode,
  context: Context,
  parse: (unique: ParseUnique) => T,
): MaybePromise<T> {
  const needed = new Map<Column, Model>()
  const values = new Map<Column, unknown>()
  const unique: ParseUnique = (model, where, path) => {
    const whole = engine.spelling.facts.uniqueKeys(model)
    const short = tenantKeysOf(engine, model)
    const filterOf = (sent: unknown): Filter => parseUnique(decode, model, [...whole, ...short], sent, path)
    const key = whole.some((each) => namesRow(each, where)) ? undefined : short.find((each) => namesRow(each, where))
    // The server's own code may name the tenant itself.
    const missing = key?.tenant.filter((column) => (where as Record<string, unknown>)[column.path] == null) ?? []
    const written = filterOf(where)
    if (missing.length === 0) return written
    for (const column of missing) needed.set(column, model)
    // A caller with no tenant has no such row, and NULL is no part of a unique key.
    if (missing.some((column) => values.get(column) == null)) return NEVER
    const tenant = missing.map((column) => [column.path, values.get(column)])
    return filterOf({ ...(where as object), ...Object.fromEntries(tenant) })
  }
  const first = parse(unique)
  if (needed.size === 0) return first
  const asked = [...needed].map(async ([column, model]) => {
    values.set(column, await engine.catalog.serverValues(model).get(column)?.(context))
  })
  return Promise.all(asked).then(() => parse(unique))
}
