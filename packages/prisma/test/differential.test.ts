// Random filters, sorts and writes, beside what Prisma Client answers to the same args. Where the two differ on purpose,
// reading.test.ts has the right value.
import fc from 'fast-check'
import { plugin } from 'nexus'
import { beforeAll, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const TEXTS = ['', 'a', 'A', 'ab', 'Ba', "'", 'é']
const ROLES = ['READER', 'EDITOR', 'ADMIN']
const SHOWN = { id: { notIn: [1, 2, 6, 7, 13] } }
const ON = { filtering: true, ordering: true }
const pick = (list, n) => list[n % list.length]

async function fill(db, size) {
  const { prisma } = db
  await db.clear()
  await prisma.user.createMany({
    data: times(size, (id) => ({
      id,
      email: `${id}@x`,
      name: pick(TEXTS, id),
      nick: pick([null, 'a', 'B', null, 'ab'], id),
      role: pick(ROLES, id),
    })),
  })
  await prisma.profile.createMany({
    data: times(3, (id) => ({ id, bio: pick([null, 'a'], id), userId: id % 3 || null })),
  })
  await prisma.post.createMany({
    data: times(size * 2, (id) => ({
      id,
      title: pick(TEXTS, id * 2),
      views: id % 4,
      rating: pick([null, 0.5, 2], id),
      published: id % 3 === 0,
      authorId: ((id * id) % size) + 1,
      reviewerId: id % 4 || null,
    })),
  })
  for (const id of [1, 2, 3]) {
    const connect = times(size * 2, (post) => ({ id: post })).filter((post) => post.id & (1 << (id - 1)))
    await prisma.tag.create({ data: { id, label: TEXTS[id], posts: { connect } } })
  }
}

const keyed = (keys, value) => fc.tuple(fc.constantFrom(...keys), value).map(([key, sent]) => ({ [key]: sent }))
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 2 })
const merged = (...parts) => few(fc.oneof(...parts), 1).map((list) => Object.assign({}, ...list))

function condition(
  value,
  { operators = ['lt', 'lte', 'gt', 'gte'], isNullable = false, lists = true } = {},
  depth = 1,
) {
  return merged(
    keyed(['equals'], isNullable ? fc.option(value) : value),
    keyed(['equals', ...operators], value),
    ...(lists ? [keyed(['in', 'notIn'], few(value))] : []),
    ...(depth > 0 ? [keyed(['not'], condition(value, { operators, isNullable, lists }, depth - 1))] : []),
  )
}

function filters(hasMode) {
  const operators = ['lt', 'gte', 'contains', 'startsWith', 'endsWith']
  const text = (isNullable) =>
    fc
      .tuple(condition(fc.constantFrom(...TEXTS, 'b'), { operators, isNullable }), fc.nat(3))
      .map(([sent, n]) => (hasMode && n === 0 ? { ...sent, mode: 'insensitive' } : sent))
  const number = (isNullable) => condition(fc.integer({ min: 0, max: 5 }), { isNullable })
  const columns = {
    User: {
      id: number(),
      name: text(),
      nick: text(true),
      role: condition(fc.constantFrom(...ROLES), { operators: [] }),
    },
    Post: {
      title: text(),
      views: number(),
      reviewerId: number(true),
      rating: condition(fc.constantFrom(0.5, 1, 2), { isNullable: true }),
      published: condition(fc.boolean(), { operators: [], lists: false }),
    },
    Tag: { label: text() },
    Profile: { bio: text(true) },
  }
  return function filterOf(model, depth) {
    const terms = Object.entries(columns[model]).map(([name, value]) => keyed([name], value))
    if (depth === 0) return merged(...terms)
    const below = (other) => filterOf(other, depth - 1)
    const many = (name, other) =>
      keyed([name], keyed(['some', 'every', 'none'], fc.oneof(below(other), fc.constant({}))))
    const relations = {
      User: () => [many('posts', 'Post'), many('reviews', 'Post'), keyed(['profile'], fc.option(below('Profile')))],
      Post: () => [
        many('tags', 'Tag'),
        keyed(['author'], below('User')),
        keyed(['reviewer'], fc.option(below('User'))),
      ],
    }
    const logic = keyed(['AND', 'OR', 'NOT'], few(below(model), 1))
    return merged(fc.oneof(...terms), logic, logic, ...(relations[model]?.() ?? []))
  }
}

