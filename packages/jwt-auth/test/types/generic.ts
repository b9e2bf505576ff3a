import { generateKeyPairSync } from 'node:crypto'
import { type ContextOf, createSigner, jwtAuthPlugin, type RegisteredClaims } from '@nexuskit/jwt-auth'
import nexus, { makeSchema, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

interface Token {
  sub: string
  roles: string[]
  iss: string
  exp: number
}

const appSecret = process.env.APP_SECRET

export const plugins = [
  jwtAuthPlugin<Token>({ appSecret, isRevoked: (token) => expectTypeOf(token).toBe<Token>(true) }),
  nexus.fieldAuthorizePlugin(),
]
export interface Context extends ContextOf<typeof plugins> {}

const me = queryField('me', {
  type: 'String',
  authorize: (_root, _args, ctx) => expectTypeOf(ctx.token).toBe<Token | null>(true),
  resolve(_root, _args, ctx) {
    expectTypeOf(ctx.token).toBe<Token | null>(true)
    // @ts-expect-error: it may be null
    return ctx.token.sub
  },
})

makeSchema({ types: [me], plugins })

const plain = [jwtAuthPlugin({ publicKey: generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey })]
expectTypeOf({} as ContextOf<typeof plain>['token']).toBe<RegisteredClaims | null>(true)

const custom = [jwtAuthPlugin({ verify: async (request) => (request.method ? { id: 1 } : null) })]
expectTypeOf({} as ContextOf<typeof custom>['token']).toBe<{ id: number } | null>(true)

const sign = createSigner<Token>({ appSecret: [appSecret], issuer: 'us' })
expectTypeOf(sign({ sub: 'ann', roles: [] }, { expiresIn: '5m' })).toBe<string>(true)

export function mistakes(): void {
  // @ts-expect-error: a claim is missing
  sign({ sub: 'ann' })
  // @ts-expect-error: a claim is unknown
  sign({ sub: 'ann', roles: [], role: 'admin' })
  // @ts-expect-error: the signer writes it
  sign({ sub: 'ann', roles: [], exp: 1 })
  // @ts-expect-error: no such algorithm
  jwtAuthPlugin({ appSecret, algorithms: ['none'] })
}
