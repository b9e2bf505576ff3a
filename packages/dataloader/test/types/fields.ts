import { dataloaderPlugin, defineLoader } from '@nexuskit/dataloader'
import { makeSchema, nonNull, objectType, queryField, stringArg } from 'nexus'
import { expectTypeOf } from './_expect.js'

export interface Context {
  locale: string
}

const users = [{ name: 'Ada', id: 1 }]
const shared = defineLoader({ load: (_ids: number[]) => users, by: (user) => user.id })

const User = objectType({ name: 'User', definition: (t) => t.nonNull.string('name') })
const Post = objectType({
  name: 'Post',
  definition(t) {
    t.int('authorId')
    t.nonNull.string('slug')
    t.loadable('author', {
      type: User,
      args: { role: nonNull(stringArg()) },
      key: (post) => post.authorId,
      async load(ids, ctx, args) {
        expectTypeOf([ids, ctx, args.role] as const).toBe<readonly [number[], Context, string]>(true)
        return [...users, null, new Error()]
      },
      // A row is what `load` gives, which may be more than the type shows.
      by: (user) => user.id,
    })
    t.loadable('editor', {
      type: 'User',
      key: async (post) => [post.slug, 1] as const,
      load: (keys) => (expectTypeOf(keys).toBe<(readonly [string, 1])[]>(true) ? users : []),
    })
    t.loadable('views', { type: 'Int', key: (post) => post.slug, load: (slugs) => slugs.map((slug) => slug.length) })
    t.loadable('owner', { type: User, key: (post) => post.authorId, loader: shared })
    t.loadableList('readers', { type: User, key: (post) => post.authorId, load: () => users, by: (user) => user.id })
    t.nonNull.loadableList('fans', {
      type: nonNull(User),
      key: (post) => post.slug,
      load: async (slugs) => slugs.map(() => users),
    })
  },
})

// One line each, since the compiler may put the error on the call or on a property.
// biome-ignore format: see above
export const mistakes = () => objectType({
  name: 'Post',
  definition(t) {
    // @ts-expect-error: a post has no such property
    t.loadable('author', { type: User, key: (post) => post.nope, load: () => users })
    // @ts-expect-error: these are not users
    t.loadable('author', { type: User, key: (post) => post.slug, load: () => [{ id: 1 }] })
    // @ts-expect-error: `by` gives another kind of key
    t.loadable('author', { type: User, key: (post) => post.slug, load: () => users, by: (user) => user.id })
    // @ts-expect-error: nothing loads
    t.loadable('author', { type: User, key: (post) => post.slug })
    // @ts-expect-error: the loader takes numbers
    t.loadable('owner', { type: User, key: (post) => post.slug, loader: shared })
    // @ts-expect-error: the loader gives users
    t.loadable('views', { type: 'Int', key: (post) => post.authorId, loader: shared })
    // @ts-expect-error: with no `by`, each key needs a list
    t.loadableList('readers', { type: User, key: (post) => post.slug, load: () => users })
  },
})

makeSchema({
  types: [queryField('post', { type: Post, resolve: () => ({ slug: 'a' }) })],
  plugins: [dataloaderPlugin()],
})
