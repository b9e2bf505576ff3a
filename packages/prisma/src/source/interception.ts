// Prisma has no hook that sees each query of a transaction, or that keeps an extension's own queries inside it. So three
// methods are wrapped, once for each PrismaClient. Outside our transactions they do just what they did.
import { inTurn, type OpenTransaction, turnOf } from '@nexuskit/crud/internal'
import type { PrismaModel } from '../model/model.js'
import { type Client, type Delegate, isExtended } from './client.js'

/** How Prisma names the transaction of a request. */
interface Handle {
  readonly kind: 'itx' | 'batch'
  /** The requests of a batch wait until each of them has awaited this. */
  readonly lock?: PromiseLike<void>
}

interface Request {
  readonly transaction?: Handle | undefined
}

type Batch = readonly PromiseLike<unknown>[]

interface Insides extends Pick<Client, '$executeRawUnsafe'> {
  /** The PrismaClient, from which its extended clients and their transactions inherit. */
  readonly _originalClient?: Insides
  readonly _extensions: { isEmpty(): boolean }
  _createPrismaPromise(start: (handle?: Handle) => Promise<void>): PromiseLike<void>
  /** Runs a query's extensions, and then `_executeRequest`. */
  _request(request: Request): Promise<unknown>
  _executeRequest(request: Request): Promise<unknown>
  $transaction(work: Batch | ((client: Insides) => Promise<unknown>), options?: unknown): Promise<unknown>
}

interface Joined {
  readonly handle: Handle
  readonly open: OpenTransaction
  /** The user's own transaction that ours is inside, if any. */
  readonly outer: Handle | undefined
}

interface Interceptor {
  /** Our transactions. */
  readonly joined: WeakMap<Handle, Joined>
  readonly execute: Insides['_executeRequest']
}

const interceptors = new WeakMap<object, Interceptor>()

const FOREIGN_BATCH =
  'A Prisma extension put a query of a mutation into the $transaction of another PrismaClient. Call $transaction on the ' +
  "client that it extends, or set row-level security in prismaPlugin's `prepareTransaction`."

/** Undefined for a client that is no transaction. */
function handleOf(client: object): Handle | undefined {
  let found: Handle | undefined
  const start = async (handle?: Handle): Promise<void> => {
    found = handle
  }
  ;(client as Partial<Insides>)._createPrismaPromise?.(start).then()
  return found
}

function intercept(base: Insides): Interceptor {
  const { _request, _executeRequest: execute, $transaction } = base
  const interceptor: Interceptor = { joined: new WeakMap(), execute }
  /** A query is ours if it names our transaction, or if it names none and an extension of one of ours makes it. */
  const joinedBy = (handle?: Handle): Joined | undefined =>
    handle ? interceptor.joined.get(handle) : turnOf<Joined>(interceptor)

  const methods: ThisType<Insides> & Partial<Insides> = {
    _request(request) {
      const joined = joinedBy(request.transaction)
      if (!joined) return _request.call(this, request)
      // A query that `resolve` did not await goes to the ordinary client, once the mutation is stored.
      const late = joined.open.commit?.then(() => _request.call(this, { ...request, transaction: joined.outer }))
      if (late) return late
      const run = (): Promise<unknown> => _request.call(this, { ...request, transaction: joined.handle })
      return this._extensions.isEmpty() ? run() : inTurn(interceptor, joined, run)
    },
    async _executeRequest(request) {
      const { transaction } = request
      if (transaction?.kind === 'batch' && turnOf(interceptor)) {
        transaction.lock?.then()
        throw new TypeError(FOREIGN_BATCH)
      }
      const joined = transaction && joinedBy(transaction)
      const runIn = (handle: Handle | undefined) => () => execute.call(this, { ...request, transaction: handle })
      return joined ? joined.open.statement(runIn(transaction), runIn(joined.outer)) : execute.call(this, request)
    },
    $transaction(work, options) {
      const joined = joinedBy(handleOf(this))
      if (!joined) return $transaction.call(this, work, options)
      if (typeof work === 'function') return joined.open.savepoint(() => work(this))
      return joined.open.savepoint(() => inTurn(interceptor, joined, () => inOrder(work)))
    },
  }
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(base, name, { value, writable: true, configurable: true })
  }
  interceptors.set(base, interceptor)
  return interceptor
}

