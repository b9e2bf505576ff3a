import { authPlugin } from '@nexuskit/auth'
import { type ContextOf, type ModelRow, modelType, prismaPlugin, type Where } from '@nexuskit/prisma'
import { validatePlugin } from '@nexuskit/validate'
import { list, makeSchema, mutationType, objectType, queryType } from 'nexus'
import type { PrismaClient } from '../blog/client/client.js'
import { datamodel } from '../blog/nexuskit/index.js'

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
const typeOf = <Actual>(_value: Actual) => ({ is: <Expected>(proof: Equal<Actual, Expected>) => proof })

const auth = authPlugin({ isAuthenticated: (ctx) => ctx.id !== undefined })
const data = prismaPlugin({ datamodel, client: (ctx) => ctx.prisma })
const plugins = [auth, validatePlugin(), data]
export interface Context extends ContextOf<typeof plugins> {
  prisma: PrismaClient
  id: number
}

const User = modelType('User', {
  scope: (ctx) => ({ OR: [{ id: ctx.id }, { password: '' }, { posts: { some: { published: true } } }] }),
  definition(t) {
    t.model.id().role().postsConnection({ alias: 'feed' })
    t.model.email({ auth: (user, _args, ctx) => typeOf(user.id).is<number>(true) && user.id === ctx.id })
    t.model.name({ resolve: (user, args, _ctx, _info, original) => original(user, args).toUpperCase() })
    t.model.posts({
      filtering: { title: true },
      async resolve(user, args, ctx, info, original) {
        typeOf(args.where?.title?.contains).is<string | null | undefined>(true)
        const posts = await original(user, args, ctx, info)
        return posts.filter((post) => typeOf(post.rating).is<number | null>(true))
      },
    })
    t.boolean('own', {
      resolve: (user) =>
        typeOf(user.createdAt).is<Date>(true) && typeOf(user.role).is<'READER' | 'EDITOR' | 'ADMIN'>(true),
    })
  },
})

const Post = modelType('Post', {
  writable: ['title', 'views'],
  inputs: { views: { auth: 'authenticated' } },
  setOnCreate: { authorId: (ctx) => ctx.id },
  definition(t) {
    t.modelFields({ allBut: ['reviewer'] })
    t.model.reviewer({ type: 'Reviewer' })
  },
})

const Tag = objectType({ name: 'Tag', definition: (t) => t.model.id().label() })
const Reviewer = objectType({ name: 'Reviewer', definition: (t) => t.model('User').name() })

const Query = queryType({
  definition(t) {
    t.crud.user().users({ ordering: { role: true } })
    t.crud.postsAggregate().postsPage().samples()
    t.field('own', { type: list('User'), resolve: (_root, _args, ctx) => ctx.prisma.user.findMany() })
    t.field('found', {
      type: list('Post'),
      args: { where: 'PostWhereInput', orderBy: list('PostOrderByInput') },
      resolve: (_root, { where }, ctx) => ctx.models.find('Post', { where, orderBy: { title: 'asc' }, take: 3 }),
    })
    t.field('me', { type: 'User', resolve: (_root, _args, ctx) => ctx.models.load('User', ctx.id) })
    t.int('count', { resolve: (_root, _args, ctx) => ctx.models.client.post.count() })
  },
})

const Mutation = mutationType({
  definition(t) {
    t.crud.createOnePost({
      computedInputs: { views: ({ args }) => args.data.title.length },
      afterCommit: ({ result }) => typeOf(result.title).is<string>(true),
    })
    t.crud.updateOnePost({
      alias: 'edit',
      resolve: (root, args, ctx, _info, update) =>
        update(root, { ...args, where: { id: args.where.id, authorId: ctx.id } }),
    })
    t.crud.upsertOnePost({
      type: 'Boolean',
      resolve: () => true,
      afterCommit: ({ result }) => typeOf(result).is<boolean>(true),
    })
    t.crud.deleteManyPost({ afterCommit: ({ result }) => typeOf(result.count).is<number>(true) })
  },
})

makeSchema({ types: [User, Post, Tag, Reviewer, modelType('Sample'), Query, Mutation], plugins })

export function mistakes(ctx: Context, sample: ModelRow<'Sample'>, where: Where<'Post'>) {
  typeOf(sample.big).is<bigint | null>(true)
  ctx.prisma.post.findMany({ where })
  // @ts-expect-error no such model
  modelType('Usr')
  // @ts-expect-error no such field
  modelType('User', { writable: ['nmae'] })
  // @ts-expect-error it is skipped
  modelType('User', { writable: ['password'] })
  // @ts-expect-error an id is a number
  modelType('User', { scope: () => ({ id: 'a' }) })
  // @ts-expect-error no such field
  modelType('User', { scope: () => ({ tenant: 1 }) })
  // @ts-expect-error an id is a number
  modelType('Post', { setOnCreate: { authorId: () => 'a' } })
  modelType('User', {
    definition(t) {
      // @ts-expect-error it is skipped
      t.model.password()
      // @ts-expect-error a field of another model
      t.model.title()
      // @ts-expect-error no list
      t.model.name({ filtering: true })
      // @ts-expect-error no field of Post
      t.model.posts({ ordering: { email: true } })
      // @ts-expect-error the field is a string
      t.model.name({ resolve: () => 1 })
    },
  })
  queryType({
    definition(t) {
      // @ts-expect-error no such model
      t.crud.usres()
      // @ts-expect-error no mutation
      t.crud.users({ afterCommit() {} })
      // @ts-expect-error a post is no user
      t.field('me', { type: 'User', resolve: () => ctx.models.load('Post', 1) })
    },
  })
  // @ts-expect-error no such field
  ctx.models.find('Post', { where: { name: 'a' } })
}
