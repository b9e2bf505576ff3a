import { once } from 'node:events'
import { createServer } from 'node:http'
import { ApolloServer } from '@apollo/server'
import { handlers, startServerAndCreateLambdaHandler } from '@as-integrations/aws-lambda'
import fastifyApollo from '@as-integrations/fastify'
import { graphqlServer } from '@hono/graphql-server'
import Fastify from 'fastify'
import { createHandler } from 'graphql-sse/lib/use/http'
import { Hono } from 'hono'
import Koa from 'koa'
import { queryField } from 'nexus'
import { describe, expect, test } from 'vitest'
import { contextPlugin, requestPlugin } from '../src/index.js'
import { run, testSchema } from '../src/testing/index.js'
import { withHooks } from './_plugins.js'
import { warningsOf } from './_warnings.js'

const identity = () =>
  withHooks(
    {
      extendContext: ({ request }) => ({
        seen: request
          ? [request.method, request.headers.get('Authorization'), request.headers.get('cookie')].join(' | ')
          : 'no request',
      }),
    },
    { name: 'session', phase: 'identity', provides: ['caller'] },
  )
const seen = queryField('seen', { type: 'String', resolve: (_root, _args, ctx) => ctx.seen })
const build = (...plugins) => testSchema(seen, [identity(), ...plugins])

const headers = { 'content-type': 'application/json', authorization: 'Bearer t', cookie: 'a=1; b=2' }
const body = JSON.stringify({ query: '{ seen }' })
const POST = { method: 'POST', headers, body }
const SEEN = { data: { seen: 'POST | Bearer t | a=1; b=2' } }

async function post(listener, init = POST) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    return await (await fetch(`http://127.0.0.1:${server.address().port}`, init)).text()
  } finally {
    server.close().closeAllConnections()
  }
}

async function onFastify(context, schema = build()) {
  const apollo = new ApolloServer({ schema })
  await apollo.start()
  const app = Fastify().register(fastifyApollo(apollo), { context })
  const ask = async () => (await app.inject({ ...POST, url: '/graphql' })).json()
  try {
    await ask()
    return await ask()
  } finally {
    await Promise.all([app.close(), apollo.stop()])
  }
}

test.each([
  async (request, reply) => ({ request, reply }),
  async (req) => ({ req }),
  async (_request, reply) => ({ reply }),
  async (request) => request,
])('Apollo Server on Fastify, with %s', async (context) => {
  expect(await onFastify(context)).toEqual(SEEN)
})

describe('Apollo Server on Lambda', () => {
  const { cookie, ...others } = headers
  const FORMATS = {
    '1.0': [
      handlers.createAPIGatewayProxyEventRequestHandler,
      { httpMethod: 'POST', headers: { ...others, Cookie: 'b=2' }, multiValueHeaders: { Cookie: ['a=1', 'b=2'] } },
    ],
    '2.0': [
      handlers.createAPIGatewayProxyEventV2RequestHandler,
      {
        version: '2.0',
        rawQueryString: '',
        headers: others,
        cookies: ['a=1', 'b=2'],
        requestContext: { http: { method: 'POST' } },
      },
    ],
  }
  const CONTEXTS = [
    [async (given) => given],
    [async ({ event }) => ({ lambdaEvent: event })],
    [async ({ event }) => ({ mine: event }), requestPlugin((ctx) => ctx.mine)],
  ]

  test.each(Object.keys(FORMATS))('payload format %s', async (format) => {
    const [createRequestHandler, event] = FORMATS[format]
    for (const [context, ...plugins] of CONTEXTS) {
      const apollo = new ApolloServer({ schema: build(...plugins), stopOnTerminationSignals: false })
      const handler = startServerAndCreateLambdaHandler(apollo, createRequestHandler(), { context })
      expect(JSON.parse((await handler({ ...event, body }, {})).body)).toEqual(SEEN)
    }
  })
})

