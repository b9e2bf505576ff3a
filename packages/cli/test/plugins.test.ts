import { expect, test } from 'vitest'
import { app } from './_app.js'

const ARGS = ['schema.ts', '--against', 'old.graphql', '--operations', 'client.graphql']

const typeormSchema = (plugin = '') => `
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { makeSchema, mutationType, queryType } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'

const columns = { id: { type: Number, primary: true, generated: true }, title: { type: String }, note: { type: String, nullable: true } }
const [Book, News] = ['Book', 'News'].map((name) => new EntitySchema({ name, columns }))
const dataSource = new DataSource({ type: 'sqljs', driver: {}, entities: [Book, News] })
export const schema = makeSchema({
  types: [
    entityType(Book, { writable: ['title'], definition(t) { t.entity.id(); t.entity.title({ searchable: false }) } }),
    entityType(News),
    queryType({ definition(t) { t.crud.books(); t.crud.book(); t.crud.news() } }),
    mutationType({ definition: (t) => t.crud.createOneBook() }),
  ],
  plugins: [typeormPlugin({ dataSource, ${plugin} })],
})`

test("names the TypeORM plugin's options", async () => {
  const { ofOperation } = await app({
    'schema.ts': typeormSchema(),
    'old.graphql': `type Query { books(where: BookWhereInput, orderBy: [BookOrderByInput!], first: Int): [Book!]!, book(where: BookWhereInput): Book!, news: [News!]! }
      type Mutation { createOneBook(data: BookCreateInput!): Book! } type Book { id: ID! } type News { id: ID! }
      input BookWhereInput { id: ID, title_contains: String } enum BookOrderByInput { note_ASC } input BookCreateInput { title: String!, note: String }`,
    'client.graphql': `query All { books { id } }
      query Search { books(first: 1, where: { title_contains: "a" }) { id } }
      query Sort { books(first: 1, orderBy: note_ASC) { id } }
      query One { book(where: { id: 1 }) { id } }
      query Plural { news { id } }
      mutation Add { createOneBook(data: { title: "a", note: "b" }) { id } }`,
  }).check(...ARGS)
  const fixes = (name: string) => ofOperation(name).flatMap(({ fix }) => fix ?? [])
  expect(fixes('All')).toEqual([
    'Have the client read it in pages, or raise `defaultPageSize` on the field or the plugin.',
  ])
  expect(fixes('Search')).toEqual([expect.stringContaining('Set `searchable: true`')])
  expect(fixes('Sort')).toEqual([expect.stringContaining('add `t.entity.note()` to Book')])
  expect(fixes('One')).toEqual([expect.stringContaining('`nullable: false`')])
  expect(fixes('Plural')).toEqual([expect.stringContaining('`t.crud.newsList`')])
  expect(fixes('Add')).toEqual([expect.stringContaining("add 'note' to the `writable` of Book")])
})

test('after a move, a list breaks only if it gives fewer rows than the old SDL says', async () => {
  const old = (rows: number) =>
    `type Query { books("The first rows, at most 100. With no size, there are ${rows}." first: Int): [Book!]! } type Book { id: ID! }`
  const project = app({
    'schema.ts': typeormSchema(),
    'old.graphql': old(25),
    'more.graphql': old(50),
    'client.graphql': '{ books { id } }',
  })
  expect((await project.check(...ARGS)).findings.filter(({ kind }) => kind !== 'setup')).toEqual([])
  expect((await project.check(...ARGS.with(2, 'more.graphql'))).ofKind('operation')).toMatchObject([
    { level: 'breaking', message: expect.stringContaining('gave 50 rows and now gives 25') },
  ])
})

