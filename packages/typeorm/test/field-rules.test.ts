import { fieldAuthorizePlugin, objectType } from 'nexus'
import { EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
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
    function typeOf(model, { fields, more = [], ...config }) {
      function definition(t) {
        for (const name of FIELDS[model]) t.entity[name](fields[name])
        if (model === 'Project') t.entity.tasksAggregate(fields.tasksAggregate)
        for (const [name, options] of more) t.entity[name](options)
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

const address = new EntitySchema({ name: 'Address', columns: { city: text, street: text, code: text } })

eachDatabase(
  () => ({ Shop: new EntitySchema({ name: 'Shop', columns: { id }, embeddeds: { address: { schema: address } } }) }),
  (db) => {
    test("the user's type for an embedded group decides what may be filtered by", async () => {
      const Place = objectType({
        name: 'Place',
        definition(t) {
          t.string('city')
          t.string('street', { authorize: (_root, _args, ctx) => ctx.isAdmin === true })
        },
      })
      const Shop = entityType(db.Shop, {
        definition(t) {
          t.entity.id()
          t.entity.address({ type: 'Place' })
        },
      })
      const api = db.api([Place, Shop], { plugins: [fieldAuthorizePlugin()], query: (t) => t.crud.shops() })
      const by = (column) => `{ shops(where: { address: { ${column}: "a" } }) { id } }`
      const admin = api.as({ isAdmin: true })
      await api.data(by('city'))
      expect((await api.error(by('street'))).message).toBe('Not authorized')
      await admin.data(by('street'))
      expect(await admin.code(by('code'))).toBe('FORBIDDEN')
    })
  },
  { only: ['sqljs'] },
)
