import { subscribe as collect, testSchema } from '@nexuskit/core/testing'
import { parse, subscribe } from 'graphql'
import { subscriptionField } from 'nexus'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { jwtAuthPlugin } from '../src/index.js'
import { api, appSecret, bearer, now, outcome, sign } from './_setup.js'

beforeEach(() => void vi.useFakeTimers({ now: 1_800_000_000_000, toFake: ['Date', 'setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000)

/** Opens a subscription. `log` gets the outcome of each result, and then 'done'. */
async function open(options, claims, field = 'secrets') {
  const { schema, events } = api(options)
  const contextValue = { req: { headers: bearer(sign({ sub: 'ann', ...claims })) } }
  const stream = await subscribe({ schema, document: parse(`subscription { ${field} }`), contextValue })
  const log = []
  const read = async () => {
    for await (const result of stream) log.push(outcome(result))
    log.push('done')
  }
  const emit = async (text) => {
    events.emit('event', text)
    await new Promise(setImmediate)
  }
  const leftOver = () => events.listenerCount('event') + vi.getTimerCount()
  return { stream, events, log, read, emit, leftOver }
}

test('an anonymous subscription is refused before its stream opens', async () => {
  const { schema, events } = api({ appSecret })
  expect((await collect(schema, 'subscription { secrets }')).map(outcome)).toEqual(['missing'])
  expect(events.listenerCount('event')).toBe(0)
})

test.each([
  ['a protected one', {}, 'secrets', 100],
  ['a public one', {}, 'news', 100],
  ['with a tolerance', { clockTolerance: 30 }, 'secrets', 130],
  ['with claims that leave exp out', { claims: z.object({ sub: z.string() }) }, 'secrets', 100],
])('an idle subscription ends when its token expires: %s', async (_, options, field, lifetime) => {
  const { log, read, emit, leftOver } = await open({ appSecret, ...options }, { exp: now() + 100 }, field)
  read()
  await pass(lifetime - 1)
  await emit('a')
  expect(log).toEqual(['a for ann'])
  await pass(1)
  expect([log, leftOver()]).toEqual([['a for ann', 'expired', 'done'], 0])
})

test('a token that outlasts the longest timer is not cut short', async () => {
  const { log, read, emit } = await open({ appSecret }, { exp: now() + 365 * 86_400 })
  read()
  await pass(600)
  await emit('a')
  expect(log).toEqual(['a for ann'])
})

test('events that wait for a slow reader are not sent after expiry', async () => {
  const { log, read, emit } = await open({ appSecret }, { exp: now() + 10 })
  await emit('a')
  await pass(10)
  await read()
  expect(log).toEqual(['expired', 'done'])
})

test('each event is checked once, and none follows a revocation', async () => {
  const isRevoked = vi.fn(async () => false)
  const { log, read, emit, leftOver } = await open({ appSecret, isRevoked })
  read()
  await emit('a')
  await emit('b')
  expect(isRevoked).toHaveBeenCalledTimes(3)
  isRevoked.mockResolvedValue(true)
  await emit('c')
  expect([log, leftOver()]).toEqual([['a for ann', 'b for ann', 'revoked', 'done'], 0])
})

test('an idle subscription learns of a revocation within recheckInterval', async () => {
  const isRevoked = vi.fn(() => false)
  const { log, read, leftOver } = await open({ appSecret, isRevoked, recheckInterval: 5 })
  read()
  await pass(10)
  isRevoked.mockReturnValue(true)
  await pass(5)
  expect([log, leftOver()]).toEqual([['revoked', 'done'], 0])
})

test('an outage is borne while idle, and is a server error at an event', async () => {
  const isRevoked = vi.fn(async () => false)
  const { log, read, emit, leftOver } = await open({ appSecret, isRevoked })
  read()
  isRevoked.mockRejectedValue(new Error('down'))
  await pass(120)
  expect(log).toEqual([])
  await emit('a')
  expect([log, leftOver()]).toEqual([['server error: down', 'done'], 0])
})

test.each([
  ['fails', () => Promise.reject(new Error('down'))],
  ['hangs', () => new Promise(() => {})],
])('a subscription ends at expiry even if an earlier check %s', async (_, answer) => {
  const isRevoked = vi.fn(async () => false)
  const { log, read, leftOver } = await open({ appSecret, isRevoked }, { exp: now() + 100 })
  read()
  isRevoked.mockImplementation(answer)
  await pass(100)
  expect([log, leftOver()]).toEqual([['expired', 'done'], 0])
})

test('an event whose check outlasts the token is not sent', async () => {
  const isRevoked = vi.fn(async () => false)
  const { log, read, emit } = await open({ appSecret, isRevoked }, { exp: now() + 10 })
  read()
  isRevoked.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 20_000, false)))
  await emit('a')
  await pass(20)
  expect(log).toEqual(['expired', 'done'])
})

test('with `verify` it ends when that refuses, or at the exp that it gave', async () => {
  const verify = vi.fn(() => ({ sub: 'ann' }))
  const session = await open({ verify })
  session.read()
  await pass(60)
  verify.mockReturnValue(null)
  await pass(60)
  expect(session.log).toEqual(['missing', 'done'])

  verify.mockReturnValue({ sub: 'ann', exp: now() + 10 })
  const timed = await open({ verify })
  timed.read()
  await pass(10)
  expect(timed.log).toEqual(['expired', 'done'])
})

test('a public subscription with a bad token runs as an anonymous one', async () => {
  const { log, read, emit } = await open({ appSecret }, { exp: 1 }, 'news')
  read()
  await pass(120)
  await emit('a')
  expect(log).toEqual(['a for anyone'])
})

test('a client that leaves while waiting releases the source and the timer', async () => {
  const { stream, log, read, leftOver } = await open({ appSecret })
  const reading = read()
  await stream.return()
  await reading
  expect([log, leftOver()]).toEqual([['done'], 0])
})

test("the source's own failure is passed on", async () => {
  const { events, read, leftOver } = await open({ appSecret })
  const reading = read()
  events.emit('error', new Error('broken'))
  await expect(reading).rejects.toThrow('broken')
  expect(leftOver()).toBe(0)
})

test("a generator's events keep their order, and its end ends the stream", async () => {
  const count = subscriptionField('count', {
    type: 'Int',
    async *subscribe() {
      yield* [1, 2, 3]
    },
    resolve: (n) => n,
  })
  const schema = testSchema(count, [jwtAuthPlugin({ appSecret, isRevoked: async () => false })])
  const results = await collect(schema, 'subscription { count }', { headers: bearer(sign({})) })
  expect([results.map(outcome), vi.getTimerCount()]).toEqual([[1, 2, 3], 0])
})
