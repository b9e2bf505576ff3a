import { connectionPlugin, nodePlugin, toGlobalId } from '@nexuskit/connection'
import { run, testSchema } from '@nexuskit/core/testing'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { extensionsPlugin, getExtensions } from '@nexuskit/extensions'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { paginationPlugin } from '@nexuskit/pagination'
import { validatePlugin } from '@nexuskit/validate'
import { list, objectType, queryField, queryType, stringArg } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { auditAuth, authPlugin } from '../src/index.js'
import { ADA, ADMIN, ADMINS, ANONYMOUS, as, ask, auth, build, errorsOf, secretField, sleep } from './_support.js'

describe('jwt-auth', () => {
  const appSecret = 'a secret for the tests, 32 bytes or more'
  const sign = createSigner({ appSecret })
  const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } })
  const guarded = (auth, options?) =>
    testSchema(secretField({ auth }), [authPlugin(options), jwtAuthPlugin({ appSecret })])

  test('gives the caller and the roles, with no set-up', async () => {
    const schema = guarded(ADMINS)
    expect(errorsOf(await run(schema, '{ secret }', bearer(sign({ sub: '1', roles: ['admin'] }))))).toEqual([])
    for (const roles of [['user'], 'not-an-admin', undefined]) {
      expect(errorsOf(await run(schema, '{ secret }', bearer(sign({ sub: '1', roles }))))).toEqual(['secret FORBIDDEN'])
    }
  })

  test("an anonymous caller is told jwt-auth's reason, whichever rule denies", async () => {
    vi.setSystemTime('2020-01-01')
    const expired = sign({ sub: '1' })
    vi.useRealTimers()
    for (const schema of [guarded('authenticated'), guarded(ADMINS), guarded(() => false)]) {
      for (const [reason, options] of Object.entries({
        missing: {},
        invalid: bearer('junk'),
        expired: bearer(expired),
      })) {
        const { errors } = await run(schema, '{ secret }', options)
        expect(errors[0].extensions).toEqual({ code: 'UNAUTHENTICATED', reason })
      }
    }
  })

  test('`isAuthenticated` and `roles` can each be replaced alone', async () => {
    const admin = bearer(sign({ sub: '1', roles: ['admin'], groups: ['staff'] }))
    const byGroup = { roles: (ctx) => ctx.token.groups }
    expect(errorsOf(await run(guarded({ roles: ['staff'] }, byGroup), '{ secret }', admin))).toEqual([])
    expect(errorsOf(await run(guarded(ADMINS, byGroup), '{ secret }', admin))).toEqual(['secret FORBIDDEN'])
    const suspended = guarded(ADMINS, { isAuthenticated: () => false })
    expect(errorsOf(await run(suspended, '{ secret }', admin))).toEqual(['secret UNAUTHENTICATED'])
  })

  test('what a server put in ctx.token logs nobody in, with jwt-auth or without', async () => {
    const context = { token: { sub: '1', roles: ['admin'] }, user: ADMIN }
    expect(errorsOf(await run(guarded(ADMINS), '{ secret }', { context }))).toEqual(['secret UNAUTHENTICATED'])
    expect(() => testSchema(secretField({ auth: 'authenticated' }), [authPlugin()])).toThrow('needs to know the caller')
  })
})

describe('validate', () => {
  const field = secretField({
    args: { name: stringArg() },
    auth: (_root, args, ctx) => ctx.user !== null && args.name !== 'admin',
    validate: ({ string }) => ({ name: string().trim().min(2) }),
  })

  test.each([
    ['before', () => [validatePlugin(), auth()]],
    ['after', () => [auth(), validatePlugin()]],
  ])('listed %s auth, it neither runs for a refused caller nor trims a way past a rule', async (_name, plugins) => {
    const schema = testSchema(field, plugins())
    expect(await ask(schema, '{ secret(name: "a") }', ANONYMOUS)).toEqual(['secret UNAUTHENTICATED'])
    expect(await ask(schema, '{ secret(name: "a") }', ADA)).toEqual(['secret BAD_USER_INPUT'])
    expect(await ask(schema, '{ secret(name: " admin ") }', ADA)).toEqual(['secret FORBIDDEN'])
    expect(await ask(schema, '{ secret(name: " ada ") }', ADA)).toEqual([])
  })
})

