import { authPlugin } from '@nexuskit/auth'
import { federationPlugin } from '@nexuskit/federation'
import { beforeAll, expect, test } from 'vitest'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const ENTITIES = `query ($sent: [_Any!]!) {
  _entities(representations: $sent) { ... on Post { title } ... on User { name } ... on Vote { stars } }
}`
const MODELS = ['User', 'Post', 'Profile', 'Tag', 'Topic', 'Vote', 'Note']
const entities = { Post: { key: 'id' }, User: { key: ['id', 'email'] }, Vote: { key: 'postId userId' } }
const post = (id) => ({ __typename: 'Post', id })

eachDatabase((db) => {
  const subgraph = (config = {}) =>
    db.api(
      MODELS.map((name) => modelType(name, config[name])),
      { plugins: [federationPlugin({ entities }), authPlugin({ roles: () => [] })] },
    )

  beforeAll(async () => {
    const { prisma } = db
    await prisma.user.createMany({
      data: ['ann', 'bob'].map((name, at) => ({ id: at + 1, name, email: `${name}@x.io` })),
    })
    await prisma.post.createMany({
      data: [1, 2, 1].map((authorId, at) => ({ id: at + 1, authorId, title: `Post ${at + 1}` })),
    })
    await prisma.vote.createMany({ data: [{ userId: 1, postId: 2, stars: 4 }] })
  })

  test('an entity needs no `load`, by any of its keys', async () => {
    const sent = [
      { __typename: 'User', email: 'bob@x.io' },
      { __typename: 'Vote', userId: 1, postId: 2 },
      { __typename: 'Vote', userId: 2, postId: 1 },
      { __typename: 'User', id: 1 },
    ]
    expect(await subgraph().one(ENTITIES, { sent })).toEqual([{ name: 'bob' }, { stars: 4 }, null, { name: 'ann' }])
  })

  test('it keeps its scope, in one statement', async () => {
    const ann = subgraph({ Post: { scope: (ctx) => ({ authorId: ctx.id }) } }).as({ id: 1 })
    const statements = await db.statements(async () => {
      expect(await ann.one(ENTITIES, { sent: [3, 2, 9, 1].map(post) })).toEqual([
        { title: 'Post 3' },
        null,
        null,
        { title: 'Post 1' },
      ])
    })
    expect(statements).toHaveLength(1)
  })

  test('the most representations fit, with a composite key too', async () => {
    const sent = Array.from({ length: 1000 }, (_, postId) => ({ __typename: 'Vote', userId: 1, postId }))
    expect((await subgraph().one(ENTITIES, { sent })).filter(Boolean)).toEqual([{ stars: 4 }])
  })

  test("no statement runs for a caller whom the type's rule refuses", async () => {
    const closed = subgraph({ Post: { auth: { roles: ['admin'] } } })
    const statements = await db.statements(async () => {
      expect(await closed.code(ENTITIES, { sent: [post(1)] })).toBe('FORBIDDEN')
    })
    expect(statements).toEqual([])
  })
})
