// Plain reads through the client, with no limit for each parent.
import { isPlainObject, overlay } from '@nexuskit/core'
import { ALWAYS, type Key, keyText, type Order, type Owners, type Row } from '@nexuskit/crud'
import { chunksOf, flattened, selectSpellings } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel, PrismaRelation } from '../model/model.js'
import { fromResult } from '../sql/driver.js'
import { type ClientArgs, hasComputedFields } from './client.js'
import { type Database, NO_READER } from './database.js'
import { readFineKeys } from './fine-keys.js'
import { keyOf, keysPerStatement, textOf } from './keys.js'
import { orderByOf } from './keyset.js'
import { dateOf, isExactTime, withTimesOf } from './times.js'
import { every, hasLongFloat, nearKeysWhere, type Where, whereArg } from './where.js'

export type Parents = Owners<PrismaModel>

export interface Find {
  readonly db: Database
  readonly model: PrismaModel
  readonly where: Where
  readonly order?: Order<PrismaModel> | undefined
  /** It stops once it has more rows than this. */
  readonly most?: number | undefined
  /** Those to read besides the keys. Default: all. */
  readonly onlyColumns?: readonly PrismaColumn[] | undefined
}

/** Prisma takes no larger `skip` or `take`. */
export const MOST_ROWS = 2 ** 31 - 1

const selecting = (columns: readonly PrismaColumn[]): ClientArgs =>
  Object.fromEntries(columns.map(({ path }) => [path, true]))

export function junctionOf({ by }: Parents): PrismaRelation | undefined {
  return 'near' in by && by.junction ? by : undefined
}

/** The columns that hold a parent's key: those of its rows, or else its own, which a junction refers to. */
export function ownerColumns({ by }: Parents): readonly PrismaColumn[] {
  return 'near' in by ? (by.junction ? by.near : by.far) : by
}

/** Whether SQL can look these parents up. One that the user's own query read has only the millisecond of a fine time. */
export function isExactBatch(parents: Parents): boolean {
  return ownerColumns(parents).every(
    ({ isFineTime, provider }, at) =>
      !isFineTime || provider === 'sqlite' || parents.keys.every((key) => isExactTime(key[at])),
  )
}

/** Whether the client can name these parents only by spans, in which other parents may lie. */
export function isWideBatch(parents: Parents): boolean {
  const columns = ownerColumns(parents)
  return columns.some(({ isFineTime }) => isFineTime) || hasLongFloat(columns, parents.keys)
}

/** The rows of any of these parents. */
export function childrenWhere(parents: Parents, keys = parents.keys): Where {
  const [junction, where] = [junctionOf(parents), nearKeysWhere(ownerColumns(parents), keys)]
  return junction && where ? { [junction.inversePath as string]: { some: where } } : where
}

/** `related` are relations to read too. */
export async function findRows(find: Find, args?: ClientArgs, related?: ClientArgs): Promise<Row[]> {
  const { db, model, where, order = [], most, onlyColumns } = find
  if (where === false) return []
  // Rows whose keys share a millisecond are told apart by their other columns.
  const isNarrow = onlyColumns && !model.key.some(({ isFineTime }) => isFineTime)
  const columns = isNarrow && [...model.key, ...model.columns.filter(({ isFineKey }) => isFineKey), ...onlyColumns]
  const found = await db.call(model, 'findMany', {
    where: whereArg(where),
    ...(order.length > 0 && { orderBy: orderByOf(order) }),
    ...(most !== undefined && most < MOST_ROWS && { take: most + 1 }),
    ...(columns
      ? { select: { ...selecting(columns), ...related } }
      : { ...db.keeping(model), ...(related && { include: related }) }),
    ...args,
  })
  // Prisma keeps its list until a full garbage collection, and these rows would keep all that the operation has read.
  const rows = db.mayHide(model) ? found : found.splice(0)
  await readFineKeys(db, model, rows, where)
  return rows
}

/** The row, without a relation that was read along with it. */
function without({ db, model }: Find, row: Row, relation: string): Row {
  // An extension may keep its rows and give them again, so they must not change. A copy would run each computed field.
  const isKept = db.mayHide(model)
  if (isKept && (!isPlainObject(row) || hasComputedFields(db.client, model))) {
    return withTimesOf(row, overlay(row, { [relation]: undefined }) as Row)
  }
  const own = isKept ? withTimesOf(row, { ...row }) : row
  delete own[relation]
  return own
}

