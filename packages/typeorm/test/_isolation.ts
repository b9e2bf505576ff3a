// The models of crud's isolation suites, and TypeORM's way to fill and show them.
import { EntitySchema } from 'typeorm'
import { entityType, inherit, sql } from '../src/index.js'
import { checkIsolation } from '../src/testing.js'

const number = { type: Number }
const text = { type: String }
const key = (column) => ({ ...column, primary: true })
const parent = (target, inverseSide) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  nullable: false,
  joinColumn: { name: `${target.toLowerCase()}Id` },
})
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

const SCHEMAS = {
  Org: {
    columns: { id: key(number), name: text },
    relations: { members: children('Member', 'org'), teams: children('Team', 'org') },
  },
  Person: {
    columns: { id: key(text), name: text, salary: number },
    relations: { teams: { type: 'many-to-many', target: 'Team', inverseSide: 'owners' } },
  },
  Member: {
    columns: { orgId: key(number), personId: key(text), role: text },
    relations: { org: parent('Org', 'members'), person: parent('Person') },
  },
  Team: {
    columns: { id: key(number), orgId: number, name: text },
    relations: {
      org: parent('Org', 'teams'),
      tasks: children('Task', 'team'),
      owners: { type: 'many-to-many', target: 'Person', inverseSide: 'teams', joinTable: true },
    },
  },
  Task: {
    columns: { id: key(number), teamId: number, title: text, minutes: number, due: { type: Date } },
    relations: { team: parent('Team', 'tasks') },
  },
  Invite: { columns: { org: key(number), email: key(text) } },
  Doc: {
    columns: {
      id: { ...key(number), generated: true },
      orgId: number,
      number,
      title: text,
      deletedAt: { type: Date, nullable: true },
      version: { ...number, default: 1 },
      isSigned: { type: Boolean },
      price: { type: 'decimal', precision: 12, scale: 2 },
      size: { type: 'bigint' },
      ratio: { type: 'float' },
      seenAt: { type: Date },
      meta: { type: 'simple-json' },
    },
    relations: { org: parent('Org') },
    uniques: [{ columns: ['orgId', 'number'] }],
  },
}
const MODELS = Object.keys(SCHEMAS)

export const entities = () =>
  Object.fromEntries(MODELS.map((name) => [name, new EntitySchema({ name, ...SCHEMAS[name] })]))

export function subjectOf(db) {
  const { manager } = db.dataSource
  return {
    isMain: db.type === 'sqljs',
    checkIsolation,
    inherit,
    sql,
    type: (model, { definition, ...config }) =>
      entityType(db[model], {
        ...config,
        definition: (t) => definition(Object.create(t, { model: { value: t.entity } })),
      }),
    build: (types, options) => db.api(types, options).schema,
    async fill(rows) {
      await db.clear('team_owners_person', ...MODELS.toReversed())
      for (const model of MODELS)
        await manager.insert(
          model,
          rows[model].map(({ owners, ...row }) => row),
        )
      await manager.insert(
        'team_owners_person',
        rows.Team.flatMap(({ id, owners }) => owners.map((personId) => ({ teamId: id, personId }))),
      )
    },
    stored: () => Promise.all([...MODELS, 'team_owners_person'].map((model) => manager.find(model))),
    some: (relation, where) => ({ [`${relation}_some`]: where }),
    many: (verb, model) => `${verb}Many${model}s`,
    listed: {},
    own: ({ entities }, model) => [entities, db[model]],
    raw: {
      count: async ({ entities }, where) => manager.count('Task', { where: await entities.where(db.Task, where) }),
      tasks: () => manager.find('Task', { order: { id: 'ASC' } }),
      rename: (id, title) => db.dataSource.getRepository('Task').save({ id, title }),
    },
  }
}
