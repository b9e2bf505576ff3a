import { buildSchema, GraphQLScalarType, parse, print, printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { printSdl } from '../src/index.js'

const SDL = `
  extend schema @on(note: "schema")
  directive @on(note: String @on, kinds: [Kind!], range: Range, any: Any) repeatable on SCHEMA | OBJECT | INTERFACE | UNION | ENUM | ENUM_VALUE | SCALAR | INPUT_OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
  scalar Any @on
  enum Kind @on { A @deprecated(reason: "Old") @on B }
  input Range @on { from: Int = 1 @on }
  interface Named @on { name: String @on }
  union Thing @on = Query
  """Says "hi"."""
  type Query implements Named @on @on(kinds: [A]) { name(kind: Kind @on(range: { from: 2 })): String @on }`

test('a schema from SDL prints as it was written', () => {
  expect(printSdl(buildSchema(SDL))).toBe(print(parse(SDL)))
})

test('with no directives it has what printSchema has', () => {
  const schema = buildSchema('schema { query: Root } type Root { a(b: Int = 1): ID @deprecated }')
  expect(printSdl(schema)).toBe(print(parse(printSchema(schema))))
})

test.each([
  [{ on: { note: 'a"\n) @evil', kinds: 'B' } }, '@on(note: "a\\"\\n) @evil", kinds: B)'],
  [{ on: [{ range: { from: 2 } }, { note: null }] }, '@on(range: {from: 2}) @on(note: null)'],
  [{ on: { any: { list: [1, 1.5, true] } } }, '@on(any: {list: [1, 1.5, true]})'],
  [[{ name: 'other', args: { at: new Date(0), none: undefined } }], '@other(at: "1970-01-01T00:00:00.000Z")'],
])('`extensions.directives` of %j', (directives, expected) => {
  const schema = buildSchema(SDL)
  const type = new GraphQLScalarType({ name: 'Extra', extensions: { directives } })
  schema.getTypeMap().Extra = type
  expect(printSdl(schema)).toContain(print(parse(`scalar Extra ${expected}`)))
})
