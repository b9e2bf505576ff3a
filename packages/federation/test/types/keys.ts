import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, contextPlugin, type Plugin } from '@nexuskit/core'
import { federationPlugin } from '@nexuskit/federation'
import { makeSchema, objectType } from 'nexus'
import { expectTypeOf } from './_expect.js'

const Variant = objectType({ name: 'Variant', shareable: true, definition: (t) => t.nonNull.int('size') })
const Product = objectType({
  name: 'Product',
  tag: ['a'],
  definition(t) {
    t.id('id')
    t.string('sku', { override: { from: 'old', label: 'percent(1)' } })
    t.field('variant', { type: Variant, inaccessible: true })
    t.int('weight', { external: true })
    t.int('cost', { requires: 'weight', resolve: (product) => product.weight ?? 0 })
  },
})
const User = objectType({ name: 'User', definition: (t) => t.nonNull.int('id') })

const federation: Plugin = federationPlugin({
  entities: {
    User: {
      key: 'id',
      load(keys, ctx) {
        expectTypeOf(keys).toBe<{ id: number }[]>(true)
        expectTypeOf(ctx.user).toBe<string>(true)
        return keys
      },
    },
    Product: {
      key: ['id', 'variant { size } sku'],
      async load(keys) {
        expectTypeOf(keys).toBe<({ id: string } | { variant: { size: number }; sku: string })[]>(true)
        return []
      },
    },
    Variant: { key: 'size', resolvable: false },
  },
  serviceField: { auth: 'public' },
})

export const plugins = [contextPlugin(() => ({ user: 'ann' })), authPlugin(), federation]
export interface Context extends ContextOf<typeof plugins> {}

export function wrong() {
  federationPlugin()
  federationPlugin({ serviceField: false })
  // @ts-expect-error: the key has no name
  federationPlugin({ entities: { User: { key: 'id', load: (keys) => keys.map((key) => key.name) } } })
  // @ts-expect-error: a key is text
  federationPlugin({ entities: { User: { key: 1 } } })
  // @ts-expect-error: `requires` is for a field
  objectType({ name: 'User', requires: 'id', definition() {} })
  // @ts-expect-error: it is true or false
  objectType({ name: 'User', definition: (t) => t.int('id', { shareable: 'yes' }) })
}

export const schema = makeSchema({
  types: [Product, User],
  plugins,
  features: { abstractTypeStrategies: { isTypeOf: true } },
})
