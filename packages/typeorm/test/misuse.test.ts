import { authPlugin } from '@nexuskit/auth'
import { testSchema } from '@nexuskit/core/testing'
import { enumType, inputObjectType, objectType, unionType } from 'nexus'
import { EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { entityType, typeormPlugin } from '../src/index.js'
import { offline } from './_blog.js'
import { api } from './_database.js'

const { dataSource, User, Post } = offline()
const user = (config) => () => api(dataSource, [entityType(User, config)], { query: (t) => t.crud.users() })
const field = (definition) => user({ definition })
const root =
  (query, ...types) =>
  () =>
    api(dataSource, [entityType(User), types], { query })
const users = (t) => t.crud.users()
const other = (name, columns) =>
  new EntitySchema({ name, columns: { id: { type: Number, primary: true }, ...columns } })

const linked = (user, post) => () =>
  api(dataSource, [entityType(User, user), entityType(Post, post)], {
    query: users,
    mutation: (t) => t.crud.updateOneUser(),
    plugins: [authPlugin({ isAuthenticated: () => true })],
  })
const guarding = (...writable) => ({ writable, inputs: { [writable[0]]: { auth: 'authenticated' } } })

function withEnum(values, ...types) {
  const { Odd, dataSource: source } = offline({ Odd: other('Odd', { kind: { type: 'simple-enum', enum: values } }) })
  return () => api(source, [entityType(Odd), types])
}

test.each(
  [
    [() => typeormPlugin({}), 'typeormPlugin: `dataSource` is undefined'],
    [() => typeormPlugin({ dataSource, maxPagesize: 1 }), 'Did you mean maxPageSize?'],
    [() => typeormPlugin({ dataSource, cursorSecret: undefined }), '`cursorSecret` is undefined'],
    [() => typeormPlugin({ dataSource, defaultPageSize: 3, maxPageSize: 2 }), '`defaultPageSize` is above'],
    [() => typeormPlugin({ dataSource, entitiesModule: './entities' }), 'an absolute path'],
    [() => entityType(undefined), 'look for a circular import'],
    [() => entityType(User, { scope: undefined }), 'entityType(User): `scope` is undefined'],
    [() => entityType(User, { scope: { tenant: 1 } }), 'It must be a function'],
    [() => entityType(User, { scopes: () => false }), 'Did you mean scope?'],
    [() => entityType(User, { writeScope: undefined }), 'entityType(User): `writeScope` is undefined'],
    [() => entityType(User, { writescope: () => false }), 'Did you mean writeScope?'],
    [() => entityType(User, { writableScopes: () => false }), 'Did you mean writeScope?'],
    [() => entityType(User, { writable: true }), "a list of strings, or 'all'"],
    [() => testSchema([entityType(User)], []), 'entityType(User) needs typeormPlugin'],
    [root(users, entityType(other('Stray'))), 'Stray: Stray is not an entity of the data source'],
    [root(users, entityType(User, { name: 'Again' })), 'Again: User is the type of this entity already'],
    [field((t) => t.entity.nmae()), 'User.nmae: its entity has no such column or relation. Did you mean name?'],
    [field((t) => t.entity.secret()), 'User.secret: it is `select: false`'],
    [field((t) => t.entity.posts()), 'User.posts: its entity Post has no type'],
    [field((t) => t.entityFields({ allBut: ['salery'] })), 'Did you mean salary?'],
    [field((t) => t.entityFields({ allbut: ['salary'] })), 't.entityFields takes a list of names'],
    [field((t) => t.entityFields('name', 'email')), 't.entityFields takes a list of names'],
    [field((t) => t.entity.name({ maxPageSize: 1 })), 'User.name: `maxPageSize` has no effect'],
    [
      field((t) => t.entity.name({ auth: 'authenticated' })),
      'User.name: it has an `auth` rule, but no plugin enforces it',
    ],
    [user({ writable: ['nmae'] }), 'User.nmae: `writable` names it'],
    [user({ writable: ['id'] }), 'User.id: it is generated, read-only'],
    [user({ writable: ['posts'] }), 'User.posts: it is writable, but Post has no type'],
    [user({ writable: ['name'], inputs: { role: {} } }), 'User.role: `inputs` names it, but it is not writable'],
    [
      user({ writable: ['role'], setOnCreate: { role: () => 'x' } }),
      'User.role: it is generated, read-only or in `setOnCreate`',
    ],
    [user({ setOnCreate: { boss: () => null } }), 'User.boss: `setOnCreate` takes columns'],
    [linked({ writable: ['posts'] }, guarding('author')), 'User.posts: it sets the same link as Post.author,'],
    [linked({ writable: ['posts'] }, guarding('authorId')), 'User.posts: it sets the same link as Post.authorId'],
    [linked(guarding('posts'), { writable: ['authorId'] }), 'Post.authorId: it sets the same link as User.posts'],
    [
      linked({ writable: ['name'] }, guarding('author', 'authorId')),
      'Post.authorId: it sets the same link as Post.author',
    ],
    [
      linked({ writable: ['posts'] }, { setOnCreate: { authorId: () => 1 } }),
      'User.posts: it is writable, but a client can neither create a Post nor move one',
    ],
    [root((t) => t.entity.name()), 'Query: it uses t.entity, but is no entity type'],
    [root((t) => t.crud.usres()), 'Query.usres: t.crud.usres belongs to no single entity type. Did you mean users?'],
    [
      root((t) => t.crudField('x', { entity: Post, method: 'findMany' })),
      'Query.x: `entity` must be an entity that has a type',
    ],
    [root((t) => t.crudField('x', { entity: 'User', method: 'all' })), 'Query.x: `method` must be one of findOne'],
    [root((t) => t.crud.createOneUser()), 'Query.createOneUser: it writes User, which has no `writable`'],
    [root((t) => t.crud.updateManyUsers()), 'which has no `writable`'],
    [root((t) => t.crud.users({ where: { role: 'member' } })), 'Query.users: `where` is no option of a field'],
    [root((t) => t.crud.users({ resolve: 'x' })), 'Query.users: `resolve` is "x"'],
    [root((t) => t.crud.users({ defaultPageSize: 3, maxPageSize: 2 })), 'Query.users: `defaultPageSize` is above'],
    [root((t) => t.list.crud.users()), 'Remove `.list`'],
    [
      root(users, inputObjectType({ name: 'UserWhereInput', definition: (t) => t.string('secret') })),
      'UserWhereInput, but that name is taken',
    ],
    [withEnum(['a-b', 'a b']), 'Odd.kind: two values of its enum have one GraphQL name'],
    [withEnum(['a'], enumType({ name: 'OddKind', members: ['b'] })), 'OddKind, but that name is taken'],
    [
      root(
        users,
        objectType({ name: 'Plain', definition: (t) => t.int('n') }),
        unionType({ name: 'Mixed', definition: (t) => t.members('User', 'Plain') }),
      ),
      'Mixed: Plain is no entity',
    ],
  ].map(([build, message]) => [message, build]),
)('%s', (message, build) => {
  expect(build).toThrow(message)
})

test("a rule on each way to a link builds, even if one is 'public'", () => {
  expect(linked({ writable: ['posts'], inputs: { posts: { auth: 'public' } } }, guarding('author'))).not.toThrow()
})
