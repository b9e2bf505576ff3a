import { authPlugin } from '@nexuskit/auth'
import { buildSchemaSync, Field, ObjectType, Query, Resolver } from '@nexuskit/classes'
import { complexityPlugin } from '@nexuskit/complexity'
import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { contextPlugin, UserInputError } from '@nexuskit/core'
import { errorsPlugin, errorType, inputErrorType } from '@nexuskit/errors'
import { federationPlugin } from '@nexuskit/federation'
import { validatePlugin } from '@nexuskit/validate'
import { intArg, list, nonNull, objectType, queryField, queryType, unionType } from 'nexus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { clientOf } from '../../crud/test/conformance/client.js'
import { audiencesPlugin, schemaFor } from '../src/index.js'
import { audiences, namesIn, serve, whole } from './_support.js'

test('rules, validation, limits and the context carry over, with no warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning')
  onTestFinished(() => warn.mockRestore())
  const isAdmin = (_root, _args, ctx) => ctx.role === 'admin'
  const { partner } = serve(
    [
      objectType({ name: 'Shop', ...whole, definition: (t) => [t.int('id'), t.int('sales', { auth: isAdmin })] }),
      objectType({ name: 'Vault', auth: () => false, definition: (t) => t.int('id') }),
      unionType({ name: 'Place', resolveType: ({ kind }) => kind, definition: (t) => t.members('Shop', 'Vault') }),
      queryType({
        fieldAudiences: audiences,
        definition(t) {
          t.field('shop', {
            type: 'Shop',
            args: {
              id: nonNull(intArg({ validate: z.number().min(1) })),
              debug: intArg({ default: 7, auth: isAdmin }),
            },
            resolve: (_, { id, debug }, { base }) => ({ id: base + id + debug, sales: 5 }),
          })
          t.field('places', {
            type: list(nonNull('Place')),
            auth: isAdmin,
            resolve: () => [{ kind: 'Vault' }, { kind: 'Shop' }],
          })
          t.int('dear', { complexity: 1000 })
        },
      }),
    ],
    [authPlugin(), validatePlugin(), complexityPlugin({ maxComplexity: 500 }), contextPlugin(() => ({ base: 100 }))],
  )
  const admin = partner.as({ role: 'admin' })
  expect(await partner.one('{ shop(id: 1) { id } }')).toEqual({ id: 108 })
  expect(await admin.data('{ shop(id: 1) { sales } places { __typename } }')).toEqual({
    shop: { sales: 5 },
    places: [{ __typename: 'Shop' }],
  })
  expect(await partner.code('{ shop(id: 1) { sales } }')).toBe('FORBIDDEN')
  expect(await partner.code('{ places { __typename } }')).toBe('FORBIDDEN')
  expect(await partner.code('{ shop(id: 0) { id } }')).toBe('BAD_USER_INPUT')
  expect(await partner.code('{ dear }')).toBe('QUERY_TOO_COMPLEX')
  expect(warn).not.toHaveBeenCalled()
})

test('a listed error comes with its field, but for what the user added', async () => {
  class Late extends Error {}
  const resolve = (_, { n }) => [1, new Late('late'), new UserInputError('bad')][n]
  const { partner, sdl } = serve(
    [
      errorType(Late, { definition: (t) => t.string('secretCause') }),
      errorType(class Secret extends Error {}),
      inputErrorType(),
      queryField('x', {
        type: 'Int',
        audiences,
        args: { n: nonNull(intArg()) },
        errors: [Late, UserInputError],
        resolve,
      }),
    ],
    [errorsPlugin()],
  )
  expect(sdl).not.toMatch(/secret/i)
  const ask = (n) =>
    partner.one(`{ x(n: ${n}) { __typename ... on Error { message } ... on UserInputError { issues { path } } } }`)
  expect((await ask(0)).__typename).toMatch(/Success/)
  expect(await ask(1)).toEqual({ __typename: 'Late', message: 'late' })
  expect(await ask(2)).toMatchObject({ message: 'bad', issues: [{ path: '' }] })
})

