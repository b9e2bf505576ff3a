import { checkOptions, definePlugin, type OptionCheck, type Plugin } from '@nexuskit/core'
import { isLimiter } from './budget.js'
import { storeCost, storeInterfaceCosts } from './field-costs.js'
import { attachGate, createGate } from './gate.js'
import { isLimit } from './limits.js'
import type { ComplexityOptions } from './options.js'

const LIMIT: OptionCheck = [{ expected: 'a number from 0', test: isLimit }, 'function']
const LIMITER: OptionCheck = [{ expected: 'a limiter of rate-limiter-flexible', test: isLimiter }, 'function']
const TIMEOUT: OptionCheck = {
  expected: 'a number of milliseconds, from 1 to 2147483647',
  test: (ms) => typeof ms === 'number' && ms >= 1 && ms < 2 ** 31,
}

/** Refuses an operation that is too dear, too deep or has too many aliases, before any of its resolvers runs. */
export function complexityPlugin(options: ComplexityOptions = {}): Plugin {
  checkOptions('complexityPlugin', options, {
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
    const checks = { limiter: LIMITER, key: 'function', timeout: TIMEOUT } as const
    checkOptions('complexityPlugin: budget', options.budget, checks, ['limiter', 'key'])
  }

  return definePlugin({
    name: 'complexity',
    phase: 'limit',
    options: {
      complexity: {
        description: "The field's own cost, or a function that gives its cost with that of its selection.",
        field: "import('@nexuskit/complexity').FieldComplexity<TypeName, FieldName>",
      },
    },
    setup(builder) {
      const gate = createGate(options)
      return {
        onSchema(schema) {
          attachGate(schema, gate)
          storeInterfaceCosts(schema, builder)
        },
        wrapField(field) {
          if (field.stage === 'resolve') storeCost(field, builder)
          return undefined
        },
        onOperation({ kind, info, context }) {
          // A subscription was admitted when it opened.
          if (kind === 'event' || gate.usePass(context, info.operation)) return
          return gate.admit(info, context)
        },
      }
    },
  })
}