test("reports our warnings, open mutations and a connection's largest page, with no data source", async () => {
  const { findings } = await app({
    'client.graphql': '{ items(first: 51) { edges { node } } }',
    'schema.ts': `import { connectionPlugin } from '@nexuskit/connection'
      import { warnOnce } from '@nexuskit/core'
      import { fieldAuthorizePlugin, makeSchema, mutationField, queryField } from 'nexus'
      warnOnce('NEXUSKIT_EXAMPLE', 'Something is set up oddly.')
      export const schema = makeSchema({
        types: [
          queryField((t) => t.connectionField('items', { type: 'Int', maxPageSize: 50, nodes: () => [] })),
          mutationField('open', { type: 'Int' }),
          mutationField('closed', { type: 'Int', authorize: () => false }),
        ],
        plugins: [connectionPlugin(), fieldAuthorizePlugin()],
      })`,
  }).check('schema.ts', '--operations', 'client.graphql')
  expect(findings).toMatchObject([
    { level: 'warning', code: 'NEXUSKIT_EXAMPLE', message: expect.stringMatching(/^Something is set up oddly\./) },
    { level: 'warning', code: 'OPEN_MUTATION', coordinate: 'Mutation.open' },
    { level: 'breaking', code: 'MAX_PAGE_SIZE', coordinate: 'Query.items' },
  ])
})

test("names compat and dateScalarMode for TypeGraphQL 1.x's DateTime", async () => {
  const { ofKind } = await app({
    'old.graphql': 'scalar DateTime type Query { now: DateTime! }',
    'schema.ts': `import { buildSchema, Query, Resolver } from '@nexuskit/classes'
      class Clock { now() {} }
      Query(() => Date)(Clock.prototype, 'now', Object.getOwnPropertyDescriptor(Clock.prototype, 'now'))
      Resolver()(Clock)
      export const schema = buildSchema({ resolvers: [Clock] })`,
  }).check('schema.ts', '--against', 'old.graphql')
  expect(ofKind('schema').map(({ coordinate, fix }) => [coordinate, fix])).toEqual(
    ['DateTime', 'Query.now'].map((coordinate) => [
      coordinate,
      expect.stringMatching(/`compat: 'type-graphql-1'`.*`dateScalarMode: 'isoDate'`/),
    ]),
  )
})

test('says that a DateTime refuses dates that TypeGraphQL 1.x took', async () => {
  const { findings } = await app({
    'old.graphql': '"The javascript `Date` as string." scalar DateTime type Query { year(of: DateTime): Int }',
    'client.graphql': 'query Year($day: DateTime) { year(of: $day) }',
    'schema.ts': `import { makeSchema, queryField, scalarType } from 'nexus'
      const DateTime = scalarType({ name: 'DateTime', parseValue: (text) => (text.endsWith('Z') ? text : undefined) })
      export const schema = makeSchema({ types: [queryField('year', { type: 'Int', args: { of: DateTime } })] })`,
  }).check(...ARGS)
  expect(findings).toMatchObject([
    { code: 'SCALAR_STRICTER', usedBy: [{ operation: 'query Year' }] },
    { code: 'SCALAR_STRICTER', operation: 'query Year' },
  ])
})

test('names compat for a date that is no ISO text, and for an arg with a default', async () => {
  const project = (options: string) =>
    app({
      'old.graphql':
        '"The javascript `Date` as string." scalar DateTime type Query { age(at: DateTime!, step: Float = 1): Float! }',
      'client.graphql': `query Written { age(at: "May 4 2030") }
query Sent($at: DateTime!) { age(at: $at) }
query Null { age(at: "2030-05-04", step: null) }`,
      'schema.ts': `import { Arg, buildSchema, Query, Resolver } from '@nexuskit/classes'
        @Resolver() class Clock {
          @Query(() => Number) age(@Arg('at', () => Date) at, @Arg('step', () => Number, { defaultValue: 1 }) step) {}
        }
        export const schema = buildSchema({ resolvers: [Clock], ${options} })`,
      'tsconfig.json': { compilerOptions: { experimentalDecorators: true } },
    }).check(...ARGS)
  const fix = expect.stringContaining("`compat: 'type-graphql-1'`")
  expect((await project("dateScalarMode: 'isoDate'")).ofKind('operation')).toMatchObject([
    { level: 'breaking', line: 1, column: 25, fix },
    { level: 'dangerous', line: 2, code: 'SCALAR_STRICTER', fix },
    { level: 'breaking', line: 3, fix },
  ])
  expect((await project("compat: 'type-graphql-1'")).findings).toEqual([])
})
