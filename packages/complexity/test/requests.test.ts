import { testSchema } from '@nexuskit/core/testing'
import { serve } from '@nexuskit/test-kit/servers'
import { getIntrospectionQuery, graphql } from 'graphql'
import { createYoga } from 'graphql-yoga'
import { inputObjectType, nonNull, queryField } from 'nexus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { apolloComplexity } from '../src/apollo.js'
import { useComplexity, withRequestLimits } from '../src/envelop.js'
import { complexityPlugin, measure } from '../src/index.js'
import { build, refusalOf, repeat } from './_schema.js'

const seen = new Set()
const schema = testSchema(
  [
    inputObjectType({ name: 'Where', definition: (t) => t.field('not', { type: 'Where' }) }),
    queryField('find', { type: 'Int', args: { where: 'Where' }, resolve: () => 1 }),
    queryField('self', { type: 'Query' }),
    queryField('isNew', { type: 'Boolean', resolve: (...call) => seen.size < seen.add(call[3].operation).size }),
  ],
  [complexityPlugin()],
)
const FIND = 'query ($w: Where) { find(where: $w) }'
const nest = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth)
const bodyOf = (query) => JSON.stringify({ query })
const withVariable = (depth) => `{"query":"${FIND}","variables":{"w":${nest('{"not":', 'null', '}', depth)}}}`
const headers = { 'content-type': 'application/json', accept: 'application/graphql-response+json' }

async function post(target, body) {
  const response = await (target.fetch ?? fetch)(target.url ?? '/graphql', { method: 'POST', headers, body })
  return { status: response.status, ...(await response.json()) }
}

describe.each(['yoga', 'apollo'])('on %s', (name) => {
  test.each([300, 3000, 12_000])('what nests %i deep is refused with a code', async (depth) => {
    const server = await serve(name, schema, { yogaPlugins: [useComplexity()], apolloPlugins: [apolloComplexity()] })
    onTestFinished(server.close)
    const chain = (end) => `{...F0} ${repeat(depth / 5 + 240, (i) => `fragment F${i} on Query{...F${i + 1}${end}}`)}`
    for (const body of [
      bodyOf(nest('{self', '{find}', '}', depth)),
      bodyOf(`{ find(where: ${nest('{not:', 'null', '}', depth)}) }`),
      bodyOf(`query ($a: ${nest('[', 'Int', ']', depth)}) { find }`),
      bodyOf(chain('')),
      bodyOf(chain('...F0')),
      withVariable(depth),
    ]) {
      const result = await post({ url: server.url }, body)
      expect([result.status, refusalOf(result)]).toMatchObject([400, { code: 'QUERY_TOO_COMPLEX', limit: 'nesting' }])
    }
    expect((await post({ url: server.url }, withVariable(256))).data).toEqual({ find: 1 })
    expect((await post({ url: server.url }, bodyOf(`{ ${repeat(300, () => '... { find }')} }`))).data).toEqual({
      find: 1,
    })
  })
})

test('with no adapter, and in `measure`, a deep value is refused before a resolver gets it', async () => {
  const { variables } = JSON.parse(withVariable(300))
  const literal = `{ find(where: ${nest('{not:', 'null', '}', 300)}) }`
  for (const source of [FIND, literal]) {
    const result = await graphql({ schema, source, variableValues: variables, contextValue: {} })
    expect(refusalOf(result)).toMatchObject({ limit: 'nesting' })
    expect(() => measure(schema, source, source === FIND ? { variables } : {})).toThrow(/nests more than 256/)
  }
})

test.each([{}, { maxAliases: async () => 50 }])(
  'a flood of aliases runs nothing, and gets few errors',
  async (options) => {
    const source = `{ ${repeat(1000, (i) => `a${i}: human { id }`)} }`
    const { schema, calls } = build(options)
    const { errors } = await graphql({ schema, source, contextValue: {} })
    expect([errors.length, calls]).toEqual([100, []])
    expect(errors[0]).toMatchObject({ path: ['a0'], extensions: { limit: 'aliases', actual: 1000 } })
  },
)

