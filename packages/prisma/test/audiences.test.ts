// Every name that partners must not learn has "secret" in it, so one look at their SDL covers each generated type.
import { audiencesPlugin, schemaFor } from '@nexuskit/audiences'
import { nodePlugin } from '@nexuskit/connection'
import { printSchema } from 'graphql'
import { beforeAll, expect, test } from 'vitest'
import { clientOf } from '../../crud/test/conformance/client.js'
import { denying } from '../../crud/test/conformance/tools.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'

const models = () => `
model Ticket {
  id         Int          @id
  org        Int
  title      String
  minutes    Int?
  secretCost Int?
  secretCode String?      @unique
  secretAt   DateTime?
  pin        String?
  comments   Comment[]
  notes      SecretNote[]
  @@unique([title, secretCost])
  @@unique([title, minutes])
  @@unique([org, title])
  @@unique([org, secretCost])
}
model Comment {
  id          Int     @id
  text        String
  likes       Int?
  secretScore Int?
  ticketId    Int?
  ticket      Ticket? @relation(fields: [ticketId], references: [id])
}
model SecretNote {
  id       Int    @id
  ticketId Int
  ticket   Ticket @relation(fields: [ticketId], references: [id])
}`

const audiences = ['partner']
const whole = { audiences, fieldAudiences: audiences }
const hidden = { audiences: [] }

function namesIn({ schema }, name) {
  const type = schema.getType(name)
  return type.getValues?.().map((value) => value.name) ?? Object.keys(type.getFields?.() ?? {})
}

