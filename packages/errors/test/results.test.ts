import { sealSchema } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import {
  buildSchema,
  execute,
  GraphQLObjectType,
  GraphQLString,
  lexicographicSortSchema,
  parse,
  print,
  printSchema,
  printType,
  validateSchema,
} from 'graphql'
import { enumType, interfaceType, list, nonNull, objectType, queryField, unionType } from 'nexus'
import { expect, test } from 'vitest'
import { errorsPlugin, errorType } from '../src/index.js'
import { auth, Busy, build, Gone, NotFound, raise, User } from './_fixture.js'

const USER = '{ user { __typename ... on User { name } ... on Error { message } ... on NotFound { id } } }'
const FOUND = { data: { user: { __typename: 'User', name: 'Ann' } } }
const MISSING = { data: { user: { __typename: 'NotFound', message: 'No 7', id: '7' } } }
const withUser = (resolve, errors = [NotFound], config = {}) =>
  build(queryField('user', { type: User, errors, resolve }), [], config)

test('the type of a field becomes a union, and a scalar or a list gets a wrapper', () => {
  const schema = build([
    queryField('user', { type: nonNull(User), errors: [NotFound, Busy] }),
    queryField('count', { type: 'Int', errors: [Busy] }),
    queryField('users', { type: list(nonNull(User)), errors: { types: [Busy], union: 'Found', wrapper: 'Users' } }),
  ])
  const show = (name) => printType(schema.getType(name)).replace(/\s+/g, ' ')
  expect(validateSchema(schema)).toEqual([])
  expect(
    ['Query', 'QueryUserResult', 'QueryCountResult', 'QueryCountSuccess', 'Found', 'Users', 'NotFound'].map(show),
  ).toEqual([
    'type Query { user: QueryUserResult! count: QueryCountResult users: Found }',
    'union QueryUserResult = User | NotFound | BusyError',
    'union QueryCountResult = QueryCountSuccess | BusyError',
    'type QueryCountSuccess { data: Int! }',
    'union Found = Users | BusyError',
    'type Users { data: [User!]! }',
    'type NotFound implements Error { message: String! id: ID }',
  ])
  expect(validateSchema(buildSchema(printSchema(schema)))).toEqual([])
})

test('a schema with no error types is left as it is', () => {
  const types = queryField('user', { type: User })
  expect(printSchema(testSchema(types, [errorsPlugin()]))).toBe(printSchema(testSchema(types, [])))
})

test.each([
  ['thrown', raise(new NotFound())],
  ['returned', () => new NotFound()],
  ['rejected', () => Promise.reject(new NotFound())],
  ['resolved', async () => new NotFound()],
])('a listed error that is %s becomes data', async (_, resolve) => {
  expect(await run(withUser(resolve), USER)).toEqual(MISSING)
})

test.each([raise(new Busy('no')), () => new Busy('no'), async () => Promise.reject(new Error('no'))])(
  'any other stays an error',
  async (resolve) => {
    const schema = build([
      queryField('user', { type: User, errors: [NotFound], resolve }),
      queryField('count', { type: 'Int', errors: [NotFound], resolve }),
    ])
    expect(await run(schema, '{ user { __typename } count { __typename } }')).toMatchObject({
      data: { user: null, count: null },
      errors: [{ message: 'no' }, { message: 'no' }],
    })
  },
)

test('a row that looks like an error is a row', async () => {
  const row = { name: 'Ann', message: 'Hi', __typename: 'NotFound', typeName: 'NotFound' }
  expect(
    await run(
      withUser(() => row),
      USER,
    ),
  ).toEqual(FOUND)
})

test('the nearest listed class wins, in whatever order they are listed', async () => {
  const typeOf = async (errors) =>
    (await run(withUser(raise(new Gone()), errors), '{ user { __typename } }')).data.user.__typename
  expect([await typeOf([NotFound, Gone]), await typeOf([Gone, NotFound]), await typeOf([NotFound])]).toEqual([
    'Gone',
    'Gone',
    'NotFound',
  ])
})

test('falsy results are data, and null stays null', async () => {
  const Kind = enumType({ name: 'Kind', members: { A: 0 } })
  const cases = {
    zero: ['Int', 0],
    no: ['Boolean', false],
    kind: [Kind, 0],
    none: ['Int', null],
    empty: [list('Int'), []],
  }
  const schema = build(
    Object.entries(cases).map(([name, [type, value]]) =>
      queryField(name, { type, errors: [Busy], resolve: () => value }),
    ),
  )
  const fields = Object.keys(cases).map(
    (name) => `${name} { ... on Query${name[0].toUpperCase()}${name.slice(1)}Success { data } }`,
  )
  expect(await run(schema, `{ ${fields} }`)).toEqual({
    data: { zero: { data: 0 }, no: { data: false }, kind: { data: 'A' }, none: null, empty: { data: [] } },
  })
})

test('sync stays sync', () => {
  for (const [resolve, expected] of [
    [() => ({ name: 'Ann' }), FOUND],
    [raise(new NotFound()), MISSING],
  ]) {
    expect(execute({ schema: withUser(resolve), document: parse(USER), contextValue: {} })).toEqual(expected)
  }
})