describe('pages', () => {
  const PAGES = `{
    page { results { name } pageInfo { totalCount } }
    connection(first: 1) { edges { node { name } } nodes { name } pageInfo { hasNextPage } }
  }`

  function paged(rule, options?, fetch = () => [{ name: 'Ada' }]) {
    const types = [
      objectType({
        name: 'User',
        auth: rule,
        definition(t) {
          t.string('name')
          t.field('boss', { type: 'User', resolve: () => ({}) })
        },
      }),
      queryType({
        auth: 'public',
        definition(t) {
          t.paginatedQueryField('page', { type: 'User', slice: fetch, totalCount: () => fetch().length })
          t.connectionField('connection', { type: 'User', items: fetch })
        },
      }),
    ]
    return build(types, options, [paginationPlugin(), connectionPlugin({ includeNodesField: true })])
  }

  test('their wrappers are no step in the inverted mode, and what lies behind a row is', async () => {
    const schema = paged(undefined, { default: 'authenticated' })
    expect(await ask(schema, PAGES, ANONYMOUS)).toEqual([])
    expect(await ask(schema, '{ page { results { boss { name } } } }', ANONYMOUS)).toEqual([
      'page.results.0.boss UNAUTHENTICATED',
    ])
  })

  test('nor do they need a rule in the explicit mode', () => {
    expect(() => paged(undefined, { default: 'explicit' })).toThrow(/built\.\n- User\.boss: it has no rule[^\n]*$/)
  })

  test('of a guarded type, give away not even a count', async () => {
    const fetch = vi.fn(() => [{ name: 'Ada' }])
    const schema = paged(ADMINS, {}, fetch)
    const counts = '{ page { pageInfo { totalCount } } connection(first: 1) { pageInfo { hasNextPage } } }'
    expect(await ask(schema, counts, ADA)).toEqual(['page FORBIDDEN', 'connection FORBIDDEN'])
    expect(fetch).not.toHaveBeenCalled()
    expect(await ask(schema, PAGES, ADMIN)).toEqual([])
    expect(auditAuth(schema).filter(({ anonymous }) => anonymous !== 'no')).toEqual([])
  })
})

describe('node and nodes', () => {
  function withNodes(rule, options?, nodeField?) {
    const loadUsers = vi.fn((ids) => ids.filter((id) => id !== 'nobody').map((id) => ({ id })))
    const types = Object.entries({ User: rule, Post: undefined }).map(([name, auth]) =>
      objectType({
        name,
        auth,
        definition(t) {
          t.implements('Node')
          t.globalId('id')
        },
      }),
    )
    const loaders = { User: loadUsers, Post: (ids) => ids.map((id) => ({ id })) }
    return { loadUsers, schema: build(types, options, [nodePlugin({ loaders, nodeField })]) }
  }
  const node = (type, id) => `{ node(id: "${toGlobalId(type, id)}") { __typename } }`

  test('refuse a guarded type before loading it, and alike whether the row exists', async () => {
    const { schema, loadUsers } = withNodes('authenticated')
    for (const id of ['ada', 'nobody']) {
      expect(await ask(schema, node('User', id), ANONYMOUS)).toEqual(['node UNAUTHENTICATED'])
    }
    expect(loadUsers).not.toHaveBeenCalled()
    expect(await ask(schema, node('User', 'ada'), ADA)).toEqual([])
  })

  test('in a list of ids, refuse only those of that type', async () => {
    const source = `{ nodes(ids: ["${toGlobalId('User', 'ada')}", "${toGlobalId('Post', '1')}"]) { __typename } }`
    const result = await run(withNodes(ADMINS).schema, source, as(ADA))
    expect(result.data.nodes).toEqual([null, { __typename: 'Post' }])
    expect(errorsOf(result)).toEqual(['nodes.0 FORBIDDEN'])
  })

  test("leave a rule that needs the row to the type's fields", async () => {
    const { schema } = withNodes((row, _args, ctx) => row.id === ctx.user.id)
    const read = (id) => ask(schema, `{ node(id: "${toGlobalId('User', id)}") { id } }`, ADA)
    expect(await read('ada')).toEqual([])
    expect(await read('bob')).toEqual(['node.id FORBIDDEN'])
  })

  test('are root fields like any other in the inverted mode', async () => {
    const options = { default: 'authenticated' }
    expect(await ask(withNodes(ADMINS, options).schema, node('Post', '1'), ANONYMOUS)).toEqual(['node UNAUTHENTICATED'])
    const { schema } = withNodes(ADMINS, options, { auth: 'public' })
    expect(await ask(schema, node('Post', '1'), ANONYMOUS)).toEqual([])
    expect(await ask(schema, node('User', 'ada'), ANONYMOUS)).toEqual(['node UNAUTHENTICATED'])
  })
})

test("extensions stay read-only, and their view does not hold the audit's record", async () => {
  const resolve = (_root, _args, _ctx, info) => Object.keys(getExtensions(info)).join()
  const schema = build(secretField({ auth: ADMINS, extensions: { team: 'a' }, resolve }), {}, [extensionsPlugin()])
  expect((await run(schema, '{ secret }', as(ADMIN))).data).toEqual({ secret: 'team' })
  expect(Object.isFrozen(schema.getQueryType().getFields().secret.extensions)).toBe(true)
})

test('dataloader gets one batch behind a slow rule, without the keys of denied rows', async () => {
  const load = vi.fn((ids) => ids.map((id) => ({ id })))
  const auth = (post) => sleep(post.id % 7).then(() => post.id > 0)
  const types = [
    objectType({ name: 'User', definition: (t) => t.id('id') }),
    objectType({
      name: 'Post',
      definition: (t) => t.loadable('author', { type: 'User', auth, key: ({ id }) => id, load }),
    }),
    queryField('posts', { type: list('Post'), resolve: () => Array.from({ length: 20 }, (_, id) => ({ id })) }),
  ]
  expect(await ask(build(types, {}, [dataloaderPlugin()]), '{ posts { author { id } } }', ADA)).toEqual([
    'posts.0.author FORBIDDEN',
  ])
  expect(load.mock.calls.map(([ids]) => ids.length)).toEqual([19])
})
