// Opens a subscription's stream of events.
import type { Resolver } from '@nexuskit/core'
import { MissingPubSubError, MissingSubscriptionTopicsError, mistake } from '../errors.js'
import { declarerOf, type FieldSource, placeOf } from '../model/field.js'
import type { SubscriptionSource } from '../types/options.js'
import type { Untyped } from '../types/public.js'
import { type AnyPubSub, openTopics, takesListeners } from './pub-sub.js'

type Events = AsyncIterator<unknown>
type Arrival = { readonly from: Events; readonly result: IteratorResult<unknown> } | { readonly error: unknown }

const DONE = { done: true, value: undefined } as const

/**
 * The events of all streams that `passes` lets through. An async generator would not do: it cannot be closed while
 * it waits, so a client that left a quiet topic would stay subscribed.
 */
function merge(streams: readonly Events[], passes: (event: unknown) => unknown): AsyncIterableIterator<unknown> {
  const open = new Set(streams)
  const idle = [...streams]
  const arrivals: Arrival[] = []
  let wake = (): void => {}
  let turn: Promise<unknown> = Promise.resolve()

  function arrive(arrival: Arrival): void {
    arrivals.push(arrival)
    wake()
  }

  function pull(): void {
    for (const from of idle.splice(0).filter((stream) => open.has(stream))) {
      from.next().then(
        (result) => arrive({ from, result }),
        (error) => arrive({ error }),
      )
    }
  }

  async function close(): Promise<IteratorResult<unknown>> {
    const closing = [...open]
    open.clear()
    wake()
    await Promise.all(closing.map((stream) => stream.return?.()))
    return DONE
  }

  async function take(): Promise<IteratorResult<unknown>> {
    while (open.size > 0) {
      pull()
      const arrival = arrivals.shift()
      if (!arrival) await new Promise<void>((resolve) => (wake = resolve))
      else if ('error' in arrival) throw arrival.error
      else if (arrival.result.done) open.delete(arrival.from)
      else {
        idle.push(arrival.from)
        if (await passes(arrival.result.value)) return arrival.result
      }
    }
    return DONE
  }

  async function fail(error: unknown): Promise<never> {
    await close()
    throw error
  }

  return {
    next() {
      // A lazy stream listens only from its first `next`, so that must not wait for a turn.
      pull()
      const result = turn.then(take).catch(fail)
      turn = result.catch(() => {})
      return result
    },
    return: close,
    throw: fail,
    [Symbol.asyncIterator]() {
      return this
    },
  }
}

export function subscriberOf(field: FieldSource, pubSub: AnyPubSub | undefined): Resolver {
  const { key, options } = field.declaration
  const { subscribe, topics, topicId, filter } = options as SubscriptionSource
  const where = placeOf(field)
  if (subscribe) {
    if (topics || topicId || filter) {
      throw mistake(
        where,
        '`topics`, `topicId` and `filter` have no effect beside `subscribe`. Filter in that function.',
      )
    }
    // TypeGraphQL 1 calls it as a resolver, and that is the form that `withFilter` makes.
    const isResolver = subscribe.length > 1
    return (source, args, context, info) =>
      subscribe(isResolver ? (source as Untyped) : { source, args, context, info }, args, context, info)
  }

  function listOf(given: string | readonly string[] | undefined): string[] {
    const list = [given ?? []].flat()
    if (list.length === 0) throw new MissingSubscriptionTopicsError(declarerOf(field), key)
    return list
  }
  if (typeof topics !== 'function') listOf(topics)
  if (!pubSub) throw new MissingPubSubError(where)
  if (!takesListeners(pubSub) && typeof pubSub.subscribe !== 'function') {
    throw mistake(where, "the schema's `pubSub` has no `subscribe` and no `asyncIterator`. Give it a pub/sub itself.")
  }
  if (topicId && takesListeners(pubSub)) {
    throw mistake(where, 'a `pubSub` of graphql-subscriptions takes no `topicId`. Put the id in the name of the topic.')
  }

  return async (source, args, context, info) => {
    const data = { source, args, context, info }
    const names = listOf(typeof topics === 'function' ? await topics({ ...data, payload: source }) : topics)
    const id = await topicId?.(data)
    return merge(openTopics(pubSub, names, id), (payload) => !filter || filter({ payload, args, context, info }))
  }
}
