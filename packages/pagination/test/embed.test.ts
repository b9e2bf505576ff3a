import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { queryField } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { embedPager } from '../src/embed.js'
import { paginationPlugin } from '../src/index.js'
import { FORMS, Foo, paged, rowsOf, sdl } from './_setup.js'

function embedding(embed = embedPager) {
  return definePlugin({
    name: 'embedding',
    phase: 'middleware',
    setup(builder) {
      const pager = embed(builder)
      const config = { type: Foo, ...FORMS.slice(rowsOf(5)) }
      builder.addType(queryField((t) => t.field('embedded', pager.field('Query.embedded', config))))
      return { onObjectDefinition: pager.onObjectDefinition }
    },
  })
}

test('alone, it pages with the default limits', async () => {
  const schema = testSchema([], [embedding()])
  expect(sdl(schema, 'Query')).toBe('type Query { embedded(page: Int = 1 pageSize: Int = 25): PaginatedFoos }')
  const ask = (args) => run(schema, `{ embedded(${args}) { results { id } pageInfo { totalPages } } }`)
  expect((await ask('page: 3, pageSize: 2')).data.embedded).toEqual({
    results: [{ id: 5 }],
    pageInfo: { totalPages: 3 },
  })
  expect((await ask('pageSize: 101')).errors[0].extensions.code).toBe('BAD_USER_INPUT')
})

test('alone, it adds no method', () => {
  expect(() => testSchema(paged(), [embedding()])).toThrow('paginatedQueryField is not a function')
})

describe.each([
  ['before', (ours, theirs) => [ours, theirs]],
  ['after', (ours, theirs) => [theirs, ours]],
])('listed %s paginationPlugin', (_, order) => {
  const options = { defaultPageSize: 2, getGeneratedTypename: (name) => `${name}Page`, pageInfoTypename: 'Pager' }

  test('it follows its options and shares its types, in each schema', () => {
    const plugins = order(embedding(), paginationPlugin(options))
    for (const schema of [testSchema(paged(), plugins), testSchema(paged(), plugins)]) {
      const { foos, embedded } = schema.getQueryType().getFields()
      expect([embedded.type, embedded.args[1].defaultValue]).toEqual([foos.type, 2])
      expect(sdl(schema, 'FooPage')).toBe('type FooPage { results: [Foo]! pageInfo: Pager! }')
    }
  })

  test('so does another copy of the package', async () => {
    vi.resetModules()
    const copy = await import('../src/embed.js')
    expect(copy.embedPager).not.toBe(embedPager)
    const schema = testSchema(paged(), order(embedding(copy.embedPager), paginationPlugin(options)))
    expect(schema.getQueryType().getFields().embedded.type.name).toBe('FooPage')
  })
})
