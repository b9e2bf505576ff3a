import { objectType } from 'nexus'
import { beforeEach, expect, test } from 'vitest'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const compat = 'nexus-plugin-prisma'

eachDatabase((db) => {
  const types = [
    modelType('User', {
      name: 'Member',
      writable: ['name', 'posts'],
      scope: () => ({ id: { not: 2 } }),
      definition: (t) => t.model.id().name().posts(),
    }),
    modelType('Post', { writable: ['title', 'tags'], definition: (t) => t.model.id().title().tags() }),
    modelType('Tag', { writable: ['label'] }),
    modelType('Topic', { writable: ['name'] }),
  ]
  const query = (t) => t.crud.users({ filtering: true }).posts({ ordering: true }).postsConnection()
  const mutation = (t) => t.crud.updateOneUser().deleteOneUser().updateOnePost().createManyTag().deleteManyPost()
  const api = (options) => db.api(types, { query, mutation, compat, ...options })
  const failure = async (client, source) => (await client.run(source)).errors?.[0]

  beforeEach(async () => {
    await db.clear()
    await db.prisma.user.createMany({ data: [1, 2].map((id) => ({ id, email: `${id}`, name: 'Ann' })) })
    await db.prisma.post.createMany({
      data: Array.from({ length: 130 }, (_, at) => ({ id: at + 1, title: 'a', authorId: 1 })),
    })
    await db.prisma.tag.create({ data: { id: 1000, label: 'old', posts: { connect: { id: 1 } } } })
  })

  test('a plain list has no default or largest size, until an option gives it one', async () => {
    expect(await api().one('{ posts { id } }')).toHaveLength(130)
    expect(await api().one('{ posts(last: 120) { id } }')).toHaveLength(120)
    expect(await api().one('{ posts(before: { id: 100 }) { id } }')).toHaveLength(99)
    expect((await api().one('{ users { posts { id } } }'))[0].posts).toHaveLength(130)
    expect(await api({ paginationStrategy: 'prisma' }).one('{ posts(skip: 10) { id } }')).toHaveLength(120)
    expect((await api().one('{ postsConnection { nodes { id } } }')).nodes).toHaveLength(25)

    expect((await failure(api({ maxRows: 129 }), '{ posts { id } }')).extensions.code).toBe('QUERY_TOO_COMPLEX')
    expect(await api({ defaultPageSize: 7 }).one('{ posts { id } }')).toHaveLength(7)
    expect(await api({ defaultPageSize: 7 }).one('{ posts(first: 120) { id } }')).toHaveLength(120)
    expect((await failure(api({ maxPageSize: 50 }), '{ posts(first: 51) { id } }')).message).toMatch('at most 50')
  })

  test('inputs are named for the model, where only one type shows it', async () => {
    const source = 'query ($where: UserWhereInput) { users(where: $where) { id } }'
    expect(pluck(await api().one(source, { where: { name: { equals: 'Ann' } } }))).toEqual([1])
    expect(api().schema.getType('UserUpdateInput')).toBeDefined()
    expect(api({ compat: undefined }).schema.getType('MemberWhereInput')).toBeDefined()
    const Person = objectType({ name: 'Person', definition: (t) => t.model('User').id().name() })
    const plain = db.api([Person], { compat, query: (t) => t.crud.users({ type: 'Person', filtering: true }) })
    expect(await plain.one(source)).toHaveLength(2)
  })

  test('a row that is missing, or out of scope, is the error that Prisma gave', async () => {
    for (const id of [2, 3]) {
      expect(await failure(api(), `mutation { updateOneUser(where: { id: ${id} }, data: {}) { id } }`)).toMatchObject({
        message: 'Record to update not found.',
        extensions: { code: 'BAD_USER_INPUT' },
      })
      const { message } = await failure(api(), `mutation { deleteOneUser(where: { id: ${id} }) { id } }`)
      expect(message).toBe('Record to delete does not exist.')
    }
    const resolve = (root, args, _ctx, _info, update) => update(root, args).catch(({ code }) => ({ id: 0, name: code }))
    const own = api({ mutation: (t) => t.crud.updateOneUser({ resolve }) })
    expect(await own.one('mutation { updateOneUser(where: { id: 3 }, data: {}) { name } }')).toEqual({ name: 'P2025' })
  })

  test('a cursor whose row is gone gives no rows, and a null for a required column is dropped', async () => {
    expect(await api().one('{ posts(after: { id: 0 }) { id } }')).toEqual([])
    expect(await api().one('{ posts(after: { id: 0 }, orderBy: { title: asc }) { id } }')).toEqual([])
    const update = 'mutation { updateOneUser(where: { id: 1 }, data: { name: { set: null } }) { name } }'
    expect(await api().one(update)).toEqual({ name: 'Ann' })
  })

  test('`set` and `disconnect` pass over a missing row, and `connect` does not', async () => {
    const update = (tags) => `mutation { updateOnePost(where: { id: 1 }, data: { tags: { ${tags} } }) { tags { id } } }`
    expect(await api().one(update('set: [{ id: 1000 }, { id: 9 }]'))).toEqual({ tags: [{ id: 1000 }] })
    expect((await failure(api(), update('connect: { id: 9 }'))).extensions.code).toBe('BAD_USER_INPUT')
    expect(await api().one(update('disconnect: [{ id: 9 }, { id: 1000 }]'))).toEqual({ tags: [] })
  })

  test('`skipDuplicates` leaves out the rows whose keys are taken', async () => {
    const tags = '[{ label: "old" }, { label: "new" }, { label: "new" }]'
    expect((await failure(api(), `mutation { createManyTag(data: ${tags}) { count } }`)).extensions.code).toBe(
      'BAD_USER_INPUT',
    )
    expect(await api().one(`mutation { createManyTag(data: ${tags}, skipDuplicates: true) { count } }`)).toEqual({
      count: 1,
    })

    const voting = [modelType('User', { writable: ['votes'] }), modelType('Vote', { writable: ['postId', 'stars'] })]
    const votes = '[{ postId: 1, stars: 1 }, { postId: 1, stars: 2 }, { postId: 2, stars: 3 }]'
    const user = await db.api(voting, { compat, mutation: (t) => t.crud.updateOneUser() }).one(`mutation {
      updateOneUser(where: { id: 1 }, data: { votes: { createMany: { data: ${votes}, skipDuplicates: true } } }) { votes { stars } }
    }`)
    expect(pluck(user.votes, 'stars')).toEqual([1, 3])
  })

  test('it opens no data', async () => {
    const { schema } = api()
    expect(schema.getType('UserWhereInput').getFields()).not.toHaveProperty('salary')
    expect(Object.keys(schema.getType('UserUpdateInput').getFields())).toEqual(['name', 'posts'])
    expect(schema.getType('PostUpdateManyWithoutAuthorInput').getFields()).not.toHaveProperty('deleteMany')
    expect((await failure(api(), 'mutation { deleteManyPost { count } }')).extensions.code).toBe('BAD_USER_INPUT')
  })
})