test('the objects of a union or an interface become members', async () => {
  const Pet = interfaceType({ name: 'Pet', definition: (t) => t.string('name'), resolveType: (pet) => pet.kind })
  const [Cat, Dog] = ['Cat', 'Dog'].map((name) => objectType({ name, definition: (t) => t.implements(Pet) }))
  const Any = unionType({ name: 'Any', definition: (t) => t.members(Cat, User), resolveType: async (row) => row.kind })
  const schema = build([
    [Cat, Dog, User],
    queryField('pet', { type: Pet, errors: [Busy], resolve: () => ({ kind: 'Dog', name: 'Rex' }) }),
    queryField('any', { type: Any, errors: [Busy], resolve: () => ({ kind: 'Cat' }) }),
  ])
  expect(printType(schema.getType('QueryPetResult'))).toBe('union QueryPetResult = Cat | Dog | BusyError')
  expect(await run(schema, '{ pet { __typename ... on Pet { name } } any { __typename } }')).toEqual({
    data: { pet: { __typename: 'Dog', name: 'Rex' }, any: { __typename: 'Cat' } },
  })
})

test("an interface's field gives its union to every implementation", async () => {
  const Owned = interfaceType({
    name: 'Owned',
    resolveType: (row) => row.kind,
    definition: (t) => t.field('owner', { type: User, errors: [NotFound], resolve: raise(new NotFound('1')) }),
  })
  const implementation = (name, more) =>
    objectType({
      name,
      definition(t) {
        t.implements(Owned)
        more(t)
      },
    })
  const schema = build([
    implementation('Inherits', () => {}),
    implementation('Modifies', (t) => t.modify('owner', { resolve: raise(new NotFound('2')) })),
    implementation('Declares', (t) => t.field('owner', { type: nonNull(User), resolve: raise(new NotFound('3')) })),
    queryField('all', {
      type: list(Owned),
      resolve: () => ['Inherits', 'Modifies', 'Declares'].map((kind) => ({ kind })),
    }),
  ])
  expect(validateSchema(schema)).toEqual([])
  const { data } = await run(schema, '{ all { owner { ... on NotFound { id } } } }')
  expect(data.all.map(({ owner }) => owner.id)).toEqual(['1', '2', '3'])
})

test('a plain graphql-js field takes the option', async () => {
  const text = { type: GraphQLString, extensions: { nexuskit: { errors: [Busy] } }, resolve: raise(new Busy('Later')) }
  const schema = build(new GraphQLObjectType({ name: 'Query', fields: { text } }))
  expect(await run(schema, '{ text { ... on Error { message } } }')).toEqual({ data: { text: { message: 'Later' } } })
})

test("an error's resolvers get the error itself", async () => {
  const type = errorType(NotFound, {
    definition: (t) => t.boolean('real', { resolve: (error) => error instanceof NotFound && error.id === '7' }),
  })
  const field = queryField('user', { type: User, errors: [NotFound], resolve: raise(new NotFound()) })
  expect(
    await run(
      testSchema([type, field], [errorsPlugin({ interfaceName: 'Problem' })]),
      '{ user { ... on Problem { message } ... on NotFound { real } } }',
    ),
  ).toEqual({
    data: { user: { message: 'No 7', real: true } },
  })
})

test.each([{ isTypeOf: true }, { isTypeOf: true, resolveType: true }, { __typename: true }])(
  'with the strategy %o',
  async (strategies) => {
    const config = () => ({ features: { abstractTypeStrategies: { ...strategies } } })
    expect(
      await run(
        withUser(() => ({ name: 'Ann' }), [NotFound], config()),
        USER,
      ),
    ).toEqual(FOUND)
    expect(await run(withUser(raise(new NotFound()), [NotFound], config()), USER)).toEqual(MISSING)
  },
)

test('a resolver sees the return type and the selection of the plain result', async () => {
  const seen = []
  const resolve = (_root, _args, _ctx, { returnType, fieldNodes: [node] }) => {
    seen.push(`${returnType} ${print(node).replace(/\s+/g, ' ')}`)
  }
  const schema = build([
    queryField('user', { type: User, errors: [NotFound], resolve }),
    queryField('users', { type: list(User), errors: [NotFound], resolve }),
    queryField('count', { type: 'Int', errors: [NotFound], resolve }),
  ])
  await run(
    schema,
    `query ($no: Boolean = false) {
      user { ...Result ...Result ... on User @include(if: $no) { skipped: name } }
      users { ... on Error { message } ... on QueryUsersSuccess { rows: data { name } data @skip(if: true) { other: name } } }
      count { ... on QueryCountSuccess { data } }
    }
    fragment Result on QueryUserResult { ... on User { name } ... on NotFound { id } ... on Error { message } }`,
  )
  expect(seen).toEqual(['User user { name }', '[User] users { name }', 'Int count'])
})

test('a copy of the schema works, also when a tool changed its resolvers and it was sealed', async () => {
  const field = queryField('count', { type: 'Int', errors: [Busy], auth: 'authenticated', resolve: () => 1 })
  const schema = build(field, [auth()])
  const copy = lexicographicSortSchema(schema)
  const { count } = copy.getQueryType().getFields()
  const { resolve } = count
  count.resolve = (...given) => resolve(...given)
  const source = '{ count { ... on QueryCountSuccess { data } } }'
  for (const each of [copy, sealSchema(lexicographicSortSchema(copy), schema)]) {
    expect(await run(each, source, { context: { roles: [] } })).toEqual({ data: { count: { data: 1 } } })
    expect((await run(each, source)).data).toEqual({ count: null })
  }
})

test.each(SERVERS)('on %s', async (name) => {
  const schema = build([
    queryField('user', { type: User, errors: [NotFound], resolve: async () => Promise.reject(new NotFound()) }),
    queryField('users', { type: list(User), errors: [NotFound], resolve: () => [{ name: 'Ann' }] }),
  ])
  const server = await serve(name, schema)
  for (let i = 0; i < 3; i++) {
    expect(await server.run(USER)).toEqual(MISSING)
    expect(await server.run('{ users { ... on QueryUsersSuccess { data { name } } } }')).toEqual({
      data: { users: { data: [{ name: 'Ann' }] } },
    })
  }
  await server.close()
})
