import { definePlugin, withFacts } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { GraphQLObjectType, GraphQLSchema, GraphQLString, lexicographicSortSchema } from 'graphql'
import { enumType, inputObjectType, interfaceType, list, nonNull, objectType, queryField, stringArg } from 'nexus'
import { describe, expect, test } from 'vitest'
import { extensionsPlugin, getExtensions, mergeExtensions } from '../src/index.js'
import { viewAt } from './_inspect.js'

const build = (types, config) => testSchema(types, [extensionsPlugin()], config)
const contract = (name, definition, extensions) =>
  interfaceType({ name, definition, extensions, resolveType: () => null })

test('extensions reach the built schema, read-only, and what was written is left alone', () => {
  const extensions = { tag: { deep: 1 } }
  const definition = (t) => t.string('a', { extensions, args: { x: stringArg({ extensions }) } })
  const schema = build([
    objectType({ name: 'Output', extensions, definition }),
    contract('Shared', definition, extensions),
    inputObjectType({ name: 'Input', extensions, definition: (t) => t.string('a', { extensions }) }),
  ])
  const types = ['Output', 'Shared', 'Input'].map((name) => schema.getType(name))
  const fields = types.map((type) => type.getFields().a)
  for (const element of [...types, ...fields, fields[0].args[0], fields[1].args[0]]) {
    expect(element.extensions.tag).toBe(extensions.tag)
    expect(() => Object.assign(element.extensions, { tag: 2 })).toThrow(TypeError)
  }
  expect([extensions, extensions.tag].some(Object.isFrozen)).toBe(false)
  expect(Object.isFrozen(schema.getType('__Schema').extensions)).toBe(false)
})

describe('getExtensions', () => {
  test('parent type, return type, interface field, field: the later wins', () => {
    const layer = (name, keys) => Object.fromEntries([...keys].map((key) => [key, name]))
    const type = nonNull(list(list(nonNull('Item'))))
    const schema = build([
      objectType({ name: 'Item', extensions: layer('return', 'bcd'), definition: (t) => t.int('n') }),
      contract('Holder', (t) => t.field('items', { type, extensions: layer('interface', 'cd') }), { ofType: true }),
      objectType({
        name: 'Box',
        extensions: layer('parent', 'abcd'),
        definition(t) {
          t.implements('Holder')
          t.field('items', { type, extensions: layer('field', 'd') })
        },
      }),
    ])
    for (const each of [schema, lexicographicSortSchema(schema)]) {
      expect(viewAt(each, 'Box.items')).toEqual({ a: 'parent', b: 'return', c: 'interface', d: 'field' })
    }
  })

  test('the nearest interface wins, however the field is come by', () => {
    const implementation = (name, define) =>
      objectType({
        name,
        definition(t) {
          t.implements('Near')
          define?.(t)
        },
      })
    const schema = build([
      contract('Far', (t) => t.id('id', { extensions: { by: 'far', far: true } })),
      contract('Near', (t) => {
        t.implements('Far')
        t.id('id', { extensions: { by: 'near' } })
      }),
      implementation('Inherited'),
      implementation('Redeclared', (t) => t.id('id')),
      implementation('Modified', (t) => t.modify('id', { description: 'Changed' })),
      implementation('Overridden', (t) => t.modify('id', { extensions: { by: 'own' } })),
      implementation('Restored', (t) => t.id('id', { extensions: { by: 'far' } })),
    ])
    const expected = { Inherited: 'near', Redeclared: 'near', Modified: 'near', Overridden: 'own', Restored: 'far' }
    for (const [type, by] of Object.entries(expected)) {
      expect(viewAt(schema, `${type}.id`), type).toEqual({ by, far: true })
    }
    expect(schema.getType('Far').getFields().id.extensions.by).toBe('far')
  })

  test('false, null and 0 override, and undefined does not', () => {
    const type = enumType({ name: 'Level', members: ['A'], extensions: { a: 1, b: 1, c: 1, d: 1 } })
    const schema = build(queryField('x', { type, extensions: { a: false, b: null, c: 0, d: undefined } }))
    expect(viewAt(schema, 'Query.x')).toEqual({ a: false, b: null, c: 0, d: 1 })
  })

  test("it holds none of Nexus's or the plugins' own records", () => {
    const other = definePlugin({ name: 'o', phase: 'limit', options: { cost: { field: 'number' } }, setup: () => ({}) })
    const extensions = withFacts({ pagePart: 'info' }, { nexuskitGlobalId: {} })
    const field = queryField('x', { type: 'Int', cost: 1, extensions })
    expect(viewAt(testSchema(field, [other, extensionsPlugin()]), 'Query.x')).toEqual({})
  })

  test('merged and plain types have theirs, and a built schema can be merged again', () => {
    const fields = { a: { type: GraphQLString, extensions: { field: 1 } } }
    const plain = (name) => new GraphQLObjectType({ name, fields, extensions: { type: 1 } })
    const first = build(plain('Plain'), { mergeSchema: { schema: new GraphQLSchema({ types: [plain('Merged')] }) } })
    for (const schema of [first, build([], { mergeSchema: { schema: first } })]) {
      for (const name of ['Plain', 'Merged']) expect(viewAt(schema, `${name}.a`)).toEqual({ type: 1, field: 1 })
    }
  })

  test('a field has one frozen view, whatever the alias or operation, and each schema has its own', async () => {
    const views = []
    const schemaWith = (tag) =>
      build(
        queryField('x', {
          type: 'Int',
          extensions: { tag },
          resolve: (_root, _args, _ctx, info) => views.push(getExtensions(info)),
        }),
      )
    const schema = schemaWith(1)
    await run(schema, '{ x y: x }')
    await run(schema, '{ x }')
    await run(schemaWith(2), '{ x }')
    expect([...new Set(views)]).toEqual([{ tag: 1 }, { tag: 2 }])
    expect(views.every(Object.isFrozen)).toBe(true)
  })
})

describe('mergeExtensions', () => {
  test('the later key wins whole, and the pieces are left alone', () => {
    const first = { cache: { ttl: 1, scope: 'public' }, log: true }
    const merged = mergeExtensions(first, { cache: { ttl: 2 } })
    expect(merged).toEqual({ cache: { ttl: 2 }, log: true })
    expect(first).toEqual({ cache: { ttl: 1, scope: 'public' }, log: true })
    expect(Object.isFrozen(merged)).toBe(true)
  })

  test('absent pieces and undefined values are skipped', () => {
    expect(mergeExtensions({ a: 1, b: 1 }, false, null, undefined, { a: undefined, b: null })).toEqual({
      a: 1,
      b: null,
    })
    expect(mergeExtensions()).toEqual({})
  })

  test('a key named __proto__ stays a key', () => {
    expect(mergeExtensions(JSON.parse('{ "__proto__": { "log": true } }')).log).toBeUndefined()
  })
})
