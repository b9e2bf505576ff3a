import {
  Arg,
  Authorized,
  buildSchemaSync,
  Ctx,
  createMethodDecorator,
  createParameterDecorator,
  Field,
  Info,
  Int,
  ObjectType,
  Query,
  UseMiddleware,
} from '@nexuskit/classes'
import { defaultFieldResolver, graphqlSync } from 'graphql'
import { Container, Service } from 'typedi'
import { describe, expect, test } from 'vitest'
import { ask } from './_support.js'

const log =
  (name) =>
  ({ context }, next) => {
    context.log.push(name)
    return next()
  }

test('runs after the guard, from global to class to method, and sync middleware stays sync', () => {
  class Logger {
    use = log('class instance')
  }
  const Logged = createMethodDecorator(log('custom'))
  @UseMiddleware(log('resolver'))
  class Hello {
    @Authorized() @UseMiddleware(log('first'), Logger) @Logged @Query() hello(): string {
      return 'hi'
    }
  }
  const authChecker = ({ context }) => context.log.push('guard')
  const schema = buildSchemaSync({ resolvers: [Hello], globalMiddlewares: [log('global')], authChecker })
  const contextValue = { log: [] }
  expect(graphqlSync({ schema, source: '{ hello }', contextValue }).data).toEqual({ hello: 'hi' })
  expect(contextValue.log).toEqual(['guard', 'global', 'resolver', 'first', 'class instance', 'custom'])
})

test('a plain property has no resolver, and a simple one skips only global middleware', async () => {
  @ObjectType()
  class Row {
    @Field({ simple: true }) plain: string
    @UseMiddleware(log('own')) @Field({ simple: true }) own: string
  }
  class Rows {
    @Query() row(): Row {
      return { plain: 'a', own: 'b' }
    }
  }
  const schema = buildSchemaSync({ resolvers: [Rows], globalMiddlewares: [log('global')] })
  const context = { log: [] }
  await ask(schema, '{ row { plain own } }', context)
  expect(context.log).toEqual(['global', 'own'])
  expect(schema.getType('Row').getFields().plain.resolve).toBe(defaultFieldResolver)
})

test('parameters get the context, the info and custom values', async () => {
  const Doubled = createParameterDecorator(async ({ args }) => args.n * 2, { arg: { name: 'n', typeFunc: () => Int } })
  class Sums {
    @Query() sum(
      @Doubled n: number,
      _gap: unknown,
      @Ctx('base') base: number,
      @Info() info,
      @Arg('s') s: string,
    ): string {
      return `${info.fieldName} ${base + n}${s}`
    }
  }
  expect(await ask(buildSchemaSync({ resolvers: [Sums] }), '{ sum(n: 2, s: "!") }', { base: 1 })).toEqual({
    sum: 'sum 5!',
  })
})

describe('containers', () => {
  @Service()
  class Basket {
    count = 0
  }
  @Service()
  class Shop {
    constructor(readonly basket: Basket) {}
    @Query(() => Int, { nullable: true }) add() {
      return ++this.basket.count
    }
  }
  const build = (container) => buildSchemaSync({ resolvers: [Shop], container })

  test('one for each request shares nothing between requests', async () => {
    const schema = build(async ({ context }) => Container.of(context.id))
    expect(await ask(schema, '{ a: add b: add }', { id: 'one' })).toEqual({ a: 1, b: 2 })
    expect(await ask(schema, '{ add }', { id: 'two' })).toEqual({ add: 1 })
  })

  test('a request that has none is refused, and never gets the global one', async () => {
    const errorOf = async (container) => (await ask(build(container), '{ add }')).errors[0]
    expect(await errorOf(({ context }) => context.container)).toMatch('returned no container')
    expect(await errorOf(({ context }) => Container.of(context.id))).toMatch('global container')
    expect(await errorOf({ get() {} })).toMatch('Shop: the container has no instance')
    expect(await ask(build(Container), '{ add }')).toEqual({ add: 1 })
  })
})
