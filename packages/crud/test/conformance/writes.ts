// Random mutations in a scope, beside a plain model of the same rows.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bulkSuite } from './bulk.js'
import { times } from './client.js'

const TAGS = ['x', 'y', 'hidden']

function startingRows(hasSoftDeletes) {
  return {
    users: times(4, (id) => ({ name: `u${id}`, order: id % 2 ? null : id, salary: id, tenant: id === 4 ? 2 : 1 })),
    tags: TAGS.map((name) => ({ name, tenant: name === 'hidden' ? 2 : 1 })),
    posts: times(6, (id) => ({
      title: `p${id}`,
      authorId: (id % 3) + 1,
      tenant: id === 5 ? 2 : 1,
      tags: TAGS.filter((_, bit) => id & (1 << bit)),
      ...(hasSoftDeletes && id === 6 && { deletedAt: new Date() }),
    })),
  }
}

class Refused extends Error {}

function refuse(code) {
  throw new Refused(code)
}

const visible = (rows) => rows.filter(({ tenant, deletedAt }) => tenant === 1 && !deletedAt)
const named = (rows, key, value) => visible(rows).filter((row) => row[key] === value)
/** Each write scope leaves out one row that can be seen. */
const writable = (rows) => visible(rows).filter(({ name, title }) => name !== 'u3' && title !== 'p4')
const one = (rows, key, value) => named(rows, key, value)[0] ?? refuse('BAD_USER_INPUT')
const literals = (key, values) => `[${values.map((value) => `{ ${key}: "${value}" }`)}]`

function addUser({ users }, user) {
  users.push({ order: null, salary: 0, tenant: 1, ...user })
}

const userName = fc.constantFrom('u1', 'u2', 'u3', 'u4')
const title = fc.constantFrom('p1', 'p2', 'p3', 'p4', 'p5', 'p6')
const amount = fc.integer({ min: -3, max: 3 })
const tenant = fc.constantFrom(1, 1, 1, 2)
const action = fc.constantFrom('set', 'connect', 'disconnect')
const step = (parts, make) => fc.tuple(...parts).map((values) => make(...values))

/** Each is a field, and what it does to the model. It gives the field's count, or whether it has a row. */
const STEPS = [
  step([amount, amount], (above, by) => [
    `updateManyUsers(where: { salary_gt: ${above} }, data: { salary_increment: ${by}, order_increment: 1 })`,
    ({ users }) => {
      const rows = writable(users).filter(({ salary }) => salary > above)
      for (const row of rows)
        Object.assign(row, { salary: row.salary + by, order: row.order === null ? null : row.order + 1 })
      return rows.length
    },
  ]),
  step([fc.constantFrom('u1', 'u3', 'u4', 'new'), amount, tenant], (name, by, tenant) => [
    `upsertOneUser(where: { name: "${name}" }, create: { name: "${name}", tenant: ${tenant} }, update: { salary_increment: ${by}, tenant: ${tenant} })`,
    (rows) => {
      const [row] = named(rows.users, 'name', name)
      if (tenant !== 1 || name === 'u3') refuse('FORBIDDEN')
      if (row) row.salary += by
      else addUser(rows, { name })
      return true
    },
  ]),
  step([fc.array(fc.tuple(amount, tenant), { maxLength: 3 })], (list) => [
    `createManyUsers(data: [${list.map(([salary, tenant]) => `{ name: "many", salary: ${salary}, tenant: ${tenant} }`)}])`,
    (rows) => {
      for (const [salary, tenant] of list) tenant === 1 ? addUser(rows, { name: 'many', salary }) : refuse('FORBIDDEN')
      return list.length
    },
  ]),
  step([userName, action, fc.array(title, { maxLength: 3 })], (name, action, titles) => [
    `updateOneUser(where: { name: "${name}" }, data: { posts: { ${action}: ${literals('title', titles)} } })`,
    ({ users, posts }) => {
      const [user] = named(writable(users), 'name', name)
      if (!user) return false
      const chosen = titles.map((each) => one(writable(posts), 'title', each))
      const dropped = { set: writable(posts), disconnect: chosen, connect: [] }[action]
      for (const post of dropped) if (post.author === user) post.author = null
      for (const post of action === 'disconnect' ? [] : chosen) post.author = user
      return true
    },
  ]),
  step([title, action, fc.array(fc.constantFrom('x', 'y', ...TAGS), { maxLength: 2 })], (title, action, names) => [
    `updateOnePost(where: { title: "${title}" }, data: { tags: { ${action}: ${literals('name', names)} } })`,
    ({ posts, tags }) => {
      const [post] = named(writable(posts), 'title', title)
      if (!post) return false
      for (const name of names) one(tags, 'name', name)
      const dropped = { set: ['x', 'y'], disconnect: names, connect: [] }[action]
      const kept = post.tags.filter((name) => !dropped.includes(name))
      post.tags = [...new Set(action === 'disconnect' ? kept : [...kept, ...names])]
      return true
    },
  ]),
  step([title], (title) => [
    `deleteManyPosts(where: { title_iequals: "${title.toUpperCase()}" })`,
    ({ posts }) =>
      named(writable(posts), 'title', title).map((post) => Object.assign(post, { deletedAt: true })).length,
  ]),
]

export function writesSuite(db) {
  const { User, Post, Tag, entityType } = db
  const scope = ({ isAdmin }) => isAdmin === true || { tenant: 1 }
  const types = [
    entityType(User, {
      scope,
      writeScope: () => ({ name_not: 'u3' }),
      writable: ['name', 'order', 'salary', 'tenant', 'posts'],
    }),
    entityType(Post, { scope, writeScope: () => ({ title_not: 'p4' }), writable: ['title', 'tags'] }),
    entityType(Tag, { scope, writeScope: () => false }),
  ]
  const api = db.api(types, {
    query(t) {
      t.crud.users()
      t.crud.posts()
    },
    mutation(t) {
      for (const name of ['updateManyUsers', 'upsertOneUser', 'createManyUsers', 'updateOneUser']) t.crud[name]()
      t.crud.updateOnePost()
      t.crud.deleteManyPosts()
    },
  })

  async function answerOf(field) {
    const { data, errors } = await api.run(
      `mutation { it: ${field} { ${/Many/.test(field) ? 'affectedRows' : 'id'} } }`,
    )
    return errors ? (errors[0].extensions?.code ?? errors[0].message) : (data.it?.affectedRows ?? data.it !== null)
  }

  describe('in bulk', () => bulkSuite(db))

  test('each answer, and the rows in the end, are those of the model', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(...STEPS), { minLength: 8, maxLength: 12 }), async (steps) => {
        let rows = startingRows(db.hasSoftDeletes)
        await db.fill(rows)
        for (const post of rows.posts) post.author = rows.users[post.authorId - 1]
        for (const [field, apply] of steps) {
          const draft = structuredClone(rows)
          let expected
          try {
            expected = apply(draft)
            rows = draft
          } catch (error) {
            if (!(error instanceof Refused)) throw error
            expected = error.message
          }
          expect(await answerOf(field), field).toBe(expected)
        }
        const all = '{ users(first: 100) { name order salary tenant } posts { title author { name } tags { name } } }'
        expect(await api.as({ isAdmin: true }).data(all)).toEqual({
          users: rows.users,
          posts: rows.posts
            .filter(({ deletedAt }) => !deletedAt)
            .map(({ title, author, tags }) => ({
              title,
              author: author && { name: author.name },
              tags: [...tags].sort().map((name) => ({ name })),
            })),
        })
      }),
      { seed: 7, numRuns: 20 },
    ))
}
