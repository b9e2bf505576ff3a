// A guarded field has no side door, whoever guards it. The models are:
//
//   Project  id, name, tasks
//   Task     id, title, cost, projectId?, project?
//   Invite   org, email (its key, together)
//
// No key is generated. A subject has:
//
//   api(configs, options)   a type for each model. A config's `fields` has the options of some of its fields,
//                           and its `more` lists further fields to declare, each as [method, options].
//   fill(rows), stored(model)
//   is(column, value), above(column, value), desc(column), set(value), some(relation, where), list: how a client writes
//   each of these, and the options of a list that has filters and sorts
import { createRequire } from 'node:module'
import { MapperKind, mapSchema } from '@graphql-tools/utils'
import { authPlugin, printAuthAudit } from '@nexuskit/auth'
import { definePlugin, sealSchema } from '@nexuskit/core'
import { defaultFieldResolver } from 'graphql'
import { fieldAuthorizePlugin, plugin } from 'nexus'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { clientOf, pluck } from './client.js'

const require = createRequire(import.meta.url)
const { allow, rule, shield } = require('graphql-shield')
const { applyMiddleware } = require('graphql-middleware')

export const FIELDS = {
  Project: ['id', 'name', 'tasks'],
  Task: ['id', 'title', 'cost', 'projectId', 'project'],
  Invite: ['org', 'email'],
}

const ROWS = {
  Project: [1, 2].map((id) => ({ id, name: `project ${id}` })),
  Task: [1, 2, 3].map((id) => ({ id, title: `task ${id}`, cost: id * 100, projectId: id === 3 ? 2 : 1 })),
  Invite: [{ org: 'a', email: 'secret@example.com' }],
}

const auth = (options) => authPlugin({ isAuthenticated: () => true, roles: (ctx) => ctx.roles, ...options })
const ADMINS = { roles: ['admin'] }
const isAdmin = (_root, _args, ctx) => ctx.roles.includes('admin')
const deniedUnless = (allows, next) => (root, args, ctx, info) => {
  if (!allows(root, args, ctx)) throw new Error('Denied')
  return next(root, args, ctx, info)
}
const wrapping = (schema, type, field, wrap) =>
  mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (config, name, parent) =>
      parent === type && name === field ? { ...config, resolve: wrap(config.resolve ?? defaultFieldResolver) } : config,
  })
const shielded = (schema, type, field, allows) =>
  applyMiddleware(schema, shield({ [type]: { [field]: rule()(allows) } }, { allowExternalErrors: true }))

/** Each way to put a function on a field: as its `options`, through `plugins`, or by deriving a schema. */
const GUARDS = {
  auth: (_type, _field, allows) => ({ options: { auth: allows }, plugins: [auth()] }),
  "a shield rule in auth's map": (type, field, allows) => ({
    plugins: [auth({ rules: { [type]: { [field]: rule()(allows) } } })],
  }),
  "Nexus's authorize": (_type, _field, allows) => ({
    options: { authorize: allows },
    plugins: [fieldAuthorizePlugin()],
  }),
  'shield, and then a seal': (...guard) => ({ derive: (schema) => sealSchema(shielded(schema, ...guard)) }),
  'a seal, and then shield': (...guard) => ({ derive: (schema) => shielded(sealSchema(schema), ...guard) }),
  mapSchema: (type, field, allows) => ({
    derive: (schema) => sealSchema(wrapping(schema, type, field, (next) => deniedUnless(allows, next))),
  }),
  'a Nexus plugin': (type, field, allows) => ({
    plugins: [
      plugin({
        name: 'guard',
        onCreateFieldResolver: ({ parentTypeConfig, fieldConfig }) =>
          parentTypeConfig.name === type && fieldConfig.name === field
            ? (root, args, ctx, info, next) => deniedUnless(allows, next)(root, args, ctx, info)
            : undefined,
      }),
    ],
  }),
  'a plugin in a phase': (type, field, allows) => ({
    plugins: [
      definePlugin({
        name: 'guard',
        phase: 'authorize',
        setup: () => ({
          wrapField: ({ coordinate }, next) =>
            coordinate === `${type}.${field}` ? deniedUnless(allows, next) : undefined,
        }),
      }),
    ],
  }),
}

