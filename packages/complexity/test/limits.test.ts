import { contextPlugin } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { execute, getIntrospectionQuery, parse } from 'graphql'
import { queryField } from 'nexus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { complexityPlugin, measure } from '../src/index.js'
import { build, refusalOf, repeat } from './_schema.js'

const code = 'QUERY_TOO_COMPLEX'

test.each([
  ['maxComplexity', 'complexity', '{ human { id name age } }', 8],
  ['maxDepth', 'depth', '{ human { parent { id } } }', 3],
  ['maxAliases', 'aliases', '{ a: human { b: id } }', 2],
  ['maxIntrospection', 'introspection', '{ human { id } __schema { types { name } } }', 102],
])('%s passes at the limit, and refuses above it', async (option, limit, source, actual) => {
  expect((await run(build({ [option]: actual }).schema, source)).errors).toBeUndefined()
  for (const max of [actual - 1, () => actual - 1, async () => actual - 1]) {
    const { schema, calls } = build({ [option]: max })
    expect(refusalOf(await run(schema, source))).toEqual({ code, limit, max: actual - 1, actual })
    expect(calls).toEqual([])
  }
})

test('the defaults pass an ordinary query, and refuse a greedy one', async () => {
  const { schema } = build()
  const limitOf = async (source) => refusalOf(await run(schema, source))?.limit
  expect(await limitOf('{ humans(first: 100) { id name friends(first: 10) { id name age } } }')).toBeUndefined()
  expect(await limitOf('{ humans(first: 100) { friends(first: 100) { id } } }')).toBe('complexity')
  expect(await limitOf(`{ human { ${'parent { '.repeat(14)} id ${'}'.repeat(14)} } }`)).toBe('depth')
  expect(await limitOf(`{ human { id } ${repeat(500, (i) => `a${i}: __typename`)} }`)).toBe('aliases')
})

test('no mutation of a refused document runs, in whatever order', async () => {
  const { schema, calls } = build({ maxComplexity: 10 })
  const result = await run(schema, 'mutation { a: rename { id } b: rename { friends { id } } c: rename { id } }')
  expect(result.data).toEqual({ a: null, b: null, c: null })
  expect(calls).toEqual([])
})

test('a limit sees what other plugins put on the context, and no verdict carries over', async () => {
  const { schema } = build({ maxComplexity: (ctx) => ctx.allowance }, [contextPlugin(() => ({ allowance: 50 }))])
  const document = parse('query ($n: Int) { humans(first: $n) { id } }')
  const contextValue = {}
  const codes = [1, 100, 1].map(
    (n) => refusalOf(execute({ schema, document, contextValue, variableValues: { n } }))?.code,
  )
  expect(codes).toEqual([undefined, code, undefined])
})

test('onMeasure is told once of each operation, refused ones too', async () => {
  const told = []
  const onMeasure = (measurement, ctx, operation) => told.push([operation.name.value, ctx.id, measurement])
  const { schema } = build({ maxComplexity: 5, onMeasure })
  await run(schema, 'query Two { a: human { id } b: human { id } }', { context: { id: 1 } })
  await run(schema, 'query Dear { humans { id } }', { context: { id: 2 } })
  expect(await subscribe(schema, 'subscription Events { changed { id } }', { context: { id: 3 } })).toHaveLength(3)
  expect(told).toEqual([
    ['Two', 1, { complexity: 4, depth: 2, aliases: 2 }],
    ['Dear', 2, { complexity: 11, depth: 2, aliases: 0 }],
    ['Events', 3, { complexity: 2, depth: 2, aliases: 0 }],
  ])
})

