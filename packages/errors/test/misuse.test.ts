import { UserInputError } from '@nexuskit/core'
import { testSchema } from '@nexuskit/core/testing'
import { GraphQLError } from 'graphql'
import { interfaceType, objectType, queryField, unionType } from 'nexus'
import { expect, test, vi } from 'vitest'
import { errorsPlugin, errorType } from '../src/index.js'
import { Busy, build, NotFound } from './_fixture.js'

const count = (errors) => queryField('count', { type: 'Int', errors })
const named = (name) => objectType({ name, definition: (t) => t.int('n') })
const base = (name, errors) =>
  interfaceType({ name, resolveType: () => 'Row', definition: (t) => t.int('n', { errors }) })
const row = (interfaces, errors) =>
  objectType({
    name: 'Row',
    definition(t) {
      t.implements(...interfaces)
      if (errors) t.int('n', { errors })
    },
  })

test.each([
  [
    count([class Lost extends Error {}]),
    /Query\.count: `errors` lists Lost, which has no type\. Add errorType\(Lost\)/,
  ],
  [count([UserInputError]), /Add inputErrorType\(\)/],
  [count([]), /Query\.count: `errors` must list one class or more/],
  [count([undefined]), /circular import/],
  [count(NotFound), /must list one class or more/],
  [count(['NotFound']), /must list one class or more/],
  [count({ types: [Busy], unoin: 'A' }), /Query\.count.*Did you mean union/],
  [count({ types: [Busy], union: 'a b' }), /cannot be the name of a type/],
  [[count([Busy]), named('QueryCountResult')], /Query\.count: it generates the type QueryCountResult.*types, union/],
  [[count([Busy]), named('QueryCountSuccess')], /types, wrapper/],
  [named('Error'), /interface Error.*`interfaceName`/],
  [errorType(Busy, { name: 'Again' }), /stands for the class Busy/],
  [row([base('Base')], [Busy]), /Row\.n: its `errors` differ from those of Base\.n/],
  [row([base('Base', [NotFound])], [Busy]), /Row\.n: its `errors` differ/],
  [row([base('A', [Busy]), base('B')]), /Row\.n: A\.n and B\.n differ/],
  [objectType({ name: 'Row', errors: [Busy], definition: (t) => t.int('n') }), /Row: `errors` has no effect here/],
])('a mistake fails the build %#', (types, message) => {
  expect(() => build(types)).toThrow(message)
})

test('a class that would catch unexpected failures is refused', () => {
  for (const wide of [Error, TypeError, GraphQLError])
    expect(() => errorType(wide, { name: 'Any' })).toThrow(/class of your own/)
})

test('bad options are refused', () => {
  expect(() => errorType(undefined)).toThrow(/circular import/)
  expect(() => errorsPlugin({ interface: 'A' })).toThrow(/`interface` is unknown/)
  expect(() => testSchema([], [errorsPlugin(), errorsPlugin()])).toThrow(/twice/)
})

test('a result whose `isTypeOf` was forgotten claims no row of its own union', () => {
  const Pet = unionType({ name: 'Pet', definition: (t) => t.members('Cat', 'Dog') })
  const features = { abstractTypeStrategies: { isTypeOf: true } }
  vi.stubEnv('NODE_ENV', 'production')
  expect(() =>
    build([queryField('pet', { type: Pet, errors: [Busy] }), named('Cat'), named('Dog')], [], { features }),
  ).toThrow(/Pet.*isTypeOf/s)
  vi.unstubAllEnvs()
})
