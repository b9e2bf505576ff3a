import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { graphql } from 'graphql'
import { arg, inputObjectType, interfaceType, list, objectType, queryField, stringArg } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { dataloaderPlugin, defineLoader } from '../src/index.js'
import { batchesOf, FOUND, namesFor, schemaOf, User, user } from './_support.js'

const range = (length) => Array.from({ length }, (_, id) => id)
const spy = () => vi.fn((ids) => ids.map(user))

/** A plugin that wraps `Parent.found`. */
const around = (wrap, phase = 'authorize') =>
  definePlugin({
    name: 'around',
    phase,
    setup: () => ({ wrapField: (field, next) => (field.coordinate === 'Parent.found' ? wrap(next) : undefined) }),
  })
const waiting = (wait) =>
  around((next) => (root, args, ctx, info) => wait(root).then(() => next(root, args, ctx, info)))

test('1,000 parents are one call, with each key once, the context and the args', async () => {
  const load = spy()
  const context = { db: 1 }
  await run(schemaOf([...range(500), ...range(500)], { load }), FOUND, { context })
  expect(load.mock.calls).toEqual([[range(500), context, {}]])
})

test('a field needs no context object', async () => {
  const result = await graphql({ schema: schemaOf([1], { load: spy() }), source: FOUND })
  expect(result).toEqual({ data: { parents: [{ found: { name: 'user 1' } }] } })
})

test("each level is one batch, also for an interface's field on several types", async () => {
  const load = vi.fn((ids) => ids.map((id) => ({ id })))
  const Owned = interfaceType({
    name: 'Owned',
    resolveType: ({ id }) => (id % 2 ? 'Odd' : 'Even'),
    definition(t) {
      t.int('id')
      t.loadable('owner', { type: 'Owned', key: ({ id }) => id + 2, load })
    },
  })
  const types = ['Odd', 'Even'].map((name) => objectType({ name, definition: (t) => t.implements(Owned) }))
  const all = queryField('all', { type: list(Owned), resolve: () => [{ id: 0 }, { id: 1 }] })
  const { data } = await run(testSchema([types, all], [dataloaderPlugin()]), '{ all { owner { owner { id } } } }')
  expect(data.all.map(({ owner }) => owner.owner.id)).toEqual([4, 5])
  expect(batchesOf(load)).toEqual([
    [2, 3],
    [4, 5],
  ])
})

describe('args', () => {
  const Filter = inputObjectType({
    name: 'Filter',
    definition(t) {
      t.list.string('tags')
      t.int('min')
    },
  })
  const args = { locale: stringArg(), filter: arg({ type: Filter }) }
  const echo = () => vi.fn((ids, _ctx, given) => ids.map((id) => `${id} ${JSON.stringify(given)}`))

  test('aliases with different args are not mixed up, and those with equal args share a batch', async () => {
    const load = echo()
    const source = `query ($filter: Filter) { parents {
      en: found(locale: "en") fr: found(locale: "fr") none: found nil: found(locale: null) again: found(locale: "en")
      a: found(filter: { tags: ["a"], min: 1 }) b: found(filter: { tags: ["b"], min: 1 }) same: found(filter: $filter)
    } }`
    const variables = { filter: { min: 1, tags: ['a'] } }
    const { data } = await run(schemaOf([1, 2], { type: 'String', args, load }), source, { variables })
    expect(data.parents[1]).toEqual({
      en: '2 {"locale":"en"}',
      fr: '2 {"locale":"fr"}',
      none: '2 {}',
      nil: '2 {"locale":null}',
      again: '2 {"locale":"en"}',
      a: '2 {"filter":{"tags":["a"],"min":1}}',
      b: '2 {"filter":{"tags":["b"],"min":1}}',
      same: '2 {"filter":{"tags":["a"],"min":1}}',
    })
    expect(batchesOf(load)).toEqual(Array(6).fill([1, 2]))
  })

  test('those that a middleware sets for each parent count too, even if they are not declared', async () => {
    const load = echo()
    const tenant = around(
      (next) => (root, given, ctx, info) => next(root, root.key % 2 ? { ...given, tenant: 1 } : given, ctx, info),
      'middleware',
    )
    const schema = schemaOf([1, 2, 3], { type: 'String', load }, { plugins: [tenant] })
    const { data } = await run(schema, '{ parents { found } }')
    expect(data.parents.map(({ found }) => found)).toEqual(['1 {"tenant":1}', '2 {}', '3 {"tenant":1}'])
    expect(batchesOf(load)).toEqual([[1, 3], [2]])
  })

  test('a shared loader is not split by them, since they are in its keys', async () => {
    const load = vi.fn((keys) => keys.map((key) => key.join(' ')))
    const config = { type: 'String', args, key: ({ key }, { locale }) => [key, locale], loader: defineLoader({ load }) }
    const { data } = await run(schemaOf([1], config), '{ parents { en: found(locale: "en") fr: found(locale: "fr") } }')
    expect(data.parents).toEqual([{ en: '1 en', fr: '1 fr' }])
    expect(load).toHaveBeenCalledOnce()
  })
})

describe('parents that arrive late', () => {
  test.each([
    ['promises', async ({ key }) => range(key).reduce((chain) => chain.then(), Promise.resolve())],
    ['callbacks of one turn', () => nextTurn()],
  ])('20 behind an async rule that waits for %s are one batch', async (_name, wait) => {
    const load = spy()
    await namesFor(range(20), { load }, { plugins: [waiting(wait)] })
    expect(batchesOf(load)).toEqual([range(20)])
  })

  test('batchDelay gathers those of later turns', async () => {
    const plugins = [waiting(async ({ key }) => key > 0 && sleep(1).then(() => nextTurn()))]
    const [prompt, patient] = [spy(), spy()]
    await namesFor([0, 1], { load: prompt }, { plugins })
    await namesFor([0, 1], { load: patient }, { plugins, options: { batchDelay: 300 } })
    expect([batchesOf(prompt), batchesOf(patient)]).toEqual([[[0], [1]], [[0, 1]]])
  })

  test('one whose key is being loaded waits for that call', async () => {
    const load = vi.fn((ids) => sleep(50, ids.map(user)))
    const delays = [0, 10]
    const plugins = [waiting(() => sleep(delays.shift()))]
    expect(await namesFor([1, 1], { load }, { plugins })).toEqual(['user 1', 'user 1'])
    expect(load).toHaveBeenCalledOnce()
  })
})

test("maxBatchSize splits a batch, and a field's or a definition's stands before the plugin's", async () => {
  const sizesWith = async (config) => {
    const load = spy()
    await namesFor(range(5), { type: User, ...config(load) }, { options: { maxBatchSize: 2 } })
    return batchesOf(load).map((batch) => batch.length)
  }
  expect(await sizesWith((load) => ({ load }))).toEqual([2, 2, 1])
  expect(await sizesWith((load) => ({ load, maxBatchSize: 4 }))).toEqual([4, 1])
  expect(await sizesWith((load) => ({ loader: defineLoader({ load }) }))).toEqual([2, 2, 1])
  expect(await sizesWith((load) => ({ loader: defineLoader({ load, maxBatchSize: 3 }) }))).toEqual([3, 2])
})
