import { AuthenticationError, contextPlugin } from '@nexuskit/core'
import { testSchema } from '@nexuskit/core/testing'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { serve } from '@nexuskit/test-kit/servers'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { execute, getIntrospectionQuery, parse } from 'graphql'
import { createYoga } from 'graphql-yoga'
import { SignJWT } from 'jose'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { describe, expect, onTestFinished, test } from 'vitest'
import { apolloComplexity } from '../src/apollo.js'
import { useComplexity } from '../src/envelop.js'
import { build, refusalOf, repeat } from './_schema.js'

async function start(name, schema, options) {
  const server = await serve(name, schema, {
    yogaPlugins: [useComplexity(options)],
    apolloPlugins: [apolloComplexity(options)],
  })
  onTestFinished(server.close)
  return server
}

const budgetOf = (points, key = () => 'all') => ({ limiter: new RateLimiterMemory({ points, duration: 60 }), key })

describe.each(['yoga', 'apollo'])('on %s', (name) => {
  const post = (server, query) =>
    fetch(server.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
      body: JSON.stringify({ query }),
    })

  test('a response tells its cost, unless that is turned off', async () => {
    const { schema } = build()
    const source = 'query A { __typename } query B($n: Int) { a: humans(first: $n) { id } }'
    const call = { operationName: 'B', variables: { n: 5 } }
    expect(await (await start(name, schema)).run(source, call)).toEqual({
      data: { a: [{ id: '1' }] },
      extensions: { cost: { complexity: 6, depth: 2, aliases: 1 } },
    })
    expect((await (await start(name, schema, { report: false })).run(source, call)).extensions).toBeUndefined()
  })

  test('a refusal is one error, with no data and the status 400', async () => {
    const { schema, calls } = build({ maxComplexity: 3 })
    const response = await post(await start(name, schema), '{ a: human { id } b: human { id } }')
    expect(response.status).toBe(400)
    expect(await response.json()).toEqual({
      errors: [
        {
          message: "The operation's complexity is 4, and the limit is 3.",
          extensions: { code: 'QUERY_TOO_COMPLEX', limit: 'complexity', max: 3, actual: 4 },
        },
      ],
      extensions: { cost: { complexity: 4, depth: 2, aliases: 2 } },
    })
    expect(calls).toEqual([])
  })

  test('operations that reach no resolver are covered', async () => {
    const server = await start(name, build().schema)
    const flood = await server.run(`{ ${repeat(500, (i) => `a${i}: __typename`)} }`)
    expect(refusalOf(flood)).toMatchObject({ limit: 'aliases', actual: 500 })
    const wide = await server.run(
      `{ __schema { types { fields { type { fields { name description isDeprecated type { name kind } } } } } } }`,
    )
    expect(refusalOf(wide)).toMatchObject({ limit: 'introspection' })
    expect((await server.run(getIntrospectionQuery())).errors).toBeUndefined()
  })

  test("the token's budget is spent once, the context is made once, and then comes a 429", async () => {
    const appSecret = 'a secret for these tests, 32 bytes or more'
    const token = await new SignJWT({ sub: 'ada' })
      .setProtectedHeader({ alg: 'HS256' })
      .setExpirationTime('1h')
      .sign(Buffer.from(appSecret))
    const log = []
    const budget = budgetOf(5, (ctx) => ctx.token?.sub)
    const others = [jwtAuthPlugin({ appSecret }), contextPlugin(() => ({ n: log.push('context') }))]
    const server = await start(name, build({ budget, onMeasure: () => log.push('measure') }, others).schema)
    const result = await server.run('{ a: human { id } b: human { id } }', {
      headers: { authorization: `Bearer ${token}` },
    })
    expect(result.extensions.cost).toEqual({ complexity: 4, depth: 2, aliases: 2, remaining: 1 })
    expect((await budget.limiter.get('ada')).consumedPoints).toBe(4)
    expect(log).toEqual(['context', 'measure'])

    const response = await post(server, '{ human { name } }')
    expect(response.status).toBe(429)
    expect(response.headers.get('retry-after')).toBe('60')
    expect(refusalOf(await response.json())).toEqual({ code: 'RATE_LIMITED', retryAfter: 60 })
  })

  test("bad variables get the server's own error, and spend nothing", async () => {
    const budget = budgetOf(100)
    const server = await start(name, build({ budget }).schema)
    const result = await server.run('query ($n: Int) { humans(first: $n) { id } }', { variables: { n: 'x' } })
    expect(result.errors[0].message).toMatch(
      ON_GRAPHQL_17 ? /Variable "\$n" has invalid value/ : /Variable "\$n" got invalid value/,
    )
    expect(await budget.limiter.get('all')).toBeNull()
  })

  test("a context plugin's coded error reaches the client", async () => {
    const refusing = contextPlugin(() => Promise.reject(new AuthenticationError()))
    const response = await post(await start(name, build({}, [refusing]).schema), '{ human { id } }')
    expect([response.status, refusalOf(await response.json()).code]).toEqual([200, 'UNAUTHENTICATED'])
  })

  test('an unexpected error refuses, and is left to the server to mask', async () => {
    const { schema, calls } = build({ maxDepth: () => Promise.reject(new Error('private')) })
    const { errors } = await (await start(name, schema)).run('{ human { id } }')
    expect(errors).toMatchObject([
      { message: name === 'yoga' ? 'Unexpected error.' : 'private', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
    ])
    expect(calls).toEqual([])
  })

  test('a schema without the plugin fails at start', async () => {
    await expect(start(name, testSchema([], []))).rejects.toThrow(/Add complexityPlugin\(\)/)
  })
})

test('a subscription over server-sent events spends once, and can be refused', async () => {
  const budget = budgetOf(3)
  const server = await start('yoga', build({ budget }).schema)
  const events = async () => {
    const all = []
    for await (const event of server.subscribe('subscription { changed { id } }')) all.push(event)
    return all
  }
  expect(await events()).toEqual(Array(3).fill({ data: { changed: { id: '1' } } }))
  expect((await budget.limiter.get('all')).consumedPoints).toBe(2)
  expect((await events()).map(refusalOf)).toMatchObject([{ code: 'RATE_LIMITED' }])
})

test('each operation of a batch is measured and paid for', async () => {
  const yoga = createYoga({ schema: build({ budget: budgetOf(4) }).schema, batching: true, plugins: [useComplexity()] })
  const body = JSON.stringify(Array(3).fill({ query: '{ human { id } }' }))
  const response = await yoga.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  })
  expect((await response.json()).map((result) => refusalOf(result)?.code)).toEqual([
    undefined,
    undefined,
    'RATE_LIMITED',
  ])
})

test('an admission that no resolver used does not serve a later run', async () => {
  const { schema } = build({ maxComplexity: 5 })
  const contextValue = {}
  const document = parse('query ($more: Boolean!) { __typename humans @include(if: $more) { id } }')
  const enveloped = createYoga({ schema, plugins: [useComplexity()] }).getEnveloped(contextValue)
  expect(
    (await enveloped.execute({ schema, document, contextValue, variableValues: { more: false } })).errors,
  ).toBeUndefined()
  expect(refusalOf(execute({ schema, document, contextValue, variableValues: { more: true } })).actual).toBe(12)
})
