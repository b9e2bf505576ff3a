// Keys are parsed once, at start. Given anything but a KeyObject, jsonwebtoken would parse it again for each token.
import { createPublicKey, createSecretKey, KeyObject } from 'node:crypto'
import { types } from 'node:util'
import { isPlainObject, warnOnce } from '@nexuskit/core'
import { type FoundKey, fromJson, type KeyKind, keysIn } from './key-text.js'
import type { Algorithm } from './options.js'

export interface PinnedKey {
  readonly key: KeyObject
  /** Those that it may be used with. The first is the usual one. */
  readonly algorithms: Algorithm[]
}

type Material = string | Buffer | KeyObject | Record<string, unknown>

const HMAC: Algorithm[] = ['HS256', 'HS384', 'HS512']
const RSA: Algorithm[] = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512']
const CURVES: Record<string, Algorithm[]> = {
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
  ed25519: ['EdDSA', 'Ed25519'],
  ed448: ['EdDSA', 'Ed448'],
}
export const ASYMMETRIC: Algorithm[] = [...new Set([...RSA, ...Object.values(CURVES).flat()])]

const isText = (material: Material): material is string | Buffer =>
  typeof material === 'string' || Buffer.isBuffer(material)

/** A secret is used byte for byte, since any repair would make other tokens. */
function toSecret(material: Material): FoundKey[] | string {
  if (material instanceof KeyObject) {
    return material.symmetricKeySize ? [{ key: material }] : 'is not a secret key, or is empty'
  }
  if (!isText(material)) {
    const bytes = Buffer.from(material.kty === 'oct' && typeof material.k === 'string' ? material.k : '', 'base64url')
    return bytes.length > 0 ? [{ key: createSecretKey(bytes), jwk: material }] : 'is not the JWK of a secret'
  }
  if (material.toString().trim() === '') return 'is empty'
  // A public key is known to all, so anyone could sign with it as a secret.
  if (material.includes('-----BEGIN ')) return 'is a PEM key, not a secret. Use `publicKey` or `privateKey` for it'
  if (keysIn(material, 'public').length > 0) {
    warnOnce(
      'NEXUSKIT_KEY_AS_SECRET',
      '`appSecret` holds one half of a key pair, and whoever knows it can sign tokens. Use `publicKey` or `privateKey`.',
    )
  }
  return [{ key: createSecretKey(Buffer.from(material)) }]
}

function toAsymmetric(material: Material, kind: KeyKind): FoundKey[] | string {
  if (material instanceof KeyObject) {
    if (material.type === kind) return [{ key: material }]
    return material.type === 'private' ? [{ key: createPublicKey(material) }] : `is not a ${kind} key`
  }
  const found = isText(material) ? keysIn(material, kind) : fromJson(material, kind)
  if (found.length > 0) return found
  const text = isText(material) ? material.toString() : ''
  if (isText(material) && text.trim() === '') return 'is empty'
  if (kind === 'public' && text.includes('{') && text.includes('-----BEGIN CERTIFICATE')) {
    return 'cannot be read. In a map of key ids to certificates, each value must be a whole certificate'
  }
  if (!isText(material) || text.includes('{')) {
    return `is not a ${kind} key for signatures. A JWK must be valid JSON, with its \`kty\` and all its parts, and a \`use\` or \`key_ops\` that allows them`
  }
  if (text.includes('ENCRYPTED')) return 'is encrypted. Give the KeyObject of createPrivateKey({ key, passphrase })'
  if (/OPENSSH|ssh-(rsa|ed25519) /.test(text)) return "is in SSH's format. Give it as PEM or a JWK"
  if (text.includes('-----BEGIN ') && !text.includes('-----END ')) {
    return `is not a ${kind} key: its END line is missing. In an .env file, put quotes around a value of several lines`
  }
  return `is not a ${kind} key for signatures. Give PEM, a JWK or DER, as it is or in base64, or a KeyObject`
}

function algorithmsFor({ type, asymmetricKeyType, asymmetricKeyDetails = {} }: KeyObject): Algorithm[] {
  if (type === 'secret') return HMAC
  const { modulusLength = 0, hashAlgorithm } = asymmetricKeyDetails
  if (modulusLength >= 2048 && asymmetricKeyType === 'rsa') return RSA
  // Such a key is bound to one padding and one hash.
  if (modulusLength >= 2048 && asymmetricKeyType === 'rsa-pss') {
    return RSA.filter((algorithm) => algorithm === hashAlgorithm?.replace('sha', 'PS'))
  }
  return CURVES[asymmetricKeyDetails.namedCurve ?? asymmetricKeyType ?? ''] ?? []
}

/** A key with the algorithms that fit it and that its JWK allows. One that is weak, or of another kind, has none. */
export function pin({ key, jwk }: FoundKey): PinnedKey {
  return { key, algorithms: algorithmsFor(key).filter((algorithm) => (jwk?.alg ?? algorithm) === algorithm) }
}

function readKey(value: unknown, type: KeyObject['type']): PinnedKey[] | string {
  if (value === undefined) return 'is undefined. Set its environment variable, or take it out of the list'
  const bytes = types.isUint8Array(value) ? Buffer.from(value) : value
  const material = types.isCryptoKey(value) ? KeyObject.from(value) : bytes
  const isObject = material instanceof KeyObject || Buffer.isBuffer(material) || isPlainObject(material)
  if (typeof material !== 'string' && !isObject) return 'must be a string, bytes or a KeyObject, or a JWK'
  const found = type === 'secret' ? toSecret(material as Material) : toAsymmetric(material as Material, type)
  if (typeof found === 'string') return found
  const keys = found.map(pin).filter(({ algorithms }) => algorithms.length > 0)
  if (keys.length > 0) return keys
  return found.some(({ key }) => algorithmsFor(key).length > 0)
    ? 'has an `alg` that is no signature for its kind of key'
    : 'must be RSA of 2048 bits or more, EC on P-256, P-384 or P-521, Ed25519 or Ed448'
}

/** Reads the key, or the list of keys, in an option. No error shows a key. */
export function readKeys(
  owner: string,
  option: string,
  value: unknown,
  type: KeyObject['type'],
): [PinnedKey, ...PinnedKey[]] {
  const [first, ...rest] = Array.from(Array.isArray(value) ? value : [value], (item, index) => {
    const keys = readKey(item, type)
    if (typeof keys !== 'string') return keys
    throw new TypeError(`${owner}: \`${option}${Array.isArray(value) ? `[${index}]` : ''}\` ${keys}.`)
  }).flat()
  if (!first) throw new TypeError(`${owner}: \`${option}\` is an empty list. Give at least one key.`)
  return [first, ...rest]
}

/** Throws if the user chose an algorithm that their keys cannot be used with. */
export function checkAlgorithms(owner: string, chosen: readonly Algorithm[], fitting: readonly Algorithm[]): void {
  for (const algorithm of chosen) {
    if (fitting.includes(algorithm)) continue
    const choices = [...new Set(fitting)].join(', ')
    throw new TypeError(`${owner}: the algorithm ${algorithm} does not fit the key. Choose from ${choices}.`)
  }
}
