import { beforeAll, describe, expect, test } from 'vitest'
import { generated, generatedFiles } from '../../prisma/test/_project.js'
import { app, type Result } from './_app.js'

const MODELS = `
model User {
  id       Int     @id @default(autoincrement())
  name     String
  email    String? @unique
  bio      String?
  password String? // @skip
  posts    Post[]
}

model Post {
  id       Int     @id @default(autoincrement())
  title    String
  draft    Boolean @default(true)
  views    Int     @default(0)
  author   User    @relation(fields: [authorId], references: [id])
  authorId Int
}`

/** The part of a fork's schema that the operations use. */
const OLD = `
type Query {
  users(where: UserWhereInput, orderBy: [UserOrderByWithRelationInput!], take: Int, cursor: UserWhereUniqueInput): [User!]!
  posts(where: PostWhereInput, take: Int): [Post!]!
}
type Mutation {
  updateOneUser(data: UserUpdateInput!, where: UserWhereUniqueInput!): User
  createOnePost(data: PostCreateInput!): Post!
  deleteManyPost(where: PostWhereInput): AffectedRowsOutput!
}
type AffectedRowsOutput { count: Int! }
type User { id: Int!, name: String!, email: String, posts(take: Int): [Post!]! }
type Post { id: Int!, title: String!, views: Int!, author: User! }
enum SortOrder { asc desc }
input StringFilter { equals: String, contains: String, in: [String!] }
input StringNullableFilter { equals: String }
input UserWhereInput { NOT: [UserWhereInput!], name: StringFilter, email: StringNullableFilter, bio: StringNullableFilter, password: StringNullableFilter }
input UserWhereUniqueInput { id: Int }
input UserOrderByWithRelationInput { name: SortOrder }
input PostWhereInput { title: StringFilter }
input PostWhereUniqueInput { id: Int }
input StringFieldUpdateOperationsInput { set: String }
input UserUpdateInput { name: StringFieldUpdateOperationsInput, posts: PostUpdateManyWithoutAuthorNestedInput }
input PostUpdateManyWithoutAuthorNestedInput { delete: [PostWhereUniqueInput!] }
input PostCreateInput { title: String!, draft: Boolean }`

const OPERATIONS = `
query All { users { id } }
query Nested { users(take: 5) { posts { id } } }
query Many { users(take: 300) { id } }
query Optional($take: Int) { users(take: $take) { id } }
query Sorted($by: [UserOrderByWithRelationInput!]) { users(take: 5, orderBy: $by) { id } }
query ByEmail { users(take: 5, where: { email: { equals: "a" } }) { id } }
query ByBio { users(take: 5, where: { bio: { equals: "a" } }) { id } }
query ByPassword { users(take: 5, where: { password: { equals: "a" } }) { id } }
query ByTitle { posts(take: 5, where: { title: { equals: "a" } }) { id } }
query Views { posts(take: 5) { views } }
query Wildcard { users(take: 5, where: { name: { contains: "a%b" } }) { id } }
query Among($names: [String!]) { users(take: 5, where: { name: { in: $names } }) { id } }
query Deep { users(take: 5, where: { NOT: { NOT: { NOT: { name: { equals: "a" } } } } }) { id } }
query After { users(take: 5, cursor: { id: 1 }, orderBy: { name: asc }) { id } }
query Fine { users(take: 100) { id name } }
mutation Draft { createOnePost(data: { title: "a", draft: false }) { id } }
mutation Remove { updateOneUser(where: { id: 1 }, data: { posts: { delete: { id: 1 } } }) { id } }
mutation Unset { updateOneUser(where: { id: 1 }, data: { name: { set: null } }) { id } }
mutation Clear { deleteManyPost { count } }`

/** As it is at first, or with the advice followed. */
const schemaFile = (isMended: boolean, plugin = '') => {
  const fix = (text: string) => (isMended ? text : '')
  return `
import { authPlugin } from '@nexuskit/auth'
import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { makeSchema, mutationType, queryType } from 'nexus'
import { datamodel } from './generated/nexuskit/index.js'

const User = modelType('User', {
  writable: ['name', 'posts'],
  ${fix("inputs: { posts: { actions: 'all' } },")}
  scope: () => true,
  definition(t) {
    t.model.id().posts()${fix('.bio()')}
    t.model.name({ auth: 'authenticated' })
    t.model.email({ resolve: () => null, ${fix('searchable: true')} })
  },
})
const Post = modelType('Post', {
  writable: ['title', ${fix("'draft'")}],
  definition: (t) => t.model.id().title().author({ nullable: false })${fix('.views()')},
})
const Query = queryType({
  definition: (t) => t.crud.users({ filtering: true, ordering: true }).posts({ ${fix('filtering: true')} }),
})
const Mutation = mutationType({
  definition(t) {
    t.crud.updateOneUser({ auth: 'authenticated', resolve: (...call) => call.pop()(...call) })
    t.crud.createOnePost({ auth: 'public', computedInputs: { author: () => ({ connect: { id: 1 } }) } })
    t.crud.deleteManyPost()
  },
})
const prisma = prismaPlugin({ datamodel, paginationStrategy: 'prisma', ${isMended ? plugin : 'maxFilterDepth: 4'} })
const auth = authPlugin({ isAuthenticated: () => false })
export const schema = makeSchema({ types: [User, Post, Query, Mutation], plugins: [prisma, auth] })`
}

