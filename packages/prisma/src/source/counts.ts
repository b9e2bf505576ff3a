import type { Aggregate, Choice, Row } from '@nexuskit/crud'
import { isDecimalObject } from '../model/columns.js'
import type { PrismaModel, PrismaRelation } from '../model/model.js'
import type { Parents } from '../sql/select.js'
import { type ClientArgs, isExtended } from './client.js'
import type { Database } from './database.js'
import { findGroups } from './find.js'
import { childrenWhere, chunks, keysPerStatement, matchParents, textOf } from './keys.js'
import { exactWhere } from './searches.js'
import { every, keysWhere, type Where, whereArg } from './where.js'

const selecting = (columns: readonly { path: string }[]): ClientArgs =>
  Object.fromEntries(columns.map(({ path }) => [path, true]))

async function countAll(db: Database, model: PrismaModel, where: Where): Promise<number> {
  return where === false ? 0 : db.call(model, 'count', { where: whereArg(where) })
}

/** The text of each parent's key as it is stored, with its count. */
async function tally(
  db: Database,
  model: PrismaModel,
  where: Exclude<Where, false>,
  parents: Parents,
): Promise<[string, number][]> {
  const { relation, columns, keys } = parents
  if (relation?.junction) {
    const { source, path } = relation
    const select = { ...selecting(columns), _count: { select: { [path]: { where: whereArg(where) } } } }
    const rows = await db.call(source, 'findMany', { where: keysWhere(columns, keys), select })
    return rows.map((row) => [textOf(row, columns), (row._count as Row)[path] as number])
  }
  const far = relation?.far ?? columns
  const chosen = whereArg(every([childrenWhere(parents, keys), where]) as ClientArgs)
  const groups = await db.call(model, 'groupBy', {
    by: far.map(({ path }) => path),
    where: chosen,
    _count: { _all: true },
  })
  return groups.map((group) => [textOf(group, far), (group._count as Row)._all as number])
}

/** Whether a grouped count would miss an extension that `findMany` or `count` has, and so count rows that no list shows. */
function wouldMissExtension({ client }: Database, model: PrismaModel, relation: PrismaRelation | undefined): boolean {
  if (relation?.junction)
    return isExtended(client, model, 'findMany', 'count') || isExtended(client, relation.source, 'findMany')
  return isExtended(client, model, 'findMany', 'count') && !isExtended(client, model, 'groupBy')
}

export async function count(
  db: Database,
  { model, filter }: Choice<PrismaModel>,
  parents?: Parents,
): Promise<number[]> {
  const where = await exactWhere(db, model, filter)
  if (!parents) return [await countAll(db, model, where)]
  if (where === false) return parents.keys.map(() => 0)
  const { relation, columns } = parents
  if (wouldMissExtension(db, model, relation)) {
    const select = selecting(relation?.far ?? columns)
    return (await findGroups({ db, model, where, select }, parents)).map(({ length }) => length)
  }
  let all: number[] = []
  for (const keys of chunks(parents.keys, keysPerStatement(db, columns, where))) {
    const tallies = await tally(db, model, where, { ...parents, keys })
    const parentsOf = await matchParents(
      db,
      model,
      { ...parents, keys },
      tallies.map(([text]) => text),
    )
    const counts = keys.map(() => 0)
    for (const [text, number] of tallies)
      for (const index of parentsOf(text)) counts[index] = (counts[index] ?? 0) + number
    all = all.concat(counts)
  }
  return all
}

export async function aggregate(
  db: Database,
  { model, filter }: Choice<PrismaModel>,
  figures: readonly Aggregate<PrismaModel>[],
): Promise<unknown[]> {
  const where = await exactWhere(db, model, filter)
  const wanted: Record<string, ClientArgs> = {}
  for (const { of, column } of figures) wanted[`_${of}`] = { ...wanted[`_${of}`], [column?.path ?? '_all']: true }
  const result =
    where && figures.length > 0 ? await db.call(model, 'aggregate', { where: whereArg(where), ...wanted }) : {}
  return figures.map(({ of, column }) => {
    const value = result[`_${of}`]?.[column?.path ?? '_all'] ?? (column ? null : 0)
    if (of === 'min' || of === 'max') return value
    return isDecimalObject(value) ? value.toFixed() : typeof value === 'bigint' ? String(value) : value
  })
}
