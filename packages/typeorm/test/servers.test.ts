import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { list, subscriptionField, unionType } from 'nexus'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { entityType, runTransaction } from '../src/index.js'
import { offline } from './_blog.js'
import { api } from './_database.js'

const { dataSource, User, Post } = offline()
const rename = (name) => runTransaction(dataSource, (manager) => manager.update(User, 1, { name }))

const renamed = subscriptionField('renamed', {
  type: 'Post',
  async *subscribe(_root, _args, ctx) {
    const [post] = await ctx.entities.find(Post)
    for (const name of ['x', 'y', 'Ann']) {
      await rename(name)
      yield post
    }
  },
  resolve: (post) => post,
})
const Any = unionType({ name: 'Any', definition: (t) => t.members('User', 'Post') })
const { schema } = api(dataSource, [entityType(User, { writable: ['name'] }), entityType(Post), renamed], {
  query(t) {
    t.crud.usersConnection()
    t.crud.postsPage()
    t.field('any', { type: list(Any), resolve: (_root, _args, ctx) => ctx.entities.loadMany(Post, [1]) })
  },
  mutation: (t) => t.crud.updateOneUser(),
})

beforeAll(async () => {
  await dataSource.initialize()
  await dataSource.synchronize()
  await dataSource.manager.insert(User, { name: 'Ann' })
  await dataSource.manager.insert(Post, { title: 'Hi', authorId: 1 })
})
afterAll(() => dataSource.destroy())

test.each(SERVERS)('reads, writes and refusals work on %s', async (name) => {
  const server = await serve(name, schema)
  try {
    // Mercurius compiles a query once it has seen it.
    for (let round = 0; round < 3; round++) {
      const query = `query ($on: Boolean!) {
        usersConnection(first: 1) { totalCount pageInfo { hasNextPage } edges { node { posts { title } } } }
        postsPage { results { author @include(if: $on) { name } } }
        any { __typename }
      }`
      expect(await server.run(query, { variables: { on: true } })).toEqual({
        data: {
          usersConnection: {
            totalCount: 1,
            pageInfo: { hasNextPage: false },
            edges: [{ node: { posts: [{ title: 'Hi' }] } }],
          },
          postsPage: { results: [{ author: { name: 'Ann' } }] },
          any: [{ __typename: 'Post' }],
        },
      })
      const update = 'mutation ($id: ID) { updateOneUser(where: { id: $id }, data: { name: "Ann" }) { id } }'
      expect(await server.run(update, { variables: { id: '1' } })).toEqual({ data: { updateOneUser: { id: '1' } } })
      expect((await server.run(update)).errors[0].extensions.code).toBe('BAD_USER_INPUT')
      const unsent = `mutation ($name: String) {
        updateOneUser(where: { id: 1, AND: { name: $name } }, data: { name: $name }) { name }
      }`
      expect(await server.run(unsent)).toEqual({ data: { updateOneUser: { name: 'Ann' } } })
    }
  } finally {
    await server.close()
  }
})

test.each(STREAMING_SERVERS)('each event reads its relations anew on %s', async (name) => {
  const server = await serve(name, schema)
  const names = []
  try {
    for await (const { data } of server.subscribe('subscription { renamed { author { name } } }')) {
      if (names.push(data.renamed.author.name) === 3) break
    }
  } finally {
    await server.close()
  }
  expect(names).toEqual(['x', 'y', 'Ann'])
})
