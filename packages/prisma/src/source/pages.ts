// A page of rows for each of many parents. Prisma would read every child and cut the lists in memory. So raw SQL finds
// the keys of each page, and the client reads those rows, through its extensions. Where an extension or a filter that
// SQL lacks takes rows away, the page is short, and the next round looks further.
import { warnOnce } from '@nexuskit/core'
import { type Filter, type Key, keyText, type Order, type Row } from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'
import { type Parents, type Ranking, selectRanked } from '../sql/select.js'
import { hasNative } from '../sql/statement.js'
import { fromResult } from '../sql/values.js'
import { isExtended } from './client.js'
import { type Find, findAmong, findByKeys, findGroups, findRows, MOST_ROWS, sizeOf } from './find.js'
import { childrenWhere, chunks, MOST_BRANCHES, parentsPerRaw, textOf } from './keys.js'
import { canSeek, following, sortColumns } from './keyset.js'
import { every, some, valuesIn, whereOf } from './where.js'

export interface Paging extends Find {
  /** What `where` says, and any bounds that only SQL can. */
  readonly filter: Filter<PrismaModel>
  readonly order: Order<PrismaModel>
  readonly offset: number
  readonly limit: number
  /** Whether only SQL can sort or seek so. */
  readonly needsSql: boolean
  /** Gets the sort values of each row that SQL chose. */
  readonly values: Map<Row, readonly unknown[]>
}

interface Candidate {
  readonly key: Key
  readonly values: readonly unknown[]
}

type Reach = Pick<Ranking, 'from' | 'to' | 'isCrowdedOnly' | 'most'>

const WIDENING = 16
const SMALL_ROUND = 10_000

/** The first rows of each parent, as SQL sees them. */
async function findCandidates(paging: Paging, parents: Parents | undefined, reach: Reach): Promise<Candidate[][]> {
  const { db, model, filter, order, where, needsSql } = paging
  const values = needsSql || isExtended(db.client, model, 'findMany') ? sortColumns(db, order) : []
  const batches = parents
    ? chunks(parents.keys, Math.min(parentsPerRaw(db, parents, where), parents.keys.length))
    : [[[]]]
  let all: Candidate[][] = []
  for (const keys of batches) {
    const groups = keys.map((): Candidate[] => [])
    const most = Math.max(0, reach.most - sizeOf(all))
    const ranking = { ...reach, model, filter, order, values, most, parents: parents && { ...parents, keys } }
    for (const result of await db.raw(selectRanked(db, ranking))) {
      groups[Number(result.i) - 1]?.push({
        key: model.key.map((column, at) => fromResult(db, column, result[`k${at}`])),
        values: values.map((column, at) => fromResult(db, column, result[`v${at}`])),
      })
    }
    all = all.concat(groups)
  }
  return all
}

/** The rows of those candidates that the client finds too. */
async function readCandidates(paging: Paging, groups: readonly Candidate[][]): Promise<Row[][]> {
  const keys = new Map(groups.flat().map(({ key }) => [keyText(key), key]))
  const found = await findByKeys(paging, [...keys.values()])
  return groups.map((group) =>
    group.flatMap(({ key, values }) => {
      const row = found.get(keyText(key))
      if (row && paging.needsSql) paging.values.set(row, values)
      return row ? [row] : []
    }),
  )
}

/**
 * Each parent's rows as far as its last candidate. An extension may show rows that raw SQL does not, as by setting a
 * user for row-level security, so the candidates only say where to stop.
 */
async function readUpTo(paging: Paging, parents: Parents, groups: readonly Candidate[][]): Promise<Row[][]> {
  const { db, model, order, where } = paging
  const branches = groups.map((group, index) => {
    const bound = whereOf(db.provider, following(db, order, (group.at(-1) as Candidate).values), false)
    const key = parents.keys[index] as Key
    return { key, where: every([childrenWhere(parents, [key]), bound]) }
  })
  const widest = branches.reduce((most, branch) => Math.max(most, valuesIn(branch.where) + 1), 0)
  let rows: Row[][] = []
  for (const batch of chunks(branches, Math.min(MOST_BRANCHES, (db.mostValues - valuesIn(where)) / widest))) {
    const among = some(batch.map((branch) => branch.where))
    const keys = batch.map(({ key }) => key)
    rows = rows.concat(await findAmong({ ...paging, most: undefined }, { ...parents, keys }, among))
  }
  // A row that was read for another parent may be this one's too, beyond a gap.
  return rows.map((list, index) => {
    const own = new Set(groups[index]?.map(({ key }) => keyText(key)))
    return list.slice(0, list.findLastIndex((row) => own.has(textOf(row, model.key))) + 1)
  })
}

