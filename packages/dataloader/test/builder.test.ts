import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { extendType, intArg, mutationField, stringArg } from 'nexus'
import { expect, test, vi } from 'vitest'
import { createLoaders } from '../src/builder.js'
import { dataloaderPlugin } from '../src/index.js'
import { batchesOf } from './_support.js'

function fixture(others) {
  let version = 0
  const load = vi.fn((ids, table) => ids.map((id) => `${table} ${id} v${version}`))
  const plugin = definePlugin({
    name: 'tables',
    phase: 'middleware',
    setup(builder) {
      const loaders = createLoaders()
      // One object for all calls, to show that a group is read when it is given.
      const group = { table: '' }
      const resolve = (_root, { id, table }, _ctx, info) =>
        loaders.get(info, Object.assign(group, { table }), () => ({ load: (ids) => load(ids, table) })).load(id)
      const args = { id: intArg(), table: stringArg({ default: 'a' }) }
      builder.addType(extendType({ type: 'Query', definition: (t) => t.string('row', { args, resolve }) }))
      return { wrapField: loaders.wrapField }
    },
  })
  const change = mutationField('change', { type: 'Query', resolve: () => ({ version: version++ }) })
  return { schema: testSchema(change, [plugin, ...others]), load }
}

test.each([
  ['alone', []],
  ['beside the plugin', [dataloaderPlugin()]],
])(
  "another plugin's loaders batch by group, and end with the operation or mutation field, %s",
  async (_name, others) => {
    const { schema, load } = fixture(others)
    const context = {}
    const { data } = await run(schema, '{ a: row(id: 1) b: row(id: 1, table: "b") c: row(id: 2) }', { context })
    expect(data).toEqual({ a: 'a 1 v0', b: 'b 1 v0', c: 'a 2 v0' })
    expect(batchesOf(load)).toEqual([[1, 2], [1]])

    const changed = await run(schema, 'mutation { a: change { row(id: 1) } b: change { row(id: 1) } }', { context })
    expect(changed.data).toEqual({ a: { row: 'a 1 v1' }, b: { row: 'a 1 v2' } })
    expect((await run(schema, '{ row(id: 1) }', { context })).data).toEqual({ row: 'a 1 v2' })
  },
)
