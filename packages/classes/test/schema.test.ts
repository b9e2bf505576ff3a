import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { printSchemaWithDirectives } from '@graphql-tools/utils'
import {
  Arg,
  Args,
  ArgsType,
  buildSchema,
  buildSchemaSync,
  buildTypeDefsAndResolversSync,
  type ClassType,
  createUnionType,
  Directive,
  Extensions,
  Field,
  FieldResolver,
  GeneratingSchemaError,
  ID,
  InputType,
  Int,
  InterfaceType,
  ObjectType,
  Query,
  Resolver,
  Root,
  registerEnumType,
} from '@nexuskit/classes'
import { DirectiveLocation, GraphQLDirective, GraphQLEnumType, GraphQLScalarType } from 'graphql'
import { expect, test } from 'vitest'
import { ask, sdlOf } from './_support.js'

test('reflects types, and runs getters and methods on plain rows', async () => {
  @ObjectType()
  class User {
    @Field() first: string
    @Field({ name: 'family' }) last: string
    @Field() get full(): string {
      return `${this.first} ${this.last}`
    }
    @Field() greet(@Arg('word') word: string): string {
      return `${word} ${this.first}`
    }
    @Field() shout: string
  }
  @Resolver(() => User)
  class Users {
    @Query(() => User) user() {
      return { first: 'Ann', last: 'Lee', full: 'stale' }
    }
    @FieldResolver() shout(@Root() user: User) {
      return user.full.toUpperCase()
    }
  }
  expect(
    await ask(buildSchemaSync({ resolvers: [Users] }), '{ user { family full greet(word: "Hi") shout } }'),
  ).toEqual({
    user: { family: 'Lee', full: 'Ann Lee', greet: 'Hi Ann', shout: 'ANN LEE' },
  })
})

test('gives instances of inputs, with no property for what the client left out', async () => {
  enum Size {
    SMALL,
    LARGE,
  }
  registerEnumType(Size, { name: 'Size' })
  @InputType()
  class Filter {
    @Field({ name: 'q', nullable: true }) text?: string
    @Field(() => [Filter], { nullable: true }) or?: Filter[]
    @Field({ nullable: true, name: 'valueOf' }) worth?: number
  }
  @ArgsType()
  class Search {
    @Field(() => Size) size: Size = Size.LARGE
    @Field() filter: Filter
  }
  let got
  class Searches {
    @Query() search(@Args() args: Search): boolean {
      got = args
      return true
    }
  }
  const schema = buildSchemaSync({ resolvers: [Searches] })
  expect(sdlOf(schema)).toContain('search(filter: Filter!, size: Size! = LARGE)')
  await ask(schema, '{ search(filter: { or: [{ q: "a" }] }) }')
  expect(got).toBeInstanceOf(Search)
  expect(got.size).toBe(Size.LARGE)
  expect(got.filter.or[0]).toBeInstanceOf(Filter)
  expect(Object.entries(got.filter.or[0])).toEqual([['text', 'a']])
})

test('a type gets every interface up its chain, and a value resolves to its nearest class', async () => {
  @InterfaceType()
  abstract class Node {
    @Field(() => ID) id = '1'
  }
  @InterfaceType({ implements: Node })
  abstract class Animal {
    @Field() name: string = 'Rex'
  }
  @ObjectType({ implements: Animal })
  class Dog {
    id = '2'
    name = 'Rex'
  }
  @ObjectType()
  class Puppy extends Dog {
    @Field(() => Int) weeks = 3
  }
  @ObjectType()
  class Cat extends Animal {}
  class Stray extends Puppy {}
  const Pet = createUnionType({ name: 'Pet', types: () => [Dog, Puppy] })
  class Zoo {
    @Query(() => [Animal]) animals() {
      return [new Dog(), new Stray(), new Cat()]
    }
    @Query(() => [Pet], { nullable: 'items' }) pets() {
      return [new Puppy(), { __typename: 'Dog' }, {}]
    }
  }
  const schema = buildSchemaSync({ resolvers: [Zoo] })
  expect(sdlOf(schema)).toContain('type Puppy implements Animal & Node { id: ID! name: String! weeks: Int! }')
  expect(sdlOf(schema)).toContain('type Cat implements Animal & Node { id: ID! name: String! }')
  const named = (...names) => names.map((__typename) => __typename && { __typename })
  expect(await ask(schema, '{ animals { __typename } pets { __typename } }')).toEqual({
    animals: named('Dog', 'Puppy', 'Cat'),
    pets: named('Puppy', 'Dog', null),
    errors: [expect.stringMatching(/^pets.2 .*union Pet.*instance/)],
  })
})

test('generic types and resolvers', async () => {
  @ObjectType()
  class Tag {
    @Field() label: string
  }
  function ListOf<T extends object>(item: ClassType<T>) {
    @ObjectType(`${item.name}List`)
    class List {
      @Field(() => [item]) items: T[]
    }
    @Resolver()
    abstract class Base {
      abstract rows: T[]
      @Query(() => List, { name: `all${item.name}s` }) all() {
        return { items: this.rows }
      }
    }
    return Base
  }
  class Tags extends ListOf(Tag) {
    rows = [{ label: 'a' }]
  }
  expect(await ask(buildSchemaSync({ resolvers: [Tags] }), '{ allTags { __typename items { label } } }')).toEqual({
    allTags: { __typename: 'TagList', items: [{ label: 'a' }] },
  })
})

