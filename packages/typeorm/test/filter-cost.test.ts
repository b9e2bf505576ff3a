import { beforeAll, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { blog, fill, times } from './_blog.js'
import { eachDatabase, pluck } from './_database.js'

const nest = (rounds, wrap, inner) => (rounds === 0 ? inner : wrap(nest(rounds - 1, wrap, inner)))

eachDatabase(blog, (db) => {
  const api = db.api(
    [db.User, db.Post, db.Tag].map((entity) => entityType(entity)),
    { query: (t) => t.crud.posts(), maxFilterDepth: 16 },
  )
  const posts = (where) => api.run('query ($where: PostWhereInput) { posts(where: $where) { id } }', { where })
  beforeAll(() =>
    fill(db, {
      users: times(3, () => ({ name: 'a' })),
      posts: times(6, (id) => ({ title: `${id}`, authorId: (id % 3) + 1, deletedAt: id === 2 ? new Date() : null })),
    }),
  )

  test('a filter that goes down and back up is rewritten, and one that cannot be is refused in its third round', async () => {
    const siblings = (title) => nest(4, (inner) => ({ author: { posts_some: inner } }), { title })
    expect(pluck((await posts(siblings('1'))).data.posts, 'id')).toEqual(['1', '4'])
    expect((await posts(siblings('2'))).data.posts).toEqual([])
    const byTags = (rounds) => posts(nest(rounds, (inner) => ({ tags_some: { posts_every: inner } }), { title: '1' }))
    expect((await byTags(1)).errors).toBeUndefined()
    expect((await byTags(3)).errors[0].extensions).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'filterRounds' })
  })

  test('a chain that only goes up has no round', async () => {
    expect(await posts({ author: nest(6, (boss) => ({ boss }), { name: 'a' }) })).toEqual({ data: { posts: [] } })
  })
})
