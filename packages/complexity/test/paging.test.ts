import { connectionPlugin } from '@nexuskit/connection'
import { withFacts } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { paginationPlugin } from '@nexuskit/pagination'
import { list, objectType, queryField, queryType } from 'nexus'
import { expect, test } from 'vitest'
import { complexityPlugin, measure } from '../src/index.js'
import { refusalOf } from './_schema.js'

const User = objectType({ name: 'User', definition: (t) => t.int('id') })
const schema = testSchema(
  [
    User,
    queryType({
      definition(t) {
        t.paginatedQueryField('paged', { type: 'User', resolve: () => ({ results: [], pageInfo: {} }) })
        t.connectionField('users', { type: 'User', items: () => [] })
        t.connectionField('dear', { type: 'User', items: () => [], complexity: 50 })
      },
    }),
  ],
  [complexityPlugin(), paginationPlugin({ defaultPageSize: 25 }), connectionPlugin({ includeNodesField: true })],
)

test.each([
  ['{ paged { results { id } } }', 27],
  ['{ paged(pageSize: 100) { results { id } pageInfo { page } } }', 104],
  ['{ users(first: 100) { edges { cursor node { id } } pageInfo { hasNextPage } } }', 304],
  ['{ users(last: 5) { nodes { id } } }', 7],
  ['{ dear(first: 5) { nodes { id } } }', 56],
])('%s costs %i', (source, expected) => {
  expect(measure(schema, source).complexity).toBe(expected)
})

test.each([
  '{ users(first: -1) { nodes { id } } }',
  '{ users(first: 2000000000) { nodes { id } } }',
  '{ paged(pageSize: -1) { results { id } } }',
])('%s is left to the paging plugin to refuse', async (source) => {
  expect(refusalOf(await run(schema, source)).code).toBe('BAD_USER_INPUT')
})

test("any plugin's facts are read, whatever its names", () => {
  const Batch = objectType({
    name: 'Batch',
    definition: (t) => t.list.field('rows', { type: User, extensions: withFacts({ pagePart: 'items' }) }),
  })
  const extensions = withFacts({ pageSize: () => 40 })
  const types = [queryField('batch', { type: Batch, extensions }), queryField('all', { type: list(User), extensions })]
  const own = testSchema(types, [complexityPlugin()])
  expect(measure(own, '{ batch { __typename rows { id } } }').complexity).toBe(43)
  expect(measure(own, '{ all { id } }').complexity).toBe(41)
})
