// Several callbacks that read the derived context compile once the plugin has a constant of its own, as the README says.
import { and, authPlugin, not, or, publicIf, viewerRule } from '@nexuskit/auth'
import { type ContextOf, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import nexus, { makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

interface Token {
  sub: string
  groups: string[]
  verified: boolean
}

const isVerified = viewerRule((ctx) => ctx.token?.verified === true)
const isMember = and('authenticated', (_root, _args, ctx) => ctx.token?.groups.length !== 0)

const auth = authPlugin({
  default: and(isVerified, isMember, not(viewerRule((ctx) => ctx.token?.sub === 'banned'))),
  isAuthenticated: (ctx) => ctx.token !== null,
  roles: (ctx) => ctx.token?.groups,
  formatError: ({ error, ctx }) => (ctx.token ? error : new Error('Log in')),
  rules: {
    User: {
      id: (user, _args, ctx) => user.id === ctx.token?.sub,
      name: publicIf(or(isVerified, (user, _args, ctx) => user.id === ctx.token?.sub)),
    },
  },
})

export const plugins = [jwtAuthPlugin<Token>({ appSecret: process.env.APP_SECRET }), nexus.fieldAuthorizePlugin(), auth]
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
