import { AuthenticationError, andThen, isPromiseLike, type MaybePromise, type OperationRequest } from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { OWNER } from './checks.js'
import { findToken } from './find-token.js'
import type { JwtAuthPluginOptions } from './options.js'
import { type Accepted, accept, INVALID, isRecord, MISSING, REVOKED, type Verdict } from './verdict.js'
import { jwtVerifier } from './verify-jwt.js'

type Verify = (request: OperationRequest) => MaybePromise<Verdict>

function ownVerifier<Token extends object>(options: JwtAuthPluginOptions<Token>): Verify {
  const verifyJwt = jwtVerifier(options)
  return (request) => {
    const token = findToken(request, options)
    return token === undefined ? MISSING : verifyJwt(token)
  }
}

function usersVerifier(verify: (request: OperationRequest) => unknown): Verify {
  const returned = (payload: unknown): Verdict => (payload == null ? MISSING : accept(payload))
  const thrown = (error: unknown): Verdict => {
    if (!(error instanceof AuthenticationError)) throw error
    const { reason } = error.extensions
    return typeof reason === 'string' ? { token: null, reason } : INVALID
  }
  return (request) => {
    try {
      const payload = verify(request)
      return isPromiseLike(payload) ? Promise.resolve(payload).then(returned, thrown) : returned(payload)
    } catch (error) {
      return thrown(error)
    }
  }
}

function checkClaims(claims: StandardSchemaV1, { payload }: Accepted): MaybePromise<Verdict> {
  return andThen(claims['~standard'].validate(payload), (result) =>
    !result.issues && isRecord(result.value) ? { token: result.value, payload } : INVALID,
  )
}

function checkRevocation(answer: MaybePromise<boolean>, verdict: Accepted): MaybePromise<Verdict> {
  return andThen(answer, (revoked) => {
    // A callback that forgot to return must not let every token in.
    if (typeof revoked !== 'boolean') throw new TypeError(`${OWNER}: \`isRevoked\` must return true or false.`)
    return revoked ? REVOKED : verdict
  })
}

/** Judges a request's token. It throws only when that cannot be done, which is never the caller's fault. */
export function authenticator<Token extends object>(
  options: JwtAuthPluginOptions<Token>,
): (request: OperationRequest | undefined) => MaybePromise<Verdict> {
  const { claims, isRevoked } = options
  const verify = options.verify ? usersVerifier(options.verify) : ownVerifier(options)
  const withClaims = (verdict: Verdict): MaybePromise<Verdict> =>
    verdict.token && claims ? checkClaims(claims, verdict) : verdict
  const withRevocation = (verdict: Verdict): MaybePromise<Verdict> =>
    verdict.token && isRevoked ? checkRevocation(isRevoked(verdict.token as Token), verdict) : verdict
  return (request) => (request ? andThen(andThen(verify(request), withClaims), withRevocation) : MISSING)
}
