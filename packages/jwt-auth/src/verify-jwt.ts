import type { KeyObject } from 'node:crypto'
import type { MaybePromise } from '@nexuskit/core'
import jwt from 'jsonwebtoken'
import { OWNER } from './checks.js'
import { remoteKeys } from './jwks.js'
import { ASYMMETRIC, algorithmsFor, checkAlgorithms, readKeys } from './keys.js'
import type { JwtAuthPluginOptions } from './options.js'
import { accept, EXPIRED, INVALID, type Verdict } from './verdict.js'

type Options = Omit<JwtAuthPluginOptions, 'verify' | 'claims' | 'isRevoked'>

interface Attempt {
  readonly key: KeyObject
  readonly checks: jwt.VerifyOptions & { complete: true }
}

function toAttempt(key: KeyObject, { algorithms, issuer, audience, clockTolerance }: Options): Attempt {
  const names = (value: Options['issuer']): [string, ...string[]] | undefined =>
    value ? ([value].flat() as [string, ...string[]]) : undefined
  return {
    key,
    checks: {
      complete: true,
      algorithms: algorithmsFor(key).filter((algorithm) => algorithms?.includes(algorithm) ?? true),
      issuer: names(issuer),
      audience: names(audience),
      clockTolerance,
    },
  }
}

function tryKeys(token: string, attempts: readonly Attempt[], { requireExpiry }: Options): Verdict {
  for (const { key, checks } of attempts) {
    try {
      const { header, payload } = jwt.verify(token, key, checks)
      // RFC 7515 has a token refused if it depends on an extension that we do not know, and we know none.
      if (header.crit !== undefined) return INVALID
      return requireExpiry && (payload as jwt.JwtPayload).exp === undefined ? INVALID : accept(payload)
    } catch (error) {
      // Keys and options were checked at start, so whatever is thrown here, even a SyntaxError, is the token's fault.
      // Expiry is looked at only once the signature holds.
      if (error instanceof jwt.TokenExpiredError) return EXPIRED
    }
  }
  return INVALID
}

function headerOf(token: string): jwt.JwtHeader | undefined {
  try {
    return jwt.decode(token, { complete: true })?.header
  } catch {
    return undefined
  }
}

function withKeyServer(uri: string, options: Options): (token: string) => MaybePromise<Verdict> {
  const { algorithms = ASYMMETRIC } = options
  checkAlgorithms(OWNER, algorithms, ASYMMETRIC)
  const keysFor = remoteKeys(uri, options.jwks)
  return (token) => {
    const header = headerOf(token)
    // What no key could make good is not worth a request.
    if (!header || !algorithms.some((algorithm) => algorithm === header.alg)) return INVALID
    return keysFor({ alg: header.alg, kid: header.kid }).then((keys) => {
      const attempts = keys.map((key) => toAttempt(key, options))
      return tryKeys(token, attempts, options)
    })
  }
}

/** Checks a token's signature and registered claims. */
export function jwtVerifier(options: Options): (token: string) => MaybePromise<Verdict> {
  if (options.jwksUri) return withKeyServer(options.jwksUri, options)
  const keys =
    options.appSecret === undefined
      ? readKeys(OWNER, 'publicKey', options.publicKey, 'public')
      : readKeys(OWNER, 'appSecret', options.appSecret, 'secret')
  const fitting = keys.flatMap(({ algorithms }) => algorithms)
  checkAlgorithms(OWNER, options.algorithms ?? [], fitting)
  const attempts = keys.map(({ key }) => toAttempt(key, options))
  return (token) => tryKeys(token, attempts, options)
}
