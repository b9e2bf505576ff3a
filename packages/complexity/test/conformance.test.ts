import { conformanceSuite } from '@nexuskit/core/testing'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { describe, test } from 'vitest'
import { complexityPlugin } from '../src/index.js'

describe('with limits', () => {
  conformanceSuite(test, {
    plugins: () => [complexityPlugin()],
    refusal: { options: { complexity: 10_001 }, code: 'QUERY_TOO_COMPLEX' },
  })
})

describe('with a budget', () => {
  const budget = () => ({ limiter: new RateLimiterMemory({ points: 1000, duration: 60 }), key: () => 'all' })
  conformanceSuite(test, {
    plugins: () => [complexityPlugin({ budget: budget() })],
    refusal: { options: { complexity: 1001 }, code: 'RATE_LIMITED' },
    async: true,
  })
})