const way = fc.constantFrom('asc', 'desc')
const postOrder = few(
  fc.oneof(
    keyed(['title', 'views', 'rating', 'published'], way),
    keyed(['author', 'reviewer'], keyed(['name', 'nick', 'role'], way)),
    keyed(['tags'], keyed(['_count'], way)),
  ),
).chain((sorts) => way.map((id) => [...sorts, { id }]))

const id = fc.integer({ min: 1, max: 5 })
const unique = id.map((value) => ({ id: value }))
const postChange = merged(
  keyed(['title'], keyed(['set'], fc.constantFrom(...TEXTS))),
  keyed(['views'], keyed(['set', 'increment', 'decrement', 'multiply'], id)),
  keyed(['rating'], fc.oneof(keyed(['set'], fc.option(id)), keyed(['increment', 'divide'], fc.constant(2)))),
)

/** New rows bring their ids, so that both sides make the same. */
function nestedWrites() {
  const newPost = id.map((n) => ({ id: 100 + n, title: 'new' }))
  const newTag = id.map((n) => ({ id: 100 + n, label: `new ${n}` }))
  const newProfile = fc.constant({ id: 100, bio: 'new' })
  const bio = fc.constant({ bio: { set: 'changed' } })
  const views = id.map((lt) => ({ views: { lt } }))
  const toMany = (create, update) => [
    keyed(['connect'], few(unique)),
    keyed(['create'], few(create)),
    keyed(['connectOrCreate'], fc.record({ where: unique, create })),
    keyed(['update'], fc.record({ where: unique, data: update })),
    keyed(['upsert'], fc.record({ where: unique, create, update })),
    keyed(['delete'], unique),
  ]
  const stored = fc.integer({ min: 1, max: 3 }).map((value) => ({ id: value }))
  const unlink = keyed(['set', 'disconnect'], few(stored))
  const posts = fc.oneof(
    ...toMany(newPost, postChange),
    keyed(['updateMany'], fc.record({ where: views, data: postChange })),
    keyed(['deleteMany'], views),
  )
  const profile = fc.oneof(
    keyed(['connect'], unique),
    keyed(['create'], newProfile),
    keyed(['disconnect', 'delete'], fc.boolean()),
    keyed(['update'], bio),
    keyed(['upsert'], fc.record({ create: newProfile, update: bio })),
  )
  const tags = fc.oneof(unlink, ...toMany(newTag, fc.constant({ label: { set: 'changed' } })))
  const reviewer = fc.oneof(keyed(['connect'], unique), keyed(['disconnect'], fc.constant(true)))
  return fc.oneof(
    fc.tuple(
      fc.constant('User'),
      fc.oneof(keyed(['posts'], posts), keyed(['reviews'], unlink), keyed(['profile'], profile)),
    ),
    fc.tuple(fc.constant('Post'), fc.oneof(postChange, keyed(['tags'], tags), keyed(['reviewer'], reviewer))),
  )
}

const check = (numRuns, ...property) =>
  fc.assert(fc.asyncProperty(...property), { seed: 7, numRuns, endOnFailure: true })
const plain = (value) => JSON.parse(JSON.stringify(value))

