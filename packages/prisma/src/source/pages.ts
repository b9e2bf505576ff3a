// A page of rows for each of many parents. Prisma would read every child and cut the lists in memory. So SQL finds the
// keys of each page, and the client reads those rows, through its extensions. Where an extension or a filter that SQL
// lacks takes rows away, the page is short, and the next round looks further.
import { warnOnce } from '@nexuskit/core'
import {
  type Key,
  type Order,
  originOf,
  type Position,
  type Query,
  type Range,
  type Reading,
  type Row,
} from '@nexuskit/crud'
import { chunksOf, modelsIn } from '@nexuskit/crud/internal'
import type { PrismaModel } from '../model/model.js'
import {
  childrenWhere,
  type Find,
  findAmong,
  findByKeys,
  findGroups,
  findRows,
  isExactBatch,
  isWideBatch,
  junctionOf,
  MOST_ROWS,
  type Parents,
  sizeOf,
} from './find.js'
import { keyOf, MOST_BRANCHES, textOf } from './keys.js'
import { canSeek, isPlainPosition, whereAfter } from './keyset.js'
import { every, some, valuesIn } from './where.js'

/** One read, both as the client takes it and as SQL does. Each may match more rows than the other. */
export interface Paging extends Find {
  readonly order: Order<PrismaModel>
  readonly query: Query<PrismaModel> & { readonly range: Range<PrismaModel> }
  readonly reading: Reading
  /** Whether only SQL can filter, sort or seek so. */
  readonly needsSql: boolean
  /** Whether SQL sees just the rows that the client does. */
  readonly isExact: boolean
  /** Gets the position of each row that SQL chose. */
  readonly positions: Map<Row, Position | undefined>
}

const WIDENING = 16
const SMALL_ROUND = 10_000

/** The rows of each parent as SQL sees them, or one list if there are no parents. */
export async function findBySql(
  { db, reading }: Paging,
  query: Paging['query'],
  parents: Parents | undefined,
): Promise<Row[][]> {
  const hops = query.range.order.flatMap(({ via, shown }) => [
    ...via.flatMap(({ relation, where, from }) => [
      relation.target,
      ...modelsIn(where),
      ...(from ? modelsIn(from) : []),
    ]),
    ...(shown ? modelsIn(shown) : []),
  ])
  const reads = await db.sql(query.model, ...modelsIn(query.filter), ...hops)
  return parents ? reads.groups(query, parents, reading) : [await reads.rows(query, reading)]
}

/** Rows that have only their keys and positions. */
function findKeys(
  paging: Paging,
  parents: Parents | undefined,
  part: Partial<Range<PrismaModel>>,
  most?: number,
): Promise<Row[][]> {
  const { query } = paging
  return findBySql(
    paging,
    { ...query, joins: [], tests: [], onlyColumns: [], most, range: { ...query.range, ...part } },
    parents,
  )
}

/** The whole rows for those that the client finds too. */
async function readWhole(paging: Paging, groups: readonly Row[][]): Promise<Row[][]> {
  const { key } = paging.model
  const keys = new Map(groups.flat().map((row) => [textOf(row, key), keyOf(row, key) as Key]))
  const found = await findByKeys(paging, [...keys.values()])
  return groups.map((group) =>
    group.flatMap((chosen) => {
      const row = found.get(textOf(chosen, key))
      if (row && paging.needsSql) paging.positions.set(row, originOf(chosen)?.position)
      return row ? [row] : []
    }),
  )
}

/** Each parent's rows up to a position. An extension may show rows that SQL does not, so SQL only says where to stop. */
async function readUpTo(paging: Paging, { by, keys }: Parents, ends: readonly Position[]): Promise<Row[][]> {
  const { db, order, where } = paging
  const branches = keys.map((key, index) => ({
    key,
    where: every([childrenWhere({ by, keys: [key] }), whereAfter(db, order, ends[index], false)]),
  }))
  const widest = branches.reduce((most, branch) => Math.max(most, valuesIn(branch.where) + 1), 0)
  const groups: Row[][][] = []
  for (const batch of chunksOf(branches, Math.min(MOST_BRANCHES, (db.mostValues - valuesIn(where)) / widest))) {
    const among = some(batch.map((branch) => branch.where))
    groups.push(await findAmong({ ...paging, most: undefined }, { by, keys: batch.map(({ key }) => key) }, among))
  }
  return groups.flat()
}

