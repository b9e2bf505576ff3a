import { type Key, keyText, type Row, UnfitValue } from '@nexuskit/crud'
import type { PrismaColumn } from '../model/model.js'
import type { Database } from './database.js'
import { exactTimeOf } from './times.js'
import { valuesIn, type Where } from './where.js'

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
    key.push((column.isFineKey && exactTimeOf(row, column)) || keyValue(column, value))
  }
  return key
}

export function textOf(row: object, columns: readonly PrismaColumn[]): string {
  return keyText(keyOf(row, columns) ?? [])
}

/** Each is a branch of an OR, of which a database takes only so many. */
export const MOST_BRANCHES = 400

/** How many keys fit in one statement beside a `where`. A statement may need each key several `times`. */
export function keysPerStatement(db: Database, columns: readonly PrismaColumn[], where: Where, times = 1): number {
  const values = columns.reduce((sum, { isFineTime, kind }) => sum + (isFineTime || kind === 'float' ? 2 : 1), 0)
  const room = Math.max(db.mostValues - valuesIn(where), db.mostValues / 10) / values / times
  return values > 1 ? Math.min(room, MOST_BRANCHES) : room
}
