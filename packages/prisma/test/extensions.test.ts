// The user's client as they set it up, and the plugins that read through this one.
import { federationPlugin } from '@nexuskit/federation'
import { beforeAll, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const types = (post = {}) => [
  modelType('User', {
    writable: ['posts'],
    definition: (t) => t.model.id().email().posts({ ordering: true }).postsConnection(),
  }),
  modelType('Post', { writable: ['title'], ...post }),
  modelType('Tag', { definition: (t) => t.model.id().posts().postsConnection() }),
  modelType('Vote'),
]
const query = (t) => t.crud.users().post().posts().tags().postsAggregate()
const mutation = (t) => t.crud.updateOneUser().updateOnePost().deleteManyPost()

/** As an extension for soft deletes does. */
const hidingDrafts = {
  query: {
    post: {
      $allOperations: ({ operation, args, query }) =>
        query(operation.startsWith('create') ? args : { ...args, where: { ...args.where, published: true } }),
    },
  },
}

eachDatabase((db) => {
  beforeAll(async () => {
    const { prisma } = db
    await prisma.user.createMany({ data: times(2, (id) => ({ id, email: `${id}@x`, name: `u${id}` })) })
    const posts = times(80, (n) => ({ id: 100 + n, title: `p${n}`, authorId: (n % 2) + 1, published: n > 74 }))
    await prisma.post.createMany({ data: posts })
    for (const id of [1, 2]) {
      await prisma.tag.create({
        data: { id, label: `t${id}`, posts: { connect: [{ id: 100 + id }, { id: 178 + id }] } },
      })
    }
    await prisma.vote.create({ data: { userId: 1, postId: 180, stars: 2 } })
  })

  test.each([
    ['alone', {}],
    [
      'beside a result extension',
      { result: { post: { shout: { needs: { title: true }, compute: ({ title }) => title } } } },
    ],
  ])('a query extension may keep its rows and give them again, %s', async (_, other) => {
    const cache = new Map()
    async function findMany({ model, args, query }) {
      const key = JSON.stringify([model, args])
      if (!cache.has(key)) cache.set(key, await query(args))
      return cache.get(key)
    }
    const client = db.prisma.$extends({ query: { $allModels: { findMany } }, ...other })
    const source = '{ tags { posts { id title author { email posts(first: 1) { id } } } } }'
    const expected = await db.api(types(), { query }).data(source)
    const api = db.api(types(), { query, client })
    expect([await api.data(source), await api.data(source)]).toEqual([expected, expected])
  })

  test('a query extension hides its rows in lists, pages, counts and writes', async () => {
    const api = db.api(types(), { query, mutation, client: db.prisma.$extends(hidingDrafts) })
    const { users, tags, ...rest } = await api.data(`{
      users { posts(first: 2) { id } sorted: posts(first: 1, orderBy: { author: { email: asc } }) { id } postsConnection { totalCount } }
      tags { posts { id } postsConnection { totalCount } }
      post(where: { id: 101 }) { id }
      postsAggregate { count }
    }`)
    expect(users.map((user) => [pluck(user.posts), pluck(user.sorted), user.postsConnection.totalCount])).toEqual([
      [[176, 178], [176], 3],
      [[175, 177], [175], 3],
    ])
    expect(tags.map((tag) => [pluck(tag.posts), tag.postsConnection.totalCount])).toEqual([
      [[179], 1],
      [[180], 1],
    ])
    expect(rest).toEqual({ post: null, postsAggregate: { count: 6 } })
    expect(await api.one('mutation { deleteManyPost(where: { id: { lt: 110 } }) { count } }')).toEqual({ count: 0 })
    const connect = 'mutation { updateOneUser(where: { id: 1 }, data: { posts: { connect: { id: 101 } } }) { id } }'
    expect(await api.code(connect)).toBe('BAD_USER_INPUT')
  })

  test('an extension of `findMany` alone holds in counts too', async () => {
    const client = db.prisma.$extends({ query: { post: { findMany: hidingDrafts.query.post.$allOperations } } })
    const api = db.api(types(), { query, client })
    expect(pluck(await api.one('{ users { postsConnection { totalCount } } }'), 'postsConnection')).toEqual([
      { totalCount: 3 },
      { totalCount: 3 },
    ])
  })

  test("a result extension's fields are on each row, and a write's extension sees nested creates", async () => {
    const client = db.prisma.$extends({
      result: { post: { loud: { needs: { title: true }, compute: ({ title }) => title.toUpperCase() } } },
      query: { post: { create: ({ args, query }) => query({ ...args, data: { ...args.data, views: 7 } }) } },
    })
    const definition = (t) => {
      t.model.id().title().views().author()
      t.string('loud')
    }
    const api = db.api(types({ definition }), { query, mutation, client })
    expect(await api.one('{ users { posts(first: 1) { loud author { id } } } }')).toEqual([
      { posts: [{ loud: 'P2', author: { id: 1 } }] },
      { posts: [{ loud: 'P1', author: { id: 2 } }] },
    ])
    const create = 'updateOneUser(where: { id: 1 }, data: { posts: { create: [{ title: "a" }, { title: "b" }] } })'
    expect(
      await api.one(
        `mutation { ${create} { posts(first: 2, orderBy: [{ views: desc }, { id: asc }]) { loud views } } }`,
      ),
    ).toEqual({
      posts: ['A', 'B'].map((loud) => ({ loud, views: 7 })),
    })
    await db.prisma.post.deleteMany({ where: { views: 7 } })
  })

  test('callers with clients of their own share no rows', async () => {
    const client = ({ id }) =>
      db.prisma.$extends({
        query: { user: { findMany: ({ args, query }) => query({ ...args, where: { ...args.where, id } }) } },
      })
    const api = db.api(types(), { query, client })
    const answers = await Promise.all([1, 2].map((id) => api.as({ id }).one('{ users { id } }')))
    expect(answers).toEqual([[{ id: 1 }], [{ id: 2 }]])
  })

  test('a model is an entity of a subgraph with no `load`, and keeps its scope', async () => {
    const entities = { User: { key: ['id', 'email'] }, Post: { key: 'id' }, Vote: { key: 'userId postId' } }
    const api = db.api(types({ scope: () => ({ published: true }) }), {
      query,
      plugins: [federationPlugin({ entities })],
    })
    const source = `query ($sent: [_Any!]!) { _entities(representations: $sent) {
      ... on Post { title } ... on User { posts(first: 1) { id } } ... on Vote { stars } } }`
    const sent = [
      ...[180, 101, 175, 999].map((id) => ({ __typename: 'Post', id })),
      { __typename: 'User', email: '2@x' },
      { __typename: 'Vote', userId: 1, postId: 180 },
    ]
    const statements = await db.statements(async () => {
      expect(await api.one(source, { sent })).toEqual([
        { title: 'p80' },
        null,
        { title: 'p75' },
        null,
        { posts: [{ id: 175 }] },
        { stars: 2 },
      ])
    })
    expect(statements).toHaveLength(4)
  })
})
