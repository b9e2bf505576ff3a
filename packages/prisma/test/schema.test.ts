// What a schema has, and the mistakes that fail its build. None of it needs a database.
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { conformanceSuite } from '@nexuskit/core/testing'
import { isInputObjectType, printSchema, printType, validateSchema } from 'graphql'
import { enumType, interfaceType, makeSchema, objectType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { modelType, prismaPlugin } from '../src/index.js'
import { api, generatedBlog } from './_api.js'

const { datamodel } = await generatedBlog()
const build = (types, config) => api(types, { datamodel, ...config })
const MODELS = Object.keys(datamodel.models)
const ON = { filtering: true, ordering: true }

const printed = (schema, name) =>
  printType(schema.getType(name))
    .replace(/"""[\s\S]*?"""/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( (.*?) \)/g, '($1)')
const fieldsOf = (schema, name) => Object.keys(schema.getType(name).getFields())

function everything(options) {
  const types = MODELS.map((name) => {
    const relations = Object.values(datamodel.models[name].fields).filter(({ kind }) => kind === 'object')
    const inputs = relations
      .filter(({ name }) => !name.startsWith('vote'))
      .map(({ name }) => [name, { actions: 'all' }])
    return modelType(name, { writable: 'all', inputs: Object.fromEntries(inputs) })
  })
  return build(types, {
    query: (t) => t.crud.user().users(ON).postsConnection().usersAggregate().usersPage(),
    mutation: (t) =>
      t.crud
        .createOneUser()
        .updateOneUser()
        .upsertOneUser()
        .deleteOneUser()
        .updateManyUser()
        .deleteManyUser()
        .createOnePost(),
    ...options,
  }).schema
}

conformanceSuite(test, { plugins: () => [prismaPlugin({ datamodel })] })

test("fields and inputs have nexus-plugin-prisma's names and args", () => {
  const schema = everything()
  expect(validateSchema(schema)).toEqual([])
  for (const field of [
    'user(where: UserWhereUniqueInput!): User',
    'users(where: UserWhereInput orderBy: [UserOrderByInput!] first: Int last: Int before: UserWhereUniqueInput after: UserWhereUniqueInput): [User!]!',
  ]) {
    expect(printed(schema, 'Query')).toContain(field)
  }
  for (const field of [
    'createOneUser(data: UserCreateInput!): User!',
    'updateOneUser(where: UserWhereUniqueInput!, data: UserUpdateInput!): User ',
    'upsertOneUser(where: UserWhereUniqueInput!, create: UserCreateInput!, update: UserUpdateInput!): User!',
    'deleteOneUser(where: UserWhereUniqueInput!): User ',
    'updateManyUser(where: UserWhereInput, data: UserUpdateManyMutationInput!): AffectedRowsOutput!',
    'deleteManyUser(where: UserWhereInput): AffectedRowsOutput!',
  ]) {
    expect(printed(schema, 'Mutation')).toContain(field)
  }
  const names = `SortOrder StringFilter NestedStringNullableFilter EnumRoleFilter BoolFilter DateTimeFilter PostListRelationFilter
    IntFieldUpdateOperationsInput PostCreateNestedManyWithoutAuthorInput UserCreateNestedOneWithoutPostsInput
    PostCreateOrConnectWithoutAuthorInput PostUpdateManyWithoutAuthorInput VoteUserIdPostIdCompoundUniqueInput`
  expect(Object.keys(schema.getTypeMap())).toEqual(expect.arrayContaining(names.split(/\s+/)))
  expect(Object.keys(everything({ inputStyle: 'prisma7' }).getTypeMap())).toEqual(
    expect.arrayContaining([
      'UserOrderByWithRelationInput',
      'PostUpdateManyWithoutAuthorNestedInput',
      'SortOrderInput',
    ]),
  )
  expect(printed(everything({ atomicOperations: false }), 'UserUpdateInput')).toContain('salary: Int ')
})

test('a skipped field is nowhere, and one that is not exposed is in no input', () => {
  expect(printSchema(everything())).not.toContain('password')
  const user = modelType('User', {
    writable: 'all',
    definition: (t) =>
      t.model
        .id()
        .email()
        .name({ resolve: () => 'masked' })
        .posts(),
  })
  const { schema } = build([user, modelType('Post', { writable: 'all' })], {
    query: (t) => t.crud.posts(ON),
    mutation: (t) => t.crud.createOnePost().updateOnePost(),
  })
  const inputs = Object.values(schema.getTypeMap()).filter(isInputObjectType)
  expect(inputs.flatMap(({ name }) => fieldsOf(schema, name))).not.toContain('salary')
  expect(fieldsOf(schema, 'UserWhereInput')).toEqual(['AND', 'OR', 'NOT', 'id', 'email', 'posts'])
})

test("a field with its own resolver may have a skipped one's name, and a root type a model's", () => {
  const models = { ...datamodel.models, Query: { ...datamodel.models.Sample, name: 'Query' } }
  const user = modelType('User', { definition: (t) => t.string('password', { resolve: () => '***' }) })
  const { schema } = build([user, modelType('Query', { name: 'Search' })], {
    datamodel: { ...datamodel, models },
    query: (t) => t.crud.queries(),
  })
  expect(printed(schema, 'Query')).toContain('[Search!]!')
})

test('types have the descriptions and the nulls of the Prisma schema, and a scope makes a to-one nullable', () => {
  const schema = everything()
  expect(schema.getType('User').description).toBe('Someone who signs in.')
  expect(schema.getType('User').getFields().email.description).toBe('Where mail goes.')
  expect(printed(schema, 'Sample')).toBe(
    'type Sample { id: String! big: BigInt price: Decimal data: Json blob: Bytes at: DateTime role: Role flag: Boolean shown: String }',
  )
  expect(printed(schema, 'Post')).toContain('author: User!')
  const scoped = build([modelType('User', { scope: () => true }), modelType('Post')]).schema
  expect(printed(scoped, 'Post')).toContain('author: User ')
})

test('a field chooses its filters, sorts and paging args', () => {
  const options = { filtering: { title: true }, ordering: { views: true }, pagination: { first: true } }
  const { schema } = build([modelType('Post')], { query: (t) => t.crud.posts(options) })
  expect(printed(schema, 'Query')).toContain(
    'posts(where: QueryPostsWhereInput orderBy: [QueryPostsOrderByInput!] first: Int)',
  )
  expect(['QueryPostsWhereInput', 'QueryPostsOrderByInput'].map((name) => fieldsOf(schema, name))).toEqual([
    ['title'],
    ['views'],
  ])
})

test('the complexity plugin knows the size of a list', async () => {
  const plugins = [complexityPlugin({ maxComplexity: 500 })]
  const limited = build([modelType('User'), modelType('Post')], { plugins, query: (t) => t.crud.users() })
  expect(await limited.code('{ users { posts { id } } }')).toBe('QUERY_TOO_COMPLEX')
  expect((await limited.error('{ users(first: 2) { posts { id } } }')).message).toContain('no Prisma client')
})

test("a relation with a `type` is filtered by that type's fields", async () => {
  const types = [
    modelType('User', { definition: (t) => t.model.id().salary({ auth: { roles: ['admin'] } }) }),
    objectType({ name: 'Writer', definition: (t) => t.model('User').name() }),
    modelType('Post', { definition: (t) => t.model.id().author({ type: 'Writer' }) }),
  ]
  const { schema } = build(types, { plugins: [authPlugin({ roles: () => [] })], query: (t) => t.crud.posts(ON) })
  expect(fieldsOf(schema, 'WriterWhereInput')).toEqual(['AND', 'OR', 'NOT', 'name'])
  expect(printed(schema, 'PostWhereInput')).toContain('author: WriterWhereInput')
})

describe('a mistake fails the build', () => {
  test("a model's type that has the name of a root type, or of a generated input", () => {
    const named = (name) => () => build([modelType('Tag', { name })], { query: (t) => t.crud.tags(ON) })
    for (const name of ['Query', 'StringFilter']) {
      expect(named(name)).toThrow(`{ name: '${name}Model' }`)
      expect(named(`${name}Model`)).not.toThrow()
    }
  })

  test.each(['scope', 'writeScope'])('a `%s` on a plain object type', (option) => {
    const plain = (name) => objectType({ name, [option]: () => false, definition: (t) => t.model('Tag').id() })
    for (const name of ['Tag', 'Label']) {
      expect(() => build([plain(name)], {})).toThrow(`${name}: \`${option}\` has no effect on a plain objectType.`)
    }
  })

  const user = (config) => [modelType('User', config)]
  const fields = (definition) => user({ definition })
  const mutation = (t) => t.crud.createOneUser()
  const secret = interfaceType({ name: 'Secret', resolveType: () => 'User', definition: (t) => t.string('password') })
  const withSkippedId = structuredClone(datamodel)
  withSkippedId.models.Tag.fields.id.skip = true

  test.each([
    [[modelType('Usr')], {}, /no model Usr.*User/],
    [fields((t) => t.model.emial()), {}, /User\.emial.*email/],
    [fields((t) => t.model.password()), {}, /User\.password.*@skip/],
    [fields((t) => t.model.posts()), {}, /User\.posts.*modelType\('Post'\)/],
    [fields((t) => t.model.name({ filtering: true })), {}, /User\.name.*no effect/],
    [fields((t) => t.modelFields({ allBut: ['slary'] })), {}, /User\.slary.*salary/],
    [[objectType({ name: 'Other', definition: (t) => t.model.id() })], {}, /Other.*t\.model\('User'\)/],
    [[user(), modelType('User', { name: 'Again' })], {}, /Again.*already/],
    [user(), { query: (t) => t.crud.usres() }, /Query\.usres.*users/],
    [user(), { query: (t) => t.crud.users({ filtering: { password: true } }) }, /Query\.users.*password/],
    [user(), { query: (t) => t.crud.users({ pagination: { take: true } }) }, /Query\.users.*paginationStrategy/],
    [user(), { query: (t) => t.crud.users({ where: {} }) }, /Query\.users.*`where`/],
    [fields((t) => t.model.name()), { query: (t) => t.crud.user() }, /Query\.user.*Expose its id/],
    [user(), { mutation }, /Mutation\.createOneUser.*writable/],
    [user({ writable: ['name'] }), { mutation }, /createOneUser.*needs email/],
    [user({ writable: ['password'] }), {}, /User\.password.*@skip/],
    [user({ writable: ['id'] }), {}, /User\.id.*generated/],
    [user({ writable: ['posts'] }), {}, /User\.posts.*Post has no type/],
    [user({ writable: ['name'], inputs: { name: { actions: 'all' } } }), {}, /User\.name.*relation/],
    [fields((t) => t.model.salary({ auth: 'authenticated' })), {}, /User\.salary/],
    [user(), { computedInputs: { nmae: () => 1 } }, /nmae.*name/],
    [user(), { client: undefined }, /client/],
    [user(), { datamodel: undefined }, /datamodel/],
    [user(), { datamodel: { ...datamodel, provider: 'mongodb' } }, /mongodb/],
    [user(), { experimentalCRUD: true, prismaClient() {} }, /`prismaClient` to `client`.*Remove `experimentalCRUD`/],
    [fields((t) => t.string('password')), {}, /User\.password.*@skip/],
    [[objectType({ name: 'User', definition: (t) => t.string('password') })], {}, /User\.password.*@skip/],
    [[secret, fields((t) => t.implements('Secret'))], {}, /User\.password.*@skip/],
    [[modelType('User', { name: 'Subscription' })], {}, /Subscription.*root type.*SubscriptionModel/],
    [[user(), enumType({ name: 'Role', members: ['READER', 'EDITOR'] })], {}, /User\.role.*lacks ADMIN/],
    [[modelType('Tag')], { datamodel: withSkippedId, query: (t) => t.crud.tagsConnection() }, /cursors.*Tag\.id/],
  ])('%#: $2', (types, config, message) => {
    expect(() => build(types, config)).toThrow(message)
  })

  test('a misspelt scope, and a missing plugin', () => {
    expect(() => build(user({ scopes: () => false }))).toThrow(/scopes/)
    expect(() => makeSchema({ types: user(), outputs: false })).toThrow(/prismaPlugin/)
  })
})
