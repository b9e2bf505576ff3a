// Keys, sorts and sizes where Prisma Client or a database has a limit of its own.
import { beforeEach, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const types = [
  modelType('User', { definition: (t) => t.model.id().posts({ filtering: true }).postsConnection().votes() }),
  modelType('Topic', { definition: (t) => t.model.name().posts().postsConnection() }),
  ...['Post', 'Vote', 'Note', 'Sample'].map((name) => modelType(name)),
]
const query = (t) => t.crud.users({ pagination: false }).topics().posts().samplesConnection()
const passing = { query: { $allModels: { $allOperations: ({ args, query }) => query(args) } } }

async function walk(api, field, args, selection) {
  const source = `query ($after: String) { ${field}(${args} first: 2, after: $after) { nodes { ${selection} } pageInfo { endCursor hasNextPage } } }`
  const rows = []
  for (let after, isMore = true; isMore && rows.length < 50; ) {
    const { nodes, pageInfo } = await api.one(source, { after })
    rows.push(...nodes)
    after = pageInfo.endCursor
    isMore = pageInfo.hasNextPage
  }
  return rows
}

eachDatabase(
  (db) => {
    beforeEach(() => db.clear())

    test('more parents than a statement has parameters each get their own rows', async () => {
      const { prisma } = db
      await prisma.user.createMany({ data: times(1200, (id) => ({ id, email: `${id}`, name: '' })) })
      await prisma.post.createMany({ data: times(2400, (id) => ({ id, title: '', authorId: (id + 1) >> 1 })) })
      await prisma.vote.createMany({ data: times(1200, (id) => ({ userId: id, postId: id, stars: 1 })) })
      await prisma.note.create({ data: { id: 1, text: '', userId: 1200, postId: 1200 } })
      const where = `{ id: { notIn: [${times(900, (n) => -n)}] } }`
      const source = `{ users { posts(last: 1, where: ${where}) { id author { id } } postsConnection { totalCount } votes { notes { id } } } }`
      const expected = times(1200, (id) => ({
        posts: [{ id: id * 2, author: { id } }],
        postsConnection: { totalCount: 2 },
        votes: [{ notes: id === 1200 ? [{ id: 1 }] : [] }],
      }))
      for (const client of [prisma, prisma.$extends(passing)]) {
        expect(await db.api(types, { query, client }).one(source)).toEqual(expected)
      }
    })

    test('a walk gives each row once, in the order of a column of any type', async () => {
      const pick = (list, n) => list[n % list.length]
      await db.prisma.sample.createMany({
        data: times(7, (n) => ({
          id: `s${n}`,
          big: pick([null, 2n ** 53n + 1n, 2n ** 53n], n),
          price: pick(['10', null, '9.5', '-0.001'], n),
          blob: pick([null, new Uint8Array([255]), new Uint8Array([0, 1])], n),
          at: pick([new Date(1), null, new Date(0), new Date(1)], n),
          role: pick([null, 'READER', 'EDITOR', 'ADMIN'], n),
          flag: pick([true, null, false], n),
        })),
      })
      const api = db.api(types, { query })
      for (const name of ['big', 'price', 'blob', 'at', 'role', 'flag']) {
        for (const way of ['asc', 'desc']) {
          const expected = await db.prisma.sample.findMany({ orderBy: [{ [name]: way }, { id: way }] })
          const rows = await walk(api, 'samplesConnection', `orderBy: { ${name}: ${way} }`, 'id')
          expect(pluck(rows), `${name} ${way}`).toEqual(pluck(expected))
        }
      }
    })

    test.runIf(db.provider === 'mysql')(
      'a key in another letter case finds its rows in a batch, as it does alone',
      async () => {
        const { prisma } = db
        await prisma.user.create({ data: { id: 1, email: '', name: '' } })
        await prisma.topic.createMany({ data: [{ name: 'Cafe' }, { name: 'Tea' }] })
        await prisma.post.createMany({
          data: ['CAFÉ', 'Cafe', 'tea'].map((topicName, at) => ({ id: at + 1, title: '', authorId: 1, topicName })),
        })
        expect(
          await db
            .api(types, { query })
            .data('{ topics { posts { id } postsConnection { totalCount } } posts { topic { name } } }'),
        ).toEqual({
          topics: [
            { posts: [{ id: 1 }, { id: 2 }], postsConnection: { totalCount: 2 } },
            { posts: [{ id: 3 }], postsConnection: { totalCount: 1 } },
          ],
          posts: ['Cafe', 'Cafe', 'Tea'].map((name) => ({ topic: { name } })),
        })
      },
    )
  },
  { collation: 'utf8mb4_general_ci' },
)
