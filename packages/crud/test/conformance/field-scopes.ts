// Columns and relations that show only on some rows. The models are:
//
//   Team     id, name, members, projects
//   Member   teamId, who (its key, together), role, team
//   Person   id, name, owned, watched
//   Project  id, teamId, name, budget, cost?, code? (unique), memo? (a long text), dueAt?, ownerId?, team, owner?, tasks,
//            watchers (many to many)
//   Task     id, projectId?, minutes (with a default), project?
//
// No key is generated. A subject has:
//
//   isFlat                     whether it has the flat spelling, or else Prisma's
//   inherit                    the source's own
//   nameOf(model)              what the server's own reads call a model
//   api(configs, options)      a type for each model, with its config; `options` has `query`, `mutation` and the plugin's
//   fill(rows), stored(model)  replace all rows, and read them with the ORM alone. A project's `watchers` are ids.
//   statements(work)           the SQL that `work` causes
//   testsInRead                whether the statement that reads rows can also test a field's scope
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { list } from 'nexus'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pluck, times } from './client.js'

const LONG = 'm'.repeat(300)
const project = (id, teamId, budget, ownerId, watchers) => ({
  id,
  teamId,
  name: `p${id}`,
  budget,
  // It differs from `budget` only on the row that nobody sees.
  cost: id === 7 ? null : budget,
  code: id === 3 ? null : `c${9 - id}`,
  memo: `${LONG}${(id * 5) % 7}`,
  dueAt: id === 1 ? null : new Date(Date.UTC(2020, (id * 2) % 3, 10 - id)),
  ownerId,
  watchers,
})
const ROWS = {
  Team: [1, 2, 3].map((id) => ({ id, name: `t${id}` })),
  Member: [
    { teamId: 1, who: 'ann', role: 'admin' },
    { teamId: 1, who: 'bob', role: 'member' },
    { teamId: 2, who: 'eve', role: 'admin' },
  ],
  Person: ['ann', 'bob', 'eve'].map((id) => ({ id, name: id.toUpperCase() })),
  Project: [
    project(1, 1, 900, 'eve', ['eve']),
    project(2, 1, 30, 'bob', ['ann', 'eve']),
    project(3, 1, 200, null, []),
    project(4, 2, 5, 'eve', ['ann', 'bob']),
    project(5, 2, 1000, 'bob', ['bob']),
    project(6, 2, 30, 'eve', []),
    project(7, 3, 70, null, ['eve']),
  ],
  Task: [1, 1, 2, 4, 4, 4, 5, null].map((projectId, at) => ({ id: at + 1, projectId, minutes: 10 * (at + 1) })),
}
/** The projects on which each caller sees the scoped fields: those that they own, and those of a team that they lead. */
const SHOWN = { ann: [1, 2, 3], bob: [2, 5], ivy: [] }
const SCOPED = ['budget', 'cost', 'code', 'memo', 'dueAt', 'owner', 'tasks', 'watchers']

/** The rows as they would be if all that is hidden from a caller had never been stored. */
function rowsFor(me) {
  const shows = (id) => SHOWN[me].includes(id)
  const blank = { cost: null, code: null, memo: null, dueAt: null, ownerId: null, watchers: [] }
  return {
    ...ROWS,
    Project: ROWS.Project.map((row) => (shows(row.id) ? row : { ...row, ...blank })),
    Task: ROWS.Task.map((row) => (shows(row.projectId) ? row : { ...row, projectId: null })),
  }
}

