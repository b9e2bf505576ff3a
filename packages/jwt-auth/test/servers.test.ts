import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { api, appSecret, bearer, now, outcome, sign } from './_setup.js'

const origin = 'https://app.example.com'
const ann = sign({ sub: 'ann' })

async function start(name, options = {}) {
  const { schema, events } = api({ appSecret, ...options })
  const server = await serve(name, schema)
  onTestFinished(server.close)
  const listeners = (count) => vi.waitFor(() => expect(events.listenerCount('event')).toBe(count), { timeout: 30_000 })

  /** Subscribes, and waits until the source is open. `results` settles when the server completes the stream. */
  const listen = async (call) => {
    const log = []
    const read = async () => {
      for await (const result of server.subscribe('subscription { secrets }', call)) log.push(outcome(result))
      return log
    }
    const results = read()
    await listeners(1)
    return { log, results }
  }
  const first = async (call) => {
    for await (const result of server.subscribe('subscription { secrets }', call)) return outcome(result)
  }
  return { server, events, listeners, listen, first }
}

describe.each(SERVERS)('%s', (name) => {
  test('it tells the reasons apart, and public fields work', async () => {
    const { server } = await start(name)
    const cases = { missing: {}, invalid: bearer('junk'), expired: bearer(sign({ exp: 1 })), ann: bearer(ann) }
    for (const [expected, headers] of Object.entries(cases)) {
      const result = await server.run('{ me token }', { headers })
      expect(outcome(result)).toBe(expected)
      expect(result.data.token).toEqual(expected === 'ann' ? { sub: 'ann' } : null)
    }
  })

  test('it reads a cookie with no middleware', async () => {
    const { server } = await start(name, { useCookie: true, webSocketOrigins: [origin] })
    expect(outcome(await server.run('{ me }', { headers: { origin, cookie: `a=1; token=${ann}` } }))).toBe('ann')
  })

  test('concurrent callers stay apart, and each is verified once', async () => {
    const isRevoked = vi.fn(({ sub }) => new Promise((resolve) => setTimeout(resolve, 20 - sub, false)))
    const { server } = await start(name, { isRevoked })
    const subs = Array.from({ length: 10 }, (_, i) => `${i}`)
    const results = subs.map((sub) => server.run('{ a: me b: me }', { headers: bearer(sign({ sub })) }))
    expect(await Promise.all(results)).toEqual(subs.map((sub) => ({ data: { a: sub, b: sub } })))
    expect(isRevoked).toHaveBeenCalledTimes(10)
  })
})

describe.each(STREAMING_SERVERS)('a subscription on %s', (name) => {
  const carrying = (token) => (name === 'yoga' ? { headers: bearer(token) } : { connectionParams: bearer(token) })

  test('is refused without a token', async () => {
    expect(await (await start(name)).first({})).toBe('missing')
  })

  test('ends at the first event after a revocation', async () => {
    const isRevoked = vi.fn(async () => false)
    const { events, listen, listeners } = await start(name, { isRevoked })
    const { log, results } = await listen(carrying(ann))
    events.emit('event', 'a')
    events.emit('event', 'b')
    await vi.waitFor(() => expect(log).toHaveLength(2), { timeout: 30_000 })
    expect(isRevoked).toHaveBeenCalledTimes(3)
    isRevoked.mockResolvedValue(true)
    events.emit('event', 'c')
    expect(await results).toEqual(['a for ann', 'b for ann', 'revoked'])
    await listeners(0)
  })

  test('ends at expiry, with no event', async () => {
    // The clock stands still until the stream is open, however slow the machine.
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const { first, listeners, events } = await start(name)
    const exp = now() + 1
    events.once('newListener', () => setImmediate(() => vi.setSystemTime(exp * 1000)))
    expect(await first(carrying(sign({ exp })))).toBe('expired')
    expect(Date.now()).toBe(exp * 1000)
    await listeners(0)
  })

  test('releases its source when the client leaves', async () => {
    const { events, first, listeners } = await start(name)
    const result = first(carrying(ann))
    await listeners(1)
    events.emit('event', 'a')
    expect(await result).toBe('a for ann')
    await listeners(0)
  })
})

test.each(['graphql-ws', 'mercurius-jit'])('%s takes a cookie only from a listed origin', async (name) => {
  const { events, first, listeners } = await start(name, { useCookie: true, webSocketOrigins: [origin] })
  const cookie = `token=${ann}`
  const elsewhere = { cookie, origin: 'https://other.example.com' }
  expect(await first({ headers: elsewhere })).toBe('missing')
  // Mercurius copies these into the headers.
  expect(await first({ headers: elsewhere, connectionParams: { origin, Origin: origin, upgrade: '' } })).toBe('missing')
  const result = first({ headers: { cookie, origin } })
  await listeners(1)
  events.emit('event', 'a')
  expect(await result).toBe('a for ann')
})
