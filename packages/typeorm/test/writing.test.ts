import { beforeEach, expect, test, vi } from 'vitest'
import { entityType, runRead, runTransaction } from '../src/index.js'
import { blog, fill, times } from './_blog.js'
import { eachDatabase, pluck } from './_database.js'

eachDatabase(blog, (db) => {
  const { User, Post, Tag, Profile, dataSource } = db
  const committed = []
  const types = [
    entityType(User, { writable: ['name', 'email', 'secret', 'posts', 'profile', 'boss'] }),
    entityType(Post, { writable: 'all' }),
    entityType(Tag, { writable: ['name'] }),
    entityType(Profile, { writable: ['bio', 'user'] }),
  ]
  const api = db.api(types, {
    query(t) {
      t.crud.users()
      t.crud.posts()
    },
    mutation(t) {
      for (const name of ['User', 'Post', 'Tag', 'Profile']) t.crud[`createOne${name}`]()
      for (const name of ['User', 'Post']) {
        for (const method of ['update', 'delete']) {
          t.crud[`${method}One${name}`]()
          t.crud[`${method}Many${name}s`]()
        }
      }
      t.crud.createOneUser('signUp', {
        async resolve({ args, next, manager, context }) {
          await manager.insert(Tag, { name: `for ${args.data.name}` })
          const user = await next({ args: { data: { ...args.data, role: 'guest' } } })
          expect(await context.entities.load(User, user.id)).toMatchObject({ role: 'guest' })
          if (user.name === 'late') throw new Error('Too late')
          return user
        },
        afterCommit({ result }) {
          committed.push(result.name)
          if (result.name === 'noisy') throw new Error('No mail')
        },
      })
      t.nullable.crud.createOneUser('tryToCreate', { resolve: ({ next }) => next().catch(() => null) })
    },
  })
  const count = (entity) => runRead(dataSource, (manager) => manager.count(entity, { withDeleted: true }))

  beforeEach(() =>
    fill(db, {
      users: [{ name: 'a', email: 'a@x', secret: 'kept' }, { name: 'b' }],
      tags: [{ name: 'red' }, { name: 'blue', tenant: 7 }],
      posts: [{ title: 'a1', authorId: 1, tags: ['red'] }, { title: 'a2', authorId: 1 }, { title: 'loose' }],
      profiles: [{ bio: 'of a', user: { id: 1 } }],
    }),
  )

  test('creates and connects through every kind of relation', async () => {
    const user = await api.one(`mutation { createOneUser(data: {
      name: "c", boss: { create: { name: "d", boss: { connect: { email: "a@x" } } } }, profile: { create: { bio: "of c" } }
      posts: {
        connect: [{ title: "loose" }]
        create: [{ title: "c1", tags: { connect: [{ name: "red" }, { name: "red" }], create: [{ name: "new" }] } }]
      }
    }) { name role boss { name boss { name } } profile { bio } posts { title tags { name } } } }`)
    expect(user).toEqual({
      name: 'c',
      role: 'member',
      boss: { name: 'd', boss: { name: 'a' } },
      profile: { bio: 'of c' },
      posts: [
        { title: 'loose', tags: [] },
        { title: 'c1', tags: [{ name: 'new' }, { name: 'red' }] },
      ],
    })
  })

  test('an update sets what was sent, null included, and keeps the rest', async () => {
    const user = await api.one(`mutation { updateOneUser(where: { name: "a" }, data: {
      email: null, boss: { connect: { id: 2 } }, profile: { disconnect: true }, posts: { disconnect: [{ title: "a2" }, { title: "loose" }] }
    }) { name email boss { name } profile { bio } posts { title } } }`)
    expect(user).toEqual({ name: 'a', email: null, boss: { name: 'b' }, profile: null, posts: [{ title: 'a1' }] })
    expect(await dataSource.manager.countBy(User, { secret: 'kept' })).toBe(1)
    const post = await api.one(`mutation { updateOnePost(where: { id: 1 }, data: {
      author: { disconnect: true }, tags: { disconnect: { name: "red" }, connect: { name: "blue" } }
    }) { authorId tags { name } } }`)
    expect(post).toEqual({ authorId: null, tags: [{ name: 'blue' }] })
    expect(
      await api.one('mutation { updateOnePost(where: { id: 1 }, data: { authorId: 2 }) { author { name } } }'),
    ).toEqual({
      author: { name: 'b' },
    })
  })

  test('a to-one is replaced by disconnecting it in the same input', async () => {
    const user = await api.one(`mutation { updateOneUser(where: { id: 1 }, data: {
      profile: { disconnect: true, create: { bio: "new" } }, boss: { disconnect: true, connect: { id: 2 } }
    }) { profile { bio } boss { name } } }`)
    expect(user).toEqual({ profile: { bio: 'new' }, boss: { name: 'b' } })
  })

  test('a scope that runs a query does not starve the pool', async () => {
    const scope = async () => (await dataSource.manager.count(Tag)) > 0
    const scoped = db.api(
      [
        entityType(User, { scope, writable: ['posts'] }),
        entityType(Post, { scope, writable: ['title', 'tags'] }),
        entityType(Tag, { scope }),
      ],
      { query: (t) => t.crud.users(), mutation: (t) => t.crud.updateOneUser() },
    )
    const data = '{ posts: { create: { title: "t", tags: { connect: { name: "red" } } } } }'
    await Promise.all(
      times(30, () => scoped.data(`mutation { updateOneUser(where: { id: 1 }, data: ${data}) { id } }`)),
    )
    expect(await count(Post)).toBe(33)
  })

  test('a link that the server sets cannot be moved from its other side', () => {
    const { schema } = db.api(
      [
        entityType(User, { writable: ['posts'] }),
        entityType(Post, { writable: ['title'], setOnCreate: { authorId: () => 1 } }),
      ],
      { query: (t) => t.crud.users(), mutation: (t) => t.crud.updateOneUser() },
    )
    expect(Object.keys(schema.getType('UserPostsUpdateRelationInput').getFields())).toEqual(['create'])
  })

  test('each mutation of a document reads what the one before it wrote', async () => {
    const rename = (to) =>
      `${to}: updateOneUser(where: { id: 1 }, data: { name: "${to}" }) { posts(first: 1) { author { name } } }`
    const data = await api.data(`mutation { ${rename('x')} ${rename('y')} }`)
    expect(Object.values(data).map(({ posts }) => posts[0].author.name)).toEqual(['x', 'y'])
  })

  test('a delete is soft where the entity has a date for it, and returns the row', async () => {
    expect(await api.one('mutation { deleteOnePost(where: { id: 1 }) { id author { name } } }')).toEqual({
      id: '1',
      author: { name: 'a' },
    })
    expect(await api.one('mutation { deleteOnePost(where: { id: 1 }) { id } }')).toBeNull()
    expect(await api.one('mutation { updateOnePost(where: { id: 1 }, data: { title: "x" }) { id } }')).toBeNull()
    expect(await api.one('mutation { deleteOneUser(where: { id: 2 }) { id name } }')).toEqual({ id: '2', name: 'b' })
    expect([await count(Post), await count(User)]).toEqual([3, 1])
  })

  test('many rows are updated and deleted at once', async () => {
    await fill(db, { users: [{ name: 'a' }], posts: times(450, (n) => ({ title: `p${n}` })) })
    const data = await api.data(`mutation {
      updateManyPosts(where: { id_gt: 10 }, data: { author: { create: { name: "one for all" } } }) { affectedRows }
      deleteManyPosts(where: { author: { name: "one for all" } }) { affectedRows }
    }`)
    expect(data).toEqual({ updateManyPosts: { affectedRows: 440 }, deleteManyPosts: { affectedRows: 440 } })
    expect([await count(User), (await api.one('{ posts { id } }')).length]).toEqual([2, 10])
  })

  test.each([
    '{}',
    '{ id: $id }',
    '{ OR: [{ id: 1 }, {}] }',
    '{ id: 1, OR: [{ id: $id }] }',
    '{ AND: [] }',
    '{ NOT: [] }',
    '{ author: { id: $id } }',
  ])('where: %s chooses nothing, and is refused', async (where) => {
    const head = where.includes('$id') ? 'mutation ($id: ID)' : 'mutation'
    for (const field of ['deleteManyPosts', 'deleteOnePost', 'updateManyPosts', 'updateOnePost']) {
      const data = field.startsWith('update') ? ', data: { title: "x" }' : ''
      expect(await api.code(`${head} { ${field}(where: ${where}${data}) { __typename } }`)).toBe('BAD_USER_INPUT')
    }
    expect(pluck(await api.one('{ posts { title } }'), 'title')).toEqual(['a1', 'a2', 'loose'])
  })

  test.each([
    ['createOneUser(data: { name: "c", email: "a@x" })', ['data.email']],
    ['updateOneUser(where: { id: 2 }, data: { email: "a@x" })', ['data.email']],
    ['createOneTag(data: { name: "blue" })', ['data.name']],
    ['createOneProfile(data: { bio: "second", user: { connect: { id: 1 } } })', ['data.user.connect']],
    [
      'createOneUser(data: { name: "c", posts: { create: { title: "t", tags: { create: { name: "red" } } } } })',
      ['data.posts.create[0].tags.create[0].name'],
    ],
    ['createOneUser(data: { name: "c", posts: { connect: { title: "nowhere" } } })', ['data.posts.connect[0]']],
    ['createOneUser(data: { name: "c", posts: { connect: { authorId: 1 } } })', ['data.posts.connect[0]']],
    ['createOneUser(data: { name: "c", boss: { connect: {} } })', ['data.boss.connect']],
    ['createOneUser(data: { name: "c", boss: { connect: { id: 1 }, create: { name: "d" } } })', ['data.boss']],
    ['createOnePost(data: { title: "t", authorId: 99 })', ['data.authorId']],
    ['createOnePost(data: { title: "t", authorId: 1, author: { connect: { id: 2 } } })', ['data.author.connect']],
    ['updateOneUser(where: { id: 1 }, data: { name: null })', ['data.name']],
    ['updateOnePost(where: { authorId: 1 }, data: { title: "x" })', ['where']],
    ['deleteOneUser(where: { id: 1 })', undefined],
    ['deleteManyUsers(where: { id_gt: 0 })', undefined],
  ])('%s is bad input, shows no SQL and writes nothing', async (field, invalidArgs) => {
    const everything = () => Promise.all([User, Post, Tag, Profile].map((entity) => dataSource.manager.find(entity)))
    const before = await everything()
    const error = await api.error(`mutation { ${field} { __typename } }`)
    expect(error).toEqual({
      code: 'BAD_USER_INPUT',
      invalidArgs,
      message: expect.not.stringMatching(/constraint|UQ_|IDX_|FK_|INSERT/i),
    })
    expect(await everything()).toEqual(before)
  })

  test('`resolve` is in the transaction, and `afterCommit` follows only a commit', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const signUp = (name) => api.run(`mutation { signUp(data: { name: "${name}" }) { role } }`)
    expect((await signUp('late')).errors[0].message).toBe('Too late')
    expect([await count(User), await count(Tag)]).toEqual([2, 2])
    expect(await signUp('noisy')).toEqual({ data: { signUp: { role: 'guest' } } })
    expect([committed, logged.mock.calls.length, await count(Tag)]).toEqual([['noisy'], 1, 3])
    logged.mockRestore()
  })

  test('a `resolve` that catches the error keeps no half of the write', async () => {
    expect(
      await api.one('mutation { tryToCreate(data: { name: "c", posts: { connect: { id: 99 } } }) { id } }'),
    ).toBeNull()
    expect(await count(User)).toBe(2)
  })

  test('mutations that run together neither mix nor starve the pool', async () => {
    const results = await Promise.all(
      times(30, (n) =>
        api.run(`mutation { signUp(data: { name: "${n}", posts: { connect: { id: ${n % 2 ? 99 : 3} } } }) { id } }`),
      ),
    )
    expect(results.map(({ errors }) => errors?.[0].extensions.code)).toEqual(
      times(30, (n) => (n % 2 ? 'BAD_USER_INPUT' : undefined)),
    )
    expect([await count(User), await count(Tag)]).toEqual([17, 17])
  })

  test('a query does not see a transaction that is still open', async () => {
    let seen
    let startReading
    const reading = new Promise((resolve) => {
      startReading = resolve
    }).then(async () => {
      seen = await api.one('{ users { name } }')
    })
    const writing = runTransaction(dataSource, async (manager) => {
      await manager.insert(User, { name: 'ghost' })
      startReading()
      await new Promise((resolve) => setTimeout(resolve, 30))
      throw new Error('Undo')
    })
    await expect(writing).rejects.toThrow('Undo')
    await reading
    expect(pluck(seen)).toEqual(['a', 'b'])
  })
})
