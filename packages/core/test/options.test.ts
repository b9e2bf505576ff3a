import { MapperKind, mapSchema } from '@graphql-tools/utils'
import { GraphQLObjectType, GraphQLSchema, GraphQLString, lexicographicSortSchema } from 'graphql'
import { applyMiddleware } from 'graphql-middleware'
import { inputObjectType, interfaceType, objectType, queryField, stringArg } from 'nexus'
import { expect, test } from 'vitest'
import { optionsOf, runtimeOf } from '../src/index.js'
import { run, subscribe, testSchema } from '../src/testing/index.js'
import { codes, lock, probe, stream, withHooks } from './_plugins.js'

const COPIES = {
  lexicographicSortSchema,
  mapSchema: (schema) => mapSchema(schema, { [MapperKind.OBJECT_FIELD]: (field) => ({ ...field }) }),
  applyMiddleware: (schema) => applyMiddleware(schema, (resolve, ...call) => resolve(...call)),
}

test.each(Object.entries(COPIES))('options and guards survive %s', async (_, copy) => {
  const Filter = inputObjectType({ name: 'Filter', definition: (t) => t.string('name', { locked: true }) })
  const User = objectType({ name: 'User', locked: true, definition: (t) => t.string('name') })
  const args = { filter: Filter, text: stringArg({ locked: true }) }
  const original = testSchema(queryField('user', { type: User, args, locked: true }), [lock()])
  const schema = copy(original)

  const field = schema.getQueryType().getFields().user
  const text = field.args.find(({ name }) => name === 'text')
  for (const element of [field, text, schema.getType('User'), schema.getType('Filter').getFields().name]) {
    expect(optionsOf(element)).toEqual({ locked: true })
  }
  expect(runtimeOf(schema)).toBe(runtimeOf(original))
  expect(codes(await run(schema, '{ user { name } }'))).toEqual(['FORBIDDEN'])
})

test("a field's declarations are its own, then its interfaces' from the nearest", () => {
  const found = {}
  const reader = withHooks(
    {
      wrapField(field) {
        found[field.coordinate] = field.declarations('note').map(({ value, inherited }) => [value, inherited])
      },
    },
    { options: { note: { field: 'string' } } },
  )
  const face = (name, definition) => interfaceType({ name, resolveType: () => null, definition })
  const type = (name, define) =>
    objectType({
      name,
      definition(t) {
        t.implements('Named')
        define(t)
      },
    })
  const types = [
    face('Node', (t) => t.id('id', { note: 'node' })),
    face('Named', (t) => {
      t.implements('Node')
      t.modify('id', { note: 'named' })
    }),
    type('Inherits', () => {}),
    type('Modifies', (t) => t.modify('id', { note: 'own' })),
    type('Redeclares', (t) => t.id('id')),
  ]
  testSchema(types, [reader])

  const inherited = [
    ['named', true],
    ['node', true],
  ]
  expect(found).toMatchObject({
    'Inherits.id': inherited,
    'Modifies.id': [['own', false], ...inherited],
    'Redeclares.id': inherited,
  })
})

test('a merged Nexus schema keeps its options', async () => {
  const inner = testSchema(queryField('secret', { type: 'String', locked: true, resolve: () => 'leak' }), [lock()])
  const schema = testSchema([], [lock()], { mergeSchema: { schema: inner } })
  expect(optionsOf(schema.getQueryType().getFields().secret)).toEqual({ locked: true })
  expect(codes(await run(schema, '{ secret }'))).toEqual(['FORBIDDEN'])
})

test('a merged subscription keeps its `subscribe`, and plugins wrap it', async () => {
  const tick = { type: GraphQLString, subscribe: () => stream('one'), resolve: (event) => event }
  const merged = new GraphQLSchema({ subscription: new GraphQLObjectType({ name: 'Subscription', fields: { tick } }) })
  const log = []
  const schema = testSchema([], [probe('seen', 'authorize', log)], { mergeSchema: { schema: merged } })
  expect(await subscribe(schema, 'subscription { tick }')).toEqual([{ data: { tick: 'one' } }])
  expect(log).toEqual(['seen', 'seen'])
})
