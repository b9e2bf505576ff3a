import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { checkOneOf, FALSE, KEY, NAMES } from './checks.js'
import { checkAlgorithms, readKeys } from './keys.js'
import type { Algorithm, RegisteredClaims, SignerOptions } from './options.js'
import { signToken } from './signature.js'
import { isRecord } from './verdict.js'

/** A token's claims, without those that the signer writes. It may write `iss` and `aud`, so they are optional. */
type Claims<Token> = { [Name in keyof Token as Exclude<Name, 'iat' | 'exp' | 'iss' | 'aud'>]: Token[Name] } & {
  [Name in keyof Token as Extract<Name, 'iss' | 'aud'>]?: Token[Name]
} & { iat?: never; exp?: never }

/** Signs these claims. `expiresIn` takes the place of the signer's own, for this token. */
export type Sign<Token extends object = RegisteredClaims> = (
  claims: Claims<Token>,
  options?: Pick<SignerOptions, 'expiresIn'>,
) => string

const OWNER = 'createSigner'

// jsonwebtoken reads a string with no unit, as one from an environment variable would be, as milliseconds.
const SPAN = /^[1-9]\d* ?(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?|w|weeks?|y|years?)$/
const EXPIRES_IN: OptionCheck = [
  'positiveInteger',
  { expected: "a span with its unit, such as '15m'", test: (span) => typeof span === 'string' && SPAN.test(span) },
  FALSE,
]

const CHECKS: Record<keyof SignerOptions, OptionCheck> = {
  appSecret: KEY,
  privateKey: KEY,
  expiresIn: EXPIRES_IN,
  algorithm: 'string',
  issuer: 'string',
  audience: NAMES,
  keyId: 'string',
}

/** Makes a function that signs tokens. They expire in an hour, unless `expiresIn` says otherwise. */
export function createSigner<Token extends object = RegisteredClaims>(options: SignerOptions): Sign<Token> {
  checkOptions(OWNER, options, CHECKS)
  checkOneOf(OWNER, options ?? {}, ['appSecret', 'privateKey'])
  const [{ key, algorithms }] =
    options.appSecret === undefined
      ? readKeys(OWNER, 'privateKey', options.privateKey, 'private')
      : readKeys(OWNER, 'appSecret', options.appSecret, 'secret')
  const { algorithm = algorithms[0] as Algorithm, issuer, audience, keyId: keyid } = options
  if (options.algorithm) checkAlgorithms(OWNER, [options.algorithm], algorithms)

  return (claims, overrides = {}) => {
    checkOptions('sign', overrides, { expiresIn: EXPIRES_IN })
    checkClaims(claims)
    const expiresIn = overrides.expiresIn ?? options.expiresIn ?? '1h'
    // jsonwebtoken refuses an option that is there with no value.
    const given = Object.entries({ issuer, audience, keyid, expiresIn }).filter(([, value]) => value)
    return signToken({ ...claims }, key, { ...Object.fromEntries(given), algorithm })
  }
}

function checkClaims(claims: unknown): void {
  if (!isRecord(claims)) throw new TypeError('sign: the claims must be an object.')
  for (const name of ['iat', 'exp']) {
    if (claims[name] === undefined) continue
    throw new TypeError(
      `sign: the signer writes \`${name}\` itself. Leave it out, and set the lifetime with \`expiresIn\`.`,
    )
  }
}
