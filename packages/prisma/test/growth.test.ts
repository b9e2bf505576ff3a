// The work of a read follows what it returns, and a key is the whole key.
import { beforeAll, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const models = (provider) => `
model Author {
  id    Int    @id
  posts Post[]
}
model Post {
  id     Int     @id
  slug   String
  price  Decimal ${provider === 'postgresql' ? '@db.Money' : ''}
  aid    Int
  author Author  @relation(fields: [aid], references: [id])
}
model Seat {
  hall  Int
  place Int    @ignore @default(0)
  code  String @unique
  @@id([hall, place])
}
model Standing {
  hall  Int
  place Int @ignore @default(0)
  @@id([hall, place])
}`

const ON = { filtering: true, ordering: true }
const types = () => [
  modelType('Author', { definition: (t) => t.model.id().posts(ON) }),
  modelType('Post'),
  modelType('Seat'),
]
const query = (t) => t.crud.authors().authorsConnection().posts(ON).postsAggregate()
const POSTS = 3000

eachDatabase(
  (db) => {
    beforeAll(async () => {
      await db.prisma.author.createMany({ data: times(200, (id) => ({ id })) })
      const post = (id) => ({ id, slug: `p${id}${id % 3 ? '_' : '.'}x`, price: (id % 2) + 1, aid: (id % 199) + 1 })
      await db.prisma.post.createMany({ data: times(POSTS, post) })
    })

    test('a search for `_` finds its rows among thousands', async () => {
      const where = 'where: { slug: { contains: "_" } }'
      expect(
        await db
          .api(types(), { query })
          .data(`{ posts(first: 3, ${where}) { id } postsAggregate(${where}) { count } }`),
      ).toEqual({
        posts: [{ id: 1 }, { id: 2 }, { id: 4 }],
        postsAggregate: { count: 2000 },
      })
    })

    test('amounts of money have a sum, a mean and a maximum', async () => {
      const figures = await db
        .api(types(), { query })
        .one('{ postsAggregate { sum { price } avg { price } max { price } } }')
      expect(Object.values(figures).map(({ price }) => Number(price))).toEqual([4500, 1.5, 2])
    })

    test('a walk by a count is in its order', async () => {
      const api = db.api(types(), { query })
      const source = `query ($after: String) { authorsConnection(first: 90, after: $after, orderBy: { posts: { _count: desc } }) {
        nodes { id } pageInfo { endCursor } } }`
      const first = await api.one(source)
      const second = await api.one(source, { after: first.pageInfo.endCursor })
      const expected = await db.prisma.author.findMany({
        orderBy: [{ posts: { _count: 'desc' } }, { id: 'desc' }],
        take: 180,
      })
      expect([...first.nodes, ...second.nodes]).toEqual(expected)
    })

    test.runIf(db.provider === 'postgresql')('a sort by a count reads a table with no index once', async () => {
      await db.prisma.$transaction(
        async (client) => {
          const read = async () =>
            Number(
              (await client.$queryRaw`SELECT seq_tup_read AS n FROM pg_stat_xact_user_tables WHERE relname = 'Post'`)[0]
                .n,
            )
          const before = await read()
          await db
            .api(types(), { query, client })
            .one('{ authorsConnection(orderBy: { posts: { _count: desc } }) { edges { cursor } } }')
          expect((await read()) - before).toBe(POSTS)
        },
        { timeout: 60_000 },
      )
    })

    test('a long filter of a nested list is not sent again for each parent', async () => {
      const source =
        'query ($ids: [Int!]) { authors(first: 100) { posts(first: 1, where: { id: { in: $ids } }) { id } } }'
      let authors
      const statements = await db.statements(async () => {
        authors = await db.api(types(), { query }).one(source, { ids: times(800, (n) => n + 199) })
      })
      expect(authors.map(({ posts }) => posts[0].id)).toEqual(times(100, (id) => (id === 1 ? 398 : id + 198)))
      expect(statements.join().length).toBeLessThan(30_000)
    })

    // The Rust engine itself fails on such a model.
    test.skipIf(db.engine === 'rust')('a key with an `@ignore`d part is no key', async () => {
      const table = db.provider === 'mysql' ? 'Seat' : '"Seat"'
      await db.prisma.$executeRawUnsafe(
        `INSERT INTO ${table} VALUES (1, 1, 'a'), (1, 2, 'b'), (2, 1, 'c'), (2, 2, 'd')`,
      )
      const api = db.api(types(), { query, mutation: (t) => t.crud.deleteManySeat().deleteOneSeat() })
      await api.one('mutation { deleteOneSeat(where: { code: "a" }) { hall } }')
      expect(await api.one('mutation { deleteManySeat(where: { code: { in: ["c"] } }) { count } }')).toEqual({
        count: 1,
      })
      expect(pluck(await db.prisma.seat.findMany({ orderBy: { code: 'asc' } }), 'code')).toEqual(['b', 'd'])
      expect(() => db.api([modelType('Standing')], {})).toThrow(/Standing has no `@id`.*`@ignore`/)
    })
  },
  { models, collation: 'utf8mb4_general_ci' },
)
