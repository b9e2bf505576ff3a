import type { MaybePromise, OperationRequest } from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'

/** The claims that RFC 7519 registers. Times are in seconds since 1970. */
export interface RegisteredClaims {
  iss?: string
  sub?: string
  aud?: string | string[]
  exp?: number
  nbf?: number
  iat?: number
  jti?: string
}

export type Algorithm = `${'HS' | 'RS' | 'PS' | 'ES'}${256 | 384 | 512}` | 'EdDSA' | 'Ed25519' | 'Ed448'

/**
 * Text, bytes, a JWK or a set of them, a `KeyObject` or a `CryptoKey`. A public or private key may be PEM, a JWK or
 * DER, as it is or in base64, and its line breaks may be escaped, indented or gone. A public key may also be a map
 * of key ids to certificates.
 */
export type Key =
  | string
  | Uint8Array
  | { readonly type: 'secret' | 'public' | 'private' }
  | { readonly kty?: string | undefined }
  | { readonly keys: readonly object[] }
  | { readonly [keyId: string]: string }

/** Why a token was not taken. */
export interface Refusal {
  /** All that the client is told: `'missing'`, `'invalid'`, `'expired'`, `'revoked'`, or what `verify` gave. */
  readonly reason: string
  readonly code:
    | 'no-request'
    | 'not-bearer'
    | 'cookie-origin'
    | 'too-long'
    | 'malformed'
    | 'algorithm'
    | 'unknown-key'
    | 'signature'
    | 'not-yet-valid'
    | 'expired'
    | 'no-expiry'
    | 'audience'
    | 'issuer'
    | 'claims'
    | 'revoked'
    | 'verify'
  /** A sentence for your log. It never holds the token. */
  readonly message: string
}

/** As much of `fetch` as is needed to get a key set. */
type JwksFetch = (
  url: string,
  init: { method: 'GET'; headers: Record<string, string>; redirect: 'manual'; signal: AbortSignal },
) => PromiseLike<{ readonly status: number; json(): PromiseLike<unknown> }>

/** Times are in seconds. */
export interface JwksOptions {
  /** Makes the requests, such as through a proxy. Default: the global `fetch`. */
  readonly fetch?: JwksFetch | undefined
  /** How long to wait for the key server. Default: 5. */
  readonly timeout?: number | undefined
  /** How long fetched keys are trusted. Default: 600. */
  readonly cacheMaxAge?: number | undefined
  /** How long after a fetch a token with an unknown key id is refused without another. Default: 30. */
  readonly cooldown?: number | undefined
}

/** Give exactly one of `appSecret`, `publicKey`, `jwksUri` and `verify`. */
export interface JwtAuthPluginOptions<Token extends object = RegisteredClaims> {
  /** The secret of HMAC tokens. Of a list, any one will do, so that a secret can be rotated. */
  readonly appSecret?: Key | readonly (Key | undefined)[] | undefined
  /** The RSA, EC or EdDSA key of the issuer, or a list of them. */
  readonly publicKey?: Key | readonly (Key | undefined)[] | undefined
  /** Where the issuer publishes its keys. It needs `issuer` and `audience`. */
  readonly jwksUri?: string | undefined
  /** Tunes the requests to `jwksUri`. */
  readonly jwks?: JwksOptions | undefined
  /**
   * Finds and verifies the token in your own way. Return it, return null if there is none, or throw an
   * `AuthenticationError` with a `reason` if it is bad. Any other error fails the operation.
   */
  readonly verify?: ((request: OperationRequest) => MaybePromise<Token | null | undefined>) | undefined
  /** Narrows the accepted algorithms. Default: all that fit the kind of key. */
  readonly algorithms?: readonly Algorithm[] | undefined
  /** The `iss` that a token must have, or a list to choose from. Default: not checked, which `false` says aloud. */
  readonly issuer?: string | readonly string[] | false | undefined
  /** The `aud` that a token must have, or a list to choose from. Default: not checked, which `false` says aloud. */
  readonly audience?: string | readonly string[] | false | undefined
  /** Seconds by which `exp` and `nbf` may be missed. Default: 0. */
  readonly clockTolerance?: number | undefined
  /** Whether a token with no `exp` is invalid. Default: false. */
  readonly requireExpiry?: boolean | undefined
  /** A Standard Schema for the payload. Its output is `ctx.token`, and a payload that fails it is an invalid token. */
  readonly claims?: StandardSchemaV1<unknown, Token> | undefined
  /** Asked once in each operation, about a token that is otherwise good. An error fails the operation. */
  readonly isRevoked?: ((token: Token) => MaybePromise<boolean>) | undefined
  /** Is told why a token was not taken, which the client is not. It is not called for a caller who sent none. */
  readonly onRefusal?: ((refusal: Refusal, request: OperationRequest | undefined) => unknown) | undefined
  /** Seconds between checks of the token of a subscription that has no events. Default: 60. */
  readonly recheckInterval?: number | undefined
  /** Whether to read a cookie when there is no Bearer token. Guard against CSRF if you do. Default: false. */
  readonly useCookie?: boolean | undefined
  /** Default: `'token'`. */
  readonly cookieName?: string | undefined
  /** The origins, such as `'https://app.example.com'`, whose WebSockets may use the cookie. Default: none. */
  readonly webSocketOrigins?: readonly string[] | undefined
  /** The fields that need a good token, as `'Type.field'` or `'Type.*'`. Default: none. */
  readonly protectedPaths?: readonly string[] | undefined
}

/** Give exactly one of `appSecret` and `privateKey`. */
export interface SignerOptions {
  /** Of a list, the first signs. So the plugin and the signer can share one list. */
  readonly appSecret?: Key | readonly (Key | undefined)[] | undefined
  /** An RSA, EC or EdDSA key. */
  readonly privateKey?: Key | undefined
  /** Seconds, or a span with its unit such as `'15m'` or `'7d'`. With `false`, tokens never expire. Default: `'1h'`. */
  readonly expiresIn?: number | string | false | undefined
  /** Default: HS256 for a secret, RS256 for an RSA key, that of its curve for an EC key, or EdDSA. */
  readonly algorithm?: Algorithm | undefined
  /** Written as `iss`. Default: none. */
  readonly issuer?: string | undefined
  /** Written as `aud`. Default: none. */
  readonly audience?: string | readonly string[] | undefined
  /** Written as the header's `kid`, by which a key set tells its keys apart. Default: none. */
  readonly keyId?: string | undefined
}
