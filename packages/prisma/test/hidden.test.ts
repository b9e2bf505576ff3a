// What the user's client hides stays hidden, however it hides it, and raw SQL reads the tables that the client does.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'
import { TARGETS } from './_database.js'

const models = () => `
model Project {
  id    Int    @id
  org   String
  name  String
  tasks Task[]
  @@map("project")
}
model Task {
  id      Int     @id
  org     String
  title   String
  hours   Int
  pid     Int
  project Project @relation(fields: [pid], references: [id])
  @@map("task")
}`

const ON = { filtering: true, ordering: true }
const types = () => [
  modelType('Project', { definition: (t) => t.model.id().tasks(ON).tasksConnection() }),
  modelType('Task'),
]
const withNames = () => [modelType('Project'), modelType('Task')]
const query = (t) => t.crud.projects(ON).projectsConnection().tasks(ON).tasksConnection().tasksAggregate()

const narrowed = (args) => ({ ...args, where: { AND: [args?.where ?? {}, { org: 'A' }] } })
const bothModels = (make) => ({ project: make('project'), task: make('task') })

/** Each gives a client that shows only the rows of organisation A. */
const HIDERS = {
  'a query extension of findMany': (prisma) =>
    prisma.$extends({ query: bothModels(() => ({ findMany: ({ args, query }) => query(narrowed(args)) })) }),
  'a query extension of all operations that narrows some': (prisma) =>
    prisma.$extends({
      query: {
        $allModels: {
          $allOperations: ({ operation, args, query }) =>
            query(/^(find|count)/.test(operation) ? narrowed(args) : args),
        },
      },
    }),
  'a model extension': (prisma) =>
    prisma.$extends({ model: bothModels((name) => ({ findMany: (args) => prisma[name].findMany(narrowed(args)) })) }),
  'a Proxy around the methods': (prisma) => {
    const delegates = bothModels((name) => ({
      ...prisma[name],
      findMany: (args) => prisma[name].findMany(narrowed(args)),
    }))
    return new Proxy(prisma, { get: (target, key) => (Object.hasOwn(delegates, key) ? delegates[key] : target[key]) })
  },
  'a Proxy that leads to an extended client': (prisma) => {
    const extended = HIDERS['a query extension of findMany'](prisma)
    return new Proxy(prisma, { get: (target, key) => (key === 'task' || key === 'project' ? extended : target)[key] })
  },
}

async function fill({ prisma }) {
  const projects = [
    { id: 1, org: 'A', name: 'm' },
    { id: 2, org: 'A', name: 'n' },
    { id: 3, org: 'B', name: 'a secret' },
  ]
  await prisma.project.createMany({ data: projects })
  const task = (id, org, pid) => ({ id, org, pid, title: org === 'A' ? `mine_${id}` : 'z theirs_', hours: id })
  await prisma.task.createMany({
    data: [...times(3, (id) => task(id, 'B', 1)), task(4, 'A', 1), task(5, 'A', 2), task(6, 'A', 2), task(7, 'A', 3)],
  })
}

