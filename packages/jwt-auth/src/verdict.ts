import { AuthenticationError, type Caller } from '@nexuskit/core'
import type { Refusal } from './options.js'

export type Payload = Record<string, unknown>

export interface Accepted {
  /** What `ctx.token` gets. */
  readonly token: Payload
  /** As it was signed, with the claims that a `claims` schema may have left out. */
  readonly payload: Payload
}

export interface Refused {
  readonly token: null
  /** What the client is told. */
  readonly reason: string
  /** What the server is told. A caller who sent no token has none. */
  readonly detail?: Omit<Refusal, 'reason'>
}

export type Verdict = Accepted | Refused

export const MISSING: Refused = { token: null, reason: 'missing' }
export const EXPIRED: Refused = { token: null, reason: 'expired' }

const REASONS: Partial<Record<Refusal['code'], string>> = {
  'no-request': 'missing',
  'not-bearer': 'missing',
  'cookie-origin': 'missing',
  expired: 'expired',
  revoked: 'revoked',
}

export function refuse(code: Refusal['code'], message: string): Refused {
  return { token: null, reason: REASONS[code] ?? 'invalid', detail: { code, message } }
}

/** Shows what a client sent, in a form that cannot forge a line of a log or fill it. */
export function quote(value: unknown): string {
  // Anything else may be nested more deeply than JSON.stringify can go.
  const isFlat = [value].flat().every((item) => typeof item !== 'object' || item === null)
  const text = isFlat ? JSON.stringify(value) : 'an object'
  return text.length > 200 ? `${text.slice(0, 200)}…` : text
}

export function isRecord(value: unknown): value is Payload {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function refusal({ reason }: Refused): AuthenticationError {
  return new AuthenticationError(undefined, { reason })
}

export function toCaller(verdict: Verdict): Caller {
  if (!verdict.token) return { authenticated: false, reason: verdict.reason }
  // Roles grant access, so those that a `claims` schema took out stay out.
  const { sub = verdict.payload.sub, roles } = verdict.token
  return {
    authenticated: true,
    id: (typeof sub === 'string' && sub !== '') || Number.isSafeInteger(sub) ? String(sub) : undefined,
    roles: Array.isArray(roles) && roles.every((role) => typeof role === 'string') ? [...roles] : [],
  }
}
