import { type Key, keyText, type Owners, type Row, UnfitValue } from '@nexuskit/crud'
import { nativeTypeOf, type PrismaColumn, type PrismaModel } from '../model/model.js'
import { type Parents, selectSpellings } from '../sql/select.js'
import { fromResult } from '../sql/values.js'
import type { Database } from './database.js'
import { keysWhere, valuesIn, type Where } from './where.js'

function keyValue({ kind, codec }: PrismaColumn, value: unknown): unknown {
  if (value === null || typeof value === (kind === 'text' ? 'string' : kind === 'int' && 'number')) return value
  try {
    return codec.toOperand(value, 'equality')
  } catch (error) {
    // Such a key leads to no row, as NULL does.
    if (error instanceof UnfitValue) return null
    throw error
  }
}

/** Undefined if the row lacks one of the columns. It may have been through JSON, or be from a resolver's own query. */
export function keyOf(row: object, columns: readonly PrismaColumn[]): Key | undefined {
  const key: unknown[] = []
  for (const column of columns) {
    const value = (row as Row)[column.path]
    if (value === undefined) return undefined
    key.push(keyValue(column, value))
  }
  return key
}

export function textOf(row: object, columns: readonly PrismaColumn[]): string {
  return keyText(keyOf(row, columns) ?? [])
}

export function parentsOf({ by, keys }: Owners<PrismaModel>): Parents {
  return 'near' in by ? { relation: by, columns: by.near, keys } : { columns: by, keys }
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  const whole = Math.max(1, Math.floor(size))
  return Array.from({ length: Math.ceil(items.length / whole) }, (_, at) => items.slice(at * whole, (at + 1) * whole))
}

/** Each is a branch of an OR or a UNION, of which a database takes only so many. */
export const MOST_BRANCHES = 400

/** How many keys fit in one statement beside a `where`. A statement may need each key several `times`. */
export function keysPerStatement(db: Database, columns: readonly PrismaColumn[], where: Where, times = 1): number {
  const room = Math.max(db.mostValues - valuesIn(where), db.mostValues / 10) / columns.length / times
  return columns.length > 1 ? Math.min(room, MOST_BRANCHES) : room
}

/** How many parents fit in one raw statement. MySQL's has a branch for each, which repeats the filter. */
export function parentsPerRaw(db: Database, { columns }: Parents, where: Where): number {
  if (db.provider === 'postgresql') return Infinity
  if (db.provider === 'sqlite') return 10_000 / columns.length
  return Math.min(MOST_BRANCHES, db.mostValues / (valuesIn(where) + columns.length))
}

/** The rows of any of these parents. */
export function childrenWhere({ relation, columns }: Parents, keys: readonly Key[]): Where {
  if (!relation?.junction) return keysWhere(relation?.far ?? columns, keys)
  return keys.length > 0 && { [relation.inversePath as string]: { some: keysWhere(columns, keys) } }
}

/** Whether a collation could find two of the keys equal. This only decides whether to ask the database. */
function mayCollide(db: Database, { columns, keys }: Parents): boolean {
  if (!columns.some(({ kind }) => kind === 'text')) return false
  const texts = keys.map((key) =>
    key
      .map((value) => keyText([value]).trimEnd())
      .join()
      .toLowerCase(),
  )
  const ignoresAccents = db.provider === 'mysql' || columns.some((column) => nativeTypeOf(column) === 'Citext')
  return (
    new Set(texts).size < new Set(keys.map(keyText)).size ||
    (ignoresAccents && texts.some((text) => /[^ -~]/.test(text)))
  )
}

function add(map: Map<string, number[]>, text: string, index: number): void {
  const known = map.get(text)
  if (known) known.push(index)
  else map.set(text, [index])
}

/** For each of `found`, the texts of keys as rows have them, the indexes of the parents whose keys equal it. */
export async function matchParents(
  db: Database,
  model: PrismaModel,
  parents: Parents,
  found: readonly string[],
): Promise<(text: string) => readonly number[]> {
  const { columns, keys } = parents
  if (keys.length === 1) return () => [0]
  const indexes = new Map<string, number[]>()
  for (const [index, key] of keys.entries()) add(indexes, keyText(key), index)
  const lookUp = (text: string): readonly number[] => indexes.get(text) ?? []
  if (found.length === 0 || (found.every((text) => indexes.has(text)) && !mayCollide(db, parents))) return lookUp

  const size = Math.min(parentsPerRaw(db, parents, true), keys.length)
  for (const [at, some] of chunks(keys, size).entries()) {
    for (const result of await db.raw(selectSpellings(db, model, { ...parents, keys: some }))) {
      const text = keyText(columns.map((column, part) => fromResult(db, column, result[`k${part}`])))
      const index = at * Math.floor(size) + Number(result.i) - 1
      if (!lookUp(text).includes(index)) add(indexes, text, index)
    }
  }
  return lookUp
}
