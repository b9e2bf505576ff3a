import { connectionPlugin } from '@nexuskit/connection'
import { testSchema } from '@nexuskit/core/testing'
import { errorsPlugin, errorType } from '@nexuskit/errors'
import {
  arg,
  enumType,
  inputObjectType,
  intArg,
  interfaceType,
  nonNull,
  objectType,
  queryField,
  unionType,
} from 'nexus'
import { expect, test } from 'vitest'
import { audiencesPlugin, schemaFor } from '../src/index.js'
import { audiences, build, whole } from './_support.js'

const ok = queryField('ok', { type: 'Boolean', audiences })
const query = (config) => queryField('x', { type: 'Int', audiences, ...config })
const Secret = objectType({ name: 'Secret', definition: (t) => t.int('id') })
const input = (config, define) => inputObjectType({ name: 'In', ...config, definition: define })
const resolveType = () => 'A'
class Late extends Error {}

test.each([
  [
    'a field whose type is left out',
    [query({ type: Secret })],
    `Query.x: it is shown to "partner", but its type Secret is left out. Give it \`audiences: ['partner']\``,
  ],
  [
    'an arg whose type is left out',
    [query({ args: { a: nonNull(input({}, (t) => t.int('n'))) } })],
    'Query.x(a:): it is shown to "partner", but its type In is left out',
  ],
  [
    'a connection of a type that is left out',
    [Secret, queryField((t) => t.connectionField('x', { type: 'Secret', audiences, items: () => [] }))],
    'its type SecretConnection is left out. Mark the type and the fields that it is generated from',
  ],
  [
    'a union with no member',
    [Secret, query({ type: unionType({ name: 'U', resolveType, definition: (t) => t.members('Secret') }) })],
    'its type U is left out. Mark one of its members',
  ],
  [
    'a result that has only its errors',
    [errorType(Late), query({ type: Secret, errors: [Late] })],
    'Query.x: it is shown to "partner", but its type Secret is left out',
  ],
  [
    'an error that is left out',
    [errorType(Late, { audiences: [] }), query({ errors: [Late] })],
    'its type Late is left out',
  ],
  [
    'a required arg that is left out',
    [query({ args: { a: nonNull(intArg({ audiences: [] })) } })],
    'Query.x(a:): it is required, but left out for "partner"',
  ],
  [
    'a required input field that is left out',
    [
      query({
        args: {
          a: arg({ audiences, type: input({ audiences }, (t) => [t.int('n', { audiences }), t.nonNull.int('m')]) }),
        },
      }),
    ],
    'In.m: it is required, but left out',
  ],
  [
    'a type with no fields',
    [ok, objectType({ name: 'A', audiences, definition: (t) => t.int('id') })],
    'A: it is shown to "partner", but none of its fields is',
  ],
  [
    'fields with no type',
    [ok, objectType({ name: 'A', definition: (t) => t.int('id', { audiences }) })],
    'A: it has fields for "partner", but is left out itself',
  ],
  [
    'a misspelt audience',
    [ok, objectType({ name: 'A', ...whole, definition: (t) => t.int('id', { audiences: ['partnr'] }) })],
    'A.id: it names the audience "partnr", which has no query',
  ],
  ['a name in place of a list', [query({ audiences: 'partner' })], 'Query.x: `audiences` must be a list of names'],
  ['a mark on an enum', [ok, enumType({ name: 'E', members: ['A'], audiences })], 'E: `audiences` has no effect here'],
  [
    'a field that a type hides from its interface',
    [
      ok,
      interfaceType({
        name: 'I',
        resolveType,
        definition: (t) => [t.int('a', { audiences }), t.int('b', { audiences })],
      }),
      objectType({ name: 'A', audiences, definition: (t) => [t.implements('I'), t.modify('b', { audiences: [] })] }),
    ],
    'A.b: it is left out for "partner", but I.b is shown',
  ],
])('%s fails the build', (_, types, message) => {
  expect(() => build(types, [connectionPlugin(), errorsPlugin()])).toThrow(message)
})

test('the options are checked', () => {
  expect(() => audiencesPlugin({ mark: {} })).toThrow('Did you mean marks?')
  expect(() => audiencesPlugin({ marks: { A: 'partner' } })).toThrow('It must be a list of strings')
  expect(() => build([ok], [], { marks: { 'Query.no': audiences } })).toThrow(
    '`marks` "Query.no": the schema has no such',
  )
})

test('schemaFor refuses what it cannot cut', () => {
  expect(() => schemaFor(build([ok]), 'partners')).toThrow('no audience "partners". Its audiences are "partner".')
  expect(() => schemaFor(testSchema([ok], []), 'partner')).toThrow('Add audiencesPlugin() to `plugins`')
  expect(() => schemaFor(build([ok]))).toThrow(TypeError)
})
