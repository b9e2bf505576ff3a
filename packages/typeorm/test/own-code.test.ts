import { EntitySchema } from 'typeorm'
import { describe } from 'vitest'
import { OWN_MODELS, ownWritesSuite } from '../../crud/test/conformance/own-code.js'
import { entitiesFor, entityType, inherit } from '../src/index.js'
import { eachDatabase } from './_database.js'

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
  }
  describe('writes', () => ownWritesSuite(subject))
})
