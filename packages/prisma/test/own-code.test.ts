import { describe, expect, test } from 'vitest'
import { helpdesk, OWN_MODELS, ownWritesSuite } from '../../crud/test/conformance/own-code.js'
import { ownQueriesSuite } from '../../crud/test/conformance/own-queries.js'
import { inherit, modelsFor, modelType, sql } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const models = (provider) => `
model Org {
  id      Int      @id
  name    String
  members Member[]
  tickets Ticket[]
}
model Member {
  orgId Int
  who   String
  org   Org    @relation(fields: [orgId], references: [id])
  @@id([orgId, who])
}
model Ticket {
  id       Int       @id @default(autoincrement())
  orgId    Int
  number   Int
  title    String
  minutes  Int       @default(0)
  price    Decimal?  ${provider === 'sqlite' ? '' : '@db.Decimal(12, 2)'}
  secret   String?
  dueAt    DateTime?
  goneAt   DateTime?
  version  Int       @default(1)
  org      Org       @relation(fields: [orgId], references: [id])
  comments Comment[]
  tags     Tag[]
  @@unique([orgId, number])
}
model Comment {
  id         Int     @id @default(autoincrement())
  ticketId   Int
  body       String
  isInternal Boolean @default(false)
  ticket     Ticket  @relation(fields: [ticketId], references: [id], onDelete: Cascade)
}
model Tag {
  id      Int      @id @default(autoincrement())
  orgId   Int
  name    String
  tickets Ticket[]
  @@unique([orgId, name])
}
model Invoice {
  id     Int @id @default(autoincrement())
  orgId  Int
  year   Int
  serial Int
  @@unique([year, serial, orgId])
}`

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    const subject = {
      key: 'models',
      outside: modelsFor,
      M: Object.fromEntries(OWN_MODELS.map((model) => [model, model])),
      inherit,
      sql,
      api: (configs, { types = [], ...options }) =>
        db.api([OWN_MODELS.map((model) => modelType(model, configs[model])), types], options),
      clear: () => db.prisma.$transaction(OWN_MODELS.toReversed().map((model) => table(model).deleteMany())),
      insert: (model, data) => table(model).create({ data }),
      stored: (model) => table(model).findMany({ orderBy: { id: 'asc' } }),
      some: (relation, where) => ({ [relation]: { some: where } }),
      add: (column, increment) => ({ [column]: { increment } }),
      around: (work) => (root, args, ctx, _info, next) => work(() => next(root, args), ctx),
      count: 'count',
      lacksSavepoints: db.lacksSavepoints,
      query: (model, where) => table(model).findMany({ where: { AND: [where] }, orderBy: { id: 'asc' } }),
      op: (column, name, value) => ({ [column]: { [name]: value } }),
      none: (relation, where) => ({ [relation]: { none: where } }),
      member: (t) => t.model,
      all: (t, allBut) => t.modelFields({ allBut }),
      set: (value) => `{ set: ${value} }`,
      hasScale: db.provider !== 'sqlite',
    }
    describe('writes', () => ownWritesSuite(subject))
    describe('queries', () => ownQueriesSuite(subject))

    describe("in Prisma's spelling", () => {
      const { rows, serve } = helpdesk(subject)
      const AGENT = { orgId: 1, isAgent: true }

      test("a tenant's key is of the current tenant, where the scope has several", async () => {
        const orgId = async (ctx) => ctx.orgId
        const Ticket = { scope: true, setOnCreate: { orgId } }
        const client = serve({ query: (t) => t.crud.ticket().tickets() }, { Ticket })
        const read = '{ ticket(where: { number: 7 }) { title } tickets(after: { number: 7 }) { title } }'
        expect(await client.as({ orgId: 2 }).data(read)).toEqual({ ticket: { title: 'theirs' }, tickets: [] })
        expect(pluck((await client.as(AGENT).data(read)).tickets, 'title')).toEqual(['locked', 'theirs'])
        expect(await client.one('{ ticket(where: { number: 7 }) { title } }')).toBeNull()
        const whole = '{ ticket(where: { orgId_number: { orgId: 2, number: 7 } }) { title } }'
        expect(await client.as(AGENT).one(whole)).toEqual({ title: 'theirs' })

        const own = modelsFor(client.schema, AGENT)
        const idOf = async (where) => (await own.update('Ticket', { where, data: { minutes: 1 } })).id
        expect([await idOf({ number: 7 }), await idOf({ number: 7, orgId: 2 })]).toEqual([rows.ours.id, rows.theirs.id])
      })

      test("connectOrCreate makes the tenant's own row once", async () => {
        const Tag = { definition: (t) => t.model.name() }
        const client = serve({ mutation: (t) => t.crud.createOneTicket() }, { Tag }).as(AGENT)
        const tags = '{ connectOrCreate: [{ where: { name: "bug" }, create: { name: "bug" } }] }'
        for (const number of [20, 21]) {
          const create = `mutation { createOneTicket(data: { number: ${number}, title: "t", tags: ${tags} }) { tags { name } } }`
          expect(await client.one(create)).toEqual({ tags: [{ name: 'bug' }] })
        }
        expect(pluck(await subject.stored('Tag'), 'orgId')).toEqual([2, 1])
      })

      test('a key may keep several columns, and a lookup does not draw from a counter', async () => {
        let serial = 0
        const invoice = modelType('Invoice', {
          scope: true,
          setOnCreate: { orgId: ({ orgId }) => orgId, serial: () => ++serial },
          definition: (t) => t.model.year().serial(),
        })
        const client = db.api([invoice], { query: (t) => t.crud.invoice() })
        for (const orgId of [1, 2])
          await modelsFor(client.schema, { orgId }).create('Invoice', { data: { year: 2020 } })
        const read = '{ invoice(where: { year_serial: { year: 2020, serial: 2 } }) { serial } }'
        expect(await client.as({ orgId: 1 }).one(read)).toBeNull()
        expect(await client.as({ orgId: 2 }).one(read)).toEqual({ serial: 2 })
        expect(serial).toBe(2)
      })

      test.runIf(db.provider === 'sqlite')(
        'where serves many rows for a filter that needs SQL, up to maxRows',
        async () => {
          const dueAt = new Date('2020-06-01')
          const data = Array.from({ length: 1200 }, (_, at) => ({ orgId: 1, number: 100 + at, title: 'a_b', dueAt }))
          await db.prisma.ticket.createMany({ data: [...data, { orgId: 1, number: 9, title: 'a-b' }] })
          // Prisma 6 stores a time as a number, which SQLite sorts before any text.
          await db.prisma.$executeRaw`UPDATE Ticket SET dueAt = 1900000000000 WHERE number = 100`
          await db.prisma.$executeRaw`UPDATE Ticket SET dueAt = 1000000000000 WHERE number = 101`
          const count = async (filter, options) =>
            db.prisma.ticket.count({ where: await modelsFor(serve(options).schema, AGENT).where('Ticket', filter) })
          expect(await count({ title: { contains: 'a_b' } })).toBe(1200)
          expect(await count({ dueAt: { gt: new Date('2020-01-01') } })).toBe(1199)
          expect(await count({ dueAt: { lt: new Date('2021-01-01') } })).toBe(1199)
          await expect(count({ title: { contains: '_' } }, { maxRows: 1000 })).rejects.toMatchObject({
            extensions: { code: 'QUERY_TOO_COMPLEX', limit: 'maxRows' },
          })
        },
      )
    })
  },
  { models },
)
