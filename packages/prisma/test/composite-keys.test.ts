// Keys of several columns that are no tenant's, and the rows that a key with a time cannot name.
import { expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const models = (provider) => `
model Release {
  name   String
  number Int
  needs  Need[]
  @@id([name, number])
}
model Need {
  id      Int     @id
  app     Int
  name    String
  number  Int
  release Release @relation(fields: [name, number], references: [name, number])
  @@unique([app, name])
}
model Cell {
  x Int
  y Int
  n Int
  @@id([x, y])
}
model Tick {
  sensor Int
  at     DateTime ${provider === 'sqlite' ? '' : '@db.Timestamp(6)'}
  @@id([sensor, at])
}`

eachDatabase(
  (db) => {
    test('a foreign key that has a column in a unique key can point at any row', async () => {
      await db.prisma.release.createMany({ data: ['a', 'b'].map((name) => ({ name, number: 1 })) })
      await db.prisma.need.create({ data: { id: 1, app: 1, name: 'a', number: 1 } })
      const api = db.api([modelType('Release'), modelType('Need', { writable: ['release'] })], {
        mutation: (t) => t.crud.updateOneNeed(),
      })
      const data = '{ release: { connect: { name_number: { name: "b", number: 1 } } } }'
      expect(await api.one(`mutation { updateOneNeed(where: { id: 1 }, data: ${data}) { name } }`)).toEqual({
        name: 'b',
      })
    })

    test('a bulk write by keys of two columns reaches just the chosen rows', async () => {
      await db.prisma.cell.createMany({ data: times(900, (n) => ({ x: n % 3, y: n >> 1, n: (n % 2) + 1 })) })
      const api = db.api([modelType('Cell', { writable: ['n'], scope: () => ({ n: { gt: 0 } }) })], {
        mutation: (t) => t.crud.updateManyCell(),
      })
      const update = 'updateManyCell(where: { n: { equals: 1 } }, data: { n: { set: 3 } })'
      expect(await api.one(`mutation { ${update} { count } }`)).toEqual({ count: 450 })
      expect(await db.prisma.cell.count({ where: { n: 2 } })).toBe(450)
    })

    test('a `resolve` that returns nothing for a field that cannot be null stores nothing', async () => {
      async function resolve(root, args, _ctx, _info, create) {
        await create(root, args)
      }
      const api = db.api([modelType('Cell', { writable: 'all' })], {
        mutation: (t) => t.crud.createOneCell({ resolve }),
      })
      const { message } = await api.error('mutation { createOneCell(data: { x: 9, y: 9, n: 9 }) { n } }')
      expect(message).toContain('its `resolve` returned nothing')
      expect(await db.prisma.cell.count({ where: { x: 9 } })).toBe(0)
    })

    test.skipIf(db.provider === 'sqlite')("a list's `after` that names several rows is refused", async () => {
      const rows = ['123', '123456', '124'].map((fraction) => `(1, '2024-01-01 10:00:00.${fraction}')`)
      await db.prisma.$executeRawUnsafe(`INSERT INTO ${db.provider === 'mysql' ? 'Tick' : '"Tick"'} VALUES ${rows}`)
      const api = db.api([modelType('Tick')], { query: (t) => t.crud.ticks() })
      const from = (arg, fraction) =>
        `{ ticks(${arg}: { sensor_at: { sensor: 1, at: "2024-01-01T10:00:00.${fraction}Z" } }) { sensor } }`
      expect(await api.code(from('after', 123))).toBe('BAD_USER_INPUT')
      expect(pluck(await api.one(from('before', 124)), 'sensor')).toEqual([1, 1])
    })
  },
  { models, collation: 'utf8mb4_general_ci' },
)
