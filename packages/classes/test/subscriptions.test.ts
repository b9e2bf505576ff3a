import { EventEmitter, on } from 'node:events'
import { createPubSub } from '@graphql-yoga/subscription'
import { Arg, Authorized, buildSchemaSync, Int, Query, Root, Subscription } from '@nexuskit/classes'
import { parse, subscribe } from 'graphql'
import { expect, test } from 'vitest'
import './_support.js'

class Feed {
  @Query() ok(): boolean {
    return true
  }

  @Subscription(() => Int, { topics: ['a', 'b'], filter: async ({ payload, args }) => payload >= args.min })
  numbers(@Root() n: number, @Arg('min', () => Int) _min: number) {
    return n
  }

  @Subscription(() => String, {
    topics: ({ args }) => args.topic,
    topicId: ({ context }) => context.id,
    args: { topic: () => String },
  })
  mine(event: string, { topic }) {
    return `${topic} ${event}`
  }

  @Subscription(() => Int, { topics: 'a', filter: () => Promise.reject(new Error('broken')) })
  broken() {
    return 0
  }

  @Authorized()
  @Subscription(() => Int, { subscribe: ({ context }) => context.open() })
  guarded() {
    return 0
  }
}

function open(pubSub, source, contextValue = {}) {
  const schema = buildSchemaSync({ resolvers: [Feed], pubSub, authChecker: () => false })
  return subscribe({ schema, document: parse(`subscription { ${source} }`), contextValue })
}

function emitterPubSub() {
  const emitter = new EventEmitter()
  return { emitter, publish() {}, subscribe: (topic) => on(emitter, topic) }
}

test('merges topics and filters events, losing none', async () => {
  const pubSub = createPubSub()
  const stream = await open(pubSub, 'numbers(min: 2)')
  const results = Promise.all([stream.next(), stream.next(), stream.next()])
  for (const [topic, n] of [
    ['a', 1],
    ['a', 2],
    ['c', 9],
    ['b', 3],
    ['a', 4],
  ])
    pubSub.publish(topic, n)
  expect((await results).map(({ value }) => value.data.numbers).sort()).toEqual([2, 3, 4])
  await stream.return()
})

test('takes its topic and id from the call', async () => {
  const pubSub = createPubSub()
  const stream = await open(pubSub, 'mine(topic: "mail")', { id: 7 })
  const first = stream.next()
  pubSub.publish('mail', 8, 'theirs')
  pubSub.publish('mail', 7, 'ours')
  expect((await first).value.data).toEqual({ mine: 'mail ours' })
  await stream.return()
})

test('a client that leaves a quiet stream stops listening to every topic', async () => {
  const pubSub = emitterPubSub()
  const stream = await open(pubSub, 'numbers(min: 0)')
  const waiting = stream.next()
  expect(pubSub.emitter.eventNames()).toEqual(expect.arrayContaining(['a', 'b']))
  await stream.return()
  expect((await waiting).done).toBe(true)
  expect(pubSub.emitter.eventNames()).toEqual([])
})

test('a filter that fails ends the stream', async () => {
  const pubSub = emitterPubSub()
  const stream = await open(pubSub, 'broken')
  pubSub.emitter.emit('a', 1)
  await expect(stream.next()).rejects.toThrow('broken')
  expect(pubSub.emitter.eventNames()).toEqual([])
})

test('is guarded before it opens', async () => {
  const { errors } = await open(createPubSub(), 'guarded', { open: () => expect.unreachable() })
  expect(errors[0].extensions.code).toBe('UNAUTHENTICATED')
})