describe('a cost that cannot be counted', () => {
  const actual = Number.MAX_SAFE_INTEGER

  test.each([Number.NaN, -1, Number.POSITIVE_INFINITY, 1e300, undefined, null, '1', Promise.resolve(1)])(
    '%s refuses the operation, also with no limit',
    async (cost) => {
      const field = queryField('odd', { type: 'Int', complexity: () => cost, resolve: () => 1 })
      const result = await run(
        testSchema(field, [complexityPlugin({ maxComplexity: Number.POSITIVE_INFINITY })]),
        '{ odd }',
      )
      expect(refusalOf(result)).toEqual({ code, limit: 'complexity', max: actual - 1, actual })
      expect(result.errors[0].message).toContain('Query.odd')
    },
  )

  test.each([
    '{ humans(first: 100000) { id } human { score(weight: -100000) } }',
    '{ flat { score(weight: -1) } }',
    '{ humans(first: 0) { score } }',
    `{ humans(first: 0) { ${'friends(first: 2147483647) { '.repeat(12)} id ${'}'.repeat(12)} } }`,
  ])('is not hidden in %s', async (source) => {
    expect(refusalOf(await run(build().schema, source))).toMatchObject({ code, actual })
  })

  test('a negative size does not lower the total', async () => {
    const result = await run(build().schema, '{ a: humans(first: 20000) { id } b: humans(first: -20000) { id } }')
    expect(refusalOf(result).actual).toBe(40_002)
  })
})

describe('introspection', () => {
  const everything = {
    descriptions: true,
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  }
  const withField = (source) => source.replace('__schema', 'human { id } __schema')

  test("GraphiQL's passes under tight limits", async () => {
    const { schema } = build({ maxComplexity: 3, maxDepth: 2, maxAliases: 0 })
    expect((await run(schema, withField(getIntrospectionQuery(everything)))).errors).toBeUndefined()
    expect(measure(schema, getIntrospectionQuery())).toEqual({ complexity: 1, depth: 1, aliases: 0 })
  })

  test.each([
    'query IntrospectionQuery { humans(first: 100000) { id } }',
    '{ __schema: humans(first: 100000) { id } }',
    '{ __schema { queryType { name } } humans(first: 100000) { id } }',
  ])('is no cover in %s', async (source) => {
    expect(refusalOf(await run(build().schema, source))).toMatchObject({ code, limit: 'complexity' })
  })

  test('has a bound of its own', async () => {
    const { schema } = build()
    const document = parse(
      '{ human { id } __schema { types { fields { type { fields { type { fields { name } } } } } } } }',
    )
    expect(refusalOf(execute({ schema, document }))).toMatchObject({ code, limit: 'introspection' })
    const fiveTimes = `{ human { id } ${repeat(5, (i) => `a${i}: __schema { types { ...FullType } }`)} }`
    const fragments = getIntrospectionQuery().slice(getIntrospectionQuery().indexOf('fragment'))
    expect(refusalOf(await run(schema, fiveTimes + fragments))).toMatchObject({ code, limit: 'introspection' })
  })

  test('below the root it repeats with its list, and is charged for', () => {
    const source = '{ humans(first: 100) { query { __schema { types { name } } } } }'
    expect(measure(build().schema, source).complexity).toBe(1 + 100 * (1 + 1 + 102))
  })
})

test.each(SERVERS)('the plugin alone refuses on %s', async (name) => {
  const { schema, calls } = build({ maxComplexity: 50 })
  const server = await serve(name, schema)
  onTestFinished(server.close)
  const source =
    'query ($n: Int = 100, $no: Boolean = false) { humans(first: $n) { ...F } } fragment F on Human { id name @include(if: $no) }'
  for (let i = 0; i < 3; i++) {
    expect(refusalOf(await server.run(source))).toMatchObject({ code, limit: 'complexity', max: 50, actual: 101 })
    expect((await server.run(source, { variables: { n: 49 } })).errors).toBeUndefined()
  }
  expect(calls).toHaveLength(3)
})

test.each(STREAMING_SERVERS)('a subscription is refused before it opens on %s', async (name) => {
  const { schema, calls } = build({ maxDepth: 2 })
  const server = await serve(name, schema)
  onTestFinished(server.close)
  const stream = server.subscribe('subscription { changed { parent { id } } }')
  expect(JSON.stringify((await stream.next()).value)).toContain('depth is 3')
  await stream.return()
  expect(calls).toEqual([])
})

test('an alias may have 1,000 characters', async () => {
  const ask = async (length) => refusalOf(await run(build().schema, `{ humans { ${'a'.repeat(length)}: id } }`))
  expect(await ask(1000)).toBeUndefined()
  expect(await ask(1001)).toEqual({ code, limit: 'aliasLength', max: 1000, actual: 1001 })
})
