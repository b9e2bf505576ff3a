import { testExamples } from '@nexuskit/test-kit/programs'
import { beforeAll, describe, expect, test } from 'vitest'
import { customFiltersSuite } from '../../crud/test/conformance/custom-filters.js'
import { dashboardsSuite } from '../../crud/test/conformance/dashboards.js'
import { examplesPage, helpdesk } from '../../crud/test/conformance/reports.js'
import { modelType, sql } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { generated, generatedFiles } from './_project.js'

const models = (provider) => `
enum Status {
  open @map("z_open")
  held
  done
}
model Agent {
  id      Int @id
  name    String
  org     Int
  tickets Ticket[]
}
model Ticket {
  id       Int @id
  org      Int
  title    String
  status   Status
  urgent   Boolean
  minutes  Int? @map("spent")
  price    Decimal?
  openedAt DateTime
  closedAt DateTime?
  dueOn    DateTime? @map("due") ${provider === 'sqlite' ? '' : '@db.Date'}
  meta     Json?
  agentId  Int?
  agent    Agent? @relation(fields: [agentId], references: [id])
  notes    Note[]
  labels   Label[]
}
model Note {
  id       Int @id
  body     String
  internal Boolean
  words    Int
  ticketId Int
  ticket   Ticket @relation(fields: [ticketId], references: [id], onDelete: Cascade)
}
model Label {
  name    String @id
  weight  Int
  tickets Ticket[]
}`

const type = (name, { fields = {}, ...config } = {}) =>
  modelType(name, {
    ...config,
    definition(t) {
      t.modelFields({ allBut: Object.keys(fields).filter((field) => !/(Aggregate|Connection)$/.test(field)) })
      for (const [field, options] of Object.entries(fields)) t.model[field](options)
    },
  })

eachDatabase(
  (db) => {
    const subject = {
      isFlat: false,
      family: db.provider.replace('postgresql', 'postgres'),
      // Prisma stores an enum as text there, and a list sorts by that text too.
      statuses: db.provider === 'sqlite' ? ['done', 'held', 'open'] : undefined,
      sql,
      hasDates: db.provider !== 'sqlite',
      findTickets: (where) => db.prisma.ticket.findMany({ where, orderBy: { id: 'asc' } }),
      entity: (name) => name,
      run: (statement) => db.prisma.$executeRawUnsafe(statement),
      type,
      api: db.api,
      statements: (work) => db.statements(work),
      async fill({ agents, tickets, notes, labels }) {
        const { prisma } = db
        for (const table of ['note', 'ticket', 'agent', 'label']) await prisma[table].deleteMany()
        await prisma.agent.createMany({ data: agents })
        await prisma.ticket.createMany({
          data: tickets.map(({ labels: _, meta, ...row }) => ({ ...row, meta: meta ?? undefined })),
        })
        await prisma.note.createMany({ data: notes })
        for (const label of labels) {
          const connect = tickets.filter((each) => each.labels.includes(label.name)).map(({ id }) => ({ id }))
          await prisma.label.create({ data: { ...label, tickets: { connect } } })
        }
      },
    }
    dashboardsSuite(subject)

    describe("with a client's extension", () => {
      const rows = helpdesk()
      beforeAll(() => subject.fill(rows))
      const withAggregate = { fields: { ticketsAggregate: {} } }
      const api = (ticket) =>
        db.api([type('Agent', withAggregate), type('Label', withAggregate), type('Ticket')], {
          client: db.prisma.$extends({ query: { ticket } }),
          query: (t) => t.crud.ticketsGroupBy().agents().labels(),
        })

      test('the rows that it hides are in no group and no figure', async () => {
        const client = api({ findMany: ({ args, query }) => query({ ...args, where: { ...args.where, org: 1 } }) })
        const countOf = (test) => ({ count: rows.tickets.filter((each) => each.org === 1 && test(each)).length })
        expect(
          await client.data(`{ ticketsGroupBy(by: [urgent]) { count }
            agents { ticketsAggregate { count } } labels { ticketsAggregate { count } } }`),
        ).toEqual({
          ticketsGroupBy: [false, true].map((value) => countOf(({ urgent }) => urgent === value)),
          agents: rows.agents.map(({ id }) => ({ ticketsAggregate: countOf(({ agentId }) => agentId === id) })),
          labels: rows.labels.map(({ name }) => ({ ticketsAggregate: countOf(({ labels }) => labels.includes(name)) })),
        })
      })

      test('the rows that it hides are in no page and no count of a custom filter and sort', async () => {
        const minutes = sql.column('minutes')
        const filters = { slow: { type: 'Int', where: (least) => sql`${minutes} > ${least}` } }
        const client = db.api(
          [type('Ticket', { filters, sorts: { rest: { kind: 'number', by: () => sql`-${minutes}` } } })],
          {
            client: db.prisma.$extends({
              query: {
                ticket: { findMany: ({ args, query }) => query({ ...args, where: { ...args.where, org: 1 } }) },
              },
            }),
            query: (t) => t.crud.ticketsConnection(),
          },
        )
        const source = `query ($after: String) { ticketsConnection(where: { slow: 9 }, orderBy: { rest: asc }, first: 9, after: $after) {
          totalCount nodes { id } pageInfo { endCursor } } }`
        const first = await client.one(source)
        const second = await client.one(source, { after: first.pageInfo.endCursor })
        const shown = rows.tickets
          .filter((each) => each.org === 1 && each.minutes > 9)
          .sort((a, b) => b.minutes - a.minutes)
        expect([first.totalCount, ...first.nodes, ...second.nodes]).toEqual([
          shown.length,
          ...shown.slice(0, 18).map(({ id }) => ({ id })),
        ])
      })

      test.each([
        'ticketsGroupBy(by: [minutes]) { count }',
        'ticketsGroupBy(by: [urgent], orderBy: { max: { minutes: asc } }) { count }',
        'agents { ticketsAggregate { sum { minutes } } }',
      ])('a column that it hides is refused in %s', async (field) => {
        const client = api({
          findMany: async ({ args, query }) => (await query(args)).map(({ minutes: _, ...row }) => row),
        })
        expect(await client.code(`{ ${field} }`)).toBe('FORBIDDEN')
      })
    })

    customFiltersSuite(subject)
  },
  { models },
)

const setup = `import { authPlugin } from '@nexuskit/auth'
import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { datamodel } from './generated/nexuskit/index.js'
export const plugins = [authPlugin({ isAuthenticated: () => true, roles: () => [] }), prismaPlugin({ datamodel })]
export const types = [modelType('Note')]`
const files = generatedFiles(await generated(models('sqlite'), 'sqlite'))
testExamples(examplesPage(['dashboards.md', 'custom-filters.md'], 'prisma'), { setup, files })
