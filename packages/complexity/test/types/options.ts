import { ApolloServer } from '@apollo/server'
import { complexityPlugin, measure } from '@nexuskit/complexity'
import { apolloComplexity } from '@nexuskit/complexity/apollo'
import { useComplexity } from '@nexuskit/complexity/envelop'
import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { createYoga, type Plugin } from 'graphql-yoga'
import { intArg, makeSchema, nonNull, queryField } from 'nexus'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { expectTypeOf } from './_expect.js'

const limiter = new RateLimiterMemory({ points: 10, duration: 1 })

// Callbacks read the context whose type is made from this very plugin.
const complexity = complexityPlugin({
  maxComplexity: (ctx) => ctx.user.allowance,
  maxDepth: async (ctx) => ctx.user.allowance,
  // @ts-expect-error: the context has no such thing
  maxAliases: (ctx) => ctx.plan,
  budget: { limiter: (ctx) => ctx.user.id && limiter, key: (ctx) => ctx.user.id },
  onMeasure: ({ depth }, ctx) => expectTypeOf([depth, ctx.user.allowance]).toBe<number[]>(true),
})
export const plugins = [contextPlugin(() => ({ user: { id: 'ada', allowance: 5 } })), complexity]
export interface Context extends ContextOf<typeof plugins> {}

const types = [
  queryField('fixed', { type: 'Int', complexity: 2 }),
  queryField('counted', {
    type: 'Int',
    args: { count: nonNull(intArg()) },
    complexity({ args, childComplexity, ctx }) {
      expectTypeOf(args).toBe<{ count: number }>(true)
      expectTypeOf(ctx.user.id).toBe<string>(true)
      return args.count * childComplexity
    },
  }),
]
const schema = makeSchema({ types, plugins })
expectTypeOf(measure(schema, '{ fixed }').complexity).toBe<number>(true)

export function neverCalled() {
  // @ts-expect-error: it must be a number
  queryField('fixed', { type: 'Int', complexity: '2' })
  // @ts-expect-error: measuring is sync
  queryField('fixed', { type: 'Int', complexity: async () => 2 })
  // @ts-expect-error: a budget needs a key
  complexityPlugin({ budget: { limiter } })

  const plugin: Plugin<Context> = useComplexity()
  createYoga({ schema, plugins: [useComplexity({ report: false })] })
  new ApolloServer<{ req: object }>({ schema, plugins: [apolloComplexity()] })
  return plugin
}
