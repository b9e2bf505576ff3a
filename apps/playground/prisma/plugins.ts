import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import type { ContextOf } from '@nexuskit/core'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { prismaPlugin } from '@nexuskit/prisma'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { env } from '../src/config.js'
import type { Token } from '../src/tokens.js'
import { prisma } from './database.js'
import { datamodel } from './generated/nexuskit/index.js'

const complexity = complexityPlugin({
  maxComplexity: 5000,
  budget: {
    limiter: new RateLimiterMemory({ points: env.COST_BUDGET, duration: 60 }),
    key: (ctx) => ctx.token?.sub,
    anonymous: 'address',
  },
})

export const plugins = [
  jwtAuthPlugin<Token>({ appSecret: env.APP_SECRET, requireExpiry: true }),
  complexity,
  authPlugin({ default: 'authenticated' }),
  // #region prisma
  prismaPlugin({ datamodel, client: prisma, strict: true }),
  // #endregion
]

export interface Context extends ContextOf<typeof plugins> {
  /** Node's request, where the operation came over HTTP. */
  req?: { socket: { remoteAddress?: string } }
}
