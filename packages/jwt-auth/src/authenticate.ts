import {
  AuthenticationError,
  andThen,
  isPromiseLike,
  type MaybePromise,
  type OperationRequest,
  prepareSchema,
  warnOnce,
} from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { OWNER } from './checks.js'
import { findToken, whyNoToken } from './find-token.js'
import type { JwtAuthPluginOptions } from './options.js'
import { type Accepted, isRecord, MISSING, quote, refuse, type Verdict } from './verdict.js'
import { jwtVerifier } from './verify-jwt.js'

type Verify = (request: OperationRequest) => MaybePromise<Verdict>

const NO_REQUEST = refuse(
  'no-request',
  "The context holds no request. Put the server's request on it as `req`, or add `requestPlugin` from @nexuskit/core.",
)
const REVOKED = refuse('revoked', '`isRevoked` says that the token is revoked.')

function ownVerifier<Token extends object>(options: JwtAuthPluginOptions<Token>): Verify {
  const verifyJwt = jwtVerifier(options)
  return (request) => {
    const token = findToken(request, options)
    if (token !== undefined) return verifyJwt(token)
    return options.onRefusal ? whyNoToken(request, options) : MISSING
  }
}

function usersVerifier(verify: (request: OperationRequest) => unknown): Verify {
  const returned = (payload: unknown): Verdict => {
    if (isRecord(payload)) return { token: payload, payload }
    return payload == null ? MISSING : refuse('verify', '`verify` returned something that is not an object.')
  }
  const thrown = (error: unknown): Verdict => {
    if (!(error instanceof AuthenticationError)) throw error
    const { reason } = error.extensions
    const refused = refuse('verify', error.message)
    return typeof reason === 'string' ? { ...refused, reason } : refused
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

function describeIssue({ path = [], message }: StandardSchemaV1.Issue): string {
  const keys = Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment))
  return quote(keys.length > 0 ? `${keys.join('.')}: ${message}` : message)
}

function claimsCheck(claims: StandardSchemaV1): (verdict: Accepted) => MaybePromise<Verdict> {
  const validate = prepareSchema(claims)
  return ({ payload }) =>
    andThen(validate(payload), (result): Verdict => {
      if (!result.issues && isRecord(result.value)) return { token: result.value, payload }
      const issues = result.issues?.slice(0, 5).map(describeIssue).join(', ') ?? 'it gave no object'
      return refuse('claims', `The payload fails \`claims\`: ${issues}.`)
    })
}

function checkRevocation(answer: MaybePromise<boolean>, verdict: Accepted): MaybePromise<Verdict> {
  return andThen(answer, (revoked) => {
    // A callback that forgot to return must not let every token in.
    if (typeof revoked !== 'boolean') throw new TypeError(`${OWNER}: \`isRevoked\` must return true or false.`)
    return revoked ? REVOKED : verdict
  })
}

/** The callback only listens. It is not awaited, and its failure changes no answer. */
async function tell(
  onRefusal: NonNullable<JwtAuthPluginOptions['onRefusal']>,
  verdict: Verdict,
  request: OperationRequest | undefined,
): Promise<void> {
  if (verdict.token || !verdict.detail) return
  try {
    await onRefusal({ reason: verdict.reason, ...verdict.detail }, request)
  } catch (error) {
    warnOnce('NEXUSKIT_ON_REFUSAL_FAILED', `${OWNER}: \`onRefusal\` failed: ${(error as Error | undefined)?.message}`)
  }
}

/** Judges a request's token. It throws only when that cannot be done, which is never the caller's fault. */
export function authenticator<Token extends object>(
  options: JwtAuthPluginOptions<Token>,
): (request: OperationRequest | undefined) => MaybePromise<Verdict> {
  const { claims, isRevoked, onRefusal } = options
  const verify = options.verify ? usersVerifier(options.verify) : ownVerifier(options)
  const checkClaims = claims && claimsCheck(claims)
  const withClaims = (verdict: Verdict): MaybePromise<Verdict> =>
    verdict.token && checkClaims ? checkClaims(verdict) : verdict
  const withRevocation = (verdict: Verdict): MaybePromise<Verdict> =>
    verdict.token && isRevoked ? checkRevocation(isRevoked(verdict.token as Token), verdict) : verdict
  const judge = (request: OperationRequest | undefined): MaybePromise<Verdict> =>
    request ? andThen(andThen(verify(request), withClaims), withRevocation) : NO_REQUEST
  if (!onRefusal) return judge
  return (request) =>
    andThen(judge(request), (verdict) => {
      if (!verdict.token) void tell(onRefusal, verdict, request)
      return verdict
    })
}
