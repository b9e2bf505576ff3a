// `maxRows`, and what other plugins ask of a source.
import { complexityPlugin } from '@nexuskit/complexity'
import { contextPlugin, typeFactsOf } from '@nexuskit/core'
import { extendSchema, parse } from 'graphql'
import { list, objectType } from 'nexus'
import { beforeEach, expect, test } from 'vitest'
import { clientOf, pluck, times } from './client.js'

export function limitsSuite(db) {
  const { User, Post, Tag, entityType } = db
  const types = [
    entityType(User, {
      scope: () => ({ tenant: 1 }),
      writable: ['name', 'tenant'],
      definition: (t) => t.entityFields(['id', 'name', 'email', 'posts', 'postsConnection', 'postsPage']),
    }),
    entityType(Post),
    entityType(Tag),
  ]
  const query = (t) => {
    t.crud.users()
    t.crud.tags()
  }

  beforeEach(() =>
    db.fill({
      users: [{ name: 'a', email: 'a@x' }, { name: 'b' }, { name: 'c', email: 'c@x', tenant: 2 }],
      tags: times(3, (n) => ({ name: `t${n}` })),
      posts: times(6, (n) => ({ title: `p${n}`, authorId: (n % 2) + 1, tags: ['t1', 't2', 't3'] })),
    }),
  )

  test.each([
    ['{ users { id } }', 2],
    ['{ a: users { id } b: users(first: 1) { id } }', 3],
    ['{ users { posts { author { id } } } }', 14],
    ['{ users { postsConnection(first: 2) { nodes { id } totalCount pageInfo { hasPreviousPage } } } }', 6],
    ['{ users { postsPage(pageSize: 2) { results { id } } } }', 6],
    ['{ tags { posts { tags { name } } } }', 75],
  ])('%s is %i rows, counted for each parent', async (source, rows) => {
    await db.api(types, { query, maxRows: rows }).data(source)
    expect(await db.api(types, { query, maxRows: rows - 1 }).error(source)).toMatchObject({
      code: 'QUERY_TOO_COMPLEX',
      limit: 'maxRows',
      max: rows - 1,
    })
  })

  test('each operation has a budget of its own, and a cycle ends at it', async () => {
    const api = db.api(types, { query, maxRows: 500 })
    const cycle = (levels) => (levels ? `posts { tags { ${cycle(levels - 1)} } }` : 'name')
    expect(await api.code(`{ tags { ${cycle(8)} } }`)).toBe('QUERY_TOO_COMPLEX')
    for (let round = 0; round < 8; round++) await api.data(`{ tags { ${cycle(1)} } }`)
  })

  test('the complexity plugin takes each list to be full, where `maxRows` counts what there is', async () => {
    const source = '{ users { posts { tags { name } } } }'
    expect(await db.api(types, { query, plugins: [complexityPlugin()] }).error(source)).toMatchObject({
      limit: 'complexity',
      actual: 16_276,
    })
    await db.api(types, { query, plugins: [complexityPlugin({ maxComplexity: 20_000 })], maxRows: 26 }).data(source)
  })

  test('another plugin loads rows by any unique key, within the scope', async () => {
    const resolve = (_root, { emails }, context, info) =>
      typeFactsOf(info.schema.getType('User')).loaderBy(['email'])(
        emails.map((email) => ({ email })),
        context,
        info,
      )
    const api = db.api(types, {
      query: (t) => t.field('by', { type: list('User'), args: { emails: list('String') }, resolve }),
    })
    expect(await api.one('{ by(emails: ["a@x", "c@x", "none", null, "\\u0000"]) { name } }')).toEqual([{ name: 'a' }])
    const { loaderBy } = typeFactsOf(api.schema.getType('User'))
    expect([loaderBy(['name']), loaderBy(['posts'])]).toEqual([
      expect.stringContaining('unique'),
      expect.stringContaining('column'),
    ])
  })

  test('a variable that is null is in the filter, and one that is not sent is not', async () => {
    const api = db.api(types, { query })
    const source = 'query ($email: String) { users(where: { AND: [{ email: $email }] }) { name } }'
    expect(pluck(await api.one(source, { email: null }))).toEqual(['b'])
    expect(pluck(await api.one(source, {}))).toEqual(['a', 'b'])
  })

  test('a relation below a root field that was added later has its scope, and the context for it', async () => {
    const scoped = [entityType(User, { scope: ({ only }) => ({ name: only }) }), entityType(Post)]
    const { schema } = db.api(scoped, { query: (t) => t.crud.posts(), plugins: [contextPlugin(() => ({ only: 'a' }))] })
    const extended = extendSchema(schema, parse('extend type Query { later(id: Int): [Post] }'))
    extended.getQueryType().getFields().later.resolve = (_root, { id }) => db.ownPosts(id)
    expect(
      await clientOf(extended).data('{ a: later(id: 2) { author { name } } b: later(id: 1) { author { name } } }'),
    ).toEqual({ a: [{ author: { name: 'a' } }], b: [{ author: null }] })
  })

  test('an error that `resolve` returns undoes the write, as a thrown one does', async () => {
    const resolve = async ({ next }) => (await next()) && new Error('No')
    const api = db.api(types, { query, mutation: (t) => t.crud.createOneUser({ resolve }) })
    expect((await api.error('mutation { createOneUser(data: { name: "d" }) { id } }')).message).toBe('No')
    expect(pluck(await api.one('{ users { name } }'))).toEqual(['a', 'b'])
  })

  test("each mutation of a namespace is read with the scope as it is after that one's write", async () => {
    let isOpen = false
    let hasRead
    const firstRead = new Promise((resolve) => {
      hasRead = resolve
    })
    const scope = () => {
      hasRead()
      return isOpen
    }
    const scoped = [
      entityType(User, { writable: ['name'] }),
      entityType(Post, { scope }),
      objectType({
        name: 'Admin',
        definition(t) {
          t.crud.updateOneUser()
          t.crud.updateOneUser('open', {
            afterCommit: async () => {
              await firstRead
              isOpen = true
            },
          })
        },
      }),
    ]
    const api = db.api(scoped, {
      query: (t) => t.crud.users(),
      mutation: (t) => t.field('admin', { type: 'Admin', resolve: () => ({}) }),
    })
    const { updateOneUser, open } = await api.one(`mutation { admin {
      updateOneUser(where: { id: 1 }, data: { name: "x" }) { ...Posts } open(where: { id: 2 }, data: { name: "y" }) { ...Posts }
    } } fragment Posts on User { posts { id } }`)
    expect([updateOneUser.posts.length, open.posts.length]).toEqual([0, 3])
  })
}
