import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { arg, inputObjectType, list, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { authPlugin } from '../src/index.js'

const Item = inputObjectType({
  name: 'Item',
  definition(t) {
    t.int('size')
    t.int('secret', { auth: { roles: ['admin'] } })
  },
})

/** Asks 20 rows for a field whose arg is long enough for them to share the work on it. */
async function codesFor(last, options = {}, plugins = []) {
  const count = { args: { items: arg({ type: list(Item) }) }, resolve: () => 1, ...options }
  const Row = objectType({ name: 'Row', definition: (t) => t.int('count', count) })
  const rows = queryField('rows', { type: list(Row), resolve: () => Array(20).fill({}) })
  const schema = testSchema(rows, [authPlugin({ isAuthenticated: () => true, roles: () => [] }), ...plugins])
  const variables = { items: [...Array(10_000).fill({ size: 1 }), last] }
  const { errors = [] } = await run(schema, 'query($items: [Item]) { rows { count(items: $items) } }', { variables })
  return errors.map(({ extensions }) => extensions.code)
}

test('a guarded input at the end of a large arg is refused for each row', async () => {
  expect(await codesFor({ size: 1 })).toEqual([])
  expect(await codesFor({ secret: 1 })).toEqual(Array(20).fill('FORBIDDEN'))
})

test('a rule is asked again for each row when validation changes a large arg', async () => {
  const doubling = definePlugin({
    name: 'doubling',
    phase: 'validate',
    setup: () => ({
      wrapField: (_field, next) => (root, args, ctx, info) =>
        next(root, { items: args.items?.map(({ size }) => ({ size: size * 2 })) }, ctx, info),
    }),
  })
  const auth = (_root, { items }) => items.at(-1).size < 10
  expect(await codesFor({ size: 4 }, { auth }, [doubling])).toEqual([])
  expect(await codesFor({ size: 6 }, { auth }, [doubling])).toEqual(Array(20).fill('FORBIDDEN'))
})
