import jwt from 'jsonwebtoken'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSigner } from '../src/index.js'
import { api, appSecret, ec, pem, rsa } from './_setup.js'

const iat = 1_800_000_000
const ann = Object.freeze({ sub: 'ann' })

beforeEach(() => void vi.useFakeTimers({ now: iat * 1000, toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

test('the format of a token is fixed', async () => {
  const token =
    'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiJhbm4iLCJpYXQiOjE4MDAwMDAwMDAsImV4cCI6MTgwMDAwMzYwMH0._h5VYwdHtN2tM1emJOF9IVInEy0Jm3iJ_7RJFPkPA3E'
  expect(createSigner({ appSecret })(ann)).toBe(token)
  expect(await api({ appSecret }).judge(token)).toBe('ann')
})

test.each([
  [undefined, undefined, iat + 3600],
  [90, undefined, iat + 90],
  ['15m', undefined, iat + 900],
  ['2 days', undefined, iat + 172_800],
  ['7d', 5, iat + 5],
  [false, undefined, undefined],
  ['7d', false, undefined],
])('expiresIn %j, and %j for one token', (expiresIn, override, exp) => {
  const token = createSigner({ appSecret, expiresIn })(ann, { expiresIn: override })
  expect(jwt.decode(token)).toEqual({ ...ann, iat, exp })
})

test('of a list of secrets, the first signs', async () => {
  expect(await api({ appSecret: 'new' }).judge(createSigner({ appSecret: ['new', 'old'] })(ann))).toBe('ann')
})

test.each([
  [rsa(), undefined, 'RS256'],
  [rsa(), 'PS512', 'PS512'],
  [ec('P-384'), undefined, 'ES384'],
])('a private key signs for its public key: %#', async ({ privateKey, publicKey }, algorithm, alg) => {
  const names = { issuer: 'us', audience: ['api'] }
  for (const key of [privateKey, pem(privateKey)]) {
    const token = createSigner({ privateKey: key, algorithm, keyId: 'k1', ...names })(ann)
    expect(jwt.decode(token, { complete: true }).header).toEqual({ alg, kid: 'k1', typ: 'JWT' })
    expect(await api({ publicKey, requireExpiry: true, ...names }).judge(token)).toBe('ann')
  }
})

test("a resolver's args, which have no prototype, can be signed", () => {
  const token = createSigner({ appSecret })(Object.assign(Object.create(null), ann))
  expect(jwt.decode(token)).toMatchObject(ann)
})
