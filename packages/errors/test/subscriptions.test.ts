import { subscribe } from '@nexuskit/core/testing'
import { STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { subscribe as open, parse } from 'graphql'
import { objectType, subscriptionField } from 'nexus'
import { expect, test } from 'vitest'
import { as, auth, Busy, build, codes, NotFound, raise } from './_fixture.js'

const TICKS = 'subscription { tick { ... on SubscriptionTickSuccess { data } ... on Error { message } } }'
const ticks = (config, plugins) =>
  build(subscriptionField('tick', { type: 'Int', errors: [NotFound], resolve: (n) => n, ...config }), plugins)
const event = (tick) => ({ data: { tick } })
const MISSING = event({ message: 'No 7' })

async function* emit(...values) {
  for (const value of values) {
    if (value instanceof Error) throw value
    yield value
  }
}

test("an event's error is data, and the stream goes on", async () => {
  const schema = ticks({ subscribe: () => emit(1, 2, 3), resolve: (n) => (n === 2 ? raise(new NotFound())() : n) })
  expect(await subscribe(schema, TICKS)).toEqual([event({ data: 1 }), MISSING, event({ data: 3 })])
})

test.each([raise(new NotFound()), async () => new NotFound()])(
  'an error in opening the stream is its one event',
  async (open) => {
    expect(await subscribe(ticks({ subscribe: open, resolve: raise(new Error('It ran')) }), TICKS)).toEqual([MISSING])
  },
)

test('any other error stays an error', async () => {
  expect(await subscribe(ticks({ subscribe: raise(new Busy('no')) }), TICKS)).toMatchObject([
    { errors: [{ message: 'no' }] },
  ])
  await expect(subscribe(ticks({ subscribe: () => emit(1, new Busy('no')) }), TICKS)).rejects.toThrow('no')
})

test('the stream of an admin-only type does not open for others', async () => {
  let opened = 0
  const type = objectType({ name: 'Secret', auth: { roles: ['admin'] }, definition: (t) => t.string('code') })
  const schema = ticks({ type, subscribe: () => ++opened && emit({}) }, [auth()])
  expect([(await subscribe(schema, 'subscription { tick { __typename } }', as('user'))).map(codes), opened]).toEqual([
    [['FORBIDDEN']],
    0,
  ])
})

test('a caller who lost the right gets no last error', async () => {
  const caller = as('user')
  async function* revoke() {
    yield 1
    caller.context.roles = []
    throw new NotFound()
  }
  const results = await subscribe(ticks({ auth: { roles: ['user'] }, subscribe: revoke }, [auth()]), TICKS, caller)
  expect(results.map(codes)).toEqual([[], ['FORBIDDEN']])
})

test('leaving closes a source that is waiting', async () => {
  let isClosed = false
  let endWait = () => {}
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: () =>
      new Promise((resolve) => {
        endWait = () => resolve({ done: true })
      }),
    async return() {
      isClosed = true
      endWait()
      return { done: true }
    },
  }
  const stream = await open({ schema: ticks({ subscribe: () => source }), document: parse(TICKS), contextValue: {} })
  stream.next()
  await stream.return()
  expect(isClosed).toBe(true)
})

test.each(STREAMING_SERVERS)('on %s, an error of the stream is its last event', async (name) => {
  const server = await serve(name, ticks({ subscribe: () => emit(1, new NotFound(), 2) }))
  const results = []
  for await (const result of server.subscribe(TICKS)) results.push(result)
  expect(results).toEqual([event({ data: 1 }), MISSING])
  await server.close()
})