describe('ways in by name', () => {
  const type = (name, config, id) =>
    objectType({
      name,
      ...config,
      definition: (t) => [t.globalId('id', id), t.string('sku', { audiences: [] }), t.string('name')],
    })
  const load = vi.fn((keys) => keys.map(() => ({ id: '1', sku: 'a', name: 'lamp' })))
  const { partner, staff, sdl } = serve(
    [type('Product', whole), type('Secret'), type('Label', whole, { audiences: [] })],
    [
      nodePlugin({
        loaders: { Product: load, Secret: load, Label: load },
        nodeField: { audiences },
        nodesField: { audiences },
      }),
      federationPlugin({
        entities: { Product: { key: ['id', 'sku'], load }, Secret: { key: 'id', load }, Label: { key: 'sku', load } },
        entitiesField: { audiences },
        serviceField: { audiences },
      }),
    ],
  )
  const node = (name) => `{ node(id: "${toGlobalId(name, '1')}") { __typename } }`
  const entities = 'query ($r: [_Any!]!) { _entities(representations: $r) { __typename } }'

  test('node knows no type that is left out, or whose id is', async () => {
    expect(await partner.one(node('Product'))).toEqual({ __typename: 'Product' })
    expect(sdl).toMatch(/type Label {/)
    load.mockClear()
    for (const name of ['Secret', 'Label']) {
      expect(await partner.error(node(name))).toEqual(await partner.error(node('NoSuchType')))
      expect(await partner.code(`{ nodes(ids: ["${toGlobalId(name, '1')}"]) { id } }`)).toBe('BAD_USER_INPUT')
    }
    expect(load).not.toHaveBeenCalled()
    expect(await staff.one(node('Secret'))).toEqual({ __typename: 'Secret' })
  })

  test('_entities knows no type or key that is left out', async () => {
    const refusal = (sent) => partner.error(entities, { r: [sent] })
    expect(await partner.one(entities, { r: [{ __typename: 'Product', id: toGlobalId('Product', '1') }] })).toEqual([
      { __typename: 'Product' },
    ])
    load.mockClear()
    const unknown = await refusal({ __typename: 'NoSuchType' })
    expect(await refusal({ __typename: 'Secret', id: toGlobalId('Secret', '1') })).toEqual(unknown)
    expect(await refusal({ __typename: 'Label', sku: 'a' })).toEqual(unknown)
    expect((await refusal({ __typename: 'Product', sku: 'a' })).message).toMatch(/must have a key of Product: id\.?$/)
    expect(load).not.toHaveBeenCalled()
    expect(await staff.one(entities, { r: [{ __typename: 'Product', sku: 'a' }] })).toEqual([{ __typename: 'Product' }])
  })

  test('_service prints the part alone', async () => {
    const printed = (await partner.one('{ _service { sdl } }')).sdl
    expect(printed).toMatch('@key(fields: "id")')
    expect(printed).not.toMatch(/Secret|sku/)
  })
})

test('classes take the same options', async () => {
  class Product {}
  Field(() => String)(Product.prototype, 'name')
  Field(() => String, { audiences: [] })(Product.prototype, 'cost')
  ObjectType(whole)(Product)
  class Products {
    product() {
      return { name: 'lamp', cost: '3' }
    }
  }
  const args = {
    text: { type: () => String, nullable: true, audiences },
    debug: { type: () => Boolean, nullable: true },
  }
  Query(() => Product, { audiences, args })(
    Products.prototype,
    'product',
    Object.getOwnPropertyDescriptor(Products.prototype, 'product'),
  )
  Resolver()(Products)

  const partner = clientOf(
    schemaFor(buildSchemaSync({ resolvers: [Products], plugins: [audiencesPlugin()] }), 'partner'),
  )
  expect(namesIn(partner, 'Product')).toEqual(['name'])
  expect(await partner.one('{ product(text: "a") { name } }')).toEqual({ name: 'lamp' })
  await expect(partner.run('{ product(debug: true) { name } }')).rejects.toThrow('Unknown argument "debug"')
})
