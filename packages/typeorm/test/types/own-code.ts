import { type ContextOf, entitiesFor, entityType, typeormPlugin } from '@nexuskit/typeorm'
import { list, makeSchema, mutationType, nonNull, queryType } from 'nexus'
import { dataSource, Post, Role, User } from './_entities.js'
import { expectTypeOf } from './_expect.js'

const plugins = [typeormPlugin({ dataSource, padDecimals: true })]
export interface Context extends ContextOf<typeof plugins> {
  userId: number
}

const Query = queryType({
  definition(t) {
    t.field('found', {
      type: list('Post'),
      args: { where: 'PostWhereInput' },
      resolve: async (_root, args, ctx) => dataSource.manager.findBy(Post, await ctx.entities.where(Post, args.where)),
    })
  },
})

const Mutation = mutationType({
  definition(t) {
    t.field('write', {
      type: 'Post',
      args: {
        where: nonNull('PostWhereInput'),
        create: nonNull('PostCreateInput'),
        update: nonNull('PostUpdateInput'),
      },
      resolve: (_root, args, ctx) => ctx.entities.upsert(Post, args),
    })
    t.crud.createOnePost({
      beforeTransaction: async ({ args, context }) => ({ args: { data: { ...args.data, authorId: context.userId } } }),
    })
    t.crud.deleteOnePost({ beforeTransaction: async () => {} })
    // @ts-expect-error it gives { args } or nothing
    t.crud.updateOnePost({ beforeTransaction: async () => 'url' })
  },
})

const types = [entityType(User), entityType(Post, { writable: ['name', 'author'] }), Query, Mutation]
const schema = makeSchema({ types, plugins })

export async function writes({ entities }: Context) {
  const data = { name: 'a', role: Role.ADMIN, address: { city: 'b' }, posts: { create: [{ name: 'c' }] } }
  expectTypeOf(await entities.create(User, { data })).toBe<User>(true)
  const user = await entities.update(User, { where: { id: 1 }, data: { salary_increment: 1 } })
  expectTypeOf(user).toBe<User | null>(true)
  expectTypeOf(await entities.deleteMany(Post, { where: { id_lt: 1 } })).toBe<{ affectedRows: number }>(true)
  expectTypeOf(await entitiesFor(schema, { userId: 1 }).transaction((inner) => inner.count(Post))).toBe<number>(true)
  dataSource.createQueryBuilder(Post, 'post').where(await entities.where(Post))
  // @ts-expect-error no such column
  entities.update(Post, { where: { id: 1 }, data: { nmae: 'a' } })
  // @ts-expect-error an id is a number
  entities.create(Post, { data: { authorId: 'a' } })
  // @ts-expect-error it needs a filter
  entities.deleteMany(Post, {})
  // @ts-expect-error no such column
  entities.where(Post, { title: 'a' })
}
