import { testSchema } from '@nexuskit/core/testing'
import { buildSchema, lexicographicSortSchema, parse } from 'graphql'
import { fieldExtensionsEstimator, getComplexity, simpleEstimator } from 'graphql-query-complexity/cjs'
import { interfaceType, objectType, queryField } from 'nexus'
import { describe, expect, test } from 'vitest'
import { complexityPlugin, measure } from '../src/index.js'
import { build, repeat } from './_schema.js'

const { schema } = build()
const cost = (source, options) => measure(schema, parse(source), options).complexity

test('a field costs 1, or what it says', () => {
  expect(measure(schema, '{ human { id name age } }')).toEqual({ complexity: 8, depth: 2, aliases: 0 })
})

describe.each([
  ['as built', schema],
  ['sorted', lexicographicSortSchema(schema)],
])('in the schema %s', (_, measured) => {
  test.each([
    ['{ humans { id age } }', 21],
    ['{ humans(first: 100) { id age } }', 201],
    ['{ humans(last: 3) { id } }', 4],
    ['{ humans(limit: 3) { id } }', 4],
    ['{ humans(take: 3) { id } }', 4],
    ['{ humans(first: 2, last: 50) { id } }', 51],
    ['{ humans(first: null) { id } }', 11],
    ['{ humans(first: 0) { id } }', 1],
    ['{ top { id } }', 101],
    ['query ($n: Int) { top(first: $n) { id } }', 101],
    ['query ($n: Int = 7) { top(first: $n) { id } }', 8],
    ['{ humans(first: 2) { friends(first: 3) { id } } }', 9],
    ['{ humans(first: -1) { id } }', 11],
    ['{ humans(take: -500) { id } }', 501],
    ['{ grid(first: 2) { id } }', 21],
    ['{ dear(first: 2) { id } }', 22],
    ['{ human { tags(first: 1000) } }', 2],
    ['{ human(last: "1000") { id } }', 2],
    ['{ human(limit: 4) { id } }', 5],
    ['{ human(limit: 0) { id } }', 2],
    ['{ __typename human { __typename } }', 3],
    ['{ page(first: 100) { edges { node { id } } } }', 202],
    ['{ page(first: 100) { nodes { id } results { id } } }', 203],
    ['{ page(first: 100) { totalCount pageInfo { hasNextPage } } }', 10],
    ['{ page(first: 100) { facets { hasNextPage } } }', 12],
    ['{ page(first: 0) { totalCount nodes { id } } }', 9],
    ['{ page { nodes { id } } }', 12],
    ['{ page(first: 2) { ...P } top: page(first: 30) { ...P } } fragment P on Page { nodes { id } }', 36],
    ['{ pageOrDroid(first: 100) { ... on Page { nodes { id } } } }', 102],
    ['{ being { ... on Droid { serial } ... on Human { id age a: id b: id } } }', 11],
    ['{ named { name } }', 6],
    ['{ named { id ... on Droid { serial } ... on Human { name } } }', 12],
    ['{ human { ... on Being { ... on Droid { serial } ... on Named { id } } } }', 2],
    ['{ flat { friends(first: 1000) { id } } }', 3],
    ['{ search(first: 4) { id age } }', 8],
    ['{ searchPage(first: 4) { nodes { id age } } }', 12],
    ['mutation { rename { name } }', 6],
    ['subscription { changed { id } }', 2],
    ['{ human { id name @skip(if: true) age @include(if: false) } }', 2],
    ['{ human { id name @skip(if: false) @include(if: true) } }', 7],
    ['{ human { id name @skip(if: false) @include(if: false) } }', 2],
    ['query ($no: Boolean = true) { human { id ... @skip(if: $no) { name } } }', 2],
    ['query ($yes: Boolean = false) { human { id ...F @include(if: $yes) } } fragment F on Human { name }', 2],
  ])('%s costs %i', (source, expected) => {
    expect(measure(measured, source).complexity).toBe(expected)
  })
})

test('variables, the chosen operation and the context count', () => {
  const source =
    'query A { human { id } } query B($n: Int, $all: Boolean!) { search(first: $n) { id name @include(if: $all) } }'
  expect(cost(source, { operationName: 'A' })).toBe(2)
  expect(cost(source, { operationName: 'B', variables: { n: 100, all: false } })).toBe(100)
  expect(cost(source, { operationName: 'B', variables: { n: 100, all: true }, context: { extra: 5 } })).toBe(605)
})

test('a selection measures the same plain, inline and as a fragment', () => {
  const fields = 'a: id friends(first: 3) { name parent { id } }'
  for (const selection of [fields, `... { ${fields} }`, `... on Human { ${fields} }`]) {
    expect(measure(schema, `{ human { ${selection} } }`)).toEqual({ complexity: 24, depth: 4, aliases: 1 })
  }
  expect(measure(schema, `{ human { ...F } } fragment F on Human { ${fields} }`)).toEqual({
    complexity: 24,
    depth: 4,
    aliases: 1,
  })
})

