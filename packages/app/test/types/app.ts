import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import { type ContextOf, createApp, type Result, scoped, servicesPlugin, singleton } from '@nexuskit/app'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import type { GraphQLSchema } from 'graphql'
import { queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

const plugins = [
  jwtAuthPlugin<{ sub: string }>({ appSecret: process.env.APP_SECRET }),
  servicesPlugin({
    db: singleton(
      async () => new Map<string, number>(),
      (db) => expectTypeOf(db).toBe<Map<string, number>>(true),
    ),
    size: singleton(({ db }: { db: Map<string, number> }) => db.size),
    owner: scoped((ctx: { token: { sub: string } | null }) => ctx.token?.sub),
    lease: scoped(
      async () => 1,
      (lease) => expectTypeOf(lease).toBe<number>(true),
    ),
  }),
]
export interface Context extends ContextOf<typeof plugins> {}

const size = queryField('size', {
  type: 'Int',
  resolve(_root, _args, { services }) {
    expectTypeOf(services.db).toBe<Map<string, number>>(true)
    expectTypeOf(services.owner).toBe<string | undefined>(true)
    expectTypeOf(services.lease).toBe<Promise<number>>(true)
    // @ts-expect-error: no such service
    services.cache
    // @ts-expect-error: they are read-only
    services.size = 1
    return services.size
  },
})

const app = createApp({ types: [size], plugins })

type Data = { user: { name: string } }
declare const byId: TypedDocumentNode<Data, { id: string }>
declare const optional: TypedDocumentNode<Data, { id?: string }>

export async function uses() {
  expectTypeOf(await app.exec(byId, { id: '1' })).toBe<Result<Data>>(true)
  expectTypeOf(await app.exec(optional)).toBe<Result<Data>>(true)
  expectTypeOf(await app.exec('{ size }', null, { request: new Request('http://localhost') })).toBe<Result>(true)
  for await (const result of await app.subscribe(byId, { id: '1' })) expectTypeOf(result).toBe<Result<Data>>(true)
  expectTypeOf(await app.makeContext()).toBe<Context>(true)
  app.on.after.generate((schema) => expectTypeOf(schema).toBe<GraphQLSchema>(true))
}

export function mistakes() {
  // @ts-expect-error: a required variable is missing
  app.exec(byId)
  // @ts-expect-error: a variable of the wrong type
  app.exec(byId, { id: 1 })
  // @ts-expect-error: a misspelt variable
  app.subscribe(optional, { di: '1' })
  // @ts-expect-error: a misspelt option
  app.exec('{ size }', {}, { req: {} })
  // @ts-expect-error: likewise
  createApp({ types: [], stopTimeOut: 1 })
  // @ts-expect-error: not a service
  servicesPlugin({ db: new Map() })
}
