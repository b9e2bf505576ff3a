import { expect, test } from 'vitest'
import { app, type Result } from './_app.js'

const QUERY = "queryField('book', { type: 'Book' })"

const subgraph = ({ query = QUERY, entities = "Book: { key: 'id', load: (keys) => keys }", annotate = '' } = {}) => `
import { federationPlugin } from '@nexuskit/federation'
import { makeSchema, objectType, queryField } from 'nexus'
const Book = objectType({ name: 'Book', definition(t) { t.id('id'); t.string('title'); t.int('pages') } })
export const schema = makeSchema({
  types: [Book, ${query}],
  plugins: [federationPlugin({ entities: { ${entities} }, annotate: { ${annotate} } })],
})`

const check = (schema: string, old: string, client: string): Promise<Result> =>
  app({ 'schema.ts': schema, 'old.graphql': old, 'client.graphql': client }).check(
    ...'schema.ts --against old.graphql --operations client.graphql --ignore-unused'.split(' '),
  )

const changes = ({ ofKind }: Result) =>
  ofKind('schema').map(({ level, code, coordinate, usedBy }) => [
    level,
    code,
    coordinate,
    usedBy?.map((use) => use.operation),
  ])

test("a field below another subgraph's may be any of that name", async () => {
  const result = await check(
    subgraph(),
    'type Book @key(fields: "id") { id: ID, title: String, pages: Int, isbn: ID, year: Int, unread: Int } type Query { book: Book }',
    `query Shelf($by: Sort) { shelf(by: $by) { books { isbn } } }
    query Reviews { book { title reviews { ... on Review { stars } } } }
    mutation Lend { lend { ... on Book { year } } }
    query Typo { book(id: 1) { id } }`,
  )
  expect(changes(result)).toEqual([
    ['breaking', 'FIELD_REMOVED', 'Book.isbn', ['query Shelf']],
    ['breaking', 'FIELD_REMOVED', 'Book.year', ['mutation Lend']],
    ['warning', 'FIELD_REMOVED', 'Book.unread', []],
  ])
  expect(result.ofKind('operation')).toMatchObject([
    { operation: 'mutation Lend', code: 'INVALID_OPERATION' },
    { operation: 'query Typo', code: 'ALREADY_INVALID' },
  ])
})

test("checks a subgraph with no queries against Federation 1, and leaves out federation's definitions", async () => {
  const { status, findings } = await check(
    subgraph({ query: '' }),
    `scalar _FieldSet directive @key(fields: _FieldSet!) on OBJECT directive @external on FIELD_DEFINITION
    extend type Book @key(fields: " id ") { id: ID @external, title: String, pages: Int }`,
    '{ book { title } }',
  )
  expect(findings).toMatchObject([{ level: 'warning', code: 'MAX_REPRESENTATIONS' }])
  expect(status).toBe(0)
})

test("sees changes to federation's directives, and calls none that the gateway needs unused", async () => {
  const result = await check(
    subgraph({ entities: '', annotate: "'Book.title': { inaccessible: true }, 'Book.pages': { inaccessible: true }" }),
    'type Book { id: ID @shareable, title: String, pages: Int } extend type Book @key(fields: "id") type Query { book: Book }',
    'query Title { book { title } }',
  )
  expect(changes(result).sort()).toEqual([
    ['breaking', 'INACCESSIBLE_ADDED', 'Book.title', ['query Title']],
    ['breaking', 'KEY_REMOVED', 'Book', undefined],
    ['dangerous', 'FEDERATION_DIRECTIVE_CHANGED', 'Book.id', undefined],
    ['warning', 'INACCESSIBLE_ADDED', 'Book.pages', []],
  ])
})
