// Which client a piece of code reads with: that of its context, or of the transaction that it runs inside.
import type { Context } from '@nexuskit/core'
import {
  commitError,
  ENDED_WRITES,
  inTurn,
  OpenTransaction,
  type TransactionDriver,
  type TransactionSql,
  transactionSqlOf,
  turnOf,
} from '@nexuskit/crud/internal'
import type { Provider } from '../model/model.js'
import { type Client, isClient } from './client.js'
import { Database } from './database.js'
import { concealed, failureOf, reportOf } from './errors.js'
import { asOrigin, isolationLevelOf, join, nativeTransaction, runDirectly, transactionOf } from './interception.js'
import { preparedClient } from './prepared-client.js'

/** A caller's part in a transaction. */
interface Turn {
  readonly context: Context
  /** The client that the transaction was started on. */
  readonly origin: Client
  /** The transaction's client, for the user's code. */
  readonly client: Client
  readonly db: Database
  readonly open: OpenTransaction
  isCommitted?: boolean
}

interface Options {
  readonly prepareTransaction?: ((client: Client, context: Context) => unknown) | undefined
  readonly statementTimeout?: number | undefined
}

/** A plain read has no limit, so one in a transaction must not get Prisma's: 2 seconds to start, and 5 to run. */
const READ_LIMITS = { maxWait: 60_000, timeout: 3_600_000 }

export class Transactions {
  readonly #sql: TransactionSql
  /** The context that each stand-in was made for. */
  readonly #originals = new WeakMap<Context, Context>()
  /** The contexts of `modelsFor`. */
  readonly guests = new WeakSet<Context>()
  #hasSavepoints = true
  #savepointCount = 0

  constructor(
    readonly provider: Provider,
    readonly client: Client | ((context: Context) => unknown),
    readonly options: Options = {},
  ) {
    this.#sql = transactionSqlOf(provider === 'postgresql' ? 'postgres' : provider, 'prismaPlugin', options)
  }

  original(context: Context): Context {
    return this.#originals.get(context) ?? context
  }

  current(context: Context): Turn | undefined {
    return turnOf<Turn>(this, (turn) => turn.context === this.original(context))
  }

  /** The turn whose transaction a caller's work is part of. That of `modelsFor` joins any other caller's on its client. */
  around(context: Context): Turn | undefined {
    const isGuest = this.guests.has(this.original(context))
    return this.current(context) ?? turnOf<Turn>(this, (turn) => isGuest && turn.origin === this.clientOf(context))
  }

  /** The turn that a caller's statement can run in as it is, since no other caller's settings are in force. */
  ready(context: Context): Turn | undefined {
    const turn = this.around(context)
    return !this.options.prepareTransaction || turn?.open.current.isPreparedFor(this.original(context))
      ? turn
      : undefined
  }

  /** The caller's client, outside any transaction. */
  clientOf(context: Context): Client {
    const client = typeof this.client === 'function' ? this.client(this.original(context)) : this.client
    if (isClient(client)) return client
    throw new TypeError('prismaPlugin: `client` gave no Prisma client for this context. Return one, and not a promise.')
  }

  /** `ctx.models.client`. */
  clientFor(context: Context): Client {
    const current = this.ready(context)?.client
    if (current || !this.options.prepareTransaction) return current ?? this.clientOf(context)
    return preparedClient(this.clientOf(context), (work, isAtomic) => {
      const turn = isAtomic ? undefined : this.ready(context)
      return turn ? work(turn.db.client) : this.run(context, 'own', ({ db }) => work(db.client))
    })
  }

  /**
   * The context for a user's hook. Inside a transaction, each property that holds the client has the transaction's, so
   * that `ctx.prisma` sees what was written, and does not wait for a connection or a lock that the mutation holds.
   * After a rollback it keeps that client, so work that was left running cannot store a part of a failed mutation.
   */
  joined(context: Context): Context {
    const turn = this.current(context)
    if (!turn) return context
    const standIn = new Proxy(turn.context, {
      get: (target, key) => {
        const value: unknown = Reflect.get(target, key)
        if (turn.isCommitted || Object.getOwnPropertyDescriptor(target, key)?.configurable === false) return value
        if (key === 'models' && !this.current(context))
          return { ...(value as object), ...ENDED_WRITES, client: turn.client }
        return value === turn.origin ? turn.client : value
      },
    })
    this.#originals.set(standIn, turn.context)
    return standIn
  }

