import { inspect } from 'node:util'
import { graphql } from 'graphql'
import { arg, enumType, inputObjectType, list, queryField, scalarType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { MODES, testApp } from './_app.js'

const Day = scalarType({ name: 'Day', parseValue: (text) => new Date(text), serialize: (day) => day.toISOString() })
const input = (name, definition) => inputObjectType({ name, definition })
const args = {
  n: arg({ type: 'Int' }),
  day: Day,
  era: enumType({ name: 'Era', members: { UNIX: new Date(0) } }),
  pages: list(
    input('Page', (t) => {
      t.nonNull.int('size', { default: 5 })
      t.string('note')
    }),
  ),
  span: input('Span', (t) => t.field('from', { type: Day, default: new Date(0) })),
  car: input('Car', (t) => t.string('constructor')),
}
const show = (value) => inspect(value, { depth: null, sorted: true, breakLength: 1000 })
const types = [
  queryField('echo', {
    type: 'String',
    args,
    resolve: (_root, values) => show(values).replaceAll('[Object: null prototype] ', ''),
  }),
]

describe.each(MODES)('with %o', (mode) => {
  test.each([
    ['n', 'Int! = 1', {}],
    ['n', 'Int! = 1', { v: 2 }],
    ['n', 'Int! = 1', { v: null }],
    ['n', 'Int = 1', { v: undefined }],
    ['n', 'Int', { v: undefined }],
    ['n', 'Int', { v: 'one' }],
    ['day', 'Day = "2020-01-01"', {}],
    ['day', 'Day', { v: '2020-01-01' }],
    ['era', 'Era', { v: 'UNIX' }],
    ['pages', '[Page]', { v: [{}] }],
    ['pages', '[Page]', { v: [{ size: 1, note: undefined }, { size: 2, note: null }, null] }],
    ['pages', '[Page]', { v: { size: 1 } }],
    ['pages', '[Page]', { v: [{ size: 1, other: 1 }] }],
    ['span', 'Span', { v: {} }],
    ['car', 'Car', { v: { constructor: 'Lotus' } }],
  ])('%s: %s with %o is read as graphql-js reads it from JSON', async (name, type, variables) => {
    const { app } = testApp({ ...mode, types })
    const source = `query ($v: ${type}) { echo(${name}: $v) }`
    const variableValues = JSON.parse(JSON.stringify(variables))
    const expected = await graphql({ schema: app.schema, source, variableValues })
    expect(await app.exec(source, variables)).toEqual(JSON.parse(JSON.stringify(expected)))
  })
})

test('a variable may nest as deeply as a document, and no deeper', async () => {
  const Json = scalarType({ name: 'Json' })
  const { app } = testApp({ types: [queryField('take', { type: 'Int', args: { it: Json }, resolve: () => 1 })] })
  const run = (it) => app.exec('query ($it: Json) { take(it: $it) }', { it })
  const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`)
  const cyclic = {}
  cyclic.self = cyclic
  expect(await run(nested(100))).toEqual({ data: { take: 1 } })
  for (const value of [nested(101), nested(100_000), cyclic]) {
    expect((await run(value)).errors[0].extensions).toEqual({ code: 'QUERY_TOO_COMPLEX', limit: 'nesting', max: 100 })
  }
})
