import { expect, test } from 'vitest'
import { keptSqlSuite } from '../../crud/test/conformance/kept-sql.js'
import { FIELDS, neededColumnsSuite } from '../../crud/test/conformance/needed-columns.js'
import { readAheadSuite } from '../../crud/test/conformance/read-ahead.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = () => `
model Project {
  id     Int    @id
  name   String
  budget Int
  tasks  Task[]
}
model Task {
  id        Int      @id
  title     String
  cost      Int      @map("the cost")
  projectId Int?
  project   Project? @relation(fields: [projectId], references: [id])
  @@index([projectId, id])
}`

function typeOf(model, { fields, more, ...config }) {
  function definition(t) {
    for (const name of FIELDS[model]) t.model[name](fields[name])
    more(t)
  }
  return modelType(model, { ...config, definition })
}

eachDatabase(
  (db) => {
    const subject = {
      api: (configs, options) =>
        db.api(
          Object.keys(FIELDS).map((model) => typeOf(model, configs[model])),
          options,
        ),
      async fill({ Project, Task }) {
        await db.prisma.project.createMany({ data: Project })
        await db.prisma.task.createMany({ data: Task })
      },
      resolving: (see) => ({
        async resolve(root, args, _ctx, _info, original) {
          const rows = await original(root, args)
          see(rows)
          return rows
        },
      }),
    }
    neededColumnsSuite(subject)
    keptSqlSuite(subject)
    readAheadSuite({
      ...subject,
      statements: (work) => db.statements(work),
      searching: { filtering: true },
      costAbove: (cost) => `{ cost: { gt: ${cost} } }`,
    })

    const through = (client) =>
      db.api([modelType('Project'), modelType('Task')], { client, query: (t) => t.crud.projects().tasksConnection() })
    const titles = async (client) =>
      (await through(client).one('{ projects(first: 2) { tasks(first: 1) { title } } }')).map(
        ({ tasks }) => tasks[0].title,
      )

    test('a query extension gets whole rows', async () => {
      const findMany = async ({ args, query }) => (await query(args)).map((row) => ({ ...row, title: `${row.cost}` }))
      expect(await titles(db.prisma.$extends({ query: { task: { findMany } } }))).toEqual(['500', '600'])
    })

    test('a result extension gets whole rows', async () => {
      const title = { needs: { cost: true }, compute: ({ cost }) => `${cost}` }
      expect(await titles(db.prisma.$extends({ result: { task: { title } } }))).toEqual(['500', '600'])
    })

    test('a cursor holds a sorted column that is not selected', async () => {
      const source =
        'query ($after: String) { tasksConnection(first: 1, orderBy: { cost: asc }, after: $after) { edges { cursor node { id } } } }'
      const api = through(db.prisma)
      const [{ cursor: after }] = (await api.one(source)).edges
      expect((await api.one(source, { after })).edges[0].node).toEqual({ id: 5 })
    })
  },
  { models },
)
