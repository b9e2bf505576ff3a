import { complexityPlugin } from '@nexuskit/complexity'
import { apolloComplexity } from '@nexuskit/complexity/apollo'
import { useComplexity } from '@nexuskit/complexity/envelop'
import { contextPlugin, sealSchema } from '@nexuskit/core'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { extendSchema, parse } from 'graphql'
import { applyMiddleware } from 'graphql-middleware'
import { createYoga, useExecutionCancellation } from 'graphql-yoga'
import { describe, expect, onTestFinished, test } from 'vitest'
import { apolloApp } from '../src/apollo.js'
import { useApp } from '../src/envelop.js'
import { build, collect, headersOf } from './_app.js'
import { HOSTS, host, STREAMING_HOSTS } from './_servers.js'

const until = (read) => expect.poll(read, { timeout: 30_000, interval: 5 })
const disposals = (audits) => audits.map(({ disposed }) => disposed)
const post = (body, init) => ({
  method: 'POST',
  body: JSON.stringify(body),
  ...init,
  headers: { 'content-type': 'application/json', ...init?.headers },
})

test.each(SERVERS)('app.schema is an ordinary schema on %s, with no adapter', async (name) => {
  const { app, log } = build()
  const server = await serve(name, app.schema)
  onTestFinished(server.close)
  expect(await server.run('{ me db }', { headers: headersOf('ada') })).toEqual({ data: { me: 'ada', db: 'db' } })
  await app.stop()
  expect(log).toEqual(['open db', 'close db'])
})

describe.each(HOSTS)('on %s', (name) => {
  test('concurrent callers have their own services, each disposed once, after errors too', async () => {
    const { app, audits, log } = build()
    const server = await host(name, app)
    const users = Array.from({ length: 30 }, (_, i) => `user ${i}`)
    const ask = (user, i) =>
      server.run(i % 3 ? `{ owner later(ticks: ${i}) { owner } }` : '{ fail }', { headers: headersOf(user) })
    const results = await Promise.all(users.map(ask))
    expect(results.map(({ data }) => data)).toEqual(
      users.map((owner, i) => (i % 3 ? { owner, later: { owner } } : null)),
    )
    await server.run('{ nothing }').catch(() => {})
    await app.stop()
    expect(disposals(audits)).toEqual(Array(30).fill(1))
    expect([log[0], log.at(-1), log.length]).toEqual(['open db', 'close db', 32])
  })

  test('stop waits for a running operation', async () => {
    const { app, entered, gate, log } = build()
    const running = (await host(name, app)).run('{ slow }')
    await entered.promise
    const stopped = app.stop()
    setTimeout(gate.resolve, 20)
    expect(await running).toEqual({ data: { slow: 'nobody' } })
    await stopped
    expect(log).toEqual(['open db', 'dispose audit', 'close db'])
  })

  test('a stopped app says so', async () => {
    const { app } = build()
    const server = await host(name, app)
    await app.stop()
    const answer = server.run('{ db }')
    // Envelop's instrumentation can only throw, on which graphql-ws closes the socket.
    if (name.endsWith('Envelop')) await expect(answer).rejects.toMatchObject({ reason: 'The app has been stopped.' })
    else expect((await answer).errors[0].extensions.code).toBe('SERVICE_UNAVAILABLE')
  })
})

describe.each(['yoga', 'apollo'])('on %s', (name) => {
  test('a stopped app answers 503', async () => {
    const { app } = build()
    const { url } = await host(name, app)
    await app.stop()
    expect((await fetch(url, post({ query: '{ db }' }))).status).toBe(503)
  })

  test('a client that leaves does not take the services from under its operation, nor leak them', async () => {
    const { app, entered, gate, audits } = build()
    const server = await host(name, app)
    const client = new AbortController()
    const response = fetch(server.url, post({ query: '{ slow }' }, { signal: client.signal }))
    await entered.promise
    client.abort()
    await expect(response).rejects.toThrow()
    await server.run('{ db }')
    expect(disposals(audits)).toEqual([0])
    gate.resolve()
    await until(() => disposals(audits)).toEqual([1])
  })

  test('what a plugin used before another adapter refused the operation is disposed', async () => {
    const early = contextPlugin((ctx) => ({ early: ctx.services.audit.owner }))
    const { app, audits } = build({ plugins: [early, complexityPlugin({ maxComplexity: 1 })] })
    const server = await host(name, app, { yogaPlugins: [useComplexity()], apolloPlugins: [apolloComplexity()] })
    expect((await server.run('{ owner }')).data).toEqual({ owner: 'nobody' })
    expect((await server.run('{ owner db }')).errors[0].extensions.code).toBe('QUERY_TOO_COMPLEX')
    expect(disposals(audits)).toEqual([1, 1])
  })

  test("another server plugin's failure leaks nothing", async () => {
    const fail = () => Promise.reject(new Error('A plugin failed'))
    const { app, audits, errors } = build()
    const server = await host(name, app, {
      yogaPlugins: [{ onExecute: () => ({ onExecuteDone: fail }) }],
      apolloPlugins: [{ requestDidStart: async () => ({ willSendResponse: fail }) }],
    })
    expect((await server.run('{ owner }')).errors).toHaveLength(1)
    await app.stop()
    expect([disposals(audits), errors]).toEqual([[1], []])
  })
})

