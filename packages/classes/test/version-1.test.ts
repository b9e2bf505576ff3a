import { EventEmitter } from 'node:events'
import {
  Arg,
  ArgumentValidationError,
  Authorized,
  buildSchemaSync,
  Ctx,
  createParamDecorator,
  Field,
  FieldResolver,
  ForbiddenError,
  InputType,
  Int,
  Mutation,
  ObjectType,
  PubSub,
  Query,
  Resolver,
  Root,
  Subscription,
  UnauthorizedError,
} from '@nexuskit/classes'
import { Max } from 'class-validator'
import { GraphQLScalarType, graphql, parse, subscribe } from 'graphql'
import { PubSub as Engine, withFilter } from 'graphql-subscriptions'
import { describe, expect, test, vi } from 'vitest'
import { ask, sdlOf } from './_support.js'

const compat = 'type-graphql-1'

describe('compat', () => {
  @InputType()
  class Paging {
    @Max(50) @Field(() => Int) take = 10
    @Field(() => [Int], { defaultValue: [] }) skip
    @Field(() => Int, { nullable: false }) strict = 1
  }
  class Books {
    @Query(() => Int, { defaultValue: 0 }) count(
      @Arg('paging', () => Paging, { nullable: true }) _paging,
      @Arg('min', () => Int, { defaultValue: 1 }) min,
    ) {
      return min
    }
    @Authorized() @Query(() => Int, { nullable: true }) mine() {}
    @Authorized('admin') @Query(() => Int, { nullable: true }) all() {}
  }
  const build = (options) => buildSchemaSync({ resolvers: [Books], authChecker: () => false, ...options })
  const errorsOf = async (schema, source) => (await graphql({ schema, source, contextValue: {} })).errors

  test('makes what has a default nullable', async () => {
    expect(sdlOf(build({ compat }))).toContain('input Paging { skip: [Int!] = [] strict: Int! = 1 take: Int = 10 }')
    expect(await ask(build({ compat }), '{ count(min: null) }')).toEqual({ count: null })
    expect(sdlOf(build({ validate: false }))).toContain('count(min: Int! = 1, paging: Paging): Int!')
  })

  test('validates, and keeps the report where 1.x had it', async () => {
    const source = '{ count(paging: { take: 51 }) }'
    const [{ originalError: old }] = await errorsOf(build({ compat }), source)
    const [{ originalError: current }] = await errorsOf(build({ validate: true }), source)
    expect(old).toBeInstanceOf(ArgumentValidationError)
    expect({ ...old }.validationErrors).toMatchObject([{ property: 'take' }])
    expect(current.validationErrors).toMatchObject([{ property: 'take' }])
    expect({ ...current }).not.toHaveProperty('validationErrors')
    expect(await errorsOf(build({ compat, validate: false }), source)).toBeUndefined()
  })

  test('calls a `validate` function with objects alone', async () => {
    const validate = vi.fn()
    await ask(build({ compat, validate }), '{ a: count(paging: {}, min: 2) b: count }')
    expect(validate.mock.calls.map(([value]) => value)).toEqual([expect.any(Paging)])
  })

  test('keeps the message and the classes of denials', async () => {
    const [mine, all] = await errorsOf(build({ compat }), '{ mine all }')
    expect(mine.message).toBe('Access denied! You need to be authorized to perform this action!')
    expect(mine.originalError).toBeInstanceOf(UnauthorizedError)
    expect(all.originalError).toBeInstanceOf(ForbiddenError)
  })
})

describe('DateTime', () => {
  class Diary {
    @Query(() => Date, { nullable: true }) echo(@Arg('at', () => Date) at) {
      return at
    }
  }
  const schemas = [{ dateScalarMode: 'isoDate' }, { compat }].map((options) =>
    buildSchemaSync({ resolvers: [Diary], ...options }),
  )

  test.each([
    ['2031-06-15T08:30:00.123+02:00', true, true],
    ['2031-06-15', true, true],
    ['2031-06', true, true],
    ['2031-06-15T08:30', true, true],
    ['2031-06-15 08:30:05', true, true],
    ['2031-06-15T08:30+0200', true, true],
    ['Sun, 15 Jun 2031 08:30:00 GMT', false, true],
    ['2031-02-30', false, true],
    ['2031-06-15T25:00', false, false],
    ['soon', false, false],
    [5, false, false],
  ])("%j with 'isoDate': %s, with compat: %s", async (at, ...isTaken) => {
    for (const [index, schema] of schemas.entries()) {
      const expected = isTaken[index] ? new Date(at).toISOString() : undefined
      const source = 'query ($at: DateTime!) { echo(at: $at) }'
      const { data } = JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues: { at } })))
      expect([data?.echo, (await ask(schema, `{ echo(at: ${JSON.stringify(at)}) }`)).echo]).toEqual([
        expected,
        expected,
      ])
    }
  })
})

