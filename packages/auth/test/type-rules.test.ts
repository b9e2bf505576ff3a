import { run, testSchema } from '@nexuskit/core/testing'
import { lexicographicSortSchema } from 'graphql'
import { extendType, interfaceType, list, mutationField, objectType, queryField, unionType } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { and, publicIf, viewerRule } from '../src/index.js'
import { ADA, ADMIN, ADMINS, ANONYMOUS, as, ask, auth, build, errorsOf, fail, sleep } from './_support.js'

const isOwner = (root, _args, ctx) => root.id === ctx.user?.id
const USERS = ['ada', 'bob'].map((id) => ({ kind: 'User', id, name: id, email: `${id}@example.com` }))
const POST = { kind: 'Post', id: 'p' }

/** `rules` has the `auth` of each type or field, by its coordinate. */
function people(rules, resolve = () => USERS[0]) {
  const resolveType = (row) => row.kind
  return [
    interfaceType({ name: 'Node', resolveType, definition: (t) => t.id('id', { auth: rules['Node.id'] }) }),
    objectType({
      name: 'User',
      auth: rules.User,
      definition(t) {
        t.implements('Node')
        t.modify('id', { auth: rules['User.id'] })
        t.string('name', { auth: rules['User.name'] })
      },
    }),
    extendType({ type: 'User', definition: (t) => t.string('email', { auth: rules['User.email'] }) }),
    objectType({ name: 'Post', auth: rules.Post, definition: (t) => t.implements('Node') }),
    unionType({ name: 'Found', resolveType: async (row) => row.kind, definition: (t) => t.members('User', 'Post') }),
    queryField('users', { type: list('User'), auth: 'public', resolve: () => USERS }),
    queryField('nodes', { type: list('Node'), auth: 'public', resolve: () => [POST, ...USERS] }),
    queryField('search', { type: list('Found'), auth: 'public', resolve: () => [POST, ...USERS] }),
    mutationField('deleteUser', { type: 'User', auth: 'public', resolve }),
    mutationField('deleteNode', { type: 'Node', auth: 'public', resolve }),
  ]
}

describe('a rule that needs the row', () => {
  test('is judged for each row of a list', async () => {
    const { data } = await run(build(people({ 'User.email': isOwner })), '{ users { email } }', as(ADA))
    expect(data.users).toEqual([{ email: 'ada@example.com' }, { email: null }])
  })

  test('on a type, covers inherited and extended fields however the object was reached', async () => {
    const query = '{ users { name } nodes { id } search { ... on User { email } } }'
    expect(await ask(build(people({ User: isOwner })), query, ADA)).toEqual([
      'users.1.name FORBIDDEN',
      'nodes.2.id FORBIDDEN',
      'search.2.email FORBIDDEN',
    ])
  })

  test("hides fields, not the row's existence", async () => {
    const schema = build(people({ User: and('authenticated', isOwner) }))
    expect(await ask(schema, '{ users { __typename } nodes { __typename } }', ANONYMOUS)).toEqual([])
  })

  test("a field's rule adds to its type's, and only an opening one lifts it", async () => {
    const denied = (rule) => ask(build(people({ User: isOwner, 'User.name': rule })), '{ users { name } }', ADA)
    const isBob = (root) => root.id === 'bob'
    expect(await denied(() => true)).toEqual(['users.1.name FORBIDDEN'])
    expect(await denied(isBob)).toHaveLength(2)
    expect(await denied('public')).toEqual([])
    expect(await denied(publicIf(isBob))).toEqual(['users.0.name FORBIDDEN'])
  })
})

