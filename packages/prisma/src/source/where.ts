// A filter as a `where` of Prisma's. Prisma drops an empty object or list wherever it is nested, so that a false
// `OR: []` turns true, and its `NOT` of a NULL is false. So no constant is written, and each `not` is moved to a column.
import { type Filter, type Key, keyText, type Row, type Search } from '@nexuskit/crud'
import { asSpans } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel, PrismaRelation, Provider } from '../model/model.js'
import { ANY_NULL, type ClientArgs, jsonArg } from './client.js'
import { dateOf, isExactTime } from './times.js'

/** True for all rows, and false for none. */
export type Where = ClientArgs | boolean

export type Leaf = Extract<Filter<PrismaModel>, { column: unknown }>

const OPERATORS = { anywhere: 'contains', start: 'startsWith', end: 'endsWith', whole: 'equals' }

export function every(parts: readonly Where[]): Where {
  const needed = parts.filter((part) => part !== true)
  if (needed.includes(false)) return false
  return needed.length > 1 ? { AND: needed } : (needed[0] ?? true)
}

export function some(parts: readonly Where[]): Where {
  const needed = parts.filter((part) => part !== false)
  if (needed.includes(true)) return true
  return needed.length > 1 ? { OR: needed } : (needed[0] ?? false)
}

/** An extension that adds a key to `where` must not replace one of ours. */
export function whereArg(where: Exclude<Where, false>): ClientArgs {
  return where === true ? {} : { AND: [where] }
}

/** Prisma may keep only 16 digits of a float. */
export function isLongFloat(value: unknown): boolean {
  return typeof value === 'number' && Number.isFinite(value) && Number(value.toPrecision(16)) !== value
}

/**
 * Whether only SQL can test this. On SQLite, Prisma has no escape for `%` and `_`, and compares a time with the one
 * form that it writes itself. It ignores letter case on PostgreSQL alone, and takes MySQL's `float` for a double.
 */
export function isBeyondPrisma(leaf: Leaf): boolean {
  if (leaf.op === 'native') return leaf.isSqlOnly === true
  const { provider, isFineTime, kind, databaseType } = leaf.column
  if (kind === 'float' && ('value' in leaf || 'values' in leaf)) {
    return databaseType === 'float' || ('value' in leaf ? [leaf.value] : leaf.values).some(isLongFloat)
  }
  if (leaf.op !== 'search') return provider === 'sqlite' && isFineTime && leaf.op !== 'null'
  if (provider === 'sqlite') return leaf.at === 'whole' ? leaf.ignoresCase : /[%_]/.test(leaf.text)
  return provider === 'mysql' && leaf.ignoresCase
}

function searchCondition(provider: Provider, { text, at, ignoresCase }: Search & { text: string }): ClientArgs {
  const isPattern = provider !== 'sqlite' && (at !== 'whole' || ignoresCase)
  const mode = ignoresCase && provider === 'postgresql' && { mode: 'insensitive' }
  return { [OPERATORS[at]]: isPattern ? text.replace(/[\\%_]/g, '\\$&') : text, ...mode }
}

const HOLDS = {
  lt: (a: number, b: number) => a < b,
  lte: (a: number, b: number) => a <= b,
  gt: (a: number, b: number) => a > b,
  gte: (a: number, b: number) => a >= b,
}

/** False for a condition that no value meets. */
function conditionOf(provider: Provider, leaf: Exclude<Leaf, { op: 'null' }>): unknown {
  if (leaf.op === 'native') {
    const condition = leaf.condition as ClientArgs
    const isJson = leaf.column.kind === 'json' && 'equals' in condition
    return isJson ? { ...condition, equals: jsonArg(condition.equals) } : condition
  }
  if (leaf.op === 'search') return searchCondition(provider, leaf)
  if (leaf.op === 'in') return leaf.values.length > 0 && { in: leaf.values }
  if (leaf.op === 'eq') return { equals: leaf.value }
  if (leaf.column.kind !== 'boolean') return { [leaf.op]: leaf.value }
  // Prisma has no order on booleans.
  const holds = HOLDS[leaf.op]
  const [value, other] = [false, true].filter((each) => holds(Number(each), Number(leaf.value)))
  if (value === undefined) return false
  return other === undefined ? { equals: value } : undefined
}

function nullWhere({ path, kind, isNullable }: PrismaColumn, isWanted: boolean): Where {
  // A client sees both the database's NULL and JSON's as null.
  if (kind === 'json') return { [path]: { [isWanted ? 'equals' : 'not']: ANY_NULL } }
  if (!isNullable) return !isWanted
  return { [path]: isWanted ? null : { not: null } }
}

function leafWhere(provider: Provider, leaf: Leaf, isWanted: boolean): Where {
  const { column } = leaf
  if (leaf.op === 'null') return nullWhere(column, isWanted)
  const spans = asSpans(leaf) as Filter<PrismaModel> | undefined
  if (spans) return whereOf(provider, spans, isWanted)
  if (leaf.op === 'native' && 'NOT' in Object(leaf.condition)) {
    const where = { [column.path]: (leaf.condition as ClientArgs).NOT }
    return isWanted ? { NOT: where } : some([where, nullWhere(column, true)])
  }
  const condition = conditionOf(provider, leaf)
  if (condition === false) return !isWanted
  if (condition === undefined) return nullWhere(column, !isWanted)
  const where = { [column.path]: condition }
  return isWanted ? where : some([{ NOT: where }, nullWhere(column, true)])
}

