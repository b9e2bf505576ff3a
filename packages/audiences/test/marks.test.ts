import { connectionPlugin as ourConnections } from '@nexuskit/connection'
import { subscribe } from '@nexuskit/core/testing'
import { paginationPlugin } from '@nexuskit/pagination'
import { lexicographicSortSchema, printSchema } from 'graphql'
import {
  arg,
  booleanArg,
  connectionPlugin,
  enumType,
  inputObjectType,
  intArg,
  interfaceType,
  list,
  mutationField,
  nonNull,
  objectType,
  queryField,
  queryType,
  subscriptionField,
  unionType,
} from 'nexus'
import { describe, expect, test } from 'vitest'
import { schemaFor } from '../src/index.js'
import { audiences, build, namesIn, serve, whole } from './_support.js'

const Product = objectType({
  name: 'Product',
  audiences: ['partner', 'public'],
  fieldAudiences: audiences,
  definition(t) {
    t.string('name', { audiences: ['partner', 'public'] })
    t.field('size', { type: enumType({ name: 'Size', members: ['S', 'L'] }) })
    t.int('cost', { audiences: [] })
    t.field('grade', { type: enumType({ name: 'Grade', members: ['A'] }), audiences: [] })
  },
})
const lamp = { name: 'lamp', size: 'S', cost: 3 }

describe('what is shown', () => {
  const types = [
    Product,
    queryType({
      definition(t) {
        t.field('product', { type: 'Product', audiences: ['partner', 'public'], resolve: () => lamp })
        t.field('ledger', { type: objectType({ name: 'Ledger', definition: (t) => t.int('total') }) })
      },
    }),
    mutationField('reset', { type: 'Boolean' }),
  ]

  test('is what is marked, and the enums that it uses', async () => {
    const { sdl, partner, staff } = serve(types)
    expect(sdl.replace(/\s+/g, ' ')).toBe(
      'type Product { name: String size: Size } type Query { product: Product } enum Size { S L }',
    )
    expect(await partner.one('{ product { name size } }')).toEqual({ name: 'lamp', size: 'S' })
    await expect(partner.run('{ product { cost } }')).rejects.toThrow('Cannot query field "cost"')
    expect(await staff.one('{ product { cost } }')).toEqual({ cost: 3 })
  })

  test('differs by audience, and the whole schema stays as it was', () => {
    const schema = build(types)
    const before = printSchema(schema)
    expect(namesIn({ schema: schemaFor(schema, 'public') }, 'Product')).toEqual(['name'])
    expect(namesIn({ schema: schemaFor(lexicographicSortSchema(schema), 'partner') }, 'Product')).toEqual([
      'name',
      'size',
    ])
    expect(printSchema(schema)).toBe(before)
  })
})

describe('args and input fields', () => {
  const Search = inputObjectType({
    name: 'Search',
    ...whole,
    definition(t) {
      t.string('text')
      t.boolean('onlyPublished', { default: true, audiences: [] })
      t.list.field('or', { type: 'Search' })
    },
  })
  const args = {
    id: nonNull(intArg()),
    search: arg({ type: list(Search), audiences }),
    debug: booleanArg(),
    limit: nonNull(intArg({ default: 10 })),
  }
  const { partner } = serve([
    queryField('echo', { type: 'String', audiences, args, resolve: (_, given) => JSON.stringify(given) }),
    subscriptionField('echoes', {
      type: 'String',
      audiences,
      args,
      async *subscribe(_, { limit }) {
        yield limit
      },
      resolve: (event, { limit }) => `${event} ${limit}`,
    }),
  ])

  test('are left out unless they are marked, or required', () => {
    expect(
      partner.schema
        .getQueryType()
        .getFields()
        .echo.args.map(({ name }) => name),
    ).toEqual(['id', 'search'])
    expect(namesIn(partner, 'Search')).toEqual(['text', 'or'])
  })

  test('keep their defaults when left out, at any depth', async () => {
    const source = 'query ($search: [Search]) { echo(id: 1, search: $search) }'
    expect(JSON.parse(await partner.one(source, { search: [{ or: [{ text: 'a' }, null] }] }))).toEqual({
      id: 1,
      limit: 10,
      search: [{ onlyPublished: true, or: [{ text: 'a', onlyPublished: true }, null] }],
    })
    expect((await partner.error(source, { search: [{ onlyPublished: false }] })).message).toMatch(/onlyPublished/)
    expect(await subscribe(partner.schema, 'subscription { echoes(id: 1) }')).toEqual([{ data: { echoes: '10 10' } }])
  })
})

