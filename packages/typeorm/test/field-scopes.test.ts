import { EntitySchema } from 'typeorm'
import { fieldScopesSuite } from '../../crud/test/conformance/field-scopes.js'
import { entityType, inherit } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const text = { type: String }
const number = { type: Number }
const optional = (column) => ({ ...column, nullable: true })
const parent = (target, inverseSide, name) => ({ type: 'many-to-one', target, inverseSide, joinColumn: { name } })
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

const schemas = (type) => ({
  Team: {
    columns: { id, name: text },
    relations: { members: children('Member', 'team'), projects: children('Project', 'team') },
  },
  Member: {
    columns: { teamId: id, who: { ...text, primary: true }, role: text },
    relations: { team: parent('Team', 'members', 'teamId') },
  },
  Person: {
    columns: { id: { ...text, primary: true }, name: text },
    relations: {
      owned: children('Project', 'owner'),
      watched: { type: 'many-to-many', target: 'Project', inverseSide: 'watchers' },
    },
  },
  Project: {
    columns: {
      id,
      teamId: number,
      name: text,
      budget: { ...number, name: 'budget_cents' },
      cost: optional(number),
      code: optional({ ...text, unique: true }),
      memo: optional({ type: 'text' }),
      dueAt: optional({ type: type === 'postgres' ? 'timestamptz' : 'datetime' }),
      ownerId: optional(text),
    },
    relations: {
      team: parent('Team', 'projects', 'teamId'),
      owner: parent('Person', 'owned', 'ownerId'),
      tasks: children('Task', 'project'),
      watchers: { type: 'many-to-many', target: 'Person', inverseSide: 'watched', joinTable: true },
    },
  },
  Task: {
    columns: { id, projectId: optional(number), minutes: { ...number, default: 1 } },
    relations: { project: parent('Project', 'tasks', 'projectId') },
  },
})
const MODELS = Object.keys(schemas())
const entities = (type) =>
  Object.fromEntries(MODELS.map((name) => [name, new EntitySchema({ name, ...schemas(type)[name] })]))

eachDatabase(entities, (db) => {
  const { manager } = db.dataSource
  fieldScopesSuite({
    isFlat: true,
    inherit,
    testsInRead: true,
    nameOf: (model) => db[model],
    api: (configs, options) =>
      db.api(
        MODELS.map((model) => entityType(db[model], configs[model])),
        options,
      ),
    async fill(rows) {
      await db.clear('project_watchers_person', ...MODELS.toReversed())
      for (const model of MODELS) {
        const plain = rows[model].map(({ watchers, ...row }) => row)
        await manager.insert(model, plain)
      }
      const links = rows.Project.flatMap(({ id, watchers }) =>
        watchers.map((personId) => ({ projectId: id, personId })),
      )
      if (links.length > 0) await manager.insert('project_watchers_person', links)
    },
    stored: (model) =>
      manager.find(model, {
        order: model === 'Member' ? { teamId: 'ASC', who: 'ASC' } : { id: 'ASC' },
        ...(model === 'Project' && { relations: { watchers: true }, order: { id: 'ASC', watchers: { id: 'ASC' } } }),
      }),
    statements: db.statements,
  })
})
