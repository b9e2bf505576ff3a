// Keys are parsed once, at start. Given anything but a KeyObject, jsonwebtoken would parse it again for each token.
import { createPrivateKey, createPublicKey, createSecretKey, KeyObject } from 'node:crypto'
import type { Algorithm } from './options.js'

export interface PinnedKey {
  readonly key: KeyObject
  /** Those that it may be used with. The first is the usual one. */
  readonly algorithms: Algorithm[]
}

type Material = string | Buffer | KeyObject

const HMAC: Algorithm[] = ['HS256', 'HS384', 'HS512']
const RSA: Algorithm[] = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512']
const CURVES: Record<string, Algorithm> = { prime256v1: 'ES256', secp384r1: 'ES384', secp521r1: 'ES512' }
export const ASYMMETRIC: Algorithm[] = [...RSA, ...Object.values(CURVES)]

function toSecret(material: Material): KeyObject | string {
  if (material instanceof KeyObject) {
    return material.symmetricKeySize ? material : 'is not a secret key, or is empty'
  }
  if (material.toString().trim() === '') return 'is empty'
  // A public key is known to all, so anyone could sign with it as a secret.
  if (material.includes('-----BEGIN ')) return 'is a PEM key, not a secret. Use `publicKey` or `privateKey` for it'
  return createSecretKey(Buffer.from(material))
}

function toAsymmetric(material: Material, type: 'public' | 'private'): KeyObject | string {
  if (material instanceof KeyObject && material.type === type) return material
  try {
    return type === 'public' ? createPublicKey(material) : createPrivateKey(material as string | Buffer)
  } catch {
    return `is not a ${type} key. Give a KeyObject, or unencrypted PEM with real line breaks`
  }
}

/** The algorithms that fit a key. There are none for one that is weak, or of a kind that jsonwebtoken lacks. */
export function algorithmsFor({ type, asymmetricKeyType, asymmetricKeyDetails = {} }: KeyObject): Algorithm[] {
  if (type === 'secret') return HMAC
  if (asymmetricKeyType === 'rsa') return (asymmetricKeyDetails.modulusLength ?? 0) >= 2048 ? RSA : []
  const algorithm = CURVES[asymmetricKeyDetails.namedCurve ?? '']
  return algorithm ? [algorithm] : []
}

function readKey(value: unknown, type: KeyObject['type']): PinnedKey | string {
  if (value === undefined) return 'is undefined. Set its environment variable, or take it out of the list'
  const material = value instanceof Uint8Array ? Buffer.from(value) : value
  if (typeof material !== 'string' && !Buffer.isBuffer(material) && !(material instanceof KeyObject)) {
    return 'must be a string, bytes or a KeyObject'
  }
  const key = type === 'secret' ? toSecret(material) : toAsymmetric(material, type)
  if (typeof key === 'string') return key
  const algorithms = algorithmsFor(key)
  return algorithms.length > 0
    ? { key, algorithms }
    : 'must be RSA of 2048 bits or more, or EC on P-256, P-384 or P-521'
}

/** Reads the key, or the list of keys, in an option. No error shows a key. */
export function readKeys(
  owner: string,
  option: string,
  value: unknown,
  type: KeyObject['type'],
): [PinnedKey, ...PinnedKey[]] {
  const [first, ...rest] = Array.from(Array.isArray(value) ? value : [value], (item, index) => {
    const key = readKey(item, type)
    if (typeof key !== 'string') return key
    throw new TypeError(`${owner}: \`${option}${Array.isArray(value) ? `[${index}]` : ''}\` ${key}.`)
  })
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
