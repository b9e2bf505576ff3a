import {
  Authorized,
  buildSchemaSync,
  Field,
  FieldResolver,
  InterfaceType,
  ObjectType,
  PickType,
  Public,
  Query,
  Resolver,
  UseMiddleware,
} from '@nexuskit/classes'
import { expect, test } from 'vitest'
import { ask } from './_support.js'

const none = () => {}

/** `Codes` resolves `Safe.code`. The schema returns the type that `derive` makes of `Safe`. */
function setUp({ onMethod = none, onClass = none, onProperty = none, options = {}, derive = (type) => type }) {
  @InterfaceType('Lockable')
  @ObjectType()
  class Safe {
    @onProperty @Field(() => String, { nullable: true }) code: string
  }
  @onClass
  @Resolver(() => Safe)
  class Codes {
    @onMethod @FieldResolver(options) code() {
      return 'resolved'
    }
  }
  const type = derive(Safe)
  class Safes {
    @Query(() => type) safe() {
      return { code: 'stored' }
    }
  }
  const build = (...more) => buildSchemaSync({ resolvers: [Safes, ...more], authChecker: () => false })
  return { Safe, Codes, build }
}

function objectType(target, options?) {
  ObjectType('Vault', options)(target)
  return target
}

test.each([
  ['@Authorized', { onMethod: Authorized() }],
  ["its class's @Authorized", { onClass: Authorized('admin') }],
  ['`auth`', { options: { auth: () => false } }],
  ['`authorize`', { options: { authorize: () => false } }],
  ['middleware', { onMethod: UseMiddleware(() => null) }],
  ['a stricter guard', { onMethod: Authorized('admin'), onProperty: Authorized() }],
  ['a guard, for a subclass', { onMethod: Authorized(), derive: (Safe) => objectType(class extends Safe {}) }],
  [
    'a guard, for a mapped type',
    { onMethod: Authorized(), derive: (Safe) => objectType(class extends PickType(Safe, ['code']) {}) },
  ],
  [
    'a guard, for an implementation',
    { onMethod: Authorized(), derive: (Safe) => objectType(class {}, { implements: Safe }) },
  ],
])('a field resolver with %s must be listed', (_, marks) => {
  expect(setUp(marks).build).toThrow(/Codes\.code: .* because Codes is not in `resolvers`/)
})

test.each([
  ['it has no guard', {}, 'stored'],
  ['the property is public', { onMethod: Authorized(), onProperty: Public() }, 'stored'],
  ['the property has the same guard', { onMethod: Authorized('a'), onProperty: Authorized('a') }, null],
])('it may be left out if %s', async (_, marks, code) => {
  expect((await ask(setUp(marks).build(), '{ safe { code } }')).safe).toEqual({ code })
})

test('it is obeyed once it is listed, and another resolver may take its place', async () => {
  const { Safe, Codes, build } = setUp({ onMethod: Authorized() })
  @Resolver(() => Safe)
  class Masked {
    @FieldResolver() code() {
      return '****'
    }
  }
  expect((await ask(build(Codes), '{ safe { code } }')).errors).toEqual(['safe.code UNAUTHENTICATED'])
  expect(await ask(build(Masked), '{ safe { code } }')).toEqual({ safe: { code: '****' } })
})
