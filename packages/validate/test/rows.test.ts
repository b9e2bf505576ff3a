import { run, testSchema } from '@nexuskit/core/testing'
import { arg, list, objectType, queryField } from 'nexus'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { validatePlugin } from '../src/index.js'

const ROWS = 200

function askRows(rule, ids) {
  const resolve = (_root, args) => {
    const { length } = args.ids
    delete args.ids
    return length
  }
  const args = { ids: arg({ type: list('Int'), validate: z.array(z.number()).superRefine(rule) }) }
  const Row = objectType({ name: 'Row', definition: (t) => t.int('count', { args, resolve }) })
  const rows = queryField('rows', { type: list(Row), resolve: () => Array(ROWS).fill({}) })
  const schema = testSchema(rows, [validatePlugin()])
  return run(schema, 'query($ids: [Int]) { rows { count(ids: $ids) } }', { variables: { ids } })
}

test.each([
  [10, ROWS],
  [60_000, 1],
])('below a list, an arg of %i items is checked %i times, and each row has its own args', async (length, checks) => {
  const rule = vi.fn(async () => {})
  expect(await askRows(rule, Array(length).fill(1))).toEqual({ data: { rows: Array(ROWS).fill({ count: length }) } })
  expect(rule).toHaveBeenCalledTimes(checks)
})

test('each row is refused, and after 1,000 failures each reports only its first', async () => {
  const refuseAll = (ids, check) => {
    for (const i of ids.keys()) check.addIssue({ code: 'custom', message: 'No', path: [i] })
  }
  const { errors } = await askRows(refuseAll, Array(100).fill(1))
  const counts = errors.map(({ extensions }) => extensions.invalidArgs.length)
  expect(counts).toEqual([...Array(10).fill(100), ...Array(ROWS - 10).fill(1)])
})
