// Keeps what a transaction stores in step with what its code believes. Every statement passes through here, the user's
// own too, so an error that the code catches is still seen.
import type { Context } from '@nexuskit/core'
import { type DatabaseReport, failureKind } from '../sql/failures.js'
import type { TransactionSql } from '../sql/transactions.js'
import { inTurn, Queue, turnOf } from './turns.js'

/** A source's hold on the connection of one outermost transaction. */
export interface TransactionDriver {
  readonly sql: TransactionSql
  /** Whether a statement runs a user's listeners, which may run statements before it ends. */
  readonly isWatched?: boolean
  /** Runs a statement of ours at once, and not through `statement`. */
  run(text: string): Promise<unknown>
  /** Runs `work` in a savepoint. If that throws and cannot be undone, this calls `lose` before it throws. */
  savepoint<T>(work: () => Promise<T>, lose: (error: unknown) => void): Promise<T>
  reportOf(error: unknown): DatabaseReport
}

/** What a caller's statements need before they run. */
export interface Preparation {
  readonly context: Context
  readonly prepare: (() => unknown) | undefined
  readonly statementTimeout: number | undefined
}

/** What the savepoints of a transaction share. */
interface State {
  /** The error of a statement, until we know that the transaction has survived it. */
  suspect?: { readonly error: unknown } | undefined
  /** Set once no more may run in the transaction. */
  lostBy?: { readonly error: unknown }
  commit?: Promise<unknown>
}

/** How long a statement waits for a savepoint that it is no part of, in milliseconds. */
const PATIENCE = 1000
const BAD_VALUES: readonly unknown[] = ['unique', 'foreignKey', 'check', 'value']

/** A transaction, or a savepoint of one. */
export class OpenTransaction<Driver extends TransactionDriver = TransactionDriver> {
  /** They run once the outermost transaction has committed and its connection is free. None throws. */
  readonly afterCommit: (() => Promise<void>)[] = []
  readonly #state: State
  readonly #statements = new Queue()
  readonly #savepoints = new Queue()
  /** The savepoint that is open in this one. */
  #inner: { readonly open: OpenTransaction<Driver>; readonly ended: Promise<unknown> } | undefined
  /** Whether a statement from outside has run in this savepoint, which then cannot be undone alone. */
  #isShared = false
  #prepared: Preparation | undefined

  constructor(
    readonly whole: Driver,
    outer?: OpenTransaction<Driver>,
  ) {
    this.#state = outer ? outer.#state : {}
    if (outer) this.#prepared = outer.#prepared
  }

  /** The savepoint of this transaction that the calling code is inside, or else this. */
  get current(): OpenTransaction<Driver> {
    return turnOf<OpenTransaction<Driver>>(this.whole) ?? this
  }

  /** Runs the work of the outermost transaction. It may be committed if this returns, and must be undone if it throws. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await inTurn(this.whole, this, () => this.#finished(work))
    } catch (error) {
      this.#lose(error)
      throw error
    }
  }

  /** Undefined until the commit has started. It rejects if that fails. */
  get commit(): Promise<unknown> | undefined {
    return this.#state.commit
  }

