// Which client a piece of code reads with: that of its context, or of the transaction that it runs inside.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Context } from '@nexuskit/core'
import type { Transaction } from '@nexuskit/crud'
import type { PrismaModel, Provider } from '../model/model.js'
import { type Client, isClient } from './client.js'
import { Database } from './database.js'
import { concealed } from './errors.js'
import { writesOn } from './writes.js'

interface Open {
  readonly context: Context
  /** The client that the transaction was started on. */
  readonly origin: Client
  readonly db: Database
  readonly outer: Open | undefined
  readonly depth: number
  readonly afterCommit: (() => Promise<void>)[]
  /** Savepoints take turns, since undoing one undoes all that came after it. */
  last: Promise<unknown>
  /** Something that the work started may outlive it. */
  isOver: boolean
}

export class Transactions {
  readonly #storage = new AsyncLocalStorage<Open>()
  /** The context that each stand-in was made for. */
  readonly #originals = new WeakMap<Context, Context>()
  #running = 0

  constructor(
    readonly provider: Provider,
    readonly client: Client | ((context: Context) => unknown),
  ) {}

  original(context: Context): Context {
    return this.#originals.get(context) ?? context
  }

  current(context: Context): Open | undefined {
    let open = this.#storage.getStore()
    while (open && (open.isOver || open.context !== this.original(context))) open = open.outer
    return open
  }

  /** The caller's client, outside any transaction. */
  clientOf(context: Context): Client {
    const client = typeof this.client === 'function' ? this.client(this.original(context)) : this.client
    if (isClient(client)) return client
    throw new TypeError('prismaPlugin: `client` gave no Prisma client for this context. Return one, and not a promise.')
  }

  /**
   * The context for a user's hook. Inside a transaction, each property that holds the client has the transaction's, so
   * that `ctx.prisma` sees what was written, and does not wait for a connection or a lock that the mutation holds.
   */
  joined(context: Context): Context {
    const open = this.current(context)
    if (!open) return context
    const standIn = new Proxy(open.context, {
      get(target, key) {
        const value: unknown = Reflect.get(target, key)
        const isFixed = Object.getOwnPropertyDescriptor(target, key)?.configurable === false
        return value === open.origin && !isFixed ? (open.isOver ? value : open.db.client) : value
      },
    })
    this.#originals.set(standIn, open.context)
    return standIn
  }

  async run<T>(context: Context, work: (transaction: Transaction<PrismaModel>) => Promise<T>): Promise<T> {
    const outer = this.current(context)
    const origin = outer?.origin ?? this.clientOf(context)
    const afterCommit: Open['afterCommit'] = []
    const inside = (client: Client): Promise<T> => {
      const db = new Database(client, this.provider, true)
      const transaction = {
        ...writesOn(db),
        handles: { prisma: client },
        onCommit: (hook: () => Promise<void>) => void afterCommit.push(hook),
      }
      const depth = (outer?.depth ?? 0) + 1
      return this.#enter({ context: this.original(context), origin, db, depth, afterCommit }, () => work(transaction))
    }
    const started = outer
      ? inTurn(outer, () => this.#nest(outer.db.client, outer.depth, inside))
      : this.#begin(origin, inside)
    const result = await started.catch((error: unknown) => {
      throw concealed(error)
    })
    if (outer) outer.afterCommit.push(...afterCommit)
    else for (const hook of afterCommit) await hook()
    return result
  }

  #begin<T>(client: Client, inside: (client: Client) => Promise<T>): Promise<T> {
    if (!client.$transaction) return this.#nest(client, 0, inside)
    // By MySQL's default, a row that was waited for would be read as it was before the wait.
    return client.$transaction(inside, this.provider === 'mysql' ? { isolationLevel: 'ReadCommitted' } : undefined)
  }

  /** Prisma 6 has no nested transactions, and MySQL 8 takes no savepoint as a prepared statement. */
  async #nest<T>(client: Client, depth: number, inside: (client: Client) => Promise<T>): Promise<T> {
    if (this.provider === 'mysql' && client.$transaction) return client.$transaction(inside)
    const name = `nexuskit_${depth}`
    await client.$executeRawUnsafe(`SAVEPOINT ${name}`)
    try {
      const result = await inside(client)
      await client.$executeRawUnsafe(`RELEASE SAVEPOINT ${name}`)
      return result
    } catch (error) {
      // The first error is the one that explains it. If the undo fails, the whole transaction has.
      await client.$executeRawUnsafe(`ROLLBACK TO SAVEPOINT ${name}`).catch(() => {})
      throw error
    }
  }

  async #enter<T>(parts: Omit<Open, 'outer' | 'last' | 'isOver'>, work: () => Promise<T>): Promise<T> {
    const open: Open = { ...parts, outer: this.#storage.getStore(), last: Promise.resolve(), isOver: false }
    this.#running++
    try {
      return await this.#storage.run(open, work)
    } finally {
      await open.last
      open.isOver = true
      // While it is on, every promise in the process is slower.
      if (--this.#running === 0) this.#storage.disable()
    }
  }
}

function inTurn<T>(open: Open, work: () => Promise<T>): Promise<T> {
  const result = open.last.then(work)
  open.last = result.catch(() => {})
  return result
}
