// Who may use which connection, and when.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { DataSource, EntityManager, QueryRunner, ReplicationMode } from 'typeorm'
import { isSqlite } from './model/values.js'
import { surviveLostConnections } from './pools.js'

/** Runs work one piece at a time, in the order that it came. */
class Queue {
  #last: Promise<unknown> = Promise.resolve()

  run<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work)
    this.#last = result.catch(() => {})
    return result
  }
}

/** A transaction, or a savepoint of one. */
export interface OpenTransaction {
  /** They run once the outermost transaction has committed and its connection is free. None throws. */
  readonly afterCommit: (() => Promise<void>)[]
  /** What it shares with the outermost. */
  readonly whole: {
    /** Whether a plain read may see an older row than a locking one. */
    readonly readsSnapshot: boolean
    /** Set once the database has undone all of it. */
    lostBy?: { readonly error: unknown }
  }
}

/** The use of a connection by one piece of work. Whatever that work starts takes turns on the same connection. */
interface Turn {
  readonly dataSource: DataSource
  readonly runner: QueryRunner
  readonly queue: Queue
  readonly outer: Turn | undefined
  readonly transaction: OpenTransaction | undefined
  /** Something that the work started may outlive it. */
  isOver: boolean
}

interface State {
  readonly turns: AsyncLocalStorage<Turn>
  readonly queues: WeakMap<DataSource, Queue>
  running: number
}

// The ESM and CJS builds may both be loaded, and two queues for one connection would be none.
const STATE = Symbol.for('nexuskit.typeorm.connections')
const registry = globalThis as { [STATE]?: State }
registry[STATE] ??= { turns: new AsyncLocalStorage(), queues: new WeakMap(), running: 0 }
const state = registry[STATE]

/** The turn that the calling code is part of, if any. */
export function currentTurn(dataSource: DataSource): Turn | undefined {
  let turn = state.turns.getStore()
  while (turn && (turn.isOver || turn.dataSource !== dataSource)) turn = turn.outer
  return turn
}

export async function takeTurn<T>(
  { dataSource, runner, transaction }: Pick<Turn, 'dataSource' | 'runner' | 'transaction'>,
  work: (manager: EntityManager) => T | PromiseLike<T>,
): Promise<T> {
  const turn: Turn = {
    dataSource,
    runner,
    transaction,
    queue: new Queue(),
    outer: state.turns.getStore(),
    isOver: false,
  }
  state.running++
  try {
    return await state.turns.run(turn, async () => work(runner.manager))
  } finally {
    turn.isOver = true
    await turn.queue.run(async () => {})
    // While it is on, every promise in the process is slower.
    if (--state.running === 0) state.turns.disable()
  }
}

/** TypeORM tells subscribers of these while the connection is held, whatever the work is. */
const CONNECTION_EVENTS = ['Query', 'TransactionStart', 'TransactionCommit', 'TransactionRollback'].flatMap((name) => [
  `before${name}`,
  `after${name}`,
])

/** Lends a connection: that of the current turn, one from the pool, or SQLite's only one once it is free. */
export async function withRunner<T>(
  dataSource: DataSource,
  mode: ReplicationMode,
  work: (runner: QueryRunner) => Promise<T>,
): Promise<T> {
  const turn = currentTurn(dataSource)
  const isWatched = dataSource.subscribers.some((each) => CONNECTION_EVENTS.some((event) => event in each))
  const use = isWatched ? (runner: QueryRunner) => sharing(dataSource, runner, () => work(runner)) : work
  // A listener of a read from a replica must not write there.
  const fits = turn && (mode === 'slave' || turn.runner.getReplicationMode() === 'master' || isSqlite(dataSource))
  if (fits) return turn.queue.run(() => use(turn.runner))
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
  const queue = state.queues.get(dataSource) ?? new Queue()
  state.queues.set(dataSource, queue)
  return queue.run(borrow)
}

/** Runs code that may ask for a connection while it holds this one. It gets the same, and so cannot wait for itself. */
export function sharing<T>(
  dataSource: DataSource,
  runner: QueryRunner,
  work: (manager: EntityManager) => T | PromiseLike<T>,
): Promise<T> {
  const turn = currentTurn(dataSource)
  return takeTurn({ dataSource, runner, transaction: turn?.runner === runner ? turn.transaction : undefined }, work)
}

/** Where a read goes that need not see the latest write. */
export function readMode({ options }: DataSource, mayUseReplica: boolean): ReplicationMode {
  const { replication } = options as { replication?: { defaultMode?: ReplicationMode } }
  return mayUseReplica && replication ? (replication.defaultMode ?? 'slave') : 'master'
}
