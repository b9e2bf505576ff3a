import { complexityPlugin, measure } from '@nexuskit/complexity'
import { connectionPlugin } from '@nexuskit/connection'
import { UserInputError } from '@nexuskit/core'
import { run } from '@nexuskit/core/testing'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { extensionsPlugin, getExtensions } from '@nexuskit/extensions'
import { paginationPlugin } from '@nexuskit/pagination'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import { parse } from 'graphql'
import {
  inputObjectType,
  intArg,
  list,
  mutationField,
  mutationType,
  nonNull,
  objectType,
  queryField,
  queryType,
} from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inputErrorType } from '../src/index.js'
import { as, auth, Busy, build, codes, NotFound, raise, User } from './_fixture.js'

const ISSUES = '... on UserInputError { issues { path message } }'

describe('validate', () => {
  const Form = inputObjectType({
    name: 'Form',
    definition(t) {
      t.string('name', { validate: z.string().min(2, 'Too short') })
      t.list.string('tags', { validate: z.array(z.string().max(1, 'Too long')) })
    },
  })
  const save = (config) =>
    mutationField('save', {
      type: User,
      args: { form: nonNull(Form) },
      errors: [UserInputError],
      resolve: raise(new Error('It ran')),
      ...config,
    })
  const source = `mutation { save(form: { name: "A", tags: ["a", "bb"] }) { ${ISSUES} } }`

  test('its failures are data, each with its path, on a public field of a closed schema too', async () => {
    const schema = build(
      [inputErrorType(), save({ auth: 'public' })],
      [validatePlugin(), auth({ default: 'authenticated' })],
    )
    const issues = [
      { path: 'form.name', message: 'Too short' },
      { path: 'form.tags[1]', message: 'Too long' },
    ]
    expect(await run(schema, source)).toEqual({ data: { save: { issues } } })
  })

  test('a caller who is refused learns nothing from validation', async () => {
    const schema = build([inputErrorType(), save({ auth: 'authenticated' })], [validatePlugin(), auth()])
    expect(codes(await run(schema, source))).toEqual(['UNAUTHENTICATED'])
  })

  test.each([
    [{ invalidArgs: ['form.name'] }, 'form.name'],
    [{}, ''],
  ])("a resolver's own UserInputError has issues", async (details, path) => {
    const schema = build([inputErrorType(), save({ resolve: raise(new UserInputError('Taken', details)) })])
    expect(await run(schema, source)).toEqual({ data: { save: { issues: [{ path, message: 'Taken' }] } } })
  })

  test('`validateResult` sees the plain result', async () => {
    const field = queryField('count', { type: 'Int', errors: [Busy], validateResult: z.number(), resolve: () => 1 })
    expect(codes(await run(build(field, [validatePlugin()]), '{ count { __typename } }'))).toEqual([])
  })

  test('`validateResult` lets a returned error through', async () => {
    const field = queryField('count', {
      type: 'Int',
      errors: [Busy],
      validateResult: z.number(),
      resolve: () => new Busy(),
    })
    const { data } = await run(build(field, [validatePlugin()]), '{ count { __typename } }')
    expect(data).toEqual({ count: { __typename: 'BusyError' } })
  })
})

test("a field keeps its result's extensions, and their middleware", async () => {
  const type = objectType({ name: 'Pay', extensions: { log: 'a', topic: 'b' }, definition: (t) => t.int('sum') })
  const seen = []
  const log =
    (value, next) =>
    (...given) =>
      seen.push(value) && next(...given)
  const resolve = (_root, _args, _ctx, info) => seen.push(getExtensions(info).topic) && {}
  for (const plugins of [[], [extensionsPlugin({ middleware: { log } })]]) {
    await run(build(queryField('pay', { type, errors: [Busy], resolve }), plugins), '{ pay { __typename } }')
  }
  expect(seen).toEqual(['b', 'a', 'b'])
})

test("a loader's error for one key is that row's data, and the batch stays one", async () => {
  const batches = []
  const load = (ids) => batches.push(ids) && ids.map((id) => (id === 2 ? new NotFound() : { name: 'Ann' }))
  const Post = objectType({
    name: 'Post',
    definition: (t) => t.loadable('author', { type: User, errors: [NotFound], key: (post) => post.by, load }),
  })
  const posts = queryField('posts', { type: list(Post), resolve: () => [{ by: 1 }, { by: 2 }] })
  const { data } = await run(build(posts, [dataloaderPlugin()]), '{ posts { author { __typename } } }')
  expect([data.posts.map(({ author }) => author.__typename), batches]).toEqual([['User', 'NotFound'], [[1, 2]]])
})

