// The checks of RFC 7519, with jsonwebtoken's answers. They run at each use of a token, and say what is wrong.
import type { JwtAuthPluginOptions } from './options.js'
import { type Payload, quote, type Refused, refuse } from './verdict.js'

type Options = Pick<JwtAuthPluginOptions, 'issuer' | 'audience' | 'clockTolerance' | 'requireExpiry'>

function checkTimes({ nbf, exp }: Payload, tolerance: number): Refused | undefined {
  const now = Math.floor(Date.now() / 1000)
  if (nbf !== undefined) {
    if (typeof nbf !== 'number') return refuse('malformed', "The token's `nbf` is not a number.")
    if (nbf > now + tolerance) {
      const fix = "If the issuer's clock is ahead of this one, set `clockTolerance`."
      return refuse('not-yet-valid', `The token's \`nbf\` is ${Math.ceil(nbf - now)} seconds from now. ${fix}`)
    }
  }
  if (exp === undefined) return undefined
  if (typeof exp !== 'number') return refuse('malformed', "The token's `exp` is not a number.")
  return now >= exp + tolerance
    ? refuse('expired', `The token expired ${Math.floor(now - exp)} seconds ago.`)
    : undefined
}

function checkName(
  kind: 'issuer' | 'audience',
  claim: unknown,
  allowed: readonly unknown[] | undefined,
): Refused | undefined {
  const names = kind === 'audience' && Array.isArray(claim) ? claim : [claim]
  if (!allowed || names.some((name) => allowed.includes(name))) return undefined
  const found = claim === undefined ? `The token has no ${kind}` : `The token's ${kind} is ${quote(claim)}`
  return refuse(kind, `${found}, and \`${kind}\` asks for ${allowed.map(quote).join(' or ')}.`)
}

export function claimsChecker(options: Options): (payload: Payload) => Refused | undefined {
  const { clockTolerance = 0, requireExpiry } = options
  const [issuers, audiences] = [options.issuer, options.audience].map((names) => (names ? [names].flat() : undefined))
  return (payload) =>
    checkTimes(payload, clockTolerance) ??
    checkName('audience', payload.aud, audiences) ??
    checkName('issuer', payload.iss, issuers) ??
    (requireExpiry && payload.exp === undefined
      ? refuse('no-expiry', 'The token has no `exp`, and `requireExpiry` is set.')
      : undefined)
}
