// Reads the rows of a query: its range, then the to-one relations that it asks for along with them.
import {
  ALWAYS,
  type Filter,
  type Join,
  type Key,
  keyText,
  type Order,
  originOf,
  type Position,
  type Query,
  type Range,
  type Reading,
  type Row,
  reversed,
  type Sort,
  setOrigin,
} from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'
import type { Parents } from '../sql/select.js'
import type { Database } from './database.js'
import { findGroups, findRows, sizeOf } from './find.js'
import { keyOf } from './keys.js'
import { canSeek, canSort, following, isCut, positionOf, valuesAt } from './keyset.js'
import { findPages } from './pages.js'
import { exactWhere } from './searches.js'
import { every, whereOf } from './where.js'
import { readWholePages } from './whole-pages.js'

type Condition = Filter<PrismaModel>

/** One caller's use of a database. */
export interface Reader {
  readonly db: Database
  readonly reading: Reading
}

/** What a row has for a sort, or undefined if the caller can see no such row. */
async function readSortValue(
  reader: Reader,
  model: PrismaModel,
  filter: Condition,
  sort: Sort<PrismaModel>,
): Promise<unknown> {
  const joins = sort.via.reduceRight((inner: Join<PrismaModel>[], hop) => [{ ...hop, joins: inner }], [])
  const [[first] = []] = await readGroups(reader, { model, filter, joins }, undefined)
  const row = sort.via.reduce((each: Row | null | undefined) => each && originOf(each)?.joined[0], first)
  return row?.[sort.column?.path as string]
}

/** The rest of a long text is read from the cursor's own row. If that has gone or changed, its start must do. */
async function wholeValuesAt(
  reader: Reader,
  model: PrismaModel,
  range: Range<PrismaModel>,
  position: Position,
): Promise<unknown[]> {
  const { order, visible = ALWAYS } = range
  const values = valuesAt(reader.db, order, position)
  const isCursorRow = order.flatMap(({ column, via }, at): Condition[] =>
    column?.isKey && via.length === 0 ? [{ op: 'eq', column, value: values[at] }] : [],
  )
  for (const [at, sort] of order.entries()) {
    if (!isCut(position[at])) continue
    const text = await readSortValue(reader, model, { op: 'and', parts: [...isCursorRow, visible] }, sort)
    if (typeof text === 'string' && text.startsWith(values[at] as string)) values[at] = text
  }
  return values
}

async function boundsOf(reader: Reader, model: PrismaModel, range: Range<PrismaModel>): Promise<Condition[]> {
  const bound = async (order: Order<PrismaModel>, position: Position | undefined): Promise<Condition[]> =>
    position ? [following(reader.db, order, await wholeValuesAt(reader, model, range, position))] : []
  return [...(await bound(range.order, range.after)), ...(await bound(reversed(range.order), range.before))]
}

interface Found {
  readonly groups: Row[][]
  /** Whether each row has its origin, with the rows of its joins. */
  readonly isComplete?: boolean
  readonly positionOf?: ((row: Row) => Position) | undefined
}

async function findRange(reader: Reader, query: Query<PrismaModel>, parents: Parents | undefined): Promise<Found> {
  const { db } = reader
  const { model, filter, range, most } = query
  const find = { db, model, most, where: await exactWhere(db, model, filter) }
  if (!range) return { groups: parents ? await findGroups(find, parents) : [await findRows(find)] }

  const { order, limit, offset = 0, withPositions } = range
  const bounds = range.after || range.before ? await boundsOf(reader, model, range) : []
  const needsSql = withPositions || bounds.length > 0 ? !canSeek(db, order) : !canSort(order)
  const values = new Map<Row, readonly unknown[]>()
  const paging = {
    ...find,
    where: needsSql ? find.where : every([find.where, ...bounds.map((bound) => whereOf(db.provider, bound))]),
    filter: { op: 'and', parts: [filter, ...bounds] } as Condition,
    order: range.fromEnd ? reversed(order) : order,
    limit,
    offset,
    needsSql,
    values,
  }
  const valuesOf = (row: Row): readonly unknown[] =>
    values.get(row) ?? order.map(({ column }) => row[column?.path as string])
  const placeOf = withPositions ? (row: Row): Position => positionOf(order, valuesOf(row)) : undefined
  const whole = parents && (await readWholePages(paging, parents, query.joins, reader.reading, placeOf))
  return whole ? { groups: whole, isComplete: true } : { groups: await findPages(paging, parents), positionOf: placeOf }
}

/** The related row of each row, in one more statement. */
async function readJoined(reader: Reader, rows: readonly Row[], join: Join<PrismaModel>): Promise<(Row | null)[]> {
  const { relation, where: filter, joins } = join
  const indexes = new Map<string, number>()
  const keys: Key[] = []
  const places = rows.map((row) => {
    const key = keyOf(row, relation.near)
    if (!key || key.includes(null)) return -1
    const text = keyText(key)
    if (!indexes.has(text)) indexes.set(text, keys.push(key) - 1)
    return indexes.get(text) as number
  })
  const groups = await readGroups(
    reader,
    { model: relation.target, filter, joins },
    { relation, columns: relation.near, keys },
  )
  return places.map((place) => groups[place]?.[0] ?? null)
}

/** One list for each parent, or just one if there are none. */
export async function readGroups(
  reader: Reader,
  query: Query<PrismaModel>,
  parents: Parents | undefined,
): Promise<Row[][]> {
  if (parents?.keys.length === 0) return []
  const { groups, isComplete, positionOf: position } = await findRange(reader, query, parents)
  if (isComplete || sizeOf(groups) > (query.most ?? Infinity)) return groups
  const rows = groups.flat()
  const related = await Promise.all(query.joins.map((join) => readJoined(reader, rows, join)))
  const { model } = query
  const { reading } = reader
  const joins = query.joins.map(({ relation }) => relation)
  rows.forEach((row, at) => {
    const joined = related.map((list) => list[at] as Row | null)
    setOrigin(row, { model, reading, joins, joined, position: position?.(row) })
  })
  return groups
}
