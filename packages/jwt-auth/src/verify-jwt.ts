import { andThen, type MaybePromise } from '@nexuskit/core'
import { OWNER } from './checks.js'
import { remoteKeys } from './jwks.js'
import { ASYMMETRIC, checkAlgorithms, type PinnedKey, readKeys } from './keys.js'
import type { JwtAuthPluginOptions } from './options.js'
import { claimsChecker } from './registered-claims.js'
import { type Header, isSignedBy, type ParsedToken, parseToken } from './signature.js'
import { TokenCache } from './token-cache.js'
import { type Payload, quote, type Refused, refuse, type Verdict } from './verdict.js'

type Options = Omit<JwtAuthPluginOptions, 'verify' | 'claims' | 'isRevoked'>

/** Four times what Node takes in all headers together. A WebSocket's parameters have no limit of their own. */
const MAX_TOKEN_LENGTH = 65_536

interface KeySource {
  readonly algorithms: readonly string[]
  /** The keys that are trusted now, and may have signed a token with this header. */
  keysFor(header: Header): MaybePromise<readonly PinnedKey[]>
}

function keySource({ jwksUri, jwks, appSecret, publicKey, algorithms }: Options): KeySource {
  if (jwksUri) {
    checkAlgorithms(OWNER, algorithms ?? [], ASYMMETRIC)
    return { algorithms: [...(algorithms ?? ASYMMETRIC)], keysFor: remoteKeys(jwksUri, jwks) }
  }
  const keys =
    appSecret === undefined
      ? readKeys(OWNER, 'publicKey', publicKey, 'public')
      : readKeys(OWNER, 'appSecret', appSecret, 'secret')
  const fitting = keys.flatMap((key) => key.algorithms)
  checkAlgorithms(OWNER, algorithms ?? [], fitting)
  return {
    algorithms: [...new Set(algorithms ?? fitting)],
    keysFor: ({ alg }) => keys.filter((key) => (key.algorithms as string[]).includes(alg)),
  }
}

function checkHeader({ alg, crit }: Header, algorithms: readonly string[]): Refused | undefined {
  // RFC 7515 has a token refused if it depends on an extension that we do not know, and we know none.
  if (crit !== undefined) return refuse('malformed', "The token's header has `crit`, and no extension is supported.")
  if (algorithms.includes(alg)) return undefined
  return refuse('algorithm', `The token's algorithm is ${quote(alg)}, and not one of ${algorithms.join(', ')}.`)
}

function refuseSignature({ header, payload }: ParsedToken, keys: readonly PinnedKey[]): Refused {
  const { iss } = JSON.parse(payload) as Payload
  const origin = iss === undefined ? '' : ` It claims to be from the issuer ${quote(iss)}.`
  if (keys.length > 0) return refuse('signature', `The token's signature fits none of the keys.${origin}`)
  const id = header.kid === undefined ? '' : ` with the id ${quote(header.kid)}`
  return refuse('unknown-key', `The key set has no usable ${header.alg} key${id}.${origin}`)
}

/** Checks a token's signature and registered claims. Only the signature's arithmetic is ever spared. */
export function jwtVerifier(options: Options): (token: string) => MaybePromise<Verdict> {
  const { algorithms, keysFor } = keySource(options)
  const checkClaims = claimsChecker(options)
  const cache = new TokenCache()

  return (token) => {
    if (token.length > MAX_TOKEN_LENGTH) {
      return refuse('too-long', `The token has ${token.length} characters, and may have ${MAX_TOKEN_LENGTH}.`)
    }
    const known = cache.get(token)
    const parsed = known ?? parseToken(token)
    if (!parsed) return refuse('malformed', 'The token is not a signed JSON Web Token whose payload is an object.')
    const { header } = parsed
    // What no key could make good is not worth a request to the key server.
    const refused = checkHeader(header, algorithms)
    if (refused) return refused

    return andThen(keysFor(header), (keys): Verdict => {
      if (!known || !keys.includes(known.signer)) {
        const signer = keys.find(({ key }) => isSignedBy(token, header.alg, key))
        if (!signer) return refuseSignature(parsed, keys)
        cache.set(token, { header, payload: parsed.payload, signer })
      }
      const payload = JSON.parse(parsed.payload) as Payload
      return checkClaims(payload) ?? { token: payload, payload }
    })
  }
}
