import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { run } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import fc from 'fast-check'
import { lexicographicSortSchema } from 'graphql'
import { enumType, interfaceType, objectType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { codes, entities, loader, query, subgraph, USERS, user, userType } from './_fixture.js'

const users = (load, options = {}, config = {}) =>
  subgraph(userType(), { entities: { User: { key: 'id', load } }, ...options }, [], config)
const ANN = { name: 'Ann' }
const BOB = { name: 'Bob' }

test('each type loads in one batch of distinct keys, and rows may come in any order or be missing', async () => {
  const [load, loadTeams] = [loader(USERS), loader([{ id: 1 }])]
  const Team = objectType({ name: 'Team', definition: (t) => t.int('id') })
  const schema = subgraph([userType(), Team], {
    entities: { User: { key: 'id', load }, Team: { key: 'id', load: loadTeams } },
  })
  const sent = [user('1'), { __typename: 'Team', id: 1 }, user('9'), { ...user(2), name: 'Forged' }, user(1)]
  expect(await entities(schema, sent, '... on User { name } ... on Team { id }')).toEqual({
    data: { _entities: [ANN, { id: 1 }, null, BOB, ANN] },
  })
  expect([load.calls, loadTeams.calls]).toEqual([[[{ id: '1' }, { id: '9' }, { id: '2' }]], [[{ id: 1 }]]])
})

test('each representation gets its own row, whatever rows come', async () => {
  const ids = fc.array(fc.nat(8), { maxLength: 12 })
  let rows = []
  const schema = users(() => rows.map((id) => ({ id })))
  const property = fc.asyncProperty(ids, ids, async (wanted, given) => {
    rows = given
    const { data } = await entities(schema, wanted.map(user), '... on User { id }')
    expect(data._entities).toEqual(wanted.map((id) => (given.includes(id) ? { id: String(id) } : null)))
  })
  await fc.assert(property, { seed: 16, numRuns: 60 })
})

test('several keys, composite and nested, load together', async () => {
  const Size = enumType({ name: 'Size', members: { SMALL: 0, LARGE: 1 } })
  const Variant = objectType({ name: 'Variant', definition: (t) => t.field('size', { type: Size }) })
  const Product = objectType({
    name: 'Product',
    definition(t) {
      t.id('id')
      t.string('sku')
      t.field('variant', { type: Variant, resolve: async ({ size }) => ({ size }) })
    },
  })
  const load = loader([
    { id: 'a', sku: 'x', size: 0 },
    { id: 'b', sku: 'x', size: 1 },
  ])
  const schema = subgraph(Product, { entities: { Product: { key: ['id', 'sku variant { size }'], load } } })
  const sent = [
    { sku: 'x', variant: { size: 'LARGE', extra: 1 } },
    { id: 'a' },
    { id: null, sku: 'x', variant: { size: 'SMALL' } },
    { id: null },
  ]
  const result = await entities(
    schema,
    sent.map((key) => ({ __typename: 'Product', ...key })),
    '... on Product { id }',
  )
  expect(result).toEqual({ data: { _entities: [{ id: 'b' }, { id: 'a' }, { id: 'a' }, null] } })
  expect(load.calls).toEqual([[{ sku: 'x', variant: { size: 1 } }, { id: 'a' }, { sku: 'x', variant: { size: 0 } }]])
})

test('a key is what its field gives, such as a global id', async () => {
  const User = objectType({
    name: 'User',
    definition(t) {
      t.globalId('id')
      t.string('name')
    },
  })
  const schema = subgraph(User, { entities: { User: { key: 'id', load: () => USERS } } }, [
    nodePlugin({ loaders: { User: () => [] } }),
  ])
  expect((await entities(schema, [user(toGlobalId('User', 2)), user(2)])).data._entities).toEqual([BOB, null])
})

test('one frozen object can be the row of two types', async () => {
  const load = loader([Object.freeze({ id: 1, name: 'Ann' })])
  const Account = objectType({ name: 'Account', definition: (t) => t.id('id') })
  const schema = subgraph([userType(), Account], {
    entities: { User: { key: 'id', load }, Account: { key: 'id', load } },
  })
  expect(
    (await entities(schema, [user(1), { __typename: 'Account', id: 1 }], '__typename ... on Account { id }')).data
      ._entities,
  ).toEqual([{ __typename: 'User' }, { __typename: 'Account', id: '1' }])
})

test('an interface is an entity, and so are its implementations', async () => {
  const Media = interfaceType({ name: 'Media', resolveType: (row) => row.kind, definition: (t) => t.nonNull.id('id') })
  const types = ['Book', 'Film'].map((name) => objectType({ name, definition: (t) => t.implements(Media) }))
  const schema = subgraph(types, {
    entities: {
      Media: {
        key: 'id',
        load: loader([
          { id: 1, kind: 'Book' },
          { id: 2, kind: 'Film' },
        ]),
      },
    },
  })
  const sent = [
    ['Media', 2],
    ['Book', 1],
    ['Book', 2],
  ].map(([__typename, id]) => ({ __typename, id }))
  expect(await entities(schema, sent, '__typename')).toEqual({
    data: { _entities: [{ __typename: 'Film' }, { __typename: 'Book' }, null] },
  })
})

describe('a bad representation', () => {
  test.each([
    ['text', 'representations.0'],
    [{ id: 1 }, 'representations.0.__typename'],
    [{ __typename: 'Query' }, 'representations.0.__typename'],
    [{ __typename: 'constructor', id: 1 }, 'representations.0.__typename'],
    [{ __typename: ['User'], id: 1 }, 'representations.0.__typename'],
    [{ __typename: 'User', name: 'Ann' }, 'representations.0'],
    [user({ not: 0 }), 'representations.0.id'],
    [user([1, 2]), 'representations.0.id'],
    [user(true), 'representations.0.id'],
  ])('%j is refused in its place, and never reaches `load`', async (bad, path) => {
    const load = loader(USERS)
    expect(await entities(users(load), [bad, user(1)])).toMatchObject({
      data: { _entities: [null, ANN] },
      errors: [{ path: ['_entities', 0], extensions: { code: 'BAD_USER_INPUT', invalidArgs: [path] } }],
    })
    expect(load.calls).toEqual([[{ id: '1' }]])
  })

  test('too many are refused before any loads', async () => {
    const load = loader(USERS)
    const many = (length) => Array.from({ length }, (_, id) => user(id))
    expect(codes(await entities(users(load), many(1001)))).toEqual(['BAD_USER_INPUT'])
    expect(codes(await entities(users(load, { maxRepresentations: 2 }), many(3)))).toEqual(['BAD_USER_INPUT'])
    expect(load.calls).toEqual([])
    expect(codes(await entities(users(load), many(1000)))).toEqual([])
  })

  test('repeats of one entity count once, up to a higher bound', async () => {
    const load = loader(USERS)
    const schema = users(load, { maxRepresentations: 2 })
    const repeats = (length) => Array.from({ length }, (_, at) => user(1 + (at % 2)))
    const { data } = await entities(schema, repeats(50))
    expect(data._entities.map(({ name }) => name)).toEqual(Array(25).fill(['Ann', 'Bob']).flat())
    expect(codes(await entities(schema, repeats(51)))).toEqual(['BAD_USER_INPUT'])
    expect(await entities(schema, Array(3).fill('text'))).toMatchObject({ data: null, errors: [{}] })
    expect(load.calls).toEqual([[{ id: '1' }, { id: '2' }]])
  })

  test('aliases share the bound, and the next operation has its own', async () => {
    const load = loader(USERS)
    const schema = users(load, { maxRepresentations: 4 })
    const ask = (...aliases) => {
      const fields = aliases.map((alias) => `${alias}: _entities(representations: $sent) { __typename }`)
      return run(schema, `query ($sent: [_Any!]!) { ${fields.join(' ')} }`, { variables: { sent: [user(1), user(2)] } })
    }
    expect(codes(await ask('a', 'b', 'c'))).toEqual(['BAD_USER_INPUT'])
    expect(codes(await ask('a', 'b'))).toEqual([])
    expect(load.calls).toHaveLength(4)
  })
})

describe('a `load` that fails', () => {
  const outcome = async (load) => {
    const { data, errors } = await entities(users(load), [user(1), user(2), user(3)])
    return [data._entities, errors.map(({ path, message }) => `${path[1]} ${message}`)]
  }

  test('fails its own keys', async () => {
    expect(await outcome(() => Promise.reject(new Error('Down')))).toEqual([
      [null, null, null],
      ['0 Down', '1 Down', '2 Down'],
    ])
  })

  test('may give an Error for one key, as DataLoader does', async () => {
    expect(await outcome(() => [USERS[0], new Error('Lost'), null])).toEqual([[ANN, null, null], ['1 Lost']])
  })

  test.each([
    [() => USERS[0], /must return an array/],
    [() => ['Ann'], /must return objects/],
  ])('by its result, says so', async (load, message) => {
    expect((await outcome(load))[1][0]).toMatch(message)
  })
})

describe('requires', () => {
  class Row {
    readonly #rate = 2
    id = 1
    get rate() {
      return this.#rate
    }
  }
  const Box = objectType({ name: 'Box', external: true, definition: (t) => t.list.nonNull.int('sides') })
  const Parcel = objectType({
    name: 'Parcel',
    definition(t) {
      t.id('id')
      t.int('rate')
      t.int('weight', { external: true })
      t.field('box', { type: Box, external: true })
      t.int('cost', {
        requires: 'weight box { sides }',
        resolve: (row) => row.rate * row.weight + row.box.sides.length,
      })
      t.boolean('seesWeight', { resolve: (row) => 'weight' in row })
    },
  })
  const row = Object.freeze(new Row())
  const schema = subgraph(Parcel, { entities: { Parcel: { key: 'id', load: () => [row] } } })
  const parcel = (weight) => ({ __typename: 'Parcel', id: 1, weight, rate: 100, box: { sides: [1] } })

  test.each(SERVERS)(
    'on %s, the field gets the values of its own representation, and no other field does',
    async (name) => {
      const server = await serve(name, schema)
      for (let i = 0; i < 3; i++) {
        const variables = { representations: [parcel(10), parcel(20 + i)] }
        expect(await server.run(query('... on Parcel { cost weight seesWeight }'), { variables })).toEqual({
          data: {
            _entities: [
              { cost: 21, weight: 10, seesWeight: false },
              { cost: 41 + 2 * i, weight: 20 + i, seesWeight: false },
            ],
          },
        })
      }
      await server.close()
    },
  )

  test('the values are checked', async () => {
    const { errors } = await entities(
      schema,
      [parcel('heavy'), { ...parcel(1), box: { sides: [null] } }],
      '... on Parcel { cost }',
    )
    expect(errors.map(({ extensions }) => extensions.invalidArgs)).toEqual([
      ['representations.0.weight'],
      ['representations.1.box.sides.0'],
    ])
  })
})

test('representations may be written in the query, and the schema may be a copy', async () => {
  const source = '{ _entities(representations: [{ __typename: "User", id: 2 }]) { ... on User { name } } }'
  expect(await run(lexicographicSortSchema(users(loader(USERS))), source)).toEqual({ data: { _entities: [BOB] } })
})

test.each([{ isTypeOf: true }, { __typename: true }])('with the strategy %o', async (abstractTypeStrategies) => {
  expect(await entities(users(loader(USERS), {}, { features: { abstractTypeStrategies } }), [user(1)])).toEqual({
    data: { _entities: [ANN] },
  })
})

test("`requires` goes through a field of the subgraph's own, which never serves what was sent", async () => {
  const Org = objectType({
    name: 'Org',
    definition(t) {
      t.id('id')
      t.string('plan', { external: true })
    },
  })
  const Seat = objectType({
    name: 'Seat',
    definition(t) {
      t.id('id')
      t.int('price', { external: true })
      t.field('org', { type: Org })
      t.string('label', { requires: 'org { plan }', resolve: ({ org }) => `${org.id} ${org.plan}` })
      t.string('other', { requires: 'price', resolve: ({ org }) => org?.plan })
    },
  })
  const rows = [
    { id: 1, org: { id: 7 } },
    { id: 2, org: null },
  ]
  const schema = subgraph(Seat, { entities: { Seat: { key: 'id', load: () => rows } } })
  const sent = [1, 2].map((id) => ({ __typename: 'Seat', id, org: { id: 9, plan: 'gold' } }))
  expect((await entities(schema, sent, '... on Seat { label other org { id } }')).data._entities).toEqual([
    { label: '7 gold', other: null, org: { id: '7' } },
    { label: 'undefined gold', other: null, org: null },
  ])
})

test('a required value of an interface needs no `__typename`, but a wrong one is refused', async () => {
  const Sized = interfaceType({ name: 'Sized', resolveType: () => 'Box', definition: (t) => t.int('size') })
  const Box = objectType({ name: 'Box', definition: (t) => t.implements(Sized) })
  const Order = objectType({
    name: 'Order',
    definition(t) {
      t.id('id')
      t.field('item', { type: Sized, external: true })
      t.int('fee', { requires: 'item { size }', resolve: ({ item }) => item.size })
    },
  })
  const schema = subgraph([Order, Box], { entities: { Order: { key: 'id', load: (keys) => keys } } })
  const items = [{ size: 1 }, { __typename: 'Box', size: 2 }, { __typename: 'Order', size: 3 }, { size: 'x' }]
  const sent = items.map((item) => ({ __typename: 'Order', id: 1, item }))
  const result = await entities(schema, sent, '... on Order { fee }')
  expect(result.data._entities).toEqual([{ fee: 1 }, { fee: 2 }, null, null])
  expect(codes(result)).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT'])
})
