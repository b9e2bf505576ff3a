// Random filters, sorts and page walks, beside a plain model of the same rows.
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { times } from './client.js'

const TEXTS = ['', 'a', 'A', 'ab', 'b%', 'b_', 'é', "'"]
const TAGS = ['x', 'y', 'z']
const pick = (list, n) => list[n % list.length]

const users = times(14, (id) => ({
  id,
  name: pick(TEXTS, id * 3),
  first_name: pick([null, ...TEXTS.slice(0, 3)], id),
  order: pick([1, null, -1, 1, 2], id),
  tenant: id % 5 === 0 ? 2 : 1,
  bossId: id > 3 ? (id % 6) % id || null : null,
}))
const posts = times(30, (id) => ({
  id,
  title: pick(TEXTS, id),
  authorId: id % 7 ? ((id * id) % 11) + 1 : null,
  deletedAt: id % 6 ? null : new Date(),
  tags: TAGS.filter((_, bit) => id & (1 << bit)),
}))

const visible = { User: users.filter(({ tenant }) => tenant === 1), Post: posts.filter(({ deletedAt }) => !deletedAt) }
const RELATIONS = {
  boss: (user) => visible.User.filter(({ id }) => id === user.bossId),
  posts: (user) => visible.Post.filter(({ authorId }) => authorId === user.id),
  author: (post) => visible.User.filter(({ id }) => id === post.authorId),
  tags: (post) => post.tags.map((name) => ({ name })),
}

const OPERATORS = {
  '': (value, sent) => value === sent,
  not: (value, sent) => value !== sent,
  in: (value, sent) => sent.includes(value),
  notIn: (value, sent) => !sent.includes(value),
  lt: (value, sent) => value !== null && value < sent,
  lte: (value, sent) => value !== null && value <= sent,
  gt: (value, sent) => value !== null && value > sent,
  gte: (value, sent) => value !== null && value >= sent,
  contains: (value, sent) => value?.includes(sent) ?? false,
  startsWith: (value, sent) => value?.startsWith(sent) ?? false,
  endsWith: (value, sent) => value?.endsWith(sent) ?? false,
  icontains: (value, sent) => value?.toLowerCase().includes(sent.toLowerCase()) ?? false,
  istartsWith: (value, sent) => value?.toLowerCase().startsWith(sent.toLowerCase()) ?? false,
  iendsWith: (value, sent) => value?.toLowerCase().endsWith(sent.toLowerCase()) ?? false,
  iequals: (value, sent) => value?.toLowerCase() === sent.toLowerCase(),
}

function matches(row, where) {
  return Object.entries(where).every(([key, sent]) => {
    if (key === 'AND') return sent.every((part) => matches(row, part))
    if (key === 'OR') return sent.some((part) => matches(row, part))
    if (key === 'NOT') return !sent.some((part) => matches(row, part))
    const [, name, operator = ''] = /^(first_name|[a-z]+)(?:_(\w+))?$/.exec(key)
    const related = RELATIONS[name]?.(row)
    if (!related) return OPERATORS[operator](row[name], sent)
    if (sent === null) return related.length === 0
    const found = related.filter((other) => matches(other, sent)).length
    return { every: found === related.length, none: found === 0 }[operator] ?? found > 0
  })
}

function sortValue(row, name) {
  const [, relation, column] = /^(?:(boss|author|posts|tags)_)?(.*)$/.exec(name)
  if (!relation) return row[column]
  const related = RELATIONS[relation](row)
  return column === 'count' ? related.length : (related[0]?.[column] ?? null)
}

function sorted(rows, orderBy, nullIsLargest) {
  const sorts = []
  for (const word of orderBy) {
    const [, column, direction] = /^(.*)_(ASC|DESC)$/.exec(word)
    if (!sorts.some(([other]) => other === column)) sorts.push([column, direction === 'ASC' ? 1 : -1])
  }
  sorts.push(['id', sorts.at(-1)?.[1] ?? 1])
  const compare = (a, b) =>
    a === b ? 0 : a === null || b === null ? ((a === null) === nullIsLargest ? 1 : -1) : a < b ? -1 : 1
  return rows.toSorted(
    (a, b) =>
      sorts.map(([column, sign]) => sign * compare(sortValue(a, column), sortValue(b, column))).find(Boolean) ?? 0,
  )
}

