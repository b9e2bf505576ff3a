// A document's SQL is kept between operations. The subject is that of `read-ahead.ts`.
import fc from 'fast-check'
import { execute, parse } from 'graphql'
import { expect, test } from 'vitest'

const SOURCE = `query ($first: Int!, $each: Int!) {
  projects(first: $first) { name tasks(first: $each) { title project { name } } }
  tasks { title project { name } }
}`

/** The project of each task. */
const PROJECTS = { 1: 2, 2: 1, 3: 2, 4: 1, 5: 2, 6: null }

export function keptSqlSuite({ api }) {
  test('callers who share a document each get their own rows', async () => {
    const configOf = (name) => ({
      fields: {},
      more() {},
      scope: ({ [name]: ids }) => (ids ? ids.length > 0 && { OR: ids.map((id) => ({ id })) } : true),
    })
    function query(t) {
      t.crud.projects()
      t.crud.tasks()
    }
    const { schema } = api({ Project: configOf('projects'), Task: configOf('tasks') }, { query })
    const document = parse(SOURCE)

    function expected({ projects = [1, 2, 3], tasks = [1, 2, 3, 4, 5, 6], first, each }) {
      const taskOf = (id) => ({
        title: `task ${id}`,
        project: projects.includes(PROJECTS[id]) ? { name: `project ${PROJECTS[id]}` } : null,
      })
      const tasksOf = (id) => tasks.filter((task) => PROJECTS[task] === id).slice(0, each)
      return {
        projects: projects.slice(0, first).map((id) => ({ name: `project ${id}`, tasks: tasksOf(id).map(taskOf) })),
        tasks: tasks.map(taskOf),
      }
    }

    const some = (ids) => fc.option(fc.subarray(ids), { nil: undefined, freq: 3 })
    const callers = fc.record({
      projects: some([1, 2, 3]),
      tasks: some([1, 2, 3, 4, 5, 6]),
      first: fc.constantFrom(1, 3),
      each: fc.constantFrom(1, 2),
    })
    const property = fc.asyncProperty(fc.array(callers, { minLength: 1, maxLength: 3 }), async (together) => {
      const results = await Promise.all(
        together.map((caller) => execute({ schema, document, contextValue: { ...caller }, variableValues: caller })),
      )
      expect(results).toEqual(together.map((caller) => ({ data: expected(caller) })))
    })
    await fc.assert(property, { seed: 23, numRuns: 40 })
  })
}
