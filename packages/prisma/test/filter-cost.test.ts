// What a client's filter can cost: by going round relations, and by being repeated for each parent.
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'
import { TARGETS } from './_database.js'

const nest = (rounds, wrap, inner) => (rounds === 0 ? inner : wrap(nest(rounds - 1, wrap, inner)))
const title = { title: { equals: 'b' } }
const POSTS = 'query ($where: PostWhereInput) { posts(first: 100, where: $where) { id } }'

eachDatabase(
  (db) => {
    beforeAll(async () => {
      await db.prisma.user.createMany({ data: times(6, (id) => ({ id, email: `${id}`, name: id % 2 ? 'a' : 'b' })) })
      const data = times(100, (id) => ({
        id,
        title: id % 9 ? 'a' : 'b',
        authorId: id > 97 ? id - 94 : (id % 3) + 1,
        views: id % 4,
      }))
      await db.prisma.post.createMany({ data })
    })
    const api = (post = {}, more = {}) =>
      db.api([modelType('User'), modelType('Post', post), modelType('Tag')], {
        query: (t) => t.crud.posts({ filtering: true }).users({ filtering: true }),
        ...more,
      })

    test('going down to children and back up is rewritten, with the same answer in any scope', async () => {
      const scope = { views: { not: 0 } }
      const client = api({ scope: () => scope })
      const round = fc.tuple(
        fc.constantFrom('some', 'none', 'every'),
        fc.constantFrom('a', 'b', undefined),
        fc.boolean(),
      )
      const rounds = fc.array(round, { minLength: 3, maxLength: 3 })
      const posts = await db.prisma.post.findMany({ where: scope, include: { author: true }, orderBy: { id: 'asc' } })
      // The answer is worked out here, since MySQL 8 gives a wrong one to Prisma's SQL for three rounds.
      const compare = async (steps) => {
        let where = title
        let wanted = posts.filter((post) => post.title === 'b')
        for (const [quantifier, name, isNegated] of steps) {
          const up = { author: { ...(name && { name: { equals: name } }), posts: { [quantifier]: where } } }
          where = isNegated ? { NOT: [up] } : up
          const inner = new Set(wanted)
          wanted = posts.filter(({ author }) => {
            const own = posts.filter((post) => post.authorId === author.id).map((post) => inner.has(post))
            const holds = { some: own.includes(true), none: !own.includes(true), every: !own.includes(false) }
            return isNegated !== ((!name || author.name === name) && holds[quantifier])
          })
        }
        expect(pluck(await client.one(POSTS, { where }))).toEqual(pluck(wanted))
      }
      await fc.assert(fc.asyncProperty(rounds, compare), { seed: 3, numRuns: 30 })
    })

    test.each([
      ['a many-to-many', (inner) => ({ tags: { some: { posts: { some: inner } } } })],
      ['a many-to-many, by `none` and `every`', (inner) => ({ tags: { none: { posts: { every: inner } } } })],
      ['two relations', (inner) => ({ reviewer: { posts: { some: inner } } })],
      ['an OR', (inner) => ({ author: { posts: { some: { OR: [title, inner], views: null } } } })],
    ])('three rounds of %s are refused, unless the server wrote them', async (_, wrap) => {
      const { errors } = await api().run(POSTS, { where: nest(3, wrap, title) })
      expect(errors[0].extensions).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'filterRounds' })
      await api().one(POSTS, { where: wrap(title) })
      const where = JSON.parse(JSON.stringify(nest(3, wrap, title), (_key, value) => value ?? undefined))
      await api({ scope: () => where }).one(POSTS)
    })

    test('all parents share one large filter, and each resolver may still change its own', async () => {
      const seen = new Set()
      function resolve(post, args, _ctx, _info, find) {
        seen.add(args.where.OR[0])
        args.where.OR.push({ id: post.id })
        expect(args.where.OR).toHaveLength(331)
        return post.id === 1 ? find(post, args) : []
      }
      const client = api({ definition: (t) => t.model.id().tags({ filtering: true, resolve }) })
      const where = { OR: times(330, (id) => ({ id: { equals: id } })) }
      const aliases = times(8, (at) => `p${at}: posts(first: 100) { tags(where: $where) { id } }`)
      await client.data(`query ($where: TagWhereInput) { ${aliases.join(' ')} }`, { where })
      expect(seen.size).toBeLessThan(100)
    })
  },
  { targets: TARGETS.slice(0, 2) },
)
