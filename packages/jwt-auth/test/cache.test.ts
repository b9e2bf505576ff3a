import jwt from 'jsonwebtoken'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { TokenCache } from '../src/token-cache.js'
import { api, appSecret, ec, now, sign } from './_setup.js'

const advance = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('a signature is checked once, and time and revocation at each use', async () => {
  const verify = vi.spyOn(jwt, 'verify')
  const isRevoked = vi.fn(() => false)
  const { judge } = api({ appSecret, isRevoked })
  const token = sign({ sub: 'ann', nbf: now() + 10, exp: now() + 20 })
  expect(await judge(token)).toBe('invalid')
  advance(10)
  expect(await judge(token)).toBe('ann')
  isRevoked.mockReturnValueOnce(true)
  expect(await judge(token)).toBe('revoked')
  advance(10)
  expect(await judge(token)).toBe('expired')
  expect(verify).toHaveBeenCalledTimes(1)
})

test('it goes by the whole token, and belongs to one plugin', async () => {
  const { judge } = api({ appSecret })
  const [head, body, signature] = sign({ sub: 'ann' }).split('.')
  const [, otherBody, otherSignature] = sign({ sub: 'bob' }, 'another').split('.')
  expect(await judge(`${head}.${body}.${signature}`)).toBe('ann')
  expect(await judge(`${head}.${otherBody}.${signature}`)).toBe('invalid')
  expect(await judge(`${head}.${body}.${otherSignature}`)).toBe('invalid')
  expect(await api({ appSecret: 'another' }).judge(`${head}.${body}.${signature}`)).toBe('invalid')
})

test("one request cannot change another's claims", async () => {
  const isRevoked = (token) => token.roles.push('admin') === 0
  const { ask } = api({ appSecret, isRevoked })
  const token = sign({ roles: [] })
  for (let i = 0; i < 3; i++) expect((await ask('{ token }', token)).data.token).toEqual({ roles: ['admin'] })
})

test('a key that is rotated out takes its tokens with it, even if its id lives on', async () => {
  const [old, next] = [ec(), ec()]
  let published = old
  const fetch = async () => Response.json({ keys: [{ ...published.publicKey.export({ format: 'jwk' }), kid: 'k' }] })
  const { judge } = api({ jwksUri: 'https://issuer.invalid', jwks: { fetch }, issuer: false, audience: false })
  const tokenOf = ({ privateKey }, keyid) => sign({ sub: 'ann' }, privateKey, { algorithm: 'ES256', keyid })
  const token = tokenOf(old, 'k')
  expect([await judge(token), await judge(token)]).toEqual(['ann', 'ann'])
  published = next
  advance(30)
  await judge(tokenOf(next, 'unknown'))
  expect([await judge(token), await judge(tokenOf(next, 'k'))]).toEqual(['invalid', 'ann'])
})

test('it is bounded by size, and keeps what is in use', () => {
  const cache = new TokenCache()
  const tokenOf = (index) => `${index}.${'x'.repeat(10_000)}`
  for (let i = 0; i < 2000; i++) {
    cache.set(tokenOf(i), { payload: `${i}` })
    cache.get(tokenOf(0))
  }
  expect([0, 1, 1000, 1999].map((i) => cache.get(tokenOf(i))?.payload)).toEqual(['0', undefined, undefined, '1999'])
})
