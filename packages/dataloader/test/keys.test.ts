import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { defineLoader } from '../src/index.js'
import { cacheKey, LongParts, matchKey, testFor } from '../src/keys.js'
import { batchesOf, by, namesFor, user, withLoaders } from './_support.js'

class Code {
  readonly #text: string
  constructor(text: string) {
    this.#text = text
  }
  toJSON() {
    return this.#text
  }
}
class Opaque {}

test.each([
  ['tuples', () => ['a', 1], ['a', 2]],
  ['tuples whose text would run together', () => ['a,b', 'c'], ['a', 'b,c']],
  ['objects', () => ({ a: 1, b: [2] }), { a: 1, b: [3] }],
  ['dates', () => new Date(1), new Date(2)],
  ['bytes', () => Buffer.from('a'), Buffer.from('b')],
  ['instances with toJSON', () => new Code('a'), new Code('b')],
  ['big integers', () => 2n ** 64n, 2n ** 64n + 1n],
])('%s are compared by content', async (_name, make, other) => {
  const load = vi.fn(() => [
    { id: other, name: 'other' },
    { id: make(), name: 'same' },
  ])
  expect(await namesFor([make(), other, make()], { load, by })).toEqual(['same', 'other', 'same'])
  expect(batchesOf(load)).toEqual([[make(), other]])
})

test("the order of an object's properties does not matter", () => {
  expect(cacheKey({ a: 1, b: 2, c: undefined })).toBe(cacheKey({ b: 2, a: 1 }))
})

test('instances that only look alike are different keys', async () => {
  const [a, b] = [new Opaque(), new Opaque()]
  const load = (keys) => keys.map((_, index) => user(index))
  expect(await namesFor([a, b, a], { load })).toEqual(['user 0', 'user 1', 'user 0'])
})

test('a number, a bigint and their text find one row, also inside a composite key', async () => {
  const load = () => [user(1), user('2'), user(['a', 3n]), user(2n ** 64n)]
  const keys = ['1', 1n, 2, ['a', '3'], String(2n ** 64n)]
  expect(await namesFor(keys, { load, by })).toEqual(['user 1', 'user 1', 'user 2', 'user a,3', `user ${2n ** 64n}`])
})

test.each([
  [1, '1'],
  [1n, 1],
  [new Code('5f1d'), '5f1d'],
  [new Code('12'), 12],
  [
    { org: new Code('5f1d'), n: 1 },
    { n: '1', org: '5f1d' },
  ],
  [[new Date(1), { a: Buffer.from('a') }], runInNewContext('[new Date(1), { a: new Uint8Array([97]) }]')],
])('keys that `by` takes as equal are equal to load, clear and prime: %#', async (...pair) => {
  for (const [one, other] of [pair, pair.toReversed()]) {
    let version = 0
    const rows = defineLoader({ load: () => [{ id: other, version: ++version }], by })
    const versions = await withLoaders({ rows }, async ({ rows }) => [
      (await rows.load(one)).version,
      (await rows.load(other)).version,
      (await rows.clear(other).load(one)).version,
      (await rows.clear(one).prime(other, { version: 'primed' }).load(one)).version,
    ])
    expect(versions).toEqual([1, 1, 2, 'primed'])
  }
})

test("without `by`, 1 and '1' load apart, and clear forgets both", async () => {
  const load = vi.fn((keys) => keys.map((key) => typeof key))
  await withLoaders({ types: defineLoader({ load }) }, async ({ types }) => {
    expect(await types.loadMany([1, '1'])).toEqual(['number', 'string'])
    await types.clear(1).loadMany([1, '1'])
  })
  expect(batchesOf(load)).toEqual([
    [1, '1'],
    [1, '1'],
  ])
})

test('text that only converts to a number does not find its row', async () => {
  const keys = ['01', '1.0', ' 1', '1e0', '', '-0', true, '9007199254740993']
  expect(await namesFor(keys, { load: () => [user(0), user(1), user(2 ** 53)], by })).toEqual(keys.map(() => null))
})

test('scalars match exactly when their text is equal', () => {
  const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.bigInt(2n ** 53n - 2n, 2n ** 53n + 2n), fc.constant(0.5))
  const scalar = fc.oneof(number, number.map(String), number.map(Number), fc.string({ maxLength: 2 }))
  const agree = (a, b) => (matchKey(a) === matchKey(b)) === (String(a) === String(b))
  fc.assert(fc.property(scalar, scalar, agree), { seed: 4, numRuns: 2000 })
})

test('the quick test passes a copy, and never a value with another key', () => {
  const value = fc.anything({
    maxDepth: 2,
    maxKeys: 2,
    key: fc.constantFrom('a', 'constructor'),
    values: [fc.constantFrom(1, '1', null, undefined)],
  })
  const agree = (a, b) => {
    expect(testFor(a)(structuredClone(a))).toBe(true)
    if (testFor(a)(b)) expect(cacheKey(b)).toBe(cacheKey(a))
  }
  fc.assert(fc.property(value, value, agree), { seed: 4, numRuns: 5000 })
})

test('a long part of a key is kept once, and is still compared by content', () => {
  const parts = new LongParts()
  const keyOf = (part) => cacheKey({ id: 1, part }, parts)
  const makers = [() => 'a'.repeat(9000), () => 'b'.repeat(9000), () => Array(9000).fill(1), () => Array(9000).fill(2)]
  const keys = makers.map((make) => keyOf(make()))
  expect(makers.map((make) => keyOf(make()))).toEqual(keys)
  expect(new Set(keys).size).toBe(makers.length)
  expect(keys.join().length).toBeLessThan(200)

  const reused = Array(9000).fill(1)
  expect(keyOf(reused)).toBe(keys[2])
  expect(keyOf(reused.fill(2))).toBe(keys[3])
})
