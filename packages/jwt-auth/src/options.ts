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

/** Why a token was refused. */
export interface Refusal {
  /**
   * The only detail that the client receives: `'missing'`, `'invalid'`, `'expired'`, `'revoked'`, or the reason that
   * `verify` gave.
   */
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
  /** After a fetch, how long a token with an unknown key id is refused without fetching again. Default: 30. */
  readonly cooldown?: number | undefined
}

/** Give exactly one of `appSecret`, `publicKey`, `jwksUri` and `verify`. */
export interface JwtAuthPluginOptions<Token extends object = RegisteredClaims> {
  /** The secret that verifies HMAC tokens. To rotate secrets, pass a list: a token may match any of them. */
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
  /** The `iss` claim that a token must have, or a list of accepted values. `false` or no option skips the check. */
  readonly issuer?: string | readonly string[] | false | undefined
  /** The `aud` claim that a token must have, or a list of accepted values. `false` or no option skips the check. */
  readonly audience?: string | readonly string[] | false | undefined
  /** How many seconds of clock skew to allow when checking `exp` and `nbf`. Default: 0. */
  readonly clockTolerance?: number | undefined
  /** Whether a token with no `exp` is invalid. Default: false. */
  readonly requireExpiry?: boolean | undefined
  /** A Standard Schema for the payload. Its output is `ctx.token`, and a payload that fails it is an invalid token. */
  readonly claims?: StandardSchemaV1<unknown, Token> | undefined
  /**
   * Returns whether a token has been revoked. It runs once for each operation, and only for a token that is otherwise
   * valid. If it throws, the operation fails.
   */
  readonly isRevoked?: ((token: Token) => MaybePromise<boolean>) | undefined
  /**
   * Receives the detailed reason why a token was refused, for your logs. It is not called if the caller sent no token.
   */
  readonly onRefusal?: ((refusal: Refusal, request: OperationRequest | undefined) => unknown) | undefined
  /** How often to check the token of an idle subscription again, in seconds. Default: 60. */
  readonly recheckInterval?: number | undefined
  /** Whether to read a cookie when there is no Bearer token. Guard against CSRF if you do. Default: false. */
  readonly useCookie?: boolean | undefined
  /** The name of the cookie that holds the token. Default: `'token'`. */
  readonly cookieName?: string | undefined
  /** The origins, such as `'https://app.example.com'`, whose WebSockets may use the cookie. Default: none. */
  readonly webSocketOrigins?: readonly string[] | undefined
  /** The fields that need a good token, as `'Type.field'` or `'Type.*'`. Default: none. */
  readonly protectedPaths?: readonly string[] | undefined
}

/** Give exactly one of `appSecret` and `privateKey`. */
export interface SignerOptions {
  /**
   * The secret that signs HMAC tokens. If it is a list, the first one signs, so the plugin and the signer can share one
   * list.
   */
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
