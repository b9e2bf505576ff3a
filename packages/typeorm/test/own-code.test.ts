import { EntitySchema } from 'typeorm'
import { describe, expect, test } from 'vitest'
import { helpdesk, OWN_MODELS, ownWritesSuite } from '../../crud/test/conformance/own-code.js'
import { ownQueriesSuite } from '../../crud/test/conformance/own-queries.js'
import { entitiesFor, entityType, inherit, sql } from '../src/index.js'
import { eachDatabase, pluck } from './_database.js'

const int = { type: Number }
const text = { type: String }
const id = { ...int, primary: true, generated: true }
const parent = (target, inverseSide, more) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  joinColumn: { name: `${target.toLowerCase()}Id` },
  nullable: false,
  ...more,
})
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

const SCHEMAS = {
  Org: {
    columns: { id: { ...int, primary: true }, name: text },
    relations: { members: children('Member', 'org'), tickets: children('Ticket', 'org') },
  },
  Member: {
    columns: { orgId: { ...int, primary: true }, who: { ...text, primary: true } },
    relations: { org: parent('Org', 'members') },
  },
  Ticket: {
    columns: {
      id,
      orgId: int,
      number: int,
      title: text,
      minutes: { ...int, default: 0 },
      price: { type: 'decimal', precision: 12, scale: 2, nullable: true },
      goneAt: { type: Date, nullable: true },
      version: { ...int, default: 1 },
      secret: { ...text, nullable: true },
    },
    uniques: [{ columns: ['orgId', 'number'] }],
    relations: {
      org: parent('Org', 'tickets'),
      comments: children('Comment', 'ticket'),
      tags: { type: 'many-to-many', target: 'Tag', inverseSide: 'tickets', joinTable: true },
    },
  },
  Comment: {
    columns: { id, ticketId: int, body: text, isInternal: { type: Boolean, default: false } },
    relations: { ticket: parent('Ticket', 'comments', { onDelete: 'CASCADE' }) },
  },
  Tag: {
    columns: { id, orgId: int, name: text },
    uniques: [{ columns: ['orgId', 'name'] }],
    relations: { tickets: { type: 'many-to-many', target: 'Ticket', inverseSide: 'tags' } },
  },
}
const entities = () =>
  Object.fromEntries(OWN_MODELS.map((name) => [name, new EntitySchema({ name, ...SCHEMAS[name] })]))

eachDatabase(entities, (db) => {
  const { manager } = db.dataSource
  const subject = {
    key: 'entities',
    outside: entitiesFor,
    M: db,
    inherit,
    sql,
    api: (configs, { types = [], ...options }) =>
      db.api([OWN_MODELS.map((model) => entityType(db[model], configs[model])), types], options),
    clear: () => db.clear('ticket_tags_tag', ...OWN_MODELS.toReversed()),
    insert: (model, row) => manager.save(model, { ...row }),
    stored: (model) => manager.find(model, { order: { id: 'ASC' } }),
    some: (relation, where) => ({ [`${relation}_some`]: where }),
    add: (column, amount) => ({ [`${column}_increment`]: amount }),
    around:
      (work) =>
      ({ next, context }) =>
        work(next, context),
    count: 'affectedRows',
    query: (model, where) => manager.find(model, { where, order: { id: 'ASC' } }),
    op: (column, name, value) => ({ [`${column}_${name}`]: value }),
    none: (relation, where) => ({ [`${relation}_none`]: where }),
    member: (t) => t.entity,
    all: (t, allBut) => t.entityFields({ allBut }),
    set: (value) => value,
    hasScale: true,
  }
  describe('writes', () => ownWritesSuite(subject))
  describe('queries', () => ownQueriesSuite(subject))

  describe("TypeORM's where", () => {
    const { serve } = helpdesk(subject)
    const own = () => entitiesFor(serve().schema, { orgId: 1, isAgent: true })

    test('serves a query builder of any alias, twice in one query, and a page with a join', async () => {
      const [first, second] = [
        await own().where(db.Ticket, { number_lt: 9 }),
        await own().where(db.Ticket, { number_gt: 7 }),
      ]
      const builder = manager.createQueryBuilder(db.Ticket, 't0').where(first).andWhere(second)
      expect(pluck(await builder.getMany(), 'title')).toEqual(['locked'])
      const page = { where: first, relations: { comments: true }, order: { id: 'ASC' }, take: 1 }
      expect(await manager.findAndCount(db.Ticket, page)).toMatchObject([[{ title: 'ours' }], 2])
    })

    test('serves a key of several columns', async () => {
      await manager.insert(
        db.Member,
        [1, 2].flatMap((orgId) => ['ann', 'bob'].map((who) => ({ orgId, who }))),
      )
      const where = await own().where(db.Member, { who: 'ann' })
      expect(await manager.findBy(db.Member, where)).toEqual([{ orgId: 1, who: 'ann' }])
    })

    test('cannot lose its scope to a key that is spread over it', async () => {
      const where = await own().where(db.Ticket)
      await expect(manager.findBy(db.Ticket, { ...where, id: 1 })).rejects.toThrow(/not found/)
    })
  })
})

const hex = {
  to: (value) => (typeof value === 'string' ? Number.parseInt(value, 16) : value),
  from: (value) => value.toString(16),
}
const Place = new EntitySchema({
  name: 'Place',
  columns: { row: { ...int, primary: true }, seat: { ...int, primary: true } },
})
const awkward = () => ({
  Coded: new EntitySchema({
    name: 'Coded',
    columns: { code: { ...int, name: 'the code', primary: true, transformer: hex }, orgId: int, at: { type: Date } },
  }),
  Booking: new EntitySchema({ name: 'Booking', columns: { orgId: int }, embeddeds: { place: { schema: Place } } }),
})

eachDatabase(awkward, (db) => {
  test('where serves a key that has a transformer or is embedded', async () => {
    const { manager } = db.dataSource
    const at = new Date('2020-06-01T12:00:00Z')
    await manager.insert(
      db.Coded,
      [1, 2].map((orgId) => ({ code: `a${orgId}`, orgId, at })),
    )
    await manager.insert(
      db.Booking,
      [1, 2].map((orgId) => ({ place: { row: 1, seat: orgId }, orgId })),
    )
    const types = [db.Coded, db.Booking].map((entity) => entityType(entity, { scope: ({ orgId }) => ({ orgId }) }))
    const own = entitiesFor(db.api(types, { query: (t) => t.boolean('ok') }).schema, { orgId: 2 })
    const coded = await own.where(db.Coded, { code_in: ['a1', 'a2'], at })
    expect(pluck(await manager.findBy(db.Coded, coded), 'code')).toEqual(['a2'])
    expect(await manager.findBy(db.Booking, await own.where(db.Booking))).toEqual([
      { place: { row: 1, seat: 2 }, orgId: 2 },
    ])
  })
})