describe('subscriptions', () => {
  class Bells {
    @Query(() => Boolean) ok() {}
    @Mutation(() => Boolean) async ring(@PubSub() pubSub, @PubSub('b') publish) {
      await pubSub.publish('a', 1)
      await pubSub.publish('a', 2)
      await publish(3)
      return true
    }
    @Subscription(() => Int, { topics: () => ['a', 'b'], filter: ({ payload }) => payload > 1 }) rang(@Root() n) {
      return n
    }
  }
  const open = (schema, field) => subscribe({ schema, document: parse(`subscription { ${field} }`), contextValue: {} })
  const eventsOf = async (results) => (await results).map(({ value }) => Object.values(value.data)[0])

  test.each([
    ['an engine', { pubSub: new Engine() }],
    ['an emitter', { pubSub: { eventEmitter: new EventEmitter() } }],
    ['compat alone', { compat }],
  ])('@PubSub publishes to topics, with %s', async (_, options) => {
    const schema = buildSchemaSync({ resolvers: [Bells], ...options })
    const stream = await open(schema, 'rang')
    const results = Promise.all([stream.next(), stream.next()])
    await new Promise(setImmediate)
    expect(await ask(schema, 'mutation { ring }')).toEqual({ ring: true })
    expect(await eventsOf(results)).toEqual([2, 3])
    await stream.return()
  })

  test('a client that leaves stops listening', async () => {
    const eventEmitter = new EventEmitter()
    const stream = await open(buildSchemaSync({ resolvers: [Bells], pubSub: { eventEmitter } }), 'rang')
    const waiting = stream.next()
    expect(eventEmitter.eventNames()).toEqual(['a', 'b'])
    await stream.return()
    expect([(await waiting).done, eventEmitter.eventNames()]).toEqual([true, []])
  })

  test('`subscribe` may be a resolver, as withFilter makes', async () => {
    const engine = new Engine()
    const filtered = withFilter(
      (_root, { topic }) => engine.asyncIterableIterator(topic),
      (payload) => payload > 1,
    )
    class Own {
      @Query(() => Boolean) ok() {}
      @Subscription(() => Int, { subscribe: filtered }) own(@Root() n, @Arg('topic', () => String) _topic) {
        return n
      }
    }
    const stream = await open(buildSchemaSync({ resolvers: [Own] }), 'own(topic: "x")')
    const results = Promise.all([stream.next()])
    await new Promise(setImmediate)
    for (const n of [1, 2]) await engine.publish('x', n)
    expect(await eventsOf(results)).toEqual([2])
    await stream.return()
  })

  test('what cannot work fails the build', () => {
    class ById {
      @Subscription(() => Int, { topics: 'a', topicId: () => 1 }) mine() {}
    }
    expect(() => buildSchemaSync({ resolvers: [Bells] })).toThrow(/Bells.ring has a @PubSub\(\) parameter.*compat/)
    expect(() => buildSchemaSync({ resolvers: [Bells], pubSub: {} })).toThrow('Bells.rang: the schema')
    expect(() => buildSchemaSync({ resolvers: [ById], pubSub: new Engine() })).toThrow('takes no `topicId`')
  })
})

test('a parameter gets what its promise resolves to, unless it is typed as the promise', async () => {
  const Upload = new GraphQLScalarType({ name: 'Upload', parseValue: async (filename) => ({ filename }) })
  const Host = () => createParamDecorator(({ context }) => context.host)
  class Files {
    @Query(() => String) save(
      @Arg('a', () => Upload) a,
      @Arg('b', () => Upload) b: Promise<object>,
      @Ctx('user') user,
      @Ctx('builder') builder,
      @Host() host,
    ) {
      return [a.filename, b instanceof Promise, user, typeof builder.then, host].join()
    }
  }
  // biome-ignore lint/suspicious/noThenProperty: a query builder, which runs if it is awaited
  const context = { user: Promise.resolve('ann'), builder: { then: () => expect.unreachable() }, host: 'h' }
  expect(await ask(buildSchemaSync({ resolvers: [Files] }), '{ save(a: "a.png", b: "b.png") }', context)).toEqual({
    save: 'a.png,true,ann,function,h',
  })
})

test('an abstract resolver has fields only through its subclasses', async () => {
  @ObjectType()
  class Cat {
    @Field(() => Int) lives
  }
  @Resolver({ isAbstract: true })
  class Hidden {
    @Query(() => Int) hidden() {}
  }
  @Resolver({ isAbstract: true })
  class Base {
    @Query(() => Cat) cat() {
      return {}
    }
    @FieldResolver() lives() {
      return 9
    }
  }
  @Resolver(() => Cat)
  class Cats extends Base {}
  const schema = buildSchemaSync({ resolvers: [Hidden, Base, Cats] })
  expect(sdlOf(schema)).toContain('type Query { cat: Cat! }')
  expect(await ask(schema, '{ cat { lives } }')).toEqual({ cat: { lives: 9 } })
})

test('a file pattern fails the build with its replacement', () => {
  expect(() => buildSchemaSync({ resolvers: ['src/**/*.ts'] })).toThrow(/pattern.*Import each resolver class/)
})
