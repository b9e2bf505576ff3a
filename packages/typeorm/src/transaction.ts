import { AsyncLocalStorage } from 'node:async_hooks'
import type { DataSource, EntityManager, QueryRunner, ReplicationMode } from 'typeorm'

/** Runs work one piece at a time, in the order that it came. */
class Queue {
  #last: Promise<unknown> = Promise.resolve()

  run<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work)
    this.#last = result.catch(() => {})
    return result
  }
}

/** The use of a connection by one piece of work. Whatever that work starts takes turns on the same connection. */
interface Turn {
  readonly dataSource: DataSource
  readonly runner: QueryRunner
  readonly queue: Queue
  readonly outer: Turn | undefined
  /** Undefined outside a transaction. */
  readonly afterCommit: (() => Promise<void>)[] | undefined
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

async function takeTurn<T>(
  { dataSource, runner, afterCommit }: Pick<Turn, 'dataSource' | 'runner' | 'afterCommit'>,
  work: (manager: EntityManager) => T | PromiseLike<T>,
): Promise<T> {
  const turn: Turn = {
    dataSource,
    runner,
    afterCommit,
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

/** Lends a connection: that of the current turn, one from the pool, or SQLite's only one once it is free. */
export async function withRunner<T>(
  dataSource: DataSource,
  mode: ReplicationMode,
  work: (runner: QueryRunner) => Promise<T>,
): Promise<T> {
  const turn = currentTurn(dataSource)
  if (turn) return turn.queue.run(() => work(turn.runner))
  if (!dataSource.isInitialized) {
    throw new Error('The data source is not connected. Await dataSource.initialize() before the first operation.')
  }
  const borrow = async (): Promise<T> => {
    const runner = dataSource.createQueryRunner(mode)
    try {
      return await work(runner)
    } finally {
      await runner.release()
    }
  }
  if (!/sqlite|sqljs/.test(dataSource.options.type)) return borrow()
  const queue = state.queues.get(dataSource) ?? new Queue()
  state.queues.set(dataSource, queue)
  return queue.run(borrow)
}

/**
 * Runs your own reads. On SQLite, which has one connection, it waits until no transaction is open, and none starts
 * until it is done. Called inside a transaction, it is part of that.
 */
export function runRead<T>(dataSource: DataSource, work: (manager: EntityManager) => T | PromiseLike<T>): Promise<T> {
  const afterCommit = currentTurn(dataSource)?.afterCommit
  return withRunner(dataSource, 'master', (runner) => takeTurn({ dataSource, runner, afterCommit }, work))
}

/**
 * Runs your own writes in a transaction, which rolls back if `work` throws. On SQLite it takes its turn with the
 * generated fields. Called inside a transaction, it is a savepoint of that.
 */
export async function runTransaction<T>(
  dataSource: DataSource,
  work: (manager: EntityManager) => T | PromiseLike<T>,
): Promise<T> {
  const outer = currentTurn(dataSource)?.afterCommit
  const afterCommit: (() => Promise<void>)[] = []
  const result = await withRunner(dataSource, 'master', async (runner) => {
    // Saving a sql.js database reopens it, with foreign keys off.
    if (!outer && dataSource.options.type === 'sqljs') await runner.query('PRAGMA foreign_keys = ON')
    await runner.startTransaction()
    try {
      const value = await takeTurn({ dataSource, runner, afterCommit }, work)
      await runner.commitTransaction()
      return value
    } catch (error) {
      // The first error is the one that explains it.
      if (runner.isTransactionActive) await runner.rollbackTransaction().catch(() => {})
      throw error
    }
  })
  if (outer) outer.push(...afterCommit)
  else for (const hook of afterCommit) await hook()
  return result
}

/** Runs `hook` once the outermost transaction has committed and its connection is free. It must not throw. */
export function onCommit(dataSource: DataSource, hook: () => Promise<void>): void {
  currentTurn(dataSource)?.afterCommit?.push(hook)
}
