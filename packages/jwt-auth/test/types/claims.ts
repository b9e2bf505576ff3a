import { type ContextOf, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { makeSchema, queryField } from 'nexus'
import { z } from 'zod'
import { expectTypeOf } from './_expect.js'

const claims = z.object({ sub: z.string().transform(Number) })
const appSecret = process.env.APP_SECRET

export const plugins = [
  jwtAuthPlugin({ appSecret, claims, isRevoked: (token) => expectTypeOf(token.sub).toBe<number>(true) }),
]
export interface Context extends ContextOf<typeof plugins> {}

const me = queryField('me', {
  type: 'Boolean',
  resolve: (_root, _args, ctx) => expectTypeOf(ctx.token).toBe<{ sub: number } | null>(true),
})

makeSchema({ types: [me], plugins })

// @ts-expect-error: the schema does not give this type
jwtAuthPlugin<{ sub: string }>({ appSecret, claims })
