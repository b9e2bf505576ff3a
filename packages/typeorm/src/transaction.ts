import type { DataSource, EntityManager, QueryRunner } from 'typeorm'
import { currentTurn, type OpenTransaction, sharing, takeTurn, withRunner } from './connections.js'
import { discard } from './pools.js'

type Work<T> = (manager: EntityManager) => T | PromiseLike<T>

/**
 * Runs your own reads. On SQLite, which has one connection, it waits until no transaction is open, and none starts
 * until it is done. Called inside a transaction, it is part of that.
 */
export function runRead<T>(dataSource: DataSource, work: (manager: EntityManager) => T | PromiseLike<T>): Promise<T> {
  return withRunner(dataSource, 'master', (runner) => sharing(dataSource, runner, work))
}

/**
 * Runs your own writes in a transaction, which rolls back if `work` throws. On SQLite it takes its turn with the
 * generated fields. Called inside a transaction, it is a savepoint of that.
 */
export function runTransaction<T>(
  dataSource: DataSource,
  work: (manager: EntityManager) => T | PromiseLike<T>,
): Promise<T> {
  return transact(dataSource, false, work)
}

/**
 * A transaction for a generated mutation. By default, MySQL shows each plain read the rows as they were at the first,
 * so `save` would compare a locked row with an older one, and might find nothing to write.
 */
export function runMutation<T>(dataSource: DataSource, work: Work<T>): Promise<T> {
  return transact(dataSource, true, work)
}

async function transact<T>(dataSource: DataSource, wantsLatest: boolean, work: Work<T>): Promise<T> {
  const outer = currentTurn(dataSource)?.transaction
  const { type, isolationLevel } = dataSource.options as { type: string; isolationLevel?: string }
  const keepsSnapshot = (type === 'mysql' || type === 'mariadb') && isolationLevel !== 'SERIALIZABLE'
  const transaction: OpenTransaction = {
    afterCommit: [],
    whole: outer?.whole ?? { readsSnapshot: keepsSnapshot && !wantsLatest },
  }
  const result = await withRunner(dataSource, 'master', async (runner) => {
    // Saving a sql.js database reopens it, with foreign keys off.
    if (!outer && type === 'sqljs') await runner.query('PRAGMA foreign_keys = ON')
    await runner.startTransaction(!outer && keepsSnapshot && wantsLatest ? 'READ COMMITTED' : undefined)
    try {
      const value = await takeTurn({ dataSource, runner, transaction }, work)
      if (transaction.whole.lostBy) throw transaction.whole.lostBy.error
      await runner.commitTransaction()
      return value
    } catch (error) {
      await undo(runner, transaction, outer !== undefined, error)
      throw error
    }
  })
  if (outer) outer.afterCommit.push(...transaction.afterCommit)
  else for (const hook of transaction.afterCommit) await hook()
  return result
}

/**
 * After a deadlock, MySQL has undone the whole transaction, savepoints and all. Code that catches the error must not go
 * on to write outside any, so a new one holds what it writes, and that is undone in the end.
 */
async function undo(runner: QueryRunner, { whole }: OpenTransaction, isNested: boolean, error: unknown): Promise<void> {
  if (!runner.isTransactionActive) return
  try {
    await runner.rollbackTransaction()
  } catch {
    whole.lostBy ??= { error }
  }
  if (!whole.lostBy) return
  try {
    await runner.query(isNested ? 'BEGIN' : 'ROLLBACK')
  } catch {
    // The first error is the one that explains it.
    await discard(runner).catch(() => {})
  }
}