/** Prisma starts a query when it is awaited. */
export async function inOrder(queries: Batch): Promise<unknown[]> {
  const results: unknown[] = []
  for (const query of queries) results.push(await query)
  return results
}

function interceptorOf(client: Client): Interceptor {
  const base = (client as unknown as Insides)._originalClient
  if (base && '_executeRequest' in base && '_createPrismaPromise' in base)
    return interceptors.get(base) ?? intercept(base)
  throw new TypeError('prismaPlugin: a transaction needs a client of Prisma 6 or 7. Pass one, or an extension of one.')
}

/** Sends each query of a transaction's client, and of its extensions, through `open`. It returns a way to stop that. */
export function join(client: Client, origin: Client, open: OpenTransaction): () => void {
  const { joined } = interceptorOf(client)
  const handle = handleOf(client) as Handle
  joined.set(handle, { handle, open, outer: handleOf(origin) })
  return () => joined.delete(handle)
}

/**
 * A transaction's client, with the methods that the user has changed taken from the client that it was started on.
 * Prisma leaves a Proxy behind when it starts a transaction, and a `model` extension may call the outer client.
 */
export function asOrigin(client: Client, origin: Client): Client {
  const interceptor = interceptorOf(client)
  const joined = interceptor.joined.get(handleOf(client) as Handle)
  type Delegates = Record<string, Record<string, (args: unknown) => unknown>>
  return new Proxy(client, {
    get(_, delegate) {
      const own: unknown = Reflect.get(client, delegate)
      if (typeof delegate !== 'string' || !/^[a-z]/i.test(delegate) || !own || typeof own !== 'object') return own
      return new Proxy(own, {
        get(_, name: keyof Delegate) {
          const method: unknown = Reflect.get(own, name)
          if (typeof method !== 'function' || !isExtended(origin, { delegate } as PrismaModel, name)) return method
          return (args: unknown) =>
            inTurn(interceptor, joined, () => (origin as unknown as Delegates)[delegate]?.[name]?.(args))
        },
      })
    },
  })
}

/** Runs `work`, in which each query of the same PrismaClient joins this transaction, though it names none. */
export function joiningAll<T>(client: Client, work: () => Promise<T>): Promise<T> {
  const interceptor = interceptorOf(client)
  return inTurn(interceptor, interceptor.joined.get(handleOf(client) as Handle), work)
}

/** Runs a statement in a client's transaction, past its extensions and past `open`. */
export function runDirectly(client: Client, text: string): Promise<unknown> {
  const { execute } = interceptorOf(client)
  const insides = client as unknown as Insides
  const base = insides._originalClient as Insides
  const value = (request: Request) => execute.call(base, { ...request, transaction: handleOf(insides) })
  return Promise.resolve((Object.create(base, { _request: { value } }) as Insides).$executeRawUnsafe(text))
}

/** Prisma's own `$transaction`, which in a transaction of Prisma 7 makes a savepoint. */
export function nativeTransaction<T>(client: Client, work: (client: Client) => Promise<T>): Promise<T> {
  const { $transaction } = Object.getPrototypeOf((client as unknown as Insides)._originalClient)
  return $transaction.call(client, work)
}

/** The transaction of ours that a client belongs to, if any. */
export function transactionOf(client: Client): OpenTransaction | undefined {
  const handle = handleOf(client)
  const open = handle && interceptorOf(client).joined.get(handle)?.open
  return open?.commit ? undefined : open
}

/** The client's own `transactionOptions`. */
export function isolationLevelOf(client: Client): string | undefined {
  return (client as { _engineConfig?: { transactionOptions?: { isolationLevel?: string } } })._engineConfig
    ?.transactionOptions?.isolationLevel
}