test('two schemas share no resolver, instance, checker or field', async () => {
  @InterfaceType()
  class Named {
    @Field() name: string
  }
  function define(extra: string) {
    @ObjectType('Item', { implements: Named })
    class Item {
      @Field(() => Int, { name: extra }) value = 1
    }
    class Items {
      @Query(() => Item) item() {
        return new Item()
      }
      @Query(() => Named) named() {
        return new Item()
      }
    }
    return Items
  }
  @ObjectType()
  class Shared {
    @Field() open: string
  }
  class Counter {
    count = 0
    @Query(() => Int) next() {
      return ++this.count
    }
    @Query(() => Shared) shared() {
      return { open: 'row' }
    }
  }
  @Resolver(() => Shared)
  class Internal {
    @FieldResolver() open(): string {
      return 'resolver'
    }
    @FieldResolver() secret(): string {
      return 'secret'
    }
  }
  const [A, B] = [define('a'), define('b')]
  const [first, second] = await Promise.all([
    buildSchema({ resolvers: [A, Counter, Internal], nullableByDefault: true }),
    buildSchema({ resolvers: [B, Counter] }),
  ])
  expect(sdlOf(first)).toContain('type Item implements Named { a: Int name: String }')
  expect(sdlOf(second)).toContain('type Item implements Named { b: Int! name: String! }')
  expect(sdlOf(second)).toContain('type Shared { open: String! }')
  expect(await ask(first, '{ next shared { open } }')).toEqual({ next: 1, shared: { open: 'resolver' } })
  expect(await ask(second, '{ next shared { open } }')).toEqual({ next: 1, shared: { open: 'row' } })
})

test('dates follow scalarsMap and dateScalarMode', async () => {
  class Clock {
    @Query() echo(@Arg('at') at: Date): Date {
      return at
    }
  }
  const resolvers = [Clock]
  const Day = new GraphQLScalarType({ name: 'Day' })
  expect(sdlOf(buildSchemaSync({ resolvers }))).toContain('echo(at: DateTimeISO!): DateTimeISO!')
  expect(sdlOf(buildSchemaSync({ resolvers, dateScalarMode: 'isoDate' }))).toContain('echo(at: DateTime!): DateTime!')
  expect(sdlOf(buildSchemaSync({ resolvers, scalarsMap: [{ type: Date, scalar: Day }] }))).toContain('(at: Day!): Day!')
  expect(await ask(buildSchemaSync({ resolvers, dateScalarMode: 'timestamp' }), '{ echo(at: 5) }')).toEqual({ echo: 5 })
})

test('directives, extensions and deprecated args reach the schema', () => {
  const Scope = new GraphQLEnumType({ name: 'Scope', values: { ALL: {} } })
  const cache = new GraphQLDirective({
    name: 'cache',
    locations: [DirectiveLocation.FIELD_DEFINITION, DirectiveLocation.ARGUMENT_DEFINITION],
    args: { scope: { type: Scope } },
  })
  class Hello {
    @Directive('@cache(scope: ALL)')
    @Extensions({ level: 1, log: true })
    @Extensions({ level: 2 })
    @Query({ complexity: 3 })
    hello(@Directive('cache') @Arg('old', { nullable: true, deprecationReason: 'Unused' }) _old: string): string {
      return ''
    }
  }
  const schema = buildSchemaSync({ resolvers: [Hello], directives: [cache] })
  const { extensions, args, astNode } = schema.getQueryType().getFields().hello
  expect(extensions).toEqual({ level: 2, log: true, complexity: 3 })
  expect(args[0].deprecationReason).toBe('Unused')
  expect([astNode, args[0].astNode].map((node) => node.directives[0].name.value)).toEqual(['cache', 'cache'])
  expect(schema.getDirective('cache').args[0].type).toBe(schema.getType('Scope'))
  expect(printSchemaWithDirectives(schema)).toContain('String! @cache(scope: ALL)')
})

test('emits SDL, splits into typeDefs and resolvers, and refuses an invalid schema', async () => {
  class Hello {
    @Query() hello(): string {
      return 'hi'
    }
  }
  @ObjectType()
  class Lonely {
    @Field() name: string
  }
  const folder = mkdtempSync(join(tmpdir(), 'classes-'))
  await buildSchema({ resolvers: [Hello], emitSchemaFile: join(folder, 'new/schema.graphql') })
  expect(readFileSync(join(folder, 'new/schema.graphql'), 'utf8')).toMatch(
    /^# .*\n\ntype Query {\n {2}hello: String!\n}\n$/,
  )
  rmSync(folder, { recursive: true })
  expect(buildTypeDefsAndResolversSync({ resolvers: [Hello] }).resolvers).toEqual({
    Query: { hello: expect.any(Function) },
  })
  expect(() => buildSchemaSync({ resolvers: [Lonely] })).toThrow(GeneratingSchemaError)
})
