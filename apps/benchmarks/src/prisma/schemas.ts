// One API, three ways. Each lets in only a caller who is signed in, and confines users and posts to their tenant.

import { authPlugin } from '@nexuskit/auth'
import { modelType, prismaPlugin } from '@nexuskit/prisma'
import SchemaBuilder from '@pothos/core'
import ScopeAuthPlugin from '@pothos/plugin-scope-auth'
import type { GraphQLSchema } from 'graphql'
import { intArg, list, makeSchema, queryType } from 'nexus'
import { namedType } from '../named-type.js'
import type { Generated, Project } from './project.js'

// Its types would demand a `prisma` option of every other suite's builder, so the compiler must not follow this.
const { default: PrismaPlugin } = await import('@pothos/plugin-prisma' as string)

interface Context {
  tenant?: number
}
interface Page {
  first: number
}

const isAuthenticated = (ctx: Context): boolean => ctx.tenant !== undefined
const scope = ({ tenant }: Context): Generated => ({ tenant })
const pageOf = ({ first }: Page, ctx: Context): object => ({ where: scope(ctx), orderBy: { id: 'asc' }, take: first })
const auth = (): Generated => authPlugin({ default: 'authenticated', isAuthenticated })

export function nexuskit({ client, datamodel }: Project): GraphQLSchema {
  const Query = queryType({ definition: (t: Generated) => t.crud.users() })
  const types = [Query, modelType('User', { scope }), modelType('Post', { scope }), modelType('Topic')]
  return makeSchema({ types, plugins: [auth(), prismaPlugin({ datamodel, client })], outputs: false })
}

export function pothos({ client, pothosDatamodel }: Project): GraphQLSchema {
  const builder = new (SchemaBuilder as Generated)({
    plugins: [ScopeAuthPlugin, PrismaPlugin],
    scopeAuth: { authScopes: (ctx: Context) => ({ signedIn: isAuthenticated(ctx) }) },
    prisma: { client, dmmf: pothosDatamodel },
  })
  const authScopes = { signedIn: true }
  const type = (name: string, more?: (t: Generated) => object): void =>
    builder.prismaObject(name, { fields: (t: Generated) => ({ name: t.exposeString('name'), ...more?.(t) }) })
  type('Topic')
  type('Post', (t) => ({ topic: t.relation('topic', { authScopes }) }))
  type('User', (t) => ({ posts: t.relation('posts', { authScopes, args: { first: t.arg.int() }, query: pageOf }) }))
  builder.queryType({
    fields: (t: Generated) => ({
      users: t.prismaField({
        type: ['User'],
        authScopes,
        args: { first: t.arg.int() },
        resolve: (query: object, _root: unknown, args: Page, ctx: Context) =>
          client.user.findMany({ ...query, ...pageOf(args, ctx) }),
      }),
    }),
  })
  return builder.toSchema()
}

/** As nexus-plugin-prisma and nexus-prisma read a relation. Prisma itself batches the calls of one tick. */
export function queryForEachRow({ client }: Project): GraphQLSchema {
  const args = { first: intArg() }
  const types = [
    namedType('Topic'),
    namedType('Post', {
      name: 'topic',
      type: 'Topic',
      resolve: ({ id }: { id: number }) => client.post.findUnique({ where: { id } }).topic(),
    }),
    namedType('User', {
      name: 'posts',
      type: list('Post'),
      args,
      resolve: ({ id }: { id: number }, page: Page, ctx: Context) =>
        client.user.findUnique({ where: { id } }).posts(pageOf(page, ctx)),
    }),
    namedType('Query', {
      name: 'users',
      type: list('User'),
      args,
      resolve: (_root: unknown, page: Page, ctx: Context) => client.user.findMany(pageOf(page, ctx)),
    }),
  ]
  return makeSchema({ types, plugins: [auth()], outputs: false })
}
