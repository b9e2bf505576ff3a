import { contextPlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import DataLoader from 'dataloader'
import { graphql } from 'graphql'
import { list } from 'nexus'
import { expect, test } from 'vitest'
import { dataloaderPlugin, defineListLoader, defineLoader } from '../src/index.js'
import { by, FOUND, schemaOf, User } from './_support.js'

const load = (keys) => keys
const loaders = { one: defineLoader({ load }), many: defineListLoader({ load }) }

test.each([
  [{ maxBatchSize: 0 }, /dataloaderPlugin.*maxBatchSize/],
  [{ batchDelay: -1 }, /dataloaderPlugin.*batchDelay/],
  [{ loader: loaders }, /dataloaderPlugin.*loader/],
  [{ loaders: { user: load } }, '`loaders.user` is not a loader. Make it with defineLoader'],
  [{ loaders: { user: { load } } }, '`loaders.user` is not a loader'],
  [{ loaders: { user: new DataLoader(load) } }, '`loaders.user` is not a loader'],
  [{ loaders: { user: undefined } }, '`loaders.user` is not a loader'],
])('the plugin refuses wrong options (%#)', (options, message) => {
  expect(() => dataloaderPlugin(options)).toThrow(message)
})

test.each([
  [{}, /load/],
  [{ load, by: 'id' }, /by/],
  [{ load, maxBatchSize: 1.5 }, /maxBatchSize/],
  [{ load, cache: false }, /cache/],
])('a definition refuses wrong options (%#)', (options, message) => {
  expect(() => defineLoader(options)).toThrow(message)
  expect(() => defineListLoader(options)).toThrow(/^defineListLoader/)
})

test.each([
  ['no key', { load, key: undefined }, /key/],
  ['a key that is a name', { load, key: 'id' }, /key/],
  ['no type', { load, type: undefined }, /type/],
  ['nothing to load with', {}, /load/],
  ['a batch of no keys', { load, maxBatchSize: 0 }, /maxBatchSize/],
  ['a resolver', { load, resolve: () => null }, /Remove `resolve`/],
  ['`by` on a list', { load, by, type: list(User) }, /Use t.loadableList/],
  ['`load` beside `loader`', { load, loader: 'one' }, /`load` has no effect beside `loader`/],
  ['a limit beside `loader`', { maxBatchSize: 1, loader: 'one' }, /`maxBatchSize` has no effect/],
  ['an unknown name', { loader: 'constructor' }, /there is no loader "constructor".*\(one, many\)/],
  ['a DataLoader', { loader: new DataLoader(load) }, /`loader` is not a loader/],
  ['a list loader', { loader: 'many' }, /gives a list for each key. Use t.loadableList/],
])('a field with %s fails the build, and is named', (_name, config, message) => {
  const build = () => schemaOf([], config, { options: { loaders } })
  expect(build).toThrow(message)
  expect(build).toThrow('Parent.found')
})

test('t.loadableList refuses a loader of one row', () => {
  expect(() => schemaOf([], { loader: loaders.one }, { method: 'loadableList' })).toThrow(/Use t.loadable,/)
})

test('the plugin twice fails the build', () => {
  expect(() => testSchema([], [dataloaderPlugin(), dataloaderPlugin()])).toThrow(/dataloader/)
})

test('another plugin that adds ctx.loaders is an error', async () => {
  const schema = schemaOf([], { load }, { options: { loaders }, plugins: [contextPlugin(() => ({ loaders: {} }))] })
  expect((await run(schema, FOUND)).errors[0].message).toMatch(/loaders/)
})

test('named loaders say that they need a context object', async () => {
  const { errors } = await graphql({ schema: schemaOf([], { load }, { options: { loaders } }), source: FOUND })
  expect(errors[0].message).toMatch(/needs a context object/)
})
