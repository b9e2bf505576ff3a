import { definePlugin, factsOf } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { lexicographicSortSchema } from 'graphql'
import nexus, { extendType, objectType, queryType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { createConnections, withNodeLoader } from '../src/builder.js'
import { connectionPlugin, nodePlugin, toGlobalId } from '../src/index.js'
import { COUNTED, SOURCES, User, users, usersSchema } from './_support.js'

describe('a plugin that generates connections', () => {
  const generator = (options) =>
    definePlugin({
      name: 'generator',
      phase: 'middleware',
      setup(builder) {
        const connections = createConnections(builder, { ...COUNTED, ...options })
        const config = { type: User, ...SOURCES.seek(() => users(3)), totalCount: () => 3 }
        builder.addType(
          extendType({ type: 'Query', definition: (t) => t.field('all', connections.field('Query', 'all', config)) }),
        )
        return { onSchema: connections.check }
      },
    })
  const Query = queryType({ definition: (t) => t.connectionField('own', { type: User, nodes: () => users(1) }) })

  test("works alone, and on either side of the user's plugin or Nexus's", async () => {
    const ours = generator({ typePrefix: 'All' })
    const setups = [
      [[], [ours]],
      ...[connectionPlugin, nexus.connectionPlugin].flatMap((other) => [
        [Query, [ours, other()]],
        [Query, [other(), ours]],
      ]),
    ]
    for (const [types, plugins] of setups) {
      const result = await run(testSchema(types, plugins), '{ all(last: 1) { totalCount edges { node { id } } } }')
      expect(result).toEqual({ data: { all: { totalCount: 3, edges: [{ node: { id: 2 } }] } } })
    }
  })

  test('never shares a type that it defines differently', () => {
    expect(() => testSchema(Query, [generator(), connectionPlugin()])).toThrow(
      /Query\.all: it would share the type UserConnection with Query\.own/,
    )
  })
})

test('withNodeLoader serves a type only once it has a global id', async () => {
  const type = (name, define) => objectType({ name, extensions: withNodeLoader(() => users(3)), definition: define })
  const types = [
    type('A', (t) => t.globalId('id')),
    type('B', (t) => t.int('id')),
    type('C', (t) => t.implements('Node')),
  ]
  const schema = testSchema(types, [nodePlugin()])
  const ids = ['A', 'B', 'C'].map((name) => toGlobalId(name, 1))
  const { data } = await run(schema, 'query ($ids: [ID!]!) { nodes(ids: $ids) { __typename } }', { variables: { ids } })
  expect(data.nodes).toEqual([{ __typename: 'A' }, null, { __typename: 'C' }])
})

describe('facts for other plugins', () => {
  const factsAt = (schema, type, field) => factsOf(schema.getType(type).getFields()[field])

  test('the parts of a page are marked, and extra fields are not', () => {
    const schema = lexicographicSortSchema(usersSchema({ items: () => [] }, { ...COUNTED, includeNodesField: true }))
    const parts = ['edges', 'nodes', 'pageInfo', 'totalCount'].map(
      (name) => factsAt(schema, 'UserConnection', name).pagePart,
    )
    expect(parts).toEqual(['items', 'items', 'info', undefined])
    expect(factsAt(schema, 'UserEdge', 'node')).toEqual({ pagePart: 'item' })
  })

  test('pageSize bounds the rows for any args, and the extensions of the user stay', () => {
    const schema = usersSchema({ items: () => [], defaultPageSize: 20, extensions: { mine: 1 } })
    const { pageSize } = factsAt(schema, 'Query', 'users')
    expect(
      [{ first: 5 }, { last: 7 }, { first: 0 }, {}, { first: null }, { first: -5 }, { first: 1e9 }].map(pageSize),
    ).toEqual([5, 7, 0, 20, 20, 0, 100])
    expect(schema.getQueryType().getFields().users.extensions.mine).toBe(1)
    expect(factsAt(usersSchema({ nodes: () => [] }), 'Query', 'users').pageSize({ first: 5000 })).toBe(5000)
    expect(factsAt(testSchema([], [nodePlugin()]), 'Query', 'nodes').pageSize({ ids: ['a', 'b'] })).toBe(2)
  })
})
