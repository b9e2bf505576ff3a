import assert from 'node:assert/strict'
import { dataloaderPlugin, defineLoader } from '@nexuskit/dataloader'
import SchemaBuilder from '@pothos/core'
import DataloaderPlugin from '@pothos/plugin-dataloader'
import DataLoader from 'dataloader'
import type { GraphQLSchema } from 'graphql'
import { type core, list, makeSchema, objectType, queryField, stringArg } from 'nexus'
import { compare, type Work } from '../harness.js'
import { execution } from '../work.js'

interface User {
  id: number
  name: string
}
interface Post {
  authorId: number
}

const USERS: User[] = Array.from({ length: 1000 }, (_, id) => ({ id, name: `user ${id}` }))
const POSTS: Post[] = USERS.map(({ id }) => ({ authorId: id }))

let batches = 0

/** As a database answers: not in the order of the keys, so every case has to match rows to keys. */
async function findUsers(ids: readonly number[]): Promise<User[]> {
  batches++
  return ids.map((id) => USERS[id] as User).reverse()
}

async function findInOrder(ids: readonly number[]): Promise<(User | null)[]> {
  const rows = new Map((await findUsers(ids)).map((user) => [user.id, user]))
  return ids.map((id) => rows.get(id) ?? null)
}

/** The suite has no generated types, so it declares the methods that it calls. */
type Block = Record<'field' | 'loadable', (name: string, config: object) => void>

function withNexus(method: keyof Block, config: object, plugins: core.NexusPlugin[] = []): GraphQLSchema {
  const User = objectType({ name: 'User', definition: (t) => t.string('name') })
  const Post = objectType({
    name: 'Post',
    definition: (t) =>
      (t as unknown as Block)[method]('author', { type: User, args: { locale: stringArg() }, ...config }),
  })
  const posts = queryField('posts', { type: list(Post), resolve: () => POSTS })
  return makeSchema({ types: [posts], plugins, outputs: false })
}

function withPothos(byPath: boolean): GraphQLSchema {
  const builder = new SchemaBuilder({ plugins: [DataloaderPlugin] } as never)
  const User = builder.objectRef<User>('User').implement({ fields: (t) => ({ name: t.exposeString('name') }) })
  const Post = builder.objectRef<Post>('Post').implement({
    fields: (t) => ({
      author: t.loadable({
        type: User,
        args: { locale: t.arg.string() },
        byPath,
        load: (ids: number[]) => findUsers(ids),
        sort: (user) => user.id,
        resolve: (post) => post.authorId,
      }),
    }),
  })
  builder.queryType({ fields: (t) => ({ posts: t.field({ type: [Post], resolve: () => POSTS }) }) })
  return builder.toSchema()
}

const key = (post: Post): number => post.authorId
const loader = { load: findUsers, by: (user: User) => user.id }

const byHand = withNexus('field', {
  resolve: (post: Post, _args: unknown, ctx: { users: DataLoader<number, User> }) => ctx.users.load(post.authorId),
})

for (const [title, args] of Object.entries({ 'with no args': '', 'with an arg': '(locale: "en")' })) {
  const oneBatch = async (schema: GraphQLSchema, context?: () => object): Promise<Work> => {
    batches = 0
    const work = await execution(schema, `{ posts { author${args} { name } } }`, { context })
    assert.equal(batches, 1)
    return work
  }
  const named = dataloaderPlugin({ loaders: { user: defineLoader(loader) } })
  await compare(
    `dataloader: 1,000 parents in one batch, ${title}`,
    {
      'DataLoader by hand': await oneBatch(byHand, () => ({ users: new DataLoader(findInOrder) })),
      // Pothos gives args to `load` only with `byPath`.
      Pothos: await oneBatch(withPothos(args !== '')),
      't.loadable': await oneBatch(withNexus('loadable', { key, ...loader }, [dataloaderPlugin()])),
      'a named loader': await oneBatch(withNexus('loadable', { key, loader: 'user' }, [named])),
    },
    (['t.loadable', 'a named loader'] as const).flatMap((of) => [
      { of, to: 'Pothos' as const, atMost: 1 },
      { of, to: 'DataLoader by hand' as const, atMost: 1.1 },
    ]),
  )
}
