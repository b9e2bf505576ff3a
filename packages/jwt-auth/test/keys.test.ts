import { generateKeyPairSync } from 'node:crypto'
import { generateKeyPair, jwtVerify, SignJWT } from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { createSigner, jwtAuthPlugin } from '../src/index.js'
import { api, ec, pem, rsa, sign } from './_setup.js'

const ann = { sub: 'ann' }
const base64 = (data) => Buffer.from(data).toString('base64')
const jwk = (key) => key.export({ format: 'jwk' })
const der = (key) => key.export({ type: key.type === 'public' ? 'spki' : 'pkcs8', format: 'der' })

const FORMS = {
  'with \\n for its line breaks': (key) => pem(key).replaceAll('\n', '\\n'),
  'with \\r\\n, escaped twice': (key) => pem(key).replaceAll('\n', '\\\\r\\\\n'),
  'in quotes': (key) => JSON.stringify(pem(key)),
  indented: (key) => `\n${pem(key).replace(/^/gm, '    ')}`,
  'on one line': (key) => pem(key).replaceAll('\n', ' '),
  'with no line breaks': (key) => pem(key).replaceAll('\n', ''),
  'as Windows saves it': (key) => Buffer.from(`\ufeff${pem(key).replaceAll('\n', '\r\n')}`, 'utf16le'),
  'in base64': (key) => `${base64(pem(key)).replace(/.{76}/g, '$&\n')}\n`,
  bare: (key) => base64(der(key)),
  'bare, in lines': (key) => pem(key).replace(/-----.*/g, ''),
  'as DER': der,
  'as a JWK': jwk,
  "as a JWK's text": (key) => ` '${JSON.stringify(jwk(key), null, 2)}' `,
  "as a JWK's text, escaped": (key) => JSON.stringify(JSON.stringify(jwk(key), null, 2)),
  'as a JWK with a comma too many': (key) => JSON.stringify(jwk(key)).replace(/}$/, ',\n}'),
  'as a JWK in base64': (key) => Buffer.from(JSON.stringify(jwk(key))).toString('base64url'),
  'as a key set': (key) => JSON.stringify({ keys: [{ kty: 'unknown' }, jwk(key)] }),
}

describe.each([
  ['RS256', rsa()],
  ['ES256', ec()],
  ['EdDSA', generateKeyPairSync('ed25519')],
])('%s', (alg, { publicKey, privateKey }) => {
  test.each(Object.entries(FORMS))('a key is read %s', async (_, paste) => {
    const theirs = await new SignJWT(ann).setProtectedHeader({ alg }).sign(privateKey)
    expect(await api({ publicKey: paste(publicKey) }).judge(theirs)).toBe('ann')
    const ours = createSigner({ privateKey: paste(privateKey), keyId: 'k', issuer: 'us' })(ann)
    expect(await jwtVerify(ours, publicKey)).toMatchObject({
      payload: { ...ann, iss: 'us', exp: expect.any(Number) },
      protectedHeader: { alg, kid: 'k' },
    })
  })
})

test('PKCS #1 and SEC 1 are read, also bare', async () => {
  const [r, e] = [rsa(), ec()]
  const bare = (key, type) => base64(key.export({ type, format: 'der' }))
  const { judge } = api({ publicKey: [bare(r.publicKey, 'pkcs1'), e.publicKey] })
  expect(await judge(createSigner({ privateKey: bare(r.privateKey, 'pkcs1') })(ann))).toBe('ann')
  expect(await judge(createSigner({ privateKey: bare(e.privateKey, 'sec1') })(ann))).toBe('ann')
})

test.each([
  ['ed25519', 'Ed25519'],
  ['ed448', 'EdDSA'],
  ['ed448', 'Ed448'],
])('a key on %s signs as %s, and only its own tokens pass', async (curve, algorithm) => {
  const [pair, other] = [generateKeyPairSync(curve), generateKeyPairSync(curve)]
  const { judge } = api({ publicKey: pair.publicKey })
  expect(await judge(createSigner({ privateKey: pair.privateKey, algorithm })(ann))).toBe('ann')
  expect(await judge(createSigner({ privateKey: other.privateKey, algorithm })(ann))).toBe('invalid')
})

test("a JWK's own limits hold", async () => {
  const { publicKey, privateKey } = rsa()
  const { judge } = api({ publicKey: { ...jwk(publicKey), alg: 'PS256' } })
  expect(await judge(sign(ann, privateKey, { algorithm: 'PS256' }))).toBe('ann')
  expect(await judge(sign(ann, privateKey, { algorithm: 'RS256' }))).toBe('invalid')
  expect(() => api({ publicKey: { ...jwk(publicKey), use: 'enc' } })).toThrow('not a public key for signatures')
})

test('a secret is never repaired, and may be a JWK', async () => {
  expect(await api({ appSecret: ' a\\nb ' }).judge(sign(ann, ' a\\nb '))).toBe('ann')
  expect(await api({ appSecret: { kty: 'oct', k: base64('secret') } }).judge(sign(ann, 'secret'))).toBe('ann')
})

test('a bare public key as the secret is warned of', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  jwtAuthPlugin({ appSecret: base64(der(ec().publicKey)) })
  expect(String(warn.mock.calls[0])).toMatch('whoever knows it can sign')
  warn.mockRestore()
})

test.each([
  ['-----BEGIN PUBLIC KEY-----', /END line is missing/],
  [' \n', /is empty/],
  ['{ "kty": "RSA" }', /all its parts/],
  ['ssh-ed25519 AAAA ann', /SSH's format/],
  [ec().privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'x' }), /is encrypted/],
])('what cannot be read says why: %#', (publicKey, message) => {
  expect(() => jwtAuthPlugin({ publicKey })).toThrow(message)
})

test('a CryptoKey is read', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256')
  expect(await api({ publicKey }).judge(createSigner({ privateKey })(ann))).toBe('ann')
})

test('an RSA-PSS key signs and verifies with its own hash', async () => {
  const bound = { modulusLength: 2048, hashAlgorithm: 'sha384', mgf1HashAlgorithm: 'sha384', saltLength: 48 }
  const { publicKey, privateKey } = generateKeyPairSync('rsa-pss', bound)
  const { judge } = api({ publicKey: pem(publicKey) })
  expect(await judge(sign(ann, privateKey, { algorithm: 'PS384' }))).toBe('ann')
  expect(await judge(createSigner({ privateKey })(ann))).toBe('ann')
})
