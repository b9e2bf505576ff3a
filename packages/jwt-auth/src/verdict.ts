import { AuthenticationError, type Caller } from '@nexuskit/core'

export type Payload = Record<string, unknown>

export interface Accepted {
  /** What `ctx.token` gets. */
  readonly token: Payload
  /** As it was signed, with the claims that a `claims` schema may have left out. */
  readonly payload: Payload
}

export interface Refused {
  readonly token: null
  readonly reason: string
}

export type Verdict = Accepted | Refused

export const MISSING: Refused = { token: null, reason: 'missing' }
export const INVALID: Refused = { token: null, reason: 'invalid' }
export const EXPIRED: Refused = { token: null, reason: 'expired' }
export const REVOKED: Refused = { token: null, reason: 'revoked' }

export function isRecord(value: unknown): value is Payload {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function accept(payload: unknown): Verdict {
  return isRecord(payload) ? { token: payload, payload } : INVALID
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