describe('pages and their cost', () => {
  const rows = [{ name: 'Ann' }, { name: 'Bob' }]
  const load = (_root, _args, ctx) => (ctx.isBusy ? raise(new Busy('Later'))() : rows)
  const schemaWith = (errors) =>
    build(
      queryType({
        definition(t) {
          t.connectionField('feed', { type: User, errors, items: load })
          t.paginatedQueryField('page', {
            type: User,
            errors,
            slice: async (...given) => load(...given),
            totalCount: () => 2,
          })
          t.list.field('some', { type: User, errors, args: { first: intArg() } })
          t.list.field('all', { type: User, errors })
          t.list.field('priced', { type: User, errors, complexity: ({ childComplexity }) => 7 * childComplexity })
          t.int('count', { errors, complexity: 4 })
        },
      }),
      [connectionPlugin(), paginationPlugin(), complexityPlugin({ maxComplexity: 150 })],
    )
  const [plain, schema] = [schemaWith(undefined), schemaWith([Busy])]
  const typeOf = (name) => String(plain.getQueryType().getFields()[name].type).replace('!', '')

  test('a connection gives its page or the error', async () => {
    const source = `{ feed(first: 1) { ... on ${typeOf('feed')} { edges { node { name } } pageInfo { hasNextPage } } ... on Error { message } } }`
    expect(await run(schema, source)).toEqual({
      data: { feed: { edges: [{ node: rows[0] }], pageInfo: { hasNextPage: true } } },
    })
    expect(await run(schema, source, { context: { isBusy: true } })).toEqual({ data: { feed: { message: 'Later' } } })
  })

  test('so does a page, whatever is selected', async () => {
    const { data } = await run(schema, '{ page { __typename } }', { context: { isBusy: true } })
    expect(data).toEqual({ page: { __typename: 'BusyError' } })
  })

  test('rows are fetched once, and an error that is not listed stays with them', async () => {
    let fetches = 0
    const items = async () => ++fetches && raise(new NotFound())()
    const feed = queryField((t) => t.connectionField('feed', { type: User, errors: [Busy], items }))
    const source = `{ feed(first: 1) { ... on ${typeOf('feed')} { edges { cursor } } } }`
    const { errors } = await run(build(feed, [connectionPlugin()]), source)
    expect([errors.map(({ path }) => path), fetches]).toEqual([[['feed', 'edges']], 1])
  })

  test.each([
    ['feed(first: 40)', '{ edges { node { name } } }', (inner) => `... on ${typeOf('feed')} ${inner}`],
    ['page', '{ results { name } }', (inner) => `... on ${typeOf('page')} ${inner}`],
    ['some(first: 40)', '{ name }', (inner) => `... on QuerySomeSuccess { data ${inner} }`],
    ['all', '{ name }', (inner) => `... on QueryAllSuccess { data ${inner} }`],
    ['priced', '{ name }', (inner) => `... on QueryPricedSuccess { data ${inner} }`],
    ['count', '', () => '... on QueryCountSuccess { data }'],
  ])('%s costs what it did', (field, inner, wrap) => {
    expect(measure(schema, parse(`{ ${field} { ${wrap(inner)} } }`))).toEqual(
      measure(plain, parse(`{ ${field} ${inner} }`)),
    )
  })

  test('the limit holds', async () => {
    expect(codes(await run(schema, '{ some(first: 200) { ... on QuerySomeSuccess { data { name } } } }'))).toEqual([
      'QUERY_TOO_COMPLEX',
    ])
  })
})