export function fieldRulesSuite({ api, fill, stored, is, above, desc, set, some, list }) {
  let warn
  beforeEach(async () => {
    globalThis[Symbol.for('nexuskit.warnings')]?.clear()
    warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    await fill(ROWS)
  })
  afterEach(() => warn.mockRestore())
  const warnings = (code) => warn.mock.calls.flatMap(([text, options]) => (!code || options.code === code ? text : []))

  function serve({ fields = {}, configs = {}, plugins = [], derive = (schema) => schema, strict, mutations = {} }) {
    const open = strict ? { scope: true, writeScope: true } : {}
    const writable = { Project: ['id', 'name'], Task: 'all' }
    const all = Object.keys(FIELDS).map((model) => [
      model,
      {
        ...open,
        ...(writable[model] && { writable: writable[model] }),
        fields: fields[model] ?? {},
        ...configs[model],
      },
    ])
    const { schema } = api(Object.fromEntries(all), {
      plugins,
      strict,
      query(t) {
        for (const name of ['tasks', 'projects']) t.crud[name](list)
        for (const name of ['tasksAggregate', 'tasksGroupBy', 'invitesConnection', 'projectsConnection']) t.crud[name]()
      },
      mutation(t) {
        for (const name of ['updateOneTask', 'createOneProject']) t.crud[name](mutations[name])
      },
    })
    const client = clientOf(derive(schema))
    return { schema, member: client.as({ roles: [] }), admin: client.as({ roles: ['admin'] }) }
  }
  function guarded(by, type, field, allows, { options: more, ...others } = {}) {
    const { options, ...rest } = by(type, field, allows)
    const own = { [field]: { ...options, ...more } }
    return serve({ ...(type === 'Mutation' ? { mutations: own } : { fields: { [type]: own } }), ...rest, ...others })
  }

  const update = (data) => `mutation { updateOneTask(where: { id: 1 }, data: { ${data} }) { id } }`
  const FILTER = `{ tasks(where: ${above('cost', 150)}) { id } }`
  const COST_DOORS = [
    FILTER,
    `{ tasks(where: { NOT: [${above('cost', 150)}] }) { id } }`,
    `{ tasks(orderBy: ${desc('cost')}) { id } }`,
    `{ projects(where: ${some('tasks', above('cost', 250))}) { id } }`,
    '{ tasksAggregate { max { cost } } }',
    '{ projects { tasksAggregate { sum { cost } } } }',
    '{ tasksGroupBy(by: [cost]) { count } }',
    '{ tasksGroupBy(by: [title]) { avg { cost } } }',
    update(`cost: ${set(1)}`),
  ]
  const LINK_DOORS = [
    '{ tasks { projectId } }',
    '{ tasks { project { id } } }',
    `{ tasks(where: ${is('projectId', 2)}) { id } }`,
    `{ tasks(where: { project: ${is('id', 2)} }) { id } }`,
    `{ tasks(orderBy: ${desc('projectId')}) { id } }`,
    '{ tasksAggregate { max { projectId } } }',
    '{ tasksGroupBy(by: [projectId]) { count } }',
    '{ projects { tasks { id } } }',
    '{ projects { tasksAggregate { count } } }',
    `{ projects(where: ${some('tasks', is('id', 3))}) { id } }`,
    update(`projectId: ${set(2)}`),
  ]
  const FIGURES = '{ projects { tasksAggregate { count sum { cost } } } }'
  const VIEWS = {
    tasks: 'tasks { id }',
    tasksConnection: 'tasksConnection { totalCount nodes { id } }',
    tasksPage: 'tasksPage { results { id } }',
    todos: 'todos { id }',
  }
  const view = (field) => `{ projects { ${VIEWS[field]} } }`
  const ALL_VIEWS = Object.keys(VIEWS).map(view)

  /** Serves `Project.tasks` in each of its views, with these options by field. */
  function withViews({ tasks, tasksConnection, tasksPage, todos }, others) {
    const more = [
      ['tasksConnection', tasksConnection],
      ['tasksPage', tasksPage],
      ['tasks', { ...todos, alias: 'todos' }],
    ]
    return serve({ fields: { Project: { tasks } }, configs: { Project: { more } }, ...others })
  }
  function guardedView(by, field, allows) {
    const { options, ...rest } = by('Project', field, allows)
    return withViews({ [field]: options }, { ...rest, strict: true })
  }

  const NESTED = update('project: { create: { id: 9, name: "new" } }')

  async function refusals(client, sources) {
    const refused = []
    for (const source of sources) if ((await client.run(source)).errors) refused.push(source)
    return refused
  }

  describe.each(Object.entries(GUARDS))('a field that is guarded by %s', (_, by) => {
    test.each([
      ['cost', COST_DOORS],
      ['project', LINK_DOORS],
      ['projectId', LINK_DOORS],
    ])('%s has no side door, and those whom the guard admits can use each', async (field, doors) => {
      const { member, admin } = guarded(by, 'Task', field, isAdmin)
      expect(await refusals(member, doors)).toEqual(doors)
      expect(await stored('Task')).toEqual(ROWS.Task)
      expect(await member.one(`{ tasks(where: ${is('title', '"task 2"')}) { title } }`)).toHaveLength(1)
      expect(await refusals(admin, doors)).toEqual([])
      expect(warnings('NEXUSKIT_RULE_NEEDS_ROW')).toEqual([])
    })

    test.each([
      ['another column', (task) => task?.title !== 'task 2'],
      ['the key', (task) => task.id !== 2],
      ['its own value', (task) => !(task.cost === 200)],
      ['a copy of the row', (task) => ({ ...task }).id !== 2],
    ])('a guard that reads %s allows no filter, though it passes on an empty row', async (_, allows) => {
      const { admin } = guarded(by, 'Task', 'cost', allows)
      const doors = [COST_DOORS[4], COST_DOORS.at(-1)]
      expect(await refusals(admin, doors)).toEqual(doors)
      expect(await admin.code(FILTER)).toBe('FORBIDDEN')
    })

    test('a foreign key shows on the rows where its relation does', async () => {
      const { member } = guarded(by, 'Task', 'project', (task) => task.id !== 2)
      const { data, errors } = await member.run('{ tasks { projectId } }')
      expect(pluck(data.tasks, 'projectId')).toEqual([1, null, 2])
      expect(errors).toHaveLength(1)
      expect(await member.code('{ projects { tasks { id } } }')).toBe('FORBIDDEN')
      expect(warnings('NEXUSKIT_RULE_NEEDS_ROW').join()).toMatch('Task.project')
    })

    test("a list's guard holds for its figures", async () => {
      const { member, admin } = guarded(by, 'Project', 'tasks', isAdmin)
      const doors = [`{ projects(where: ${some('tasks', is('id', 3))}) { id } }`, FIGURES]
      expect(await refusals(member, doors)).toEqual(doors)
      expect(await refusals(admin, doors)).toEqual([])
    })

    test("a list's figures show on the rows where the list does", async () => {
      const { member } = guarded(by, 'Project', 'tasks', (project) => project.name !== 'project 2')
      const of = (id) => `{ projects(where: ${is('id', id)}) { tasksAggregate { count } } }`
      expect(await member.one(of(1))).toEqual([{ tasksAggregate: { count: 2 } }])
      expect(await refusals(member, [of(2)])).toEqual([of(2)])
    })

    test.each(Object.keys(VIEWS))('under strict, a guard on %s holds for each view of the relation', async (field) => {
      const { member, admin } = guardedView(by, field, isAdmin)
      const doors = [...ALL_VIEWS, FIGURES, `{ projects(where: ${some('tasks', is('id', 3))}) { id } }`]
      expect(await refusals(member, doors)).toEqual(doors)
      await member.data('{ projects { name } tasks { project { id } } }')
      expect(await refusals(admin, doors)).toEqual([])
      expect(warnings('NEXUSKIT_OPEN_RELATION')).toEqual([])
    })

    test.each(['name', 'id'])(
      "under strict, a relation's views show on the rows where its list does, when %s is selected",
      async (selected) => {
        const { member } = guardedView(by, 'tasks', (project) => project.name !== 'project 2')
        const of = (id) =>
          Object.values(VIEWS).map((part) => `{ projects(where: ${is('id', id)}) { ${selected} ${part} } }`)
        expect(await refusals(member, of(1))).toEqual([])
        expect(await refusals(member, of(2))).toEqual(of(2))
        expect(warnings().join()).not.toMatch('shows the same link')
      },
    )

    test('under strict, a column that is listed by name keeps its guard', async () => {
      const { member, admin } = guarded(by, 'Task', 'cost', isAdmin, {
        strict: true,
        configs: { Task: { writable: ['cost'] } },
      })
      await member.error(update(`cost: ${set(1)}`))
      expect(await stored('Task')).toEqual(ROWS.Task)
      await admin.data(update(`cost: ${set(1)}`))
    })

    test('under strict, a cursor does not show a guarded key', async () => {
      const { member, admin } = guarded(by, 'Invite', 'email', isAdmin, { strict: true })
      const doors = ['edges { cursor }', '...P', 'pageInfo { at: startCursor }'].map(
        (part) =>
          `{ invitesConnection { ${part} } } ${part === '...P' ? 'fragment P on InviteConnection { pageInfo { endCursor } }' : ''}`,
      )
      const { endCursor } = (await admin.one(doors[1])).pageInfo
      doors.push(`{ invitesConnection(after: "${endCursor}") { totalCount nodes { org } } }`)
      expect(await refusals(member, doors)).toEqual(doors)
      expect(await refusals(admin, doors)).toEqual([])
      expect(await member.one('{ invitesConnection { nodes { org } } }')).toEqual({ nodes: [{ org: 'a' }] })
    })

    test("under strict, a nested create passes the guard of that model's mutation", async () => {
      const { member, admin } = guarded(by, 'Mutation', 'createOneProject', isAdmin, { strict: true })
      await member.error(NESTED)
      expect(await stored('Project')).toEqual(ROWS.Project)
      await member.data(update('project: { connect: { id: 2 } }'))
      await admin.data(NESTED)
      expect(pluck(await stored('Project'), 'id')).toEqual([1, 2, 9])

      const byArgs = guarded(by, 'Mutation', 'createOneProject', (_, { data }) => data?.name !== 'new', {
        strict: true,
      })
      expect((await byArgs.admin.error(NESTED)).message).toMatch('depends on its args')
    })
  })

  test('the figures of a guarded list can be marked as public', async () => {
    const fields = { Project: { tasks: { auth: ADMINS }, tasksAggregate: { auth: 'public' } } }
    const { member } = serve({ fields, plugins: [auth()] })
    const list = '{ projects { tasks { id } } }'
    expect(await refusals(member, [list, FIGURES])).toEqual([list])
  })

  test.each([false, true])('a view with its own rule keeps that rule alone, where strict is %s', async (strict) => {
    const { member } = withViews(
      {
        tasks: { auth: ADMINS },
        tasksConnection: { auth: 'public' },
        tasksPage: { auth: 'authenticated' },
        todos: { authorize: () => true },
      },
      { plugins: [auth(), fieldAuthorizePlugin()], strict },
    )
    expect(await refusals(member, ALL_VIEWS)).toEqual([view('tasks')])
    expect(warnings()).toEqual([])
  })

  test.each([false, true])("a rule for the whole type is not a view's own, where strict is %s", async (strict) => {
    const { admin } = withViews({}, { plugins: [auth({ rules: { Project: ADMINS } })], strict })
    expect(await refusals(admin, ALL_VIEWS)).toEqual([])
    expect(warnings()).toEqual([])
  })

  test('an alias of a to-one relation gets the warning, and under strict the guard', async () => {
    const config = {
      plugins: [auth()],
      fields: { Task: { project: { auth: ADMINS } } },
      configs: { Task: { more: [['project', { alias: 'parent' }]] } },
    }
    const source = '{ tasks { parent { id } } }'
    await serve(config).member.data(source)
    expect(warnings('NEXUSKIT_OPEN_RELATION')).toEqual([expect.stringMatching(/Task\.project .*Task\.parent\./)])
    const { member, admin } = serve({ ...config, strict: true })
    expect(await member.code(source)).toBe('FORBIDDEN')
    await admin.data(source)
  })

  describe('middleware', () => {
    const everywhere = (middleware) => serve({ derive: (schema) => sealSchema(applyMiddleware(schema, middleware)) })
    const changing = (field, change, options) =>
      serve({
        fields: { Task: { [field]: options } },
        derive: (schema) =>
          wrapping(
            schema,
            'Task',
            field,
            (next) => async (root, args, ctx, info) => change(await next(root, args, ctx, info), ctx),
          ),
      })
    const logged = []
    const logsId = (resolve, root, args, ctx, info) => logged.push(root?.id) && resolve(root, args, ctx, info)

    test.each([
      ['times', async (resolve, ...call) => (await Promise.all([resolve(...call), Date.now()]))[0]],
      ['logs ids', logsId],
      [
        'logs all',
        async (resolve, root, args, ctx, info) => {
          const result = await resolve(root, args, ctx, info)
          if (info.parentType.name === 'Task') logged.push(JSON.stringify([root, args, result]))
          return result
        },
      ],
    ])('that only %s leaves every filter', async (_, middleware) => {
      expect(await refusals(everywhere(middleware).member, [...COST_DOORS, ...LINK_DOORS])).toEqual([])
      expect(warnings()).toEqual([])
    })

    test('a logger does not cover for a guard that reads the same id', async () => {
      const derive = (schema) =>
        applyMiddleware(
          shielded(schema, 'Task', 'cost', (task) => task.id !== 2),
          logsId,
        )
      expect(await serve({ derive }).admin.code(FILTER)).toBe('FORBIDDEN')
    })

    test('that masks a value is a guard, and one that only formats it is not', async () => {
      const byTitle = `{ tasks(where: ${is('title', '"task 2"')}) { id } }`
      const masked = changing('title', (text, { roles }) => (roles.length > 0 ? text : text.replace(/\d/g, '*')))
      expect(await masked.member.code(byTitle)).toBe('FORBIDDEN')
      await masked.admin.data(byTitle)
      expect(await changing('cost', (cost) => Math.min(cost, 200)).admin.code(FILTER)).toBe('FORBIDDEN')
      await changing('title', (text) => `«${text.toUpperCase()}»`).member.data(byTitle)
    })

    test('`searchable: true` says that it hides nothing, and does not lift a denial of a field with `resolve`', async () => {
      await changing('cost', (cost) => Math.min(cost, 200), { searchable: true }).member.data(FILTER)
      const resolve = vi.fn()
      const { member, admin } = guarded(GUARDS.mapSchema, 'Task', 'cost', isAdmin, {
        options: { searchable: true, resolve },
      })
      await member.error(FILTER)
      await admin.data(FILTER)
      expect(resolve).not.toHaveBeenCalled()
    })

    test("a rule for the whole type is not a column's own, so writes and links stay", async () => {
      const derive = (schema) =>
        applyMiddleware(schema, shield({ Task: rule()((task) => task.id > 0) }, { fallbackRule: allow }))
      const { member } = serve({ derive })
      expect(
        await refusals(member, ['{ projects { tasks { projectId } } }', update(`cost: ${set(1)}`), FILTER]),
      ).toEqual([FILTER])
    })

    test('that stands in for the resolvers of a whole link is asked too', async () => {
      const mocked = (schema, field, value) => wrapping(schema, 'Task', field, () => deniedUnless(isAdmin, () => value))
      const derive = (schema) => sealSchema(mocked(mocked(schema, 'project', { id: 1 }), 'projectId', 1))
      expect(await serve({ derive }).admin.code(`{ tasks(where: ${is('projectId', 2)}) { id } }`)).toBe('FORBIDDEN')
    })

    test('is asked once in an operation, however many rows there are', async () => {
      const allows = vi.fn(() => true)
      await guarded(GUARDS.mapSchema, 'Task', 'project', allows).member.data(
        '{ tasks { projectId } again: tasks { projectId } }',
      )
      expect(allows).toHaveBeenCalledTimes(1)
    })
  })

  describe('without strict, what was documented stays, with a warning', () => {
    const plugins = [auth()]

    test('a column that is listed by name', async () => {
      const fields = { Task: { cost: { auth: ADMINS } } }
      serve({ plugins, fields, configs: { Task: { writable: ['cost'], inputs: { cost: { auth: 'public' } } } } })
      expect(warnings()).toEqual([])
      await serve({ plugins, fields, configs: { Task: { writable: ['cost'] } } }).member.data(update(`cost: ${set(1)}`))
      expect(warnings('NEXUSKIT_OPEN_WRITE')).toEqual([expect.stringMatching(/^Task\.cost .*`inputs`/)])
    })

    test('no write is open where its mutation has the same rule', () => {
      serve({
        plugins,
        fields: { Task: { cost: { auth: ADMINS } } },
        configs: { Task: { writable: ['cost', 'project'] } },
        mutations: { updateOneTask: { auth: { roles: ['admin'] } }, createOneProject: { auth: ADMINS } },
      })
      expect(warnings()).toEqual([])
    })

    test.each([
      ['tasks', { auth: ADMINS }, 'Project.tasksConnection, Project.tasksPage, Project.todos'],
      ['tasksConnection', { authorize: isAdmin }, 'Project.tasks, Project.tasksPage, Project.todos'],
    ])('the other views of a relation that is guarded on %s', async (field, options, open) => {
      const { member } = withViews({ [field]: options }, { plugins: [auth(), fieldAuthorizePlugin()] })
      expect(warnings('NEXUSKIT_OPEN_RELATION')).toEqual([
        expect.stringMatching(`rule of Project.${field} denies .* through ${open}\\. .*\`strict: true\``),
      ])
      expect(await refusals(member, ALL_VIEWS)).toEqual([view(field)])
    })

    test('a cursor', async () => {
      await serve({ plugins, fields: { Invite: { email: { auth: ADMINS } } } }).member.data(
        '{ invitesConnection { edges { cursor } } }',
      )
      expect(warnings('NEXUSKIT_OPEN_CURSOR')).toEqual([
        expect.stringMatching(/Query\.invitesConnection .*Invite\.email/),
      ])
    })

    test('a nested create', async () => {
      await serve({ plugins, mutations: { createOneProject: { auth: ADMINS } } }).member.data(NESTED)
      expect(warnings('NEXUSKIT_OPEN_WRITE')).toEqual([expect.stringMatching(/^Task\.project can create a Project /)])
    })
  })

  test("a rule in `inputs` takes the place of the mutation's, and 'public' that of a link's", async () => {
    const inputs = { project: { auth: 'public' }, projectId: { auth: 'public' } }
    const { member } = serve({
      plugins: [auth()],
      strict: true,
      configs: { Task: { inputs } },
      fields: { Task: { project: { auth: ADMINS }, projectId: { auth: 'public' } } },
      mutations: { createOneProject: { auth: ADMINS } },
    })
    await member.data(NESTED)
    expect(await member.one(`{ tasks(where: ${is('projectId', 9)}) { projectId } }`)).toEqual([{ projectId: 9 }])
  })

  test("under strict, a payload's edge has no cursor with a guarded key either", async () => {
    const { member, admin } = serve({
      plugins: [auth()],
      strict: true,
      fields: { Project: { id: { auth: ADMINS } } },
      configs: { Project: { inputs: { id: { auth: 'public' } } } },
      mutations: { createOneProject: { payload: { edges: { edge: 'Query.projectsConnection' } } } },
    })
    const create = (id, part) => `mutation { createOneProject(data: { id: ${id}, name: "new" }) { edge { ${part} } } }`
    expect(await member.code(create(7, 'cursor'))).toBe('FORBIDDEN')
    await member.data(create(8, 'node { name }'))
    await admin.data(create(9, 'cursor'))
  })

  test('a guard on the list side does not hold for the other side', async () => {
    const { member } = serve({ plugins: [auth()], fields: { Project: { tasks: { auth: ADMINS } } } })
    await member.data('{ tasks { projectId project { id } } }')
  })

  test('the build names a rule that reads the row, and its fix', () => {
    serve({ plugins: [fieldAuthorizePlugin()], fields: { Task: { cost: { authorize: ({ id }) => id === 1 } } } })
    serve({ plugins: [auth({ rules: { Task: { title: rule()(async (task) => task.id === 1) } } })] })
    expect(warnings('NEXUSKIT_RULE_NEEDS_ROW')).toEqual([
      expect.stringMatching(/Task\.cost .*`searchable: true`/),
      expect.stringMatching(/Task\.title .*viewerRule/),
    ])
  })

  test('the audit lists the scopes of each model, and the ways to write it', () => {
    const ownProjects = () => true
    const { schema } = serve({
      plugins: [auth({ default: 'authenticated' })],
      fields: { Task: { cost: { scope: () => true } } },
      configs: {
        Project: { scope: ownProjects, writeScope: { create: true, update: ownProjects } },
        Task: { writable: ['title', 'project'] },
      },
    })
    const lines = printAuthAudit(schema).split('\n')
    expect(lines.filter((line) => /^(Invite|Project|Task) /.test(line))).toEqual([
      'Invite  scope: none',
      'Invite  writeScope: none',
      'Invite  written by no generated mutation',
      'Project  scope: ownProjects',
      'Project  writeScope: create all rows, update ownProjects, afterUpdate ownProjects, delete no row, link ownProjects',
      'Project  written by Mutation.createOneProject: createOne',
      expect.stringMatching(/^Project {2}written through Task\.project: .*create$/),
      'Project  writable on create: id, name',
      'Task  scope: none',
      'Task  writeScope: none',
      'Task  scope of cost: function',
      'Task  written by Mutation.updateOneTask: updateOne',
      'Task  linked through Task.project: connect, disconnect',
      'Task  writable on update: project, title',
    ])
  })
}
