import { EntitySchema } from 'typeorm'
import { afterAll, beforeAll, describe } from 'vitest'
import { changesSuite } from '../../crud/test/conformance/changes.js'
import { entityType, inherit } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const text = { type: String }
const optional = { type: Number, nullable: true }
const parent = (target, inverseSide, onDelete) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  onDelete,
  joinColumn: { name: `${target.toLowerCase()}Id` },
})
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

const PLAIN = {
  version: { type: Number, default: 1, name: 'row version' },
  deletedAt: { type: Date, nullable: true },
}
const TYPEORMS = { version: { type: Number, version: true }, deletedAt: { type: Date, deleteDate: true } }

const schemasWith = (kept) => ({
  Tag: { columns: { id }, relations: { projects: { type: 'many-to-many', target: 'Project', inverseSide: 'tags' } } },
  Project: {
    columns: { id, owner: text, name: text, code: { ...text, nullable: true, unique: true }, ...kept },
    relations: {
      tasks: children('Task', 'project'),
      tags: { type: 'many-to-many', target: 'Tag', inverseSide: 'projects', joinTable: true },
    },
  },
  Task: {
    columns: { id, projectId: optional, title: text, points: { type: Number }, ...kept },
    relations: { project: parent('Project', 'tasks', 'CASCADE'), notes: children('Note', 'task') },
  },
  Note: { columns: { id, taskId: optional }, relations: { task: parent('Task', 'notes', 'SET NULL') } },
  Label: {
    columns: { code: { ...text, primary: true }, name: { ...text, primary: true } },
    relations: {
      project: {
        ...parent('Project', undefined, 'CASCADE'),
        onUpdate: 'CASCADE',
        joinColumn: { name: 'code', referencedColumnName: 'code' },
      },
    },
  },
  Audit: { columns: { id: { ...id, generated: true }, who: text, text } },
})
const MODELS = Object.keys(schemasWith(PLAIN))

/** With a subscriber, each write goes through TypeORM's entities in place of one statement. */
describe.each([
  ['plain columns', PLAIN, {}],
  ["TypeORM's columns", TYPEORMS, {}],
  ['plain columns and a subscriber', PLAIN, { only: ['sqljs'], isHeard: true }],
  ["TypeORM's columns and a subscriber", TYPEORMS, { only: ['sqljs'], isHeard: true }],
])('%s', (_, kept, { isHeard, ...options }) => {
  const entities = () =>
    Object.fromEntries(
      Object.entries(schemasWith(kept)).map(([name, schema]) => [name, new EntitySchema({ name, ...schema })]),
    )
  const suite = (db) => {
    const { manager } = db.dataSource
    beforeAll(() => void (isHeard && db.dataSource.subscribers.push({ beforeUpdate() {}, beforeSoftRemove() {} })))
    afterAll(() => void db.dataSource.subscribers.splice(0))
    changesSuite({
      inherit,
      keepsColumns: kept === TYPEORMS,
      api: (configs, config) =>
        db.api(
          MODELS.map((model) => entityType(db[model], configs[model])),
          config,
        ),
      async fill(rows) {
        await db.clear('project_tags_tag', ...MODELS.toReversed())
        for (const model of MODELS.filter((each) => rows[each].length > 0)) {
          const values = rows[model].map(({ tags, ...row }) => row)
          await manager.createQueryBuilder().insert().into(model).values(values).updateEntity(false).execute()
        }
        const links = rows.Project.flatMap(({ id, tags }) => tags.map((tagId) => ({ projectId: id, tagId })))
        await manager.insert('project_tags_tag', links)
      },
      stored: (model) => manager.find(model, { order: { id: 'ASC' }, withDeleted: true }),
      own: (ctx) => ctx.entities,
      entity: (model) => db[model],
      someOf: (relation, where) => `{ ${relation}_some: ${where} }`,
      where: ({ id }) => `{ id: ${id} }`,
      all: (column, value) => `{ ${column}: ${value} }`,
      set: (value) => value,
      many: (verb, model) => `${verb}Many${model}s`,
      count: 'affectedRows',
      members: (t) => t.entity,
      named: (add, name, config) => add(name, config),
      passOn:
        (args) =>
        ({ next }) =>
          next({ args }),
    })
  }
  eachDatabase(entities, suite, options)
})
