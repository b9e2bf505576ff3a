// Plain lists are read before the executor asks for them. The models and the subject are those of `needed-columns.ts`,
// whose rows must be there. The subject also has `statements(work)`, `searching`: the options that give a list its
// `where`, and `costAbove(n)`: such a filter as GraphQL text.
import { authPlugin, select, viewerRule } from '@nexuskit/auth'
import { blind, definePlugin, ForbiddenError, uniform } from '@nexuskit/core'
import fc from 'fast-check'
import { plugin } from 'nexus'
import { describe, expect, test } from 'vitest'
import { clientOf } from './client.js'

const auth = (options) => authPlugin({ isAuthenticated: () => true, roles: () => ['member'], ...options })
const onTasks = (rule, options) => ({ plugins: [auth(options)], fields: { Project: { tasks: { auth: rule } } } })

const wrapping = (coordinates, see) =>
  definePlugin({
    name: `watcher of ${coordinates.join()}`,
    phase: 'middleware',
    setup: () => ({
      wrapField(field, next) {
        if (!coordinates.includes(field.coordinate)) return undefined
        return blind((...call) => {
          see(field.definition.name)
          return next(...call)
        }, next)
      },
    }),
  })

/** A wrapper on the lists leaves their rows narrow, and makes the executor ask for each one. */
const onPlainPath = () => wrapping(['Project.tasks'], () => {})

