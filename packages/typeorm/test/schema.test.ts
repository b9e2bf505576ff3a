import { connectionPlugin } from '@nexuskit/connection'
import { factsOf } from '@nexuskit/core'
import { paginationPlugin } from '@nexuskit/pagination'
import { scalarsPlugin } from '@nexuskit/scalars'
import { lexicographicSortSchema, printSchema, validateSchema } from 'graphql'
import { enumType, extendType, inputObjectType, queryField, stringArg } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { blog, offline } from './_blog.js'
import { api } from './_database.js'

const { dataSource, User, Post, Tag } = offline()

function build(types, config, source = dataSource) {
  const { schema } = api(source, types, config)
  expect(validateSchema(schema)).toEqual([])
  const fields = (name) => schema.getType(name).getFields()
  return {
    schema,
    names: (name) => Object.keys(fields(name)),
    types: (name) => Object.values(fields(name)).map((field) => `${field.name}: ${field.type}`),
    args: (name, field) => fields(name)[field].args.map((arg) => arg.name),
  }
}

test('with no definition, a type has the selectable columns and the relations to other types', () => {
  const { names } = build([entityType(User), entityType(Post)], { query: (t) => t.crud.users() })
  expect(names('User')).toEqual([
    'id',
    'name',
    'email',
    'first_name',
    'order',
    'role',
    'salary',
    'tenant',
    'posts',
    'boss',
  ])
  expect(names('Post')).not.toContain('tags')
})

test('a column that is not exposed is in no output, filter, sort or input', () => {
  const UserType = entityType(User, { writable: 'all', definition: (t) => t.entityFields({ allBut: ['salary'] }) })
  const mutation = (t) => {
    t.crud.createOneUser()
    t.crud.updateManyUsers()
  }
  const { schema } = build([UserType], { query: (t) => t.crud.users(), mutation })
  expect(printSchema(schema)).not.toMatch(/salary|secret|bossId/)
})

test('a column that is not writable is in no input, and a nested create needs its own `writable`', () => {
  const types = [
    entityType(User, { writable: ['name', 'posts'] }),
    entityType(Post, { writable: 'all' }),
    entityType(Tag),
  ]
  const mutation = (t) => {
    t.crud.createOnePost()
    t.crud.updateOneUser()
  }
  const built = build(types, { mutation })
  expect(built.types('UserCreateInput')).toEqual(['name: String!', 'posts: UserPostsCreateRelationInput'])
  expect(built.names('UserUpdateInput')).toEqual(['name', 'posts'])
  expect(built.names('PostCreateWithoutAuthorInput')).toEqual(['title', 'tenant', 'tags'])
  expect(built.names('PostTagsCreateRelationInput')).toEqual(['connect'])
  expect(built.names('UserPostsUpdateRelationInput')).toEqual(['create', 'connect', 'disconnect', 'set'])
})

test('a field that may hide its column cannot be searched, unless it says so', () => {
  const hide = { resolve: () => 'hidden' }
  const definition = (t) => {
    t.entity.name(hide)
    t.entity.role({ ...hide, searchable: true })
    t.entity.salary({ searchable: false })
    t.entity.email()
    t.string('email', hide)
  }
  const { schema, names } = build([entityType(User, { definition })], { query: (t) => t.crud.users() })
  const searches = ['_contains', '_startsWith', '_endsWith', '_icontains', '_istartsWith', '_iequals']
  const operators = ['', '_not', '_in', '_notIn', ...searches, '_lt', '_lte', '_gt', '_gte']
  expect(names('UserWhereInput')).toEqual([...operators.map((operator) => `role${operator}`), 'AND', 'OR', 'NOT'])
  expect(
    schema
      .getType('UserOrderByInput')
      .getValues()
      .map(({ name }) => name),
  ).toEqual(['role_ASC', 'role_DESC'])
})

test('fields have their own nulls whatever the defaults, and a chain or an option changes them', () => {
  const query = (t) => {
    t.crud.user()
    t.crud.users()
    t.crud.usersConnection()
    t.crud.usersPage()
    t.nonNull.crud.user('sure')
    t.nullable.crud.users('unsure')
    t.crud.users('doubtful', { nullable: true })
  }
  expect(build([entityType(User)], { query }).types('Query')).toEqual([
    'user: User',
    'users: [User!]!',
    'usersConnection: UserConnection!',
    'usersPage: PaginatedUsers!',
    'sure: User!',
    'unsure: [User!]',
    'doubtful: [User!]',
  ])
})

test('`args` replaces the generated ones or changes them, and may bring types of its own', () => {
  const Inner = inputObjectType({ name: 'Inner', definition: (t) => t.int('n') })
  const Outer = inputObjectType({ name: 'Outer', definition: (t) => t.field('inner', { type: Inner }) })
  const query = (t) => {
    t.crud.users({ args: { name: stringArg() } })
    t.crud.users('more', { args: ({ first }) => ({ first, outer: Outer }) })
  }
  const { args } = build([entityType(User)], { query })
  expect([args('Query', 'users'), args('Query', 'more')]).toEqual([['name'], ['first', 'outer']])
})

test('finds a type that only a field refers to, and fields in extendType', () => {
  const types = [
    extendType({ type: 'Query', definition: (t) => t.crud.users() }),
    extendType({ type: 'User', definition: (t) => t.entity.email() }),
    queryField('me', { type: entityType(User, { definition: (t) => t.entity.id() }) }),
  ]
  expect(build(types).names('UserWhereInput')).toContain('email_contains')
})

test('works beside the paging and scalar plugins, and tells others the size of a list', () => {
  const plugins = [paginationPlugin({ maxPageSize: 7 }), connectionPlugin(), scalarsPlugin()]
  const query = (t) => {
    t.crud.posts()
    t.crud.postsPage()
    t.crud.postsConnection({ maxPageSize: 9 })
    t.connectionField('own', { type: 'Post', items: () => [] })
  }
  const { schema } = build([entityType(Post)], { plugins, query, connectionTypePrefix: 'Stored' })
  const { posts, postsPage, postsConnection } = lexicographicSortSchema(schema).getQueryType().getFields()
  expect([posts, postsPage, postsConnection].map((field) => factsOf(field).pageSize({}))).toEqual([25, 7, 9])
  expect([{ last: 3 }, { first: 1e6 }, { first: -1 }].map(factsOf(posts).pageSize)).toEqual([3, 100, 100])
})

test("uses the user's enum, and names the list of a word with no plural", () => {
  const columns = { id: { type: Number, primary: true }, kind: { type: 'simple-enum', enum: ['a', 'b'] } }
  const { Sheep, dataSource: source } = offline({ Sheep: new EntitySchema({ name: 'Sheep', columns }) })
  const types = [entityType(Sheep), enumType({ name: 'SheepKind', members: { A: 'a', B: 'b' } })]
  expect(build(types, { query: (t) => t.crud.sheepList() }, source).types('Sheep')).toEqual([
    'id: ID!',
    'kind: SheepKind!',
  ])
})

test.each(['postgres', 'mysql'])(
  'builds for %s with no connection, and says so at the first operation',
  async (type) => {
    const entities = blog()
    const source = new DataSource({ type, database: 'unused', entities: Object.values(entities) })
    const { message } = await api(source, [entityType(entities.User)], { query: (t) => t.crud.users() }).error(
      '{ users { id } }',
    )
    expect(message).toContain('Await dataSource.initialize()')
  },
)
