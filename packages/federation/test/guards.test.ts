import { auditAuth } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { run } from '@nexuskit/core/testing'
import { interfaceType, objectType } from 'nexus'
import { expect, test } from 'vitest'
import { as, auth, codes, entities, loader, subgraph, USERS, user, userType } from './_fixture.js'

const ADMIN = { roles: ['admin'] }
const SERVICE = '{ _service { sdl } }'
const Team = objectType({ name: 'Team', definition: (t) => t.id('id') })

function setUp(type, plugins, options = {}) {
  const load = loader(USERS)
  const config = { User: { key: ['id', 'email'], load }, Team: { key: 'id', load: (keys) => keys } }
  return { load, schema: subgraph([type, Team], { entities: config, ...options }, plugins) }
}

test('the default closes both fields', async () => {
  const { schema, load } = setUp(userType(), [auth({ default: 'authenticated' })])
  expect([codes(await entities(schema, [user(1)])), codes(await run(schema, SERVICE)), load.calls]).toEqual([
    ['UNAUTHENTICATED'],
    ['UNAUTHENTICATED'],
    [],
  ])
  expect([codes(await entities(schema, [user(1)], undefined, as())), codes(await run(schema, SERVICE, as()))]).toEqual([
    [],
    [],
  ])
})

test('each field takes a rule, and `_service` can be left out', async () => {
  const { schema } = setUp(userType(), [auth({ default: 'explicit' })], {
    entitiesField: { auth: 'public' },
    serviceField: { auth: ADMIN },
  })
  expect([codes(await entities(schema, [user(1)])), codes(await run(schema, SERVICE, as('user')))]).toEqual([
    [],
    ['FORBIDDEN'],
  ])
  expect(Object.keys(setUp(userType(), [], { serviceField: false }).schema.getQueryType().getFields())).toEqual([
    '_entities',
  ])
  expect(() => setUp(userType(), [auth({ default: 'explicit' })])).toThrow(/Query\._entities: it has no rule/)
  expect(() => setUp(userType(), [], { serviceField: { auth: ADMIN } })).toThrow(
    /Query\._service.*no plugin enforces it/,
  )
})

test("a type's rule is asked before anything loads, so errors do not tell which ids exist", async () => {
  const { schema, load } = setUp(userType({ auth: ADMIN }), [auth()])
  const ask = (id) => entities(schema, [user(id), { __typename: 'Team', id: 1 }], '__typename', as('user'))
  expect(await ask(1)).toEqual(await ask(9))
  expect([(await ask(1)).data._entities, codes(await ask(1)), load.calls]).toEqual([
    [null, { __typename: 'Team' }],
    ['FORBIDDEN'],
    [],
  ])
  expect((await entities(schema, [user(1)], undefined, as('admin'))).data._entities).toEqual([{ name: 'Ann' }])
})

test.each([
  ['returns false', (row, _args, ctx) => row.id === ctx.id],
  ['returns an error', async (row, _args, ctx) => row.id === ctx.id || new Error('Not yours')],
])('a row whose rule %s looks like one that does not exist', async (_, rule) => {
  const { schema } = setUp(userType({ auth: rule }), [auth()])
  expect(await entities(schema, [user(1), user(2), user(9)], '__typename', as())).toEqual({
    data: { _entities: [{ __typename: 'User' }, null, null] },
  })
})

test('a guarded field is no key to look rows up by', async () => {
  const sent = [...USERS.map(({ email }) => ({ __typename: 'User', email })), user(2)]
  const closed = setUp(userType({}, { auth: ADMIN }), [auth()])
  const refused = await entities(closed.schema, sent, undefined, as('user'))
  expect([refused.data._entities, codes(refused), closed.load.calls]).toEqual([
    [null, null, { name: 'Bob' }],
    ['FORBIDDEN', 'FORBIDDEN'],
    [[{ id: '2' }]],
  ])

  const own = setUp(userType({}, { auth: (row, _args, ctx) => row.id === ctx.id }), [auth()])
  expect(await entities(own.schema, sent, undefined, as())).toEqual({
    data: { _entities: [{ name: 'Ann' }, null, { name: 'Bob' }] },
  })
})

test("a field's rule holds, and never sees a required value", async () => {
  const User = objectType({
    name: 'User',
    definition(t) {
      t.id('id')
      t.boolean('isStaff', { external: true })
      t.string('email', { requires: 'isStaff', auth: (row) => row.isStaff === true })
    },
  })
  const schema = subgraph(User, { entities: { User: { key: 'id', load: loader(USERS) } } }, [auth()])
  expect(
    (await entities(schema, [{ ...user(1), isStaff: true }], '... on User { email }', as())).data._entities,
  ).toEqual([{ email: null }])
})

test('through an interface, a row of a closed type looks like one that does not exist', async () => {
  const Media = interfaceType({ name: 'Media', resolveType: (row) => row.kind, definition: (t) => t.id('id') })
  const types = [{ name: 'Book' }, { name: 'Draft', auth: ADMIN }].map((config) =>
    objectType({ ...config, definition: (t) => t.implements(Media) }),
  )
  const load = loader([
    { id: 1, kind: 'Book' },
    { id: 2, kind: 'Draft' },
  ])
  const schema = subgraph(types, { entities: { Media: { key: 'id', load } } }, [auth()])
  const sent = [1, 2, 3].map((id) => ({ __typename: 'Media', id }))
  expect(await entities(schema, sent, '__typename', as('user'))).toEqual({
    data: { _entities: [{ __typename: 'Book' }, null, null] },
  })
})

test('the audit has both fields, and what they open', () => {
  const reach = (...given) =>
    Object.fromEntries(auditAuth(setUp(...given).schema).map((field) => [field.coordinate, field.anonymous]))
  expect(reach(userType({ auth: ADMIN }), [auth()])).toMatchObject({
    'Query._entities': 'yes',
    'Query._service': 'yes',
    'Team.id': 'yes',
    'User.name': 'no',
  })
  expect(reach(userType(), [auth({ default: 'authenticated' })])).toMatchObject({
    'Query._entities': 'no',
    '_Service.sdl': 'no',
    'Team.id': 'no',
  })
})

test('complexity counts the representations', async () => {
  const { schema, load } = setUp(userType(), [complexityPlugin({ maxComplexity: 100 })])
  const many = (length) => Array.from({ length }, (_, id) => user(id))
  expect((await entities(schema, many(100))).errors[0].extensions).toMatchObject({
    code: 'QUERY_TOO_COMPLEX',
    actual: 101,
  })
  expect(codes(await entities(schema, many(200), '... on Team { id }'))).toEqual(['QUERY_TOO_COMPLEX'])
  expect(load.calls).toEqual([])
  expect(codes(await entities(schema, many(99)))).toEqual([])
})
