import { createSigner } from '@nexuskit/jwt-auth'
import { env } from './config.js'
import type { User } from './database/entities.js'

// #region jwt-auth
export interface Token {
  /** The user's id. */
  sub: string
  roles: 'admin'[]
}

const sign = createSigner<Token>({ appSecret: env.APP_SECRET, expiresIn: '12h' })
// #endregion

export function tokenFor({ id, isAdmin }: User): string {
  return sign({ sub: id, roles: isAdmin ? ['admin'] : [] })
}

export function isAdmin(token: Token | null): boolean {
  return token?.roles.includes('admin') ?? false
}
