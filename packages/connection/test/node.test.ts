import { definePlugin, ForbiddenError } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { printType } from 'graphql'
import * as relay from 'graphql-relay'
import { mutationField, objectType, queryField } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { fromGlobalId, nodePlugin, toGlobalId, UserInputError } from '../src/index.js'

const named = (name, define = (t) => t.globalId('id')) =>
  objectType({
    name,
    definition(t) {
      define(t)
      t.string('name')
    },
  })
const TYPES = [named('User'), named('Post', (t) => t.implements('Node'))]
const ROWS = [1, 2, 3].map((id) => Object.freeze({ id, name: `row ${id}` }))
const find = (ids) => ROWS.filter(({ id }) => ids.includes(String(id)))
const schemaWith = (options, types = [], plugins = []) =>
  testSchema(
    [TYPES, types],
    [nodePlugin({ ...options, loaders: { User: find, Post: find, ...options?.loaders } }), ...plugins],
  )
const fetchAll = (schema, ids) =>
  run(schema, 'query ($ids: [ID!]!) { nodes(ids: $ids) { __typename ... on User { name } } }', { variables: { ids } })
const user = (id) => toGlobalId('User', id)
const row = (id) => ({ __typename: 'User', name: `row ${id}` })

describe('global ids', () => {
  test("they are graphql-relay's", () => {
    expect(toGlobalId('User', 1)).toBe('VXNlcjox')
    const agree = (type, id) => {
      expect(toGlobalId(type, id)).toBe(relay.toGlobalId(type, id))
      expect(fromGlobalId(relay.toGlobalId(type, id))).toEqual(relay.fromGlobalId(toGlobalId(type, id)))
    }
    const ids = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.constantFrom('a:b', '', 'a\nb'))
    fc.assert(fc.property(fc.stringMatching(/^[A-Z_]\w{0,8}$/), ids, agree), { seed: 4 })
  })

  test.each(['', 'junk', '1', btoa('User'), btoa(':1'), 'VXNlcjox!'])('%j is refused', (id) => {
    expect(() => fromGlobalId(id)).toThrow(UserInputError)
  })

  test('an id of another type is refused where a type is expected', () => {
    expect(fromGlobalId(user(2n ** 64n), 'User').id).toBe('18446744073709551616')
    expect(() => fromGlobalId(user(1), 'Post')).toThrow(UserInputError)
  })

  test('no id is made of a missing value', () => {
    for (const id of [undefined, null, {}]) expect(() => toGlobalId('User', id)).toThrow(/must be a string/)
  })

  test('localId and `of` choose the id and its type', async () => {
    const City = named('City', (t) => {
      t.globalId('id', { localId: (city) => city.code })
      t.nullable.globalId('mayorId', { of: 'User' })
    })
    const cities = [
      { code: 'a', mayorId: 1 },
      { code: 'b', mayorId: null },
    ]
    const ids = ['a', 'b'].map((code) => toGlobalId('City', code))
    const { data } = await run(
      schemaWith({ loaders: { City: () => cities } }, City),
      `{ nodes(ids: ${JSON.stringify(ids)}) { id ... on City { mayorId } } }`,
    )
    expect(data.nodes).toEqual([
      { id: ids[0], mayorId: user(1) },
      { id: ids[1], mayorId: null },
    ])
  })
})

test('the schema is as Relay expects, whatever the default nullability', () => {
  const schema = testSchema(TYPES, [nodePlugin({ loaders: { User: find, Post: find } })], {
    nonNullDefaults: { output: true },
  })
  const print = (name) =>
    printType(schema.getType(name))
      .replace(/""".*"""/g, '')
      .replace(/\s+/g, ' ')
      .trim()
  expect(['Node', 'User', 'Query'].map(print)).toEqual([
    'interface Node { id: ID! }',
    'type User implements Node { id: ID! name: String! }',
    'type Query { node(id: ID!): Node nodes(ids: [ID!]!): [Node]! }',
  ])
})

test('all ids of a type are one batch, across fields, with rows in any order or missing', async () => {
  const User = vi.fn(async (ids) => find(ids))
  const source = `{ node(id: "${user(2)}") { id } nodes(ids: ${JSON.stringify([3, 1, 9, 3].map(user))}) { __typename ... on User { name } } }`
  const context = {}
  expect(await run(schemaWith({ loaders: { User } }), source, { context })).toEqual({
    data: { node: { id: user(2) }, nodes: [row(3), row(1), null, row(3)] },
  })
  expect(User.mock.calls.map(([ids, ctx]) => [ids, ctx === context])).toEqual([[['2', '3', '1', '9'], true]])
})

