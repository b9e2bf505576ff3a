// Prisma Client gives a time as a Date. Where a key is finer than that, SQL reads its exact value for each row.
import { isDeepStrictEqual } from 'node:util'
import { keyText, type Row } from '@nexuskit/crud'
import { chunksOf, keyOrder } from '@nexuskit/crud/internal'
import type { PrismaModel } from '../model/model.js'
import { type Database, NO_READER } from './database.js'
import type { Condition } from './filters.js'
import { keyOf, keysPerStatement } from './keys.js'
import { dateOf, exactTimeOf, setExactTime } from './times.js'
import { every, keysWhere, type Where, whereArg } from './where.js'

/** A row's key as the client shows it, which rows of one millisecond share. */
const shownKey = ({ key }: PrismaModel, row: Row): unknown[] =>
  (keyOf(row, key) ?? []).map((part, at) => (key[at]?.isFineTime ? dateOf(part) : part))

function byShownKey(model: PrismaModel, rows: readonly Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const text = keyText(shownKey(model, row))
    groups.set(text, [...(groups.get(text) ?? []), row])
  }
  return groups
}

/**
 * For each of some rows of one millisecond, which of `stored` it is. Both lists of all such rows are in key order.
 * `chosen` is what the rows were read by.
 */
async function tellApart(
  db: Database,
  model: PrismaModel,
  rows: readonly Row[],
  stored: readonly Row[],
  chosen: Where,
): Promise<Row[]> {
  const { key } = model
  const where = keysWhere(
    key,
    stored.map((row) => keyOf(row, key) ?? []),
  )
  const orderBy = key.map(({ path }) => ({ [path]: 'asc' }))
  async function find(among: Where): Promise<(Row | undefined)[]> {
    const found = await db.call(model, 'findMany', { where: whereArg(among || true), orderBy, ...db.keeping(model) })
    return byShownKey(model, found).get(keyText(shownKey(model, rows[0] as Row))) ?? []
  }
  const isAlike = (row: Row, other: Row | undefined): boolean =>
    model.columns.every(({ path }) => !(path in row) || (other && isDeepStrictEqual(row[path], other[path])))
  const countAlike = (row: Row, others: readonly (Row | undefined)[]): number =>
    others.filter((other) => isAlike(row, other)).length
  const all = await find(where)
  // A filter on a relation may have chosen one of two rows that are alike in each column.
  const hasTwins = rows.some((row) => countAlike(row, all) > countAlike(row, rows))
  const matching = hasTwins ? await find(every([where, chosen])) : all
  const isClear =
    all.length === stored.length && rows.every((row) => countAlike(row, matching) === countAlike(row, all))
  return rows.map((row) => {
    const at = isClear ? all.findIndex((other) => isAlike(row, other)) : -1
    if (at < 0)
      throw new TypeError(
        `Two rows of ${model.name} have keys that differ by less than a millisecond, and cannot be told apart.`,
      )
    all[at] = undefined
    return stored[at] as Row
  })
}

export async function readFineKeys(
  db: Database,
  model: PrismaModel,
  rows: readonly Row[],
  chosen: Where,
): Promise<void> {
  const { key, columns } = model
  const onlyColumns = columns.filter(({ isFineKey }) => isFineKey)
  if (onlyColumns.length === 0 || rows.length === 0) return
  const range = { order: keyOrder(model), limit: Infinity }
  const reads = await db.sql(model)
  for (const groups of chunksOf([...byShownKey(model, rows)], keysPerStatement(db, key, true))) {
    const parts = groups.map(([, [row]]): Condition => {
      const values = shownKey(model, row as Row)
      // A `timetz` is shown without its zone, so it cannot be looked up.
      const known = key.flatMap((column, at) =>
        column.databaseType === 'timetz' ? [] : [{ column, value: values[at] }],
      )
      return { op: 'and', parts: known.map((part) => ({ op: 'eq', ...part })) }
    })
    const query = { model, filter: { op: 'or', parts } as const, joins: [], range, onlyColumns }
    const stored = byShownKey(model, await reads.rows(query, NO_READER))
    for (const [text, own] of groups) {
      const found = stored.get(text) ?? []
      for (const [at, twin] of (found.length > 1 ? await tellApart(db, model, own, found, chosen) : found).entries()) {
        for (const column of onlyColumns) {
          const time = exactTimeOf(twin, column)
          if (time) setExactTime(own[at] as Row, column, time)
        }
      }
    }
  }
}
