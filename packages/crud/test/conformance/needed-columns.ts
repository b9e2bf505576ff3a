// A row is read with only the columns that its fields need, unless code of the user's may see it. The models are:
//
//   Project  id, name, budget, tasks
//   Task     id, title, cost, projectId?, project?
//
// A subject has `api(configs, options)`, where a config's `fields` has the options of some of its fields and `more` adds
// others, `fill(rows)`, and `resolving(see)`: the options of a list whose `resolve` hands its rows to `see`.
import { createRequire } from 'node:module'
import { MapperKind, mapSchema } from '@graphql-tools/utils'
import { authPlugin, or, select, viewerRule } from '@nexuskit/auth'
import { blind, definePlugin, sealSchema } from '@nexuskit/core'
import fc from 'fast-check'
import { execute, parse } from 'graphql'
import { objectType, plugin } from 'nexus'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientOf, pluck, times } from './client.js'

const require = createRequire(import.meta.url)
const { rule } = require('graphql-shield')
const { applyMiddleware } = require('graphql-middleware')

export const FIELDS = {
  Project: ['id', 'name', 'budget', 'tasks', 'tasksConnection', 'tasksAggregate'],
  Task: ['id', 'title', 'cost', 'projectId', 'project'],
}

const ROWS = {
  Project: times(3, (id) => ({ id, name: `project ${id}`, budget: id * 1000 })),
  Task: times(6, (id) => ({
    id,
    title: `task ${id}`,
    cost: 700 - id * 100,
    projectId: id === 6 ? null : (id % 2) + 1,
  })),
}

const auth = (options) => authPlugin({ isAuthenticated: () => true, roles: () => [], ...options })

/** It reads more than it says, and so tells which columns were read. */
const addRead = (t) =>
  t.string('read', {
    select: [],
    resolve: (row) => ['name', 'budget', 'title', 'cost'].filter((name) => row[name] !== undefined).join(),
  })

const watching = (see, next) => (root, args, ctx, info) => {
  see(root)
  return next(root, args, ctx, info)
}
const allowing = (see) => (row) => {
  see(row)
  return true
}
const inPhase = (coordinate, wrap) =>
  definePlugin({
    name: 'watcher',
    phase: 'middleware',
    setup: () => ({ wrapField: (field, next) => (field.coordinate === coordinate ? wrap(next) : undefined) }),
  })
const mapTitle = (schema, wrap) =>
  mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (field, name) => (name === 'title' ? { ...field, resolve: wrap(field.resolve) } : field),
  })

/** Each way for code to see a task whose `title` is selected. */
const WATCHERS = {
  'a rule': (see) => ({ fields: { Task: { title: { auth: allowing(see) } } }, plugins: [auth()] }),
  "a type's rule": (see) => ({ configs: { Task: { auth: allowing(see) } }, plugins: [auth()] }),
  'a rule beside one with select': (see) => ({
    fields: {
      Task: {
        title: {
          auth: or(
            select([], () => false),
            allowing(see),
          ),
        },
      },
    },
    plugins: [auth()],
  }),
  "shield's contextual rule": (see) => ({
    plugins: [auth({ rules: { Task: { title: rule({ cache: 'contextual' })(allowing(see)) } } })],
  }),
  "auth's formatError": (see) => ({
    fields: { Task: { title: { auth: { roles: ['admin'] } } } },
    plugins: [auth({ formatError: ({ root }) => void see(root) })],
  }),
  isTypeOf: (see) => ({ configs: { Task: { isTypeOf: allowing(see) } } }),
  'Nexus middleware': (see) => ({
    plugins: [
      plugin({
        name: 'watcher',
        onCreateFieldResolver: ({ fieldConfig }) =>
          fieldConfig.name === 'title' ? (...call) => watching(see, call.pop())(...call) : undefined,
      }),
    ],
  }),
  "a plugin's wrapper": (see) => ({ plugins: [inPhase('Task.title', (next) => watching(see, next))] }),
  "a plugin's wrapper of the list": (see) => ({
    plugins: [
      inPhase('Project.tasks', (next) => async (...call) => {
        const rows = await next(...call)
        rows.forEach(see)
        return rows
      }),
    ],
  }),
  'graphql-middleware, sealed': (see) => ({
    derive: (schema) =>
      sealSchema(applyMiddleware(schema, { Task: { title: (next, ...call) => watching(see, next)(...call) } })),
  }),
  mapSchema: (see) => ({ derive: (schema) => mapTitle(schema, (next) => watching(see, next)) }),
  "a tool that copies a resolver's properties": (see) => ({
    plugins: [auth()],
    fields: { Task: { title: { auth: 'authenticated' } } },
    derive: (schema) => mapTitle(schema, (next) => Object.assign(watching(see, next), next)),
  }),
}

