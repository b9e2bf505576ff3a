// Plain reads through the client, with no limit for each parent.
import type { Key, Order, Row } from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'
import type { Parents } from '../sql/select.js'
import type { ClientArgs } from './client.js'
import type { Database } from './database.js'
import { childrenWhere, chunks, keysPerStatement, matchParents, textOf } from './keys.js'
import { orderByOf } from './keyset.js'
import { every, keysWhere, type Where, whereArg } from './where.js'

export interface Find {
  readonly db: Database
  readonly model: PrismaModel
  readonly where: Where
  readonly order?: Order<PrismaModel> | undefined
  /** It stops once it has more rows than this. */
  readonly most?: number | undefined
  /** In place of all columns. */
  readonly select?: ClientArgs | undefined
}

/** Prisma takes no larger `skip` or `take`. */
export const MOST_ROWS = 2 ** 31 - 1

export async function findRows(
  { db, model, where, order = [], most, select }: Find,
  args?: ClientArgs,
): Promise<Row[]> {
  if (where === false) return []
  const sorted = order.flatMap(({ column, via }) => (via.length === 0 && column) || [])
  return db.call(model, 'findMany', {
    where: whereArg(where),
    ...(order.length > 0 && { orderBy: orderByOf(order) }),
    ...(most !== undefined && most < MOST_ROWS && { take: most + 1 }),
    ...(select ? { select } : db.keeping(model, sorted)),
    ...args,
  })
}

/** The rows, and for each the texts of its parents' keys. */
async function findLinked(find: Find, parents: Parents): Promise<[Row[], string[][]]> {
  const { relation, columns, keys } = parents
  if (!relation?.junction) {
    const rows = await findRows(find)
    return [rows, rows.map((row) => [textOf(row, relation?.far ?? columns)])]
  }
  // A read from the parents' side would be an `include`, which the extensions of this model do not see.
  const back = relation.inversePath as string
  const select = Object.fromEntries(columns.map(({ path }) => [path, true]))
  const links = { [back]: { where: keysWhere(columns, keys), select } }
  const rows = await findRows(find, find.select ? { select: { ...find.select, ...links } } : { include: links })
  const texts = rows.map((row) => (row[back] as Row[]).map((parent) => textOf(parent, columns)))
  for (const row of rows) delete row[back]
  return [rows, texts]
}

/** The rows of each parent, among those that `among` chooses. One statement must have room for the keys. */
export async function findAmong(find: Find, parents: Parents, among: Where): Promise<Row[][]> {
  const [rows, texts] = await findLinked({ ...find, where: every([among, find.where]) }, parents)
  const parentsOf = await matchParents(find.db, find.model, parents, texts.flat())
  const groups = parents.keys.map((): Row[] => [])
  rows.forEach((row, at) => {
    for (const text of texts[at] as string[]) for (const index of parentsOf(text)) groups[index]?.push(row)
  })
  return groups
}

export function sizeOf(groups: readonly (readonly unknown[])[]): number {
  return groups.reduce((sum, group) => sum + group.length, 0)
}

/** All rows of each parent. */
export async function findGroups(find: Find, parents: Parents): Promise<Row[][]> {
  const size = keysPerStatement(find.db, parents.columns, find.where, parents.relation?.junction ? 2 : 1)
  let groups: Row[][] = []
  for (const keys of chunks(parents.keys, size)) {
    const most = find.most === undefined ? undefined : find.most - sizeOf(groups)
    const isOver = most !== undefined && most < 0
    const among = !isOver && childrenWhere(parents, keys)
    groups = groups.concat(await findAmong({ ...find, most }, { ...parents, keys }, among))
  }
  return groups
}

/** The rows that have these keys, which are as the database spells them, by their texts. */
export async function findByKeys(find: Find, keys: readonly Key[]): Promise<Map<string, Row>> {
  const { db, model, where } = find
  const found = new Map<string, Row>()
  for (const some of chunks(keys, keysPerStatement(db, model.key, where))) {
    const rows = await findRows({ db, model, where: every([keysWhere(model.key, some), where]) })
    for (const row of rows) found.set(textOf(row, model.key), row)
  }
  return found
}
