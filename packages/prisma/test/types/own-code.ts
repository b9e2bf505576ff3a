import { type ContextOf, type ModelRow, modelsFor, modelType, prismaPlugin } from '@nexuskit/prisma'
import { list, makeSchema, mutationType, nonNull, queryType } from 'nexus'
import type { PrismaClient } from '../blog/client/client.js'
import { datamodel } from '../blog/nexuskit/index.js'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const typeOf = <Actual>(_value: Actual) => ({ is: <Expected>(proof: Equal<Actual, Expected>) => proof })

const plugins = [prismaPlugin({ datamodel, padDecimals: true })]
export interface Context extends ContextOf<typeof plugins> {
  prisma: PrismaClient
  id: number
}

const User = modelType('User', { setOnCreate: { name: () => 'New' } })
const Post = modelType('Post', { writable: ['title', 'author'] })

const Query = queryType({
  definition(t) {
    t.field('found', {
      type: list('Post'),
      args: { where: 'PostWhereInput' },
      resolve: async (_root, args, ctx) =>
        ctx.prisma.post.findMany({ where: await ctx.models.where('Post', args.where) }),
    })
  },
})

const Mutation = mutationType({
  definition(t) {
    t.field('write', {
      type: 'Post',
      args: {
        where: nonNull('PostWhereUniqueInput'),
        create: nonNull('PostCreateInput'),
        update: nonNull('PostUpdateInput'),
      },
      resolve: (_root, args, ctx) => ctx.models.upsert('Post', args),
    })
    t.crud.createOnePost({
      beforeTransaction: async ({ args, context }) => ({ args: { data: { ...args.data, views: context.id } } }),
    })
    t.crud.deleteOnePost({ beforeTransaction: async () => {} })
    // @ts-expect-error it gives { args } or nothing
    t.crud.updateOnePost({ beforeTransaction: async () => 'url' })
  },
})

const schema = makeSchema({ types: [User, Post, Query, Mutation], plugins })

export async function writes({ models }: Context) {
  const data = { email: 'a', password: 'b', posts: { create: [{ title: 'c', tags: { connect: { label: 'd' } } }] } }
  typeOf(await models.create('User', { data })).is<ModelRow<'User'>>(true)
  const post = await models.update('Post', { where: { id: 1 }, data: { views: { increment: 1 } } })
  typeOf(post).is<ModelRow<'Post'> | null>(true)
  typeOf(await models.deleteMany('Post', { where: { views: { lt: 1 } } })).is<{ count: number }>(true)
  typeOf(await modelsFor(schema, { id: 1 }).transaction((inner) => inner.count('Post'))).is<number>(true)
  // @ts-expect-error it needs an email
  models.create('User', { data: { nick: 'a' } })
  // @ts-expect-error no such field
  models.update('Post', { where: { id: 1 }, data: { tilte: 'a' } })
  // @ts-expect-error views are a number
  models.updateMany('Post', { where: { id: 1 }, data: { views: 'a' } })
  // @ts-expect-error it needs a filter
  models.deleteMany('Post', {})
  // @ts-expect-error no such field
  models.where('Post', { name: 'a' })
  // @ts-expect-error an id is a number
  modelsFor(schema, { id: 'a' })
}
