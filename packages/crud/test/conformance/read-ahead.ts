// Plain lists are read before the executor asks for them. The models and the subject are those of `needed-columns.ts`,
// whose rows must be there. The subject also has `statements(work)`, `searching`: the options that give a list its
// `where`, and `costAbove(n)`: such a filter as GraphQL text.
import { authPlugin, viewerRule } from '@nexuskit/auth'
import { blind, definePlugin } from '@nexuskit/core'
import fc from 'fast-check'
import { plugin } from 'nexus'
import { describe, expect, test } from 'vitest'
import { clientOf } from './client.js'

const auth = () => authPlugin({ isAuthenticated: () => true, roles: () => [] })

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

  /** With its lists ready, the executor finishes one project before it starts the next. */
  async function isReadAhead(source, { plugins = [], ...options } = {}) {
    const names = []
    const watcher = wrapping(['Project.name', 'Task.title'], (name) => names.push(name))
    await serve({ ...options, plugins: [...plugins, watcher] }).data(source)
    expect(names).toEqual(expect.arrayContaining(['name', 'title']))
    return names.indexOf('title') < names.lastIndexOf('name')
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
      ['a rule', () => ({ plugins: [auth()], fields: { Project: { tasks: { auth: viewerRule(() => true) } } } })],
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
          serve({ plugins, ...(maxRows && { maxRows }), configs: { Project: { scope: ({ scope }) => scope } } }),
        ),
      )
      // Sibling lists race on any path, and the one that comes last is the one that goes over the limit.
      const isOver = ({ extensions }) => extensions.limit === 'maxRows'
      const outcomeOf = (result) => result.errors?.find(isOver)?.message ?? result
      const codes = new Set()
      const scopes = fc.constantFrom(true, { id: 1 })
      const property = fc.asyncProperty(projectsOf(3), fc.nat(2), scopes, async (selection, at, scope) => {
        const source = `{ projects { ${selection} } }`
        const [ahead, ...others] = await Promise.all(clients[at].map((client) => client.as({ scope }).run(source)))
        codes.add(ahead.errors?.[0].extensions.code)
        for (const other of others) expect(outcomeOf(ahead), source).toEqual(outcomeOf(other))
      })
      await fc.assert(property, { seed: 23, numRuns: 80, endOnFailure: true })
      expect(codes).toEqual(new Set([undefined, 'BAD_USER_INPUT', 'QUERY_TOO_COMPLEX']))
    })
  })
}
