import { testExamples } from '@nexuskit/test-kit/programs'
import { EntitySchema } from 'typeorm'
import { afterAll, beforeAll } from 'vitest'
import { customFiltersSuite } from '../../crud/test/conformance/custom-filters.js'
import { dashboardsSuite } from '../../crud/test/conformance/dashboards.js'
import { examplesPage, STATUSES } from '../../crud/test/conformance/reports.js'
import { entityType, sql } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }

function entities(type) {
  const time = { type: type === 'postgres' ? 'timestamptz' : 'datetime', precision: 3 }
  return {
    Agent: new EntitySchema({
      name: 'Agent',
      columns: { id, name: { type: String }, org: { type: Number } },
      relations: { tickets: { type: 'one-to-many', target: 'Ticket', inverseSide: 'agent' } },
    }),
    Ticket: new EntitySchema({
      name: 'Ticket',
      columns: {
        id,
        org: { type: Number },
        title: { type: String },
        status: { type: 'simple-enum', enum: STATUSES },
        urgent: { type: Boolean },
        minutes: { type: Number, nullable: true },
        price: { type: 'decimal', precision: 10, scale: 2, nullable: true },
        openedAt: time,
        closedAt: { ...time, ...(type === 'postgres' && { type: 'timestamp' }), nullable: true },
        meta: { type: { postgres: 'jsonb', mariadb: 'json', sqljs: 'simple-json' }[type], nullable: true },
        dueOn: { type: 'date', name: 'due', nullable: true },
        agentId: { type: Number, nullable: true },
      },
      relations: {
        agent: { type: 'many-to-one', target: 'Agent', inverseSide: 'tickets', joinColumn: { name: 'agentId' } },
        notes: { type: 'one-to-many', target: 'Note', inverseSide: 'ticket' },
        labels: { type: 'many-to-many', target: 'Label', inverseSide: 'tickets', joinTable: { name: 'labelling' } },
      },
    }),
    Note: new EntitySchema({
      name: 'Note',
      columns: { id, body: { type: String }, internal: { type: Boolean }, words: { type: Number } },
      relations: { ticket: { type: 'many-to-one', target: 'Ticket', inverseSide: 'notes', onDelete: 'CASCADE' } },
    }),
    Label: new EntitySchema({
      name: 'Label',
      columns: { name: { type: String, primary: true }, weight: { type: Number } },
      relations: { tickets: { type: 'many-to-many', target: 'Ticket', inverseSide: 'labels' } },
    }),
  }
}

// pg writes a `timestamp` in the zone of the process, so groups must take it to be in that.
const { TZ } = process.env
beforeAll(() => {
  process.env.TZ = 'Asia/Tehran'
})
afterAll(() => {
  if (TZ === undefined) delete process.env.TZ
  else process.env.TZ = TZ
})

eachDatabase(
  entities,
  (db) => {
    const subject = {
      isFlat: true,
      family: { sqljs: 'sqlite', mariadb: 'mysql', postgres: 'postgres' }[db.type],
      sql,
      hasDates: true,
      findTickets: (where) => db.dataSource.manager.find(db.Ticket, { where, order: { id: 'ASC' } }),
      entity: (name) => db[name],
      run: (statement) => db.sql(statement),
      api: db.api,
      statements: db.statements,
      type: (name, { fields = {}, ...config } = {}) =>
        entityType(db[name], {
          ...config,
          definition(t) {
            t.entityFields({ allBut: Object.keys(fields).filter((field) => !/(Aggregate|Connection)$/.test(field)) })
            for (const [field, options] of Object.entries(fields)) t.entity[field](options)
          },
        }),
      async fill({ agents, tickets, notes, labels }) {
        const insert = (table, rows) =>
          db.dataSource.createQueryBuilder().insert().into(table).values(rows).updateEntity(false).execute()
        await db.clear('labelling', 'Note', 'Ticket', 'Agent', 'Label')
        await insert('Agent', agents)
        await insert('Label', labels)
        await insert('Ticket', tickets)
        await insert(
          'Note',
          notes.map((note) => ({ ...note, ticket: { id: note.ticketId } })),
        )
        await insert(
          'labelling',
          tickets.flatMap((ticket) => ticket.labels.map((labelName) => ({ ticketId: ticket.id, labelName }))),
        )
      },
    }
    dashboardsSuite(subject)
    customFiltersSuite(subject)
  },
  { zone: 'America/Chicago' },
)

const classes = `import { Column, Entity, ManyToOne, OneToMany, PrimaryColumn } from 'typeorm'
@Entity()
export class Ticket {
  @PrimaryColumn('int') id!: number
  @Column('varchar') title!: string
  @Column('boolean') urgent!: boolean
  @Column('int', { nullable: true }) minutes!: number | null
  @Column('datetime') openedAt!: Date
  @Column('datetime', { nullable: true }) closedAt!: Date | null
  @Column('simple-json', { nullable: true }) meta!: object | null
  @OneToMany(() => Note, (note) => note.ticket) notes!: Note[]
}
@Entity()
export class Note {
  @PrimaryColumn('int') id!: number
  @Column('varchar') body!: string
  @ManyToOne(() => Ticket, (ticket) => ticket.notes) ticket!: Ticket
}`
const setup = `import { authPlugin } from '@nexuskit/auth'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { DataSource } from 'typeorm'
import { Note, Ticket } from './entities.js'
const dataSource = new DataSource({ type: 'sqljs', entities: [Note, Ticket] })
export const plugins = [authPlugin({ isAuthenticated: () => true, roles: () => [] }), typeormPlugin({ dataSource })]
export const types = [entityType(Note)]`
testExamples(examplesPage(['dashboards.md', 'custom-filters.md'], 'typeorm'), {
  setup,
  files: { 'entities.ts': classes },
})
