import { createRequire } from 'node:module'
import {
  and,
  authPlugin,
  type FieldRule,
  not,
  or,
  publicIf,
  type Rule,
  type RuleFunction,
  select,
  type TypeRule,
  viewerRule,
} from '@nexuskit/auth'
import type { IRules } from 'graphql-shield'
import { inputObjectType, interfaceType, makeSchema, nonNull, objectType, queryField, stringArg } from 'nexus'
import { expectTypeOf } from './_expect.js'

// Its ESM build does not load on Node 24.
const { allow, chain, deny, rule }: typeof import('graphql-shield') = createRequire(import.meta.url)('graphql-shield')

export interface Context {
  user: { id: string; staff: boolean } | null
}

const isStaff = viewerRule((ctx) => expectTypeOf(ctx).toBe<Context>(true) && ctx.user?.staff === true)
const isOwner: RuleFunction<{ ownerId: string }> = (root, _args, ctx) => root.ownerId === ctx.user?.id
const ownerOrStaff = or(isOwner, isStaff)
const admins = { roles: ['admin'] }
const shieldRule = rule()(() => true)
const named: FieldRule<'Post', 'excerpt'> = (_root, args) => expectTypeOf(args.format).toBe<string>(true)
const published: TypeRule<'Post'> = (post) => post.published
export const narrow: TypeRule<'Post'> = select(['published'], (post) =>
  expectTypeOf(post.published).toBe<boolean>(true),
)
// @ts-expect-error: it gets only what it selects
export const greedy: TypeRule<'Post'> = select(['published'], (post) => post.ownerId === '')
// @ts-expect-error: a post has no such property
export const misspelt: TypeRule<'Post'> = select(['publishd'], () => true)
const anywhere: Rule = and('authenticated', not(admins))

const Owned = interfaceType({
  name: 'Owned',
  resolveType: () => 'Post' as const,
  definition: (t) => t.nonNull.id('ownerId', { auth: (root) => expectTypeOf(root.ownerId).toBe<string>(true) }),
})

const Post = objectType({
  name: 'Post',
  auth: or(published, isStaff, (post) => expectTypeOf(post.published).toBe<boolean>(true)),
  definition(t) {
    t.implements('Owned')
    t.nonNull.boolean('published', { auth: 'public' })
    t.string('a', { auth: ownerOrStaff })
    t.string('b', { auth: anywhere })
    t.string('c', { auth: publicIf((post) => post.published) })
    t.string('d', { auth: and(admins, chain(shieldRule, deny), async () => new Error('No')) })
    t.string('e', { auth: allow })
    t.string('f', { auth: and(isOwner, (post) => post.published) })
    t.string('excerpt', {
      args: { format: nonNull(stringArg({ auth: admins })), note: stringArg({ auth: (_r, _a, ctx) => !!ctx.user }) },
      auth: and('authenticated', (root, args, ctx, info) => {
        expectTypeOf(root.published).toBe<boolean>(true)
        expectTypeOf(args.format).toBe<string>(true)
        expectTypeOf(ctx).toBe<Context>(true)
        return expectTypeOf(info.fieldName).toBe<string>(true)
      }),
      authorize: (root, args) => root.published && expectTypeOf(args.format).toBe<string>(true),
    })
  },
})

const Filter = inputObjectType({
  name: 'Filter',
  definition(t) {
    t.boolean('drafts', { auth: or(isStaff, (_root, _args, ctx) => expectTypeOf(ctx).toBe<Context>(true)) })
  },
})

const post = queryField('post', { type: Post, args: { filter: Filter }, auth: 'authenticated', resolve: () => null })

const plugin = authPlugin({
  default: isStaff,
  isAuthenticated: (ctx) => expectTypeOf(ctx).toBe<Context>(true),
  roles: async (ctx) => (ctx.user?.staff ? ['admin'] : []),
  formatError: ({ error, ctx }) => expectTypeOf(ctx).toBe<Context>(true) && error,
  rules: {
    Query: { '*': deny, post: allow },
    Post: { excerpt: named, a: (root) => expectTypeOf(root.published).toBe<boolean>(true), '*': admins },
  },
})
makeSchema({ types: [Owned, post], plugins: [plugin] })

export function fromShield(rules: IRules) {
  return [authPlugin({ rules }), authPlugin({ rules: { Post: (root) => root.published } })]
}

export function mistakes() {
  const field = { type: 'String', resolve: () => '' } as const
  // @ts-expect-error: no such rule
  queryField('post', { ...field, auth: 'admin' })
  // @ts-expect-error: true is no rule
  queryField('post', { ...field, auth: true })
  // @ts-expect-error: roles are a list
  queryField('post', { ...field, auth: { roles: 'admin' } })
  // @ts-expect-error: only true allows, and a user is not true
  queryField('post', { ...field, auth: (_root, _args, ctx) => ctx.user })
  // @ts-expect-error: Query has no ownerId
  queryField('post', { ...field, auth: ownerOrStaff })
  // @ts-expect-error: authorize takes a function
  queryField('post', { ...field, authorize: 'authenticated' })
  // @ts-expect-error: only the outermost rule can open
  or('public', isStaff)
  // @ts-expect-error: likewise
  and(publicIf(isStaff))
  // @ts-expect-error: no such type
  authPlugin({ rules: { Psot: 'authenticated' } })
  // @ts-expect-error: no such field
  authPlugin({ rules: { Post: { exerpt: 'authenticated' } } })
}