describe("a type's rule that needs only the caller", () => {
  const slowAdmins = viewerRule((ctx) => sleep().then(() => ctx.user === ADMIN))

  test.each([[ADMINS], [slowAdmins], [publicIf(ADMINS)], [and('authenticated', slowAdmins)]])(
    'stops a field that returns the type, even a public one (%#)',
    async (rule) => {
      const resolve = vi.fn(() => USERS[0])
      const schema = build(people({ User: rule }, resolve))
      expect(await ask(schema, 'mutation { deleteUser { __typename } }', ADA)).toEqual(['deleteUser FORBIDDEN'])
      expect(resolve).not.toHaveBeenCalled()
      expect(await ask(schema, 'mutation { deleteUser { name } }', ADMIN)).toEqual([])
    },
  )

  test.each([[ADMINS], [slowAdmins]])('hides its rows in a union or an interface (%#)', async (rule) => {
    const built = build(people({}), { rules: { User: rule } })
    for (const schema of [built, lexicographicSortSchema(built)]) {
      for (const field of ['nodes', 'search']) {
        const result = await run(schema, `{ ${field} { __typename } }`, as(ADA))
        expect(result.data[field]).toEqual([{ __typename: 'Post' }, null, null])
        expect(errorsOf(result)).toEqual([`${field}.1 FORBIDDEN`, `${field}.2 FORBIDDEN`])
        expect(await ask(schema, `{ ${field} { __typename } }`, ADMIN)).toEqual([])
      }
    }
  })

  test.each(['isTypeOf', '__typename'])('also where the type is told by %s', async (strategy) => {
    const member = (name, rule?) =>
      objectType({
        name,
        auth: rule,
        ...(strategy === 'isTypeOf' && { isTypeOf: (row) => row.kind === name }),
        definition: (t) => t.id('id'),
      })
    const rows = [POST, USERS[0]].map((row) => (strategy === 'isTypeOf' ? row : { __typename: row.kind }))
    const types = [
      member('User', ADMINS),
      member('Post'),
      unionType({ name: 'Found', definition: (t) => t.members('User', 'Post') }),
      queryField('search', { type: list('Found'), resolve: () => rows }),
    ]
    const schema = testSchema(types, [auth()], { features: { abstractTypeStrategies: { [strategy]: true } } })
    expect(await ask(schema, '{ search { __typename } }', ADA)).toEqual(['search.1 FORBIDDEN'])
    expect(await ask(schema, '{ search { __typename } }', ADMIN)).toEqual([])
  })

  test('in whatever a list is made of, with each failure kept to its own place', async () => {
    const [user] = USERS
    const resolve = async () => [
      new Set([POST, user]),
      Promise.resolve([Promise.resolve(user), null, POST]),
      null,
      [
        new Error('returned'),
        Promise.reject(new Error('rejected')),
        {
          get kind() {
            return fail()
          },
        },
      ],
    ]
    const schema = build([people({ User: slowAdmins }), queryField('grid', { type: list(list('Node')), resolve })])
    const result = await run(schema, '{ grid { id } }', as(ADA))
    expect(result.data.grid).toEqual([[{ id: 'p' }, null], [null, null, { id: 'p' }], null, [null, null, null]])
    expect(errorsOf(result).sort()).toEqual([
      'grid.0.1 FORBIDDEN',
      'grid.1.0 FORBIDDEN',
      'grid.3.0 returned',
      'grid.3.1 rejected',
      'grid.3.2 boom',
    ])
  })

  test('stops a field that returns an interface, if the caller may see none of its types', async () => {
    const resolve = vi.fn(() => POST)
    const schema = build(people({ User: ADMINS, Post: 'authenticated' }, resolve))
    expect(await ask(schema, 'mutation { deleteNode { id } }', ANONYMOUS)).toEqual(['deleteNode UNAUTHENTICATED'])
    expect(resolve).not.toHaveBeenCalled()
    expect(await ask(schema, 'mutation { deleteNode { id } }', ADA)).toEqual([])
  })

  test("when it throws, that error falls on its own type's rows alone", async () => {
    for (const rule of [fail, async () => fail()]) {
      const schema = build(people({ User: viewerRule(rule) }))
      expect(await ask(schema, '{ nodes { id } }', ADA)).toEqual(['nodes.1 boom', 'nodes.2 boom'])
    }
  })

  test('a public field of the type can be read through an interface, and the others cannot', async () => {
    const schema = build(people({ User: ADMINS, 'User.name': 'public' }))
    expect(await ask(schema, '{ nodes { ... on User { name } } }', ADA)).toEqual([])
    expect(await ask(schema, '{ nodes { id } }', ADA)).toEqual(['nodes.1.id FORBIDDEN', 'nodes.2.id FORBIDDEN'])
    expect(await ask(schema, '{ users { name } }', ADA)).toEqual(['users FORBIDDEN'])
  })
})

describe("an interface field's rule", () => {
  const denied = (rules, map?) => ask(build(people(rules), { rules: map }), '{ nodes { id } }', ADA)
  const ALL = ['nodes.0.id FORBIDDEN', 'nodes.1.id FORBIDDEN', 'nodes.2.id FORBIDDEN']

  test('holds in every implementation', async () => {
    expect(await denied({ 'Node.id': ADMINS })).toEqual(ALL)
    for (const Node of [ADMINS, { id: ADMINS }, { '*': ADMINS }]) expect(await denied({}, { Node })).toEqual(ALL)
  })

  test("is not lifted by an implementation's 'public'", async () => {
    expect(await denied({ 'Node.id': ADMINS, 'User.id': 'public', Post: 'public' })).toEqual(ALL)
    expect(await denied({ 'Node.id': ADMINS }, { User: { id: 'public' } })).toEqual(ALL)
  })

  test("as 'public', lifts neither an implementation's field rule nor its type's", async () => {
    expect(await denied({ 'Node.id': 'public', 'User.id': isOwner })).toEqual(['nodes.2.id FORBIDDEN'])
    expect(await denied({ 'Node.id': 'public', User: isOwner })).toEqual(['nodes.2.id FORBIDDEN'])
  })
})

describe('the rule map beside rules in the schema', () => {
  const denied = (rules, map) => ask(build(people(rules), { rules: map }), '{ users { name } }', ADA)

  test("both of a field's rules hold, and neither's 'public' lifts the other", async () => {
    expect(await denied({ 'User.name': 'public' }, { User: { name: isOwner } })).toHaveLength(1)
    expect(await denied({ 'User.name': isOwner }, { User: { name: 'public' } })).toHaveLength(1)
    expect(await denied({ User: isOwner }, { User: 'public' })).toHaveLength(1)
  })

  test("a field's 'public' lifts its type's rule, wherever each was written", async () => {
    expect(await denied({ User: isOwner }, { User: { name: 'public' } })).toEqual([])
    expect(await denied({ 'User.name': 'public' }, { User: isOwner })).toEqual([])
  })

  test("a wildcard lifts no type's rule, and only the map exempts a field from it", async () => {
    expect(await denied({ User: isOwner }, { User: { '*': 'public' } })).toHaveLength(1)
    expect(await denied({ 'User.name': 'public' }, { User: { '*': isOwner } })).toHaveLength(1)
    expect(await denied({}, { User: { '*': isOwner, name: 'public' } })).toEqual([])
  })

  test('fields may be named like the parts of a rule, or of any object', async () => {
    const names = ['roles', 'resolve', 'func', 'getRules', 'constructor', 'toString']
    const types = names.map((name) => queryField(name, { type: 'String', resolve: () => 'ok' }))
    const rules = { Query: { roles: ADMINS, resolve: () => true, func: () => true, '*': () => false } }
    expect(await ask(build(types, { rules }), `{ ${names.join(' ')} }`, ADA)).toEqual(
      ['roles', 'getRules', 'constructor', 'toString'].map((name) => `${name} FORBIDDEN`),
    )
  })
})