/** For each parent that has more than `count` rows, the last of those. The others need no limit. */
async function findLastRows(paging: Paging, parents: Parents, count: number): Promise<(Row | undefined)[]> {
  const { db, model } = paging
  if (!Number.isFinite(count) || !isExactBatch(parents)) return parents.keys.map(() => undefined)
  try {
    const groups = await findKeys(paging, parents, { offset: count - 1, limit: 2, withPositions: true })
    return groups.map(([last, another]) => another && last)
  } catch (error) {
    if (db.isTransaction || !db.mayHide(model)) throw error
    const fix = 'If an extension refuses $queryRawUnsafe, let it pass: it only chooses keys.'
    warnOnce('NEXUSKIT_PRISMA_RAW', `A raw query failed, so each list of ${model.name} is read whole. ${fix}`)
    return parents.keys.map(() => undefined)
  }
}

function only({ by, keys }: Parents, indexes: readonly number[]): Parents {
  return { by, keys: indexes.map((index) => keys[index] as Key) }
}

/** Reads the first `count` rows of each parent. A list is undefined where there are more, and too few of those passed. */
async function readRound(paging: Paging, parents: Parents | undefined, count: number): Promise<(Row[] | undefined)[]> {
  const { db, order, needsSql } = paging
  const { offset = 0, limit } = paging.query.range
  const page = (rows: Row[], isAll: boolean): Row[] | undefined =>
    isAll || rows.length >= offset + limit ? rows.slice(offset, offset + limit) : undefined
  if (needsSql || !parents) {
    const groups = await findKeys(paging, parents, { offset: 0, limit: count })
    return (await readWhole(paging, groups)).map((rows, index) => page(rows, (groups[index]?.length ?? 0) < count))
  }

  const lasts = await findLastRows(paging, parents, count)
  const indexes = lasts.map((_, index) => index)
  const [long, short] = [indexes.filter((at) => lasts[at]), indexes.filter((at) => !lasts[at])]
  const ends = long.map((at) => originOf(lasts[at] as Row)?.position as Position)
  // Through a junction, a row that is read for another parent may be this one's too, beyond a gap.
  const seeks = !junctionOf(parents) && ends.every((end) => isPlainPosition(order, end)) && (await canSeek(db, order))
  const readLong = async (): Promise<Row[][]> =>
    seeks || long.length === 0
      ? readUpTo(paging, only(parents, long), ends)
      : readWhole(paging, await findKeys(paging, only(parents, long), { offset: 0, limit: count }))
  const [cut, whole] = await Promise.all([readLong(), findGroups({ ...paging, most: undefined }, only(parents, short))])
  const pages = new Array<Row[] | undefined>(lasts.length)
  for (const [at, index] of long.entries()) pages[index] = page(cut[at] as Row[], false)
  for (const [at, index] of short.entries()) pages[index] = page(whole[at] as Row[], true)
  return pages
}

async function readInRounds(paging: Paging, parents: Parents | undefined): Promise<Row[][]> {
  const { offset = 0, limit } = paging.query.range
  const pages = new Array<Row[]>(parents?.keys.length ?? 1)
  const needed = offset + limit
  let pending = Array.from(pages, (_, index) => index)
  for (const reach of [needed, needed * WIDENING, needed * WIDENING ** 2, Infinity]) {
    const found = await readRound(paging, parents && only(parents, pending), reach < MOST_ROWS ? reach : Infinity)
    for (const [at, index] of pending.entries()) pages[index] = found[at] as Row[]
    pending = pending.filter((_, at) => !found[at])
    if (pending.length === 0) break
  }
  return pages
}

/** One list for each parent, or just one if there are none. */
export async function findPages(paging: Paging, parents: Parents | undefined): Promise<Row[][]> {
  const { needsSql, most = Infinity } = paging
  const { offset = 0, limit } = paging.query.range
  const count = parents?.keys.length ?? 1
  if (count === 1 && !needsSql && !(parents && isWideBatch(parents))) {
    const where = every([parents ? childrenWhere(parents) : true, paging.where])
    const take = Math.min(limit, most + 1, MOST_ROWS)
    return [await findRows({ ...paging, where }, { take, ...(offset > 0 && { skip: offset }) })]
  }
  if (parents && !needsSql && offset === 0 && limit >= MOST_ROWS) return findGroups(paging, parents)
  if (paging.isExact) return readWhole(paging, await findKeys(paging, parents, {}, paging.most))
  if (!parents) return readInRounds(paging, undefined)

  // A round reads pages for so many parents that it cannot go far past `most`.
  let pages: Row[][] = []
  for (const keys of chunksOf(parents.keys, Math.max(most, SMALL_ROUND) / (offset + limit))) {
    pages = pages.concat(
      sizeOf(pages) > most ? keys.map(() => []) : await readInRounds(paging, { by: parents.by, keys }),
    )
  }
  return pages
}