const files = generatedFiles(await generated(MODELS, 'sqlite'))
const project = app({
  ...files,
  'old.graphql': OLD,
  'client.graphql': OPERATIONS,
  'schema.ts': schemaFile(false),
  'mended.ts': schemaFile(true, "compat: 'nexus-plugin-prisma', inputStyle: 'prisma7'"),
})
const check = (file: string, old = 'old.graphql') =>
  project.check(file, '--against', old, '--operations', 'client.graphql')

describe('an app that has just moved', () => {
  let result: Result
  beforeAll(async () => {
    result = await check('schema.ts')
  })

  test.each([
    ['All', 'breaking', 'DEFAULT_PAGE_SIZE', /gave every row and now gives 25 rows.*`defaultPageSize`.*compat/],
    ['Nested', 'breaking', 'DEFAULT_PAGE_SIZE', /User.posts with no size/],
    ['Many', 'breaking', 'MAX_PAGE_SIZE', /300 rows, and a size over 100.*`maxPageSize`/],
    ['Optional', 'dangerous', 'DEFAULT_PAGE_SIZE', /When \$take is not sent/],
    ['Sorted', 'breaking', 'INVALID_OPERATION', /`inputStyle: 'prisma7'`/],
    ['ByEmail', 'breaking', 'INVALID_OPERATION', /give `t.model.email\(\)` `searchable: true`/],
    ['ByBio', 'breaking', 'INVALID_OPERATION', /add `t.model.bio\(\)` to User/],
    ['ByPassword', 'breaking', 'INVALID_OPERATION', /marked `@skip`/],
    ['ByTitle', 'breaking', 'INVALID_OPERATION', /Give Query.posts `filtering: true`/],
    ['Views', 'breaking', 'INVALID_OPERATION', /add `t.model.views\(\)` to Post/],
    ['Wildcard', 'breaking', 'WILDCARD', /matches only itself/],
    ['Wildcard', 'dangerous', 'GUARDED_FILTER', /User.name.*authenticated/],
    ['Among', 'dangerous', 'MAX_FILTER_SIZE', /\$names has about 1000/],
    ['Deep', 'breaking', 'MAX_FILTER_DEPTH', /more than 4 levels/],
    ['After', 'dangerous', 'CURSOR_GONE', /gave no rows/],
    ['Draft', 'breaking', 'INVALID_OPERATION', /add 'draft' to the `writable` of Post/],
    ['Remove', 'breaking', 'INVALID_OPERATION', /give User `inputs: { posts: { actions: 'all' } }`/],
    ['Remove', 'dangerous', 'MISSING_ROW', /now gives null/],
    ['Unset', 'dangerous', 'RESOLVE_IN_TRANSACTION', /`afterCommit`/],
    ['Unset', 'breaking', 'NULL_REFUSED', /required column/],
    ['Clear', 'breaking', 'EMPTY_WHERE', /no condition/],
  ])('%s has a %s %s', (name, level, code, text) => {
    const found = result.ofOperation(name).filter((finding) => finding.code === code)
    expect(found.map((each) => [each.level, `${each.message} ${each.fix}`])).toEqual([
      [level, expect.stringMatching(text)],
    ])
  })

  test('says once that ties have another order', () => {
    expect(result.findings.filter(({ code }) => code === 'TIE_ORDER')).toMatchObject([{ level: 'dangerous' }])
  })

  test('says nothing of an operation that is as it was', () => {
    expect(result.ofOperation('Fine')).toEqual([])
  })

  test.each([
    ['UserOrderByWithRelationInput', 'inputStyle'],
    ['UserUpdateInput.posts', 'inputStyle'],
    ['UserWhereInput.email', 'searchable: true'],
    ['PostCreateInput.draft', 'writable'],
    ['Query.users', 'defaultPageSize'],
  ])('the change at %s names %s', (coordinate, option) => {
    expect(result.ofKind('schema').find((each) => each.coordinate === coordinate)?.fix).toContain(option)
  })
})

test('once the advice is followed, only what no option brings back still breaks', async () => {
  const breaking = (await check('mended.ts')).ofKind('operation').filter(({ level }) => level === 'breaking')
  expect(breaking.map(({ operation }) => operation)).toEqual(['query ByPassword', 'query Wildcard', 'mutation Clear'])
})