const keyed = (keys, value) => fc.tuple(fc.constantFrom(...keys), value).map(([key, sent]) => ({ [key]: sent }))
const few = (item) => fc.array(item, { maxLength: 2 })

function column(name, value, searches = []) {
  const named = (operators) => operators.map((operator) => `${name}_${operator}`)
  return fc.oneof(
    keyed([name, `${name}_not`], fc.option(value)),
    keyed(named(['in', 'notIn']), few(value)),
    keyed(named(['lt', 'lte', 'gt', 'gte']), value),
    ...(searches.length > 0 ? [keyed(named(searches), value)] : []),
  )
}

const SEARCHES = ['contains', 'startsWith', 'endsWith', 'icontains', 'istartsWith', 'iequals']
const text = (name) => column(name, fc.constantFrom(...TEXTS, '%', '_', '*', '[', 'B', 'x', 'y'), SEARCHES)
const number = (name) => column(name, fc.integer({ min: -2, max: 12 }))
const quantified = (name) => ['some', 'every', 'none'].map((quantifier) => `${name}_${quantifier}`)

function filterOf(entity, depth) {
  const terms = {
    User: [text('name'), text('first_name'), number('order'), number('id')],
    Post: [text('title'), number('id')],
    Tag: [text('name')],
  }[entity]
  if (depth > 0) {
    const below = (other) => filterOf(other, depth - 1)
    const logic = keyed(['AND', 'OR', 'NOT'], few(below(entity)))
    terms.push(logic, logic)
    if (entity === 'User')
      terms.push(keyed(['boss'], fc.option(below('User'))), keyed(quantified('posts'), below('Post')))
    if (entity === 'Post')
      terms.push(keyed(['author'], fc.option(below('User'))), keyed(quantified('tags'), below('Tag')))
  }
  return few(fc.oneof(...terms)).map((parts) => Object.assign({}, ...parts))
}

const orderOf = (...columns) =>
  fc.array(fc.constantFrom(...columns.flatMap((name) => [`${name}_ASC`, `${name}_DESC`])), { maxLength: 3 })
const userOrder = orderOf('name', 'first_name', 'order', 'id', 'boss_name', 'boss_order', 'posts_count')
const size = fc.integer({ min: 1, max: 4 })
const ids = (rows) => rows.map(({ id }) => Number(id))
const check = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 7, numRuns })

