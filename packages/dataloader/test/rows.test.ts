import { run, testSchema } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { printType } from 'graphql'
import { list, nonNull, queryType } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { dataloaderPlugin } from '../src/index.js'
import { batchesOf, by, FOUND, listsFor, namesFor, schemaOf, User, user } from './_support.js'

describe('t.loadable', () => {
  test('rows may come in any order, or be missing', async () => {
    expect(await namesFor([3, 1, 9], { load: () => [user(1), user(3)], by })).toEqual(['user 3', 'user 1', null])
  })

  test('with no `by` they are in key order', async () => {
    expect(await namesFor([3, 1, 9], { load: async () => [user(7), undefined, null] })).toEqual(['user 7', null, null])
  })

  test('of two rows with one key, the first stands', async () => {
    expect(await namesFor([1], { load: () => [user(1), { id: 1, name: 'later' }], by })).toEqual(['user 1'])
  })

  test('falsy keys and results are keys and results', async () => {
    const { data } = await run(
      schemaOf([0, '', false], { type: 'Int', load: (keys) => keys.map(() => 0) }),
      '{ parents { found } }',
    )
    expect(data.parents).toEqual([{ found: 0 }, { found: 0 }, { found: 0 }])
  })

  test('`load` may sort or empty its keys', async () => {
    const load = (ids) => ids.sort().splice(0).map(user)
    expect(await namesFor([3, 1, 2], { load, by })).toEqual(['user 3', 'user 1', 'user 2'])
  })
})

describe('t.loadableList', () => {
  const post = (id, name) => ({ id, name })

  test('rows are grouped by `by`, and keep their order', async () => {
    const load = () => [post(2, 'c'), post(1, 'b'), null, post(2, 'a'), post(5, 'unasked'), post(null, 'orphan')]
    expect(await listsFor([1, 2, 3], { load, by })).toEqual([['b'], ['c', 'a'], []])
  })

  test('with no `by` there is a list for each key', async () => {
    expect(await listsFor([1, 2], { load: () => [[user(5), user(6)], null] })).toEqual([['user 5', 'user 6'], []])
  })

  test('the type is a list once, however it is written', () => {
    const config = { key: () => 1, load: () => [[]] }
    const Query = queryType({
      definition(t) {
        t.loadableList('a', { type: User, ...config })
        t.nonNull.loadableList('b', { type: nonNull('User'), ...config, deprecation: 'Gone.' })
        t.list.nonNull.loadableList('c', { type: User, ...config })
        t.loadableList('d', { type: list(User), ...config })
        t.list.loadable('e', { type: User, ...config })
      },
    })
    expect(printType(testSchema(Query, [dataloaderPlugin()]).getQueryType()).replace(/\s+/g, ' ')).toBe(
      'type Query { a: [User] b: [User!]! @deprecated(reason: "Gone.") c: [User!] d: [User] e: [User] }',
    )
  })
})

test.each([
  ['sync', (parent) => parent.key],
  ['async', async (parent) => parent.key],
])('a null key loads nothing (%s)', async (_name, key) => {
  const load = vi.fn((ids) => ids.map(user))
  expect(await namesFor([null, undefined], { key, load, by })).toEqual([null, null])
  expect(await listsFor([null, undefined], { key, load, by })).toEqual([[], []])
  expect(load).not.toHaveBeenCalled()
  expect(await namesFor([null, 1, 2], { key, load, by })).toEqual([null, 'user 1', 'user 2'])
  expect(batchesOf(load)).toEqual([[1, 2]])
})

test('for any keys, rows and batch size, each parent gets what a query of its own would', async () => {
  const id = fc.nat(8)
  const sizes = fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined })
  const agree = async (keys, ids, maxBatchSize) => {
    const rows = ids.map((id, index) => ({ id, name: `row ${index}` }))
    const load = vi.fn(async (asked) => rows.filter((row) => asked.includes(row.id)))
    const expected = keys.map((key) => rows.filter((row) => row.id === key).map((row) => row.name))
    expect(await listsFor(keys, { load, by, maxBatchSize })).toEqual(expected)

    const distinct = [...new Set(keys)].filter((key) => key !== null)
    expect(batchesOf(load).flat()).toEqual(distinct)
    expect(Math.max(0, ...batchesOf(load).map((batch) => batch.length))).toBeLessThanOrEqual(maxBatchSize ?? 9)
    expect(await namesFor(keys, { load, by, maxBatchSize })).toEqual(expected.map(([first]) => first ?? null))
  }
  await fc.assert(fc.asyncProperty(fc.array(fc.option(id)), fc.array(id), sizes, agree), { seed: 4 })
})

describe('errors', () => {
  const hidden = new Error('hidden')

  test.each([{}, { by }])("one in a row's place fails that key alone (%o)", async (config) => {
    const load = () => [user(1), hidden, null]
    expect(await namesFor([1, 2, 3, 2], { load, ...config })).toEqual(['user 1', '!hidden', null, '!hidden'])
  })

  test("one in a list's place fails that key alone", async () => {
    expect(await listsFor([1, 2, 3], { load: () => [[user(1)], hidden, []] })).toEqual([['user 1'], '!hidden', []])
  })

  test('one whose key cannot be told never passes for "not found"', async () => {
    expect(await namesFor([1, 2, 3], { load: () => [hidden, user(1)], by })).toEqual(['user 1', '!hidden', '!hidden'])
    expect(await namesFor([1, 2], { load: () => [hidden, user(1)], by })).toEqual(['user 1', '!hidden'])
    expect(await listsFor([1, 2], { load: () => [user(2), user(2), hidden], by })).toEqual([
      '!hidden',
      ['user 2', 'user 2'],
    ])
  })

  test('a `load` that throws fails the keys of that call, with its own error', async () => {
    const load = (ids) => {
      if (ids.includes(1)) throw new Error('down')
      return ids.map(user)
    }
    expect(await namesFor([1, 2, 3], { load, maxBatchSize: 2 })).toEqual(['!down', '!down', 'user 3'])
  })

  test('a `key` that throws fails its own parent', async () => {
    const key = ({ key }) => (key === 1 ? Promise.reject(hidden) : key)
    expect(await namesFor([1, 2], { key, load: (ids) => ids.map(user) })).toEqual(['!hidden', 'user 2'])
  })

  test.each([
    [() => undefined, 'Parent.found: `load` must return an array, but gave undefined.'],
    [async () => null, 'Parent.found: `load` must return an array, but gave null.'],
    [() => [user(1)], 'Parent.found: `load` returned 1 results for 2 keys.'],
  ])('a broken `load` is named (%#)', async (load, message) => {
    expect((await run(schemaOf([1, 2], { load }), FOUND)).errors[0].message).toContain(message)
  })
})