describe('typeorm', () => {
  const id = { type: Number, primary: true, generated: true }
  const Author = new EntitySchema({
    name: 'Author',
    columns: { id, name: { type: String } },
    relations: { books: { type: 'one-to-many', target: 'Book', inverseSide: 'author' } },
  })
  const Book = new EntitySchema({
    name: 'Book',
    columns: { id, title: { type: String, unique: true } },
    relations: { author: { type: 'many-to-one', target: 'Author', nullable: true } },
  })

  async function setUp({ errors = [NotFound], resolve, rule, relationErrors } = {}) {
    const statements = []
    const logger = { logQuery: (sql) => statements.push(sql), logSchemaBuild() {}, log() {}, logQueryError() {} }
    const dataSource = await new DataSource({
      type: 'sqljs',
      entities: [Author, Book],
      synchronize: true,
      logger,
    }).initialize()
    const author = await dataSource.manager.save(Author, { name: 'Jane' })
    await dataSource.manager.save(Book, [
      { title: 'Emma', author },
      { title: 'Persuasion', author },
    ])
    const BookType = entityType(Book, {
      writable: ['title'],
      auth: rule,
      definition(t) {
        t.entityFields(['id', 'title'])
        t.entity.author({ errors: relationErrors })
      },
    })
    const AuthorType = entityType(Author, {
      definition(t) {
        t.entityFields(['id', 'name'])
        t.entity.books({ errors: relationErrors })
      },
    })
    const options = errors ? { errors } : {}
    const roots = [
      queryType({
        definition(t) {
          t.crud.books(options)
          t.crud.authors()
          t.crud.booksConnection(options)
        },
      }),
      mutationType({ definition: (t) => t.crud.createOneBook({ ...options, resolve }) }),
    ]
    const schema = build(
      [AuthorType, BookType, inputErrorType(), roots],
      [typeormPlugin({ dataSource }), auth(), connectionPlugin()],
    )
    statements.length = 0
    return { schema, statements, count: () => dataSource.manager.count(Book) }
  }
  const CREATE = 'mutation { createOneBook(data: { title: "New" }) { __typename ... on Book { title } } }'

  test('a generated mutation gives its row', async () => {
    const { schema, count } = await setUp()
    expect([await run(schema, CREATE), await count()]).toEqual([
      { data: { createOneBook: { __typename: 'Book', title: 'New' } } },
      3,
    ])
  })

  test.each([
    ['thrown', raise(new NotFound())],
    ['returned', () => new NotFound()],
  ])('an error that is %s rolls the transaction back', async (_, fail) => {
    const { schema, count } = await setUp({ resolve: ({ next }) => next().then(fail) })
    expect([await run(schema, CREATE), await count()]).toEqual([
      { data: { createOneBook: { __typename: 'NotFound' } } },
      2,
    ])
  })

  test('a generated mutation of an admin-only type writes nothing for others', async () => {
    const { schema, count } = await setUp({ rule: { roles: ['admin'] } })
    expect([codes(await run(schema, CREATE, as('user'))), await count()]).toEqual([['FORBIDDEN'], 2])
  })

  test('a list runs the statements that it did', async () => {
    const [plain, listed] = [await setUp({ errors: null }), await setUp()]
    const { data } = await run(plain.schema, '{ books { title author { name } } }')
    expect(
      await run(listed.schema, '{ books { ... on QueryBooksSuccess { data { title author { name } } } } }'),
    ).toEqual({ data: { books: { data: data.books } } })
    expect(listed.statements).toEqual(plain.statements)
  })

  test('so do a connection and a list relation', async () => {
    const [plain, listed] = [await setUp({ errors: null }), await setUp({ relationErrors: [NotFound] })]
    const page = '{ totalCount edges { node { title } } }'
    const before = await run(plain.schema, `{ booksConnection(first: 1) ${page} authors { books { title } } }`)
    const after = await run(
      listed.schema,
      `{
        booksConnection(first: 1) { ... on BookConnection ${page} }
        authors { books { ... on AuthorBooksSuccess { data { title } } } }
      }`,
    )
    expect(after).toEqual({ data: { ...before.data, authors: [{ books: { data: before.data.authors[0].books } }] } })
    expect(listed.statements.toSorted()).toEqual(plain.statements.toSorted())
  })

  test('a relation takes errors, and loads in one batch', async () => {
    const { schema, statements } = await setUp({ errors: null, relationErrors: [NotFound] })
    const book = { author: { name: 'Jane' } }
    expect(await run(schema, '{ books { author { ... on Author { name } ... on NotFound { id } } } }')).toEqual({
      data: { books: [book, book] },
    })
    expect(statements.length).toBeLessThanOrEqual(2)
  })
})