function selectionOf(model, depth) {
  const below = (start, other, end = '') => selectionOf(other, depth - 1).map((inner) => `${start} { ${inner} } ${end}`)
  const size = fc.integer({ min: 0, max: 3 })
  const relations = {
    Project: () => [
      size.chain((n) => below(`first${n}: tasks(first: ${n})`, 'Task')),
      size.chain((n) => below(`last${n}: tasks(last: ${n})`, 'Task')),
      size.chain((n) =>
        below(`page${n}: tasksConnection(first: ${n}) { totalCount edges { cursor node`, 'Task', '} }'),
      ),
      fc.constant('tasksAggregate { count }'),
    ],
    Task: () => [below('project', 'Project'), below('again: project', 'Project')],
  }
  const columns = { Project: ['id', 'name', 'budget'], Task: ['id', 'title', 'cost', 'projectId'] }[model]
  const field = fc.oneof(fc.constantFrom('__typename', ...columns), ...(depth > 0 ? relations[model]() : []))
  const forms = [(text) => text, (text) => `... on ${model} { ${text} }`, (text) => `... @include(if: $on) { ${text} }`]
  const part = fc.tuple(field, fc.constantFrom(...forms)).map(([text, form]) => form(text))
  return fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '))
}

export function neededColumnsSuite({ api, fill, resolving }) {
  beforeAll(() => fill(ROWS))

  function serve({ fields = {}, configs = {}, more, derive = (schema) => schema, ...options } = {}) {
    const configOf = (model) => ({
      fields: fields[model] ?? {},
      more(t) {
        addRead(t)
        if (model === 'Task') more?.(t)
      },
      ...configs[model],
    })
    function query(t) {
      for (const name of ['projects', 'tasks', 'tasksConnection', 'tasksPage']) t.crud[name]()
    }
    return clientOf(derive(api({ Project: configOf('Project'), Task: configOf('Task') }, { ...options, query }).schema))
  }
  const firstTask = async (client, selection) => (await client.one(`{ tasks(first: 1) { ${selection} } }`))[0]

  test('lists, joins, connections and pages read only what is selected', async () => {
    const task = { title: 'task 1', read: 'title' }
    expect(
      await serve().data(`{
        projects(first: 2) { read tasks(first: 1) { cost read project { budget read } } }
        tasksConnection(first: 1) { totalCount edges { cursor node { title read } } }
        tasksPage(pageSize: 1) { results { title read } }
      }`),
    ).toMatchObject({
      projects: [
        { read: '', tasks: [{ cost: 500, read: 'cost', project: { budget: 1000, read: 'budget' } }] },
        { read: '', tasks: [{ cost: 600, read: 'cost', project: { budget: 2000, read: 'budget' } }] },
      ],
      tasksConnection: { edges: [{ node: task }] },
      tasksPage: { results: [task] },
    })
  })

  test("guards that never see a row, and a field's scope, leave it narrow", async () => {
    const client = serve({
      plugins: [
        auth({ default: 'authenticated' }),
        inPhase('Task.title', (next) => blind((...call) => next(...call), next)),
      ],
      fields: { Task: { title: { auth: viewerRule(() => true), scope: () => ({ cost: 600 }) } } },
    })
    expect(await client.one('{ tasks(first: 2) { title read project { read } } }')).toEqual([
      { title: 'task 1', read: 'title', project: { read: '' } },
      { title: null, read: 'title', project: { read: '' } },
    ])
  })

  describe('a whole row goes to', () => {
    test.each(Object.keys(WATCHERS))('%s', async (name) => {
      const seen = []
      await serve(WATCHERS[name]((row) => seen.push(row))).run('{ projects { tasks { title } } }')
      expect(pluck(seen, 'cost')).toContain(500)
    })

    test("a list's own resolve", async () => {
      const seen = []
      await serve({ fields: { Project: { tasks: resolving((rows) => seen.push(...rows)) } } }).data(
        '{ projects { tasks { id } } }',
      )
      expect(pluck(seen, 'cost')).toContain(500)
    })

    test('a resolver, and so do the rows that are joined to it', async () => {
      const client = serve({ more: (t) => t.field('self', { type: 'Task', resolve: (row) => row }) })
      expect(await firstTask(client, 'project { name } self { cost project { budget } }')).toMatchObject({
        self: { cost: 600, project: { budget: 2000 } },
      })
    })

    test('a resolver whose result may hold the row, whatever its select says', async () => {
      const Box = objectType({ name: 'Box', definition: (t) => t.field('task', { type: 'Task' }) })
      const client = serve({ more: (t) => t.field('box', { type: Box, select: [], resolve: (task) => ({ task }) }) })
      expect(await firstTask(client, 'box { task { cost } }')).toEqual({ box: { task: { cost: 600 } } })
    })

    test("the foreign key's rule, when only its relation is selected", async () => {
      const rules = [(task) => task.cost === 600, select(['cost'], (task) => task.cost === 600)]
      for (const isDear of rules) {
        const client = serve({ plugins: [auth()], fields: { Task: { projectId: { auth: isDear } } } })
        const { data } = await client.run('{ tasks(first: 2) { project { budget } } }')
        expect(pluck(data.tasks, 'project')).toEqual([{ budget: 2000 }, null])
      }
    })

    test('a tool that wraps the schema in place, after the document has run', async () => {
      const { schema } = serve()
      const document = parse('{ tasks(first: 1) { title read } }')
      const run = async () => (await execute({ schema, document, contextValue: {} })).data.tasks[0]
      expect((await run()).read).toBe('title')
      schema.getType('Task').getFields().title.resolve = (row) => `costs ${row.cost}`
      expect((await run()).title).toBe('costs 600')
    })
  })

  describe('select', () => {
    test("names the columns that a field's resolver reads", async () => {
      const client = serve({ more: (t) => t.int('cents', { select: ['cost'], resolve: (row) => row.cost * 100 }) })
      expect(await firstTask(client, 'cents read')).toEqual({ cents: 60_000, read: 'cost' })
    })

    test('fails the build for a name that is no column', () => {
      expect(() => serve({ more: (t) => t.int('cents', { select: ['cots'], resolve: () => 0 }) })).toThrow(
        /Task\.cents.*`select` names cots, which is no column of Task\. Did you mean cost\?/,
      )
    })

    test('gives a rule the columns that it names, and never another', async () => {
      const seen = []
      const isCheap = select(['cost'], (row) => seen.push(row) && row.cost < 600)
      const client = serve({ plugins: [auth()], fields: { Task: { title: { auth: isCheap, nullable: true } } } })
      const { data } = await client.run('{ tasks(first: 2) { id title } }')
      expect(pluck(data.tasks, 'title')).toEqual([null, 'task 2'])
      expect(seen).toEqual([{ cost: 600 }, { cost: 500 }])
      expect(await client.one('{ tasks(last: 1) { title read } }')).toEqual([{ title: 'task 6', read: 'title,cost' }])
    })
  })

  describe('a kept plan', () => {
    test('follows variables, fragments and each caller', async () => {
      const { schema } = serve({ configs: { Task: { scope: ({ id }) => ({ id }) } } })
      const document = parse(
        'query ($on: Boolean!) { tasks { ...F cost @include(if: $on) } } fragment F on Task { __typename }',
      )
      const other = parse('fragment F on Task { title }')
      const run = async (on, id, { definitions: [operation, own] } = document, fragment = own) => {
        const args = { document: { ...document, definitions: [operation, fragment] }, variableValues: { on } }
        return (await execute({ schema, ...args, contextValue: { id } })).data.tasks
      }
      expect(await run(false, 1)).toEqual([{ __typename: 'Task' }])
      expect(await run(true, 2)).toEqual([{ __typename: 'Task', cost: 500 }])
      expect(await run(false, 3, document, other.definitions[0])).toEqual([{ title: 'task 3' }])
    })

    test('serves no other place that adds to the same fragment', async () => {
      const { a, b } = await serve().data(`
        { a: projects(first: 1) { ...F } b: projects(first: 1) { ...F tasks(first: 1) { cost } } }
        fragment F on Project { tasks(first: 1) { title } }`)
      expect([a, b]).toEqual([[{ tasks: [{ title: 'task 2' }] }], [{ tasks: [{ title: 'task 2', cost: 500 }] }]])
    })
  })

  test('narrow and whole rows give the same answer, errors and the row limit included', async () => {
    const everywhere = plugin({
      name: 'everywhere',
      onCreateFieldResolver:
        () =>
        (...call) =>
          call.pop()(...call),
    })
    const guarded = {
      fields: { Task: { title: { scope: () => ({ projectId: 1 }) } } },
      configs: { Project: { scope: ({ isRefused }) => (isRefused ? Promise.reject(new Error('No')) : { id: 1 }) } },
    }
    const pairs = [{}, guarded].map((options) => [serve(options), serve({ ...options, plugins: [everywhere] })])
    expect(await Promise.all(pairs[0].map((client) => firstTask(client, 'read')))).toEqual([
      { read: '' },
      { read: 'title,cost' },
    ])
    const property = fc.asyncProperty(selectionOf('Task', 3), fc.boolean(), fc.nat(2), async (selection, on, kind) => {
      const source = `query ($on: Boolean!) { tasks { __typename @skip(if: $on) ${selection} } }`
      const [narrow, whole] = pairs[Math.min(kind, 1)].map((client) => client.as({ isRefused: kind === 2 }))
      expect(await narrow.run(source, { on })).toEqual(await whole.run(source, { on }))
    })
    await fc.assert(property, { seed: 23, numRuns: 50, endOnFailure: true })

    // This gives 3 projects, 5 tasks and their 5 projects.
    const tree = '{ projects { tasks { project { name } } } }'
    for (const maxRows of [2, 7, 12, 13]) {
      const narrow = await serve({ maxRows }).run(tree)
      expect(narrow).toEqual(await serve({ maxRows, plugins: [everywhere] }).run(tree))
      expect(narrow.errors?.[0].extensions.limit).toBe(maxRows < 13 ? 'maxRows' : undefined)
    }
  })
}
