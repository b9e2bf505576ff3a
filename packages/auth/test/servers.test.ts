import { testSchema } from '@nexuskit/core/testing'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { booleanArg, list, objectType, queryField, subscriptionField, unionType } from 'nexus'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { authPlugin, viewerRule } from '../src/index.js'
import { ADMINS, errorsOf, events, sleep } from './_support.js'

const appSecret = 'a secret for the tests, 32 bytes or more'
const sign = createSigner({ appSecret })
const bearer = (claims) => ({ headers: { authorization: `Bearer ${sign(claims)}` } })
const [anonymous, ada, admin] = [{}, bearer({ sub: 'ada' }), bearer({ sub: 'root', roles: ['admin'] })]

const slowAdmins = viewerRule((ctx) => sleep().then(() => ctx.token?.sub === 'root'))
const USERS = ['ada', 'bob'].map((name) => ({ kind: 'User', name, email: name, salary: 1 }))
const open = vi.fn(() => events(...USERS))

const schema = testSchema(
  [
    objectType({
      name: 'User',
      definition(t) {
        t.string('name')
        t.string('email', { auth: async (user, _args, ctx) => user.name === ctx.token?.sub })
        t.int('salary', { auth: ADMINS })
      },
    }),
    objectType({ name: 'Report', auth: slowAdmins, definition: (t) => t.string('text') }),
    unionType({ name: 'Found', resolveType: (row) => row.kind, definition: (t) => t.members('User', 'Report') }),
    queryField('users', { type: list('User'), args: { all: booleanArg({ auth: ADMINS }) }, resolve: () => USERS }),
    queryField('search', { type: list('Found'), auth: 'public', resolve: () => [USERS[0], { kind: 'Report' }] }),
    queryField('stream', { type: list('Found'), resolve: () => events({ kind: 'Report' }, USERS[0]) }),
    subscriptionField('joined', { type: 'User', subscribe: open, resolve: (user) => user }),
  ],
  [jwtAuthPlugin({ appSecret }), authPlugin({ default: 'authenticated' })],
)

async function take(count, stream) {
  const results = []
  for await (const result of stream) if (results.push(result) === count) break
  return results
}

describe.each(SERVERS)('%s', (name) => {
  let server
  beforeAll(async () => {
    server = await serve(name, schema)
  })
  afterAll(() => server.close())

  /** Three rounds, since Mercurius compiles a query that it has seen before. The callers of a round overlap. */
  async function expectErrors(source, expected) {
    for (let round = 0; round < 3; round++) {
      const results = await Promise.all([admin, ada, anonymous].map((call) => server.run(source, call)))
      expect(results.map((result) => errorsOf(result).sort())).toEqual(expected)
    }
  }

  test('gives each caller their own verdicts, with unmasked codes', async () => {
    await expectErrors('{ users { email salary } }', [
      ['users.0.email FORBIDDEN', 'users.1.email FORBIDDEN'],
      ['users.0.salary FORBIDDEN', 'users.1.email FORBIDDEN', 'users.1.salary FORBIDDEN'],
      ['users UNAUTHENTICATED'],
    ])
    expect((await server.run('{ users { email salary } }', ada)).data.users).toEqual([
      { email: 'ada', salary: null },
      { email: null, salary: null },
    ])
  })

  test('guards an arg', () =>
    expectErrors('{ users(all: true) { name } }', [[], ['users FORBIDDEN'], ['users UNAUTHENTICATED']]))

  test('hides the rows of a union behind an async rule', async () => {
    await expectErrors('{ search { __typename } }', [[], ['search.1 FORBIDDEN'], ['search.1 UNAUTHENTICATED']])
    expect((await server.run('{ search { __typename } }', ada)).data.search).toEqual([{ __typename: 'User' }, null])
  })

  if (!STREAMING_SERVERS.includes(name)) return

  test('refuses a subscription before it opens, and guards the fields of each event', async () => {
    const source = 'subscription { joined { email } }'
    for (let round = 0; round < 3; round++) {
      open.mockClear()
      const [refusal] = await take(1, server.subscribe(source, anonymous))
      expect(refusal.errors[0].extensions).toMatchObject({ code: 'UNAUTHENTICATED', reason: 'missing' })
      expect(open).not.toHaveBeenCalled()
      expect((await take(2, server.subscribe(source, ada))).map(errorsOf)).toEqual([[], ['joined.email FORBIDDEN']])
    }
  })

  test('with auth as the only plugin, runs a viewerRule once for each event', async () => {
    let verdicts = []
    const auth = viewerRule(async () => verdicts.shift())
    const types = [
      objectType({ name: 'User', auth, definition: (t) => t.string('name') }),
      objectType({ name: 'Team', definition: (t) => t.string('name') }),
      unionType({ name: 'Member', resolveType: () => 'User', definition: (t) => t.members('User', 'Team') }),
      subscriptionField('joined', {
        type: list('Member'),
        auth,
        subscribe: () => events(1, 2, 3),
        resolve: () => USERS,
      }),
    ]
    const alone = await serve(name, testSchema(types, [authPlugin()]))
    onTestFinished(() => alone.close())
    for (let round = 0; round < 3; round++) {
      verdicts = [true, true, false, true]
      const results = await take(3, alone.subscribe('subscription { joined { ... on User { name } } }'))
      expect(results.map(errorsOf)).toEqual([[], ['joined FORBIDDEN'], []])
    }
  })
})

test('Yoga takes a stream for a list, and its rows are hidden too', async () => {
  const server = await serve('yoga', schema)
  onTestFinished(() => server.close())
  const result = await server.run('{ stream { __typename } }', ada)
  expect(result.data.stream).toEqual([null, { __typename: 'User' }])
  expect(errorsOf(result)).toEqual(['stream.0 FORBIDDEN'])
})
