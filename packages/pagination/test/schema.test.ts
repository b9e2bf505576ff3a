import { definePlugin, factsOf } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { GraphQLInt, GraphQLObjectType, GraphQLSchema, lexicographicSortSchema } from 'graphql'
import {
  connectionPlugin,
  enumType,
  extendType,
  interfaceType,
  mutationField,
  nonNull,
  objectType,
  plugin,
  queryField,
  stringArg,
  unionType,
} from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { paginationPlugin } from '../src/index.js'
import { build, FORMS, Foo, paged, rowsOf, sdl } from './_setup.js'

const form = FORMS.slice(rowsOf(5))

test.each(['paginatedQueryField', 'paginatedQueryResult'])('t.%s generates the field and its types', (method) => {
  const schema = build([Foo, queryField((t) => t[method]('foos', { type: 'Foo', ...form }))])
  expect(['Query', 'PaginatedFoos', 'PageInfo'].map((name) => sdl(schema, name))).toEqual([
    'type Query { foos(page: Int = 1 pageSize: Int = 25): PaginatedFoos }',
    'type PaginatedFoos { results: [Foo]! pageInfo: PageInfo! }',
    'type PageInfo { page: Int! pageSize: Int! previousPage: Int nextPage: Int totalPages: Int! totalCount: Int! }',
  ])
})

test('a schema with no paginated field gains no type', () => {
  expect(build(Foo).getType('PageInfo')).toBeUndefined()
})

test("the field keeps its own args and Nexus's options", () => {
  const own = { description: 'All foos.', deprecation: 'Old.', extensions: { mine: 1 } }
  const { foos } = build(paged({ ...own, args: { q: nonNull(stringArg()) } }))
    .getQueryType()
    .getFields()
  expect(foos).toMatchObject({ description: 'All foos.', deprecationReason: 'Old.', extensions: { mine: 1 } })
  expect(foos.args.map(({ name, type }) => `${name}: ${type}`)).toEqual(['page: Int', 'pageSize: Int', 'q: String!'])
})

test('nonNull applies to the page, or to its rows, and to no other field', () => {
  const types = queryField((t) => {
    t.nonNull.paginatedQueryField('foos', { type: nonNull(Foo), ...form })
    t.int('other')
  })
  const schema = build(types)
  expect(sdl(schema, 'Query')).toContain('): PaginatedFoos! other: Int }')
  expect(sdl(schema, 'PaginatedFoos')).toContain('results: [Foo!]!')
})

test('under nonNullDefaults, what must be nullable still is', () => {
  const schema = testSchema(paged(), [paginationPlugin()], { nonNullDefaults: { input: true, output: true } })
  expect(sdl(schema, 'Query')).toContain('foos(page: Int = 1 pageSize: Int = 25): PaginatedFoos!')
  expect(sdl(schema, 'PageInfo')).toContain('previousPage: Int nextPage: Int totalPages')
})

test.each([
  ['a scalar', 'String', 'String'],
  ['an enum', enumType({ name: 'Mood', members: ['GLAD'] }), 'Mood'],
  ['a union', unionType({ name: 'Hit', resolveType: () => 'Foo', definition: (t) => t.members(Foo) }), 'Hit'],
  ['a graphql-js type', new GraphQLObjectType({ name: 'Plain', fields: { id: { type: GraphQLInt } } }), 'Plain'],
])('a row may be %s', (_, type, name) => {
  expect(sdl(build([Foo, paged({ type })]), `Paginated${name}s`)).toContain(`results: [${name}]!`)
})

test('fields share a page type, which the plugin or the field may name', () => {
  const types = [paged({}, 'a'), paged({}, 'b'), paged({ generatedTypename: 'Own' }, 'c')]
  const fields = build(types, { getGeneratedTypename: (name) => `${name}Page` })
    .getQueryType()
    .getFields()
  expect(Object.values(fields).map(({ type }) => type.name)).toEqual(['FooPage', 'FooPage', 'Own'])
})

test('one plugin serves several schemas', () => {
  const plugins = [paginationPlugin()]
  const taken = objectType({ name: 'PageInfo', definition: (t) => t.int('mine') })
  expect(sdl(testSchema([paged(), taken], plugins), 'PaginatedFoos')).toContain('pageInfo: OffsetPageInfo!')
  expect(sdl(testSchema(paged(), plugins), 'PaginatedFoos')).toContain('pageInfo: PageInfo!')
})

test('a page type can be extended', async () => {
  const extension = extendType({ type: 'PaginatedFoos', definition: (t) => t.int('one', { resolve: () => 1 }) })
  expect((await run(build([extension, paged()]), '{ foos { one } }')).data).toEqual({ foos: { one: 1 } })
})

