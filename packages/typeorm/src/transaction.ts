import { commitError, inTurn, OpenTransaction, transactionSqlOf, turnOf } from '@nexuskit/crud/internal'
import type { DataSource, EntityManager, QueryRunner, ReplicationMode } from 'typeorm'
import { currentTurn, isWatched, type OpenTransaction as Open, sharing, withRunner } from './connections.js'
import { reportOf } from './database-errors.js'
import { discard } from './pools.js'
import { dialectOf } from './read/dialects.js'

type Work<T> = (manager: EntityManager, open: Open) => T | PromiseLike<T>
type IsolationLevel = Parameters<QueryRunner['startTransaction']>[0]

const LEFT_OPEN = 'A nested transaction was left open. Commit or roll back each one that you start.'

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
  return transact(dataSource, 'master', 'own', (manager) => work(manager))
}

/** Runs `work` in a transaction, or in a savepoint of the one that the calling code is inside. */
export async function transact<T>(
  dataSource: DataSource,
  mode: ReplicationMode,
  purpose: 'own' | 'read' | 'mutation',
  work: Work<T>,
): Promise<T> {
  const afterCommit: Open['afterCommit'] = []
  const result = await withRunner(dataSource, mode, (runner) => {
    const turn = currentTurn(dataSource)
    const inside = (on: QueryRunner, open: Open) => sharing(dataSource, on, (manager) => work(manager, open), open)
    if (turn?.runner === runner && turn.transaction) return turn.transaction.nest((open) => inside(runner, open))
    return outermost(dataSource, runner, purpose, inside, afterCommit)
  })
  for (const hook of afterCommit) await hook()
  return result
}

async function outermost<T>(
  dataSource: DataSource,
  plain: QueryRunner,
  purpose: 'own' | 'read' | 'mutation',
  work: (runner: QueryRunner, open: Open) => Promise<T>,
  afterCommit: Open['afterCommit'],
): Promise<T> {
  const { type, isolationLevel } = dataSource.options as { type: string; isolationLevel?: IsolationLevel }
  const family = dialectOf(dataSource)?.family ?? 'postgres'
  // By default, MySQL shows each plain read the rows as they were at the first, so `save` would compare a locked row
  // with an older one, and might find nothing to write.
  const level = isolationLevel ?? (family === 'mysql' && purpose === 'mutation' ? 'READ COMMITTED' : undefined)
  let isCommitted = false

  const open: Open = new OpenTransaction({
    sql: transactionSqlOf(family),
    isWatched: isWatched(dataSource),
    readsSnapshot: family === 'mysql' && (level ?? 'REPEATABLE READ') === 'REPEATABLE READ',
    run: (text) => direct(() => plain.query(text)),
    savepoint: (inside, lose) => savepoint(runner, inside, lose),
    reportOf,
  })
  // The statements in here, and those of the subscribers that hear of them, neither wait nor are refused.
  const direct = <R>(run: () => Promise<R>): Promise<R> => inTurn(plain, open, run)
  const runner = viewOf(dataSource, plain, (text, ...rest) => {
    const run = (): Promise<unknown> => plain.query.call(runner, text, ...rest)
    if (isCommitted || turnOf(plain) === open) return run()
    if (text !== 'COMMIT') return open.statement(run)
    const send = (): Promise<void> =>
      direct(run).then(() => {
        isCommitted = true
      })
    return open.close(send).then(() => open.commit)
  })
  runner.manager.transaction = (...args: unknown[]) => {
    const own = args.at(-1) as (manager: EntityManager) => Promise<never>
    return isCommitted ? plain.manager.transaction(own) : open.savepoint(async () => own(runner.manager))
  }

  // The driver keeps the runner that connects, until that same object is released.
  await plain.connect()
  // Saving a sql.js database reopens it, with foreign keys off.
  if (type === 'sqljs') await plain.query('PRAGMA foreign_keys = ON')
  const depth = (plain as Counted).transactionDepth
  let value: T | undefined
  try {
    await direct(() => runner.startTransaction(level))
    value = await open.run(() => work(runner, open))
    // The commit would only release that savepoint.
    if ((plain as Counted).transactionDepth > depth + 1) throw new Error(LEFT_OPEN)
    await runner.commitTransaction()
  } catch (error) {
    if (!isCommitted) {
      await direct(() => undo(runner, depth))
      throw open.commit && purpose !== 'read' ? commitError(error, reportOf(error)) : error
    }
    // The change stands, and an error would tell the client that it does not.
    if (purpose === 'own') throw error
    console.error('A transaction was committed, and then TypeORM or a subscriber failed.', error)
  }
  afterCommit.push(...open.afterCommit)
  return value as T
}

/** The runner with another `query`. Its manager and its subscribers use that too. */
function viewOf(
  dataSource: DataSource,
  runner: QueryRunner,
  query: (...args: Parameters<QueryRunner['query']>) => Promise<unknown>,
): QueryRunner {
  const own = { query, manager: undefined, broadcaster: undefined }
  const holderOf = (key: PropertyKey): object => (Object.hasOwn(own, key) ? own : runner)
  const view = new Proxy(runner, {
    get: (_, key) => Reflect.get(holderOf(key), key),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
  })
  own.broadcaster = Object.create(runner.broadcaster, { queryRunner: { value: view } })
  return Object.assign(view, { manager: dataSource.createEntityManager(view) })
}

async function savepoint<T>(runner: QueryRunner, work: () => Promise<T>, lose: (error: unknown) => void): Promise<T> {
  await runner.startTransaction()
  const result = await work().catch(async (error: unknown) => {
    await runner.rollbackTransaction().catch(() => lose(error))
    throw error
  })
  await runner.commitTransaction()
  return result
}

/** TypeORM counts a runner's savepoints, and miscounts once one of their statements has failed. */
type Counted = QueryRunner & { transactionDepth: number }

async function undo(runner: QueryRunner, depth: number): Promise<void> {
  if (!runner.isTransactionActive) return
  Object.assign(runner, { transactionDepth: depth + 1 })
  try {
    await runner.rollbackTransaction()
  } catch {
    // The first error is the one that explains it. A subscriber may have thrown this one, before the rollback.
    if (depth === 0) await runner.query('ROLLBACK').catch(() => discard(runner).catch(() => {}))
    Object.assign(runner, { transactionDepth: depth, isTransactionActive: depth > 0 })
  }
}
