// The helpers and the error classes that code written for TypeGraphQL imports.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as classes from '@nexuskit/classes'
import { graphql } from 'graphql'
import { describe, expect, onTestFinished, test } from 'vitest'
import manifest from '../package.json'
import { ask, sdlOf } from './_support.js'

const { Arg, buildSchemaSync, Directive, Field, InputType, Int, InterfaceType, ObjectType, Query, Subscription } =
  classes

/** A resolver whose method has these decorators. One in brackets goes on its first parameter. */
function resolverWith(...decorators) {
  class Resolver {
    value() {
      return {}
    }
  }
  for (const each of decorators) {
    if (Array.isArray(each)) each[0](Resolver.prototype, 'value', 0)
    else each(Resolver.prototype, 'value', Object.getOwnPropertyDescriptor(Resolver.prototype, 'value'))
  }
  return Resolver
}
const build = (...decorators) => buildSchemaSync({ resolvers: [resolverWith(...decorators)] })
const number = () => Int

test('the README names every exported value', () => {
  const readme = readFileSync('README.md', 'utf8')
  expect(Object.keys(classes).filter((name) => !new RegExp(`\\b${name}\\b`).test(readme))).toEqual([])
})

describe('error classes', () => {
  @InputType()
  class Conflicting {
    @Field(number, { defaultValue: 1 }) size = 2
  }

  test.each([
    [classes.NoExplicitTypeError, () => build(Query())],
    [classes.CannotDetermineGraphQLTypeError, () => build(Query(() => class {}))],
    [classes.ConflictingDefaultValuesError, () => build(Query(number), [Arg('input', () => Conflicting)])],
    [classes.WrongNullableListOptionError, () => build(Query(number, { nullable: 'items' }))],
    [classes.SymbolKeysNotSupportedError, () => Field(number)(class {}.prototype, Symbol('key'))],
    [classes.InvalidDirectiveError, () => build(Query(number), Directive('@a @b'))],
    [classes.MissingPubSubError, () => build(Subscription(number, { topics: 'a' }))],
    [classes.MissingSubscriptionTopicsError, () => build(Subscription(number, { topics: [] }))],
    [classes.GeneratingSchemaError, () => build(classes.Mutation(number))],
  ])('%o', (error, act) => {
    expect(error).toBeTypeOf('function')
    expect(act).toThrow(error)
  })

  test('ReflectMetadataMissingError', () => {
    const { getMetadata } = Reflect
    onTestFinished(() => void Object.assign(Reflect, { getMetadata }))
    Object.assign(Reflect, { getMetadata: undefined })
    expect(() => build(Query())).toThrow(classes.ReflectMetadataMissingError)
  })

  test('InterfaceResolveTypeError and UnionResolveTypeError', async () => {
    @InterfaceType()
    class Sized {
      @Field(number) size: number
    }
    @ObjectType({ implements: Sized })
    class Box {}
    const Thing = classes.createUnionType({ name: 'Thing', types: () => [Box] })
    for (const [type, error] of [
      [Sized, classes.InterfaceResolveTypeError],
      [Thing, classes.UnionResolveTypeError],
    ]) {
      const { errors } = await graphql({ schema: build(Query(() => type)), source: '{ value { __typename } }' })
      expect(errors[0].originalError).toBeInstanceOf(error)
    }
  })
})

test('the check of graphql passes on each version in the range of the peer dependency', () => {
  expect(classes.graphQLPeerDependencyVersion).toBe(manifest.peerDependencies.graphql)
  expect(classes.ensureInstalledCorrectGraphQLPackage).not.toThrow()
  expect(new classes.UnmetGraphQLPeerDependencyError('15.8.0', '^16').message).toMatch(/15\.8\.0 is installed.*\^16/)
})

test('the scalars', () => {
  for (const [scalar, name] of [
    [classes.Float, 'Float'],
    [classes.GraphQLISODateTime, 'DateTimeISO'],
    [classes.GraphQLTimestamp, 'Timestamp'],
  ])
    expect(sdlOf(build(Query(() => scalar)))).toContain(`value: ${name}!`)
})

test('named middleware goes on a method or on a class', async () => {
  const { createMethodDecorator, createMethodMiddlewareDecorator, createResolverClassMiddlewareDecorator } = classes
  const plus = (n) => async (_data, next) => n + ((await next()) || 0)
  @createResolverClassMiddlewareDecorator(plus(100))
  class Sums {
    @createMethodMiddlewareDecorator(plus(20)) @createMethodDecorator(plus(3)) @Query(number) sum() {}
  }
  expect(await ask(buildSchemaSync({ resolvers: [Sums] }), '{ sum }')).toEqual({ sum: 123 })
})

describe('SDL', () => {
  class Pair {
    @Query(number) second() {
      return 2
    }
    @Query(number) first() {}
  }

  test('is written sorted, unless the options say otherwise', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'emit-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const [sorted, unsorted] = ['a/sorted.graphql', 'b/unsorted.graphql'].map((name) => join(folder, name))
    const schema = buildSchemaSync({ resolvers: [Pair] })
    await classes.emitSchemaDefinitionFile(sorted, schema)
    classes.emitSchemaDefinitionFileSync(unsorted, schema, {
      ...classes.defaultPrintSchemaOptions,
      sortedSchema: false,
    })
    expect(readFileSync(sorted, 'utf8')).toMatch(/first.*second/s)
    expect(readFileSync(unsorted, 'utf8')).toMatch(/second.*first/s)
  })

  test('comes with a map of resolvers', () => {
    const { typeDefs, resolvers } = classes.buildTypeDefsAndResolversSync({ resolvers: [Pair] })
    expect(typeDefs).toContain('second: Int!')
    expect(resolvers.Query.second(undefined, {}, {}, {})).toBe(2)
  })
})
