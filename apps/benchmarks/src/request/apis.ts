// One API three ways: a page of posts, for a checked search and a caller with a token, each with its batched author.
import { createSecretKey } from 'node:crypto'
import { createInlineSigningKeyProvider, useJWT } from '@graphql-yoga/plugin-jwt'
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { useComplexity } from '@nexuskit/complexity/envelop'
import { connectionPlugin } from '@nexuskit/connection'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { validatePlugin } from '@nexuskit/validate'
import SchemaBuilder from '@pothos/core'
import ComplexityPlugin from '@pothos/plugin-complexity'
import DataloaderPlugin from '@pothos/plugin-dataloader'
import RelayPlugin, { resolveOffsetConnection } from '@pothos/plugin-relay'
import ScopeAuthPlugin from '@pothos/plugin-scope-auth'
import ValidationPlugin from '@pothos/plugin-validation'
import type { GraphQLSchema } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { makeSchema, nonNull, objectType, queryType } from 'nexus'
import { z } from 'zod'

interface User {
  id: number
  name: string
  email: string
}

interface Post {
  id: number
  title: string
  authorId: number
}

interface Api {
  readonly schema: GraphQLSchema
  readonly plugins: Plugin[]
}

/** The suite has no generated types, so it declares the methods that it calls. */
type Block = Record<'string' | 'connectionField' | 'loadable', (name: string, config: object) => void>

const USERS: User[] = Array.from({ length: 100 }, (_, id) => ({ id, name: `user ${id}`, email: `${id}@example.com` }))
const POSTS: Post[] = USERS.map(({ id }) => ({ id, title: `post ${id}`, authorId: id }))
const MAX_COMPLEXITY = 5000
const search = z.string().trim().min(2).max(50)

const findUsers = async (ids: readonly number[]): Promise<User[]> => ids.map((id) => USERS[id] as User).reverse()
const findPosts = async ({ offset, limit }: { offset: number; limit: number }): Promise<Post[]> =>
  POSTS.slice(offset, offset + limit)

function nexus(secret: string | undefined): Api {
  const guarded = (options: object): object => (secret ? options : {})
  const User = objectType({
    name: 'User',
    definition(t) {
      t.string('name')
      t.string('email', guarded({ auth: { roles: ['admin'] } }))
    },
  })
  const Post = objectType({
    name: 'Post',
    definition(t) {
      t.int('id')
      t.string('title')
      const loader = { key: (post: Post) => post.authorId, load: findUsers, by: (user: User) => user.id }
      ;(t as unknown as Block).loadable('author', { type: User, ...loader })
    },
  })
  const Query = queryType({
    definition: (t) =>
      (t as unknown as Block).connectionField('posts', {
        type: Post,
        additionalArgs: { search: nonNull('String') },
        slice: (_root: unknown, _args: unknown, _ctx: unknown, page: Parameters<typeof findPosts>[0]) =>
          findPosts(page),
        ...guarded({ validate: { search } }),
      }),
  })
  const guards = (appSecret: string): ReturnType<typeof authPlugin>[] => [
    jwtAuthPlugin({ appSecret }) as never,
    authPlugin({ default: 'authenticated' }),
    complexityPlugin({ maxComplexity: MAX_COMPLEXITY }) as never,
    validatePlugin(),
  ]
  const plugins = [...(secret ? guards(secret) : []), connectionPlugin(), dataloaderPlugin()]
  return { schema: makeSchema({ types: [Query], plugins, outputs: false }), plugins: secret ? [useComplexity()] : [] }
}

function pothos(secret: string): Api {
  interface Context {
    jwt?: { payload: { roles: string[] } }
  }
  // Every plugin that a suite imports adds its options to the builder's type, and some are required.
  const builder = new SchemaBuilder<{ Context: Context; AuthScopes: { loggedIn: boolean; admin: boolean } }>({
    plugins: [ScopeAuthPlugin, ComplexityPlugin, ValidationPlugin, RelayPlugin, DataloaderPlugin],
    scopeAuth: {
      authScopes: ({ jwt }: Context) => ({ loggedIn: Boolean(jwt), admin: jwt?.payload.roles.includes('admin') }),
    },
    complexity: { limit: { complexity: MAX_COMPLEXITY } },
  } as never)
  const User = builder.objectRef<User>('User').implement({
    fields: (t) => ({ name: t.exposeString('name'), email: t.exposeString('email', { authScopes: { admin: true } }) }),
  })
  const Post = builder.objectRef<Post>('Post').implement({
    fields: (t) => ({
      id: t.exposeInt('id'),
      title: t.exposeString('title'),
      author: t.loadable({
        type: User,
        authScopes: { loggedIn: true },
        load: (ids: number[]) => findUsers(ids),
        sort: (user) => user.id,
        resolve: (post) => post.authorId,
      }),
    }),
  })
  builder.queryType({
    fields: (t) => ({
      posts: t.connection({
        type: Post,
        authScopes: { loggedIn: true },
        args: { search: t.arg.string({ required: true, validate: search }) },
        resolve: (_root, args) => resolveOffsetConnection({ args }, findPosts),
      }),
    }),
  })
  const jwt = useJWT({
    // Its types ask for a string, of which it would make a key on each request. That would be most of the request's cost.
    signingKeyProviders: [createInlineSigningKeyProvider(createSecretKey(Buffer.from(secret)) as never)],
    tokenVerification: { algorithms: ['HS256'] },
    reject: { missingToken: false, invalidToken: false },
  })
  return { schema: builder.toSchema(), plugins: [jwt as Plugin] }
}

export const APIS = {
  Nexuskit: nexus,
  Pothos: pothos,
  'no guards': (): Api => nexus(undefined),
} satisfies Record<string, (secret: string) => Api>
