import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import { type core, extendType, makeSchema, mutationType, nonNull, queryType, stringArg, unionType } from 'nexus'
import { type FindOptionsWhere, ILike, In, IsNull, Not } from 'typeorm'
import { z } from 'zod'
import { dataSource, Post, Role, Tag, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const plugins = [
  contextPlugin(() => ({ userId: 1 })),
  authPlugin(),
  validatePlugin(),
  complexityPlugin(),
  typeormPlugin({ dataSource }),
]
export interface Context extends ContextOf<typeof plugins> {}

const shared = (t: core.ObjectDefinitionBlock<'User'>): void => t.int('one', { resolve: () => 1 })
const never = (_check: () => void): void => {}

const UserType = entityType(User, {
  scope: (ctx) => ({ OR: [{ id: ctx.userId }, { role: Role.ADMIN }, { posts_some: { name_contains: 'a' } }] }),
  writable: ['name', 'address.city', 'posts'],
  inputs: { name: { validate: z.string().optional(), auth: (_root, _args, ctx) => ctx.userId === 1 } },
  definition(t) {
    shared(t)
    t.entityFields(['id', 'role', 'address'])
    t.entity.name({ auth: (user, _args, ctx) => user.id === ctx.userId, complexity: 2 })
    t.entity.bio({ alias: 'about', resolve: async ({ source, next }) => (await next()) ?? source.greet() })
    t.entityField('address.city')
    t.entity.posts({
      maxPageSize: 30,
      resolve: ({ source, args, next }) => next({ args: { ...args, where: { ...args.where, authorId: source.id } } }),
    })
    t.entity.postsConnection()
    t.string('initial')
    t.nonNull.string('greeting', { resolve: (user) => expectTypeOf(user).toBe<User>(true) && user.greet() })
    t.field('self', { type: 'User', resolve: (user) => user })
    never(() => {
      // @ts-expect-error no such column
      t.entity.nmae()
      // @ts-expect-error a method is no column
      t.entityFields(['greet'])
      // @ts-expect-error a column has no size
      t.entity.name({ maxPageSize: 1 })
      // @ts-expect-error the rule's row has no such property
      t.entity.name({ auth: (user) => user.nope })
      // @ts-expect-error it is no property, so it needs a resolver
      t.string('greeting')
    })
  },
})

const PostType = entityType(Post, { writable: ['name'], setOnCreate: { authorId: (ctx) => ctx.userId } })
const TagType = entityType(Tag, { name: 'Label', definition: (t) => t.entity.name() })
expectTypeOf(UserType.name).toBe<'User'>(true)
expectTypeOf(PostType.name).toBe<'Post'>(true)

never(() => {
  expectTypeOf(entityType(Tag).name).toBe<'Label'>(true)
  // @ts-expect-error no such column
  entityType(User, { writable: ['nmae'] })
  // @ts-expect-error no such column
  entityType(User, { scope: () => ({ nmae: 'a' }) })
  // @ts-expect-error a number is no text
  entityType(User, { scope: () => ({ name_contains: 1 }) })
  entityType(User, { scope: () => [{ name: ILike('a%'), id_gt: 1 }, { posts: { id: Not(In([1])) } }] })
  entityType(Post, { scope: (): FindOptionsWhere<Post> => ({ author: IsNull() }) })
  // @ts-expect-error the column holds a number
  entityType(Post, { setOnCreate: { authorId: () => 'a' } })
})

const Found = unionType({ name: 'Found', definition: (t) => t.members('User', 'Post') })

const more = extendType({
  type: 'Post',
  definition(t) {
    t.entity.name({ alias: 'title' })
    t.int('double', { resolve: (post) => post.authorId * 2 })
  },
})

const Query = queryType({
  definition(t) {
    t.crud.user()
    t.crud.labels({ auth: 'public' })
    t.crud.postsPage()
    t.crud.postsAggregate({ resolve: ({ next }) => next({ args: { where: { name_icontains: 'a' } } }) })
    t.crud.users('named', {
      args: (args) => ({ ...args, name: nonNull(stringArg()) }),
      async resolve({ args, next }) {
        expectTypeOf(args.name).toBe<string>(true)
        const users = await next({
          args: { ...args, where: { AND: [args.where ?? {}, { salary_gt: '1' }] }, orderBy: ['salary_DESC'] },
          query: (builder) => builder.andWhere('user.name = :name', { name: args.name }),
        })
        return users.filter((user) => user.id > 0)
      },
    })
    t.crudField('old', { entity: 'Post', method: 'findMany', resolve: (call) => call.next(call) })
    t.crudField('paged', { entity: Post, method: 'connection', resolve: ({ next }) => next() })
    t.list.field('found', {
      type: Found,
      args: { where: 'UserWhereInput' },
      async resolve(_root, args, { entities }) {
        expectTypeOf(await entities.load(User, '1')).toBe<User | null>(true)
        const posts = await entities.find(Post, {
          orderBy: ['name_ASC', 'author_name_DESC'],
          where: { author: { address: { city: 'a' } } },
        })
        return [...posts, ...(await entities.find(User, { where: args.where }))]
      },
    })
    never(() => {
      // @ts-expect-error no such entity
      t.crud.usres()
      // @ts-expect-error a query has no transaction
      t.crud.users({ resolve: ({ manager }) => manager.find(User) })
    })
  },
})

const Mutation = mutationType({
  definition(t) {
    t.crud.createOneUser({
      async resolve({ args, next, manager }) {
        await manager.count(User)
        return next({ args: { data: { ...args.data, role: Role.MEMBER } } })
      },
      afterCommit: ({ result }) => expectTypeOf(result.id).toBe<number>(true),
    })
    t.crud.upsertOneUser({ afterCommit: ({ result }) => expectTypeOf(result.id).toBe<number>(true) })
    t.crud.createManyUsers({ afterCommit: ({ result }) => expectTypeOf(result.affectedRows).toBe<number>(true) })
    t.crud.deleteOneUser({
      type: 'Boolean',
      resolve: () => true,
      afterCommit: ({ result }) => expectTypeOf(result).toBe<boolean>(true),
    })
    t.crud.deleteManyPosts({ resolve: async ({ next }) => ({ affectedRows: (await next()).affectedRows }) })
  },
})

makeSchema({ types: [UserType, PostType, TagType, more, Query, Mutation], plugins })