describe('filters that are valid, but now do something else', () => {
  const remove = (where: string) => `{ deleteManyUser(where: ${where}) { count } }`
  const nested = (write: string) => `{ updateOneUser(where: { id: 1 }, data: { posts: { ${write} } }) { id } }`
  const find = (where: string) => `{ users(first: 1, where: ${where}) { id } }`
  const CASES = [
    [`mutation ${nested('deleteMany: [{ id: { gt: 0 } }, {}]')}`, 'breaking EMPTY_WHERE'],
    [`mutation ${nested('updateMany: { where: {}, data: {} }')}`, 'breaking EMPTY_WHERE'],
    [`mutation ${nested('deleteMany: { title: {} }')}`, 'breaking EMPTY_WHERE'],
    [`mutation ${remove('{ id: { gt: 0 }, OR: [{ name: {} }] }')}`, 'breaking EMPTY_WHERE'],
    [`mutation ${remove('{ id: { gt: 0 }, name: null }')}`, 'breaking NULL_REFUSED'],
    [`mutation ${remove('{ name: { equals: null } }')}`, 'breaking NULL_REFUSED'],
    [`mutation ($id: Int) ${remove('{ id: { equals: $id } }')}`, 'dangerous EMPTY_WHERE'],
    [`mutation ($id: Int!) ${remove('{ id: { equals: $id } }')}`, ''],
    [`mutation ${remove('{ bio: null, email: { equals: null }, posts: { none: {} } }')}`, ''],
    [find('{ name: { startsWith: "a_" } }'), 'dangerous WILDCARD'],
    [find('{ AND: [{ OR: [] }] }'), 'breaking EMPTY_OR'],
    [find('{ OR: [], name: {} }'), ''],
  ]
  let result: Result
  beforeAll(async () => {
    result = await app({
      ...files,
      'old.graphql': 'type Query { a: Int }',
      'client.graphql': CASES.map(([operation]) => operation).join('\n'),
      'schema.ts': `import { modelType, prismaPlugin } from '@nexuskit/prisma'
        import { makeSchema, mutationType, queryType } from 'nexus'
        import { datamodel } from './generated/nexuskit/index.js'
        export const schema = makeSchema({
          types: [
            modelType('User', { writable: ['posts'], inputs: { posts: { actions: 'all' } }, definition: (t) => t.model.id().name().email().bio().posts() }),
            modelType('Post', { writable: ['title'] }),
            queryType({ definition: (t) => t.crud.users({ filtering: true }) }),
            mutationType({ definition: (t) => t.crud.updateOneUser().deleteManyUser() }),
          ],
          plugins: [prismaPlugin({ datamodel, compat: 'nexus-plugin-prisma' })],
        })`,
    }).check('schema.ts', '--against', 'old.graphql', '--operations', 'client.graphql')
  })

  test.each(CASES)('%s gives "%s"', (operation, expected) => {
    const found = result.ofKind('operation').filter(({ line = 0 }) => CASES[line - 1]?.[0] === operation)
    expect(found.map(({ level, code }) => `${level} ${code}`).join()).toBe(expected)
  })
})

test('says that a relation needs a type, and a nested create a writable', async () => {
  const { ofKind } = await app({
    ...files,
    'client.graphql': `{ users(first: 1) { posts { id } } }
      mutation { createOneUser(data: { name: "a", posts: {} }) { id } }`,
    'schema.ts': `import { modelType, prismaPlugin } from '@nexuskit/prisma'
      import { makeSchema, mutationType, queryType } from 'nexus'
      import { datamodel } from './generated/nexuskit/index.js'
      const User = modelType('User', { writable: ['name'], definition: (t) => t.model.id().name() })
      const roots = [queryType({ definition: (t) => t.crud.users() }), mutationType({ definition: (t) => t.crud.createOneUser() })]
      export const schema = makeSchema({ types: [User, roots], plugins: [prismaPlugin({ datamodel })] })`,
  }).check('schema.ts', '--operations', 'client.graphql')
  expect(ofKind('operation').map(({ fix }) => fix)).toEqual([
    expect.stringMatching(/t.model.posts.*needs a type too/),
    expect.stringMatching(/add 'posts'.*needs a type too, with a `writable`/),
  ])
})

test('names compat for an input that was named for its model', async () => {
  const renamed = app({
    ...files,
    'client.graphql': 'query ($where: UserWhereInput) { users(where: $where, first: 1) { id } }',
    'schema.ts': `import { modelType, prismaPlugin } from '@nexuskit/prisma'
      import { makeSchema, queryType } from 'nexus'
      import { datamodel } from './generated/nexuskit/index.js'
      const types = [modelType('User', { name: 'Member' }), queryType({ definition: (t) => t.crud.users({ filtering: true }) })]
      export const schema = makeSchema({ types, plugins: [prismaPlugin({ datamodel })] })`,
  })
  expect((await renamed.check('schema.ts', '--operations', 'client.graphql')).ofKind('operation')).toMatchObject([
    { code: 'INVALID_OPERATION', fix: "Set `compat: 'nexus-plugin-prisma'` in prismaPlugin." },
  ])
})

test('checks the set-up alone, and does not fail on it', async () => {
  const { status, findings } = await project.check('schema.ts')
  expect(status).toBe(0)
  expect(findings.map(({ level, code, coordinate }) => `${level} ${code} ${coordinate}`).sort()).toEqual([
    'warning NO_SCOPE Post',
    'warning NO_WRITE_SCOPE User',
    'warning OPEN_MUTATION Mutation.deleteManyPost',
  ])
})
