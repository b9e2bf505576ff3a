import { authPlugin, viewerRule } from '@nexuskit/auth'
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { validatePlugin } from '@nexuskit/validate'
import { list } from 'nexus'
import { beforeEach, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { pluck } from './client.js'

export function safetySuite(db) {
  const { User, Post, Tag, Profile, entityType, everything } = db

  beforeEach(() =>
    db.fill({
      users: [
        { name: 'a', salary: 10, email: 'a@x' },
        { name: 'b', tenant: 2, salary: 20 },
        { name: 'c', boss: { id: 2 } },
      ],
      tags: [{ name: 'ours' }, { name: 'theirs', tenant: 2 }],
      posts: [
        { title: 'a1', authorId: 1, tags: ['ours', 'theirs'] },
        { title: 'a2', authorId: 1, tenant: 2 },
        { title: 'b1', authorId: 2 },
      ],
    }),
  )

  describe('scope', () => {
    const scope = async ({ tenant }) => (tenant === 'all' ? true : tenant === 'none' ? false : { tenant })
    const UserType = entityType(User, {
      scope,
      writable: ['name', 'tenant', 'posts', 'boss'],
      definition(t) {
        t.globalId('id')
        t.entityFields(['name', 'posts', 'boss', 'postsConnection'])
      },
    })
    const types = [
      UserType,
      entityType(Post, { scope, writable: 'all' }),
      entityType(Tag, { scope, writable: ['name'], setOnCreate: { tenant: ({ tenant }) => tenant } }),
    ]
    const api = db.api(types, {
      plugins: [nodePlugin()],
      query(t) {
        t.crud.users()
        t.crud.posts()
        t.crud.usersPage()
        t.crud.usersAggregate()
        t.crud.users('widened', {
          resolve: ({ next }) => next({ query: db.everyRow }),
        })
        t.field('own', {
          type: list('Post'),
          resolve: () => db.ownPosts(3),
        })
      },
      mutation(t) {
        for (const name of ['createOneUser', 'createOnePost', 'createOneTag', 'updateOneUser', 'updateOnePost'])
          t.crud[name]()
        t.crud.updateManyPosts()
        t.crud.deleteManyPosts()
        t.crud.deleteOneUser()
        t.crud.upsertOneUser()
        t.crud.createManyPosts()
      },
    })
    const first = api.as({ tenant: 1 })
    const idOf = (id) => toGlobalId('User', id)

    test('confines lists, relations, relation filters, counts and nodes', async () => {
      const data = await first.data(`{
        users(where: { OR: [{ name: "a" }, { name: "b" }] }) { name posts { title tags { name } } postsConnection { totalCount } }
        posts { author { name } }
        own { author { name } }
        byParent: posts(where: { author: { name: "b" } }) { id }
        byChild: users(where: { posts_some: { title: "a2" } }) { id }
        every: users(where: { posts_every: { title: "a1" } }) { name }
        widened { name }
        usersPage { pageInfo { totalCount } }
        nodes(ids: ["${idOf(1)}", "${idOf(2)}"]) { ... on User { name } }
      }`)
      expect(data).toEqual({
        users: [{ name: 'a', posts: [{ title: 'a1', tags: [{ name: 'ours' }] }], postsConnection: { totalCount: 1 } }],
        posts: [{ author: { name: 'a' } }, { author: null }],
        own: [{ author: null }],
        byParent: [],
        byChild: [],
        every: [{ name: 'a' }, { name: 'c' }],
        widened: [{ name: 'a' }, { name: 'c' }],
        usersPage: { pageInfo: { totalCount: 2 } },
        nodes: [{ name: 'a' }, null],
      })
    })

    test('true is all rows, false is none, and a missing value is an error', async () => {
      expect(await api.as({ tenant: 'all' }).one('{ users { id } }')).toHaveLength(3)
      expect(await api.as({ tenant: 'none' }).one('{ users { id } }')).toEqual([])
      expect(await api.error('{ users { id } }')).toEqual({
        message: expect.stringContaining('scope.tenant is undefined'),
      })
      expect(await api.as({ tenant: 'junk' }).code('{ users { id } }')).toBeUndefined()
    })

    test('confines updates and deletes, and keeps a link that it hides', async () => {
      const data = await first.data(`mutation {
        other: updateOneUser(where: { name: "b" }, data: { name: "x" }) { name }
        deleteOneUser(where: { name: "b" }) { name }
        updateOneUser(where: { id: "${idOf(3)}" }, data: { name: "z" }) { boss { name } }
        updateManyPosts(where: { id_gt: 0 }, data: { title: "x" }) { affectedRows }
        deleteManyPosts(where: { id: 2 }) { affectedRows }
      }`)
      expect(Object.values(data)).toEqual([null, null, { boss: null }, { affectedRows: 2 }, { affectedRows: 0 }])
      expect(await api.as({ tenant: 'all' }).one('{ users(last: 1) { name boss { name } } }')).toEqual([
        { name: 'z', boss: { name: 'b' } },
      ])
    })

    test.each([
      ['createOneUser(data: { name: "x", tenant: 2 })', 'FORBIDDEN'],
      ['createOneUser(data: { name: "x", posts: { create: { title: "t", tenant: 2 } } })', 'FORBIDDEN'],
      ['updateOneUser(where: { name: "a" }, data: { tenant: 2 })', 'FORBIDDEN'],
      ['updateManyPosts(where: { id_gt: 0 }, data: { tenant: 2 })', 'FORBIDDEN'],
      ['createOneUser(data: { name: "x", boss: { connect: { name: "b" } } })', 'BAD_USER_INPUT'],
      ['createOneUser(data: { name: "x", posts: { connect: { title: "a2" } } })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", authorId: 2 })', 'BAD_USER_INPUT'],
      ['updateOnePost(where: { id: 1 }, data: { authorId: 2 })', 'BAD_USER_INPUT'],
      ['updateOnePost(where: { id: 1 }, data: { tags: { disconnect: { name: "theirs" } } })', 'BAD_USER_INPUT'],
      ['createManyPosts(data: [{ title: "t" }, { title: "u", tenant: 2 }])', 'FORBIDDEN'],
      ['createManyPosts(data: [{ title: "t", authorId: 1 }, { title: "u", authorId: 2 }])', 'BAD_USER_INPUT'],
      ['upsertOneUser(where: { name: "b" }, create: { name: "b", tenant: 2 }, update: { name: "x" })', 'FORBIDDEN'],
      ['upsertOneUser(where: {}, create: { name: "x" }, update: { name: "x" })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { name: "a" }, data: { tenant_increment: 1 })', 'FORBIDDEN'],
      ['updateOneUser(where: { name: "a" }, data: { tenant: 1, tenant_increment: 0 })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { name: "a" }, data: { tenant_increment: null })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { name: "a" }, data: { tenant_increment: 2147483647 })', 'BAD_USER_INPUT'],
      ['updateManyPosts(where: { id_gt: 0 }, data: { tenant_increment: 2147483647 })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { name: "a" }, data: { posts: { set: [{ title: "a2" }] } })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { name: "a" }, data: { posts: { set: [{}] } })', 'BAD_USER_INPUT'],
      ['createOneTag(data: { name: "theirs" })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { id: "1" }, data: { name: "x" })', 'BAD_USER_INPUT'],
      [`updateOneUser(where: { id: "${toGlobalId('Post', 1)}" }, data: { name: "x" })`, 'BAD_USER_INPUT'],
    ])('%s is %s, and writes nothing', async (field, code) => {
      const before = await everything()
      expect(await first.code(`mutation { ${field} { __typename } }`)).toBe(code)
      expect(await everything()).toEqual(before)
    })

    test('confines aggregates, and the sorts that cross a relation', async () => {
      expect(await first.one('{ usersAggregate { count max { name } } }')).toEqual({ count: 2, max: { name: 'c' } })
      // The hidden boss of c counts as none, so the two tie.
      for (const [way, names] of [
        ['ASC', 'a,c'],
        ['DESC', 'c,a'],
      ]) {
        expect(pluck(await first.one(`{ users(orderBy: boss_name_${way}, first: 2) { name } }`)).join()).toBe(names)
        expect(pluck(await first.one(`{ users(orderBy: [boss_name_${way}, name_ASC]) { name } }`)).join()).toBe('a,c')
      }
    })

    test('`setOnCreate` puts a new row in it', async () => {
      expect(await api.as({ tenant: 2 }).one('mutation { createOneTag(data: { name: "new" }) { tenant } }')).toEqual({
        tenant: 2,
      })
    })
  })

  describe('writeScope', () => {
    const types = [
      entityType(User, { writeScope: ({ me }) => ({ id: me.id }), writable: ['name', 'email', 'posts'] }),
      entityType(Post, {
        scope: () => ({ tenant: 1 }),
        writeScope: async ({ me }) => ({ author: { id: me.id } }),
        writable: ['title', 'authorId', 'tags'],
      }),
      entityType(Tag, { writeScope: ({ admin }) => admin.mayWriteTags, writable: ['name'] }),
    ]
    const api = db.api(types, {
      query: (t) => t.crud.posts(),
      mutation(t) {
        for (const name of ['createOnePost', 'createManyPosts', 'updateOnePost', 'updateManyPosts']) t.crud[name]()
        for (const name of ['deleteOnePost', 'deleteManyPosts', 'updateOneUser', 'upsertOneUser']) t.crud[name]()
      },
    })
    const [first, second] = [api.as({ me: { id: 1 } }), api.as({ me: { id: 2 } })]
    const titles = async () => pluck(await api.one('{ posts { title } }'), 'title')

    test('confines updates and deletes, inside the scope, and no read', async () => {
      const data = await first.data(`mutation {
        updateOnePost(where: { id: 3 }, data: { title: "x" }) { id }
        deleteOnePost(where: { id: 3 }) { id }
        deleteManyPosts(where: { id_gt: 1 }) { affectedRows }
        updateManyPosts(where: { id_gt: 0 }, data: { title: "x" }) { affectedRows }
        createOnePost(data: { title: "new", authorId: 1 }) { title }
      }`)
      expect(Object.values(data)).toEqual([null, null, { affectedRows: 0 }, { affectedRows: 1 }, { title: 'new' }])
      expect(await titles()).toEqual(['x', 'b1', 'new'])
    })

    test.each([
      ['createOnePost(data: { title: "t", authorId: 1 })', 'FORBIDDEN'],
      ['createManyPosts(data: [{ title: "t", authorId: 2 }, { title: "u" }])', 'FORBIDDEN'],
      ['updateOnePost(where: { id: 3 }, data: { authorId: 1 })', 'FORBIDDEN'],
      ['updateOneUser(where: { id: 2 }, data: { posts: { set: [] } })', 'FORBIDDEN'],
      ['updateOneUser(where: { id: 2 }, data: { posts: { connect: { id: 1 } } })', 'BAD_USER_INPUT'],
      ['updateOneUser(where: { id: 2 }, data: { posts: { set: [{ id: 1 }, { id: 3 }] } })', 'BAD_USER_INPUT'],
      ['upsertOneUser(where: { id: 1 }, create: { name: "x" }, update: { name: "x" })', 'FORBIDDEN'],
      ['upsertOneUser(where: { email: "a@x" }, create: { name: "x", email: "a@x" }, update: {})', 'BAD_USER_INPUT'],
      ['updateOnePost(where: { id: 3 }, data: { tags: { create: { name: "new" } } })', undefined],
    ])('%s is %s, and writes nothing', async (field, code) => {
      const before = await everything()
      expect(await second.code(`mutation { ${field} { __typename } }`)).toBe(code)
      expect(await everything()).toEqual(before)
    })

    test('a row that is only linked to need not be in it, even if it throws', async () => {
      const link = 'updateOnePost(where: { id: 3 }, data: { tags: { connect: { name: "ours" } } }) { tags { name } }'
      expect(await second.one(`mutation { ${link} }`)).toEqual({ tags: [{ name: 'ours' }] })
    })
  })

  describe('rules', () => {
    const admins = { roles: ['admin'] }
    const types = [
      entityType(User, {
        writable: ['name', 'salary', 'profile'],
        inputs: { salary: { auth: admins }, name: { validate: z.string().trim().min(1).optional() } },
        definition(t) {
          t.entityFields(['id', 'name', 'role', 'profile'])
          t.entity.salary({ auth: admins })
          t.entity.email({ auth: (user, _args, ctx) => user.id === ctx.id })
          t.entity.order({ auth: viewerRule(async (ctx) => ctx.roles?.includes('admin') === true) })
        },
      }),
      entityType(Post, { writable: ['title', 'author'] }),
      entityType(Profile, { auth: admins, writable: ['bio'] }),
    ]
    const auth = authPlugin({
      default: 'authenticated',
      isAuthenticated: (ctx) => ctx.roles !== undefined,
      roles: (ctx) => ctx.roles,
      rules: { User: { role: admins } },
    })
    const api = db.api(types, {
      plugins: [validatePlugin(), auth],
      query(t) {
        t.crud.posts({ auth: 'public' })
        t.crud.users()
        t.crud.usersConnection()
        t.crud.usersAggregate()
        t.crud.profilesAggregate()
        t.field('own', {
          type: list('User'),
          args: { filter: 'UserWhereInput' },
          resolve: (_root, { filter }, { entities }) => entities.find(User, { where: filter }),
        })
      },
      mutation(t) {
        t.crud.createOnePost()
        t.crud.createOneUser()
        t.crud.deleteManyUsers()
        t.crud.upsertOneUser()
        t.crud.createManyUsers()
        t.crud.deleteManyProfiles({ resolve: ({ next }) => next({ args: { where: { id_gt: 0 } } }), args: {} })
      },
    })
    const [member, admin] = [api.as({ roles: [], id: 1 }), api.as({ roles: ['admin'], id: 2 })]

    test.each([
      '{ users(where: { salary_gt: 10 }) { id } }',
      '{ users(orderBy: [name_ASC, salary_DESC]) { id } }',
      '{ usersConnection(orderBy: salary_ASC) { totalCount } }',
      '{ users(where: { NOT: [{ OR: [{ role: "admin" }] }] }) { id } }',
      '{ users(where: { order: null }) { id } }',
      '{ users(where: { profile: null }) { id } }',
      '{ posts(where: { author: { salary: 10 } }) { id } }',
      '{ users(where: { role_icontains: "ADMIN" }) { id } }',
      '{ posts(orderBy: author_salary_DESC) { id } }',
      '{ users(orderBy: profile_bio_ASC) { id } }',
      '{ usersAggregate { sum { salary } } }',
      '{ usersAggregate { max { role } } }',
      '{ usersAggregate(where: { salary: 10 }) { count } }',
      '{ profilesAggregate { count } }',
      'mutation { upsertOneUser(where: { id: 1 }, create: { name: "x" }, update: { salary_increment: 1 }) { id } }',
      'mutation { createManyUsers(data: [{ name: "x" }, { name: "y", salary: 1 }]) { affectedRows } }',
      '{ own(filter: { salary: 10 }) { id } }',
      'mutation { deleteManyUsers(where: { salary: 5 }) { affectedRows } }',
      'mutation { deleteManyProfiles { affectedRows } }',
      'mutation { createOnePost(data: { title: "t", author: { connect: { salary: 10 } } }) { id } }',
      'mutation { createOnePost(data: { title: "t", author: { create: { name: "x", salary: 10 } } }) { id } }',
      'mutation { createOneUser(data: { name: "x", profile: { create: { bio: "b" } } }) { id } }',
    ])('%s is for admins, and runs no statement for others', async (source) => {
      expect(await db.statements(async () => expect(await member.code(source)).toBe('FORBIDDEN'))).toEqual([])
      await admin.data(source)
    })

    test('the default closes a step into a relation', async () => {
      expect(await api.one('{ posts(where: { title: "a1" }) { id } }')).toEqual([{ id: '1' }])
      expect(await api.code('{ posts(where: { author: { name: "a" } }) { id } }')).toBe('UNAUTHENTICATED')
    })

    test('a rule that depends on the row allows no filter or sort, though it sees the whole row', async () => {
      expect(await admin.code('{ users(where: { email_startsWith: "a" }) { id } }')).toBe('FORBIDDEN')
      expect(await admin.code('{ users(orderBy: email_ASC) { id } }')).toBe('FORBIDDEN')
      expect(await admin.code('{ usersAggregate { min { email } } }')).toBe('FORBIDDEN')
      expect(pluck((await member.run('{ users(first: 2) { email } }')).data.users, 'email')).toEqual(['a@x', null])
    })

    test('an input is validated wherever it is nested', async () => {
      const create = (name) =>
        `mutation { createOnePost(data: { title: "t", author: { create: { name: "${name}" } } }) { author { name } } }`
      expect(await member.one(create(' x '))).toEqual({ author: { name: 'x' } })
      expect(await member.code(create(' '))).toBe('BAD_USER_INPUT')
    })
  })

  describe("under `writable: 'all'`", () => {
    const admins = { roles: ['admin'] }
    const types = [
      entityType(User, {
        auth: (user) => user.name !== 'hidden',
        writable: 'all',
        inputs: { role: { auth: 'public' }, tenant: { validate: z.number().positive().optional() } },
        definition(t) {
          t.entityFields(['name', 'tenant', 'order', 'posts'])
          t.entity.id({ auth: 'public' })
          t.entity.salary({ auth: admins })
          t.entity.role({ auth: admins })
          t.entity.email({ auth: (user, _args, ctx) => user.id === ctx.id })
        },
      }),
      entityType(Post, {
        writable: 'all',
        definition(t) {
          t.entityFields(['id', 'title', 'tags'])
          t.entity.authorId({ auth: admins })
        },
      }),
      entityType(Tag),
    ]
    const auth = authPlugin({
      isAuthenticated: () => true,
      roles: (ctx) => ctx.roles,
      rules: { User: { order: admins } },
    })
    const api = db.api(types, {
      plugins: [auth, validatePlugin()],
      query: (t) => t.crud.posts(),
      mutation(t) {
        t.crud.updateOneUser({
          args: ({ data }) => ({ data }),
          resolve: ({ args, next }) => next({ args: { ...args, where: { id: 1 } } }),
        })
        t.crud.createOnePost()
      },
    })
    const [member, admin] = [api.as({ roles: [] }), api.as({ roles: ['admin'] })]
    const update = (data) => `mutation { updateOneUser(data: { ${data} }) { id } }`

    test.each([
      update('salary: 99'),
      update('salary_increment: 99'),
      update('order: null'),
      'mutation { createOnePost(data: { title: "t", authorId: 1 }) { id } }',
    ])("a column's read rule guards %s", async (source) => {
      const before = await everything()
      expect(await member.code(source)).toBe('FORBIDDEN')
      expect(await everything()).toEqual(before)
      await admin.data(source)
    })

    test('it guards the link from its other side, and a rule that needs the row refuses all', async () => {
      expect(await member.error(update('posts: { set: [] }'))).toMatchObject({
        code: 'FORBIDDEN',
        message: 'Not authorized',
      })
      expect(await admin.code(update('email: "x"'))).toBe('FORBIDDEN')
    })

    test("`inputs` takes its place, and the type's rule is not the column's", async () => {
      await member.data(update('role: "x", name: "y"'))
    })

    test('a value that is validated takes no increment, which would go round that', () => {
      expect(Object.keys(api.schema.getType('UserUpdateInput').getFields())).not.toContain('tenant_increment')
    })
  })
}
