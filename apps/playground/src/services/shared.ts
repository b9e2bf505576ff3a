import { createRedisEventTarget } from '@graphql-yoga/redis-event-target'
import { redisBroker } from '@nexuskit/typeorm'
import { createPubSub, type PubSub } from 'graphql-yoga'
import { Redis } from 'ioredis'
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible'
import { env } from '../config.js'

export interface TripEvent {
  id: string
  ownerId: string
}

/** What all instances share through Redis. With no Redis, it is in this process's memory. */
export interface Shared {
  readonly startedAt: Date
  readonly limiter: RateLimiterAbstract
  publishTrip(event: TripEvent): void
  trips(): AsyncIterable<TripEvent>
  close(): void
}

type Events = PubSub<Record<string, [TripEvent]>>

const TOPIC = `${env.REDIS_PREFIX}:trips`
const BUDGET = { points: env.COST_BUDGET, duration: 60, keyPrefix: `${env.REDIS_PREFIX}:budget` }

// Commands wait for Redis to return. One that failed instead would reject where the event target catches nothing.
const client = env.REDIS_URL ? new Redis(env.REDIS_URL, { lazyConnect: true, maxRetriesPerRequest: null }) : undefined

/** Tells the live reads of the other instances what this one has written. */
export const broker = client && redisBroker(client, { channel: `${env.REDIS_PREFIX}:live` })

function share(limiter: RateLimiterAbstract, events: Events, close: () => void = () => {}): Shared {
  return {
    startedAt: new Date(),
    limiter,
    publishTrip: (event) => events.publish(TOPIC, event),
    trips: () => events.subscribe(TOPIC),
    close,
  }
}

export async function openShared(): Promise<Shared> {
  if (!client) return share(new RateLimiterMemory(BUDGET), createPubSub())

  const listener = client.duplicate()
  const clients = [client, listener]
  const close = (): void => {
    for (const each of clients) each.disconnect()
  }
  for (const each of clients) each.on('error', (error) => console.error(`Redis: ${error.message}`))
  try {
    await Promise.all(clients.map((each) => each.connect()))
  } catch (cause) {
    close()
    throw new Error('REDIS_URL: Redis cannot be reached.', { cause })
  }
  return share(
    new RateLimiterRedis({ ...BUDGET, storeClient: client, rejectIfRedisNotReady: true }),
    createPubSub({ eventTarget: createRedisEventTarget({ publishClient: client, subscribeClient: listener }) }),
    close,
  )
}
