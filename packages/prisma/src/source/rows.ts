// Reads the rows of a query: its range, then the to-one relations that it asks for along with them.
import {
  ALWAYS,
  type Join,
  type Key,
  type Order,
  type Position,
  type Query,
  type Range,
  type Row,
  reversed,
  setOrigin,
} from '@nexuskit/crud'
import {
  distinctKeys,
  flattened,
  hasCutText,
  hasTests,
  keyOrder,
  positionValue,
  RowOrigin,
} from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { DIALECTS, operandAt } from '../sql/dialects.js'
import { cursorValue, isReadAsByClient } from '../sql/driver.js'
import { isOmitted } from './client.js'
import type { Database } from './database.js'
import { type Condition, clientWhere, hasLeaf, isNative, widened } from './filters.js'
import { findGroups, findRows, isExactBatch, MOST_ROWS, type Parents, sizeOf } from './find.js'
import { asShown, demandShown, hiddenColumn, inSql, type Reader } from './hidden.js'
import { keyOf } from './keys.js'
import { canSeek, canSort, isPlainPosition, whereAfter } from './keyset.js'
import { findBySql, findPages, type Paging } from './pages.js'
import { testsInSql } from './tests.js'
import { every, isBeyondPrisma } from './where.js'

type Along = Pick<Join<PrismaModel>, 'joins' | 'needed'>

interface Found {
  readonly groups: Row[][]
  /** Whether each row has its origin, with the rows of its joins. */
  readonly isComplete?: boolean
  readonly positionOf?: ((row: Row) => Position) | undefined
}

/** Whether SQL gives the very rows that `findMany` would. A view's `@unique` is only a claim, so a join could repeat rows. */
function canReadInSql(db: Database, model: PrismaModel, { joins, needed }: Along): boolean {
  if (model.block.view || db.showsRows(model)) return false
  return (
    db.columnsOf(model, needed).every(isReadAsByClient) &&
    joins.every((join) => !hasLeaf(join.where, isNative) && canReadInSql(db, join.relation.target, join))
  )
}

/** What to ask the client for, where it need not be the whole row. Positions and joins are taken from its rows. */
function columnsToFind(db: Database, query: Query<PrismaModel>): readonly PrismaColumn[] | undefined {
  const { model, onlyColumns, needed, joins, range } = query
  if (onlyColumns || !needed || db.showsRows(model)) return onlyColumns
  const sorted = range?.withPositions
    ? range.order.flatMap(({ via, column }) => (via.length === 0 && column) || [])
    : []
  return db.columnsOf(model, new Set([...needed, ...sorted, ...joins.flatMap(({ relation }) => relation.near)]))
}

/** The same order, whose relations lead only to rows and columns that the client shows. */
async function shownOrder(reader: Reader, model: PrismaModel, order: Order<PrismaModel>): Promise<Order<PrismaModel>> {
  const sorts = []
  for (const sort of order) {
    const via = []
    let holder = model
    for (const { relation, where, from } of sort.via) {
      const shownFrom = from && (await inSql(reader.db, holder, from))
      via.push({ relation, where: await asShown(reader, relation.target, where), from: shownFrom })
      if (!relation.isMany) holder = relation.target
    }
    const target = via.at(-1)?.relation.target
    if (target && sort.column) await demandShown(reader.db, target, [sort.column])
    const shown = sort.shown && (await inSql(reader.db, holder, sort.shown))
    sorts.push(target || shown ? { ...sort, via, shown } : sort)
  }
  return sorts
}

/** The rows from which SQL may read the rest of a text that a cursor has only the start of. */
async function cursorRows(reader: Reader, model: PrismaModel, range: Range<PrismaModel>): Promise<Condition> {
  const { order, visible = ALWAYS, after, before } = range
  const parts = [after, before].flatMap((position): Condition[] => {
    const equal = order.flatMap(({ column, via }, at): Condition[] =>
      position &&
      column?.isKey &&
      via.length === 0 &&
      !column.isFineTime &&
      column.kind !== 'bytes' &&
      column.kind !== 'enum'
        ? [{ op: 'eq', column, value: operandAt(column, position[at]) }]
        : [],
    )
    return position ? [{ op: 'and', parts: equal }] : []
  })
  return asShown(reader, model, { op: 'and', parts: [visible, { op: 'or', parts }] })
}

