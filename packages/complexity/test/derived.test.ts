import { stitchSchemas } from '@graphql-tools/stitch'
import { mapSchema } from '@graphql-tools/utils'
import { useResponseCache } from '@graphql-yoga/plugin-response-cache'
import { contextPlugin, sealSchema } from '@nexuskit/core'
import { serve } from '@nexuskit/test-kit/servers'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { extendSchema, GraphQLSchema, graphql, parse } from 'graphql'
import { applyMiddleware } from 'graphql-middleware'
import { createYoga } from 'graphql-yoga'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { describe, expect, onTestFinished, test } from 'vitest'
import { apolloComplexity } from '../src/apollo.js'
import { useComplexity } from '../src/envelop.js'
import { build, refusalOf } from './_schema.js'

/** A schema with a budget, and a log of what is done once for each operation. */
function counted(options) {
  const log = []
  const limiter = new RateLimiterMemory({ points: 1000, duration: 60 })
  const built = build({ budget: { limiter, key: () => 'all' }, onMeasure: () => log.push('measure'), ...options }, [
    contextPlugin(() => ({ n: log.push('context') })),
  ])
  return { ...built, log, spent: async () => (await limiter.get('all'))?.consumedPoints }
}

async function start(name, schema, options) {
  const plugins = { yogaPlugins: [useComplexity(options)], apolloPlugins: [apolloComplexity(options)] }
  const server = await serve(name, schema, plugins)
  onTestFinished(server.close)
  return server
}

function withAddedRoot(schema) {
  const extended = extendSchema(schema, parse('extend type Query { added: Human }'))
  extended.getQueryType().getFields().added.resolve = () => ({ id: 1 })
  return extended
}

const TOOLS = {
  extendSchema: withAddedRoot,
  mapSchema: (schema) => mapSchema(schema),
  'a copy with no extensions': (schema) => new GraphQLSchema({ ...schema.toConfig(), extensions: undefined }),
  ...(!ON_GRAPHQL_17 && { applyMiddleware: (schema) => applyMiddleware(schema, (next, ...call) => next(...call)) }),
}

describe.each(['yoga', 'apollo'])('on %s', (name) => {
  describe.each(Object.keys(TOOLS))('after %s', (tool) => {
    test.each([false, true])('an operation is measured and paid for once (sealed: %s)', async (sealed) => {
      const { schema, log, spent } = counted({ maxComplexity: 50 })
      const derived = TOOLS[tool](schema)
      const server = await start(name, sealed ? sealSchema(derived, schema) : derived)
      const { errors, extensions } = await server.run('{ human { name } humans { id } }')
      expect([errors, extensions.cost.complexity, await spent()]).toEqual([undefined, 17, 17])
      expect(log).toEqual(['context', 'measure'])
      expect(refusalOf(await server.run('{ humans(first: 50) { id } }'))).toMatchObject({ actual: 51 })
    })
  })

  test('an added root field is measured', async () => {
    const server = await start(name, withAddedRoot(build({ maxComplexity: 50 }).schema))
    expect(refusalOf(await server.run('{ added { friends(first: 99) { id } } }'))).toMatchObject({ actual: 101 })
  })

  test("`limits` bound a gateway's whole operation, with the costs of the schemas behind it", async () => {
    const { schema, calls } = build({ maxComplexity: 50 })
    const gateway = stitchSchemas({ subschemas: [{ schema }] })
    const server = await start(name, gateway, { limits: { maxComplexity: 40 } })
    const source = '{ a: humans(first: 5) { name } b: humans(first: 5) { name } }'
    expect(refusalOf(await server.run(source))).toMatchObject({ limit: 'complexity', max: 40, actual: 52 })
    expect(calls).toEqual([])
    expect((await server.run('{ humans(first: 5) { name } }')).data).toEqual({ humans: [{ name: 'Ada' }] })
  })
})

test('in a sealed schema, an added root field is measured with no adapter', async () => {
  const schema = sealSchema(withAddedRoot(build({ maxComplexity: 50 }).schema))
  const result = await graphql({ schema, source: '{ added { friends(first: 99) { id } } }', contextValue: {} })
  expect(refusalOf(result)).toMatchObject({ actual: 101 })
})

test.each([
  ['before the adapter', (cache) => [cache, useComplexity()]],
  ['after the adapter', (cache) => [useComplexity(), cache]],
  ['with no adapter', (cache) => [cache]],
])('a response cache %s changes neither the measure nor the charge', async (_, pluginsWith) => {
  const { schema, log, spent } = counted({ maxAliases: 0 })
  const yoga = createYoga({ schema, plugins: pluginsWith(useResponseCache({ session: () => null })) })
  const { data, errors } = await (await yoga.fetch('/graphql?query={human{name}humans{age}}')).json()
  expect([errors, data.human]).toEqual([undefined, { name: 'Ada' }])
  expect(await spent()).toBe(17)
  expect(log).toEqual(['context', 'measure'])
})

test("a client gains nothing by naming an alias as a server's plugin does", async () => {
  const source = '{ human { __responseCacheId: id } }'
  for (const noLocation of [false, true]) {
    const yoga = createYoga({ schema: build({ maxAliases: 0 }).schema })
    const { execute, schema } = yoga.getEnveloped()
    const result = await execute({ schema, document: parse(source, { noLocation }), contextValue: {} })
    expect(refusalOf(result)).toMatchObject({ limit: 'aliases' })
  }
})