describe('interfaces and unions', () => {
  const resolveType = ({ kind }) => kind
  const Named = interfaceType({
    name: 'Named',
    resolveType,
    definition(t) {
      t.string('name', { audiences })
      t.string('code')
    },
  })
  const Audited = interfaceType({ name: 'Audited', resolveType, definition: (t) => t.string('name') })
  const rows = [
    { kind: 'Shop', name: 'a' },
    { kind: 'Vault', name: 'b' },
    { kind: 'Shop', name: 'c' },
  ]
  const { partner, staff, sdl } = serve([
    objectType({ name: 'Shop', audiences, definition: (t) => t.implements(Named, Audited) }),
    objectType({ name: 'Vault', definition: (t) => t.implements(Named) }),
    unionType({ name: 'Place', resolveType, definition: (t) => t.members('Shop', 'Vault') }),
    queryType({
      fieldAudiences: audiences,
      definition(t) {
        t.list.nonNull.field('named', { type: 'Named', resolve: () => rows })
        t.list.list.nonNull.field('later', { type: 'Place', resolve: async () => [rows.map(async (row) => row)] })
        t.list.field('places', { type: 'Place', resolve: () => [...rows, Promise.reject(new Error('lost'))] })
        t.field('maybe', { type: 'Place', resolve: () => rows[1] })
        t.nonNull.field('surely', { type: 'Named', resolve: () => rows[1] })
      },
    }),
  ])

  test('have only what is marked', () => {
    expect(sdl).not.toMatch(/Vault|Audited|code/)
    expect(sdl).toMatch(/type Shop implements Named {\s+name: String\s+}/)
  })

  test('give no row of a type that is left out, and never name that type', async () => {
    const shop = { __typename: 'Shop' }
    expect(await partner.data('{ named { name } later { __typename } maybe { __typename } }')).toEqual({
      named: [{ name: 'a' }, { name: 'c' }],
      later: [[shop, shop]],
      maybe: null,
    })
    expect(await partner.run('{ places { __typename } }')).toMatchObject({
      data: { places: [shop, null, shop, null] },
      errors: [{ message: 'lost', path: ['places', 3] }],
    })
    expect(await partner.error('{ surely { name } }')).toEqual({ message: 'Not authorized', code: 'FORBIDDEN' })
    expect(await staff.one('{ named { name } }')).toHaveLength(3)
  })

  test('do not let a hidden row pass for one of a type that is shown', async () => {
    const type = (name, config) => objectType({ name, ...config, definition: (t) => t.string('name') })
    const features = { abstractTypeStrategies: { isTypeOf: true } }
    const { partner } = serve(
      [
        type('Vault', { isTypeOf: ({ kind }) => kind === 'Vault' }),
        type('Shop', { ...whole, isTypeOf: () => true }),
        unionType({ name: 'Place', definition: (t) => t.members('Vault', 'Shop') }),
        queryField('places', { type: list(nonNull('Place')), audiences, resolve: () => rows }),
      ],
      [],
      {},
      { features },
    )
    expect(await partner.one('{ places { ... on Shop { name } } }')).toEqual([{ name: 'a' }, { name: 'c' }])
  })
})

describe('pages', () => {
  test('come with their field, but for what the user added', async () => {
    const { partner, sdl } = serve(
      [
        Product,
        queryType({
          definition(t) {
            t.field('product', { type: 'Product', audiences: ['public'] })
            t.connectionField('products', {
              type: 'Product',
              audiences,
              items: () => [lamp],
              additionalArgs: { secretOnly: booleanArg() },
              extendConnection: (t) => t.int('secretTotal', { resolve: () => 1 }),
            })
            t.paginatedQueryField('page', { type: 'Product', audiences, slice: () => [lamp], totalCount: () => 1 })
          },
        }),
      ],
      [ourConnections(), paginationPlugin()],
    )
    expect(sdl).not.toMatch(/secret/)
    expect(
      await partner.data(`{
        products(first: 1) { edges { node { name } } pageInfo { hasNextPage } }
        page(page: 1, pageSize: 5) { results { name } pageInfo { totalCount } }
      }`),
    ).toEqual({
      products: { edges: [{ node: { name: 'lamp' } }], pageInfo: { hasNextPage: false } },
      page: { results: [{ name: 'lamp' }], pageInfo: { totalCount: 1 } },
    })
  })

  test("of another author's plugin are marked by name", async () => {
    const keys = ['ProductConnection', 'ProductEdge', 'PageInfo'].flatMap((name) => [name, `${name}.*`])
    const marks = Object.fromEntries([...keys, 'Query.products(*)'].map((key) => [key, audiences]))
    const { partner } = serve(
      [
        Product,
        queryField('product', { type: 'Product', audiences: ['public'] }),
        queryField((t) => t.connectionField('products', { type: 'Product', audiences, nodes: () => [lamp] })),
      ],
      [connectionPlugin()],
      { marks: { 'Query.products(last:)': [], ...marks } },
    )
    expect(await partner.one('{ products(first: 1) { edges { node { name } } } }')).toEqual({
      edges: [{ node: { name: 'lamp' } }],
    })
    await expect(partner.run('{ products(last: 1) { __typename } }')).rejects.toThrow('Unknown argument "last"')
  })
})