async function findRange(reader: Reader, query: Query<PrismaModel>, parents: Parents | undefined): Promise<Found> {
  const { db, reading } = reader
  const { model, filter, most, onlyColumns, needed, plan } = query
  const find = {
    db,
    model,
    most,
    onlyColumns: columnsToFind(db, query),
    where: clientWhere(db.provider, model, filter),
  }
  const isBeyond = hasLeaf(filter, isBeyondPrisma)
  if (!query.range && !isBeyond) return { groups: parents ? await findGroups(find, parents) : [await findRows(find)] }

  const range = query.range ?? { order: keyOrder(model), limit: Infinity }
  const { after, before, limit, offset = 0, withPositions } = range
  // A column that is marked `@skip` is sorted by only where the server's own code says so.
  const own = range.order.flatMap(({ via, column }) => (via.length === 0 && !column?.isKey && column) || [])
  const shown = withPositions ? own : own.filter(({ isSelectable }) => isSelectable)
  const omitted = shown.find(({ path }) => isOmitted(db.client, model, path))
  if (omitted) throw hiddenColumn(model, omitted)
  if (find.where === false || limit === 0 || offset >= MOST_ROWS) return { groups: parents?.keys.map(() => []) ?? [[]] }

  const order = await shownOrder(reader, model, range.order)
  const isPlain = isPlainPosition(order, after) && isPlainPosition(order, before)
  const needsSql =
    isBeyond || (withPositions || after || before ? !isPlain || !(await canSeek(db, order)) : !canSort(order))
  const sqlFilter = isBeyond ? await inSql(db, model, filter) : widened(filter, model, isNative)
  const isCut = [after, before].some((position) => position && hasCutText(DIALECTS[db.provider], order, position))
  const visible = isCut ? await cursorRows(reader, model, { ...range, order }) : undefined
  const tested = testsInSql(db, query)
  const paging: Paging = {
    ...find,
    where: needsSql
      ? find.where
      : every([find.where, whereAfter(db, order, after), whereAfter(db, reversed(order), before)]),
    order: range.fromEnd ? reversed(order) : order,
    query: {
      model,
      filter: sqlFilter,
      ...tested,
      most,
      onlyColumns,
      needed,
      plan,
      range: { ...range, order, visible },
    },
    reading,
    needsSql,
    isExact: !db.mayHide(model) && (isBeyond || sqlFilter === filter) && (!parents || isExactBatch(parents)),
    positions: new Map(),
  }
  const isForSql = needsSql || hasTests(tested) || ((parents?.keys.length ?? 1) > 1 && offset + limit < MOST_ROWS)
  if (isForSql && paging.isExact && canReadInSql(db, model, query)) {
    return { groups: await findBySql(paging, paging.query, parents), isComplete: true }
  }

  const groups = await findPages(paging, parents)
  const first = find.onlyColumns ? undefined : groups.find((rows) => rows.length > 0)?.[0]
  const missing = first && shown.find(({ path }) => first[path] === undefined)
  if (missing) throw hiddenColumn(model, missing)
  const positionOf = (row: Row): Position =>
    paging.positions.get(row) ?? order.map((sort) => positionValue(sort, cursorValue(row[sort.column?.path as string])))
  return { groups, positionOf: withPositions ? positionOf : undefined }
}

/** The related row of each row, in one more statement. */
async function readJoined(reader: Reader, rows: readonly Row[], join: Join<PrismaModel>): Promise<(Row | null)[]> {
  const { relation, where: filter, joins, needed } = join
  const linked: Key[] = []
  const links = rows.map((row) => {
    const key = keyOf(row, relation.near)
    return !key || key.includes(null) ? undefined : linked.push(key) - 1
  })
  const { keys, places } = distinctKeys(linked)
  const groups = await readGroups(reader, { model: relation.target, filter, joins, needed }, { by: relation, keys })
  return links.map((at) => (at === undefined ? null : (groups[places[at] as number]?.[0] ?? null)))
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
  const rows = flattened(groups)
  const related = await Promise.all(query.joins.map((join) => readJoined(reader, rows, join)))
  const { model } = query
  const { reading } = reader
  const joins = query.joins.map(({ relation }) => relation)
  rows.forEach((row, at) => {
    const joined = related.map((list) => list[at] as Row | null)
    const origin = new RowOrigin(model, reading, joins, joined)
    origin.position = position?.(row)
    setOrigin(row, origin)
  })
  return groups
}
