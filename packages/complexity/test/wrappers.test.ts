import { withFacts } from '@nexuskit/core'
import { buildSchema } from 'graphql'
import { expect, test } from 'vitest'
import { measure } from '../src/index.js'

const schema = buildSchema(`
  type Query { feed(take: Int): Feed, search(first: Int): Found }
  type Feed { count: Int, links: [Link], tags: [String] }
  type Found { links: [Link], users: [User] }
  type Link { id: ID, url: String, postedBy: User, voters: [User] }
  type User { id: ID, name: String }
`)

test.each([
  ['{ feed(take: 100) { links { id } } }', 102],
  ['{ feed(take: 100) { count tags } }', 3],
  ['{ feed(take: 2) { count links { id } } }', 5],
  ['{ feed { links { id } } }', 12],
  ['{ feed(take: 100) { count links { id url postedBy { id name } voters { id } } } }', 1603],
  ['{ search(first: 100) { links { id } users { id } } }', 203],
  ['{ search(first: 0) { links { id } users { id } } }', 23],
])('on a page type written by hand, %s costs %i', (source, expected) => {
  expect(measure(schema, source).complexity).toBe(expected)
})

/** A schema with one field of this type, and the same with that field turned into a union with an error. */
function withAndWithoutErrors(type, complexity) {
  const make = (returned, more = '') => {
    const built = buildSchema(`
      type Query { it(first: Int, count: Int): ${returned} }
      type Row { id: ID, rows: [Row] }
      type Page { nodes: [Row], total: Int }
      type Failure { message: String } ${more}`)
    built.getQueryType().getFields().it.extensions = { complexity }
    return built
  }
  const isWrapped = !['Row', 'Page'].includes(type)
  const wrapper = `type Success { data: ${type} }`
  const union = make('Result', `union Result = Failure | ${isWrapped ? 'Success' : type} ${wrapper}`)
  const [{ it }, { data }] = ['Query', 'Success'].map((name) => union.getType(name).getFields())
  it.extensions = withFacts({ errorTypes: ['Failure'] }, it.extensions)
  data.extensions = withFacts({ resultData: true })
  const select = (selection) => (isWrapped ? `... on Success { data ${selection} }` : `... on ${type} ${selection}`)
  return { plain: make(type), union, select }
}

test.each([
  ['Int', ''],
  ['[Int]', ''],
  ['Row', '{ id rows { id } }'],
  ['[Row]', '{ id rows { id } }'],
  ['Page', '{ total nodes { id } }'],
])('a field of type %s measures the same with errors as data', (type, selection) => {
  for (const complexity of [undefined, 7, ({ args, childComplexity }) => (args.count ?? 1) * childComplexity]) {
    const { plain, union, select } = withAndWithoutErrors(type, complexity)
    for (const args of ['', '(first: 0)', '(first: 50)', '(count: 3)']) {
      expect(measure(union, `{ it${args} { ${select(selection)} } }`)).toEqual(
        measure(plain, `{ it${args} ${selection} }`),
      )
    }
  }
})

test('an error counts once whatever the size, and each alias of the result counts', () => {
  const { union } = withAndWithoutErrors('[Row]')
  expect(measure(union, '{ it(first: 50) { ... on Failure { message } } }').complexity).toBe(2)
  const twice = '{ it(first: 50) { ... on Success { a: data { id } b: data { id } } } }'
  expect(measure(union, twice)).toEqual({ complexity: 101, depth: 2, aliases: 2 })
})
