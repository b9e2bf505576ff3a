import { testSchema } from '@nexuskit/core/testing'
import { serve } from '@nexuskit/test-kit/servers'
import { parse } from 'graphql'
import { intArg, list, mutationField, objectType, queryField } from 'nexus'
import { expect, onTestFinished, test, vi } from 'vitest'
import { apolloComplexity } from '../src/apollo.js'
import { useComplexity } from '../src/envelop.js'
import { complexityPlugin, measure } from '../src/index.js'
import { refusalOf } from './_schema.js'

const args = { ids: list(intArg()) }

test('each 100 values that are written in the args cost 1 for each parent, except in a mutation', () => {
  const Row = objectType({ name: 'Row', definition: (t) => t.int('count', { args }) })
  const types = [
    queryField('rows', { type: list(Row), args: { first: intArg() } }),
    mutationField('save', { type: 'Int', args }),
  ]
  const schema = testSchema(types, [complexityPlugin()])
  const costOf = (source) => measure(schema, parse(source), { variables: { ids: Array(500).fill(1) } }).complexity
  expect(costOf(`{ rows(first: 50) { count(ids: [${'1 '.repeat(98)}]) } }`)).toBe(51)
  expect(costOf(`{ rows(first: 50) { count(ids: [${'1 '.repeat(500)}]) } }`)).toBe(301)
  expect(costOf('query($ids: [Int]) { rows(first: 50) { count(ids: $ids) } }')).toBe(51)
  expect(costOf(`mutation { save(ids: [${'1 '.repeat(500)}]) }`)).toBe(1)
})

test.each(['yoga', 'apollo'])('on %s, the adapter bounds the args before a cost function reads them', async (name) => {
  const complexity = vi.fn(() => 1)
  const field = queryField('count', { type: 'Int', args: { ids: list(list(intArg())) }, complexity })
  const adapters = { yogaPlugins: [useComplexity()], apolloPlugins: [apolloComplexity()] }
  const server = await serve(name, testSchema(field, [complexityPlugin()]), adapters)
  onTestFinished(() => server.close())
  const result = await server.run(`query($ids: [Int]) { count(ids: [${'$ids '.repeat(300)}]) }`, {
    variables: { ids: Array(999).fill(1) },
  })
  expect(refusalOf(result)).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'argValues', actual: 300_000 })
  expect(complexity).not.toHaveBeenCalled()
})