export function readAheadSuite({ api, statements, searching, costAbove }) {
  function serve({ fields = {}, configs = {}, more = () => {}, ...options } = {}) {
    const own = { ...fields, Project: { ...fields.Project, tasks: { ...searching, ...fields.Project?.tasks } } }
    const configOf = (model) => ({ fields: own[model] ?? {}, more: (t) => more(t, model), ...configs[model] })
    function query(t) {
      for (const name of ['projects', 'projectsConnection', 'tasks']) t.crud[name]()
    }
    return clientOf(api({ Project: configOf('Project'), Task: configOf('Task') }, { ...options, query }).schema)
  }

  /** With its lists ready, the executor gets to a task before a batch could be sent. */
  async function isReadAhead(source, { plugins = [], ...options } = {}) {
    const names = []
    const watcher = wrapping(['Project.name', 'Task.title'], (name) => {
      if (names.push(name) === 1) process.nextTick(() => names.push('batch'))
    })
    await serve({ ...options, plugins: [...plugins, watcher] }).data(source)
    await new Promise(setImmediate)
    expect(names).toEqual(expect.arrayContaining(['name', 'title']))
    return names.indexOf('title') < names.indexOf('batch')
  }

  const TREE = '{ projects { name tasks { title } } }'

  describe('reading ahead', () => {
    test.each([
      ['a list', TREE],
      ['a filtered list', `{ projects { name tasks(where: ${costAbove(200)}, last: 2) { title } } }`],
      ['a list below a to-one', '{ tasks { project { name tasks { title } } } }'],
      ['a list below a connection', '{ projectsConnection { totalCount edges { node { name tasks { title } } } } }'],
      ['a list in a fragment', '{ projects { name ...F } } fragment F on Project { a: tasks { title } }'],
    ])('serves %s', async (_, source) => {
      expect(await isReadAhead(source)).toBe(true)
    })

    test('serves a model with a scope', async () => {
      expect(await isReadAhead(TREE, { configs: { Task: { scope: () => ({ projectId: 1 }) } } })).toBe(true)
    })

    test.each([
      ['a default', () => ({ plugins: [auth({ default: 'authenticated' })] })],
      ['a role', () => onTasks({ roles: ['member'] })],
      ['an async `viewerRule`', () => onTasks(viewerRule(async () => true))],
    ])('serves a list with %s, which asks only about the caller', async (_, optionsOf) => {
      expect(await isReadAhead(TREE, optionsOf())).toBe(true)
    })

    test('gives a list with no promise, unless a column has a wrapper', async () => {
      const arePromises = new Set()
      const note = (result) => arePromises.add(result instanceof Promise) && result
      const watch =
        (next) =>
        (row, ...rest) =>
          'id' in row ? note(next(row, ...rest)) : next(row, ...rest)
      const watcher = definePlugin({
        name: 'outermost',
        phase: 'identity',
        setup: () => ({
          canAccess: () => true,
          wrapField: ({ coordinate }, next) =>
            coordinate === 'Project.tasks' ? uniform(blind(watch(next), next)) : next,
        }),
      })
      const fields = { Task: { cost: { auth: viewerRule(() => true) } } }
      const client = serve({ fields, plugins: [watcher, auth({ default: 'authenticated' })] })
      await client.data(TREE)
      expect([...arePromises]).toEqual([false])
      arePromises.clear()
      await client.data('{ projects { tasks { cost } } }')
      expect([...arePromises]).toEqual([true])
    })

    test.each([
      ['column', 'title', 'title'],
      ['to-one', 'project', 'project { name }'],
    ])('leaves no promise unhandled when a %s is refused late, and another field at once', async (_, name, field) => {
      const fields = {
        Project: { tasks: { auth: 'public' } },
        Task: {
          [name]: { auth: viewerRule(async () => false), nullable: false },
          id: { auth: viewerRule(() => false) },
        },
      }
      const unhandled = []
      const note = (error) => unhandled.push(error)
      process.on('unhandledRejection', note)
      // Only the second project has a task in `now`, so the first has given a promise by then.
      const source = `{ projects { now: tasks(where: ${costAbove(500)}) { id } late: tasks { ${field} } } }`
      const { errors } = await serve({ fields, plugins: [auth()] }).run(source)
      await new Promise(setImmediate)
      process.off('unhandledRejection', note)
      expect([errors[0].extensions.code, errors[0].path.length, unhandled]).toEqual(['FORBIDDEN', 5, []])
    })

    test.each([
      ['Task.cost', `{ projects { tasks(where: ${costAbove(0)}) { id } } }`],
      ['Task.projectId', '{ tasks { project { name } } }'],
      ['Task.project', '{ tasks { projectId } }'],
    ])('tries a uniform guard of %s whose plugin has no `canAccess`', async (guarded, source) => {
      function refuse() {
        throw new ForbiddenError()
      }
      for (const mark of [(next) => blind(refuse, next), () => blind(refuse)]) {
        const guard = definePlugin({
          name: 'guard',
          phase: 'authorize',
          setup: () => ({ wrapField: ({ coordinate }, next) => (coordinate === guarded ? uniform(mark(next)) : next) }),
        })
        expect(await serve({ plugins: [guard] }).code(source)).toBe('FORBIDDEN')
      }
    })

    test.each([
      ['a rule of the row', () => onTasks(select([], () => true))],
      ['`fallbackError`', () => onTasks('authenticated', { fallbackError: 'No.' })],
      ["a field's scope", () => ({ fields: { Project: { tasks: { scope: () => ({ id: 1 }) } } } })],
      ["a plugin's wrapper", () => ({ plugins: [onPlainPath()] })],
      ['a page that might not fit in `maxRows`', () => ({ maxRows: 20 })],
    ])('leaves a list with %s to the executor', async (_, optionsOf) => {
      expect(await isReadAhead(TREE, optionsOf())).toBe(false)
    })

    test("does not hold up a resolver of the user's, or a count", async () => {
      const more = (t, model) => model === 'Project' && t.int('slow', { select: [], resolve: async () => 1 })
      expect(await isReadAhead('{ projects { name slow tasks { title } } }', { more })).toBe(false)
      expect(await isReadAhead('{ projects { name tasksAggregate { count } tasks { title } } }')).toBe(false)
    })

    test.each([
      ['the list', { Project: { tasks: { auth: viewerRule(() => false), nullable: true } } }, 'tasks'],
      ['the list, in time,', { Project: { tasks: { auth: viewerRule(async () => false) } } }, 'tasks'],
      ['its foreign key', { Task: { projectId: { auth: viewerRule(() => false) } } }, 'tasks'],
      ['a filtered column', { Task: { cost: { auth: viewerRule(() => false) } } }, `tasks(where: ${costAbove(0)})`],
    ])('reads nothing that the guard of %s refuses', async (_, fields, list) => {
      const client = serve({ fields, plugins: [auth()] })
      const sent = await statements(async () => {
        expect(await client.code(`{ projects { ${list} { id } } }`)).toBe('FORBIDDEN')
      })
      expect(sent.filter((text) => /task/i.test(text))).toEqual([])
    })

    test("gives each parent the error of a failed read, and asks the caller's scope once", async () => {
      let asked = 0
      const optionsOf = (plugins) => ({
        plugins,
        fields: { Project: { tasks: { nullable: true } } },
        configs: { Task: { scope: () => Promise.reject(new Error(`No scope at try ${++asked}`)) } },
      })
      const ahead = await serve(optionsOf([])).run(TREE)
      expect(ahead.errors.map(({ path, message }) => [path.join(), message])).toEqual(
        [0, 1, 2].map((at) => [`projects,${at},tasks`, 'No scope at try 1']),
      )
      asked = 0
      expect(await serve(optionsOf([onPlainPath()])).run(TREE)).toEqual(ahead)
    })

    test('counts each row once against `maxRows`', async () => {
      // The first three levels fit, and give 3 projects, 2 tasks and their 2 projects. The last gives 5 tasks.
      const source = '{ projects { tasks(first: 1) { project { tasks { title } } } } }'
      expect((await serve({ maxRows: 12 }).run(source)).errors).toBeUndefined()
      expect(await serve({ maxRows: 11 }).error(source)).toMatchObject({ limit: 'maxRows', max: 11 })
    })

    test('keeps no list for another caller', async () => {
      const client = serve({ configs: { Task: { scope: ({ id }) => ({ id }) } } })
      const source = '{ projects(first: 2) { tasks { cost } } }'
      expect(await Promise.all([1, 2].map((id) => client.as({ id }).one(source)))).toEqual([
        [{ tasks: [] }, { tasks: [{ cost: 600 }] }],
        [{ tasks: [{ cost: 500 }] }, { tasks: [] }],
      ])
    })

    test('keeps apart the places that give one name to different lists', async () => {
      const { a, b } = await serve().one(`{ projectsConnection(first: 1) {
        a: nodes { tasks(first: 1) { title } }
        b: nodes { tasks(last: 1) { cost } }
      } }`)
      expect([a, b]).toEqual([[{ tasks: [{ title: 'task 2' }] }], [{ tasks: [{ cost: 300 }] }]])
    })

    test('gives the answer of the plain path, errors and the row limit included', async () => {
      const size = fc.oneof({ arbitrary: fc.nat(3), weight: 15 }, fc.constant(-1))
      const args = fc.tuple(fc.constantFrom('first', 'last'), size, fc.option(fc.nat(6), { freq: 2 }))
      const listOf = (depth) =>
        fc.tuple(args, tasksOf(depth)).map(([[end, n, cost], inside]) => {
          const where = cost === null ? '' : `where: ${costAbove(cost * 100)}`
          return `${end}${n + 1}${cost}: tasks(${end}: ${n} ${where}) { ${inside} }`
        })
      const projectsOf = (depth) =>
        depth === 0
          ? fc.constant('name')
          : fc.array(listOf(depth - 1), { minLength: 1, maxLength: 2 }).map((lists) => `id ${lists.join(' ')}`)
      const tasksOf = (depth) =>
        fc.oneof(
          fc.constant('title'),
          projectsOf(depth).map((inside) => `cost project { ${inside} }`),
        )
      const everywhere = () =>
        plugin({
          name: 'everywhere',
          onCreateFieldResolver:
            () =>
            (...call) =>
              call.pop()(...call),
        })
      const clients = [undefined, 12, 30].map((maxRows) =>
        [[], [onPlainPath()], [everywhere()]].map((plugins) =>
          serve({
            plugins: [auth({ default: 'authenticated' }), ...plugins],
            ...(maxRows && { maxRows }),
            fields: { Task: { project: { auth: viewerRule(async ({ mayFollow }) => mayFollow) } } },
            configs: { Project: { scope: ({ scope }) => scope } },
          }),
        ),
      )
      // Sibling lists race on any path, and the one that comes last is the one that goes over the limit.
      const isOver = ({ extensions }) => extensions.limit === 'maxRows'
      const outcomeOf = (result) => result.errors?.find(isOver)?.message ?? result
      const codes = new Set()
      const callers = fc.record({
        scope: fc.constantFrom(true, { id: 1 }),
        mayFollow: fc.constantFrom(true, true, false),
      })
      const property = fc.asyncProperty(projectsOf(3), fc.nat(2), callers, async (selection, at, caller) => {
        const source = `{ projects { ${selection} } }`
        const [ahead, ...others] = await Promise.all(clients[at].map((client) => client.as(caller).run(source)))
        codes.add(ahead.errors?.[0].extensions.code)
        for (const other of others) expect(outcomeOf(ahead), source).toEqual(outcomeOf(other))
      })
      await fc.assert(property, { seed: 23, numRuns: 80, endOnFailure: true })
      expect(codes).toEqual(new Set([undefined, 'BAD_USER_INPUT', 'FORBIDDEN', 'QUERY_TOO_COMPLEX']))
    })
  })
}
