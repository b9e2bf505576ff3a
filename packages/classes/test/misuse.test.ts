import {
  Arg,
  Authorized,
  BatchedField,
  buildSchemaSync,
  Connection,
  Ctx,
  classesPlugin,
  Directive,
  Field,
  FieldResolver,
  InputType,
  Int,
  InterfaceType,
  ObjectType,
  Paginated,
  Public,
  Query,
  Resolver,
  Subscription,
  UseMiddleware,
} from '@nexuskit/classes'
import { expect, test } from 'vitest'
import './_support.js'

const text = () => String

/** Builds a resolver `R` whose method `m` has these decorators. One in brackets goes on its first parameter. */
function buildWith(decorators, options = {}) {
  class R {
    m() {}
  }
  for (const each of decorators) {
    if (Array.isArray(each)) each[0](R.prototype, 'm', 0)
    else each(R.prototype, 'm', Object.getOwnPropertyDescriptor(R.prototype, 'm'))
  }
  return buildSchemaSync({ resolvers: [R], ...options })
}

@ObjectType()
@InputType()
class Both {
  @Field() a: string
}

@InterfaceType({ auth: 'authenticated' })
class Guarded {
  @Field() a: string
}

const events = async function* () {}

test.each([
  ['R.m: it is both @Public() and guarded', [Query(text), Public(), Authorized()]],
  ['R.m: a role of its @Authorized is undefined', [Query(text), Authorized(undefined)]],
  ['R.m: its @Authorized has a role that is no string', [Query(text), Authorized(1)]],
  ['R.m: its `auth` rule would have no effect. Add authPlugin()', [Query(text, { auth: () => true })]],
  ['R.m: its `errors` option would have no effect. Add errorsPlugin()', [Query(text, { errors: [Error] })]],
  ['R.m: its middleware is no function', [Query(text), UseMiddleware(undefined)]],
  ['R.m: @UseMiddleware has no effect on a parameter', [Query(text), [UseMiddleware(() => {})]]],
  ['R.m: a parameter that is no @Arg is decorated like one', [Query(text), [Ctx()], [Authorized()]]],
  ['R.m: two decorators give parameter #0 its value', [Query(text), [Ctx()], [Arg('a', text)]]],
  ['R.m: it has both `args` and parameter decorators', [Query(text, { args: {} }), [Ctx()]]],
  ['R.m(a:): it has no type', [Query(text, { args: { a: {} } })]],
  ['R.m(a:): `validate` is no schema', [Query(text), [Arg('a', text, { validate: { min: 1 } })]]],
  ['R.m: @Query takes a function and options', [Query([String])]],
  ['R.m: only a list has pages', [Query(text), Connection()]],
  ['R.m: @Paginated takes', [Query(() => [Int]), Paginated({ rows: 'slice' })]],
  ['R.m: its class has no method "count"', [Query(() => [Int]), Paginated({ rows: 'slice', totalCount: 'count' })]],
  [
    'R.m: `topics`, `topicId` and `filter` have no effect',
    [Subscription(text, { subscribe: events, filter: () => false })],
  ],
  ['R.m has `topics`, but the schema has no `pubSub`', [Subscription(text, { topics: 'a' })]],
  ["No provided object type in '@Resolver' decorator for class 'R!'", [FieldResolver(text)]],
  ['Both: two types have this name', [Query(() => Both), [Arg('a', () => Both)]]],
  ['Guarded: `auth` has no effect on an interface', [Query(() => Guarded)]],
  ['Error parsing directive definition "@a("', [Query(text), Directive('@a(')]],
])('%s', (message, decorators) => {
  expect(() => buildWith(decorators)).toThrow(message)
})

test.each([
  ['`authCheker` is unknown. Did you mean authChecker?', { authCheker: () => true }],
  ["`authMode: 'null'` applies to what `authChecker` denies", { authMode: 'null' }],
  ['resolvers[0]: it is no class with decorators', { resolvers: ['./*.resolver.ts'] }],
  ['resolvers[0]: it is no class with decorators', { resolvers: [class {}] }],
  ['orphanedTypes[0]: it is no type', { orphanedTypes: [class {}] }],
  ['it is in `plugins` twice', { plugins: [classesPlugin(), classesPlugin()] }],
])('%s', (message, options) => {
  expect(() => buildWith([Query(text)], options)).toThrow(message)
})

test('two resolvers cannot have one field, and `by` needs `key`', () => {
  class A {
    @Query() same(): string {
      return 'a'
    }
  }
  class B {
    @Query() same(): string {
      return 'b'
    }
  }
  @Resolver(() => Both)
  class C {
    @Query(() => Both) both() {}
    @BatchedField(text, { by: (row) => row }) batch() {}
  }
  expect(() => buildSchemaSync({ resolvers: [A, B] })).toThrow('B.same: A.same resolves the field "same" too')
  expect(() => buildSchemaSync({ resolvers: [C] })).toThrow('C.batch: `by` matches rows to keys')
})
