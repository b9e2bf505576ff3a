// Keys as people paste them. Only the wrapping is repaired here: node:crypto reads the key itself.
import { createPrivateKey, createPublicKey, type JsonWebKey, type KeyObject, X509Certificate } from 'node:crypto'
import { warnOnce } from '@nexuskit/core'
import { isRecord } from './verdict.js'

export type KeyKind = 'public' | 'private'

/** A key, with what its JWK says of its use if it came as one. */
export interface FoundKey {
  readonly key: KeyObject
  readonly jwk?: JsonWebKey
}

const PEM = /-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \1-----/gs
const DER_LABELS = ['PRIVATE KEY', 'RSA PRIVATE KEY', 'EC PRIVATE KEY', 'PUBLIC KEY', 'RSA PUBLIC KEY', 'CERTIFICATE']

function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Takes out line breaks, be they real or escaped any number of times, with indentation and quotes. */
function bareBase64(text: string): string {
  return text.replace(/\\+[nrt]|[\s\\"'`\u200b]/g, '')
}

function fromDer(label: string, base64: string, kind: KeyKind): FoundKey[] {
  const pem = `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`
  const key = attempt(() => (kind === 'public' ? createPublicKey(pem) : createPrivateKey(pem)))
  return key ? [{ key }] : []
}

function fromPem(text: string, kind: KeyKind): FoundKey[] {
  const blocks = Array.from(text.matchAll(PEM), ([, label = '', body = '']) => ({ label, body }))
  const keys = blocks.flatMap(({ label, body }) => fromDer(label, bareBase64(body), kind))
  // The later certificates of a chain are those of authorities, whose keys must not pass for the issuer's.
  return blocks.some(({ label }) => label.includes('CERTIFICATE')) ? keys.slice(0, 1) : keys
}

/** RFC 7517 lets a key say what it is for. One that cannot be read, or is for something else, gives nothing. */
export function fromJwk(jwk: unknown, kind: KeyKind): FoundKey[] {
  if (!isRecord(jwk)) return []
  const { use = 'sig', key_ops: operations, x5c } = jwk
  // The JWK of a private key lists only `sign`, and serves as the public key too.
  const wanted = kind === 'private' ? ['sign'] : jwk.d === undefined ? ['verify'] : ['sign', 'verify']
  const isAllowed =
    operations === undefined || (Array.isArray(operations) && wanted.some((op) => operations.includes(op)))
  if (use !== 'sig' || !isAllowed) return []
  const source = { key: jwk as JsonWebKey, format: 'jwk' } as const
  const key =
    attempt(() => (kind === 'public' ? createPublicKey(source) : createPrivateKey(source))) ??
    (Array.isArray(x5c) ? fromDer('CERTIFICATE', bareBase64(String(x5c[0])), kind)[0]?.key : undefined)
  return key ? [{ key, jwk: jwk as JsonWebKey }] : []
}

/** Whether a key signed the certificate of another key among these, as an authority's does. */
function isAuthority(key: KeyObject, pems: readonly string[]): boolean {
  return pems.some((pem) => {
    const [, , body = ''] = new RegExp(PEM).exec(pem) ?? []
    const certificate = attempt(() => new X509Certificate(Buffer.from(bareBase64(body), 'base64')))
    return certificate && !certificate.publicKey.equals(key) && attempt(() => certificate.verify(key))
  })
}

/**
 * PEM by key id, as Firebase publishes its certificates, or in a list. If one value cannot be read then no key is given,
 * since its tokens would be refused with no word of why.
 */
function fromKeyMap(json: unknown): FoundKey[] | undefined {
  const pems: unknown[] = isRecord(json) || Array.isArray(json) ? Object.values(json) : []
  const isPem = (value: unknown): value is string => typeof value === 'string' && value.includes('-----BEGIN ')
  if (pems.length === 0 || !pems.every(isPem)) return undefined
  const keys = pems.map((pem) => fromPem(pem, 'public'))
  return keys.every(({ length }) => length > 0) ? keys.flat().filter(({ key }) => !isAuthority(key, pems)) : []
}

function fromPemText(text: string, kind: KeyKind): FoundKey[] {
  const mapped = kind === 'public' ? fromKeyMap(parseJson(text)) : undefined
  if (!mapped && kind === 'public' && text.includes('{') && text.split('-----BEGIN CERTIFICATE').length > 2) {
    warnOnce(
      'NEXUSKIT_CERTIFICATES',
      '`publicKey` holds several certificates in JSON that is not a plain map of key ids to certificates, so only the ' +
        'first is trusted. Give `{ "id": "-----BEGIN CERTIFICATE-----…" }`, or a list of the certificates.',
    )
  }
  return mapped ?? fromPem(text, kind)
}

/** A JWK, a set or a list of them, or for public keys a map of key ids to PEM. */
export function fromJson(json: unknown, kind: KeyKind): FoundKey[] {
  const mapped = kind === 'public' ? fromKeyMap(json) : undefined
  const keys = isRecord(json) && json.kty === undefined ? json.keys : json
  return mapped ?? [keys].flat().flatMap((jwk) => fromJwk(jwk, kind))
}

function parseJson(text: string): unknown {
  const json = /[[{].*[\]}]/s.exec(text)?.[0] ?? ''
  const unescaped = json
    .replace(/\\+[nrt]/g, ' ')
    .replace(/\\+"/g, '"')
    .replace(/,\s*(?=[\]}])/g, '')
  return attempt(() => JSON.parse(json)) ?? attempt(() => JSON.parse(unescaped))
}

/** The text of a file, also as Windows saves it. */
function toText(bytes: Buffer): string {
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0
  if (bytes.length % 2 === 1 || !(isBigEndian || isLittleEndian)) return bytes.toString()
  return (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

function fromBytes(bytes: Buffer, kind: KeyKind, depth: number): FoundKey[] {
  // DER starts with a sequence.
  for (const label of bytes[0] === 0x30 ? DER_LABELS : []) {
    const keys = fromDer(label, bytes.toString('base64'), kind)
    if (keys.length > 0) return keys
  }
  return fromText(toText(bytes), kind, depth)
}

function fromText(given: string, kind: KeyKind, depth: number): FoundKey[] {
  const text = given.replace(/[\u00a0\u202f]/g, ' ')
  if (text.includes('-----BEGIN ')) return fromPemText(text, kind)
  if (text.includes('{')) return fromJson(parseJson(text), kind)
  const base64 = bareBase64(text)
  // Twice, for the base64 of a bare key.
  return depth < 2 && /^[\w+/-]+=*$/.test(base64) ? fromBytes(Buffer.from(base64, 'base64'), kind, depth + 1) : []
}

/** The keys in PEM, a JWK or a set of them, or DER, each as it is or in base64. */
export function keysIn(material: string | Buffer, kind: KeyKind): FoundKey[] {
  return typeof material === 'string' ? fromText(material, kind, 0) : fromBytes(material, kind, 0)
}
