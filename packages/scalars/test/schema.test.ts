import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { isScalarType, isSpecifiedScalarType, printType } from 'graphql'
import { GraphQLDateTime, GraphQLEmailAddress, GraphQLLocalDate, GraphQLURL } from 'graphql-scalars'
import { arg, core, inputObjectType, interfaceType, objectType, queryField, queryType, scalarType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { scalarFallback, scalarsPlugin } from '../src/index.js'

const email = { scalar: GraphQLEmailAddress, sourceType: 'string' }

const scalarsIn = (schema) =>
  Object.values(schema.getTypeMap())
    .filter((type) => isScalarType(type) && !isSpecifiedScalarType(type))
    .map(({ name }) => name)

const typegen = async (config) =>
  (await core.generateSchema.withArtifacts({ outputs: false, ...config }, '/typegen.ts')).tsTypes

test('the methods work on objects, interfaces and inputs, with wrapping and options', () => {
  const definition = (t) => {
    t.nonNull.dateTime('a', { description: 'When' })
    t.list.nonNull.date('b')
    t.json('c')
    t.bigInt('d')
    t.uuid('e')
  }
  const types = [
    objectType({ name: 'Output', definition }),
    interfaceType({ name: 'Shared', resolveType: () => null, definition }),
    inputObjectType({ name: 'Input', definition }),
  ]
  const schema = testSchema(types, [scalarsPlugin()])
  for (const { name } of types) {
    expect(printType(schema.getType(name)).replace(/\s+/g, ' ')).toContain(
      '{ """When""" a: DateTime! b: [Date!] c: JSON d: BigInt e: UUID }',
    )
  }
})

test('unused scalars stay out, and each schema has its own', () => {
  const plugins = [scalarsPlugin({ scalars: { email } })]
  const onlyInArg = queryField('a', { type: 'Int', args: { id: arg({ type: 'UUID' }) } })
  expect(scalarsIn(testSchema(onlyInArg, plugins))).toEqual(['UUID'])
  expect(scalarsIn(testSchema(queryType({ definition: (t) => t.email('a') }), plugins))).toEqual(['EmailAddress'])
  expect(scalarsIn(testSchema([], plugins))).toEqual([])
})

describe('scalars', () => {
  test('an added scalar checks its values, and is left as it was', async () => {
    const before = { ...GraphQLURL.extensions }
    const Query = queryType({
      definition: (t) => t.url('echo', { args: { to: arg({ type: 'URL' }) }, resolve: (_root, { to }) => to }),
    })
    const schema = testSchema(Query, [scalarsPlugin({ scalars: { url: { scalar: GraphQLURL, sourceType: 'URL' } } })])
    const echo = (to) => run(schema, 'query ($to: URL) { echo(to: $to) }', { variables: { to } })
    expect(await echo('https://example.com')).toEqual({ data: { echo: 'https://example.com/' } })
    expect((await echo('junk')).errors).toHaveLength(1)
    expect({ ...GraphQLURL.extensions }).toEqual(before)
  })

  test('one takes the method, or the name, of a built-in scalar', () => {
    const scalars = {
      date: { scalar: GraphQLLocalDate, sourceType: 'string' },
      instant: { scalar: GraphQLDateTime, sourceType: 'Date' },
    }
    const Query = queryType({
      definition(t) {
        t.date('a')
        t.dateTime('b')
      },
    })
    const schema = testSchema(Query, [scalarsPlugin({ scalars })])
    expect(scalarsIn(schema)).toEqual(['LocalDate', 'DateTime'])
    expect(schema.getType('DateTime').parseValue).toBe(GraphQLDateTime.parseValue)
  })
})

test("the user's own scalar, and their own sourceTypes mapping, stand", async () => {
  const Query = queryType({ definition: (t) => t.dateTime('at', { resolve: () => 1 }) })
  const own = scalarType({ name: 'DateTime', serialize: () => 'mine' })
  expect(await run(testSchema([Query, own], [scalarsPlugin()]), '{ at }')).toEqual({ data: { at: 'mine' } })
  const sourceTypes = { modules: [], mapping: { DateTime: 'Date | string' } }
  expect(await typegen({ types: Query, plugins: [scalarsPlugin()], sourceTypes })).toContain('DateTime: Date | string')
})

describe('scalarFallback', () => {
  const generator = (name = 'generator') =>
    definePlugin({ name, phase: 'middleware', setup: (builder) => ({ onMissingType: scalarFallback(builder) }) })
  const at = queryField('at', { type: 'DateTime', resolve: () => new Date(0) })

  test('it supplies the scalars that are used, also from two plugins', async () => {
    const schema = testSchema(at, [generator(), generator('second')])
    expect(await run(schema, '{ at }')).toEqual({ data: { at: '1970-01-01T00:00:00.000Z' } })
    expect(scalarsIn(schema)).toEqual(['DateTime'])
    const names = ['DateTime', 'Date', 'JSON', 'BigInt', 'UUID']
    const fields = names.map((type) => queryField(`a${type}`, { type }))
    expect(scalarsIn(testSchema(fields, [generator()]))).toEqual(names)
  })

  test("the user's dateMode holds, in either order", async () => {
    const plugins = [generator(), scalarsPlugin({ dateMode: 'timestamp' })]
    for (const order of [plugins, plugins.toReversed()]) {
      expect(await run(testSchema(at, order), '{ at }')).toEqual({ data: { at: 0 } })
    }
  })

  test('it leaves methods and other missing types alone', async () => {
    const own = scalarType({ name: 'DateTime', asNexusMethod: 'dateTime', serialize: () => 'mine' })
    expect(await run(testSchema([at, own], [generator()]), '{ at }')).toEqual({ data: { at: 'mine' } })
    expect(() => testSchema(queryField('a', { type: 'Nope' }), [generator()])).toThrow(/Missing type Nope/)
  })

  test('its typegen does not import this package', async () => {
    const types = await typegen({ types: queryField('a', { type: 'JSON' }), plugins: [generator()] })
    expect(types).toContain('JSON: NexuskitJsonValue')
    expect(types).not.toContain('@nexuskit/scalars')
  })
})

test('with no builder, scalarFallback gives plain Nexus types', async () => {
  const [Json, Big] = ['JSON', 'BigInt'].map(scalarFallback())
  const big = queryField('big', { type: Big, args: { of: Json }, resolve: (_root, { of }) => BigInt(of.n) })
  expect(await run(testSchema([big], []), '{ big(of: { n: 5 }) }')).toEqual({ data: { big: '5' } })
})