eachDatabase(
  (db) => {
    beforeAll(async () => {
      await db.prisma.ticket.createMany({
        data: [1, 1, 2].map((org, at) => ({ id: at + 1, org, title: `t${at}`, minutes: 5 })),
      })
      await db.prisma.comment.create({ data: { id: 1, text: 'hi', ticketId: 1 } })
      await db.prisma.secretNote.create({ data: { id: 1, ticketId: 1 } })
    })

    function helpdesk(ticket, options) {
      const lists = { filtering: true, ordering: true }
      const staff = db.api(
        [
          modelType('Ticket', {
            ...whole,
            scope: ({ org }) => ({ org }),
            setOnCreate: { org: ({ org }) => org },
            writable: ['id', 'title', 'minutes', 'secretCost', 'pin', 'comments', 'notes'],
            ...ticket,
            definition(t) {
              t.modelFields(['id', 'title', 'minutes', 'commentsConnection', 'commentsAggregate'])
              t.model.comments(lists)
              for (const name of ['secretCost', 'secretCode', 'secretAt', 'notes']) t.model[name](hidden)
            },
          }),
          modelType('Comment', {
            ...whole,
            writable: ['id', 'text', 'secretScore', 'ticket'],
            definition: (t) => [t.modelFields(['id', 'text', 'likes', 'ticket']), t.model.secretScore(hidden)],
          }),
          modelType('SecretNote', {
            writable: ['id', 'ticket'],
            definition: (t) => [t.globalId('id'), t.model.ticket()],
          }),
        ],
        {
          query(t) {
            t.crud.tickets({ audiences, ...lists })
            t.crud.tickets({
              audiences,
              alias: 'narrow',
              filtering: { title: true, secretCost: true },
              ordering: { secretCost: true },
            })
            for (const form of ['', 'sConnection', 'sPage', 'sAggregate', 'sGroupBy'])
              t.crud[`ticket${form}`]({ audiences })
            t.crud.commentsGroupBy({ audiences })
          },
          mutation(t) {
            for (const verb of [
              'createOne',
              'updateOne',
              'upsertOne',
              'deleteOne',
              'createMany',
              'updateMany',
              'deleteMany',
            ])
              t.crud[`${verb}Ticket`]({ audiences })
            t.crud.updateOneComment({ audiences })
          },
          plugins: [audiencesPlugin(), nodePlugin()],
          ...options,
        },
      )
      return { staff, partner: clientOf(schemaFor(staff.schema, 'partner')) }
    }

    test.each([{}, { inputStyle: 'prisma7', paginationStrategy: 'prisma' }])(
      'generated types have all but what is left out: %o',
      (options) => {
        const { staff, partner } = helpdesk({}, options)
        expect(printSchema(partner.schema)).not.toMatch(/secret|notes|pin\b/i)
        const names = Object.keys(partner.schema.getTypeMap()).filter((name) => !/^(__|Query$)/.test(name))
        expect(names).toEqual(
          expect.arrayContaining([
            'TicketTitleMinutesCompoundUniqueInput',
            'CommentCreateWithoutTicketInput',
            'TicketGroupBySumOrderInput',
          ]),
        )
        for (const name of names) {
          expect([name, namesIn(partner, name)]).toEqual([
            name,
            namesIn(staff, name).filter((field) => !/secret|notes|^pin$/i.test(field)),
          ])
        }
        expect(
          partner.schema
            .getQueryType()
            .getFields()
            .narrow.args.map(({ name }) => name),
        ).not.toContain('orderBy')
      },
    )

    test('reads and writes run under the scope', async () => {
      const client = helpdesk().partner.as({ org: 1 })
      expect(
        await client.data(`{
          tickets(where: { comments: { some: { text: { equals: "hi" } } } }, orderBy: { comments: { _count: desc } }) { id }
          ticketsGroupBy(by: [minutes], orderBy: { count: desc }) { count sum { minutes } }
          ticket(where: { id: 3 }) { id }
        }`),
      ).toEqual({ tickets: [{ id: 1 }], ticketsGroupBy: [{ count: 2, sum: { minutes: 10 } }], ticket: null })
      const update = (id) =>
        client.one(
          `mutation { updateOneTicket(where: { id: ${id} }, data: { comments: { create: { id: 2, text: "b" } } }) { comments { id } } }`,
        )
      expect([await update(2), await update(3)]).toEqual([{ comments: [{ id: 2 }] }, null])
    })

    test('a key that is unique in a tenant is kept if its column is shown', async () => {
      const { staff, partner } = helpdesk()
      expect(namesIn(staff, 'TicketWhereUniqueInput')).toContain('secretCost')
      expect(namesIn(partner, 'TicketWhereUniqueInput').sort()).toEqual(['id', 'title', 'title_minutes'])
      expect(await partner.as({ org: 1 }).one('{ ticket(where: { title: "t0" }) { id } }')).toEqual({ id: 1 })
    })

    test('a filter or a sort of your own needs a mark, and reads only what is shown', async () => {
      const filter = (column, config) => ({ type: 'Int', where: (gte) => ({ [column]: { gte } }), ...config })
      const sort = (column, config) => ({ by: () => ({ [column]: 'asc' }), ...config })
      const { partner } = helpdesk({
        filters: {
          secretly: filter('minutes'),
          long: filter('minutes', { audiences }),
          dear: filter('secretCost', { audiences }),
        },
        sorts: {
          secretOrder: sort('minutes'),
          length: sort('minutes', { audiences }),
          price: sort('secretCost', { audiences }),
        },
      })
      expect(printSchema(partner.schema)).not.toMatch(/secret/i)
      const client = partner.as({ org: 1 })
      expect(await client.one('{ tickets(where: { long: 5 }, orderBy: { length: asc }) { id } }')).toHaveLength(2)
      expect(await client.code('{ tickets(where: { dear: 1 }) { id } }')).toBe('FORBIDDEN')
      expect(await client.code('{ tickets(orderBy: { price: asc }) { id } }')).toBe('FORBIDDEN')
    })

    test("another tool's guard on a field that is left out still holds for the other fields of its link", async () => {
      const ticket = modelType('Ticket', { ...whole, definition: (t) => t.modelFields(['id', 'comments']) })
      const comment = modelType('Comment', { ...whole, definition: (t) => [t.model.id(), t.model.ticket(hidden)] })
      const query = (t) => t.crud.tickets({ audiences })
      const { schema } = db.api([ticket, comment], { query, plugins: [audiencesPlugin()] })
      const source = '{ tickets(first: 1) { comments(first: 1) { id } } }'
      expect(await clientOf(schemaFor(schema, 'partner')).one(source)).toEqual([{ comments: [{ id: 1 }] }])
      const guarded = denying(schema, 'Comment', 'ticket')
      expect((await clientOf(schemaFor(guarded, 'partner')).error(source)).message).toBe('Denied')
    })

    test('`inputs` opens a column that no field shows, and closes one that a field does', () => {
      const { partner } = helpdesk({ inputs: { pin: { audiences }, minutes: hidden } })
      expect(namesIn(partner, 'TicketUpdateInput')).toEqual(['title', 'pin', 'comments'])
    })
  },
  { models, targets: TARGETS.slice(0, 1) },
)
