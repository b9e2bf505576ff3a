import { EntitySchema } from 'typeorm'
import { scopesSuite } from '../../crud/test/conformance/scopes.js'
import { entityType, inherit } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const text = { type: String }
const parent = (target, inverseSide) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  joinColumn: { name: `${target.toLowerCase()}Id` },
})
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

const SCHEMAS = {
  Org: {
    columns: { id, name: text },
    relations: {
      members: children('Member', 'org'),
      invites: children('Invite', 'org'),
      teams: children('Team', 'org'),
    },
  },
  Member: {
    columns: { orgId: id, who: { ...text, primary: true }, role: text, nick: { ...text, nullable: true } },
    relations: { org: parent('Org', 'members') },
  },
  Invite: { columns: { id, orgId: { type: Number }, who: text }, relations: { org: parent('Org', 'invites') } },
  Person: {
    columns: { id: { ...text, primary: true }, isActive: { type: Boolean, default: true } },
    relations: { teams: { type: 'many-to-many', target: 'Team', inverseSide: 'owners' } },
  },
  Team: {
    columns: { id, orgId: { type: Number, nullable: true }, name: text },
    relations: {
      org: parent('Org', 'teams'),
      tasks: children('Task', 'team'),
      owners: { type: 'many-to-many', target: 'Person', inverseSide: 'teams', joinTable: true },
    },
  },
  Task: { columns: { id, teamId: { type: Number }, title: text }, relations: { team: parent('Team', 'tasks') } },
}
const MODELS = Object.keys(SCHEMAS)
const entities = () => Object.fromEntries(MODELS.map((name) => [name, new EntitySchema({ name, ...SCHEMAS[name] })]))

eachDatabase(entities, (db) => {
  const { manager } = db.dataSource
  scopesSuite({
    inherit,
    api: (configs, options) =>
      db.api(
        MODELS.map((model) => entityType(db[model], configs[model])),
        options,
      ),
    async fill(rows) {
      await db.clear('team_owners_person', ...MODELS.toReversed())
      for (const model of MODELS)
        await manager.insert(
          model,
          rows[model].map(({ owners, ...row }) => row),
        )
      const links = rows.Team.flatMap(({ id, owners }) => owners.map((personId) => ({ teamId: id, personId })))
      await manager.insert('team_owners_person', links)
    },
    stored: (model) =>
      manager.find(model, {
        order: model === 'Member' ? { orgId: 'ASC', who: 'ASC' } : { id: 'ASC' },
        ...(model === 'Team' && { relations: { owners: true }, order: { id: 'ASC', owners: { id: 'ASC' } } }),
      }),
    some: (relation, where) => ({ [`${relation}_some`]: where }),
    where: (key) => `{ ${Object.entries(key).map(([name, value]) => `${name}: ${JSON.stringify(value)}`)} }`,
    all: (column, value) => `{ ${column}: ${value} }`,
    set: (value) => value,
    many: (verb, model) => `${verb}Many${model === 'Person' ? 'People' : `${model}s`}`,
    count: 'affectedRows',
  })
})
