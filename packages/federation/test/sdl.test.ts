import { connectionPlugin } from '@nexuskit/connection'
import { run } from '@nexuskit/core/testing'
import { errorsPlugin, errorType } from '@nexuskit/errors'
import { directive, extensionsPlugin } from '@nexuskit/extensions'
import { composeServices } from '@theguild/federation-composition'
import { buildSchema, parse, specifiedDirectives, stripIgnoredCharacters, validateSchema } from 'graphql'
import {
  arg,
  core,
  enumType,
  inputObjectType,
  intArg,
  interfaceType,
  mutationField,
  objectType,
  queryField,
  queryType,
  scalarType,
} from 'nexus'
import { expect, test } from 'vitest'
import { federationPlugin, printSubgraphSdl } from '../src/index.js'
import { subgraph, userType } from './_fixture.js'

const load = () => []
const flat = (sdl) => sdl.replace(/\s+/g, ' ')
const entity = { entities: { User: { key: 'id', load } } }
const compose = (...schemas) =>
  composeServices(
    schemas.map((schema, at) => ({ name: `s${at}`, typeDefs: parse(printSubgraphSdl(schema)) })),
  ).errors?.map(String)

test('`_service` gives the SDL, without its own fields', async () => {
  const { data } = await run(subgraph([userType(), queryField('me', { type: 'User' })], entity), '{ _service { sdl } }')
  expect(flat(data._service.sdl)).toBe(
    'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"]) ' +
      'type User @key(fields: "id") { id: ID! name: String email: String } type Query { me: User }',
  )
})

test('each option prints its directive', () => {
  const Role = enumType({ name: 'Role', members: ['USER', 'ROOT'] })
  const Named = interfaceType({
    name: 'Named',
    resolveType: () => 'User',
    definition: (t) => t.string('name', { shareable: true, tag: 'a' }),
  })
  const Filter = inputObjectType({
    name: 'Filter',
    tag: 'b',
    definition: (t) => t.field('role', { type: Role, inaccessible: true }),
  })
  const User = objectType({
    name: 'User',
    tag: ['c', 'd'],
    definition(t) {
      t.implements(Named)
      t.id('id')
      t.int('age', { external: true })
      t.int('born', { requires: 'age', override: 'old', args: { n: intArg({ inaccessible: true }), filter: Filter } })
      t.field('friend', { type: 'User', provides: 'age', override: { from: 'old', label: 'percent(5)' } })
    },
  })
  const [Team, Media] = ['Team', 'Media'].map((name) =>
    objectType({ name, shareable: name === 'Team', definition: (t) => t.id('id') }),
  )
  const schema = subgraph([User, Team, Media], {
    entities: {
      User: { key: ['id', 'name'], load },
      Team: { key: 'id', resolvable: false },
      Media: { key: 'id', interfaceObject: true, load },
    },
    annotate: { 'Role.ROOT': { inaccessible: true }, Named: { tag: 'e' } },
  })
  for (const part of [
    '@link(url: "https://specs.apollo.dev/federation/v2.7", import: ["@external", "@inaccessible", "@interfaceObject", "@key", "@override", "@provides", "@requires", "@shareable", "@tag"])',
    'type User implements Named @key(fields: "id") @key(fields: "name") @tag(name: "c") @tag(name: "d") { name: String @shareable @tag(name: "a")',
    'age: Int @external born(n: Int @inaccessible, filter: Filter): Int @requires(fields: "age") @override(from: "old")',
    'friend: User @provides(fields: "age") @override(from: "old", label: "percent(5)")',
    'interface Named @tag(name: "e") { name: String @tag(name: "a") }',
    'input Filter @tag(name: "b") { role: Role @inaccessible }',
    'enum Role { USER ROOT @inaccessible }',
    'type Team @key(fields: "id", resolvable: false) @shareable',
    'type Media @key(fields: "id") @interfaceObject',
  ])
    expect(stripIgnoredCharacters(printSubgraphSdl(schema))).toContain(stripIgnoredCharacters(part))
  expect(printSubgraphSdl(schema)).not.toContain('Query')
  expect(String(schema.getType('_Entity').getTypes())).toBe('User,Media')
})

test('generated types compose once they are annotated', () => {
  class Busy extends Error {}
  const Item = (name) => objectType({ name, definition: (t) => t.id('id') })
  const side = (name, annotate) => {
    const Query = queryType({
      definition: (t) => t.connectionField(`all${name}`, { type: Item(name), errors: [Busy], items: () => [] }),
    })
    return subgraph([Query, errorType(Busy)], { annotate }, [connectionPlugin(), errorsPlugin()])
  }
  const shared = { PageInfo: { shareable: true }, Busy: { shareable: true } }
  expect(compose(side('A'), side('B')).join()).toMatch(/PageInfo.*non-shareable/)
  expect(compose(side('A', shared), side('B', shared))).toBeUndefined()
})