test('in a flood of non-null fields, an async refusal is located a bounded number of times', async () => {
  const types = [queryField('one', { type: nonNull('Int'), resolve: () => 1 })]
  const late = testSchema(types, [complexityPlugin({ maxAliases: async () => 50 })])
  const field = late.getQueryType().getFields().one
  const { resolve } = field
  const unlocated = []
  field.resolve = (...call) =>
    resolve(...call).catch((error) => {
      if (!error.path) unlocated.push(error)
      throw error
    })
  const result = await graphql({ schema: late, source: `{ ${repeat(1000, (i) => `a${i}: one`)} }`, contextValue: {} })
  expect([result.data, refusalOf(result).limit, unlocated.length]).toEqual([null, 'aliases', 100])
})

describe('withRequestLimits', () => {
  const yogaWith = (limits, options) =>
    createYoga(withRequestLimits({ schema, plugins: [useComplexity()], ...options }, limits))

  test('its defaults pass introspection, and refuse a large body, many tokens and deep variables', async () => {
    const yoga = yogaWith()
    expect((await post(yoga, bodyOf(getIntrospectionQuery()))).extensions.cost).toBeDefined()
    expect((await post(yoga, bodyOf(`{ find } #${'.'.repeat(1e6)}`))).status).toBe(413)
    for (const query of [
      `{ ${repeat(10_000, (i) => `a${i}: find`)} }`,
      `{ find } ${'#\n'.repeat(20_000)}`,
      `${'\n'.repeat(20_000)}{ find }`,
    ]) {
      const result = await post(yoga, bodyOf(query))
      expect([result.status, refusalOf(result)]).toEqual([
        400,
        { code: 'QUERY_TOO_COMPLEX', limit: 'tokens', max: 15_000 },
      ])
    }
    const deep = await post(yogaWith({}, { plugins: [] }), withVariable(50_000))
    expect([deep.status, refusalOf(deep).limit]).toEqual([400, 'nesting'])
  })

  test('tokens are counted exactly, and a syntax error stays one', async () => {
    const yoga = yogaWith({ maxTokens: 4 })
    expect((await post(yoga, bodyOf('{ find, find }'))).data).toEqual({ find: 1 })
    expect(refusalOf(await post(yoga, bodyOf('{ find find } # one more'))).limit).toBe('tokens')
    expect(refusalOf(await post(yoga, bodyOf('{ find ? }'))).code).toBe('GRAPHQL_PARSE_FAILED')
  })

  test('the cache is bounded by the size of what it holds', async () => {
    const yoga = yogaWith({ maxCacheBytes: 100_000 })
    const answers = []
    for (const name of 'aaba')
      answers.push((await post(yoga, bodyOf(`{ isNew } ${`#${name}\n`.repeat(150)}`))).data.isNew)
    expect(answers).toEqual([true, false, true, true])
  })

  test('an invalid document is not kept', async () => {
    const documents = new Set()
    const yoga = yogaWith({}, { plugins: [{ onValidate: ({ params }) => void documents.add(params.documentAST) }] })
    for (let i = 0; i < 2; i++) await post(yoga, bodyOf('{ nothing }'))
    expect(documents.size).toBe(2)
  })

  test("Yoga's own options come first, and a wrong limit throws", async () => {
    expect((await post(yogaWith({}, { maxRequestBodySize: 10 }), bodyOf('{ find }'))).status).toBe(413)
    expect(() => yogaWith({ maxTokens: 0 })).toThrow('`maxTokens` is 0')
  })
})

test('Apollo Server 3 is told at its start that the adapter needs 4', async () => {
  await expect(apolloComplexity().serverWillStart({ schema, schemaHash: 'abc' })).rejects.toThrow(
    /needs Apollo Server 4/,
  )
})