test('a fragment counts wherever it is spread, at that depth', () => {
  const source = '{ human { ...F parent { parent { ...F } } } } fragment F on Human { a: parent { id } }'
  expect(measure(schema, source)).toEqual({ complexity: 7, depth: 5, aliases: 2 })
})

test("the plugin's defaults are used, and ours where a schema has no plugin", () => {
  const custom = build({ defaultComplexity: 2, defaultListSize: 3 }).schema
  expect(measure(lexicographicSortSchema(custom), '{ humans { id } }').complexity).toBe(8)
  expect(measure(buildSchema('type Query { all: [Query], id: ID }'), '{ all { id } }').complexity).toBe(11)
})

test('a size may be a custom scalar', () => {
  const plain = buildSchema('scalar Big type Query { all(first: Big): [Query], id: ID }')
  expect(measure(plain, 'query ($n: Big) { all(first: $n) { id } }', { variables: { n: 40n } }).complexity).toBe(41)
  const nan = measure(plain, 'query ($n: Big) { all(first: $n) { id } }', { variables: { n: Number.NaN } })
  expect(nan.complexity).toBe(Number.MAX_SAFE_INTEGER)
})

describe('each selection is visited once for each type', () => {
  let visits = 0
  const leaf = { complexity: () => Math.sign(++visits) }
  const counting = testSchema(
    [
      interfaceType({
        name: 'Link',
        resolveType: () => null,
        definition(t) {
          t.field('next', { type: 'Link' })
          t.int('leaf', leaf)
        },
      }),
      ['A', 'B', 'C'].map((name) =>
        objectType({
          name,
          definition(t) {
            t.implements('Link')
            t.field('a', { type: 'A' })
          },
        }),
      ),
      queryField('link', { type: 'Link' }),
    ],
    [complexityPlugin()],
  )
  const chain = (body) =>
    `{ link { ...F0 } } ${repeat(25, (i) => `fragment F${i} on Link { ${body(`...F${i + 1}`)} }`)} fragment F25 on Link { leaf }`

  test.each([
    ['25 fragments that each spread the next twice', chain((next) => `${next} ${next}`), 2 ** 25 + 1],
    ['the same through fields', chain((next) => `x: next { ${next} } y: next { ${next} }`), 3 * 2 ** 25 - 1],
    ['40 nested interfaces', `{ link { ${'next { '.repeat(40)} leaf ${'}'.repeat(40)} } }`, 42],
  ])('%s', (_, source, expected) => {
    visits = 0
    expect(measure(counting, source).complexity).toBe(expected)
    expect(visits).toBe(3)
  })
})

test('a cycle of fragments, or nesting that would fill the stack, is refused', () => {
  const tooDeep = expect.objectContaining({
    extensions: expect.objectContaining({ code: 'QUERY_TOO_COMPLEX', limit: 'nesting' }),
  })
  expect(() => cost('{ human { ...A } } fragment A on Human { ...A ...A }')).toThrow(tooDeep)
  const links = repeat(5000, (i) => `fragment F${i} on Named { friend { ...F${i + 1} } }`)
  expect(() => cost(`{ named { ...F0 } } ${links}`)).toThrow(tooDeep)
  expect(() => cost(`{ named { ${'friend { '.repeat(300)} id ${'}'.repeat(300)} } }`)).toThrow(tooDeep)
})

test('an operation that would not run is an error', () => {
  expect(() => cost('query A { __typename } query B { __typename }')).toThrow(/several operations/)
  expect(() => cost('query A { __typename }', { operationName: 'B' })).toThrow(/no operation "B"/)
  expect(() => cost('query ($n: Int!) { top(first: $n) { id } }', { variables: { n: 'x' } })).toThrow(/\$n/)
})

describe('extensions.complexity', () => {
  const estimators = [fieldExtensionsEstimator(), simpleEstimator()]
  const interfaces = testSchema(
    [
      interfaceType({ name: 'Base', resolveType: () => null, definition: (t) => t.int('a', { complexity: 4 }) }),
      objectType({ name: 'Inherits', definition: (t) => t.implements('Base') }),
      objectType({
        name: 'Redeclares',
        definition(t) {
          t.implements('Base')
          t.int('a')
          t.int('b', { extensions: { complexity: ({ context, field }) => context.extra + field.name.length } })
        },
      }),
      objectType({
        name: 'Overrides',
        definition(t) {
          t.implements('Base')
          t.int('a', { extensions: { complexity: 2 } })
        },
      }),
      ['Base', 'Inherits', 'Redeclares', 'Overrides'].map((type) => queryField(type.toLowerCase(), { type })),
    ],
    [complexityPlugin()],
  )

  test.each([
    ['{ human { id name age } search(first: 3) { name } }', schema, 25],
    ['{ base { a } }', interfaces, 5],
    ['{ inherits { a } }', interfaces, 5],
    ['{ redeclares { a b } }', interfaces, 8],
    ['{ overrides { a } }', interfaces, 3],
  ])('graphql-query-complexity agrees on %s', (source, measured, expected) => {
    const context = { extra: 2 }
    expect(getComplexity({ schema: measured, query: parse(source), estimators, context })).toBe(expected)
    expect(measure(measured, source, { context }).complexity).toBe(expected)
  })
})