test("directives of one's own are kept, in the SDL file too", async () => {
  const custom = directive({ name: 'custom', locations: ['OBJECT'] })
  const composeDirectives = [{ url: 'https://example.com/custom/v1.0', import: ['@custom'] }]
  const plugins = [extensionsPlugin({ directives: [custom] }), federationPlugin({ ...entity, composeDirectives })]
  for (const list of [plugins, plugins.toReversed()]) {
    const types = [userType({ directives: [custom()] }), queryField('me', { type: 'User' })]
    const { schema, schemaTypes } = await core.generateSchema.withArtifacts({ types, plugins: list, outputs: false })
    expect(flat(schemaTypes)).toContain(
      'import: ["@custom"]) @composeDirective(name: "@custom") directive @custom on OBJECT',
    )
    expect(flat(schemaTypes)).toContain('type User @key(fields: "id") @custom {')
    expect(schemaTypes).not.toContain('_entities')
    expect([custom.on(schema.getType('User')), compose(schema)]).toEqual([[{}], undefined])
  }
})

test('a query type of another name', async () => {
  const Root = objectType({ name: 'Root', definition: (t) => t.field('me', { type: 'User' }) })
  const schema = subgraph([userType(), Root], entity, [], { schemaRoots: { query: Root } })
  expect(flat((await run(schema, '{ _service { sdl } }')).data._service.sdl)).toContain('schema { query: Root }')
  expect(compose(schema)).toBeUndefined()
})

test('a query type with no fields stays if a payload returns it', () => {
  const Payload = objectType({ name: 'Payload', definition: (t) => t.field('query', { type: 'Query' }) })
  const writes = subgraph(mutationField('pay', { type: Payload }))
  expect(flat(printSubgraphSdl(writes))).toContain('type Query { _noQueries: Boolean @inaccessible @shareable }')
  expect(validateSchema(buildSchema(printSubgraphSdl(writes), { assumeValidSDL: true }))).toEqual([])
})

test.skipIf(!specifiedDirectives.some(({ name }) => name === 'oneOf'))('`@oneOf` is defined where it is used', () => {
  const By = inputObjectType({ name: 'By', oneOf: true, definition: (t) => t.id('id') })
  const schema = subgraph(queryField('count', { type: 'Int', args: { by: By } }), {}, [extensionsPlugin()])
  expect(printSubgraphSdl(schema)).toContain('directive @oneOf on INPUT_OBJECT')
  expect(compose(schema)).toBeUndefined()
})

test("federation's directives are imported where they are written by hand, unless the schema defines them", () => {
  const types = [
    userType({ extensions: { directives: ['@key(fields: "id", resolvable: false)', '@shareable'] } }),
    queryField('me', { type: 'User', extensions: { directives: { authenticated: {} } } }),
  ]
  const schema = subgraph(types, {}, [extensionsPlugin()])
  expect(printSubgraphSdl(schema)).toContain('/v2.5", import: ["@authenticated", "@key", "@shareable"])')
  expect(compose(schema)).toBeUndefined()

  const own = directive({ name: 'authenticated', locations: ['FIELD_DEFINITION'], middleware: () => () => null })
  expect(printSubgraphSdl(subgraph(types, {}, [extensionsPlugin({ directives: [own] })]))).toContain(
    '/v2.3", import: ["@key", "@shareable"])',
  )
})

test('a default that is a JSON object is printed', () => {
  const args = { filter: arg({ type: scalarType({ name: 'JSON' }), default: { tags: ['a'] } }) }
  const schema = subgraph(queryField('count', { type: 'Int', args }))
  expect(stripIgnoredCharacters(printSubgraphSdl(schema))).toContain('count(filter:JSON={tags:["a"]})')
  expect(compose(schema)).toBeUndefined()
})

test("subgraphs with only mutations and no `_service` do not clash on Nexus's `Query.ok`", () => {
  const writes = ['a', 'b'].map((name) => subgraph(mutationField(name, { type: 'Int' }), { serviceField: false }))
  const reads = subgraph(queryField('ok', { type: 'Boolean' }), { serviceField: false })
  expect(compose(reads, ...writes)).toBeUndefined()
  expect(printSubgraphSdl(reads)).toContain('ok: Boolean')
})

test("a directive on an interface's field is printed on its implementations", () => {
  const Named = interfaceType({
    name: 'Named',
    resolveType: () => 'Cat',
    definition: (t) => t.string('name', { extensions: { directives: { shareable: {} } } }),
  })
  const Cat = objectType({ name: 'Cat', definition: (t) => t.implements(Named) })
  const sdl = flat(printSubgraphSdl(subgraph(queryField('cat', { type: Cat }))))
  expect(sdl).toContain('interface Named { name: String }')
  expect(sdl).toContain('type Cat implements Named { name: String @shareable }')
})