test.each([(ctx) => ({ ctx }), (ctx) => ctx, ({ request }) => ({ request })])('Koa, with %s', async (context) => {
  const apollo = new ApolloServer({ schema: build() })
  const app = new Koa().use(async (ctx) => {
    ctx.body = (await apollo.executeOperation({ query: '{ seen }' }, { contextValue: context(ctx) })).body.singleResult
  })
  expect(JSON.parse(await post(app.callback()))).toEqual(SEEN)
  await apollo.stop()
})

test('Hono', async () => {
  for (const plugins of [[], [requestPlugin((c) => c.req)]]) {
    const app = new Hono().use('/graphql', graphqlServer({ schema: build(...plugins) }))
    expect(await (await app.request('/graphql', POST)).json()).toEqual(SEEN)
  }
})

test.each([(req) => ({ req }), (req) => req])('graphql-sse, with %s', async (context) => {
  const init = { ...POST, headers: { ...headers, accept: 'text/event-stream' } }
  expect(await post(createHandler({ schema: build(), context }), init)).toContain(JSON.stringify(SEEN))
})

test("Next's route handlers, and NestJS on a WebSocket", async () => {
  const request = new Request('http://localhost/', POST)
  expect(await run(build(), '{ seen }', { context: { req: request } })).toEqual(SEEN)
  const params = contextPlugin((_ctx, found) => ({ params: expect(found.connectionParams).toEqual({ token: 't' }) }))
  const req = { connectionParams: { token: 't' }, extra: { request: { method: 'POST', headers } } }
  expect(await run(build(params), '{ seen }', { context: { req } })).toEqual(SEEN)
})

test('graphql-ws on uWebSockets', async () => {
  const ctx = { extra: { persistedRequest: { method: 'post', url: '/', headers } } }
  for (const context of [ctx, { req: ctx }]) expect(await run(build(), '{ seen }', { context })).toEqual(SEEN)
})

describe('a context in which no request is found', () => {
  test('is warned of once under Apollo Server', async () => {
    expect(await warningsOf(() => onFastify(undefined))).toEqual([
      expect.stringMatching(/^NEXUSKIT_NO_REQUEST Plugin "session" found no request.*`context` function/),
    ])
  })

  test.each([
    [{ http: { headers } }, 'requestPlugin((ctx) => ctx.http)'],
    [{ event: { headers } }, 'requestPlugin((ctx) => ctx.event)'],
    [{ headers }, 'requestPlugin((ctx) => ({ headers: ctx.headers }))'],
  ])('takes no headers on a guess, and names the fix', async (context, fix) => {
    const warnings = await warningsOf(async () => {
      expect((await run(build(), '{ seen }', { context })).data.seen).toBe('no request')
    })
    expect(warnings).toEqual([expect.stringContaining(fix)])
  })

  test('is fine in a job', async () => {
    expect(await warningsOf(() => run(build(), '{ seen }', { context: { db: {} } }))).toEqual([])
  })
})

test.each([headers, new Headers(headers), { headers: undefined }, Promise.resolve({ headers }), 'Bearer t'])(
  'requestPlugin refuses %o',
  async (found) => {
    const { data, errors } = await run(build(requestPlugin(() => found)), '{ seen }')
    expect(data.seen).toBeNull()
    expect(errors[0].message).toContain('returned a value with no `headers`')
  },
)

test("a plugin that overwrites the server's key is warned of once, and one that overwrites its own is not", async () => {
  const schema = build()
  const twice = (context) =>
    warningsOf(() =>
      run(schema, '{ seen }', { context: context() }).then(() => run(schema, '{ seen }', { context: context() })),
    )
  const kept = { seen: undefined }
  expect(await twice(() => kept)).toEqual([])
  expect(await twice(() => ({ seen: 'mine' }))).toEqual([
    expect.stringMatching(/^NEXUSKIT_CONTEXT_KEY Plugin "session" overwrites ctx.seen/),
  ])
})