export function readsSuite(db) {
  const { User, Post, Tag, entityType } = db
  const UserType = entityType(User, {
    scope: () => ({ tenant: 1 }),
    definition: (t) => t.entityFields(['id', 'name', 'first_name', 'order', 'boss', 'posts', 'postsConnection']),
  })
  // Where there are no soft deletes, a scope hides the same rows.
  const PostType = entityType(Post, db.hasSoftDeletes ? {} : { scope: () => ({ tenant: 1 }) })
  const api = db.api([UserType, PostType, entityType(Tag)], {
    query(t) {
      t.crud.users()
      t.crud.usersPage()
      t.crud.usersConnection()
      t.crud.usersAggregate()
    },
  })
  const meant = (where) =>
    db.searchesIgnoreCase
      ? JSON.parse(JSON.stringify(where).replace(/_(contains|startsWith|endsWith)"/g, '_i$1"'))
      : where
  const expected = (rows, where, orderBy) =>
    ids(
      sorted(
        rows.filter((row) => matches(row, meant(where))),
        orderBy,
        db.type === 'postgres',
      ),
    )
  const declared = (name) => `$where: ${name}WhereInput, $orderBy: [${name}OrderByInput!]`
  const chosen = 'where: $where, orderBy: $orderBy'

  beforeAll(() =>
    db.fill({
      users: users.map(({ id, bossId, ...user }) => ({ ...user, boss: bossId && { id: bossId } })),
      tags: TAGS.map((name) => ({ name })),
      posts: posts.map(({ id, deletedAt, ...post }) => ({
        ...post,
        ...(db.hasSoftDeletes ? { deletedAt } : { tenant: deletedAt ? 2 : 1 }),
      })),
    }),
  )

  test('a list and a page have the rows of the model', () =>
    check(300, filterOf('User', 3), userOrder, size, fc.nat(2), async (where, orderBy, n, skip) => {
      const data = await api.data(
        `query (${declared('User')}) {
          all: users(${chosen}) { id } start: users(${chosen}, first: ${n}, skip: ${skip}) { id }
          end: users(${chosen}, last: ${n}, skip: ${skip}) { id }
          usersPage(${chosen}, page: ${skip + 1}, pageSize: ${n}) { results { id } pageInfo { totalCount } }
        }`,
        { where, orderBy },
      )
      const all = expected(visible.User, where, orderBy)
      expect(ids(data.all)).toEqual(all)
      expect(ids(data.start)).toEqual(all.slice(skip, skip + n))
      expect(ids(data.end)).toEqual(
        all
          .toReversed()
          .slice(skip, skip + n)
          .reverse(),
      )
      expect(ids(data.usersPage.results)).toEqual(all.slice(skip * n, skip * n + n))
      expect(data.usersPage.pageInfo.totalCount).toBe(all.length)
    }))

  test('a walk in either direction gives each row once, with the right flags', () =>
    check(80, filterOf('User', 0), userOrder, size, fc.boolean(), async (where, orderBy, n, isBackward) => {
      const query = `query (${declared('User')}, $at: String) {
        usersConnection(${chosen}, ${isBackward ? `last: ${n}, before` : `first: ${n}, after`}: $at) {
          nodes { id } pageInfo { startCursor endCursor hasNextPage hasPreviousPage }
        }
      }`
      const all = expected(visible.User, where, orderBy)
      let at
      for (let done = 0; done === 0 || done < all.length; done += n) {
        const { nodes, pageInfo } = await api.one(query, { where, orderBy, at })
        const [from, to] = isBackward ? [Math.max(0, all.length - done - n), all.length - done] : [done, done + n]
        expect(ids(nodes)).toEqual(all.slice(from, to))
        expect(pageInfo).toMatchObject({ hasPreviousPage: from > 0, hasNextPage: to < all.length })
        at = isBackward ? pageInfo.startCursor : pageInfo.endCursor
      }
    }))

  test("each parent's children are those of the model, after a cursor too", () =>
    check(
      80,
      filterOf('Post', 2),
      orderOf('title', 'authorId', 'id', 'author_first_name', 'tags_count'),
      size,
      async (where, orderBy, n) => {
        const query = `query (${declared('Post')}, $at: String) { users {
        posts(${chosen}, last: ${n}) { id }
        postsConnection(${chosen}, first: ${n}, after: $at) { totalCount edges { cursor node { id } } }
      } }`
        const [edge] = (await api.one(query, { where, orderBy })).flatMap(
          ({ postsConnection }) => postsConnection.edges,
        )
        const everyPost = expected(visible.Post, {}, orderBy)
        const isAfter = (id) => !edge || everyPost.indexOf(id) > everyPost.indexOf(Number(edge.node.id))
        for (const [index, user] of (await api.one(query, { where, orderBy, at: edge?.cursor })).entries()) {
          const own = expected(RELATIONS.posts(visible.User[index]), where, orderBy)
          expect(ids(user.posts)).toEqual(own.slice(-n))
          expect(ids(user.postsConnection.edges.map(({ node }) => node))).toEqual(own.filter(isAfter).slice(0, n))
          expect(user.postsConnection.totalCount).toBe(own.length)
        }
      },
    ))

  test('aggregates are those of the model', () =>
    check(60, filterOf('User', 2), async (where) => {
      const query = `query ($where: UserWhereInput) { usersAggregate(where: $where) {
        count sum { order } avg { order } min { order first_name } max { order first_name }
      } }`
      const rows = visible.User.filter((row) => matches(row, meant(where)))
      const values = (name) => rows.flatMap((row) => row[name] ?? []).sort((a, b) => (a < b ? -1 : 1))
      const end = (at) => ({ order: values('order').at(at) ?? null, first_name: values('first_name').at(at) ?? null })
      const { length } = values('order')
      const sum = length > 0 ? values('order').reduce((a, b) => a + b) : null
      expect(await api.one(query, { where })).toEqual({
        count: rows.length,
        sum: { order: sum },
        avg: { order: sum === null ? null : expect.closeTo(sum / length, 3) },
        min: end(0),
        max: end(-1),
      })
    }))
}