test('one frozen object can be the row of two types', async () => {
  const { data } = await fetchAll(schemaWith(), [user(1), toGlobalId('Post', 1), user(1)])
  expect(data.nodes).toEqual([row(1), { __typename: 'Post' }, row(1)])
  const { data: other } = await run(
    schemaWith(),
    `{ a: node(id: "${toGlobalId('Post', 1)}") { id } b: node(id: "${user(1)}") { id } }`,
  )
  expect(other).toEqual({ a: { id: toGlobalId('Post', 1) }, b: { id: user(1) } })
})

test('a junk id, or one of a type with no loader, fails alone', async () => {
  const bad = ['junk', toGlobalId('Query', 1), toGlobalId('constructor', 1), user('x'.repeat(5000))]
  const { data, errors } = await fetchAll(schemaWith(), [...bad, user(1)])
  expect(data.nodes).toEqual([null, null, null, null, row(1)])
  expect(errors.map(({ extensions }) => extensions)).toEqual(
    bad.map((_, i) => ({ code: 'BAD_USER_INPUT', invalidArgs: [`ids.${i}`] })),
  )
})

test('more than maxIds is refused', async () => {
  expect((await fetchAll(schemaWith(), Array(101).fill(user(1)))).errors[0].extensions.code).toBe('BAD_USER_INPUT')
  expect((await fetchAll(schemaWith({ maxIds: 101 }), Array(101).fill(user(1)))).errors).toBeUndefined()
})

test("an Error in a row's place fails that id, and a loader that throws fails its type", async () => {
  const loaders = { User: () => [ROWS[0], new Error('hidden'), null], Post: () => Promise.reject(new Error('down')) }
  const { data, errors } = await fetchAll(schemaWith({ loaders }), [user(1), user(2), user(9), toGlobalId('Post', 1)])
  expect(data.nodes).toEqual([row(1), null, null, null])
  expect(errors.map(({ message, path }) => `${path[1]} ${message}`).sort()).toEqual(['1 hidden', '3 down'])
})

test.each([
  [() => undefined, 'The node loader of User must return an array.'],
  [() => [{ name: 'x' }], 'The node loader of User returned a row that has no id.'],
])('a broken loader is named (%#)', async (User, message) => {
  expect((await fetchAll(schemaWith({ loaders: { User } }), [user(1)])).errors[0].message).toBe(message)
})

test('nothing is cached across mutations', async () => {
  let name = ''
  const rename = mutationField('rename', {
    type: 'Query',
    resolve() {
      name += 'x'
      return {}
    },
  })
  const read = `rename { node(id: "${user(1)}") { ... on User { name } } }`
  const { data } = await run(
    schemaWith({ loaders: { User: () => [{ id: 1, name }] } }, rename),
    `mutation { a: ${read} b: ${read} }`,
  )
  expect([data.a.node.name, data.b.node.name]).toEqual(['x', 'xx'])
})

test('a type that the caller may not see is refused before its loader runs', async () => {
  const canAccess = async ({ type }) => (type === 'User' ? new ForbiddenError() : 'depends-on-row')
  const guard = definePlugin({ name: 'guard', phase: 'authorize', setup: () => ({ canAccess }) })
  const User = vi.fn(find)
  const { data, errors } = await fetchAll(schemaWith({ loaders: { User } }, [], [guard]), [
    user(1),
    user(9),
    toGlobalId('Post', 1),
  ])
  expect(data.nodes).toEqual([null, null, { __typename: 'Post' }])
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(['FORBIDDEN', 'FORBIDDEN'])
  expect(User).not.toHaveBeenCalled()
})

test("the user's own Node fields resolve by __typename or resolveType", async () => {
  const pinned = queryField('pinned', { type: 'Node', resolve: () => ({ __typename: 'Post', id: 1 }) })
  expect((await run(schemaWith({}, pinned), '{ pinned { id } }')).data.pinned.id).toBe(toGlobalId('Post', 1))
  expect((await run(schemaWith({ resolveType: () => 'User' }, pinned), '{ pinned { id } }')).data.pinned.id).toBe(
    user(1),
  )
})

test("the root fields take other plugins' options, can be left out, and follow schemaRoots", () => {
  const seen = []
  const wrapField = (field) => void (field.option('note') && seen.push(field.coordinate))
  const notes = definePlugin({
    name: 'notes',
    phase: 'middleware',
    options: { note: { field: 'boolean' } },
    setup: () => ({ wrapField }),
  })
  const Root = objectType({ name: 'Root', definition: (t) => t.int('one') })
  const schema = testSchema([], [nodePlugin({ nodeField: { note: true }, nodesField: false }), notes], {
    schemaRoots: { query: Root },
  })
  expect([seen, Object.keys(schema.getQueryType().getFields())]).toEqual([['Root.node'], ['one', 'node']])
})
