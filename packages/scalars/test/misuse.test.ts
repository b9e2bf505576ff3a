import { testSchema } from '@nexuskit/core/testing'
import { GraphQLString } from 'graphql'
import { GraphQLDateTime, GraphQLURL } from 'graphql-scalars'
import { asNexusMethod, objectType, queryType, scalarType } from 'nexus'
import { expect, test } from 'vitest'
import { scalarsPlugin } from '../src/index.js'

const url = { scalar: GraphQLURL, sourceType: 'URL' }

test.each([
  [{ dateMode: 'unix' }, /`dateMode` is "unix". It must be 'iso' or 'timestamp'/],
  [{ datemode: 'iso' }, /Did you mean dateMode/],
  [{ scalars: [url] }, /`scalars` is a list/],
  [{ scalars: { url: GraphQLURL } }, /scalars.url: write it as \{ scalar, sourceType \}/],
  [{ scalars: { url: undefined } }, /scalars.url: `scalar` is undefined/],
  [{ scalars: { url: { scalar: GraphQLURL } } }, /`sourceType` is undefined/],
  [{ scalars: { url: { ...url, sourceType: { module: '/a.ts' } } } }, /`export` is undefined/],
  [{ scalars: { text: { ...url, scalar: GraphQLString } } }, /other than graphql's own/],
  [{ scalars: { 'my-url': url } }, /a name that a method can have/],
  [{ scalars: { url, link: { ...url, sourceType: 'string' } } }, /named URL too/],
  [{ dateMode: 'iso', scalars: { at: { scalar: GraphQLDateTime, sourceType: 'Date' } } }, /would have no effect/],
])('bad options fail at once: %#', (options, message) => {
  expect(() => scalarsPlugin(options)).toThrow(message)
})

test.each([
  ['a method that the schema has', asNexusMethod(GraphQLDateTime, 'date'), {}, /it adds t\.date, which another/],
  ["one of Nexus's methods", [], { scalars: { string: url } }, /it adds t\.string/],
  [
    "an object type with the scalar's name",
    [objectType({ name: 'Date', definition: (t) => t.int('day') }), queryType({ definition: (t) => t.date('born') })],
    {},
    /Query\.born: it needs the scalar Date/,
  ],
  [
    'a dateMode with no effect',
    scalarType({ name: 'DateTime' }),
    { dateMode: 'timestamp' },
    /`dateMode` has no effect/,
  ],
  ['a scalar with no effect', scalarType({ name: 'URL' }), { scalars: { url } }, /`scalars` has no effect/],
])('%s fails the build', (_, types, options, message) => {
  expect(() => testSchema(types, [scalarsPlugin(options)])).toThrow(message)
})

test('the plugin twice fails the build', () => {
  expect(() => testSchema([], [scalarsPlugin(), scalarsPlugin()])).toThrow(/twice/)
})