describe.each(STREAMING_HOSTS)('a subscription on %s', (name) => {
  async function listening() {
    const made = build()
    const stream = (await host(name, made.app)).subscribe('subscription { news }', { headers: headersOf('ada') })
    const first = stream.next()
    await until(() => made.events.listenerCount('news')).toBe(1)
    made.events.emit('news', 'first')
    expect([(await first).value, disposals(made.audits)]).toEqual([{ data: { news: 'first ada' } }, [0]])
    return { ...made, stream }
  }

  test('is disposed when its client disconnects', async () => {
    const { stream, audits, events } = await listening()
    await stream.return()
    await until(() => [disposals(audits), events.listenerCount('news')]).toEqual([[1], 0])
  })

  test('is ended by stop', async () => {
    const { app, stream, log, errors } = await listening()
    await app.stop()
    expect([await collect(stream), log, errors]).toEqual([[], ['open db', 'dispose audit', 'close db'], []])
  })

  test.each(['twice', 'refused', 'broken'])('is disposed when %s is over', async (field) => {
    const { app, audits } = build()
    await collect((await host(name, app)).subscribe(`subscription { ${field} }`))
    await until(() => disposals(audits)).toEqual([1])
  })
})

describe('on Yoga', () => {
  const yogaOf = (app, { plugins = [], ...options } = {}) =>
    createYoga({ schema: app.schema, plugins: [useApp(app), ...plugins], logging: false, ...options })

  test('each operation of a batch has its own scope', async () => {
    const { app, audits } = build()
    const batch = [{ query: '{ owner }' }, { query: '{ later(ticks: 9) { owner } }' }]
    const response = await yogaOf(app, { batching: true }).fetch('/graphql', post(batch))
    expect(await response.json()).toEqual([{ data: { owner: 'nobody' } }, { data: { later: { owner: 'nobody' } } }])
    expect(disposals(audits)).toEqual([1, 1])
  })

  test('a cancelled operation is disposed', async () => {
    const { app, audits, entered } = build()
    const client = new AbortController()
    const { url } = await host('yoga', app, { yogaPlugins: [useExecutionCancellation()] })
    const response = fetch(url, post({ query: '{ slow }' }, { signal: client.signal }))
    await entered.promise
    client.abort()
    await expect(response).rejects.toThrow()
    await until(() => disposals(audits)).toEqual([1])
  })

  test('a stream that the client cannot accept is ended', async () => {
    const { app, audits, events } = build()
    const init = post({ query: 'subscription { news }' }, { headers: { accept: 'application/json' } })
    expect((await yogaOf(app).fetch('/graphql', init)).status).toBe(406)
    await until(() => [disposals(audits), events.listenerCount('news')]).toEqual([[1], 0])
  })

  test('a failed start is masked, and the next request tries again', async () => {
    const { app } = build()
    const remove = app.on.before.start(() => Promise.reject(new Error('The password is wrong')))
    const server = await host('yoga', app)
    expect((await server.run('{ db }')).errors).toMatchObject([{ message: 'Unexpected error.' }])
    remove()
    expect(await server.run('{ db }')).toEqual({ data: { db: 'db' } })
  })
})

test('Apollo Server starts the app with itself', async () => {
  const { app, log } = build()
  await host('apollo', app)
  expect(log).toEqual(['open db'])
})

describe.each(['yoga', 'apollo', 'graphql-http'])('on %s, a derived schema', (name) => {
  const tools = {
    extendSchema: (schema) => extendSchema(schema, parse('extend type Query { added: Int }')),
    ...(!ON_GRAPHQL_17 && { applyMiddleware: (schema) => applyMiddleware(schema, (next, ...call) => next(...call)) }),
  }

  test.each(Object.keys(tools))('from %s has its services made and disposed once, sealed or not', async (tool) => {
    const { app, audits } = build()
    const derived = () => tools[tool](app.schema)
    for (const schema of [derived(), sealSchema(derived(), app.schema)]) {
      const server = await host(name, { ...app, schema })
      expect(await server.run('{ owner db }', { headers: headersOf('ada') })).toEqual({
        data: { owner: 'ada', db: 'db' },
      })
    }
    await until(() => disposals(audits)).toEqual([1, 1])
  })
})

test('Apollo Server 3 is told at its start that the adapter needs 4', async () => {
  await expect(apolloApp(build().app).serverWillStart({ schemaHash: 'abc' })).rejects.toThrow(/needs Apollo Server 4/)
})