function relationWhere(
  provider: Provider,
  relation: PrismaRelation,
  filter: Filter<PrismaModel>,
  isWanted: boolean,
): Where {
  const { path, isMany, field } = relation
  const has = (operator: string, inner: Where): Where =>
    inner && { [path]: { [operator]: inner === true ? {} : inner } }
  if (!isWanted && !isMany) {
    return some([!field.isRequired && { [path]: { is: null } }, has('is', whereOf(provider, filter, false))])
  }
  const matches = whereOf(provider, filter)
  if (isWanted) return has(isMany ? 'some' : 'is', matches)
  return matches === false || has('none', matches)
}

/** The filter must have nothing that `isBeyondPrisma`. */
export function whereOf(provider: Provider, filter: Filter<PrismaModel>, isWanted = true): Where {
  switch (filter.op) {
    case 'and':
    case 'or':
      return ((filter.op === 'and') === isWanted ? every : some)(
        filter.parts.map((part) => whereOf(provider, part, isWanted)),
      )
    case 'not':
      return whereOf(provider, filter.part, !isWanted)
    case 'exists':
      return relationWhere(provider, filter.relation, filter.where, isWanted)
    case 'variant':
      return isWanted
    case 'keys': {
      const where = keysWhere(filter.columns, filter.keys)
      return isWanted ? where : some([{ NOT: where }, ...filter.columns.map((column) => nullWhere(column, true))])
    }
    default:
      return leafWhere(provider, filter, isWanted)
  }
}

const DAY = 86_400_000

/** Prisma can name a fine time only by a span that holds it. On SQLite, that is some days wide for a form of another's. */
function keyCondition(column: PrismaColumn, value: unknown): Where {
  const { path, provider, isFineTime } = column
  if (!isFineTime || (provider === 'sqlite' && !isExactTime(value))) return { [path]: value }
  const time = dateOf(value).getTime()
  if (provider === 'sqlite') return { [path]: { gte: new Date(time - 2 * DAY), lt: new Date(time + 2 * DAY) } }
  // Prisma compares a `timetz` in the server's zone, and shows it in its own.
  if (column.databaseType === 'timetz') return { [path]: { notIn: [] } }
  return whereOf(provider, { op: 'eq', column, value: new Date(time) })
}

/** The rows that have these keys. If a column is a fine time, other rows may match too. */
export function keysWhere(columns: readonly PrismaColumn[], keys: readonly Key[]): Where {
  const last = columns.at(-1) as PrismaColumn
  const equal = (key: Key): Where => every(key.map((value, at) => keyCondition(columns[at] as PrismaColumn, value)))
  if (last.isFineTime || last.kind === 'boolean' || last.kind === 'float') return some(keys.map(equal))
  // The keys of one tenant differ only in their last column, and a list is far cheaper than an OR.
  const lists = new Map<string, { start: Key; values: unknown[] }>()
  for (const key of keys) {
    const start = key.slice(0, -1)
    const text = start.length > 0 ? keyText(start) : ''
    const list = lists.get(text) ?? { start, values: [] }
    lists.set(text, list)
    list.values.push(key.at(-1))
  }
  return some([...lists.values()].map(({ start, values }) => every([equal(start), { [last.path]: { in: values } }])))
}

/** For a read, which then tells rows apart by their keys. It names a long float by a narrow span around it. */
export function nearKeysWhere(columns: readonly PrismaColumn[], keys: readonly Key[]): Where {
  if (!hasLongFloat(columns, keys)) return keysWhere(columns, keys)
  const near = (value: unknown, at: number): Where => {
    const column = columns[at] as PrismaColumn
    if (column.kind !== 'float' || !isLongFloat(value)) return keyCondition(column, value)
    const margin = Math.abs(value as number) * 1e-14
    return { [column.path]: { gte: (value as number) - margin, lte: (value as number) + margin } }
  }
  return some(keys.map((key) => every(key.map(near))))
}

export function hasLongFloat(columns: readonly PrismaColumn[], keys: readonly Key[]): boolean {
  return columns.some(({ kind }, at) => kind === 'float' && keys.some((key) => isLongFloat(key[at])))
}

/** The `where` of `update`, `delete` and `connect`. */
export function uniqueWhere({ identifier, key }: PrismaModel, row: Row): ClientArgs {
  const values = Object.fromEntries(key.map(({ path }) => [path, row[path]]))
  return key.length > 1 ? { [identifier?.name as string]: values } : values
}

/** At least as many as the parameters that Prisma will make of it. */
export function valuesIn(where: unknown): number {
  if (typeof where !== 'object' || where === null || ArrayBuffer.isView(where)) return 1
  return Math.max(
    1,
    Object.values(where).reduce((sum: number, part) => sum + valuesIn(part), 0),
  )
}
