import { authPlugin, viewerRule } from '@nexuskit/auth'
import { run, testSchema } from '@nexuskit/core/testing'
import { execute, parse } from 'graphql'
import { queryType } from 'nexus'
import { EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { keptSqlSuite } from '../../crud/test/conformance/kept-sql.js'
import { FIELDS, neededColumnsSuite } from '../../crud/test/conformance/needed-columns.js'
import { readAheadSuite } from '../../crud/test/conformance/read-ahead.js'
import { entityType, typeormPlugin } from '../src/index.js'
import { eachDatabase } from './_database.js'

const id = { type: Number, primary: true }
const text = { type: String }

const clock = { tick: 0 }

function entities() {
  class Label {
    get short() {
      return this.long.slice(0, 2)
    }
    set short(_value) {}
  }
  return {
    Project: new EntitySchema({
      name: 'Project',
      columns: { id, name: text, budget: { type: Number } },
      relations: { tasks: { type: 'one-to-many', target: 'Task', inverseSide: 'project' } },
    }),
    Task: new EntitySchema({
      name: 'Task',
      columns: {
        id,
        title: text,
        cost: { type: Number, name: 'the cost' },
        projectId: { type: Number, nullable: true },
      },
      relations: {
        project: { type: 'many-to-one', target: 'Project', inverseSide: 'tasks', joinColumn: { name: 'projectId' } },
      },
      indices: [{ columns: ['projectId', 'id'] }],
    }),
    Clock: new EntitySchema({
      name: 'Clock',
      columns: { id, tick: { type: Number, virtualProperty: true, query: () => `SELECT ${clock.tick}` } },
    }),
    Label: new EntitySchema({ name: 'Label', target: Label, columns: { id, short: text, long: text } }),
  }
}

eachDatabase(entities, (db) => {
  const { manager } = db.dataSource
  function typeOf(model, { fields, more, ...config }) {
    function definition(t) {
      for (const name of FIELDS[model]) t.entity[name](fields[name])
      more(t)
    }
    return entityType(db[model], { ...config, definition })
  }
  const subject = {
    api: (configs, options) =>
      db.api(
        Object.keys(FIELDS).map((model) => typeOf(model, configs[model])),
        options,
      ),
    async fill(rows) {
      for (const model of Object.keys(rows)) await manager.insert(model, structuredClone(rows[model]))
    },
    resolving: (see) => ({
      async resolve({ next }) {
        const rows = await next()
        see(rows)
        return rows
      },
    }),
  }
  neededColumnsSuite(subject)
  keptSqlSuite(subject)
  readAheadSuite({ ...subject, statements: db.statements, costAbove: (cost) => `{ cost_gt: ${cost} }` })

  const serve = () =>
    db.api([entityType(db.Project), entityType(db.Task), entityType(db.Label)], {
      query(t) {
        t.crud.tasks()
        t.crud.labels()
      },
    })

  test('a subscriber gets whole entities, one for each time that a row is joined', async () => {
    const [api, seen] = [serve(), []]
    await api.data('{ tasks(first: 3) { project { id } } }')
    db.dataSource.subscribers.push({ afterLoad: (row) => void seen.push(row.cost ?? row.budget) })
    await api.data('{ tasks(first: 3) { project { id } } }').finally(() => db.dataSource.subscribers.pop())
    expect(seen.toSorted((a, b) => a - b)).toEqual([400, 500, 600, 1000, 2000, 2000])
  })

  test('a list that is read ahead keeps its rule when authPlugin is listed last', async () => {
    const fields = { tasks: { auth: viewerRule(async ({ isMember }) => isMember) } }
    const types = [typeOf('Project', { fields, more() {} }), typeOf('Task', { fields: {}, more() {} })]
    const query = queryType({ definition: (t) => t.crud.projects() })
    const plugins = [typeormPlugin({ dataSource: db.dataSource }), authPlugin({ isAuthenticated: () => true })]
    const schema = testSchema([types, query], plugins)
    const ask = (isMember) =>
      run(schema, '{ projects(first: 2) { tasks(first: 1) { cost } } }', { context: { isMember } })
    expect(await Promise.all([ask(true), ask(false)])).toMatchObject([
      { data: { projects: [{ tasks: [{ cost: 500 }] }, { tasks: [{ cost: 600 }] }] } },
      { data: null, errors: [{ extensions: { code: 'FORBIDDEN' } }] },
    ])
  })

  test("a virtual column's SQL is written for each read", async () => {
    await db.sql(`INSERT INTO clock (id) VALUES (1)`)
    const { schema } = db.api([entityType(db.Clock)], { query: (t) => t.crud.clocks() })
    const document = parse('{ clocks { tick } }')
    for (clock.tick of [1, 2]) {
      expect(await execute({ schema, document, contextValue: {} })).toEqual({ data: { clocks: [clock] } })
    }
  })

  test("a column's getter may read any other", async () => {
    await manager.insert('Label', { id: 1, short: '', long: 'urgent' })
    expect(await serve().one('{ labels { short } }')).toEqual([{ short: 'ur' }])
  })
})