eachDatabase(
  (db) => {
    beforeAll(() => fill(db))

    describe.each(Object.entries(HIDERS))('%s', (_, hide) => {
      test('holds in nested pages, counts and figures', async () => {
        const api = db.api(types(), { query, client: hide(db.prisma) })
        expect(
          await api.data(`{
            projects { tasks(first: 1) { id } tasksConnection { totalCount } }
            tasksConnection { totalCount }
            searched: tasksConnection(where: { title: { contains: "_" } }) { totalCount nodes { id } }
            tasksAggregate { count sum { hours } avg { hours } min { hours } max { title } }
          }`),
        ).toEqual({
          projects: [
            { tasks: [{ id: 4 }], tasksConnection: { totalCount: 1 } },
            { tasks: [{ id: 5 }], tasksConnection: { totalCount: 2 } },
          ],
          tasksConnection: { totalCount: 4 },
          searched: { totalCount: 4, nodes: [4, 5, 6, 7].map((id) => ({ id })) },
          tasksAggregate: {
            count: 4,
            sum: { hours: 22 },
            avg: { hours: 5.5 },
            min: { hours: 4 },
            max: { title: 'mine_7' },
          },
        })
      })

      test('holds in sorts by a relation, and in their cursors', async () => {
        const api = db.api(withNames(), { query, client: hide(db.prisma) })
        const { projects, tasks, tasksConnection } = await api.data(`{
          projects(orderBy: { tasks: { _count: desc } }) { id }
          tasks(orderBy: { project: { name: asc } }) { id }
          tasksConnection(orderBy: { project: { name: asc } }) { edges { cursor node { id } } }
        }`)
        const sorted = db.provider === 'postgresql' ? [4, 5, 6, 7] : [7, 4, 5, 6]
        expect([pluck(projects), pluck(tasks), pluck(pluck(tasksConnection.edges, 'node'))]).toEqual([
          [2, 1],
          sorted,
          sorted,
        ])
        const cursors = pluck(tasksConnection.edges, 'cursor').map((cursor) => String(Buffer.from(cursor, 'base64url')))
        expect(cursors.join()).toContain('"m"')
        expect(cursors.join()).not.toContain('secret')
      })
    })

    test('an extension that goes through its results holds in counts', async () => {
      const findMany = async ({ args, query }) => (await query(args)).filter(({ org }) => org !== 'B')
      const api = db.api(types(), { query, client: db.prisma.$extends({ query: { task: { findMany } } }) })
      expect(await api.data('{ tasksConnection { totalCount } tasksAggregate { max { title } } }')).toEqual({
        tasksConnection: { totalCount: 4 },
        tasksAggregate: { max: { title: 'mine_7' } },
      })
    })

    test('a column that an extension leaves out is in no sort or figure', async () => {
      const findMany = ({ args, query }) => query(args.select ? args : { ...args, omit: { title: true } })
      const api = db.api(types(), { query, client: db.prisma.$extends({ query: { task: { findMany } } }) })
      expect(await api.code('{ tasksAggregate { max { title } } }')).toBe('FORBIDDEN')
      expect(await api.code('{ tasksConnection(orderBy: { title: asc }) { edges { cursor } } }')).toBe('FORBIDDEN')
    })

    test('a count leaves out the hidden rows of a large table', async () => {
      const data = times(1100, (n) => ({ id: 100 + n, org: n > 1 ? 'A' : 'B', title: '', hours: 1, pid: 3 }))
      await db.prisma.task.createMany({ data })
      const api = db.api(types(), { query, client: HIDERS['a model extension'](db.prisma) })
      const figures = await api.one('{ tasksAggregate(where: { id: { gt: 100 } }) { count sum { hours } } }')
      await db.prisma.task.deleteMany({ where: { id: { gt: 100 } } })
      expect(figures).toEqual({ count: 1099, sum: { hours: 1099 } })
    })
  },
  { models, collation: 'utf8mb4_general_ci' },
)

eachDatabase(
  (db) => {
    test("a column in the client's `omit` is in no sort, cursor or figure", async () => {
      await fill(db)
      const api = db.api(withNames(), { query: (t) => query(t).projectsAggregate() })
      for (const field of [
        'projects(orderBy: { name: asc }) { id }',
        'projectsConnection(orderBy: { name: asc }) { edges { cursor } }',
        'tasksConnection(orderBy: { project: { name: asc } }) { edges { cursor } }',
        'projectsAggregate { max { name } }',
      ]) {
        expect(await api.code(`{ ${field} }`), field).toBe('FORBIDDEN')
      }
    })
  },
  {
    models,
    targets: TARGETS.slice(0, 2),
    client: { omit: { project: { name: true } } },
    collation: 'utf8mb4_general_ci',
  },
)

const on = (wanted) => TARGETS.filter(({ provider, version }) => provider === wanted && version === 7)