function only(parents: Parents, indexes: readonly number[]): Parents {
  return { ...parents, keys: indexes.map((index) => parents.keys[index] as Key) }
}

/** Reads the first `to` rows of each parent. A list is undefined where there are more, and too few of those passed. */
async function readRound(paging: Paging, parents: Parents | undefined, to: number): Promise<(Row[] | undefined)[]> {
  const { db, model, order, offset, limit, needsSql } = paging
  const page = (rows: Row[], isAll: boolean): Row[] | undefined =>
    isAll || rows.length >= offset + limit ? rows.slice(offset, offset + limit) : undefined
  if (needsSql || !parents) {
    const groups = await findCandidates(paging, parents, { from: 0, to, isCrowdedOnly: false, most: Infinity })
    return (await readCandidates(paging, groups)).map((rows, index) => page(rows, (groups[index]?.length ?? 0) < to))
  }

  const groups = await findCrowded(paging, parents, to)
  const indexes = groups.map((_, index) => index)
  const [crowded, others] = [indexes.filter((at) => groups[at]?.length), indexes.filter((at) => !groups[at]?.length)]
  const candidates = crowded.map((index) => groups[index] as Candidate[])
  const seeks = isExtended(db.client, model, 'findMany') && canSeek(db, order)
  const [cut, whole] = await Promise.all([
    seeks ? readUpTo(paging, only(parents, crowded), candidates) : readCandidates(paging, candidates),
    findGroups({ ...paging, most: undefined }, only(parents, others)),
  ])
  const pages = new Array<Row[] | undefined>(groups.length)
  for (const [at, index] of crowded.entries()) pages[index] = page(cut[at] as Row[], false)
  for (const [at, index] of others.entries()) pages[index] = page(whole[at] as Row[], true)
  return pages
}

/** The candidates of each parent that has more than `to` rows. The others need no limit, so they get none. */
async function findCrowded(paging: Paging, parents: Parents, to: number): Promise<Candidate[][]> {
  const none = parents.keys.map((): Candidate[] => [])
  if (!Number.isFinite(to)) return none
  try {
    return await findCandidates(paging, parents, { from: 0, to, isCrowdedOnly: true, most: Infinity })
  } catch (error) {
    if (paging.db.isTransaction || !isExtended(paging.db.client, paging.model, 'findMany')) throw error
    const fix = 'If an extension refuses $queryRawUnsafe, let it pass: it only chooses keys.'
    warnOnce('NEXUSKIT_PRISMA_RAW', `A raw query failed, so each list of ${paging.model.name} is read whole. ${fix}`)
    return none
  }
}

async function readInRounds(paging: Paging, parents: Parents | undefined): Promise<Row[][]> {
  const pages = new Array<Row[]>(parents?.keys.length ?? 1)
  const needed = paging.offset + paging.limit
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
  const { db, model, filter, offset, limit, needsSql, most = Infinity } = paging
  const count = parents?.keys.length ?? 1
  if (paging.where === false || limit === 0 || offset >= MOST_ROWS) return Array.from({ length: count }, () => [])
  if (count === 1 && !needsSql) {
    const where = every([parents ? childrenWhere(parents, parents.keys) : true, paging.where])
    const take = Math.min(limit, most + 1, MOST_ROWS)
    return [await findRows({ ...paging, where }, { take, ...(offset > 0 && { skip: offset }) })]
  }

  if (parents && !needsSql && offset === 0 && limit >= MOST_ROWS) return findGroups(paging, parents)

  // Where SQL sees just what the client does, its keys are the pages.
  const isExact = !isExtended(db.client, model, 'findMany') && !hasNative(filter)
  if (isExact && (needsSql || offset > 0 || count * limit > most)) {
    const reach = { from: offset, to: offset + limit, isCrowdedOnly: false, most: most + 1 }
    return readCandidates(paging, await findCandidates(paging, parents, reach))
  }
  if (!parents) return readInRounds(paging, undefined)

  // A round reads pages for so many parents that it cannot go far past `most`.
  let pages: Row[][] = []
  for (const keys of chunks(parents.keys, Math.min(count, Math.max(most, SMALL_ROUND) / (offset + limit)))) {
    pages = pages.concat(sizeOf(pages) > most ? keys.map(() => []) : await readInRounds(paging, { ...parents, keys }))
  }
  return pages
}
