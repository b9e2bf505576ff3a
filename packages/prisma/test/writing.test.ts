import { authPlugin } from '@nexuskit/auth'
import { UserInputError } from '@nexuskit/core'
import { errorsPlugin, errorType, inputErrorType } from '@nexuskit/errors'
import { validatePlugin } from '@nexuskit/validate'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const WRITES = ['createOne', 'createMany', 'updateOne', 'updateMany', 'upsertOne', 'deleteOne', 'deleteMany']

const writesOf =
  (...models) =>
  (t) => {
    for (const model of models) for (const write of WRITES) t.crud[write + model]()
  }

eachDatabase((db) => {
  const everything = () =>
    Promise.all(['user', 'post', 'tag'].map((table) => db.prisma[table].findMany({ orderBy: { id: 'asc' } })))

  /** Runs a mutation that must fail and write nothing. */
  async function refusal(api, field) {
    const before = await everything()
    const error = await api.error(`mutation { ${field} { __typename } }`)
    expect(await everything()).toEqual(before)
    return error
  }

  beforeEach(async () => {
    await db.clear()
    await db.prisma.user.createMany({ data: times(2, (n) => ({ id: 1000 + n, email: `${n}@x`, name: `u${n}` })) })
    await db.prisma.post.createMany({ data: times(2, (n) => ({ id: 1000 + n, title: `p${n}`, authorId: 1000 + n })) })
  })

  describe('in a scope', () => {
    const types = [
      modelType('User', {
        scope: () => ({ id: { not: 1002 } }),
        writable: ['name', 'email', 'nick', 'salary', 'posts', 'reviews'],
        inputs: { reviews: { actions: 'all' } },
      }),
      modelType('Post', {
        scope: () => ({ author: { name: { not: 'u2' } }, views: { lt: 10 } }),
        writable: ['title', 'views', 'author', 'authorId', 'tags'],
      }),
      modelType('Tag', { writable: ['label'] }),
    ]
    const api = () => db.api(types, { mutation: writesOf('User', 'Post') })

    test('each mutation does its work, and gives what nexus-plugin-prisma does', async () => {
      const data = await api().data(`mutation {
        createOneUser(data: { name: "n", email: "n@x", posts: { create: { title: "t", tags: { connectOrCreate: { where: { label: "l" }, create: { label: "l" } } } } } }) { posts { tags { label } } }
        createManyPost(data: [{ title: "m", authorId: 1001 }, { title: "m", author: { connect: { email: "1@x" } } }]) { count }
        updateOnePost(where: { id: 1001 }, data: { views: { increment: 3 } }) { views }
        updateManyPost(where: { title: { not: { equals: "t" } } }, data: { title: { set: "x" } }) { count }
        made: upsertOneUser(where: { email: "z@x" }, create: { name: "z", email: "z@x" }, update: {}) { name }
        found: upsertOneUser(where: { email: "z@x" }, create: { name: "z", email: "z@x" }, update: { nick: { set: "z" } }) { nick }
        deleteOneUser(where: { email: "z@x" }) { name }
        deleteManyPost(where: { id: { gt: 0 } }) { count }
        hidden: updateOnePost(where: { id: 1002 }, data: { title: { set: "x" } }) { id }
        gone: deleteOnePost(where: { id: 1002 }) { id }
      }`)
      expect(Object.values(data)).toEqual([
        { posts: [{ tags: [{ label: 'l' }] }] },
        { count: 2 },
        { views: 3 },
        { count: 3 },
        { name: 'z' },
        { nick: 'z' },
        { name: 'z' },
        { count: 4 },
        null,
        null,
      ])
      expect(pluck(await db.prisma.post.findMany(), 'title')).toEqual(['p2'])
    })

    const user = (data) => `updateOneUser(where: { id: 1001 }, data: { name: { set: "x" }, ${data} })`

    test.each([
      ['updateOnePost(where: { id: 1001 }, data: { views: { increment: 10 } })', 'FORBIDDEN'],
      [user('posts: { create: { title: "t", views: 10 } }'), 'FORBIDDEN'],
      [user('posts: { createMany: { data: [{ title: "t" }, { title: "t", views: 10 }] } }'), 'FORBIDDEN'],
      [user('posts: { connect: { id: 1002 } }'), 'BAD_USER_INPUT'],
      [user('posts: { set: [] }'), 'BAD_USER_INPUT'],
      [user('reviews: { update: { where: { id: 1002 }, data: { title: { set: "x" } } } }'), 'BAD_USER_INPUT'],
      [user('reviews: { deleteMany: {} }'), 'BAD_USER_INPUT'],
      [user('salary: { set: null }'), 'BAD_USER_INPUT'],
      [user('salary: { set: 1, increment: 1 }'), 'BAD_USER_INPUT'],
      [user('salary: { divide: 0 }'), 'BAD_USER_INPUT'],
      [user('nick: { set: "\\u0000" }'), 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", authorId: 1002 })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", author: { connect: { id: 1002 } } })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", authorId: 1001, author: { connect: { id: 1001 } } })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t" })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", author: {} })', 'BAD_USER_INPUT'],
      ['createOnePost(data: { title: "t", author: null, authorId: null })', 'BAD_USER_INPUT'],
      ['upsertOneUser(where: { email: "2@x" }, create: { name: "x", email: "2@x" }, update: {})', 'BAD_USER_INPUT'],
      ['deleteOneUser(where: { id: 1001 })', 'BAD_USER_INPUT'],
      ['deleteOneUser(where: { id: null })', 'BAD_USER_INPUT'],
      ['deleteManyPost', 'BAD_USER_INPUT'],
      ['deleteManyPost(where: { id: {} })', 'BAD_USER_INPUT'],
      ['deleteManyPost(where: { id: { equals: null } })', 'BAD_USER_INPUT'],
      ['deleteManyPost(where: { id: { gt: 0 }, title: null })', 'BAD_USER_INPUT'],
      ['deleteManyPost(where: { OR: [{}, { id: { equals: 1 } }] })', 'BAD_USER_INPUT'],
      ['deleteManyPost(where: { NOT: [] })', 'BAD_USER_INPUT'],
    ])('%s is %s, and writes nothing', async (field, code) => {
      const error = await refusal(api(), field)
      expect(error.code).toBe(code)
      expect(error.message).not.toMatch(/prisma|SELECT|INSERT|constraint|\.ts/i)
    })

    test('an empty OR, a wildcard and a variable that was not sent widen no delete', async () => {
      for (const where of ['{ AND: [{ OR: [] }] }', '{ title: { contains: "%" } }', '{ title: { startsWith: "_" } }']) {
        expect(await api().one(`mutation { deleteManyPost(where: ${where}) { count } }`)).toEqual({ count: 0 })
      }
      const source = 'mutation ($id: Int) { deleteManyPost(where: { id: { equals: $id } }) { count } }'
      expect(await api().code(source)).toBe('BAD_USER_INPUT')
    })

    test('a null that cannot mean NULL changes nothing, and one that can is stored', async () => {
      const update = (data) =>
        api().one(`mutation { updateOneUser(where: { id: 1001 }, data: { ${data} }) { name nick salary } }`)
      const idle = 'name: null, reviews: null, posts: { connect: null }, salary: { set: 2, increment: null }'
      expect(await update(`${idle}, nick: { set: "n" }`)).toEqual({ name: 'u1', nick: 'n', salary: 2 })
      expect(await update('nick: { set: null }')).toMatchObject({ nick: null })
    })

    test('a unique value that is taken names its input', async () => {
      expect(await refusal(api(), 'createOneUser(data: { name: "n", email: "1@x" })')).toMatchObject({
        code: 'BAD_USER_INPUT',
        invalidArgs: ['data.email'],
      })
    })
  })

  test('`writeScope` keeps each write, nested or not, from a row that the caller can only read', async () => {
    await db.prisma.post.updateMany({ data: { reviewerId: 1001 } })
    const types = [
      modelType('User', { writable: ['name', 'email', 'posts', 'reviews'], inputs: { reviews: { actions: 'all' } } }),
      modelType('Post', { writeScope: () => ({ authorId: 1001 }), writable: ['title', 'authorId'] }),
    ]
    const api = db.api(types, { mutation: writesOf('Post', 'User') })
    const title = 'data: { title: { set: "x" } }'
    const user = (data) => `updateOneUser(where: { id: 1001 }, data: { ${data} })`
    const theirs = await db.prisma.post.findUnique({ where: { id: 1002 } })
    for (const [field, code] of [
      [user('posts: { connect: { id: 1002 } }'), 'BAD_USER_INPUT'],
      [user(`reviews: { update: { where: { id: 1002 }, ${title} } }`), 'BAD_USER_INPUT'],
      [user('reviews: { delete: { id: 1002 } }'), 'BAD_USER_INPUT'],
      ['updateOnePost(where: { id: 1001 }, data: { authorId: { set: 1002 } })', 'FORBIDDEN'],
      ['createOnePost(data: { title: "t", authorId: 1002 })', 'FORBIDDEN'],
    ]) {
      expect((await refusal(api, field)).code, field).toBe(code)
    }
    const all = '{ id: { gt: 0 } }'
    const data = await api.data(`mutation {
      deleteOnePost(where: { id: 1002 }) { id }
      updateManyPost(where: ${all}, ${title}) { count }
      a: ${user(`reviews: { updateMany: { where: ${all}, ${title} } }`)} { reviews { title } }
      b: ${user(`reviews: { deleteMany: ${all}, set: [] }`)} { reviews { id } }
    }`)
    expect(Object.values(data)).toEqual([
      null,
      { count: 1 },
      { reviews: [{ title: 'x' }, { title: 'p2' }] },
      { reviews: [{ id: 1002 }] },
    ])
    expect(await db.prisma.post.findMany()).toEqual([theirs])
  })

  test("`writeScope` keeps a one-to-one `connect` from another user's row, from either side", async () => {
    await db.prisma.profile.createMany({ data: times(2, (n) => ({ id: 1000 + n, userId: 1000 + n })) })
    const types = [
      modelType('User', { writable: ['profile'], inputs: { profile: { actions: ['connect', 'create'] } } }),
      modelType('Profile', { writeScope: () => ({ userId: 1001 }), writable: ['bio', 'user'] }),
    ]
    const api = db.api(types, { mutation: (t) => t.crud.updateOneUser().updateOneProfile() })
    const profile = (write) => refusal(api, `updateOneUser(where: { id: 1001 }, data: { profile: { ${write} } })`)
    expect((await profile('connect: { id: 1002 }')).message).toBe('data.profile.connect matches no row.')
    expect((await profile('create: { bio: "b" }')).message).toBe(
      'data.profile.create would link a second row, where there is room for one.',
    )
    const take = 'updateOneProfile(where: { id: 1002 }, data: { user: { connect: { id: 1001 } } })'
    expect(await api.one(`mutation { ${take} { id } }`)).toBeNull()
    expect(pluck(await db.prisma.profile.findMany({ orderBy: { id: 'asc' } }), 'userId')).toEqual([1001, 1002])
  })

  test('checks the rules and the validators of inputs at every depth', async () => {
    const admins = { roles: ['admin'] }
    const types = [
      modelType('User', {
        writable: 'all',
        inputs: { posts: { actions: 'all' } },
        definition: (t) => t.model.id().name().email().salary({ auth: admins }).posts(),
      }),
      modelType('Post', {
        writable: ['title', 'published', 'author'],
        inputs: { title: { validate: z.string().trim().min(2) }, published: { auth: admins } },
      }),
    ]
    const plugins = [authPlugin({ isAuthenticated: () => true, roles: (ctx) => ctx.roles }), validatePlugin()]
    const api = db.api(types, { plugins, mutation: writesOf('User', 'Post') })
    const user = (data) => `updateOneUser(where: { id: 1001 }, data: { ${data} })`
    for (const field of [
      user('salary: { increment: 1 }'),
      user('posts: { updateMany: { where: { id: { gt: 0 } }, data: { published: { set: true } } } }'),
      'updateManyUser(where: { salary: { gt: 5 } }, data: { name: { set: "x" } })',
      'createOnePost(data: { title: "tt", author: { create: { name: "n", email: "n", salary: 1 } } })',
    ]) {
      expect((await refusal(api, field)).code, field).toBe('FORBIDDEN')
      await api.as({ roles: ['admin'] }).data(`mutation { ${field} { __typename } }`)
    }
    const titled = (title) => user(`posts: { update: { where: { id: 1001 }, data: { title: { set: "${title}" } } } }`)
    expect((await refusal(api, titled(' x '))).code).toBe('BAD_USER_INPUT')
    expect(await api.one(`mutation { ${titled(' xx ')} { posts { title } } }`)).toEqual({ posts: [{ title: 'xx' }] })
  })

  describe('hooks', () => {
    const types = (post) => [modelType('User'), modelType('Post', { writable: ['title', 'author'], ...post })]
    const create = 'createOnePost(data: { title: "t", author: { connect: { id: 1001 } } })'
    const withPrisma = (api) => api.as({ prisma: db.prisma })

    test('`resolve` shares the transaction, and `afterCommit` follows it', async () => {
      const afterCommit = vi.fn(async ({ result }) => db.prisma.post.count({ where: { id: result.id } }))
      async function resolve(root, args, ctx, _info, original) {
        const post = await original(root, args)
        await ctx.prisma.user.update({ where: { id: 1001 }, data: { nick: 'writer' } })
        expect(await ctx.models.client.post.count()).toBe(3)
        expect(await ctx.models.load('Post', post.id)).toMatchObject({ title: 't' })
        if (ctx.fails) throw new Error('No')
        return post
      }
      const api = db.api(types(), { mutation: (t) => t.crud.createOnePost({ resolve, afterCommit }) })
      expect((await refusal(api.as({ prisma: db.prisma, fails: true }), create)).message).toBe('No')
      expect(afterCommit).not.toHaveBeenCalled()
      expect(await withPrisma(api).one(`mutation { ${create} { author { nick } } }`)).toEqual({
        author: { nick: 'writer' },
      })
      expect(afterCommit).toHaveResolvedWith(1)
    })

    test('more mutations than the pool has connections all end, though each hook runs a query', async () => {
      const count = (ctx) => ctx.prisma.user.count()
      const post = { scope: async (ctx) => (await count(ctx)) > 0, setOnCreate: { views: count } }
      const resolve = (root, args, _ctx, _info, original) => original(root, args)
      const api = withPrisma(db.api(types(post), { mutation: (t) => t.crud.createOnePost({ resolve }) }))
      const answers = await Promise.all(times(14, () => api.one(`mutation { ${create} { views } }`)))
      expect(answers).toEqual(times(14, () => ({ views: 2 })))
    })

    test("an error of a resolver's own query has no SQL and no source path", async () => {
      const resolve = (_root, _args, ctx) => ctx.prisma.$queryRawUnsafe('SELECT secret FROM nowhere')
      const api = withPrisma(db.api(types(), { mutation: (t) => t.crud.createOnePost({ resolve }) }))
      expect((await refusal(api, create)).message).toMatch(/^Prisma failed with P\d+\.$/)
    })

    test('`computedInputs` fills in a field at the top, and the plugin’s at every depth', async () => {
      const author = ({ ctx }) => ({ connect: { id: ctx.id } })
      const api = db.api([modelType('User', { writable: ['posts'] }), modelType('Post', { writable: 'all' })], {
        computedInputs: { views: ({ ctx }) => ctx.id },
        mutation: (t) => t.crud.updateOneUser().deleteOnePost().upsertOnePost({ computedInputs: { author } }),
      })
      expect(Object.keys(api.schema.getType('PostCreateInput').getFields())).not.toEqual(
        expect.arrayContaining([expect.stringMatching(/^(author|views)/)]),
      )
      const data = await api.as({ id: 1002 }).data(`mutation {
        upsertOnePost(where: { id: 5000 }, create: { title: "t" }, update: {}) { authorId views }
        deleteOnePost(where: { id: 1001 }) { views }
        updateOneUser(where: { id: 1001 }, data: { posts: { create: { title: "t" } } }) { posts { views } }
      }`)
      expect(Object.values(data)).toEqual([{ authorId: 1002, views: 1002 }, { views: 0 }, { posts: [{ views: 1002 }] }])
      const upsert = 'upsertOnePost(where: { id: 5000 }, create: { title: "t" }, update: {})'
      expect((await refusal(api, upsert)).message).toContain('undefined')
    })

    test('a listed error is data, once the transaction is undone', async () => {
      class Full extends Error {}
      async function resolve(root, args, _ctx, _info, original) {
        const user = await original(root, args)
        if (user.name === 'late') throw new Full('No room')
        return user
      }
      const api = db.api(
        [modelType('User', { writable: ['name', 'email'] }), modelType('Post'), errorType(Full), inputErrorType()],
        {
          plugins: [errorsPlugin()],
          mutation: (t) => t.crud.createOneUser({ errors: [Full, UserInputError], resolve }),
        },
      )
      const send = (name, email) =>
        api.one(`mutation { createOneUser(data: { name: "${name}", email: "${email}" }) {
          ... on User { posts { id } } ... on Full { message } ... on UserInputError { issues { path } } } }`)
      expect(await send('late', 'a')).toEqual({ message: 'No room' })
      expect(await send('n', '1@x')).toEqual({ issues: [{ path: 'data.email' }] })
      expect(await send('n', 'a')).toEqual({ posts: [] })
      expect(await db.prisma.user.count()).toBe(3)
    })
  })

  test('a value of each type comes back as it was sent, and finds its row', async () => {
    const api = db.api([modelType('Sample', { writable: 'all' })], {
      query: (t) => t.crud.samples({ filtering: true }),
      mutation: writesOf('Sample'),
    })
    const data = {
      big: '9007199254740993',
      price: '0.00000012',
      data: { a: [1, null] },
      blob: 'AAH/',
      at: '2020-02-03T04:05:06.789Z',
      role: 'EDITOR',
      flag: false,
      ...(db.provider === 'postgresql' && { words: ['a', 'b,"'] }),
    }
    const names = Object.keys(data).join(' ')
    const sent = { ...data, ...(data.words && { words: { set: data.words } }) }
    const { id, ...row } = await api.one(
      `mutation ($sent: SampleCreateInput!) { createOneSample(data: $sent) { id ${names} } }`,
      { sent },
    )
    expect(row).toEqual(data)
    await db.prisma.sample.create({ data: {} })
    for (const [name, equals] of Object.entries(data)) {
      const where = { [name]: { equals } }
      expect(
        await api.one('query ($where: SampleWhereInput) { samples(where: $where) { id } }', { where }),
        name,
      ).toEqual([{ id }])
    }
    await api.data(`mutation { updateOneSample(where: { id: "${id}" }, data: { data: null }) { id } }`)
    expect(await db.prisma.sample.count({ where: { data: { equals: db.Prisma.DbNull } } })).toBe(2)
  })

  test("JSON that looks like an instruction of Prisma's is only JSON", async () => {
    const api = db.api([modelType('Sample', { writable: ['data'] })], {
      query: (t) => t.crud.samples({ filtering: true }),
      mutation: writesOf('Sample'),
    })
    const { id } = await db.prisma.sample.create({ data: {} })
    await db.prisma.sample.create({ data: { data: 1 } })
    const reference = { _ref: 'data', _container: 'Sample' }
    const lookalikes = [
      { set: 1 },
      'DbNull',
      'AnyNull',
      { $type: 'Enum', value: 'DbNull' },
      reference,
      { $type: 'FieldRef', value: reference },
      [1, 2],
    ]
    for (const json of lookalikes) {
      const update = `mutation ($json: Json) { updateOneSample(where: { id: "${id}" }, data: { data: $json }) { data } }`
      expect.soft(await api.run(update, { json })).toEqual({ data: { updateOneSample: { data: json } } })
      const find = 'query ($json: Json) { samples(where: { data: { equals: $json } }) { id } }'
      expect.soft(await api.run(find, { json }), JSON.stringify(json)).toEqual({ data: { samples: [{ id }] } })
    }
  })

  test('a write to many rows takes few statements', async () => {
    await db.prisma.post.createMany({ data: times(200, (n) => ({ id: 2000 + n, title: 'many', authorId: 1001 })) })
    const types = [modelType('User', { writable: ['reviews'] }), modelType('Post', { writable: ['title'] })]
    const api = db.api(types, { mutation: (t) => t.crud.updateOneUser().updateManyPost() })
    const count = async (field) => (await db.statements(() => api.data(`mutation { ${field} { __typename } }`))).length
    expect(
      await count('updateManyPost(where: { id: { gt: 2000 } }, data: { title: { set: "x" } })'),
    ).toBeLessThanOrEqual(5)
    const connect = times(50, (n) => `{ id: ${2000 + n} }`)
    expect(
      await count(`updateOneUser(where: { id: 1001 }, data: { reviews: { connect: [${connect}] } })`),
    ).toBeLessThanOrEqual(db.provider === 'mysql' ? 9 : 8)
  })
})
