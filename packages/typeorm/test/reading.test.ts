import { list, nonNull, stringArg } from 'nexus'
import { beforeAll, describe, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { blog, fill, times } from './_blog.js'
import { eachDatabase, pluck } from './_database.js'

eachDatabase(blog, (db) => {
  const { User, Post, Tag, Profile, dataSource } = db
  const UserType = entityType(User, {
    definition(t) {
      t.entityFields({ allBut: ['salary'] })
      t.entity.postsConnection()
      t.entity.postsPage()
      t.entity.name({ alias: 'label' })
      t.boolean('isRich', { resolve: (user) => user.salary > 50 })
      t.entity.posts({
        alias: 'tagged',
        args: (args) => ({ ...args, tag: nonNull(stringArg()) }),
        resolve: ({ args, next }) =>
          next({
            query: (query) => query.innerJoin('post.tags', 'tag').andWhere('tag.name = :tag', { tag: args.tag }),
          }),
      })
    },
  })
  const api = db.api([UserType, entityType(Post), entityType(Tag), entityType(Profile)], {
    maxPageSize: 1000,
    query(t) {
      t.crud.user()
      t.crud.users()
      t.crud.users('few', { defaultPageSize: 2, maxPageSize: 3 })
      t.crud.usersConnection()
      t.crud.usersPage()
      t.crud.posts()
      t.crud.tags()
      t.crud.profiles()
      t.crudField('rich', {
        entity: User,
        method: 'findMany',
        resolve: ({ args, next }) => next({ args: { ...args, where: { ...args.where, salary_gt: 50 } } }),
      })
      t.crud.users('writers', {
        resolve: ({ next }) => next({ query: (query) => query.innerJoin('user.posts', 'post') }),
      })
      t.crud.users('mistaken', { resolve: ({ next }) => next({ where: { id: 1 } }) })
      t.field('own', { type: list('User'), resolve: () => dataSource.manager.find(User, { order: { id: 'ASC' } }) })
      t.field('loaded', {
        type: list('User'),
        args: { ids: list(nonNull('ID')) },
        resolve: (_root, { ids }, { entities }) => ids.map((id) => entities.load(User, id)),
      })
      t.field('found', {
        type: list('User'),
        args: { where: 'UserWhereInput', orderBy: list(nonNull('UserOrderByInput')) },
        resolve: (_root, args, { entities }) => entities.find(User, { ...args, first: 2, skip: 1 }),
      })
      t.int('postCount', { resolve: (_root, _args, { entities }) => entities.count(Post) })
    },
  })
  const names = async (args) => pluck(await api.one(`{ users(${args}) { name } }`)).join()

  describe('with a few rows', () => {
    beforeAll(() =>
      fill(db, {
        users: [
          { name: 'a', email: 'a@x', first_name: 'Z', order: 3, salary: 100, secret: 's' },
          { name: 'b', first_name: 'Y', order: 1, boss: { id: 1 } },
          { name: '50%', order: 2, boss: { id: 2 } },
          { name: "o'_!\\" },
        ],
        tags: [{ name: 'red' }, { name: 'blue' }],
        posts: [
          { title: 'a1', authorId: 1, tags: ['red', 'blue'] },
          { title: 'a2', authorId: 1, tags: ['red'] },
          { title: 'a3', authorId: 1 },
          { title: 'b1', authorId: 2, tags: ['blue'] },
          { title: 'b2', authorId: 2, deletedAt: new Date(), tags: ['red'] },
          { title: 'none' },
        ],
        profiles: [{ bio: 'of b', user: { id: 2 } }],
      }),
    )

    test.each([
      ['{ id: null }', ''],
      ['{ email: null }', "b,50%,o'_!\\"],
      ['{ email_not: null }', 'a'],
      ['{ email_not: "a@x" }', "b,50%,o'_!\\"],
      ['{ order_notIn: [1, 2] }', "a,o'_!\\"],
      ['{ id_in: [] }', ''],
      ['{ id: 99999999999 }', ''],
      ['{ OR: [{ name: "a" }, { name: "b" }] }', 'a,b'],
      ['{ NOT: [{ name: "a" }, { name: "b" }] }', "50%,o'_!\\"],
      ['{ OR: [] }', ''],
      ['{ name_contains: "%" }', '50%'],
      ['{ name_contains: "_" }', "o'_!\\"],
      ['{ name_contains: "!\\\\" }', "o'_!\\"],
      ['{ name_startsWith: "0" }', ''],
      [`{ name: "' OR 1=1 -- ?" }`, ''],
      ['{ first_name: "Y", order_lt: 2 }', 'b'],
      ['{ label: "a" }', 'a'],
      ['{ boss: { boss: { name: "a" } } }', '50%'],
      ['{ boss: null }', "a,o'_!\\"],
      ['{ profile: { bio_startsWith: "of" } }', 'b'],
      ['{ posts_some: { tags_some: { name: "red" } } }', 'a'],
      ['{ posts_every: { title: "b1" } }', "b,50%,o'_!\\"],
      ['{ posts_none: {} }', "50%,o'_!\\"],
    ])('where: %s', async (where, expected) => {
      expect(await names(`where: ${where}`)).toBe(expected)
    })

    test('sorts by names that SQL reserves, and takes either end', async () => {
      expect(await names('where: { order_not: null }, orderBy: [order_ASC]')).toBe('b,50%,a')
      expect(await names('where: { first_name_not: null }, orderBy: first_name_DESC')).toBe('a,b')
      expect(await names('first: 2, skip: 1')).toBe('b,50%')
      expect(await names('last: 2, skip: 1')).toBe('b,50%')
      expect(await names('last: 0')).toBe('')
      expect(await api.one('{ few { id } }')).toHaveLength(2)
    })

    test.each([
      'few(first: 4)',
      'users(first: -1)',
      'users(skip: -1)',
      'users(first: 1, last: 1)',
      'users(where: { id: "x" })',
      'users(where: { name_lt: null })',
      'users(where: { OR: null })',
      'users(where: { name: "\\u0000" })',
      'user(where: {})',
    ])('%s is bad input', async (field) => {
      expect(await api.code(`{ ${field} { id } }`)).toBe('BAD_USER_INPUT')
    })

    test('a filter past the depth or the size is refused before any statement', async () => {
      const deep = (levels) => (levels ? { boss: deep(levels - 1) } : { name: 'a' })
      const query = 'query ($where: UserWhereInput) { users(where: $where) { id } }'
      expect(await api.one(query, { where: deep(7) })).toEqual([])
      expect(await api.one(query, { where: { id_in: times(999, String) } })).toHaveLength(4)
      expect(await api.one(query, { where: { OR: times(43, () => deep(1)) } })).toHaveLength(1)
      const tooLarge = [deep(8), { id_in: times(1000, String) }, { OR: times(1000, () => ({})) }]
      for (const where of [...tooLarge, { OR: times(50, () => deep(1)) }]) {
        const ran = await db.statements(async () => expect(await api.code(query, { where })).toBe('BAD_USER_INPUT'))
        expect(ran).toEqual([])
      }
    })

    test('reads every kind of relation, and leaves out soft-deleted rows', async () => {
      const data = await api.data(`{
        user(where: { name: "b" }) {
          boss { name boss { name } } profile { user { name } }
          posts { title tags { name } } postsConnection { totalCount } postsPage { pageInfo { totalCount } }
        }
        tags(where: { name: "red" }) { posts { title author { profile { bio } } } }
        posts(where: { title: "none" }) { author { name } }
        postCount
      }`)
      expect(data).toEqual({
        user: {
          boss: { name: 'a', boss: null },
          profile: { user: { name: 'b' } },
          posts: [{ title: 'b1', tags: [{ name: 'blue' }] }],
          postsConnection: { totalCount: 1 },
          postsPage: { pageInfo: { totalCount: 1 } },
        },
        tags: [{ posts: ['a1', 'a2'].map((title) => ({ title, author: { profile: null } })) }],
        posts: [{ author: null }],
        postCount: 5,
      })
    })

    test('a filter picks parents, and neither trims their children nor repeats them', async () => {
      const where = 'where: { posts_some: { title_contains: "1" } }'
      const { users, usersPage, usersConnection } = await api.data(`{
        users(${where}) { posts { title } }
        usersPage(${where}, pageSize: 2) { results { name } pageInfo { totalCount } }
        usersConnection(${where}, first: 2) { nodes { name } totalCount }
      }`)
      expect(users.map(({ posts }) => posts.length)).toEqual([3, 1])
      expect(usersPage).toEqual({ results: [{ name: 'a' }, { name: 'b' }], pageInfo: { totalCount: 2 } })
      expect(usersConnection).toEqual({ nodes: usersPage.results, totalCount: 2 })
    })

    test('aliases of a relation each have their own args', async () => {
      const users = await api.one(`{ users(first: 2) {
        x: posts(first: 1, skip: 1) { title } y: posts(last: 2) { title } z: posts(where: { title: "b1" }) { title }
      } }`)
      expect(users.map((user) => Object.values(user).map((posts) => pluck(posts, 'title').join()))).toEqual([
        ['a2', 'a2,a3', ''],
        ['', 'b1', 'b1'],
      ])
    })

    test('a connection after `skip` knows of the rows behind it', async () => {
      const page = (args) =>
        api.one(`{ usersConnection(${args}) { nodes { name } pageInfo { hasPreviousPage hasNextPage } } }`)
      const pageInfo = { hasPreviousPage: true, hasNextPage: true }
      expect(await page('first: 1, skip: 1')).toEqual({ nodes: [{ name: 'b' }], pageInfo })
      expect(await page('last: 1, skip: 1')).toEqual({ nodes: [{ name: '50%' }], pageInfo })
    })

    test('the format of a cursor is fixed, and one of another order is refused', async () => {
      const query = (args) => `{ usersConnection(first: 1, ${args}) { nodes { name } pageInfo { endCursor } } }`
      const { endCursor } = (await api.one(query('orderBy: name_ASC'))).pageInfo
      expect(atob(endCursor)).toBe(db.type === 'postgres' ? 'key:1c6ajz0:["50%","3"]' : 'key:1ctapwy:["50%",3]')
      expect((await api.one(query(`orderBy: name_ASC, after: "${endCursor}"`))).nodes).toEqual([{ name: 'a' }])
      expect(await api.code(query(`orderBy: name_DESC, after: "${endCursor}"`))).toBe('BAD_USER_INPUT')
      expect(await api.code(query('after: "junk"'))).toBe('BAD_USER_INPUT')
    })

    test('a resolver reads a column that the query did not select', async () => {
      expect(await api.one('{ posts(first: 1) { author { isRich } } }')).toEqual([{ author: { isRich: true } }])
    })

    test('`next` takes changed args, and joins that repeat no row', async () => {
      expect(await api.one('{ rich(where: { name_in: ["a", "b"] }) { name } }')).toEqual([{ name: 'a' }])
      expect(await api.one('{ writers(first: 2) { name } }')).toEqual([{ name: 'a' }, { name: 'b' }])
      expect((await api.error('{ mistaken { id } }')).message).toContain('takes { args, query }, and not `where`')
      const ran = await db.statements(async () => {
        const users = await api.one('{ users { tagged(tag: "blue") { title } } }')
        expect(users.map(({ tagged }) => pluck(tagged, 'title').join())).toEqual(['a1', 'b1', '', ''])
      })
      expect(ran).toHaveLength(2)
    })

    test("rows from the user's own query have their relations, in batches", async () => {
      const ran = await db.statements(async () => {
        const users = await api.one('{ own { boss { name } posts { id } } }')
        expect(users.map(({ boss, posts }) => `${boss?.name} ${posts.length}`).join()).toBe(
          'undefined 3,a 1,b 0,undefined 0',
        )
      })
      expect(ran).toHaveLength(4)
    })

    test('ctx.entities loads in one batch, and finds with the args of a client', async () => {
      const ran = await db.statements(async () => {
        const loaded = await api.one('{ loaded(ids: [2, 9, "junk", 1, 2]) { name } }')
        expect(loaded).toEqual([{ name: 'b' }, null, null, { name: 'a' }, { name: 'b' }])
      })
      expect(ran).toHaveLength(1)
      expect(pluck(await api.one('{ found(where: { id_lt: 4 }, orderBy: label_DESC) { name } }'))).toEqual(['a', '50%'])
    })

    test('joins what is selected through fragments, and not what is skipped', async () => {
      const query = `query ($on: Boolean!) { usersConnection { edges { node { ...Boss } } } }
        fragment Boss on User { chief: boss @include(if: $on) { ... { profile { bio } } } }`
      const joins = async (on) =>
        (await db.statements(() => api.data(query, { on }))).map((sql) => sql.split('JOIN').length - 1)
      expect(await joins(true)).toEqual([2])
      expect(await joins(false)).toEqual([0])
    })
  })

  describe('with many rows', () => {
    beforeAll(() =>
      fill(db, {
        users: times(1000, (n) => ({ name: `user ${n}` })),
        posts: times(3000, (n) => ({ title: `post ${n}`, authorId: n <= 100 ? 1 : (n % 1000) + 1 })),
      }),
    )

    test('the number of statements does not depend on the number of rows', async () => {
      const query = `query ($n: Int) { users(first: $n) {
        posts(first: 2) { author { boss { name } } tags { name } }
        postsConnection(first: 1) { totalCount edges { cursor } }
      } }`
      const count = async (n) => (await db.statements(() => api.data(query, { n }))).length
      expect([await count(10), await count(1000)]).toEqual([5, 5])
    })

    test('sibling lists add up their rows, and a limit is applied in SQL', async () => {
      let read = 0
      const subscriber = { afterLoad: () => read++ }
      dataSource.subscribers.push(subscriber)
      await api.data(
        '{ user(where: { id: 1 }) { a: posts(first: 100) { id } b: posts(first: 100) { id } c: posts(last: 100) { id } } }',
      )
      expect(read).toBe(301)
      read = 0
      await api.data('{ users(first: 10) { posts(first: 2) { id } } }')
      expect(read).toBe(30)
      dataSource.subscribers.pop()
    })
  })
})
