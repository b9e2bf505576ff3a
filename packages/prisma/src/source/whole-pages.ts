// A page for each of many parents, with its to-one relations, in one raw statement. It stands in for `findMany` only
// where that would give the very same rows: on PostgreSQL, for common column types, and with no extension on the model.
import { type Join, type Position, type Reading, type Row, setOrigin } from '@nexuskit/crud'
import { nativeTypeOf, type PrismaColumn, type PrismaModel } from '../model/model.js'
import { type Layout, type Parents, selectPages } from '../sql/select.js'
import { hasNative } from '../sql/statement.js'
import { readsPlainly } from './client.js'
import type { Database } from './database.js'
import { MOST_ROWS } from './find.js'
import type { Paging } from './pages.js'

/** The native types that a raw query reads as `findMany` does. The first is that of a field which names none. */
const PLAIN_TYPES =
  /^(|Text|VarChar|Char|Uuid|Integer|SmallInt|BigInt|DoublePrecision|Decimal|Boolean|Timestamp(tz)?|Date|JsonB?|ByteA)$/

function isPlain(column: PrismaColumn): boolean {
  return PLAIN_TYPES.test(nativeTypeOf(column)) && (!column.isList || column.kind === 'text' || column.kind === 'int')
}

/** Undefined if a model or a join needs the client. A view's `@unique` is only a claim, so a join could repeat rows. */
function layoutOf(
  db: Database,
  model: PrismaModel,
  joins: readonly Join<PrismaModel>[],
  sorted: readonly PrismaColumn[],
  prefix: string,
): Layout | undefined {
  const columns = db.columnsOf(model, sorted)
  if (model.block.view || !readsPlainly(db.client, model) || !columns.every(isPlain)) return undefined
  const inner = joins.flatMap(({ relation, where, joins: below }, at) => {
    const layout = !hasNative(where) && layoutOf(db, relation.target, below, [], `${prefix}${at}_`)
    return layout ? [{ relation, where, layout }] : []
  })
  if (inner.length < joins.length) return undefined
  return { model, columns, labels: columns.map((_, at) => `${prefix}${at}`), joins: inner }
}

function converterOf({ storedEnum, isList }: PrismaColumn): ((value: unknown) => unknown) | undefined {
  if (isList) return (value) => value ?? []
  if (!storedEnum) return undefined
  const names = new Map([...storedEnum.members].map(([name, stored]) => [stored, name]))
  return (value) => names.get(value as string) ?? value
}

/** Makes a row from a result, or null where a join found none. */
function builderOf(
  { model, columns, labels, joins }: Layout,
  reading: Reading,
  positionOf?: (row: Row) => Position,
): (result: Row) => Row | null {
  const key = labels[columns.indexOf(model.key[0] as PrismaColumn)] as string
  const parts = columns.map((column, at) => ({
    path: column.path,
    label: labels[at] as string,
    convert: converterOf(column),
  }))
  const relations = joins.map(({ relation }) => relation)
  const builders = joins.map(({ layout }) => builderOf(layout, reading))
  return (result) => {
    if (result[key] === null) return null
    const row: Row = {}
    for (const { path, label, convert } of parts) row[path] = convert ? convert(result[label]) : result[label]
    const joined = builders.map((build) => build(result))
    setOrigin(row, { model, reading, joins: relations, joined, position: positionOf?.(row) })
    return row
  }
}

/** One list for each parent, whose rows have their origins. Undefined where the client must read them. */
export async function readWholePages(
  { db, model, where, filter, order, offset, limit, needsSql, most = Infinity }: Paging,
  parents: Parents,
  joins: readonly Join<PrismaModel>[],
  reading: Reading,
  positionOf: ((row: Row) => Position) | undefined,
): Promise<Row[][] | undefined> {
  const isPaged = parents.keys.length > 1 && where !== false && limit > 0 && offset + limit < MOST_ROWS
  if (db.provider !== 'postgresql' || !isPaged || needsSql || hasNative(filter)) return undefined
  const sorted = order.flatMap(({ column, via }) => (via.length === 0 && column) || [])
  const layout = layoutOf(db, model, joins, sorted, 'r')
  if (!layout) return undefined
  const results = await db.raw(
    selectPages(db, layout, { filter, order, parents, from: offset, to: offset + limit, most: most + 1 }),
  )
  const build = builderOf(layout, reading, positionOf)
  const groups = parents.keys.map((): Row[] => [])
  for (const result of results) groups[(result.i as number) - 1]?.push(build(result) as Row)
  return groups
}
