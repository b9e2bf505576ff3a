import { buildSchema, GraphQLInputObjectType, GraphQLObjectType, GraphQLString, parse, validate } from 'graphql'
import { queryField } from 'nexus'
import { expect, test } from 'vitest'
import { testSchema } from '../src/testing/index.js'
import { withHooks } from './_plugins.js'

const text = { type: GraphQLString }
const oneOf = () => new GraphQLInputObjectType({ name: 'By', isOneOf: true, fields: { id: text, email: text } })
const user = (by) => queryField('user', { type: 'String', args: { by } })
const TWO = '{ id: "1", email: "a" }'

const WAYS = {
  'in types': () => [[oneOf(), user('By')], `{ user(by: ${TWO}) }`],
  'below a plain input': () => [
    [new GraphQLInputObjectType({ name: 'Outer', fields: { by: { type: oneOf() } } }), user('Outer')],
    `{ user(by: { by: ${TWO} }) }`,
  ],
  'below a plain type': () => {
    const type = new GraphQLObjectType({ name: 'Users', fields: { one: { ...text, args: { by: { type: oneOf() } } } } })
    return [[type, queryField('users', { type: 'Users' })], `{ users { one(by: ${TWO}) } }`]
  },
  merged: () => {
    const schema = buildSchema('input By @oneOf { id: String, email: String } type Query { user(by: By): String }')
    return [[], `{ user(by: ${TWO}) }`, { mergeSchema: { schema } }]
  },
}

// graphql has had @oneOf since 16.9.
test.skipIf(!oneOf().isOneOf).each(Object.keys(WAYS))('@oneOf holds on an input that is %s', (way) => {
  const [types, source, config] = WAYS[way]()
  const schema = testSchema(types, [withHooks({})], config)
  expect(validate(schema, parse(source))).toMatchObject([{ message: expect.stringContaining('exactly one') }])
  expect(validate(schema, parse(source.replace(', email: "a"', '')))).toEqual([])
})

test('a merged arg and input field stay deprecated', () => {
  const merged = buildSchema(
    'input In { old: Int @deprecated(reason: "a") } type Query { f(in: In, old: Int @deprecated(reason: "b")): Int }',
  )
  const schema = testSchema([], [withHooks({})], { mergeSchema: { schema: merged } })
  expect(schema.getType('In').getFields().old.deprecationReason).toBe('a')
  expect(schema.getQueryType().getFields().f.args[1].deprecationReason).toBe('b')
})
