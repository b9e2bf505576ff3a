import { EntitySchema } from 'typeorm'
import { FIELDS, fieldRulesSuite } from '../../crud/test/conformance/field-rules.js'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const text = { type: String }

const SCHEMAS = {
  Project: {
    columns: { id, name: text },
    relations: { tasks: { type: 'one-to-many', target: 'Task', inverseSide: 'project' } },
  },
  Task: {
    columns: { id, title: text, cost: { type: Number }, projectId: { type: Number, nullable: true } },
    relations: {
      project: { type: 'many-to-one', target: 'Project', inverseSide: 'tasks', joinColumn: { name: 'projectId' } },
    },
  },
  Invite: { columns: { org: { ...text, primary: true }, email: { ...text, primary: true } } },
}
const MODELS = Object.keys(SCHEMAS)
const entities = () => Object.fromEntries(MODELS.map((name) => [name, new EntitySchema({ name, ...SCHEMAS[name] })]))

// Guards decide before any statement runs, so one database will do.
eachDatabase(
  entities,
  (db) => {
    const { manager } = db.dataSource
    function typeOf(model, { fields, ...config }) {
      function definition(t) {
        for (const name of FIELDS[model]) t.entity[name](fields[name])
        if (model === 'Project') t.entity.tasksAggregate()
      }
      return entityType(db[model], { ...config, definition })
    }
    fieldRulesSuite({
      api: (configs, options) =>
        db.api(
          MODELS.map((model) => typeOf(model, configs[model])),
          options,
        ),
      async fill(rows) {
        await db.clear(...MODELS.toReversed())
        for (const model of MODELS) await manager.insert(model, structuredClone(rows[model]))
      },
      stored: (model) => manager.find(model, { order: { id: 'ASC' } }),
      is: (column, value) => `{ ${column}: ${value} }`,
      above: (column, value) => `{ ${column}_gt: ${value} }`,
      desc: (column) => `${column}_DESC`,
      set: (value) => value,
      some: (relation, where) => `{ ${relation}_some: ${where} }`,
    })
  },
  { only: ['sqljs'] },
)