  /** Runs `work` in a transaction, or in a savepoint of the one that the calling code is inside. */
  async run<T>(given: Context, purpose: 'own' | 'read' | 'mutation', work: (turn: Turn) => Promise<T>): Promise<T> {
    const context = this.original(given)
    const current = this.around(context)
    const origin = current?.origin ?? this.clientOf(context)
    const { prepareTransaction, statementTimeout } = this.options
    const inside = (client: Client, open: OpenTransaction): Promise<T> => {
      const db = current?.db ?? new Database(asOrigin(client, origin), this.provider, true)
      const turn: Turn = { context, origin, client, db, open }
      open.afterCommit.push(async () => {
        turn.isCommitted = true
      })
      const prepare = prepareTransaction && (() => prepareTransaction(client, this.joined(context)))
      return inTurn(this, turn, () => open.prepared({ context, prepare, statementTimeout }, () => work(turn)))
    }
    const outer = current?.open ?? transactionOf(origin)
    const started = outer
      ? outer.nest((open) => inside(current?.client ?? origin, open))
      : this.#outermost(origin, purpose === 'read', inside)
    return started.catch((error: unknown) => {
      // The user's own query gives Prisma's own error, as it does with no `prepareTransaction`.
      throw purpose === 'own' ? error : concealed(error)
    })
  }

  /** Like `run`, for `checkIsolation`, which would report false leaks if it could not undo each of its steps alone. */
  sandbox(context: Context, work: (turn: Turn) => Promise<void>): Promise<void> {
    const isOutermost = !this.around(context)
    return this.run(context, 'read', (turn) => {
      if (isOutermost || this.#hasSavepoints) return work(turn)
      throw new Error(
        "checkIsolation needs savepoints, which Prisma 6's native engine cannot make on MySQL 8. Run the check on Prisma 7, or on MariaDB.",
      )
    })
  }

  async #outermost<T>(
    origin: Client,
    isRead: boolean,
    work: (client: Client, open: OpenTransaction) => Promise<T>,
  ): Promise<T> {
    let open: OpenTransaction | undefined
    const inside = async (client: Client): Promise<T> => {
      const opened = new OpenTransaction(this.#driverOf(client))
      open = opened
      const leave = join(client, origin, opened)
      try {
        const result = await opened.run(() => work(client, opened))
        await opened.close(() => started)
        return result
      } finally {
        if (client === origin) leave()
      }
    }
    // By MySQL's default, a row that was waited for would be read as it was before the wait.
    const isolationLevel = isolationLevelOf(origin) ?? (this.provider === 'mysql' ? 'ReadCommitted' : undefined)
    // A client with no `$transaction` is one of the user's own transactions, on Prisma 6.
    const started: Promise<T> = origin.$transaction
      ? origin.$transaction(inside, { isolationLevel, ...(isRead && READ_LIMITS) })
      : this.#savepoint(
          origin,
          () => inside(origin),
          () => {},
        )
    const result = await started.catch((error: unknown) => {
      throw open?.commit && !isRead && !failureOf(error) ? commitError(concealed(error), reportOf(error)) : error
    })
    for (const hook of open?.afterCommit ?? []) await hook()
    return result
  }

  #driverOf(client: Client): TransactionDriver {
    // Prisma lets only the client of the innermost savepoint start another.
    const clients = [client]
    return {
      sql: this.#sql,
      reportOf,
      run: (text) => runDirectly(client, text),
      savepoint: (work, lose) => {
        if (this.provider !== 'mysql' || !client.$transaction) return this.#savepoint(client, work, lose)
        // MySQL takes no savepoint as a prepared statement, which is all that a raw query can send.
        return nativeTransaction(clients.at(-1) as Client, (inner) => {
          clients.push(inner)
          return work().finally(() => clients.pop())
        })
      },
    }
  }

  /** Prisma 6's native engine cannot make a savepoint on MySQL 8, so there a failure undoes the whole transaction. */
  async #savepoint<T>(client: Client, work: () => Promise<T>, lose: (error: unknown) => void): Promise<T> {
    const name = `SAVEPOINT nexuskit_${this.#savepointCount++}`
    if (this.#hasSavepoints) {
      await runDirectly(client, name).catch((error: unknown) => {
        if (reportOf(error).code !== '1295') throw error
        this.#hasSavepoints = false
      })
    }
    const isSet = this.#hasSavepoints
    const result = await work().catch(async (error: unknown) => {
      // The first error is the one that explains it.
      await (isSet ? runDirectly(client, `ROLLBACK TO ${name}`).catch(() => lose(error)) : lose(error))
      throw error
    })
    if (isSet) await runDirectly(client, `RELEASE ${name}`)
    return result
  }
}
