// Who may use which connection, and when.
import { inTurn, type OpenTransaction as Open, Queue, type TransactionDriver, turnOf } from '@nexuskit/crud/internal'
import type { DataSource, EntityManager, QueryRunner, ReplicationMode } from 'typeorm'
import { isSqlite } from './model/values.js'
import { surviveLostConnections } from './pools.js'

export type OpenTransaction = Open<
  TransactionDriver & {
    /** Whether a plain read may see an older row than a locking one. */
    readonly readsSnapshot: boolean
  }
>

/** The use of a connection by one piece of work. Whatever that work starts takes turns on the same connection. */
interface Turn {
  readonly runner: QueryRunner
  readonly queue: Queue
  readonly transaction: OpenTransaction | undefined
}

// The ESM and CJS builds may both be loaded, and two queues for one connection would be none.
const QUEUES = Symbol.for('nexuskit.typeorm.queues')
const registry = globalThis as { [QUEUES]?: WeakMap<DataSource, Queue> }
registry[QUEUES] ??= new WeakMap()
const queues = registry[QUEUES]

/** The turn that the calling code is part of, if any. */
export function currentTurn(dataSource: DataSource): Turn | undefined {
  return turnOf(dataSource)
}

/** TypeORM tells subscribers of these while the connection is held, whatever the work is. */
const CONNECTION_EVENTS = ['Query', 'TransactionStart', 'TransactionCommit', 'TransactionRollback'].flatMap((name) => [
  `before${name}`,
  `after${name}`,
])

export function isWatched({ subscribers }: DataSource): boolean {
  return subscribers.some((each) => CONNECTION_EVENTS.some((event) => event in each))
}

/** Lends a connection: that of the current turn, one from the pool, or SQLite's only one once it is free. */
export async function withRunner<T>(
  dataSource: DataSource,
  mode: ReplicationMode,
  work: (runner: QueryRunner) => Promise<T>,
): Promise<T> {
  const turn = currentTurn(dataSource)
  const use = isWatched(dataSource) ? (runner: QueryRunner) => sharing(dataSource, runner, () => work(runner)) : work
  // A listener of a read from a replica must not write there.
  const fits = turn && (mode === 'slave' || turn.runner.getReplicationMode() === 'master' || isSqlite(dataSource))
  // A transaction puts its statements in order by itself.
  if (fits) return turn.transaction ? work(turn.runner) : turn.queue.run(() => use(turn.runner))
  if (!dataSource.isInitialized) {
    throw new Error('The data source is not connected. Await dataSource.initialize() before the first operation.')
  }
  surviveLostConnections(dataSource)
  const borrow = async (): Promise<T> => {
    const runner = dataSource.createQueryRunner(mode)
    try {
      return await use(runner)
    } finally {
      await runner.release()
    }
  }
  if (!isSqlite(dataSource)) return borrow()
  const queue = queues.get(dataSource) ?? new Queue()
  queues.set(dataSource, queue)
  return queue.run(borrow)
}

/** Runs code that may ask for a connection while it holds this one. It gets the same, and so cannot wait for itself. */
export function sharing<T>(
  dataSource: DataSource,
  runner: QueryRunner,
  work: (manager: EntityManager) => T | PromiseLike<T>,
  transaction?: OpenTransaction,
): Promise<T> {
  const outer = currentTurn(dataSource)
  const queue = new Queue()
  const turn = { runner, queue, transaction: transaction ?? (outer?.runner === runner ? outer.transaction : undefined) }
  return inTurn(dataSource, turn, () => work(runner.manager)).finally(() => queue.drained())
}

/** Where a read goes that need not see the latest write. */
export function readMode({ options }: DataSource, mayUseReplica: boolean): ReplicationMode {
  const { replication } = options as { replication?: { defaultMode?: ReplicationMode } }
  return mayUseReplica && replication ? (replication.defaultMode ?? 'slave') : 'master'
}
