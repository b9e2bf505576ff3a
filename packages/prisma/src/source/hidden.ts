// What the user's client hides must not show in a count, a figure or a sort, which its `findMany` takes no part in.
import { ForbiddenError } from '@nexuskit/core'
import type { Key, Reading } from '@nexuskit/crud'
import { modelsIn, type SqlCondition } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { DIALECTS } from '../sql/dialects.js'
import { hasComputedFields, isOmitted } from './client.js'
import type { Database } from './database.js'
import { type Condition, clientWhere, hasLeaf, isNative, replaced, widened } from './filters.js'
import { findRows } from './find.js'
import { keyOf } from './keys.js'
import { isBeyondPrisma, type Leaf, type Where, whereArg } from './where.js'

/** One caller's use of a database. */
export interface Reader {
  readonly db: Database
  readonly reading: Reading
}

/** Up to this many rows are read whole, for an extension that goes through its results. */
const FEW = 1000
const MOST_KEYS = 100_000

function tooMany({ name }: PrismaModel, most: number): TypeError {
  return new TypeError(
    `This read would need the keys of more than ${most} rows of ${name}, which an extension or a filter that only Prisma can test has chosen. Give ${name} a \`scope\` that chooses them by plain columns.`,
  )
}

async function keysFrom(db: Database, model: PrismaModel, where: Where): Promise<Key[]> {
  const rows = await findRows({ db, model, where, most: MOST_KEYS, onlyColumns: [] })
  if (rows.length > MOST_KEYS) throw tooMany(model, MOST_KEYS)
  return rows.map((row) => keyOf(row, model.key) as Key)
}

/** The keys of the rows that `findMany` gives, or undefined if it gives all `total` that another statement has counted. */
export async function shownKeys(
  db: Database,
  model: PrismaModel,
  where: Where,
  total: number,
): Promise<Key[] | undefined> {
  if (!db.mayHide(model) || total === 0) return undefined
  const isFew = total <= FEW
  const rows = await findRows({ db, model, where }, isFew ? { take: total } : { skip: total - 1, take: 1 })
  if (rows.length >= (isFew ? total : 1)) return undefined
  return isFew ? rows.map((row) => keyOf(row, model.key) as Key) : keysFrom(db, model, where)
}

/** A filter for SQL that matches the rows with these keys. */
export function withKeys({ provider }: Database, model: PrismaModel, keys: readonly Key[]): Condition {
  const most = DIALECTS[provider].mostKeys(model.key.length, true)
  if (keys.length > most) throw tooMany(model, most)
  const condition: SqlCondition = (_ref, statement, alias) => statement.hasId(model, alias, keys)
  return { op: 'native', column: model.key[0] as PrismaColumn, condition }
}

/** The same filter for SQL. Each part that only Prisma can test becomes the keys of the rows that pass it. */
export async function inSql(db: Database, model: PrismaModel, filter: Condition): Promise<Condition> {
  if (!hasLeaf(filter, isNative)) return filter
  const natives = new Map<Leaf, PrismaModel>()
  replaced(filter, model, (leaf, owner) => {
    if (isNative(leaf)) natives.set(leaf, owner)
    return leaf
  })
  const keyed = new Map<Leaf, Condition>()
  for (const [leaf, owner] of natives) {
    keyed.set(leaf, withKeys(db, owner, await keysFrom(db, owner, clientWhere(db.provider, owner, leaf))))
  }
  return replaced(filter, model, (leaf) => keyed.get(leaf) ?? leaf)
}

/** A filter for SQL that matches just the rows which the client would give. It is `filter` itself where that does. */
export async function asShown({ db, reading }: Reader, model: PrismaModel, filter: Condition): Promise<Condition> {
  const exact = await inSql(db, model, filter)
  const where = clientWhere(db.provider, model, filter)
  if (!db.mayHide(model) || where === false) return exact
  const reads = await db.sql(model, ...modelsIn(filter))
  const [total = 0] = await reads
    .counts({ model, filter: widened(exact, model, isBeyondPrisma) }, undefined, reading)
    .catch(
      // Where an extension keeps raw SQL out, the client sorts by itself or the read fails later.
      async (error) =>
        db.isTransaction ? Promise.reject(error) : [await db.call(model, 'count', { where: whereArg(where) })],
    )
  const keys = await shownKeys(db, model, where, total)
  return keys ? { op: 'and', parts: [exact, withKeys(db, model, keys)] } : exact
}

export function hiddenColumn({ name }: PrismaModel, { path }: PrismaColumn): ForbiddenError {
  return new ForbiddenError(`${name}.${path} is hidden, so rows cannot be sorted or summed up by it.`)
}

/** Refuses columns that the client leaves out of its rows, by `omit` or by an extension. */
export async function demandShown(db: Database, model: PrismaModel, columns: readonly PrismaColumn[]): Promise<void> {
  const mayLack = columns.length > 0 && (db.mayHide(model) || hasComputedFields(db.client, model))
  const [row] = mayLack ? await db.call(model, 'findMany', { where: {}, take: 1, ...db.keeping(model) }) : []
  const hidden = columns.find(({ path }) => isOmitted(db.client, model, path) || (row && row[path] === undefined))
  if (hidden) throw hiddenColumn(model, hidden)
}
