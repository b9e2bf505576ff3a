import { parse } from 'graphql'
import { queryField, scalarType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { build, collect, testApp } from './_app.js'

const code = 'QUERY_TOO_COMPLEX'
const repeat = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join(' ')
const nested = (depth) => `${'{ later '.repeat(depth - 1)}{ db }${'}'.repeat(depth - 1)}`
const refusalOf = (result) => result.errors?.[0].extensions

describe('the cache', () => {
  /** `isNew` tells whether a document was parsed anew, by the node that its resolver sees. */
  function cached(options) {
    const seen = new Set()
    const field = queryField('isNew', {
      type: 'Boolean',
      resolve: (_root, _args, _ctx, { operation }) => seen.size < seen.add(operation).size,
    })
    const { app } = testApp({ types: [field], ...options })
    return async (...comments) => {
      const answers = []
      for (const comment of comments) answers.push((await app.exec(`{ isNew } # ${comment}`)).data.isNew)
      return answers
    }
  }

  test('keeps the documents that were used last', async () => {
    expect(await cached({ cacheSize: 2 })(...'abacab')).toEqual([true, true, false, true, false, true])
  })

  test('is bounded by their length too', async () => {
    const [a, b] = ['a', 'b'].map((letter) => letter.repeat(60_000))
    expect(await cached({ cacheSize: 10 })(a, a, b, a)).toEqual([true, false, true, true])
  })

  test('validates a parsed document once', async () => {
    let reads = 0
    const Counted = scalarType({ name: 'Counted', parseValue: Number, parseLiteral: () => ++reads })
    const { app } = testApp({ types: [queryField('a', { type: 'Int', args: { n: Counted } })] })
    const document = parse('{ a(n: 1) @skip(if: true) }')
    for (let i = 0; i < 3; i++) expect(await app.exec(document)).toEqual({ data: {} })
    expect(reads).toBe(1)
  })

  test('belongs to one app', async () => {
    const document = parse('{ db }')
    expect((await build().app.exec(document)).errors).toBeUndefined()
    expect((await testApp().app.exec(document)).errors[0].message).toMatch(/Cannot query field "db"/)
  })
})

test.each([
  ['maxDocumentLength', '{ db }', 6, { limit: 'documentLength', actual: 6 }],
  ['maxSelections', '{ db ...F } fragment F on Query { me }', 3, { limit: 'selections', actual: 3 }],
  ['maxNesting', nested(3), 3, { limit: 'nesting' }],
  ['maxNesting', '{ later { ...F } } fragment F on Query { later { db } }', 4, { limit: 'nesting' }],
  ['maxNesting', 'fragment F on Query { later { db } } { ...F later { ...F } }', 4, { limit: 'nesting' }],
])('%s passes %s at %i, and no lower', async (option, source, max, details) => {
  expect((await build({ [option]: max }).app.exec(source)).errors).toBeUndefined()
  const { app } = build({ [option]: max - 1 })
  expect(refusalOf(await app.exec(source))).toEqual({ code, max: max - 1, ...details })
  expect(refusalOf((await collect(app.subscribe(source)))[0])).toEqual({ code, max: max - 1, ...details })
})

test.each([
  ['a megabyte of text', `{ db } #${'.'.repeat(1e6)}`, 'documentLength', 100_000],
  ['20,000 fields of one name', `{ ${'db '.repeat(20_000)} }`, 'selections', 2000],
  ['101 levels', nested(101), 'nesting', 100],
  ['more levels than the parser has stack for', `${'{a'.repeat(30_000)}${'}'.repeat(30_000)}`, 'nesting', 100],
  ['nested lists', `{ later(ticks: ${'['.repeat(500)}${']'.repeat(500)}) { db } }`, 'nesting', 100],
  ['nested input objects', `{ later(ticks: ${'{a:'.repeat(500)}1${'}'.repeat(500)}) { db } }`, 'nesting', 100],
  ['a nested type', `query ($a: ${'['.repeat(500)}Int${']'.repeat(500)}) { db }`, 'nesting', 100],
  [
    'a chain of fragments',
    `{ ...F0 } ${repeat(1500, (i) => `fragment F${i} on Query { ...F${i + 1} }`)}`,
    'nesting',
    100,
  ],
  ['that chain backwards', `${repeat(1500, (i) => `fragment F${i + 1} on Query { ...F${i} }`)} { db }`, 'nesting', 100],
  ['101 levels, parsed already', parse(nested(101)), 'nesting', 100],
])('the defaults refuse %s', async (_, document, limit, max) => {
  const result = await build().app.exec(document)
  expect(result).toEqual({
    errors: [expect.objectContaining({ extensions: expect.objectContaining({ code, limit, max }) })],
  })
})
