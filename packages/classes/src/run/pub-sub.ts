// The two forms of pub/sub that a schema takes, and the one in memory.
import { EventEmitter, on } from 'node:events'
import type { ListenerPubSub, PubSubOption, TopicPubSub, Untyped } from '../types/public.js'

/**
 * A pub/sub that calls listeners, in the form of graphql-subscriptions. It is the type of a `@PubSub()` parameter, and
 * a base class for an engine of your own.
 */
export abstract class PubSubEngine {
  abstract publish(topic: string, payload: Untyped): Promise<void>
  /** Resolves to the id that `unsubscribe` takes. */
  abstract subscribe(topic: string, listener: (payload: Untyped) => void, options?: object): Promise<number>
  abstract unsubscribe(id: number): unknown

  /** The events of these topics, until the iterator is closed. */
  asyncIterator<Payload>(topics: string | string[]): AsyncIterator<Payload> {
    const inbox = new EventEmitter()
    const events = on(inbox, 'event')
    const ids = [topics].flat().map((topic) => this.subscribe(topic, (payload) => inbox.emit('event', payload), {}))
    const listening = Promise.all(ids)
    // `next` reports a failure, but it may be called later or never.
    listening.catch(() => {})
    const iterator: AsyncIterableIterator<Payload> = {
      async next() {
        await listening
        const result = await events.next()
        return result.done ? result : { done: false, value: result.value[0] }
      },
      return: async () => {
        await events.return?.()
        for (const id of await Promise.allSettled(ids.splice(0)))
          if (id.status === 'fulfilled') this.unsubscribe(id.value)
        return { done: true, value: undefined }
      },
      [Symbol.asyncIterator]: () => iterator,
    }
    return iterator
  }
}

class MemoryPubSub extends PubSubEngine {
  readonly #emitter: EventEmitter
  readonly #removers = new Map<number, () => void>()
  #lastId = 0

  constructor(emitter: EventEmitter) {
    super()
    this.#emitter = emitter
  }

  async publish(topic: string, payload: unknown): Promise<void> {
    this.#emitter.emit(topic, payload)
  }

  async subscribe(topic: string, listener: (payload: unknown) => void): Promise<number> {
    this.#emitter.on(topic, listener)
    this.#removers.set(++this.#lastId, () => this.#emitter.off(topic, listener))
    return this.#lastId
  }

  unsubscribe(id: number): void {
    this.#removers.get(id)?.()
    this.#removers.delete(id)
  }
}

export type AnyPubSub = TopicPubSub | ListenerPubSub

export const takesListeners = (pubSub: object): pubSub is ListenerPubSub =>
  'asyncIterator' in pubSub || 'asyncIterableIterator' in pubSub

export function pubSubOf(option: PubSubOption): AnyPubSub {
  const isSettings = 'eventEmitter' in option && !('subscribe' in option)
  return isSettings ? new MemoryPubSub(option.eventEmitter as EventEmitter) : (option as AnyPubSub)
}

/** Streams that have the events of these topics between them. */
export function openTopics(pubSub: AnyPubSub, topics: string[], id: unknown): AsyncIterator<unknown>[] {
  if (!takesListeners(pubSub)) return topics.map((topic) => pubSub.subscribe(topic, id)[Symbol.asyncIterator]())
  return ['asyncIterableIterator' in pubSub ? pubSub.asyncIterableIterator(topics) : pubSub.asyncIterator(topics)]
}
