import { run, subscribe } from '@nexuskit/core/testing'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { expect, onTestFinished, test, vi } from 'vitest'
import { build, refusalOf } from './_schema.js'

const COSTS_4 = '{ a: human { id } b: human { id } }'
const as = (user) => ({ context: { user } })

function withBudget(limits = {}, options = {}) {
  const limiter = new RateLimiterMemory({ points: 10, duration: 60, ...limits })
  const spent = async (key) => (await limiter.get(key))?.consumedPoints ?? 0
  return { ...build({ budget: { limiter, key: (ctx) => ctx.user }, ...options }), spent }
}

test("each operation spends its cost once, from its caller's allowance, which renews", async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { schema, calls, spent } = withBudget()
  await run(schema, COSTS_4, as('ada'))
  await run(schema, COSTS_4, as('ada'))
  expect(await spent('ada')).toBe(8)
  vi.advanceTimersByTime(20_500)
  expect(refusalOf(await run(schema, COSTS_4, as('ada')))).toEqual({ code: 'RATE_LIMITED', retryAfter: 40 })
  expect(calls).toHaveLength(4)
  expect((await run(schema, COSTS_4, as('bob'))).errors).toBeUndefined()
  vi.advanceTimersByTime(40_000)
  expect((await run(schema, COSTS_4, as('ada'))).errors).toBeUndefined()
})

test('concurrent operations cannot overspend', async () => {
  const { schema } = withBudget({ points: 40 })
  const results = await Promise.all(Array.from({ length: 50 }, () => run(schema, COSTS_4, as('ada'))))
  expect(results.filter(({ errors }) => !errors)).toHaveLength(10)
})

test('an operation over a limit spends nothing, and a subscription spends when it opens', async () => {
  const { schema, spent } = withBudget({}, { maxComplexity: 3 })
  expect(refusalOf(await run(schema, COSTS_4, as('ada'))).code).toBe('QUERY_TOO_COMPLEX')
  expect(await subscribe(schema, 'subscription { changed { id } }', as('ada'))).toHaveLength(3)
  expect(await spent('ada')).toBe(2)
})

test('callers with no key share one allowance', async () => {
  const { schema } = withBudget({ points: 4 })
  expect((await run(schema, COSTS_4, as(undefined))).errors).toBeUndefined()
  expect(refusalOf(await run(schema, COSTS_4, as(null))).code).toBe('RATE_LIMITED')
  expect((await run(schema, COSTS_4, as(0))).errors).toBeUndefined()
})

test('a fraction is rounded up', async () => {
  const { schema, spent } = withBudget({}, { defaultComplexity: 0.1 })
  await run(schema, COSTS_4, as('ada'))
  expect(await spent('ada')).toBe(1)
})

test('an allowance that never renews has no retryAfter', async () => {
  expect(refusalOf(await run(withBudget({ points: 1, duration: 0 }).schema, COSTS_4))).toEqual({ code: 'RATE_LIMITED' })
})

test('a function picks the limiter', async () => {
  const plans = {
    free: new RateLimiterMemory({ points: 1, duration: 60 }),
    paid: new RateLimiterMemory({ points: 99, duration: 60 }),
  }
  const { schema } = build({ budget: { limiter: async (ctx) => plans[ctx.user], key: async () => 'ada' } })
  expect(refusalOf(await run(schema, COSTS_4, as('free'))).code).toBe('RATE_LIMITED')
  expect((await run(schema, COSTS_4, as('paid'))).errors).toBeUndefined()
  expect((await run(schema, COSTS_4, as('gold'))).errors[0].message).toMatch(/`budget.limiter` must return a limiter/)
})

test('a key that is an object refuses, since all objects would be one key', async () => {
  const { schema, calls } = withBudget()
  expect((await run(schema, COSTS_4, as({ id: 1 }))).errors[0].message).toMatch(/`budget.key` must return a string/)
  expect(calls).toEqual([])
})