/** The rows, and for each the keys of its parents. */
async function findLinked(find: Find, parents: Parents): Promise<[Row[], Key[][]]> {
  const columns = ownerColumns(parents)
  const back = junctionOf(parents)?.inversePath
  if (!back) {
    const rows = await findRows({ ...find, onlyColumns: find.onlyColumns && [...find.onlyColumns, ...columns] })
    return [rows, rows.map((row) => [keyOf(row, columns) ?? []])]
  }
  // A read from the parents' side would be an `include`, which the extensions of this model do not see.
  const rows = await findRows(
    find,
    {},
    { [back]: { where: nearKeysWhere(columns, parents.keys), select: selecting(columns) } },
  )
  const keys = rows.map((row) => (row[back] as Row[]).map((parent) => keyOf(parent, columns) ?? []))
  return [rows.map((row) => without(find, row, back)), keys]
}

/** Whether a collation could find two of the keys equal. This only decides whether to ask the database. */
export function mayCollide(parents: Parents): boolean {
  const [columns, { keys }] = [ownerColumns(parents), parents]
  if (!columns.some(({ kind }) => kind === 'text')) return false
  const texts = keys.map((key) =>
    key
      .map((value) => keyText([value]).trimEnd())
      .join()
      .toLowerCase(),
  )
  const ignoresAccents = columns.some(({ provider, databaseType }) => provider === 'mysql' || databaseType === 'citext')
  return (
    new Set(texts).size < new Set(keys.map(keyText)).size ||
    (ignoresAccents && texts.some((text) => /[^ -~]/.test(text)))
  )
}

/** Gives the indexes of the parents whose keys the database finds equal to one of `found`, which rows have. */
async function matchParents(
  { db, model }: Find,
  parents: Parents,
  found: readonly Key[],
): Promise<(key: Key) => readonly number[]> {
  const [columns, { by, keys }] = [ownerColumns(parents), parents]
  const indexes = new Map<string, number[]>()
  const lookUp = (key: Key): number[] => indexes.get(keyText(key)) ?? []
  function add(key: Key, index: number): void {
    const text = keyText(key)
    const known = indexes.get(text)
    if (!known) indexes.set(text, [index])
    else if (!known.includes(index)) known.push(index)
  }
  keys.forEach(add)
  if (columns.some(({ isFineTime }) => isFineTime)) {
    // A parent that the user's own query read has only the millisecond.
    const rounded = (key: Key): Key => key.map((part, at) => (columns[at]?.isFineTime ? dateOf(part) : part))
    return (key) => [...lookUp(key), ...(key.some(isExactTime) ? lookUp(rounded(key)) : [])]
  }
  if (hasLongFloat(columns, keys)) return lookUp
  if (keys.length === 1) return () => [0]
  if (found.length === 0 || (found.every((key) => indexes.has(keyText(key))) && !mayCollide(parents))) return lookUp

  const reads = await db.sql(model)
  const spellings = selectSpellings(reads.statement(), { model, filter: ALWAYS }, { by, keys })
  for (const result of await reads.driver.run(spellings, NO_READER)) {
    const row = Object.fromEntries(
      columns.map((column, at) => [column.path, fromResult(column, result[`nk_${at}`], true)]),
    )
    add(keyOf(row, columns) as Key, Number(result.nk_owner))
  }
  return lookUp
}

/** The rows of each parent, among those that `among` chooses. One statement must have room for the keys. */
export async function findAmong(find: Find, parents: Parents, among: Where): Promise<Row[][]> {
  const [rows, keys] = await findLinked({ ...find, where: every([among, find.where]) }, parents)
  const parentsOf = await matchParents(find, parents, flattened(keys))
  const groups = parents.keys.map((): Row[] => [])
  rows.forEach((row, at) => {
    for (const key of keys[at] as Key[]) for (const index of parentsOf(key)) groups[index]?.push(row)
  })
  return groups
}

export function sizeOf(groups: readonly (readonly unknown[])[]): number {
  return groups.reduce((sum, group) => sum + group.length, 0)
}

/** All rows of each parent. */
export async function findGroups(find: Find, parents: Parents): Promise<Row[][]> {
  const size = keysPerStatement(find.db, ownerColumns(parents), find.where, junctionOf(parents) ? 2 : 1)
  const isWider = isWideBatch(parents)
  let groups: Row[][] = []
  for (const keys of chunksOf(parents.keys, size)) {
    const most = find.most === undefined ? undefined : find.most - sizeOf(groups)
    const isOver = most !== undefined && most < 0
    const among = !isOver && childrenWhere(parents, keys)
    groups = groups.concat(
      await findAmong({ ...find, most: isWider ? undefined : most }, { by: parents.by, keys }, among),
    )
  }
  return groups
}

/** The rows that have these keys, which are as the database spells them, by their texts. */
export async function findByKeys(
  { db, model, where, onlyColumns }: Find,
  keys: readonly Key[],
): Promise<Map<string, Row>> {
  const found = new Map<string, Row>()
  for (const some of chunksOf(keys, keysPerStatement(db, model.key, where))) {
    const rows = await findRows({ db, model, onlyColumns, where: every([nearKeysWhere(model.key, some), where]) })
    for (const row of rows) found.set(textOf(row, model.key), row)
  }
  return found
}
