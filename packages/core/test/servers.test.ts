import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { objectType, queryField, subscriptionField } from 'nexus'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { contextPlugin, operationState } from '../src/index.js'
import { testSchema } from '../src/testing/index.js'
import { codes, lock, stream } from './_plugins.js'

describe.each(SERVERS)('%s', (name) => {
  let operations = 0
  let opened = 0
  const state = operationState(() => ({ id: ++operations }))
  const Visit = objectType({
    name: 'Visit',
    definition(t) {
      t.string('user', { resolve: (_root, _args, ctx) => ctx.user })
      t.int('operation', { resolve: (_root, _args, _ctx, info) => state(info).id })
      t.field('self', { type: 'Visit', resolve: async () => ({}) })
      t.string('secret', { locked: true, resolve: () => 'leak' })
    },
  })
  const subscribe = () => {
    opened++
    return stream(1, 2, 3)
  }
  const types = [
    queryField('visit', { type: Visit, resolve: () => ({}) }),
    subscriptionField('visits', { type: Visit, subscribe, resolve: () => ({}) }),
    subscriptionField('secrets', { type: Visit, subscribe, resolve: () => ({}), locked: true }),
  ]
  const user = contextPlugin(async (_ctx, request) => ({
    user: request.connectionParams?.user ?? request.headers.get('x-user'),
  }))

  let server
  beforeAll(async () => {
    server = await serve(name, testSchema(types, [lock(), user]))
  })
  afterAll(() => server.close())

  test('callers at the same time each have their own request and state', async () => {
    const query = '{ visit { user operation self { user operation } } }'
    const users = Array.from({ length: 12 }, (_, i) => `user ${i}`)
    const results = await Promise.all(users.map((user) => server.run(query, { headers: { 'x-user': user } })))
    const visits = results.map(({ data }) => data.visit)
    expect(visits.map(({ user }) => user)).toEqual(users)
    expect(new Set(visits.map(({ operation }) => operation)).size).toBe(users.length)
    for (const { self, ...own } of visits) expect(self).toEqual(own)
  })

  test('a refusal reaches the client with its message and code', async () => {
    for (let i = 0; i < 3; i++) {
      expect(await server.run('{ visit { secret } }')).toMatchObject({
        data: { visit: { secret: null } },
        errors: [{ message: 'Not authorized', extensions: { code: 'FORBIDDEN' } }],
      })
    }
  })

  if (!STREAMING_SERVERS.includes(name)) return

  test('each event is an operation, with the caller of the connection', async () => {
    const call = name === 'yoga' ? { headers: { 'x-user': 'ada' } } : { connectionParams: { user: 'ada' } }
    const seen = []
    for (let i = 0; i < 3; i++) {
      for await (const { data } of server.subscribe(
        'subscription { visits { user operation self { operation } } }',
        call,
      )) {
        expect(data.visits).toMatchObject({ user: 'ada', self: { operation: data.visits.operation } })
        seen.push(data.visits.operation)
      }
    }
    expect(new Set(seen).size).toBe(9)
  })

  test('a refused subscription never opens', async () => {
    opened = 0
    const results = []
    for await (const result of server.subscribe('subscription { secrets { user } }')) results.push(result)
    expect(results.flatMap(codes)).toEqual(['FORBIDDEN'])
    expect(opened).toBe(0)
  })
})
