import { run } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { complexityPlugin } from '../src/index.js'
import { build, refusalOf } from './_schema.js'

const QUERY = '{ human { id } }'

/** Each allowance lasts for one query. */
function budgeted(anonymous) {
  const limiter = new RateLimiterMemory({ points: 2, duration: 60 })
  const { schema } = build({ budget: { limiter, key: (ctx) => ctx.user, anonymous } })
  return { schema, limiter, passes: async (context) => !refusalOf(await run(schema, QUERY, { context })) }
}

const from = (remoteAddress, headers = {}) => ({ req: { headers, socket: { remoteAddress } } })
const warnings = () => vi.mocked(process.emitWarning).mock.calls.map(([message, { code }]) => `${code} ${message}`)

beforeEach(() => void vi.spyOn(process, 'emitWarning').mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

test.each([
  [undefined, [expect.stringMatching(/^NEXUSKIT_SHARED_BUDGET .*`budget.anonymous: 'address'`/)]],
  ['shared', []],
])('with `anonymous: %s`, callers with no key share one allowance', async (anonymous, expected) => {
  const { passes } = budgeted(anonymous)
  expect([await passes({ user: 'ada' }), warnings()]).toEqual([true, []])
  expect([await passes(from('192.0.2.1')), await passes(from('192.0.2.2'))]).toEqual([true, false])
  expect(warnings()).toEqual(expected)
})

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1', '192.0.2.2'],
  ['2001:db8::1', '2001:0DB8:0:0:1:2:3:4', '2001:db8:0:1::1'],
])("with 'address', %s shares its allowance with %s, and not with %s", async (first, same, other) => {
  const { passes } = budgeted('address')
  expect([await passes(from(first)), await passes(from(same)), await passes(from(other))]).toEqual([true, false, true])
  expect(await passes({ ...from(first), user: 'ada' })).toBe(true)
})

test.each([
  ['Express', (ip) => ({ req: { ...from('10.0.0.1').req, ip } })],
  ['Koa', (ip) => ({ ctx: { ip } })],
  ['Lambda', (sourceIp) => ({ event: { requestContext: { http: { sourceIp } } } })],
])('the address that %s gives is used', async (_, at) => {
  const { passes } = budgeted('address')
  const results = [await passes(at('192.0.2.1')), await passes(at('192.0.2.1')), await passes(at('192.0.2.2'))]
  expect(results).toEqual([true, false, true])
})

test.each(SERVERS)("on %s, the allowance is that of the client's address", async (name) => {
  const { schema, limiter } = budgeted('address')
  const server = await serve(name, schema)
  onTestFinished(() => server.close())
  await server.run(QUERY)
  expect((await limiter.get('address:127.0.0.1'))?.consumedPoints).toBe(2)
})

test('a forged header gives no new allowance, and a proxy or a missing address is warned of', async () => {
  const { passes } = budgeted('address')
  const claiming = (address) => passes(from('10.0.0.1', { 'x-forwarded-for': address }))
  expect([await claiming('192.0.2.1'), await claiming('192.0.2.2')]).toEqual([true, false])
  expect([await passes({}), await passes({})]).toEqual([true, false])
  expect(warnings()).toEqual([expect.stringContaining('behind a proxy'), expect.stringContaining('found no address')])
})

test('another value is refused', () => {
  const budget = { limiter: new RateLimiterMemory({ points: 1, duration: 1 }), key: () => null, anonymous: 'ip' }
  expect(() => complexityPlugin({ budget })).toThrow("'address' or 'shared'")
})