  /** Starts the commit, and does not wait for it. Work that was left running cannot come between it and the last check. */
  close(commit: () => Promise<unknown>): Promise<void> {
    return this.#whenFree(async () => {
      await this.#check()
      this.#lose(new Error('The transaction has ended. Await each query that you start inside it.'))
      this.#state.commit = commit()
    })
  }

  /**
   * Runs a statement in its turn, unless the database has ended the transaction. If it is too late for the transaction,
   * `runLate` runs once that has committed.
   */
  statement<T>(run: () => Promise<T>, runLate = run): Promise<T> {
    const { whole } = this
    const state = this.#state
    return this.current.#whenFree(async () => {
      if (state.commit) return state.commit.then(runLate)
      // Where an error aborts the transaction, this statement may be the rollback that mends it.
      if (state.lostBy || !whole.sql.abortsOnError) await this.#check()
      try {
        return await (whole.isWatched ? inTurn(state, true, run) : run())
      } catch (error) {
        const report = whole.reportOf(error)
        // This code only says that an earlier statement failed.
        if (report.code === '25P02' && state.suspect) throw state.suspect.error
        if (whole.sql.undoesOnBadValue || !BAD_VALUES.includes(failureKind(report))) state.suspect = { error }
        throw error
      }
    })
  }

  /** Runs a mutation in a savepoint, once those before it have ended. */
  nest<T>(work: (open: OpenTransaction<Driver>) => Promise<T>): Promise<T> {
    return this.current.#savepoints.run(() => this.savepoint(work))
  }

  /** Runs `work` in a savepoint, which waits for its turn as a statement does. */
  async savepoint<T>(work: (open: OpenTransaction<Driver>) => Promise<T>): Promise<T> {
    const { result } = await this.current.#whenFree(async (outer) => {
      await this.#check()
      const open = new OpenTransaction(this.whole, outer)
      const result = open.#runSavepoint(work, outer).finally(() => {
        outer.#inner = undefined
      })
      outer.#inner = { open, ended: result.catch(() => {}) }
      return { result }
    })
    return result
  }

  isPreparedFor(context: Context): boolean {
    return this.#prepared !== undefined && this.#prepared.context === context
  }

  /** Runs a caller's work with their settings. Those of another caller, whose work this is inside, are set again after it. */
  async prepared<T>(preparation: Preparation, work: () => Promise<T>): Promise<T> {
    const { context, prepare, statementTimeout } = preparation
    if ((!prepare && !statementTimeout) || this.isPreparedFor(context)) return work()
    const outer = this.#prepared
    this.#prepared = preparation
    const timeout = statementTimeout && !outer?.statementTimeout ? this.whole.sql.timeout : undefined
    if (timeout) await this.whole.run(timeout.set(statementTimeout as number))
    try {
      await prepare?.()
      const result = await work()
      await outer?.prepare?.()
      return result
    } finally {
      // This fails only if the transaction has, and its error is the one that explains it.
      if (timeout?.unset) await this.whole.run(timeout.unset).catch(() => {})
    }
  }

  async #runSavepoint<T>(work: (open: this) => Promise<T>, outer: OpenTransaction<Driver>): Promise<T> {
    let hasWorkFailed = false
    const inside = (): Promise<T> =>
      this.#finished(() => work(this)).catch((error: unknown) => {
        hasWorkFailed = true
        throw error
      })
    try {
      const result = await inTurn(this.whole, this, () => this.whole.savepoint(inside, (error) => this.#lose(error)))
      outer.afterCommit.push(...this.afterCommit)
      return result
    } catch (error) {
      if (this.#isShared || !hasWorkFailed) this.#lose(error)
      throw error
    }
  }

  /** Runs `work`, waits for the statements that it has started, and checks that they still stand. */
  async #finished<T>(work: () => Promise<T>): Promise<T> {
    let result: T
    try {
      result = await work()
    } finally {
      await this.#savepoints.drained()
      await this.#statements.drained()
      await this.#inner?.ended
    }
    await this.#whenFree(() => this.#check())
    return result
  }

  /**
   * Undoing a savepoint undoes all that ran meanwhile, so other statements wait for its end. But it may be waiting for
   * one of them, as through a DataLoader. So after a while they run inside it, unless it has another caller's settings.
   */
  #whenFree<T>(run: (open: OpenTransaction<Driver>) => Promise<T>): Promise<T> {
    const next = async (): Promise<T> => {
      const inner = this.#inner
      if (inner && !inner.open.#isShared) await within(PATIENCE, inner.ended)
      if (inner && inner.open.#prepared !== this.#prepared) await inner.ended
      if (!this.#inner) return run(this)
      this.#inner.open.#isShared = true
      return this.#inner.open.#whenFree(run)
    }
    const isInListener = this.whole.isWatched && turnOf(this.#state)
    return isInListener ? run(this) : this.#statements.run(next)
  }

  /** Throws the error that ended the transaction, if one has. */
  async #check(): Promise<void> {
    const state = this.#state
    const { suspect } = state
    if (suspect && !state.lostBy) {
      if (await this.#isWhole()) state.suspect = undefined
      else if (this.whole.sql.abortsOnError) throw suspect.error
      else this.#lose(suspect.error)
    }
    if (state.lostBy) throw state.lostBy.error
  }

  async #isWhole(): Promise<boolean> {
    const { text, refusal } = this.whole.sql.probe
    try {
      await this.whole.run(text)
      return !refusal
    } catch (error) {
      const { code, message } = this.whole.reportOf(error)
      return refusal?.test(`${code} ${message}`) ?? false
    }
  }

  #lose(error: unknown): void {
    this.#state.lostBy ??= { error }
  }
}

async function within(milliseconds: number, promise: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  await Promise.race([promise, new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)))])
  clearTimeout(timer)
}