/** Another client of the same database. */
async function clientWith({ folder }, adapter) {
  const { PrismaClient } = await import(`${folder}/client/client.ts`)
  return new PrismaClient({ adapter })
}

eachDatabase(
  (db) => {
    let role
    let app
    beforeAll(async () => {
      await fill(db)
      ;[{ role }] = await db.prisma.$queryRawUnsafe('SELECT current_database()::text AS role')
      for (const sql of [
        `CREATE ROLE ${role} LOGIN`,
        `GRANT ALL ON project, task TO ${role}`,
        'ALTER TABLE task ENABLE ROW LEVEL SECURITY',
        "CREATE POLICY own ON task USING (org = current_setting('app.org', true))",
      ]) {
        await db.prisma.$executeRawUnsafe(sql)
      }
      const { PrismaPg } = await import('@prisma/adapter-pg')
      const connectionString = Object.assign(new URL(process.env.TEST_POSTGRES_URL), {
        username: role,
        pathname: role,
      }).href
      app = await clientWith(db, new PrismaPg({ connectionString }))
    })
    afterAll(async () => {
      await app?.$disconnect()
      for (const sql of ['DROP OWNED BY', 'DROP ROLE']) await db.prisma.$executeRawUnsafe(`${sql} ${role}`)
    })
    const source = '{ tasksConnection(orderBy: { project: { name: desc } }) { totalCount nodes { id } } }'
    const setting = (client) => client.$executeRaw`SELECT set_config('app.org', 'A', TRUE)`

    test('raw SQL sees the rows that an extension for row-level security shows', async () => {
      const $allOperations = async ({ args, query }) => (await app.$transaction([setting(app), query(args)]))[1]
      const setUps = [
        [{ $allModels: { $allOperations } }],
        [{ $allOperations }],
        [{ $allModels: { $allOperations } }, 60_000],
      ]
      for (const [extension, statementTimeout] of setUps) {
        const api = db.api(withNames(), { query, statementTimeout, client: app.$extends({ query: extension }) })
        expect(await api.one(source)).toEqual({ totalCount: 4, nodes: [6, 5, 4, 7].map((id) => ({ id })) })
        const projects = await api.one('{ projects { tasks(first: 1) { id } } }')
        expect(projects.map(({ tasks }) => pluck(tasks))).toEqual([[4], [5], [7]])
      }
    })

    test('where raw SQL cannot follow the extension, a read that needs it names the fix', async () => {
      const $allOperations = ({ model, operation, args }) =>
        app.$transaction(async (tx) => {
          await setting(tx)
          return tx[model.toLowerCase()][operation](args)
        })
      const api = db.api(withNames(), { query, client: app.$extends({ query: { $allModels: { $allOperations } } }) })
      expect((await api.error(source)).message).toContain('`prepareTransaction`')
      expect(pluck(await api.one('{ tasks(orderBy: [{ project: { name: desc } }]) { id } }'))).toEqual([6, 5, 4, 7])
    })
  },
  { models, targets: on('postgresql') },
)

eachDatabase(
  (db) => {
    test("raw SQL reads the database of the adapter's `database` option", async () => {
      await fill(db)
      const [{ database }] = await db.prisma.$queryRawUnsafe('SELECT DATABASE() AS `database`')
      const { hostname: host, port, username: user, password } = new URL(process.env.TEST_MYSQL_URL)
      const { PrismaMariaDb } = await import('@prisma/adapter-mariadb')
      const client = await clientWith(db, new PrismaMariaDb({ host, port: Number(port), user, password }, { database }))
      const projects = await db.api(types(), { query, client }).one('{ projects { tasks(first: 1) { id } } }')
      await client.$disconnect()
      expect(projects.map(({ tasks }) => pluck(tasks))).toEqual([[1], [5], [7]])
    })
  },
  { models, targets: on('mysql'), collation: 'utf8mb4_general_ci' },
)
