import { testSchema } from '@nexuskit/core/testing'
import { queryField } from 'nexus'
import { expect, test } from 'vitest'
import { extensionsPlugin, getExtensions, getInputExtensions, mergeExtensions } from '../src/index.js'

const field = queryField('a', { type: 'Int', extensions: { log: 'loud' } })

test.each([
  [{ middlewares: {} }, /Did you mean middleware/],
  [{ middleware: [] }, /`middleware` is a list/],
  [{ middleware: { log: true } }, /`log` is true. It must be a function/],
  [{ middleware: { nexus: () => {} } }, /`nexus` belongs to Nexus/],
])('bad options fail at once: %#', (options, message) => {
  expect(() => extensionsPlugin(options)).toThrow(message)
})

test.each([
  ['returns nothing', () => {}, /Query\.a: the middleware `log` must return a resolver/],
  ['is async', async (_value, next) => next, /must return a resolver/],
  [
    'refuses its value',
    (level) => {
      throw new Error(`No level is named ${level}.`)
    },
    /Query\.a: the middleware `log` threw: No level is named loud/,
  ],
])('a middleware that %s fails the build', (_, log, message) => {
  expect(() => testSchema(field, [extensionsPlugin({ middleware: { log } })])).toThrow(message)
})

test('the plugin twice fails the build', () => {
  expect(() => testSchema([], [extensionsPlugin(), extensionsPlugin()])).toThrow(/twice/)
})

test('the functions say what they take', () => {
  const info = { parentType: testSchema(field, [extensionsPlugin()]).getQueryType(), fieldName: 'a' }
  expect(() => getExtensions()).toThrow(/takes the `info` of a resolver/)
  expect(() => getInputExtensions({ parentType: 'an arg' }, info)).toThrow(/takes the `info` of a resolver/)
  expect(() => getInputExtensions(info)).toThrow(/`args` after its `info`/)
  expect(() => mergeExtensions({}, [{}])).toThrow(/argument 2 is a list/)
  expect(() => mergeExtensions(() => ({}))).toThrow(/argument 1 is a function/)
})
