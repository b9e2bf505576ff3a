import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { run } from '@nexuskit/core/testing'
import { runOverHttp } from '@nexuskit/test-kit/servers'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { Redis } from 'ioredis'
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible'
import { describe, expect, onTestFinished, test } from 'vitest'
import { build, refusalOf } from './_schema.js'

const url = serviceUrl('redis')
const QUERY = '{ human { id } }'

/** A key prefix of this test's own, whose keys are removed after it. */
function ownPrefix(...keys) {
  const prefix = `nexuskit-test:${randomUUID()}`
  onTestFinished(async () => {
    const redis = new Redis(url)
    await redis.del(keys.map((key) => `${prefix}:${key}`))
    redis.disconnect()
  })
  return prefix
}

/** A way to Redis that the test can cut, or fall silent on, while Redis itself stays up. */
async function proxy() {
  const target = new URL(url)
  const sockets = new Set()
  let mode = 'up'
  const server = createServer((client) => {
    if (mode === 'down') return client.destroy()
    const upstream = connect(Number(target.port || 6379), target.hostname)
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from)
      from.on('data', (data) => mode === 'up' && to.write(data))
      from.on('error', () => {}).on('close', () => to.destroy())
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const set = (next) => {
    mode = next
    if (mode === 'down') for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    set('down')
    server.close()
  })
  return { url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href, set }
}

async function behindProxy({ client = {}, limits = {}, timeout = 30_000 }) {
  const link = await proxy()
  const redis = new Redis(link.url, { retryStrategy: () => 20, ...client }).on('error', () => {})
  onTestFinished(() => redis.disconnect())
  const until = (event) => new Promise((resolve) => redis.once(event, resolve))
  await until('ready')
  const limiter = new RateLimiterRedis({
    storeClient: redis,
    keyPrefix: ownPrefix('ada'),
    points: 100,
    duration: 60,
    ...limits,
  })
  return { ...build({ budget: { limiter, key: () => 'ada', timeout } }), link, until }
}

describe.skipIf(!url)('on Redis', () => {
  test('two server processes share one allowance', async () => {
    const prefix = ownPrefix('ada', 'bob')
    const urls = await Promise.all(
      [0, 1].map(async () => {
        const child = fork('test/_budget-server.mjs', [url, prefix], { execArgv: [] })
        onTestFinished(() => void child.kill())
        return (await once(child, 'message'))[0]
      }),
    )
    const ask = (i, user) => runOverHttp(urls[i % 2], '{ pid }', { headers: { 'x-user': user } })
    const [first, second] = [await ask(0, 'ada'), await ask(1, 'ada')]
    expect(first.data.pid).not.toBe(second.data.pid)
    expect([first, second].map(({ extensions }) => extensions.cost.remaining)).toEqual([90, 80])

    const results = await Promise.all(Array.from({ length: 30 }, (_, i) => ask(i, 'ada')))
    const refusals = results.map(refusalOf).filter(Boolean)
    expect(refusals).toHaveLength(22)
    for (const refusal of refusals) expect(refusal).toEqual({ code: 'RATE_LIMITED', retryAfter: expect.any(Number) })
    expect((await ask(0, 'bob')).errors).toBeUndefined()
  })

  test('while it is down, operations fail with no code of ours, and they work again when it is back', async () => {
    const { schema, calls, link, until } = await behindProxy({ client: { enableOfflineQueue: false } })
    link.set('down')
    await until('close')
    const { errors } = await run(schema, QUERY)
    expect(errors).toMatchObject([{ message: 'The budget could not be checked.' }])
    expect(errors[0].extensions).toBeUndefined()
    expect(calls).toEqual([])
    link.set('up')
    await until('ready')
    expect((await run(schema, QUERY)).errors).toBeUndefined()
  })

  test.each(['silent', 'down'])('when it is %s and the client keeps waiting, the time-out refuses', async (mode) => {
    const { schema, calls, link } = await behindProxy({ client: { maxRetriesPerRequest: null }, timeout: 50 })
    link.set(mode)
    expect((await run(schema, QUERY)).errors).toMatchObject([{ message: 'The budget could not be checked.' }])
    expect(calls).toEqual([])
  })

  test('with an insurance limiter, the process goes on with an allowance of its own', async () => {
    const limits = { insuranceLimiter: new RateLimiterMemory({ points: 2, duration: 60 }) }
    const { schema, link, until } = await behindProxy({ client: { enableOfflineQueue: false }, limits })
    link.set('down')
    await until('close')
    expect((await run(schema, QUERY)).errors).toBeUndefined()
    expect(refusalOf(await run(schema, QUERY)).code).toBe('RATE_LIMITED')
  })
})