eachDatabase((db) => {
  const filterOf = filters(db.provider === 'postgresql')
  const all = { actions: 'all' }
  const types = [
    modelType('User', {
      writable: ['posts', 'reviews', 'profile'],
      inputs: { posts: all, profile: all },
      definition(t) {
        t.modelFields({ allBut: ['posts'] })
        t.model.posts(ON)
      },
    }),
    modelType('Post', {
      scope: ({ scope }) => scope ?? true,
      writable: ['title', 'views', 'rating', 'tags', 'reviewer'],
      inputs: { tags: all },
    }),
    modelType('Tag', { writable: ['label'] }),
    modelType('Profile', { writable: ['bio'] }),
  ]
  let api
  let extended
  let whole
  beforeAll(async () => {
    await fill(db, 7)
    // The args come from the context, since no client may send an autoincrement id.
    const resolve = (root, _args, ctx, _info, update) => update(root, ctx.args)
    const findMany = ({ args, query }) => query({ ...args, where: { AND: [args.where ?? {}, SHOWN] } })
    extended = db.api(types, {
      query: (t) => t.crud.users(ON),
      client: db.prisma.$extends({ query: { post: { findMany } } }),
    })
    // Middleware may see any row, so no column is left out.
    const watcher = plugin({
      name: 'watcher',
      onCreateFieldResolver:
        () =>
        (...call) =>
          call.pop()(...call),
    })
    whole = db.api(types, { query: (t) => t.crud.users(ON), plugins: [watcher] })
    api = db.api(types, {
      query: (t) => t.crud.users(ON).posts(ON),
      mutation: (t) => t.crud.updateOneUser({ args: {}, resolve }).updateOnePost({ args: {}, resolve }),
    })
  })

  test('a filter finds the rows that Prisma does', () =>
    check(150, filterOf('User', 2), async (where) => {
      const rows = await api.one('query ($where: UserWhereInput) { users(where: $where) { id } }', { where })
      expect(rows).toEqual(await db.prisma.user.findMany({ where, select: { id: true }, orderBy: { id: 'asc' } }))
    }))

  test('a scope is the filter that Prisma would take it for', () =>
    check(100, filterOf('Post', 1), filterOf('User', 1), fc.constantFrom('is', 'isNot'), async (own, user, word) => {
      const scope = { OR: [own, { reviewer: { [word]: user } }] }
      const expected = await db.prisma.post.findMany({ where: scope, orderBy: { id: 'asc' } })
      expect(pluck(await api.as({ scope }).one('{ posts { id } }'))).toEqual(pluck(expected))
    }))

  test.each([
    ['', 60, () => api, {}],
    [', with whole rows', 20, () => whole, {}],
    [', under an extension that hides rows', 30, () => extended, SHOWN],
  ])("each parent's sorted page is that of an `include`%s", (_, runs, apiOf, shown) =>
    check(runs, filterOf('Post', 1), postOrder, fc.constantFrom(1, 2, -1, -3), async (filter, orderBy, take) => {
      const where = { OR: [filter, { views: { gt: 1 } }] }
      const source = `query ($where: PostWhereInput, $orderBy: [PostOrderByInput!]) {
        users { posts(where: $where, orderBy: $orderBy, ${take < 0 ? 'last' : 'first'}: ${Math.abs(take)}) { id } }
      }`
      const posts = { where: { AND: [where, shown] }, orderBy, select: { id: true } }
      const users = await db.prisma.user.findMany({ select: { posts }, orderBy: { id: 'asc' } })
      expect(await apiOf().one(source, { where, orderBy })).toEqual(
        users.map((user) => ({ posts: take < 0 ? user.posts.slice(take) : user.posts.slice(0, take) })),
      )
    }),
  )

  test('a write leaves the rows that Prisma would, or fails where that does', async () => {
    const orderBy = { id: 'asc' }
    const stateOf = async (client) => ({
      posts: await client.post.findMany({ orderBy, omit: { updatedAt: true }, include: { tags: { orderBy } } }),
      tags: await client.tag.findMany({ orderBy }),
      profiles: await client.profile.findMany({ orderBy }),
    })
    /** Prisma's outcome, which is then undone. */
    const rehearse = (model, args) =>
      db.prisma
        .$transaction(async (client) => {
          await client[model.toLowerCase()].update(args)
          throw await stateOf(client)
        })
        .catch((thrown) => (thrown instanceof Error ? undefined : thrown))

    for (const writes of fc.sample(fc.array(fc.tuple(nestedWrites(), id), { minLength: 20 }), {
      seed: 7,
      numRuns: 4,
    })) {
      await fill(db, 5)
      for (const [[model, data], id] of plain(writes.slice(0, 20))) {
        const args = { where: { id }, data }
        const [before, expected] = [await stateOf(db.prisma), await rehearse(model, args)]
        const { data: answer, errors } = await api.as({ args }).run(`mutation { it: updateOne${model} { id } }`)
        const about = `${model} ${JSON.stringify(args)} ${errors}`
        expect(await stateOf(db.prisma), about).toEqual(expected ?? before)
        expect(errors?.[0].extensions.code ?? 'BAD_USER_INPUT', about).toBe('BAD_USER_INPUT')
        if (!expected) expect(answer.it, about).toBeNull()
      }
    }
  })
})
