import { type Aggregate, type Choice, keyText, type Row } from '@nexuskit/crud'
import { chunksOf, modelsIn } from '@nexuskit/crud/internal'
import { isDecimalObject } from '../model/columns.js'
import type { PrismaModel } from '../model/model.js'
import type { ClientArgs } from './client.js'
import { clientWhere, hasLeaf, isNative } from './filters.js'
import {
  childrenWhere,
  type Find,
  findGroups,
  isExactBatch,
  isWideBatch,
  junctionOf,
  mayCollide,
  ownerColumns,
  type Parents,
} from './find.js'
import { asShown, demandShown, type Reader, shownKeys, withKeys } from './hidden.js'
import { keysPerStatement, textOf } from './keys.js'
import { every, isBeyondPrisma, whereArg } from './where.js'

/** The count of each parent by `groupBy`. Undefined where that may differ from what `findMany` gives. */
async function tally({ db, model, where }: Find, parents: Parents): Promise<number[] | undefined> {
  const columns = ownerColumns(parents)
  const chosen = every([childrenWhere(parents), where])
  if (!chosen || junctionOf(parents) || isWideBatch(parents) || mayCollide(parents)) return undefined
  // Under an extension the rows must be read too, and by their own key that alone is one short statement.
  if (parents.by === model.key && db.mayHide(model)) return undefined
  const by = columns.map(({ path }) => path)
  const groups = await db.call(model, 'groupBy', { by, where: whereArg(chosen), _count: { _all: true } })
  const counts = new Map(groups.map((group) => [textOf(group, columns), (group._count as Row)._all as number]))
  const texts = parents.keys.map(keyText)
  const total = [...counts.values()].reduce((sum, each) => sum + each, 0)
  const isSpeltAlike = new Set([...texts, ...counts.keys()]).size === new Set(texts).size
  return isSpeltAlike && !(await shownKeys(db, model, chosen, total))
    ? texts.map((text) => counts.get(text) ?? 0)
    : undefined
}

export async function count(
  reader: Reader,
  { model, filter }: Choice<PrismaModel>,
  parents?: Parents,
): Promise<number[]> {
  const { db, reading } = reader
  const where = clientWhere(db.provider, model, filter)
  if (where === false) return parents?.keys.map(() => 0) ?? [0]
  const isPlainBatch = parents && isExactBatch(parents) && !db.mayHide(model) && !hasLeaf(filter, isNative)
  if (isPlainBatch || hasLeaf(filter, isBeyondPrisma)) {
    const reads = await db.sql(model, ...modelsIn(filter))
    return reads.counts({ model, filter: await asShown(reader, model, filter) }, parents, reading)
  }
  if (!parents) {
    const total = await db.call(model, 'count', { where: whereArg(where) })
    return [(await shownKeys(db, model, where, total))?.length ?? total]
  }
  const find = { db, model, where, onlyColumns: [] }
  const counts: number[][] = []
  for (const keys of chunksOf(parents.keys, keysPerStatement(db, ownerColumns(parents), where))) {
    const some = { by: parents.by, keys }
    counts.push((await tally(find, some)) ?? (await findGroups(find, some)).map(({ length }) => length))
  }
  return counts.flat()
}

export async function aggregate(
  reader: Reader,
  { model, filter }: Choice<PrismaModel>,
  figures: readonly Aggregate<PrismaModel>[],
): Promise<unknown[]> {
  const { db, reading } = reader
  const where = clientWhere(db.provider, model, filter)
  await demandShown(
    db,
    model,
    figures.flatMap(({ column }) => column ?? []),
  )
  if (where === false) return figures.map(({ column }) => (column ? null : 0))
  const bySql = async (shown: typeof filter): Promise<unknown[]> =>
    (await db.sql(model, ...modelsIn(shown))).aggregate({ model, filter: shown }, figures, reading)
  // Prisma can neither add up `money`, nor order SQLite's times that are in several forms.
  const isOdd = figures.some(
    ({ column }) => column?.databaseType === 'money' || (column?.isFineTime && db.provider === 'sqlite'),
  )
  if (isOdd || hasLeaf(filter, isBeyondPrisma)) return bySql(await asShown(reader, model, filter))

  const wanted: Record<string, ClientArgs> = { _count: { _all: true } }
  for (const { of, column } of figures) wanted[`_${of}`] = { ...wanted[`_${of}`], [column?.path ?? '_all']: true }
  const result = await db.call(model, 'aggregate', { where: whereArg(where), ...wanted })
  const keys = await shownKeys(db, model, where, result._count?._all as number)
  if (keys)
    return figures.some(({ column }) => column) ? bySql(withKeys(db, model, keys)) : figures.map(() => keys.length)
  return figures.map(({ of, column }) => {
    const value = result[`_${of}`]?.[column?.path ?? '_all'] ?? null
    if (of === 'min' || of === 'max') return value
    return isDecimalObject(value) ? value.toFixed() : typeof value === 'bigint' ? String(value) : value
  })
}
