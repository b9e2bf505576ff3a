import { authPlugin } from '@nexuskit/auth'
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { list, objectType, unionType } from 'nexus'
import { beforeAll, expect, test } from 'vitest'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const ON = { filtering: true, ordering: true }

const types = (post = {}, user = {}) => [
  modelType('User', {
    ...user,
    definition(t) {
      t.modelFields({ allBut: ['posts', 'salary'] })
      t.model.posts(ON).postsConnection().postsPage().followersConnection()
    },
  }),
  modelType('Post', post),
  ['Profile', 'Tag', 'Topic', 'Vote', 'Note', 'Sample'].map((name) => modelType(name)),
]

function query(t) {
  t.crud.user().users(ON).posts(ON).vote().samples(ON).postsConnection().postsPage().postsAggregate()
}

eachDatabase((db) => {
  let api
  beforeAll(async () => {
    const { prisma } = db
    await prisma.user.createMany({
      data: [
        { id: 1, email: 'ann@x.io', name: 'Ann', nick: 'a_n', password: 'secret', role: 'ADMIN' },
        { id: 2, email: 'bob@x.io', name: 'Bob', nick: 'abn', role: 'EDITOR' },
        { id: 3, email: 'cy@x.io', name: 'Cy' },
      ],
    })
    const titles = ['100% sure', '100 ways', 'back\\slash', 'Four', 'Five', 'Six']
    await prisma.post.createMany({
      data: titles.map((title, at) => ({
        id: at + 1,
        title,
        authorId: at < 4 ? 1 : 2,
        views: at % 2,
        published: at !== 1,
      })),
    })
    await prisma.post.update({
      where: { id: 1 },
      data: { reviewerId: 2, tags: { create: [{ label: 'a' }, { label: 'b' }] } },
    })
    await prisma.user.update({ where: { id: 1 }, data: { follows: { connect: [{ id: 2 }, { id: 3 }] } } })
    await prisma.vote.create({ data: { userId: 2, postId: 1, stars: 4, notes: { create: { text: 'Fine' } } } })
    api = db.api(types(), { query })
  })

  const ids = async (field, from = api) => pluck(await from.one(`{ ${field} { id } }`))

  test('reads a row by any unique key, and relations of every kind', async () => {
    const user = await api.one(`{ user(where: { email: "ann@x.io" }) {
      role profile { id } follows { name followers { name } } followers { id }
      posts(first: 1) { reviewer { name } topic { name } tags { label } votes { notes { text vote { stars } } } } } }`)
    expect(user).toEqual({
      role: 'ADMIN',
      profile: null,
      follows: ['Bob', 'Cy'].map((name) => ({ name, followers: [{ name: 'Ann' }] })),
      followers: [],
      posts: [
        {
          reviewer: { name: 'Bob' },
          topic: null,
          tags: [{ label: 'a' }, { label: 'b' }],
          votes: [{ notes: [{ text: 'Fine', vote: { stars: 4 } }] }],
        },
      ],
    })
    expect(await api.one('{ vote(where: { userId_postId: { userId: 2, postId: 1 } }) { stars } }')).toEqual({
      stars: 4,
    })
    expect(await api.one('{ user(where: { id: 1, email: "bob@x.io" }) { id } }')).toBeNull()
    expect(await api.code('query ($id: Int) { user(where: { id: $id }) { id } }')).toBe('BAD_USER_INPUT')
  })

  test('takes `%`, `_` and a backslash as they are', async () => {
    expect(await ids('posts(where: { title: { contains: "%" } })')).toEqual([1])
    expect(await ids('posts(where: { title: { startsWith: "100%" } })')).toEqual([1])
    expect(await ids('posts(where: { title: { contains: "\\\\" } })')).toEqual([3])
    expect(await ids('users(where: { nick: { endsWith: "_n" } })')).toEqual([1])
    expect(await ids('users(where: { nick: { not: { contains: "_" } } })')).toEqual([2])
    expect(await ids('posts(where: { author: { nick: { contains: "_" } } })')).toEqual([1, 2, 3, 4])
    if (db.provider !== 'postgresql') return
    expect(await ids('users(where: { nick: { equals: "A_N", mode: insensitive } })')).toEqual([1])
    expect(await ids('users(where: { name: { notIn: ["ANN", "c_"], mode: insensitive } })')).toEqual([2, 3])
  })

  test('finds no row for an empty OR at any depth, and drops a null that is no condition', async () => {
    for (const where of ['{ OR: [] }', '{ AND: [{ OR: [] }] }', '{ posts: { some: { OR: [] } } }', '{ OR: [{}] }']) {
      expect(await ids(`users(where: ${where})`), where).toEqual([])
    }
    expect(await ids('users(where: { name: { contains: null }, id: null, OR: null })')).toEqual([1, 2, 3])
    expect(await ids('users(where: { nick: null })')).toEqual([3])
    expect(await ids('posts(where: { reviewer: null, id: { lt: 3 } })')).toEqual([2])
  })

  test('pages a list by a unique key, through ties and past a row that is gone or filtered out', async () => {
    expect(await ids('posts(first: 2, after: { id: 3 }, orderBy: [{ views: asc }])')).toEqual([5, 2])
    expect(await ids('posts(last: 2, before: { id: 2 }, orderBy: [{ views: asc }])')).toEqual([3, 5])
    expect(await ids('posts(first: 1, after: { id: 2 }, where: { published: { equals: true } })')).toEqual([3])
    expect(await ids('posts(last: 1, before: { id: 99 })')).toEqual([6])
    expect(await ids('posts(first: 0)')).toEqual([])
    for (const args of [
      'after: { id: 99 }, orderBy: [{ views: asc }]',
      'first: 101',
      'first: 1, last: 1',
      'first: -1',
    ]) {
      expect(await api.code(`{ posts(${args}) { id } }`), args).toBe('BAD_USER_INPUT')
    }
  })

  test("pages as Prisma does under paginationStrategy: 'prisma'", async () => {
    const paged = db.api(types(), { query, paginationStrategy: 'prisma' })
    for (const take of [2, -2, 0]) {
      for (const skip of [0, 1, 2]) {
        for (const cursor of [undefined, { id: 4 }]) {
          const source =
            'query ($take: Int, $skip: Int, $cursor: PostWhereUniqueInput) { posts(take: $take, skip: $skip, cursor: $cursor) { id } }'
          const expected = await db.prisma.post.findMany({ take, skip, cursor, orderBy: { id: 'asc' } })
          expect(pluck(await paged.one(source, { take, skip, cursor }))).toEqual(pluck(expected))
        }
      }
    }
    const users = await paged.one('{ users { posts(take: 2, cursor: { id: 3 }) { id } } }')
    expect(users.map(({ posts }) => pluck(posts))).toEqual([[3, 4], [5, 6], []])
  })

  test('gives each alias its own rows, with statements that follow the shape of the query', async () => {
    const source = '{ users { a: posts(first: 1) { id author { id } } b: posts(last: 1) { id } } }'
    let users
    const statements = await db.statements(async () => {
      users = await api.one(source)
    })
    expect(users.map(({ a, b }) => [pluck(a), pluck(b)])).toEqual([
      [[1], [4]],
      [[5], [6]],
      [[], []],
    ])
    expect(statements.length).toBeLessThanOrEqual(8)
  })

  test('has connections, pages and aggregates, and reads no row for a count alone', async () => {
    const where = '(where: { published: { equals: true } })'
    expect(
      await api.data(
        `{ postsPage${where} { pageInfo { totalCount } } postsAggregate${where} { count sum { views } max { title } } }`,
      ),
    ).toEqual({
      postsPage: { pageInfo: { totalCount: 5 } },
      postsAggregate: { count: 5, sum: { views: 2 }, max: { title: 'back\\slash' } },
    })
    const users = await api.one(
      `{ users { postsConnection${where} { totalCount } followersConnection { totalCount } } }`,
    )
    expect(users.map((user) => [user.postsConnection.totalCount, user.followersConnection.totalCount])).toEqual([
      [3, 0],
      [2, 1],
      [0, 1],
    ])
    expect(await db.statements(() => api.one('{ postsConnection { __typename totalCount } }'))).toEqual([
      expect.stringContaining('COUNT'),
    ])
  })

  test('holds a scope in lists, required to-ones, filters, sorts and counts', async () => {
    const scoped = db.api(types({ scope: () => ({ id: { gt: 3 } }) }, { scope: () => ({ NOT: { name: 'Ann' } }) }), {
      query,
    })
    expect(await scoped.one('{ posts { id author { id } } }')).toEqual([
      { id: 4, author: null },
      { id: 5, author: { id: 2 } },
      { id: 6, author: { id: 2 } },
    ])
    expect(await ids('posts(where: { author: { name: { equals: "Ann" } } })', scoped)).toEqual([])
    expect(await ids('posts(orderBy: [{ author: { name: asc } }])', scoped)).toEqual(
      db.provider === 'postgresql' ? [5, 6, 4] : [4, 5, 6],
    )
    expect(await ids('users(orderBy: [{ reviews: { _count: desc } }])', scoped)).toEqual([3, 2])
    expect(await ids('users(orderBy: [{ reviews: { _count: desc } }])')).toEqual([2, 3, 1])
    expect(await scoped.code('{ posts(after: { id: 1 }, orderBy: [{ title: asc }]) { id } }')).toBe('BAD_USER_INPUT')
  })

  test.each([
    [{ authorId: undefined }],
    [{ authorId: { equals: undefined } }],
    [{ author: { is: { id: undefined } } }],
    [{ OR: [undefined] }],
    [{ authorId: { in: undefined } }],
    [undefined],
  ])('never takes an undefined in a scope for no filter: %o', async (scope) => {
    const { data, errors } = await db.api(types({ scope: () => scope }), { query }).run('{ posts { id } }')
    expect(data).toBeNull()
    expect(errors).toHaveLength(1)
  })

  test('checks the rule of each field that a filter, a sort or a cursor crosses', async () => {
    const plugins = [
      authPlugin({
        isAuthenticated: () => true,
        roles: (ctx) => ctx.roles,
        rules: { User: { email: { roles: ['admin'] } } },
      }),
    ]
    const guarded = db.api(types(), { query, plugins })
    for (const field of [
      'user(where: { email: "ann@x.io" })',
      'users(where: { NOT: [{ email: { not: { contains: "a" } } }] })',
      'users(after: { email: "ann@x.io" })',
      'posts(where: { votes: { some: { user: { email: { contains: "a" } } } } })',
      'posts(orderBy: [{ author: { email: asc } }])',
    ]) {
      expect(await guarded.code(`{ ${field} { id } }`), field).toBe('FORBIDDEN')
      await guarded.as({ roles: ['admin'] }).data(`{ ${field} { id } }`)
    }
  })

  test('bounds the rows of an operation, and the size of a filter', async () => {
    const small = db.api(types(), { query, maxRows: 9 })
    expect(await small.one('{ users { posts { id } } }')).toHaveLength(3)
    expect(await small.code('{ users { posts { author { posts { id } } } } }')).toBe('QUERY_TOO_COMPLEX')
    const source = 'query ($where: PostWhereInput) { posts(where: $where) { id } }'
    const deep = Array.from({ length: 20 }).reduce((inner) => ({ not: inner }), { equals: 1 })
    for (const id of [deep, { in: Array.from({ length: 1001 }, (_, at) => at) }]) {
      expect(await api.code(source, { where: { id } })).toBe('BAD_USER_INPUT')
    }
  })

  test("batches and scopes the relations below a resolver's own rows, whatever those have", async () => {
    const own = db.api(types({ scope: () => ({ published: true }) }), {
      query(t) {
        t.field('included', {
          type: list('User'),
          resolve: () => db.prisma.user.findMany({ include: { posts: true }, orderBy: { id: 'asc' } }),
        })
        t.field('bare', { type: list('Post'), resolve: () => [{ id: 1 }, { id: '5' }] })
      },
    })
    expect((await own.one('{ included { posts { id } } }')).map(({ posts }) => pluck(posts))).toEqual([
      [1, 3, 4],
      [5, 6],
      [],
    ])
    const statements = await db.statements(async () => {
      expect(await own.one('{ bare { author { name } } }')).toEqual([
        { author: { name: 'Ann' } },
        { author: { name: 'Bob' } },
      ])
    })
    expect(statements).toHaveLength(2)
  })

  test('reads within scopes from any resolver, and tells the members of a union apart', async () => {
    const found = unionType({ name: 'Found', definition: (t) => t.members('Post', 'User') })
    const own = db.api([found, types({ scope: () => ({ published: true }) })], {
      query(t) {
        t.field('found', {
          type: list('Found'),
          resolve: async (_root, _args, { models }) => [
            await models.load('User', 2),
            ...(await models.loadMany('Post', [2, 'x', 1])),
            ...(await models.find('Post', {
              where: { author: { password: 'secret' } },
              orderBy: { id: 'desc' },
              take: 1,
            })),
          ],
        })
        t.int('count', { resolve: (_root, _args, { models }) => models.count('Post') })
      },
    })
    expect(await own.data('{ count found { ... on Post { id } ... on User { name } } }')).toEqual({
      count: 5,
      found: [{ name: 'Bob' }, null, null, { id: 1 }, { id: 4 }],
    })
  })

  test('names `take` when `models.find` refuses it', async () => {
    const resolve = async (_root, _args, { models }) => (await models.find('Post', { take: -1 })).length
    const own = db.api(types(), { query: (t) => t.int('found', { resolve }) })
    expect((await own.error('{ found }')).message).toBe('take must be 0 or more, but is -1.')
  })

  test('serves `node`, and takes global ids in filters', async () => {
    const post = modelType('Post', {
      scope: () => ({ published: true }),
      definition: (t) => {
        t.implements('Node')
        t.globalId('id')
        t.model.title()
      },
    })
    const own = db.api([post], { plugins: [nodePlugin()], query: (t) => t.crud.post().posts(ON) })
    const [four, hidden] = [4, 2].map((id) => JSON.stringify(toGlobalId('Post', id)))
    expect(
      await own.data(`{ node(id: ${four}) { ... on Post { title } } hidden: node(id: ${hidden}) { id }
      post(where: { id: ${four} }) { title } posts(where: { id: { in: [${four}] } }) { title } }`),
    ).toEqual({
      node: { title: 'Four' },
      hidden: null,
      post: { title: 'Four' },
      posts: [{ title: 'Four' }],
    })
    expect(await own.code('{ post(where: { id: "4" }) { title } }')).toBe('BAD_USER_INPUT')
  })

  test('runs t.model in plain object types, with alias, type and resolve', async () => {
    const own = db.api(
      [
        objectType({
          name: 'Post',
          definition: (t) =>
            t.model
              .id()
              .title({
                alias: 'headline',
                resolve: (root, args, ctx, info, original) => original(root, args, ctx, info).toUpperCase(),
              })
              .author({ type: 'Writer' }),
        }),
        objectType({ name: 'Writer', definition: (t) => t.model('User').name() }),
      ],
      {
        query: (t) =>
          t.crud.posts({
            alias: 'drafts',
            resolve: (root, args, ctx, info, original) =>
              original(root, { ...args, where: { published: false } }, ctx, info),
          }),
      },
    )
    expect(await own.one('{ drafts { headline author { name } } }')).toEqual([
      { headline: '100 WAYS', author: { name: 'Ann' } },
    ])
  })

  test('takes the client from the context', async () => {
    const own = db.api(types(), { query, client: (ctx) => ctx.db })
    expect(await own.as({ db: db.prisma }).one('{ users { id } }')).toHaveLength(3)
    expect((await own.error('{ users { id } }')).message).toContain('gave no Prisma client')
  })
})
