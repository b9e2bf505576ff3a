import { audiencesPlugin, schemaFor } from '@nexuskit/audiences'
import { nodePlugin } from '@nexuskit/connection'
import type { GraphQLSchema } from 'graphql'
import { arg, inputObjectType, intArg, makeSchema, objectType, queryType } from 'nexus'
import { expectTypeOf } from './_expect.js'

const audiences = ['partner'] as const

const Search = inputObjectType({
  name: 'Search',
  audiences,
  fieldAudiences: audiences,
  definition(t) {
    t.string('text')
    t.boolean('isDraft', { audiences: [] })
    // @ts-expect-error: a list of names
    t.int('size', { audiences: null as unknown as number })
  },
})

const Product = objectType({
  name: 'Product',
  audiences,
  fieldAudiences: audiences,
  definition(t) {
    t.globalId('id')
    t.int('cost', { audiences: [] })
    // @ts-expect-error: only a type has a default for its fields
    t.int('stock', { fieldAudiences: undefined })
  },
})

const Query = queryType({
  definition(t) {
    t.field('product', {
      type: 'Product',
      audiences,
      args: { search: arg({ type: Search, audiences }), debug: intArg({ audiences: [] }) },
      resolve: () => null,
    })
  },
})

export const schema = makeSchema({
  types: [Product, Query],
  plugins: [
    audiencesPlugin({ marks: { 'Product.stock': [] } }),
    nodePlugin({ loaders: { Product: () => [] }, nodeField: { audiences } }),
  ],
})

expectTypeOf(schemaFor(schema, 'partner')).toBe<GraphQLSchema>(true)
// @ts-expect-error: a list of names
export const misuse = () => audiencesPlugin({ marks: { Product: 'partner' } })
