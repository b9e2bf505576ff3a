// We check the registered claims and choose among published keys ourselves. The answers must be the libraries'.
import { createHmac, createSecretKey, generateKeyPairSync } from 'node:crypto'
import fc from 'fast-check'
import { createLocalJWKSet, jwtVerify, SignJWT } from 'jose'
import jwt from 'jsonwebtoken'
import { afterEach, expect, test, vi } from 'vitest'
import { jwtVerifier } from '../src/verify-jwt.js'
import { appSecret, ec, rsa } from './_setup.js'

const NOW = 1_800_000_000
const some = (members) => fc.record(members, { requiredKeys: [] })
const encode = (json) => Buffer.from(JSON.stringify(json)).toString('base64url')

afterEach(() => void vi.useRealTimers())

test('a token is taken exactly when jsonwebtoken takes it, at its first use and at later ones', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const time = fc.constantFrom(NOW - 6, NOW - 1, NOW, NOW + 0.5, NOW + 1, NOW + 6, NOW + 60, 0, null, `${NOW}`)
  const name = fc.constantFrom('a', 'a', 'b', 'ab', '', ['a'], ['c', 'b'], [], null, 1)
  const names = fc.constantFrom('a', ['a', 'b'])
  const key = createSecretKey(appSecret, 'utf8')
  const property = fc.property(
    some({ exp: time, nbf: time, iss: name, aud: name }),
    some({ issuer: names, audience: names, clockTolerance: fc.constantFrom(0, 5, 0.5) }),
    fc.array(fc.integer({ min: -8000, max: 8000 }), { minLength: 2, maxLength: 3 }),
    (payload, options, offsets) => {
      const body = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode(payload)}`
      const token = `${body}.${createHmac('sha256', key).update(body).digest('base64url')}`
      const verify = jwtVerifier({ appSecret, ...options })
      for (const offset of offsets) {
        vi.setSystemTime(NOW * 1000 + offset)
        let expected: unknown
        try {
          expected = jwt.verify(token, key, options)
        } catch (error) {
          expected = error instanceof jwt.TokenExpiredError ? 'expired' : 'invalid'
        }
        const verdict = verify(token)
        expect(verdict.token ?? verdict.reason).toEqual(expected)
      }
    },
  )
  fc.assert(property, { seed: 12, numRuns: 500 })
})

test("a published key verifies a token exactly when it does in jose's key set", async () => {
  const pairs = { RS256: rsa(), ES256: ec(), ES384: ec('P-384'), EdDSA: generateKeyPairSync('ed25519') }
  const algorithm = fc.constantFrom(...Object.keys(pairs))
  const limits = some({
    use: fc.constantFrom('sig', 'sig', 'enc'),
    key_ops: fc.constantFrom(['verify'], ['verify'], ['encrypt'], []),
    alg: fc.oneof(algorithm, fc.constant('RS512')),
  })
  const published = fc.tuple(algorithm, fc.constantFrom('a', 'b'), limits)
  const sets = fc.uniqueArray(published, { selector: ([alg]) => alg, minLength: 2 })
  let taken = 0
  const property = fc.asyncProperty(sets, algorithm, fc.constantFrom('a', 'b', undefined), async (set, alg, kid) => {
    const keys = set.map(([alg, kid, more]) => ({ ...pairs[alg].publicKey.export({ format: 'jwk' }), kid, ...more }))
    const token = await new SignJWT({ sub: 'ann' }).setProtectedHeader({ alg, kid }).sign(pairs[alg].privateKey)
    const expected = await jwtVerify(token, createLocalJWKSet({ keys })).catch(() => ({ payload: null }))
    const jwks = { fetch: async () => Response.json({ keys }) }
    const verdict = await jwtVerifier({ jwksUri: 'https://issuer.invalid', jwks })(token)
    expect(verdict.token).toEqual(expected.payload)
    if (verdict.token) taken++
  })
  await fc.assert(property, { seed: 12, numRuns: 400 })
  expect(taken).toBeGreaterThan(10)
})
