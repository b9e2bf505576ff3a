// Prisma Client shows a time to the millisecond, so it shows two keys alike that differ by less.
import { beforeAll, expect, test } from 'vitest'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

const models = () => `
model Day {
  at    DateTime @id @db.Timestamp(6)
  name  String
  posts Post[]
}
model Post {
  id    Int      @id
  dayAt DateTime @db.Timestamp(6)
  day   Day      @relation(fields: [dayAt], references: [at])
}`

const targets = TARGETS.filter(({ provider }) => provider === 'postgresql')
if (targets.length === 0) test.skip('needs PostgreSQL')

eachDatabase(
  (db) => {
    beforeAll(async () => {
      const times = ['01 00:00:00.0004', '01 00:00:00.0008', '02 00:00:00.0004', '02 00:00:00.0008']
      for (const [at, name] of ['A', 'B', 'twin', 'twin'].entries()) {
        await db.prisma.$executeRawUnsafe(`INSERT INTO "Day" (at, name) VALUES ('2020-01-${times[at]}', '${name}')`)
        await db.prisma.$executeRawUnsafe(`INSERT INTO "Post" (id, "dayAt") VALUES (${at + 1}, '2020-01-${times[at]}')`)
      }
    })
    const within = (scope) =>
      db.api([modelType('Day', { scope: () => scope }), modelType('Post')], { query: (t) => t.crud.days().posts() })

    test('a row is not taken for one outside the scope, whichever columns are selected', async () => {
      const api = within({ name: 'B' })
      expect(await api.one('{ days { posts { id } } }')).toEqual([{ posts: [{ id: 2 }] }])
      const posts = await api.one('{ posts(first: 2) { day { at } } }')
      expect(posts.map(({ day }) => day !== null)).toEqual([false, true])
    })

    test('rows that are alike in each column are read if the scope has both, and refused if it has one', async () => {
      const source = '{ days { posts { id } } }'
      expect(await within({ name: 'twin' }).one(source)).toEqual([{ posts: [{ id: 3 }] }, { posts: [{ id: 4 }] }])
      expect((await within({ posts: { some: { id: 4 } } }).error(source)).message).toMatch('cannot be told apart')
    })
  },
  { models, targets },
)
