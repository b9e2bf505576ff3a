// On PostgreSQL a nested page is read by raw SQL. Its rows must be those of `findMany`, value for value.
import { expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

const COLUMNS = {
  text: ['String?', 'a"\\é', ''],
  short: ['String? @db.VarChar(9)', 'null'],
  padded: ['String? @db.Char(3)', 'a'],
  uuid: ['String? @db.Uuid', '123e4567-e89b-12d3-a456-426614174000'],
  small: ['Int? @db.SmallInt', -3, 0],
  big: ['BigInt?', 2n ** 63n - 1n, 0n],
  float: ['Float?', 0.1 + 0.2, 1e300, 3],
  exact: ['Decimal?', '12345678901234567890.000000001', '0'],
  flag: ['Boolean?', false, true],
  at: ['DateTime?', new Date('2020-02-03T04:05:06.789Z'), new Date('0900-01-01T00:00:00Z')],
  zoned: ['DateTime? @db.Timestamptz(6)', new Date('1969-12-31T23:59:59.999Z')],
  day: ['DateTime? @db.Date', new Date('2020-02-29')],
  json: ['Json?', { a: [1, null], $type: 'x' }, '"1"', 0, false, [], '2020-02-03T04:05:06.789Z'],
  bytes: ['Bytes?', new Uint8Array([0, 255]), new Uint8Array()],
  size: ['Size? @map("i")', 'SMALL', 'LARGE'],
  words: ['String[]', ['a,b', 'NULL', ''], []],
  numbers: ['Int[]', [1, -2]],
}

const models = () => `
enum Size {
  SMALL @map("LARGE")
  LARGE @map("l")
}
model Shelf {
  id     Int    @id
  secret String @default("s")
  boxes  Box[]
  clocks Clock[]
}
model Box {
  id      Int    @id
  shelfId Int
  shelf   Shelf  @relation(fields: [shelfId], references: [id])
  lid     Lid?
  ${Object.entries(COLUMNS)
    .map(([name, [type]]) => `${name} ${type}`)
    .join('\n  ')}
}
model Lid {
  boxId Int  @id
  box   Box  @relation(fields: [boxId], references: [id])
  size  Size
}
model Clock {
  id      Int      @id
  shelfId Int
  shelf   Shelf    @relation(fields: [shelfId], references: [id])
  time    DateTime @db.Time
}`

const targets = TARGETS.filter(({ provider }) => provider === 'postgresql')
if (targets.length === 0) test.skip('needs PostgreSQL')

eachDatabase(
  (db) => {
    test('each row is as the client gives it, with its `omit`, in another schema', async () => {
      const { prisma } = db
      const valuesOf = (id) => Object.entries(COLUMNS).map(([name, column]) => [name, column[id]])
      await prisma.shelf.createMany({ data: times(2, (id) => ({ id })) })
      for (const id of times(7, (n) => n)) {
        await prisma.box.create({ data: { id, shelfId: (id % 2) + 1, ...Object.fromEntries(valuesOf(id)) } })
      }
      await prisma.lid.createMany({ data: ['SMALL', 'LARGE'].map((size, at) => ({ boxId: at + 1, size })) })
      await prisma.clock.create({ data: { id: 1, shelfId: 1, time: new Date(1000) } })

      const seen = { Shelf: [], Box: [], Lid: [], Clock: [] }
      const noting = (name, config) =>
        modelType(name, {
          ...config,
          definition(t) {
            t.modelFields()
            t.int('note', { resolve: (row) => seen[name].push(row) })
          },
        })
      const types = [
        noting('Shelf'),
        noting('Box'),
        noting('Clock'),
        noting('Lid', { scope: () => ({ size: 'SMALL' }) }),
      ]
      const api = db.api(types, { query: (t) => t.crud.shelves() })
      const statements = await db.statements(() =>
        api.data('{ shelves { boxes { note lid { note box { id } } shelf { note } } } }'),
      )
      expect(statements).toHaveLength(2)
      await api.data('{ shelves { clocks { note } } }')
      expect(seen.Box).toStrictEqual(await prisma.box.findMany({ orderBy: [{ shelfId: 'asc' }, { id: 'asc' }] }))
      expect(seen.Lid).toStrictEqual(await prisma.lid.findMany({ where: { size: 'SMALL' } }))
      expect(seen.Clock).toStrictEqual(await prisma.clock.findMany())
      expect(seen.Shelf[0]).toStrictEqual({ id: 1 })
    })
  },
  {
    models,
    targets,
    schema: 'other',
    client: { omit: { shelf: { secret: true } } },
  },
)
