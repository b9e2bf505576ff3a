// A filter as a `where` for the user's own query, which has no SQL of ours beside it.
import { QueryTooComplexError } from '@nexuskit/core'
import { type Choice, type Key, keyText, type Row } from '@nexuskit/crud'
import { keyOrder } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import type { ClientArgs } from './client.js'
import { clientWhere, hasLeaf, isNative, widened } from './filters.js'
import { findRows } from './find.js'
import type { Reader } from './hidden.js'
import { keyOf, keysPerStatement } from './keys.js'
import { readGroups } from './rows.js'
import { every, isBeyondPrisma, keysWhere, type Leaf, some, type Where, whereArg, whereOf } from './where.js'

const MOST_KEYS = 100_000

const isSql = (leaf: Leaf): boolean => leaf.op === 'native' && !isNative(leaf)
const needsSql = (leaf: Leaf): boolean => isSql(leaf) || isBeyondPrisma(leaf)

/** Prisma drops an `OR: []` that is nested, so it cannot stand for no rows. */
function noRows({ key }: PrismaModel): ClientArgs {
  const { path, kind } = key[0] as PrismaColumn
  return { AND: kind === 'boolean' ? [{ [path]: true }, { [path]: false }] : [{ [path]: { in: [] } }] }
}

/** Where Prisma cannot test a filter exactly, SQL finds its rows now, and the `where` names them by their keys. */
async function byKeys(reader: Reader, { model, filter }: Choice<PrismaModel>, most: number): Promise<Where> {
  const { db } = reader
  if (model.key.some(({ isFineTime, kind }) => isFineTime || kind === 'float')) {
    throw new TypeError(
      `models.where: Prisma can neither test this filter nor name each ${model.name} by its key. Use models.find.`,
    )
  }
  function within<Item>(items: Item[], max: number): Item[] {
    if (items.length <= max) return items
    const message = `This filter can choose among ${max} rows at most here. Add a condition that leaves fewer.`
    throw new QueryTooComplexError(message, { limit: 'maxRows', max })
  }
  const keysOf = (rows: Row[]): Key[] => within(rows, most).map((row) => keyOf(row, model.key) as Key)
  const range = { order: keyOrder(model), limit: most + 1 }
  const exact = keysOf(
    (await readGroups(reader, { model, filter, joins: [], range, onlyColumns: [] }, undefined)).flat(),
  )
  const wide = clientWhere(db.provider, model, widened(filter, model, isSql))
  // Half of a statement's parameters are left for the user's own.
  const room = Math.floor(keysPerStatement(db, model.key, wide, 2))
  if (exact.length <= room) return every([wide, keysWhere(model.key, exact)])

  // Prisma's own reading of the filter is most often wrong for only a few rows.
  const near = whereOf(db.provider, widened(filter, model, isSql))
  const found = keysOf(await findRows({ db, model, where: near, most, onlyColumns: [] }))
  const [extra, missed] = [without(found, exact), without(exact, found)]
  within([...extra, ...missed], room)
  const others = keysWhere(model.key, extra)
  return some([every([near, !others || { NOT: others }]), every([wide, keysWhere(model.key, missed)])])
}

function without(keys: readonly Key[], others: readonly Key[]): Key[] {
  const texts = new Set(others.map(keyText))
  return keys.filter((key) => !texts.has(keyText(key)))
}

export async function ownWhere(reader: Reader, choice: Choice<PrismaModel>, most = MOST_KEYS): Promise<ClientArgs> {
  const { model, filter } = choice
  const where = hasLeaf(filter, needsSql) ? await byKeys(reader, choice, most) : whereOf(reader.db.provider, filter)
  return where === false ? noRows(model) : whereArg(where)
}
