// The context comes from `plugins`, and one callback inside `plugins` reads the context. That must not turn circular.
// Not on TypeScript 5.0: there the plugin needs a const of its own, as the README says.
import { and, authPlugin, viewerRule } from '@nexuskit/auth'
import { type ContextOf, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import nexus, { makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

interface Token {
  sub: string
  groups: string[]
  verified: boolean
}

const isVerified = viewerRule((ctx) => ctx.token?.verified === true)

export const plugins = [
  jwtAuthPlugin<Token>({ appSecret: process.env.APP_SECRET }),
  nexus.fieldAuthorizePlugin(),
  authPlugin({ default: and('authenticated', isVerified), roles: (ctx) => ctx.token?.groups }),
]
export interface Context extends ContextOf<typeof plugins> {}

const User = objectType({
  name: 'User',
  definition(t) {
    t.nonNull.id('id')
    t.string('name')
  },
})

const me = queryField('me', {
  type: User,
  auth: (_root, _args, ctx) => expectTypeOf(ctx.token?.verified).toBe<boolean | undefined>(true),
  authorize: (_root, _args, ctx) => ctx.token !== null,
  resolve: () => null,
})

makeSchema({ types: [me], plugins })
