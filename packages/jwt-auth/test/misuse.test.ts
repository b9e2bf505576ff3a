import { createSecretKey, generateKeyPairSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { createSigner, jwtAuthPlugin } from '../src/index.js'
import { api, appSecret, ec, pem, rsa } from './_setup.js'

const { publicKey, privateKey } = ec()
// Nothing is fetched before a token arrives.
const jwksUri = 'https://issuer.invalid/jwks.json'
const jwks = { jwksUri, issuer: 'a', audience: 'b' }

test.each([
  [undefined, /exactly one of appSecret, publicKey, jwksUri, verify. It has none/],
  [appSecret, /expected an object/],
  [{ appSecret: undefined }, /`appSecret` is undefined. Is an environment variable not set/],
  [{ appSecret: '' }, /`appSecret` is empty/],
  [{ appSecret: ' \n' }, /is empty/],
  [{ appSecret: Buffer.alloc(0) }, /is empty/],
  [{ appSecret: createSecretKey(Buffer.alloc(0)) }, /is empty/],
  [{ appSecret: [] }, /an empty list/],
  [{ appSecret: [appSecret, undefined] }, /`appSecret\[1\]` is undefined/],
  [{ appSecret: 5 }, /must be a string, bytes or a KeyObject/],
  [{ appSecret: null }, /must be a string/],
  [{ appSecret: pem(publicKey) }, /is a PEM key/],
  [{ appSecret: publicKey }, /not a secret key/],
  [{ appsecret: appSecret }, /Did you mean appSecret/],
  [{ appSecret, publicKey }, /It has appSecret and publicKey/],
  [{ publicKey: appSecret }, /is not a public key/],
  [{ publicKey: rsa(1024).publicKey }, /2048 bits/],
  [{ publicKey: generateKeyPairSync('x25519').publicKey }, /must be RSA/],
  [{ appSecret, algorithms: ['none'] }, /none does not fit/],
  [{ appSecret, algorithms: [] }, /at least one/],
  [{ publicKey, algorithms: ['ES256', 'HS256'] }, /HS256 does not fit the key. Choose from ES256/],
  [{ ...jwks, algorithms: ['HS256'] }, /HS256 does not fit/],
  [{ jwksUri }, /needs `issuer`/],
  [{ jwksUri, issuer: false }, /needs `audience`/],
  [{ ...jwks, jwksUri: 'issuer.invalid' }, /an http or https URL/],
  [{ ...jwks, jwks: { timeout: 0 } }, /`timeout` is 0/],
  [{ ...jwks, jwks: { cacheMaxAge: 600_000 } }, /a number of seconds/],
  [{ appSecret, jwks: {} }, /no effect without `jwksUri`/],
  [{ appSecret, audience: undefined }, /`audience` is undefined/],
  [{ appSecret, audience: '' }, /`audience` is ""/],
  [{ appSecret, issuer: [] }, /`issuer` is a list/],
  [{ appSecret, clockTolerance: '30' }, /`clockTolerance` is "30"/],
  [{ appSecret, requireExpiry: 'false' }, /true or false/],
  [{ appSecret, claims: { sub: String } }, /a Standard Schema/],
  [{ appSecret, isRevoked: false }, /a function/],
  [{ appSecret, recheckInterval: Number.POSITIVE_INFINITY }, /a number of seconds/],
  [{ appSecret, cookieName: 'id' }, /no effect without `useCookie: true`/],
  [{ appSecret, useCookie: true, cookieName: 'a b' }, /the name of a cookie/],
  [{ appSecret, useCookie: true, webSocketOrigins: ['*'] }, /a list of origins/],
  [{ appSecret, useCookie: true, webSocketOrigins: ['https://example.com/'] }, /no path/],
  [{ verify: () => null, audience: 'api' }, /`audience` has no effect beside `verify`/],
  [{ appSecret, protectedPaths: 'Query.me' }, /a list of strings/],
])('bad options fail at start, and show no secret: %#', (options, message) => {
  expect(() => jwtAuthPlugin(options)).toThrow(message)
  expect(() => jwtAuthPlugin(options)).not.toThrow(appSecret)
})

test('a key server may go without issuer and audience, if that is said', () => {
  expect(() => api({ jwksUri, issuer: false, audience: false })).not.toThrow()
})

test.each([
  ['Query.tokn', /protectedPaths "Query.tokn": Query has no field tokn. Did you mean token/],
  ['Mutation.*', /no object or interface type Mutation/],
  ['me', /not a path/],
])('the path %s fails the build', (path, message) => {
  expect(() => api({ appSecret, protectedPaths: [path] })).toThrow(message)
})

test('the plugin twice fails the build', () => {
  expect(() => api({ appSecret }, [jwtAuthPlugin({ publicKey })])).toThrow(/twice/)
})

test.each([
  [{}, /exactly one of appSecret, privateKey/],
  [{ appSecret: undefined }, /is undefined/],
  [{ appSecret: '' }, /is empty/],
  [{ appSecret, privateKey }, /exactly one/],
  [{ privateKey: publicKey }, /not a private key/],
  [{ privateKey, algorithm: 'RS256' }, /does not fit/],
  [{ appSecret, expiresIn: '3600' }, /a span with its unit/],
  [{ appSecret, expiresIn: 0 }, /`expiresIn` is 0/],
  [{ appSecret, expiresIn: 'soon' }, /`expiresIn` is "soon"/],
])('a bad signer fails at start: %#', (options, message) => {
  expect(() => createSigner(options)).toThrow(message)
})

test.each([
  [['ann'], /must be an object/],
  [[{ exp: 1 }], /writes `exp` itself/],
  [[{ iat: 1 }], /writes `iat` itself/],
  [[{}, { expiresIn: '60' }], /a span with its unit/],
])('sign refuses %j', (args, message) => {
  expect(() => createSigner({ appSecret })(...args)).toThrow(message)
})