describe('the name PageInfo', () => {
  const Mine = objectType({ name: 'PageInfo', definition: (t) => t.int('mine') })
  const Plain = new GraphQLObjectType({ name: 'PageInfo', fields: { mine: { type: GraphQLInt } } })
  const Holder = new GraphQLObjectType({ name: 'Holder', fields: { info: { type: Plain } } })
  const adding = plugin({ name: 'adding', onInstall: (builder) => builder.addType(Mine) })
  const addingLate = plugin({ name: 'late', onBeforeBuild: (builder) => builder.addType(Mine) })

  describe.each([
    ['first', (ours, theirs) => [ours, theirs].flat()],
    ['last', (ours, theirs) => [theirs, ours].flat()],
  ])('with ours %s, is left to', (_, order) => {
    test.each([
      ['a type of the user', [Mine], []],
      ['one that only a field refers to', [queryField('info', { type: Mine })], []],
      ['a graphql-js type', [Plain], []],
      ['one inside a graphql-js type', [Holder], []],
      ["another plugin's type", [], [adding]],
      ['one that a plugin adds late', [], [addingLate]],
      [
        "Nexus's connections",
        [queryField((t) => t.connectionField('all', { type: Foo, nodes: () => [] }))],
        [connectionPlugin()],
      ],
    ])('%s', (_, types, plugins) => {
      const schema = testSchema(order(paged(), types), order(paginationPlugin(), plugins))
      expect(sdl(schema, 'PaginatedFoos')).toContain('pageInfo: OffsetPageInfo!')
      expect(sdl(schema, 'PageInfo')).toMatch(/mine|hasNextPage/)
    })

    test('a connection plugin with no field yet, so that its first renames nothing', () => {
      const ours = definePlugin({ name: 'connection', phase: 'middleware', setup: () => ({}) })
      for (const theirs of [ours, connectionPlugin()]) {
        const schema = testSchema(paged(), order(paginationPlugin(), theirs))
        expect(sdl(schema, 'PaginatedFoos')).toContain('pageInfo: OffsetPageInfo!')
      }
    })
  })

  test('is left to a merged schema', () => {
    const query = new GraphQLObjectType({ name: 'Query', fields: { info: { type: Plain } } })
    const schema = testSchema(paged(), [paginationPlugin()], { mergeSchema: { schema: new GraphQLSchema({ query }) } })
    expect(sdl(schema, 'PaginatedFoos')).toContain('pageInfo: OffsetPageInfo!')
  })

  test.each([[[]], [[Mine]]])('is pinned by pageInfoTypename (%#)', (types) => {
    expect(sdl(build([paged(), types], { pageInfoTypename: 'Pager' }), 'PaginatedFoos')).toContain('pageInfo: Pager!')
  })
})

describe('the place of the field', () => {
  const SECOND = 'foos(page: 2, pageSize: 1) { results { id } }'
  const second = { foos: { results: [{ id: 2 }] } }

  function boxed(define) {
    const Holder = interfaceType({
      name: 'Holder',
      resolveType: () => 'Box',
      definition: (t) => t.paginatedQueryField('foos', { type: Foo, ...FORMS.resolve(rowsOf(5)) }),
    })
    const Box = objectType({
      name: 'Box',
      definition(t) {
        t.implements(Holder)
        define(t)
      },
    })
    return build([Box, queryField('box', { type: Holder, resolve: () => ({}) })])
  }

  test('may be a mutation', async () => {
    const schema = build(mutationField((t) => t.paginatedQueryField('foos', { type: Foo, ...form })))
    expect((await run(schema, `mutation { ${SECOND} }`)).data).toEqual(second)
  })

  test('may be an interface', async () => {
    const schema = boxed(() => {})
    expect((await run(schema, `{ box { ${SECOND} } }`)).data.box).toEqual(second)
  })

  test.each([{}, { extensions: { mine: 1 } }])(
    'keeps its limits under t.modify with a resolver and %j',
    async (more) => {
      const resolve = vi.fn(() => null)
      const schema = boxed((t) => t.modify('foos', { resolve, ...more }))
      const { errors } = await run(
        schema,
        '{ box { a: foos(page: 0) { __typename } foos(page: null) { __typename } } }',
      )
      expect(errors[0].extensions.invalidArgs).toEqual(['page'])
      expect(resolve.mock.calls.map(([, args]) => args)).toEqual([{ page: 1, pageSize: 25 }])
    },
  )

  test('may be a subscription, which is refused before its stream opens', async () => {
    const open = vi.fn(async function* () {
      yield {}
    })
    const definition = (t) => t.paginatedQueryField('foos', { type: Foo, ...form, subscribe: open })
    const schema = build(extendType({ type: 'Subscription', definition }))
    const [{ errors }] = await subscribe(schema, 'subscription { foos(page: 0) { __typename } }')
    expect([errors[0].extensions.code, open.mock.calls]).toEqual(['BAD_USER_INPUT', []])
    expect(await subscribe(schema, `subscription { ${SECOND} }`)).toEqual([{ data: second }])
  })
})

test('other plugins can read the size and the parts of a page, also after sorting', () => {
  const schema = lexicographicSortSchema(build(paged({ defaultPageSize: 10, maxPageSize: 50 })))
  const { pageSize } = factsOf(schema.getQueryType().getFields().foos)
  expect([undefined, null, 3, 0, -1, 51].map((size) => pageSize({ pageSize: size }))).toEqual([10, 10, 3, 50, 50, 50])
  const { results, pageInfo } = schema.getType('PaginatedFoos').getFields()
  expect([factsOf(results), factsOf(pageInfo)]).toEqual([{ pagePart: 'items' }, { pagePart: 'info' }])
})
