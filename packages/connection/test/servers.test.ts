import { setTimeout as sleep } from 'node:timers/promises'
import { testSchema } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { GraphQLError } from 'graphql'
import { objectType, queryField, queryType } from 'nexus'
import { expect, test } from 'vitest'
import { connectionPlugin, nodePlugin, toGlobalId } from '../src/index.js'
import { COUNTED, SOURCES, users } from './_support.js'

test.each(SERVERS)('pages, nodes and refusals work on %s', async (name) => {
  const City = objectType({ name: 'City', definition: (t) => t.globalId('id') })
  const Query = queryType({
    definition: (t) =>
      t.connectionField('cities', { type: City, ...SOURCES.seek(() => users(3)), totalCount: () => 3 }),
  })
  const Town = objectType({ name: 'Town', isTypeOf: (row) => row.isTown, definition: (t) => t.globalId('id') })
  const pinned = queryField('pinned', { type: 'Node', resolve: () => ({ id: 1, isTown: true }) })
  const loaders = { City: () => sleep(5, users(3)), Town: () => Promise.reject(new GraphQLError('down')) }
  const features = { abstractTypeStrategies: { resolveType: true, isTypeOf: true }, abstractTypeRuntimeChecks: false }
  const plugins = [connectionPlugin(COUNTED), nodePlugin({ loaders })]
  const server = await serve(name, testSchema([Query, Town, pinned], plugins, { features }))
  try {
    const id = toGlobalId('City', 2)
    // Mercurius compiles a query once it has seen it.
    for (let i = 0; i < 3; i++) {
      expect(
        await server.run(
          `{ cities(last: 1) { totalCount edges { node { id } } pageInfo { hasPreviousPage } } node(id: "${id}") { __typename } nodes(ids: ["${id}"]) { id } }`,
        ),
      ).toEqual({
        data: {
          cities: { totalCount: 3, edges: [{ node: { id } }], pageInfo: { hasPreviousPage: true } },
          node: { __typename: 'City' },
          nodes: [{ id }],
        },
      })
      const { errors } = await server.run('{ cities(first: 1, after: "junk") { totalCount } node(id: "junk") { id } }')
      expect(errors.map((error) => error.extensions.code)).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT'])

      const mixed = await server.run(
        `{ nodes(ids: ["${id}", "junk", "${toGlobalId('Town', 1)}"]) { id } pinned { id } }`,
      )
      expect(mixed.data).toEqual({ nodes: [{ id }, null, null], pinned: { id: toGlobalId('Town', 1) } })
      // graphql-jit gives a list index as a string.
      expect(mixed.errors.map(({ path }) => Number(path[1])).sort()).toEqual([1, 2])
    }
  } finally {
    await server.close()
  }
})
