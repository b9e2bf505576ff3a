// Mutations that run at the same time. Whatever order they fall in, the rows must agree with the answers.
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { pluck, times } from './client.js'

const id = fc.integer({ min: 1, max: 3 })
const step = fc.record({
  kind: fc.constantFrom('add', 'addAll', 'claim', 'free', 'boss', 'link', 'move'),
  a: id,
  b: id,
})

export function concurrencySuite(db) {
  const { User, Post, Tag, entityType } = db
  const types = [
    entityType(User, { writable: ['name', 'email', 'salary', 'boss', 'posts'] }),
    entityType(Post, { writable: ['title', 'tags'] }),
    entityType(Tag, { writable: ['posts'] }),
  ]
  const api = db.api(types, {
    query(t) {
      t.crud.users()
      t.crud.posts()
    },
    mutation(t) {
      for (const name of ['updateOneUser', 'updateManyUsers', 'upsertOneUser', 'updateOnePost']) t.crud[name]()
      t.crud.updateManyPosts()
      t.crud.updateOneTag()
    },
  })
  const reset = () =>
    db.fill({
      users: times(3, (n) => ({ name: `u${n}` })),
      tags: times(3, (n) => ({ name: `t${n}` })),
      posts: times(3, (n) => ({ title: 'free', authorId: n })),
    })
  const together = (fields) => Promise.all(fields.map((field) => api.one(`mutation { ${field} }`)))
  const swap = (post, from, to) =>
    `updateManyPosts(where: { id: ${post}, title: "${from}", author: { salary_gte: 0 } }, data: { title: "${to}" }) { affectedRows }`
  const FIELDS = {
    add: (a, b) => `updateOneUser(where: { id: ${a} }, data: { salary_increment: ${b} }) { id }`,
    addAll: (a, b) => `updateManyUsers(where: { id_gte: ${a} }, data: { salary_increment: ${b} }) { affectedRows }`,
    claim: (a) => swap(a, 'free', 'held'),
    free: (a) => swap(a, 'held', 'free'),
    boss: (a, b) => `updateOneUser(where: { id: ${a} }, data: { boss: { connect: { id: ${b} } } }) { boss { id } }`,
    link: (a, b) => `updateOnePost(where: { id: ${a} }, data: { tags: { connect: { name: "t${b}" } } }) { id }`,
    move: (a, b) => `updateOneUser(where: { id: ${a} }, data: { posts: { connect: { id: ${b} } } }) { id }`,
  }

  beforeEach(reset)

  test('no write is lost, and none fails', async () => {
    for (const steps of fc.sample(fc.array(step, { minLength: 40, maxLength: 40 }), { seed: 7, numRuns: 3 })) {
      await reset()
      const answers = await together(steps.map(({ kind, a, b }) => FIELDS[kind](a, b)))
      const done = steps.map((each, index) => ({ ...each, count: answers[index].affectedRows }))
      const of = (kind, test) => done.filter((each) => each.kind === kind && test(each))
      const sum = (list, key) => list.reduce((total, each) => total + each[key], 0)
      const { users, posts } = await api.data('{ users { salary boss { id } } posts { title authorId tags { name } } }')

      for (const n of [1, 2, 3]) {
        const [user, post, isOwn] = [users[n - 1], posts[n - 1], ({ a }) => a === n]
        expect(user.salary).toBe(sum([...of('add', isOwn), ...of('addAll', ({ a }) => a <= n)], 'b'))
        const bosses = pluck(of('boss', isOwn), 'b')
        expect(bosses.length > 0 ? bosses : [0]).toContain(Number(user.boss?.id ?? 0))
        // Claims and releases can only take turns.
        expect(sum(of('claim', isOwn), 'count') - sum(of('free', isOwn), 'count')).toBe(post.title === 'held' ? 1 : 0)
        expect(pluck(post.tags)).toEqual([...new Set(of('link', isOwn).map(({ b }) => `t${b}`))].sort())
        const movers = pluck(
          of('move', ({ b }) => b === n),
          'a',
        )
        expect(movers.length > 0 ? movers : [n]).toContain(post.authorId)
      }
    }
  })

  test('connects of one link from both sides all succeed', async () => {
    const fromTag = 'updateOneTag(where: { name: "t1" }, data: { posts: { connect: { id: 1 } } }) { name }'
    await together(times(8, (n) => (n % 2 ? FIELDS.link(1, 1) : fromTag)))
    expect(await api.one('{ posts(first: 1) { tags { name } } }')).toEqual([{ tags: [{ name: 't1' }] }])
  })

  test('upserts of one unique value make one row, and each counts', async () => {
    const upsert = `upsertOneUser(
      where: { email: "new@x" }, create: { name: "new", email: "new@x", salary: 1 }, update: { salary_increment: 1 }
    ) { salary }`
    expect(pluck(await together(times(8, () => upsert)), 'salary').sort()).toEqual(times(8, (n) => n))
    expect(await api.one('{ users(where: { name: "new" }) { salary } }')).toEqual([{ salary: 8 }])
  })
}
