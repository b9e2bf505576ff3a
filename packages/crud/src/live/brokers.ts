// The brokers for Redis and PostgreSQL. Each uses the user's own client, and listens on one more connection.
import { clearTimeout, setTimeout } from 'node:timers'
import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { type LiveBroker, type LiveListener, retryDelay } from './exchange.js'

export interface BrokerOptions {
  /** Processes hear each other if they have the same one. Default: `nexuskit_live`. */
  readonly channel?: string | undefined
}

/** A client of ioredis or node-redis. */
export interface RedisClient {
  publish(channel: string, message: string): unknown
  duplicate(): unknown
}

/** A `Pool` of pg. */
export interface PostgresPool {
  readonly totalCount: number
  query(text: string, values: string[]): unknown
  connect(): unknown
}

interface Emitter {
  on(event: string, listener: (...args: never[]) => void): unknown
}

interface RedisConnection extends Emitter {
  /** Only node-redis has it. */
  readonly isOpen?: boolean
  connect(): Promise<unknown>
  subscribe(channel: string, listener?: (message: string) => void): Promise<unknown>
  destroy?(): unknown
  disconnect(): unknown
}

interface PostgresConnection extends Emitter {
  query(text: string): Promise<unknown>
  release(destroy: true): void
}

/** One try to listen. It resolves once it does. It tells `onClose` how to close its connection as soon as it has one. */
type Connect = (lose: (error?: unknown) => void, onClose: (close: () => unknown) => void) => Promise<void>

/** Clients differ in what they restore after a loss, and in whether they say so. So a lost connection is replaced. */
function keepListening(listener: LiveListener, connect: Connect): () => void {
  let failures = 0
  let stop = attempt()

  function attempt(): () => void {
    let isOver = false
    let close: (() => unknown) | undefined
    let timer: NodeJS.Timeout | undefined
    function end(): void {
      isOver = true
      clearTimeout(timer)
      // A connection that is lost may refuse to be closed.
      if (close) new Promise((resolve) => resolve(close?.())).catch(() => {})
      close = undefined
    }
    function lose(error?: unknown): void {
      if (isOver) return
      end()
      if (failures === 0) console.error('Live reads have no connection to their broker, and are trying again.', error)
      timer = setTimeout(() => (stop = attempt()), retryDelay(failures++))
    }
    connect(lose, (given) => {
      close = given
      if (isOver) end()
    }).then(() => {
      if (isOver) return
      failures = 0
      listener.onListening()
    }, lose)
    return end
  }
  return () => stop()
}

/** It goes into a `LISTEN`, which takes no parameter. */
const POSTGRES_CHANNEL: OptionCheck = {
  expected: 'at most 63 letters, digits and any of _:.-',
  test: (value) => typeof value === 'string' && /^[\w:.-]{1,63}$/.test(value),
}

function channelOf(owner: string, options: BrokerOptions | undefined, channel: OptionCheck): string {
  checkOptions(owner, options, { channel })
  return options?.channel ?? 'nexuskit_live'
}

/**
 * Carries the changes of live reads between processes, over Redis.
 * @example live: { broker: redisBroker(new Redis(process.env.REDIS_URL)) }
 */
export function redisBroker(client: RedisClient, options?: BrokerOptions): LiveBroker {
  if (typeof client?.publish !== 'function' || typeof client.duplicate !== 'function') {
    throw new TypeError('redisBroker takes a client of ioredis or node-redis, and not a URL or a promise.')
  }
  const channel = channelOf('redisBroker', options, 'string')
  return {
    publish: (message) => client.publish(channel, message),
    listen: (listener) =>
      keepListening(listener, async (lose, onClose) => {
        const connection = client.duplicate() as RedisConnection
        onClose(() => (connection.destroy ? connection.destroy() : connection.disconnect()))
        for (const event of ['error', 'close', 'end']) connection.on(event, lose)
        if (connection.isOpen === undefined) {
          connection.on('message', (_channel: string, message: string) => listener.onMessage(message))
          await ioredisReady(connection)
          await connection.subscribe(channel)
        } else {
          await connection.connect()
          await connection.subscribe(channel, (message) => listener.onMessage(message))
        }
      }),
  }
}

/** The client may have `lazyConnect`, or no queue for commands that come before it is ready. */
function ioredisReady(connection: RedisConnection & { readonly status?: string }): Promise<unknown> {
  return connection.status === 'wait' ? connection.connect() : new Promise((ready) => connection.on('ready', ready))
}

/**
 * Carries the changes of live reads between processes, with PostgreSQL's `LISTEN` and `NOTIFY`.
 * @example live: { broker: postgresBroker(new pg.Pool({ connectionString, keepAlive: true })) }
 */
export function postgresBroker(pool: PostgresPool, options?: BrokerOptions): LiveBroker {
  if (typeof pool?.connect !== 'function' || typeof pool.totalCount !== 'number') {
    throw new TypeError('postgresBroker takes a Pool of pg, and not a Client or a URL.')
  }
  const channel = channelOf('postgresBroker', options, POSTGRES_CHANNEL)
  return {
    publish: (message) => pool.query('SELECT pg_notify($1, $2)', [channel, message]),
    listen: (listener) =>
      keepListening(listener, async (lose, onClose) => {
        const connection = (await pool.connect()) as PostgresConnection
        for (const event of ['error', 'end']) connection.on(event, lose)
        connection.on('notification', ({ payload }: { payload: string }) => listener.onMessage(payload))
        onClose(() => connection.release(true))
        await connection.query(`LISTEN "${channel}"`)
      }),
  }
}
