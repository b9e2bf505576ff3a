import { getNamedType } from 'graphql'
import { EntitySchema } from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { isolationSuite } from '../../crud/test/conformance/isolation.js'
import { entityType } from '../src/index.js'
import { checkIsolation } from '../src/testing.js'
import { eachDatabase } from './_database.js'
import { entities, subjectOf } from './_isolation.js'

eachDatabase(entities, (db) => isolationSuite(subjectOf(db)))

const key = { type: Number, primary: true }
const columns = { id: key, owner: { type: String }, deletedAt: { type: Date, deleteDate: true } }
const Login = new EntitySchema({ name: 'Login', columns: { name: { type: String }, pin: { type: String } } })

const projects = () => ({
  Project: new EntitySchema({
    name: 'Project',
    columns,
    embeddeds: { login: { schema: Login } },
    relations: { tasks: { type: 'one-to-many', target: 'Task', inverseSide: 'project', eager: true, cascade: true } },
  }),
  // Its join columns have no property, and each task refers to itself or to another that refers back.
  Task: new EntitySchema({
    name: 'Task',
    columns,
    relations: {
      project: { type: 'many-to-one', target: 'Project', inverseSide: 'tasks' },
      twin: { type: 'many-to-one', target: 'Task' },
    },
  }),
})

eachDatabase(projects, (db) => {
  const { manager } = db.dataSource
  const mine = ({ me }) => ({ owner: me })
  const caller = (me) => ({ context: () => ({ me }), owns: { Project: mine({ me }), Task: mine({ me }) } })
  const callers = { mia: caller('mia'), ann: caller('ann') }
  const schemaOf = (task, options) =>
    db.api([entityType(db.Project, { scope: mine, writeScope: true }), entityType(db.Task, task)], {
      query: (t) => t.crud.tasks(),
      ...options,
    }).schema

  beforeAll(async () => {
    const login = { name: 'root', pin: '4711' }
    await manager.insert('Project', [
      { id: 1, owner: 'mia', login },
      { id: 2, owner: 'ann', login },
    ])
    await manager.insert(
      'Task',
      ['ann', 'ann', 'mia'].map((owner, at) => ({ id: at + 1, owner, project: { id: 1 } })),
    )
    for (const [id, twin] of [
      [1, 2],
      [2, 1],
      [3, 3],
    ])
      await manager.update('Task', id, { twin: { id: twin } })
  })

  test("a soft delete that cascades to another's rows is found, unless the schema is strict", async () => {
    const task = { scope: mine, writeScope: true }
    const mutation = (t) => t.crud.deleteOneProject()
    expect((await checkIsolation(schemaOf(task, { mutation }), { callers })).leaks).toMatchObject([
      {
        path: 'Mutation.deleteOneProject(where)',
        caller: 'mia',
        problem: 'It changed deletedAt of Task 1, which belongs to ann.',
      },
    ])
    expect(await checkIsolation(schemaOf(task, { mutation, strict: true }), { callers })).toMatchObject({
      leaks: [],
      untried: [],
    })
  })

  test('rows that refer to each other in a circle are taken away too', async () => {
    const { leaks, untried } = await checkIsolation(schemaOf({}), { callers })
    expect(leaks[0]).toMatchObject({ path: 'Query.tasks', caller: 'mia' })
    expect(untried).toEqual([])
  })

  test('a filter on an embedded column that no field shows is found', async () => {
    const schema = schemaOf({ scope: mine }, { query: (t) => t.crud.projects() })
    delete getNamedType(schema.getType('Project').getFields().login.type).getFields().pin
    expect((await checkIsolation(schema, { callers })).leaks[0]).toMatchObject({
      path: 'Query.projects(where)',
      operation: expect.stringContaining('login: { pin: "4711" }'),
    })
  })
})
