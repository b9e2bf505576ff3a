import { isDeepStrictEqual } from 'node:util'
import { type Key, keyText, type Lock, type Row } from '@nexuskit/crud'
import { chunksOf, conflict, keyOrder } from '@nexuskit/crud/internal'
import type { PrismaModel } from '../model/model.js'
import { type Database, NO_READER } from './database.js'
import { withKeys } from './hidden.js'
import { isolationLevelOf } from './interception.js'
import { keyOf, textOf } from './keys.js'

const MOST_ROUNDS = 4

/**
 * Prisma has no `FOR UPDATE`. So this reads, locks what it found, and reads again, until each row is as it was once
 * locked. SQLite has one writer at a time, and needs none of it.
 */
export async function locked(
  db: Database,
  model: PrismaModel,
  lock: Lock | undefined,
  read: () => Promise<Row[][]>,
): Promise<Row[][]> {
  let groups = await read()
  if (!lock || db.provider === 'sqlite') return groups
  // At this level, MySQL shows a locking read the latest row, and Prisma's read the row as it was at the first read.
  const readsSnapshot = db.provider === 'mysql' && isolationLevelOf(db.client) === 'RepeatableRead'
  const held = new Set<string>()
  const isHeld = (row: Row): boolean => held.has(textOf(row, model.key))
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const keys = groups.flat().flatMap((row) => (isHeld(row) ? [] : [keyOf(row, model.key) as Key]))
    if (keys.length === 0) return groups
    const reads = await db.sql()
    for (const some of chunksOf(keys, reads.dialect.mostKeys(model.key.length, true))) {
      const range = { order: keyOrder(model), limit: Infinity }
      const query = { model, filter: withKeys(db, model, some), joins: [], range }
      const latest = await reads.rows({ ...query, ...(!readsSnapshot && { onlyColumns: [] }), lock }, NO_READER)
      if (readsSnapshot && !isDeepStrictEqual(latest, await reads.rows(query, NO_READER))) throw conflict()
    }
    for (const key of keys) held.add(keyText(key))
    groups = await read()
  }
  // Rows that others keep adding came after this write.
  return groups.map((rows) => rows.filter(isHeld))
}
