import { createYoga } from 'graphql-yoga'
import {
  BurstyRateLimiter,
  RateLimiterMemory,
  RateLimiterUnion,
  RLWrapperBlackAndWhite,
  RLWrapperTimeouts,
} from 'rate-limiter-flexible'
import { expect, test } from 'vitest'
import { useComplexity } from '../src/envelop.js'
import { build } from './_schema.js'

const memory = (keyPrefix, points, duration = 60) => new RateLimiterMemory({ keyPrefix, points, duration })
const broken = () => Object.assign(memory('broken', 1), { consume: () => Promise.reject(new Error('Down')) })
const refused = (retryAfter) => ({ code: 'RATE_LIMITED', retryAfter })
const FAILED = { code: 'INTERNAL_SERVER_ERROR' }

// Each operation costs 2. An answer is what remains, or the error.
test.each([
  ['a union', () => new RateLimiterUnion(memory('m', 3), memory('h', 100, 3600)), [1, refused(60)]],
  ['a union of two that run out', () => new RateLimiterUnion(memory('m', 3), memory('h', 2, 3600)), [0, refused(3600)]],
  ['a union with a broken member', () => new RateLimiterUnion(memory('m', 3), broken()), [FAILED, refused(60)]],
  ['a bursty one', () => new BurstyRateLimiter(memory('m', 2), memory('b', 2)), [0, 0, refused(60)]],
  ['a black list', () => new RLWrapperBlackAndWhite({ limiter: memory('m', 9), blackList: ['k'] }), [refused()]],
  ['one with timeouts', () => new RLWrapperTimeouts({ limiter: memory('m', 3), timeoutMs: 5000 }), [1, refused(60)]],
  ['one that never renews', () => memory('m', 2, 0), [0, refused()]],
])('a budget may be %s', async (_, limiter, expected) => {
  const { schema } = build({ budget: { limiter: limiter(), key: () => 'k' } })
  const yoga = createYoga({ schema, logging: false, plugins: [useComplexity()] })
  for (const answer of expected) {
    const { errors, extensions } = await (await yoga.fetch('/graphql?query={human{id}}')).json()
    const told = errors?.[0].extensions
    // A second may pass between two operations.
    if (told?.retryAfter) told.retryAfter = Math.ceil(told.retryAfter / 60) * 60
    expect(told ?? extensions.cost.remaining).toEqual(answer)
  }
})