export function fieldScopesSuite({ isFlat, inherit, nameOf, api, fill, stored, statements, testsInRead }) {
  const spelt = (flat, prisma) => (isFlat ? flat : prisma)
  const members = (t) => spelt(t.entity, t.model)
  const exposeAll = (t) => t[spelt('entityFields', 'modelFields')]()
  const own = (context) => spelt(context.entities, context.models)
  const listing = spelt({}, { filtering: true, ordering: true })
  const set = (value) => spelt(value, `{ set: ${value} }`)
  const equals = (column, value) => spelt(`{ ${column}: ${value} }`, `{ ${column}: { equals: ${value} } }`)
  const above = (column, value) => spelt(`{ ${column}_gt: ${value} }`, `{ ${column}: { gt: ${value} } }`)
  const sort = (path, way) =>
    spelt(
      `${path.replace('._', '_').replace('.', '_')}_${way.toUpperCase()}`,
      path.split('.').reduceRight((inner, name) => `{ ${name}: ${inner} }`, way),
    )
  const many = (verb, model) => `${verb}Many${model}${spelt('s', '')}`
  const count = spelt('affectedRows', 'count')

  const adminOf = ({ me }) => {
    const member = { who: me, role: 'admin' }
    return spelt({ members_some: member }, { members: { some: member } })
  }
  const leads = (ctx) => ({ OR: [{ team: adminOf(ctx) }, { ownerId: ctx.me }] })

  const WRITABLE = {
    Team: ['name', 'members', 'projects'],
    Member: ['who', 'role'],
    Person: ['name', 'owned', 'watched'],
    Project: ['id', 'teamId', 'name', 'budget', 'code', 'ownerId', 'owner', 'tasks', 'watchers'],
    Task: ['id', 'minutes', 'projectId', 'project'],
  }
  const NESTING = spelt({}, { Team: ['projects'], Project: ['tasks'], Task: ['project'] })

  function query(t) {
    t.crud.project()
    for (const name of ['teams', 'people', 'projects', 'tasks']) t.crud[name](listing)
    for (const form of ['Connection', 'Aggregate', 'GroupBy']) {
      t.crud[`projects${form}`]()
      t.crud[`tasks${form}`]()
    }
  }
  function mutation(t) {
    for (const model of ['Team', 'Person', 'Task']) t.crud[`updateOne${model}`]()
    for (const verb of ['createOne', 'updateOne', 'upsertOne', 'deleteOne']) t.crud[`${verb}Project`]()
    for (const verb of ['update', 'delete']) t.crud[many(verb, 'Project')]()
    t.crud.createOneTask()
  }
  /** `fields` has the config of some members of each model. They are declared in that order, after all the others. */
  function serve(fields, configs = {}, options = {}) {
    const configOf = (model) => ({
      writable: WRITABLE[model],
      inputs: Object.fromEntries((NESTING[model] ?? []).map((name) => [name, { actions: 'all' }])),
      definition(t) {
        exposeAll(t)
        for (const [name, config] of Object.entries(fields[model] ?? {})) members(t)[name](config)
      },
      ...configs[model],
    })
    const all = Object.fromEntries(Object.keys(WRITABLE).map((model) => [model, configOf(model)]))
    return api(all, { query, mutation, ...options })
  }
  const withScope = (scope, names = SCOPED) => Object.fromEntries(names.map((name) => [name, scope ? { scope } : {}]))
  const usual = (scope) => ({
    Team: { projects: listing, projectsAggregate: {}, projectsConnection: {} },
    Person: { owned: listing, ownedAggregate: {}, ownedConnection: {}, watchedAggregate: {}, watchedConnection: {} },
    Project: { tasksConnection: {}, tasksAggregate: {}, ...withScope(scope) },
  })
  const once = (make) => {
    let made
    return () => (made ??= make())
  }
  const scoped = once(() => serve(usual(leads)))
  const plain = once(() => serve(usual(undefined)))
  const as = (me) => scoped().as({ me })
  const budgets = async (client, field = 'projects') => pluck(await client.one(`{ ${field} { budget } }`), 'budget')
  const BOBS = [null, 30, null, null, 1000, null, null]

  let isChanged = true
  beforeEach(async () => {
    if (isChanged) await fill(ROWS)
    isChanged = false
  })
  function refill(rows) {
    isChanged = true
    return fill(rows)
  }

  describe('a field with a scope', () => {
    test('shows on the rows within it, and is null on the others', async () => {
      expect(await budgets(as('ann'))).toEqual([900, 30, 200, null, null, null, null])
      expect(await budgets(as('bob'))).toEqual(BOBS)
      const source = '{ projects(first: 2) { ownerId owner { id } tasks { id } tasksConnection { totalCount } } }'
      expect(await as('bob').one(source)).toEqual([
        { ownerId: null, owner: null, tasks: null, tasksConnection: null },
        {
          ownerId: 'bob',
          owner: { id: 'bob' },
          tasks: [{ id: expect.anything() }],
          tasksConnection: { totalCount: 1 },
        },
      ])
    })

    test.each([
      ['false', false, []],
      ['true', true, [1, 2, 3, 4, 5, 6, 7]],
      ['a function that gives true', () => true, [1, 2, 3, 4, 5, 6, 7]],
      ['an async function', async ({ me }) => ({ ownerId: me }), [2, 5]],
      ['inherit', inherit('team'), [4, 5, 6]],
      ['inherit, narrowed', inherit('team', ({ me }) => ({ ownerId: me })), [5]],
    ])('takes %s', async (_, scope, shown) => {
      const client = serve({ Project: { budget: { scope } } }, { Team: { scope: () => ({ name: 't2' }) } })
      const expected = ROWS.Project.map(({ id, budget }) => (shown.includes(id) ? budget : null))
      expect(await budgets(client.as({ me: 'bob' }))).toEqual(expected)
    })

    test('is nullable, and so is each field that would tell its value', () => {
      const { schema } = serve({ Project: { team: { scope: leads }, budget: { scope: leads } } })
      const typeOf = (type, field) => String(schema.getType(type).getFields()[field].type)
      const types = ['budget', 'team', 'teamId', 'name'].map((field) => typeOf('Project', field))
      expect(types).toEqual(['Int', 'Team', 'Int', 'String!'])
      expect(typeOf('Team', 'projects')).toBe('[Project!]!')
    })

    test("a foreign key's scope covers its relation, and a list's scope covers its other side", async () => {
      const byKey = serve({ Project: { ownerId: { scope: leads } } }).as({ me: 'ann' })
      expect(await byKey.data('{ project(where: { id: 4 }) { owner { id } } people { owned { name } } }')).toEqual({
        project: { owner: null },
        people: [{ owned: [] }, { owned: [{ name: 'p2' }] }, { owned: [{ name: 'p1' }] }],
      })
      const byList = serve({ Team: { projects: { scope: adminOf } } }).as({ me: 'ann' })
      expect((await byList.one('{ projects { teamId team { name } } }')).slice(2, 4)).toEqual([
        { teamId: 1, team: { name: 't1' } },
        { teamId: null, team: null },
      ])
    })

    test('a second name for its column, and a `resolve`, are under the same scope', async () => {
      const resolve = vi.fn(
        spelt(
          ({ source }) => source.budget * 2,
          (root) => root.budget * 2,
        ),
      )
      const definition = (t) => {
        members(t).budget({ alias: 'doubled', resolve })
        exposeAll(t)
        members(t).budget({ scope: leads })
      }
      const rows = await serve({}, { Project: { definition } }).as({ me: 'bob' }).one('{ projects { doubled } }')
      expect(pluck(rows, 'doubled')).toEqual(BOBS.map((budget) => budget && budget * 2))
      expect(resolve).toHaveBeenCalledTimes(2)
    })

    test('a scope that throws fails its own field and filter, and nothing else', async () => {
      const scope = () => Promise.reject(new Error('Down'))
      const client = serve({ Project: { budget: { scope } } })
      const { data, errors } = await client.run('{ projects(first: 1) { name budget } }')
      expect([data.projects, pluck(errors, 'message')]).toEqual([[{ name: 'p1', budget: null }], ['Down']])
      expect(await client.error(`{ projects(where: ${above('budget', 1)}) { name } }`)).toEqual({ message: 'Down' })
    })

    test.each([
      [{ Project: { id: { scope: leads } } }, /Project\.id: .*part of the primary key/],
      [{ Team: { members: { scope: adminOf } } }, /Team\.members: .*Member\.teamId.*Give Member a `scope`/],
      [{ Project: { budget: { scope: leads, nullable: false } } }, /Project\.budget: .*Make it nullable/],
      [{ Project: { budget: { scope: undefined } } }, /Project\.budget: .*scope/],
      [{ Project: { budget: { scope: { id: 1 } } } }, /Project\.budget: .*a function of the context/],
      [{ Project: { budget: { scopes: leads } } }, /Did you mean scope\?/],
      [{ Project: { budget: { scope: inherit('teem') } } }, /Project\.budget: .*no such relation/],
      [{ Project: { budget: { scope: inherit('team') } } }, /Team has no scope to inherit/],
      [{ Project: { tasksAggregate: { scope: leads } } }, /Project\.tasksAggregate: `scope` is no option/],
    ])('a mistake fails the build: %j', (fields, message) => {
      expect(() => serve(fields)).toThrow(message)
    })

    test('on a `version`, it fails the build', () => {
      const Task = { version: 'minutes', writable: ['id', 'project'] }
      expect(() => serve({ Task: { minutes: { scope: false } } }, { Task })).toThrow(/Task\.minutes: .*`version`/)
    })

    test('on a field that the user wrote, it fails the build', () => {
      const definition = (t) => {
        exposeAll(t)
        t.int('margin', { scope: leads, resolve: ({ budget }) => budget })
      }
      expect(() => serve({}, { Project: { definition } })).toThrow(/Project\.margin: `scope` has no effect/)
    })
  })

  describe('a hidden value is as if it had never been stored', () => {
    const filtered = (root) => (where) => `{ ${root}Connection(where: ${where}) { nodes { id } totalCount } }`
    const PROJECT_FILTERS = [
      ['{ budget: 30 }', '{ budget: { equals: 30 } }'],
      ['{ budget: null }', '{ budget: { equals: null } }'],
      ['{ budget_not: null }', '{ budget: { not: { equals: null } } }'],
      ['{ budget_not: 30 }', '{ budget: { not: { equals: 30 } } }'],
      ['{ budget_notIn: [30, 5] }', '{ budget: { notIn: [30, 5] } }'],
      ['{ NOT: [{ budget_gt: 100 }] }', '{ NOT: [{ budget: { gt: 100 } }] }'],
      ['{ OR: [{ budget_gt: 100 }, { name: "p6" }] }', '{ OR: [{ budget: { gt: 100 } }, { name: { equals: "p6" } }] }'],
      ['{ OR: [{ budget_lt: 100 }, { code: null }] }', '{ OR: [{ budget: { lt: 100 } }, { code: { equals: null } }] }'],
      [
        '{ NOT: [{ cost: 30, dueAt: null }], code_not: "c7" }',
        '{ NOT: [{ cost: { gt: 30 }, dueAt: { equals: null } }] }',
      ],
      ['{ code_startsWith: "c" }', '{ code: { startsWith: "c" } }'],
      ['{ dueAt_gt: "2020-01-20T00:00:00Z" }', '{ dueAt: { gt: "2020-01-20T00:00:00Z" } }'],
      ['{ ownerId: "eve" }', '{ ownerId: { equals: "eve" } }'],
      ['{ owner: null }', '{ owner: null }'],
      ['{ owner: { name: "EVE" } }', '{ owner: { name: { equals: "EVE" } } }'],
      ['{ NOT: [{ owner: { name: "EVE" } }] }', '{ NOT: [{ owner: { name: { equals: "EVE" } } }] }'],
      ['{ tasks_some: { minutes_gt: 10 } }', '{ tasks: { some: { minutes: { gt: 10 } } } }'],
      ['{ tasks_none: {} }', '{ tasks: { none: {} } }'],
      ['{ tasks_every: { minutes_gt: 40 } }', '{ tasks: { every: { minutes: { gt: 40 } } } }'],
      ['{ tasks_some: { project: { name: "p4" } } }', '{ tasks: { some: { project: { name: { equals: "p4" } } } } }'],
      ['{ watchers_some: { name: "ANN" } }', '{ watchers: { some: { name: { equals: "ANN" } } } }'],
      ['{ team: { projects_some: { budget: 5 } } }', '{ team: { projects: { some: { budget: { equals: 5 } } } } }'],
    ]
    const TASK_FILTERS = [
      ['{ projectId: 4 }', '{ projectId: { equals: 4 } }'],
      ['{ projectId: null }', '{ projectId: { equals: null } }'],
      ['{ project: null }', '{ project: null }'],
      ['{ project: { name: "p1" } }', '{ project: { name: { equals: "p1" } } }'],
    ]
    const PEOPLE_FILTERS = [
      ['{ owned_some: { name: "p4" } }', '{ owned: { some: { name: { equals: "p4" } } } }'],
      ['{ watched_none: { name: "p1" } }', '{ watched: { none: { name: { equals: "p1" } } } }'],
    ]
    const FIGURES = 'count sum { budget } avg { budget } min { budget dueAt } max { budget code name }'
    const bothWays = (paths) => paths.flatMap((path) => [sort(path, 'asc'), sort(path, 'desc')])
    const inSpelling = (pairs) => pairs.map((pair) => spelt(...pair))

    /** Every page of two, forwards and then backwards, with the cursors. */
    const walk = (root, orderBy) => async (client, rename) => {
      const pages = []
      for (const [size, from, more, end] of [
        ['first', 'after', 'hasNextPage', 'endCursor'],
        ['last', 'before', 'hasPreviousPage', 'startCursor'],
      ]) {
        const source = `query ($at: String) { ${root}Connection(${size}: 2, ${from}: $at, orderBy: ${orderBy}) {
          nodes { id } pageInfo { more: ${more} at: ${end} } } }`
        for (let info = { more: true }; info.more && pages.length < 10; ) {
          const { nodes, pageInfo } = await client.one(rename(source), { at: info.at })
          pages.push(pluck(nodes, 'id'))
          info = pageInfo
        }
      }
      return pages
    }

    const READS = {
      fields: [
        '{ projects { budget cost code dueAt ownerId owner { name } } }',
        '{ tasks { projectId project { budget owner { name } } } }',
        '{ people { owned { name budget } watched { name } } }',
        '{ teams { projects(first: 2) { budget owner { name } } } }',
      ],
      filters: [
        ...inSpelling(PROJECT_FILTERS).map(filtered('projects')),
        ...inSpelling(TASK_FILTERS).map(filtered('tasks')),
        ...inSpelling(PEOPLE_FILTERS).map((where) => `{ people(where: ${where}) { id } }`),
        `{ teams { projects(where: ${above('budget', 10)}) { id } } }`,
        '{ project(where: { code: "c5" }) { id } }',
      ],
      sorts: [
        ...bothWays(['budget', 'code', 'ownerId', 'owner.name']).map((by) => `{ projects(orderBy: ${by}) { id } }`),
        ...bothWays(['projectId', 'project.name', 'project.budget']).map((by) => `{ tasks(orderBy: ${by}) { id } }`),
        ...bothWays(['budget']).map((by) => `{ teams { projects(first: 2, orderBy: ${by}) { id budget } } }`),
        `{ people(orderBy: ${sort('owned._count', 'desc')}) { id } }`,
        `{ people(orderBy: ${sort('watched._count', 'desc')}) { id } }`,
        ...spelt([], [`{ projects(after: { id: 4 }, orderBy: { budget: asc }) { id } }`]),
      ],
      cursors: [
        ...bothWays(['budget']).map((by) => walk('projects', by)),
        ...['memo', 'dueAt', 'owner.name'].map((path) => walk('projects', sort(path, 'asc'))),
        walk('tasks', sort('project.budget', 'desc')),
      ],
      figures: [
        `{ projectsAggregate { ${FIGURES} } }`,
        `{ projectsAggregate(where: ${above('budget', 10)}) { count } }`,
        `{ teams { projectsAggregate { ${FIGURES} } } }`,
        '{ people { ownedAggregate { count max { name } } watchedAggregate { count sum { budget } } } }',
        '{ people { ownedConnection { totalCount } watchedConnection { totalCount } } }',
        `{ projectsGroupBy(by: [teamId]) { key { teamId } ${FIGURES} } }`,
        '{ projectsGroupBy(by: [budget]) { key { budget } count } }',
        '{ projectsGroupBy(by: [owner]) { key { owner { name } } count } }',
        '{ projectsGroupBy(by: [dueAt_month], timeZone: "Europe/Berlin") { key { dueAt_month } count } }',
        `{ projectsGroupBy(by: [teamId], orderBy: ${sort('sum.budget', 'desc')}) { key { teamId } } }`,
        '{ tasksGroupBy(by: [project]) { key { project { name budget } } sum { minutes } } }',
        '{ tasksGroupBy(by: [projectId]) { key { projectId } count } }',
      ],
    }

    test.each(Object.entries(READS))('in %s', async (_, reads) => {
      // `budget` is a required column, so `cost` stands in for it where the hidden values are NULL.
      const asCost = (source) => source.replaceAll('budget', 'cost').replace('cost cost', 'twin: cost cost')
      async function answers(client, rename = (source) => source) {
        const all = []
        for (const read of reads) {
          const answer = await (typeof read === 'string' ? client.data(rename(read)) : read(client, rename))
          all.push(JSON.stringify(answer).replace(/budget|twin/g, 'cost'))
        }
        return all
      }
      const open = await answers(plain())
      const given = {}
      for (const me of Object.keys(SHOWN)) given[me] = await answers(as(me))
      for (const me of Object.keys(SHOWN)) {
        await refill(rowsFor(me))
        const expected = await answers(plain(), asCost)
        for (const [at, read] of reads.entries()) expect(given[me][at], `${me}: ${read}`).toBe(expected[at])
      }
      // Each read is one whose answer depends on a hidden value.
      expect(reads.filter((_, at) => Object.values(given).every((each) => each[at] === open[at]))).toEqual([])
    })

    test('a hidden list has no rows to count, and sorts as NULL and not as its length', async () => {
      const source = `{ projects(orderBy: ${sort('tasks._count', 'desc')}) { id tasksAggregate { count sum { minutes } } } }`
      const before = await as('bob').one(source)
      const none = { count: 0, sum: { minutes: null } }
      expect(before.find(({ id }) => Number(id) === 4).tasksAggregate).toEqual(none)
      await refill(rowsFor('bob'))
      expect(await as('bob').one(source)).toEqual(before)
    })

    test('a cursor holds no hidden value', async () => {
      const source = `{ projectsConnection(orderBy: ${sort('budget', 'asc')}) { edges { cursor } } }`
      const before = await as('bob').one(source)
      await refill({ ...ROWS, Project: ROWS.Project.map((row) => (row.id === 4 ? { ...row, budget: 6 } : row)) })
      expect(await as('bob').one(source)).toEqual(before)
    })
  })

  describe('its cost', () => {
    const sent = async (client, source) => (await statements(() => client.data(source))).length

    test.each([
      ['{ projects { budget code owner { name } } }', 1],
      ['{ teams { projects(first: 2) { budget } } }', 1],
      ['{ tasks { projectId project { budget } } }', 2],
      [`{ projectsConnection(orderBy: ${sort('budget', 'asc')}) { nodes { budget } } }`, 2],
    ])('%s takes no more statements than without it, or else %i for all rows', async (source, extra) => {
      await Promise.all([as('bob').data(source), plain().data(source)])
      const most = (await sent(plain(), source)) + (testsInRead ? 0 : extra)
      expect(await sent(as('bob'), source)).toBeLessThanOrEqual(most)
    })

    test('a function is asked once for an operation, and not at all if no field needs it', async () => {
      const scope = vi.fn(leads)
      const client = serve(usual(scope)).as({ me: 'bob' })
      await client.data('{ projects { name } }')
      expect(scope).toHaveBeenCalledTimes(0)
      await client.data(`{ projects(where: ${above('budget', 1)}) { budget code tasks { project { cost } } } }`)
      expect(scope).toHaveBeenCalledTimes(1)
    })
  })

  describe('rows from elsewhere', () => {
    const giving = (resolve) =>
      serve(usual(leads), {}, { query: (t) => t.field('mine', { type: list('Project'), resolve }) }).as({ me: 'bob' })

    test("those of the user's own query share one statement", async () => {
      await refill({ ...ROWS, Project: [...ROWS.Project, ...times(40, (n) => project(100 + n, 3, n, null, []))] })
      const rows = await stored('Project')
      const client = giving(() => rows)
      const sql = await statements(async () => {
        const found = await client.one('{ mine { budget code ownerId } }')
        expect(pluck(found, 'budget')).toEqual([...BOBS, ...times(40, () => null)])
      })
      expect(sql).toHaveLength(1)
    })

    test('the database decides, and not what the object claims', async () => {
      const [hidden, shown] = await stored('Project')
      const client = giving(() => [{ ...hidden, ownerId: 'bob' }, { ...shown, id: 99 }, { ...shown }])
      expect(await budgets(client, 'mine')).toEqual([null, null, 30])
      expect((await giving(() => [{ budget: 1 }]).error('{ mine { budget } }')).message).toMatch(/primary key/)
    })

    test('a row that was read for another caller is tested again', async () => {
      let kept
      const keep = spelt(
        async ({ next }) => (kept ??= await next()),
        async (root, args, _ctx, _info, original) => (kept ??= await original(root, args)),
      )
      const client = serve(usual(leads), {}, { query: (t) => t.crud.projects({ resolve: keep }) })
      expect((await budgets(client.as({ me: 'ann' })))[0]).toBe(900)
      expect(await budgets(client.as({ me: 'bob' }))).toEqual(BOBS)
    })

    test("the server's own reads have the values, and their filters obey the scope", async () => {
      const where = spelt({ budget_gt: 100 }, { budget: { gt: 100 } })
      const total = async (_root, _args, ctx) => [
        (await own(ctx).load(nameOf('Project'), 1)).budget,
        await own(ctx).count(nameOf('Project'), { where }),
      ]
      const client = serve(usual(leads), {}, { query: (t) => t.field('own', { type: list('Int'), resolve: total }) })
      expect(await client.as({ me: 'bob' }).one('{ own }')).toEqual([900, 1])
    })

    test('`node` obeys it', async () => {
      const definition = (t) => {
        t.globalId('id')
        members(t).budget({ scope: leads })
      }
      const options = { query: (t) => t.crud.project(), mutation: undefined, plugins: [nodePlugin()] }
      const client = serve({}, { Project: { definition, writable: [], inputs: {} } }, options)
      const node = (id) => `p${id}: node(id: "${toGlobalId('Project', id)}") { ... on Project { budget } }`
      expect(await client.as({ me: 'bob' }).data(`{ ${node(1)} ${node(2)} }`)).toEqual({
        p1: { budget: null },
        p2: { budget: 30 },
      })
    })
  })

  describe('writes', () => {
    const write = (name, args) => `mutation { ${name}(${args}) { ${name.includes('Many') ? count : '__typename'} } }`
    const update = (model, id, data) =>
      write(`updateOne${model}`, `where: { id: ${JSON.stringify(id)} }, data: { ${data} }`)
    const everything = () => Promise.all(Object.keys(ROWS).map(stored))
    /** What came of a write, which must have changed the rows if and only if it says so. */
    async function outcome(client, source) {
      const before = await everything()
      isChanged = true
      const { data, errors } = await client.run(source)
      const [result] = Object.values(data ?? {})
      const said = errors?.[0].extensions?.code ?? errors?.[0].message ?? (result && result[count] !== 0 && 'done')
      isChanged = said === 'done'
      if (isChanged) expect(await everything()).not.toEqual(before)
      else expect(await everything()).toEqual(before)
      return said || 'no row'
    }
    const budget = `budget: ${set(1)}`
    const increment = spelt('budget_increment: 1', 'budget: { increment: 1 }')
    const created = 'id: 9, teamId: 3, name: "new", budget: 1'

    // Bob sees the fields of projects 2 and 5.
    test.each([
      [update('Project', 1, budget), 'FORBIDDEN'],
      [update('Project', 1, `budget: ${set(900)}`), 'FORBIDDEN'],
      [update('Project', 1, increment), 'FORBIDDEN'],
      [update('Project', 1, `ownerId: ${set('"bob"')}`), 'FORBIDDEN'],
      [update('Project', 1, 'owner: { connect: { id: "bob" } }'), 'FORBIDDEN'],
      [update('Project', 1, 'tasks: { disconnect: [{ id: 1 }] }'), 'FORBIDDEN'],
      [update('Project', 1, 'tasks: { create: [{ id: 20, minutes: 1 }] }'), 'FORBIDDEN'],
      [update('Project', 1, 'watchers: { connect: [{ id: "bob" }] }'), 'FORBIDDEN'],
      [write('upsertOneProject', `where: { id: 1 }, create: { ${created} }, update: { ${budget} }`), 'FORBIDDEN'],
      [write(many('update', 'Project'), `where: ${equals('teamId', 1)}, data: { ${budget} }`), 'FORBIDDEN'],
      [update('Task', 1, `projectId: ${set(2)}`), 'FORBIDDEN'],
      [update('Task', 8, `projectId: ${set(1)}`), 'FORBIDDEN'],
      [update('Task', 8, 'project: { connect: { id: 1 } }'), 'FORBIDDEN'],
      [update('Project', 2, 'tasks: { connect: [{ id: 1 }] }'), 'FORBIDDEN'],
      [update('Person', 'bob', 'owned: { connect: [{ id: 1 }] }'), 'FORBIDDEN'],
      [update('Person', 'bob', 'watched: { connect: [{ id: 1 }] }'), 'FORBIDDEN'],
      [update('Person', 'bob', 'watched: { disconnect: [{ id: 4 }] }'), 'FORBIDDEN'],
      [update('Person', 'bob', 'watched: { disconnect: [{ id: 1 }] }'), 'FORBIDDEN'],
      [update('Person', 'bob', 'watched: { connect: [{ code: "c8" }] }'), 'BAD_USER_INPUT'],
      [write('updateOneProject', `where: { code: "c8" }, data: { name: ${set('"x"')} }`), 'no row'],
      [write(many('delete', 'Project'), `where: ${equals('budget', 70)}`), 'no row'],
      [update('Project', 1, `name: ${set('"x"')}`), 'done'],
      [update('Project', 2, increment), 'done'],
      [write(many('update', 'Project'), `where: ${above('budget', 0)}, data: { ${budget} }`), 'done'],
      [update('Task', 8, `projectId: ${set(2)}`), 'done'],
      [update('Task', 3, 'project: { connect: { id: 5 } }'), 'done'],
      [update('Person', 'bob', 'watched: { connect: [{ code: "c7" }] }'), 'done'],
      [write('createOneProject', `data: { ${created}, watchers: { connect: [{ id: "ann" }] } }`), 'done'],
      [write('createOneTask', 'data: { id: 20, minutes: 1, projectId: 1 }'), 'done'],
    ])('%s: %s', async (source, expected) => {
      expect(await outcome(as('bob'), source)).toBe(expected)
    })

    test('`set` leaves the links that are hidden', async () => {
      expect(await outcome(as('bob'), update('Person', 'bob', 'watched: { set: [] }'))).toBe('done')
      const watched = (await stored('Project')).filter(({ watchers }) => pluck(watchers, 'id').includes('bob'))
      expect(pluck(watched, 'id')).toEqual([4])
    })

    test("a mutation's result obeys it, and that of a delete does as the row was", async () => {
      isChanged = true
      const rename = (id) => `u${id}: updateOneProject(where: { id: ${id} }, data: { name: ${set('"x"')} }) { budget }`
      const remove = (id) => `d${id}: deleteOneProject(where: { id: ${id} }) { budget }`
      const handOver = `gone: updateOneProject(where: { id: 5 }, data: { ownerId: ${set('"eve"')} }) { budget }`
      expect(await as('bob').data(`mutation { ${rename(1)} ${rename(5)} ${handOver} ${remove(6)} }`)).toEqual({
        u1: { budget: null },
        u5: { budget: 1000 },
        gone: { budget: null },
        d6: { budget: null },
      })
      expect(await as('ann').data(`mutation { ${remove(3)} }`)).toEqual({ d3: { budget: 200 } })
    })

    test('soft-deleted rows obey it, as they are deleted, listed and restored', async () => {
      await refill({ ...ROWS, Project: ROWS.Project.map((row) => ({ ...row, dueAt: null })) })
      const options = {
        query: (t) => t.crud.deletedProjects(listing),
        mutation: (t) => ['deleteOneProject', 'restoreOneProject'].map((name) => t.crud[name]()),
      }
      const client = serve({ Project: withScope(leads, ['budget']) }, { Project: { softDelete: 'dueAt' } }, options)
      const bob = client.as({ me: 'bob' })
      const both = (verb) =>
        bob.data(`mutation { ${[1, 2].map((id) => `p${id}: ${verb}OneProject(where: { id: ${id} }) { budget }`)} }`)
      const expected = { p1: { budget: null }, p2: { budget: 30 } }
      expect(await both('delete')).toEqual(expected)
      expect(await budgets(bob, 'deletedProjects')).toEqual([null, 30])
      expect(await budgets(bob, `deletedProjects(where: ${above('budget', 1)})`)).toEqual([30])
      expect(await both('restore')).toEqual(expected)
    })

    test("the server's own writes obey it", async () => {
      isChanged = true
      const resolve = (_root, { id }, ctx) => own(ctx).update(nameOf('Project'), { where: { id }, data: { budget: 1 } })
      const cut = (t) => t.field('cut', { type: 'Project', args: { id: 'Int' }, resolve })
      const bob = serve(usual(leads), {}, { mutation: cut }).as({ me: 'bob' })
      expect(await bob.code('mutation { cut(id: 1) { budget } }')).toBe('FORBIDDEN')
      expect(await bob.one('mutation { cut(id: 2) { budget } }')).toEqual({ budget: 1 })
    })

    test('a right that the mutation gives shows nothing to the rest of it', async () => {
      const Member = { writeScope: (ctx) => ({ team: adminOf(ctx) }) }
      const client = serve(usual(leads), { Member }).as({ me: 'bob' })
      const probe = (code) =>
        update(
          'Team',
          3,
          `members: { create: [{ who: "bob", role: "admin" }] }, projects: { connect: [{ code: "${code}" }] }`,
        )
      expect(await client.error(probe('c2'))).toEqual(await client.error(probe('none')))
    })

    test.skipIf(isFlat)('nor does a row that it takes and gives back', async () => {
      const Project = { writeScope: { update: true, afterUpdate: () => ({ ownerId: 'eve' }) } }
      const client = serve({ Project: withScope(leads, ['budget']) }, { Project }).as({ me: 'bob' })
      const own = (who) => `{ where: { id: 1 }, data: { ownerId: { set: "${who}" } } }`
      const between = (step) => update('Team', 1, `projects: { update: [${own('bob')}, ${step}, ${own('eve')}] }`)
      expect(await outcome(client, between(`{ where: { id: 1 }, data: { ${budget} } }`))).toBe('FORBIDDEN')
      expect(await outcome(client, between('{ where: { id: 1 }, data: { name: { set: "x" } } }'))).toBe('done')
    })
  })
}
