import { run, testSchema } from '@nexuskit/core/testing'
import { connectionFromArray } from 'graphql-relay'
import { intArg, objectType, queryType } from 'nexus'
import { expect, test } from 'vitest'
import { connectionPlugin } from '../src/index.js'
import { ask, COUNTED, SOURCES, User, users, usersSchema } from './_support.js'

const resolve = (_root, args) => connectionFromArray(users(3), args)
const ALL = {
  ...Object.fromEntries(Object.entries(SOURCES).map(([name, make]) => [name, make(() => users(3))])),
  nodes: { nodes: () => users(3) },
  resolve: { resolve },
}

function teamSchema(define, options) {
  const Team = objectType({ name: 'Team', definition: define })
  const Query = queryType({
    definition: (t) => t.list.field('teams', { type: Team, resolve: () => [{ size: 9 }, { size: 2 }] }),
  })
  return testSchema(Query, [connectionPlugin(options)])
}

test.each(Object.keys(ALL))(
  '%s: two connections of one type each count with their own parent and args',
  async (name) => {
    const schema = teamSchema((t) => {
      const config = { type: User, ...ALL[name], additionalArgs: { plus: intArg() } }
      t.connectionField('users', { ...config, totalCount: async (team, args) => team.size + args.plus })
      t.connectionField('friends', { ...config, totalCount: async (_team, args) => args.first })
    }, COUNTED)
    const { data } = await run(
      schema,
      '{ teams { users(first: 1, plus: 100) { totalCount } friends(first: 2) { totalCount } } }',
    )
    expect(data.teams.map((team) => [team.users.totalCount, team.friends.totalCount])).toEqual([
      [109, 2],
      [102, 2],
    ])
  },
)

test.each(Object.keys(ALL))(
  "%s: a field's own extensions get the parent or edge and the args, through chains too",
  async (name) => {
    const schema = teamSchema((t) =>
      t.connectionField('users', {
        type: User,
        ...ALL[name],
        extendConnection: (t) =>
          t.nonNull.list.nonNull.int('sums', {
            args: { n: intArg() },
            resolve: (team, args) => [team.size, args.first, args.n],
          }),
        extendEdge: (t) => t.nonNull.int('rank', { resolve: (edge, args) => edge.node.id + args.first }),
      }),
    )
    const { data } = await run(schema, '{ teams { users(first: 2) { sums(n: 5) edges { rank } } } }')
    expect(data.teams[0].users).toEqual({ sums: [9, 2, 5], edges: [{ rank: 2 }, { rank: 3 }] })
  },
)

test.each(Object.keys(ALL))("%s: the plugin's edge fields use edgeFields", async (name) => {
  const schema = usersSchema(
    { ...ALL[name], edgeFields: { rank: (edge, args) => edge.node.id + args.first } },
    { extendEdge: { rank: { type: 'Int' } } },
  )
  expect((await ask(schema, { first: 2 }, 'edges { rank }')).data.users.edges).toEqual([{ rank: 2 }, { rank: 3 }])
})

test.each([{ requireResolver: false }, { fromResolve: true }])(
  "with %o, the value comes from resolve's object",
  async (option) => {
    const config = { resolve: (root, args) => ({ ...resolve(root, args), totalCount: 3 }) }
    const schema = usersSchema(config, { extendConnection: { totalCount: { type: 'Int', ...option } } })
    expect((await ask(schema, { first: 1 }, 'totalCount')).data.users).toEqual({ totalCount: 3 })
  },
)

test("a field's own extension with no resolver reads resolve's object, or else the parent", async () => {
  const schema = teamSchema((t) => {
    const extendConnection = (t) => t.int('size')
    t.connectionField('a', {
      type: User,
      extendConnection,
      resolve: (root, args) => ({ ...resolve(root, args), size: 1 }),
    })
    t.connectionField('b', { type: User, extendConnection, items: () => [] })
  })
  expect((await run(schema, '{ teams { a(first: 1) { size } b(first: 1) { size } } }')).data.teams[0]).toEqual({
    a: { size: 1 },
    b: { size: 9 },
  })
})

test('items counts itself', async () => {
  const schema = usersSchema({ items: async () => users(7) }, { extendConnection: { totalCount: { type: 'Int' } } })
  expect((await ask(schema, { first: 1 }, 'totalCount')).data.users).toEqual({ totalCount: 7 })
})

test("a totalCount in a field's own extension serves `last` too", async () => {
  const schema = usersSchema({
    slice: ALL.slice.slice,
    extendConnection: (t) => t.int('totalCount', { resolve: () => 3 }),
  })
  expect((await ask(schema, { last: 1 }, 'totalCount edges { node { id } }')).data.users).toEqual({
    totalCount: 3,
    edges: [{ node: { id: 2 } }],
  })
})

test("resolve's object may be frozen, shared, lazy or a class with private fields", async () => {
  let fetches = 0
  class Page {
    #rows = users(2)
    get edges() {
      fetches++
      return Promise.resolve(this.#rows.map((node) => Object.freeze({ node, cursor: 'c' })))
    }
    size() {
      return this.#rows.length
    }
  }
  const shared = Object.freeze(new Page())
  const options = {
    includeNodesField: true,
    extendConnection: { ...COUNTED.extendConnection, size: { type: 'Int', fromResolve: true } },
  }
  const schema = usersSchema({ resolve: () => shared, totalCount: (_root, args) => args.first }, options)

  const { data } = await run(schema, '{ a: users(first: 1) { totalCount size } b: users(first: 2) { totalCount } }')
  expect([data, fetches]).toEqual([{ a: { totalCount: 1, size: 2 }, b: { totalCount: 2 } }, 0])
  expect((await ask(schema, { first: 2 }, 'nodes { id } edges { cursor }')).data.users.nodes).toEqual(users(2))
  expect(fetches).toBe(1)
})
