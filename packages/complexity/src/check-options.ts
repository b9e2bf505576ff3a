import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { isLimiter } from './budget.js'
import { isLimit } from './limits.js'
import type { ComplexityOptions } from './options.js'

const LIMIT: OptionCheck = [{ expected: 'a number from 0', test: isLimit }, 'function']
const LIMITER: OptionCheck = [{ expected: 'a limiter of rate-limiter-flexible', test: isLimiter }, 'function']
const ANONYMOUS: OptionCheck = {
  expected: "'address' or 'shared'",
  test: (value) => value === 'address' || value === 'shared',
}
const TIMEOUT: OptionCheck = {
  expected: 'a number of milliseconds, from 1 to 2147483647',
  test: (ms) => typeof ms === 'number' && ms >= 1 && ms < 2 ** 31,
}

export function checkComplexityOptions(owner: string, options: ComplexityOptions): void {
  checkOptions(owner, options, {
    maxComplexity: LIMIT,
    maxDepth: LIMIT,
    maxAliases: LIMIT,
    maxIntrospection: LIMIT,
    defaultComplexity: 'nonNegativeNumber',
    defaultListSize: 'positiveInteger',
    budget: 'object',
    onMeasure: 'function',
  })
  if (options.budget) {
    const checks = { limiter: LIMITER, key: 'function', anonymous: ANONYMOUS, timeout: TIMEOUT } as const
    checkOptions(`${owner}: budget`, options.budget, checks, ['limiter', 'key'])
  }
}
