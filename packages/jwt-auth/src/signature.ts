// A token's form and signature. jsonwebtoken checks all but EdDSA, which it lacks and node:crypto has.
import { type KeyObject, sign, verify } from 'node:crypto'
import jwt from 'jsonwebtoken'
import type { Algorithm } from './options.js'
import { isRecord } from './verdict.js'

export interface Header {
  readonly alg: string
  readonly kid?: unknown
  readonly crit?: unknown
}

/** A token that has the form of one. Nothing in it is to be trusted yet. */
export interface ParsedToken {
  readonly header: Header
  /** The JSON of an object. */
  readonly payload: string
}

const COMPACT = /^([\w-]+)\.([\w-]+)\.([\w-]*)$/

const decode = (part: string): string => Buffer.from(part, 'base64url').toString()
const isEdDsa = (algorithm: string): boolean => algorithm.startsWith('Ed')

export function parseToken(token: string): ParsedToken | undefined {
  const [, head, body] = COMPACT.exec(token) ?? []
  if (!head || !body) return undefined
  try {
    const header: unknown = JSON.parse(decode(head))
    const payload = decode(body)
    if (!isRecord(header) || typeof header.alg !== 'string' || !isRecord(JSON.parse(payload))) return undefined
    return { header: { alg: header.alg, kid: header.kid, crit: header.crit }, payload }
  } catch {
    return undefined
  }
}

/** `algorithm` is that of the token's header, and must fit the key. */
export function isSignedBy(token: string, algorithm: string, key: KeyObject): boolean {
  try {
    if (isEdDsa(algorithm)) {
      const end = token.lastIndexOf('.')
      const signature = Buffer.from(token.slice(end + 1), 'base64url')
      // Base64 has several spellings of one value, and a list of revoked tokens would know only one.
      const isCanonical = signature.toString('base64url') === token.slice(end + 1)
      return isCanonical && verify(null, Buffer.from(token.slice(0, end)), key, signature)
    }
    jwt.verify(token, key, { algorithms: [algorithm as jwt.Algorithm], ignoreExpiration: true, ignoreNotBefore: true })
    return true
  } catch {
    // Keys were checked at start, so whatever is thrown here is the token's fault.
    return false
  }
}

export function signToken(
  claims: object,
  key: KeyObject,
  options: Omit<jwt.SignOptions, 'algorithm'> & { readonly algorithm: Algorithm },
): string {
  const { algorithm, keyid: kid } = options
  if (!isEdDsa(algorithm)) return jwt.sign(claims, key, options as jwt.SignOptions)
  // jsonwebtoken still checks and writes the claims.
  const [, body] = jwt.sign(claims, null, { ...options, algorithm: 'none' }).split('.')
  const head = Buffer.from(JSON.stringify({ alg: algorithm, typ: 'JWT', kid })).toString('base64url')
  return `${head}.${body}.${sign(null, Buffer.from(`${head}.${body}`), key).toString('base64url')}`
}
