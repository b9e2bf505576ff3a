import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { ON_OLDEST } from '@nexuskit/test-kit/versions'
import { printSchema, validateSchema } from 'graphql'
import { inputObjectType, intArg, interfaceType, list, nonNull, objectType, queryField, stringArg } from 'nexus'
import { describe, expect, test } from 'vitest'
import { extensionsPlugin } from '../src/index.js'

const build = (types, ...plugins) => testSchema(types, [extensionsPlugin(), ...plugins])

describe('oneOf', () => {
  // No input contains itself here, since graphql-jit takes half a minute to give up on one that does.
  const Part = inputObjectType({
    name: 'Part',
    oneOf: true,
    definition(t) {
      t.int('id')
      t.string('email')
    },
  })
  const By = inputObjectType({
    name: 'By',
    oneOf: true,
    definition(t) {
      t.int('id')
      t.string('email')
      t.list.nonNull.field('any', { type: Part })
    },
  })
  const Search = inputObjectType({ name: 'Search', definition: (t) => t.field('by', { type: By }) })
  const calls = []
  const find = queryField('find', {
    type: 'Int',
    args: { all: list(Search) },
    resolve: (_root, args) => calls.push(args) && 1,
  })
  const SOURCE = 'query ($by: By) { find(all: [{ by: $by }]) }'

  test.skipIf(ON_OLDEST)('it is printed', () => {
    expect(printSchema(build(find))).toContain('input By @oneOf {')
  })

  test.each(SERVERS)('on %s, only exactly one field reaches the resolver', async (name) => {
    const server = await serve(name, build(find))
    for (const by of [{ id: 0 }, { any: [{ email: '' }] }, null]) {
      expect(await server.run(SOURCE, { variables: { by } })).toEqual({ data: { find: 1 } })
    }
    calls.length = 0
    for (const by of [{}, { id: null }, { id: 1, email: 'a' }, { id: 1, email: null }, { any: [{ id: 1 }, {}] }]) {
      expect((await server.run(SOURCE, { variables: { by } })).errors).toHaveLength(1)
    }
    for (const source of [
      '{ find(all: { by: { id: 1, email: "a" } }) }',
      'query ($id: Int) { find(all: { by: { id: $id } }) }',
    ]) {
      expect((await server.run(source)).errors.length).toBeGreaterThan(0)
    }
    expect(calls).toEqual([])
    await server.close()
  })

  test('an input may contain itself', async () => {
    function definition(t) {
      t.int('id')
      t.field('not', { type: 'Tree' })
    }
    const args = { tree: inputObjectType({ name: 'Tree', oneOf: true, definition }) }
    const schema = build(queryField('count', { type: 'Int', args, resolve: () => 1 }))
    const ask = (tree) => run(schema, 'query ($tree: Tree) { count(tree: $tree) }', { variables: { tree } })
    expect(await ask({ not: { not: { id: 1 } } })).toEqual({ data: { count: 1 } })
    expect((await ask({ not: { not: {} } })).errors).toHaveLength(1)
  })

  test('what a validator adds is not held against the caller', async () => {
    const filled = { all: [{ by: { id: 1, email: 'a' } }] }
    const wrapField = (_field, next) => (root, _args, ctx, info) => next(root, filled, ctx, info)
    const schema = build(find, definePlugin({ name: 'fill', phase: 'validate', setup: () => ({ wrapField }) }))
    expect(await run(schema, SOURCE, { variables: { by: { id: 1 } } })).toEqual({ data: { find: 1 } })
  })

  test.each([
    [(t) => t.nonNull.int('id'), /By\.id: .*Make it nullable/],
    [(t) => t.int('id', { default: 0 }), /By\.id: .*Remove its default/],
  ])('a field that cannot be left out fails the build', (definition, message) => {
    expect(() => build(inputObjectType({ name: 'By', oneOf: true, definition }))).toThrow(message)
  })
})

describe('deprecation', () => {
  test('of args, inherited args and input fields', () => {
    const Filter = inputObjectType({ name: 'Filter', definition: (t) => t.int('old', { deprecation: 'Use new.' }) })
    const args = {
      q: stringArg({ deprecation: 'Use filter.' }),
      n: nonNull(intArg({ default: 1, deprecation: 'No.' })),
      filter: Filter,
    }
    const Base = interfaceType({ name: 'Base', resolveType: () => 'Row', definition: (t) => t.int('count', { args }) })
    const schema = build(objectType({ name: 'Row', definition: (t) => t.implements(Base) }))
    expect(validateSchema(schema)).toEqual([])
    expect(
      schema
        .getType('Row')
        .getFields()
        .count.args.map((arg) => arg.deprecationReason),
    ).toEqual(['Use filter.', 'No.', undefined])
    expect(printSchema(schema)).toContain('old: Int @deprecated(reason: "Use new.")')
  })

  test('of a required arg fails the build', () => {
    const field = queryField('count', { type: 'Int', args: { n: nonNull(intArg({ deprecation: 'No.' })) } })
    expect(() => build(field)).toThrow(/Query\.count\(n:\): it is required, so it cannot be deprecated/)
  })
})
