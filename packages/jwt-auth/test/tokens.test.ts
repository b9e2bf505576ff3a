import { createHmac, createSecretKey } from 'node:crypto'
import { run } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { execute, parse } from 'graphql'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { AuthenticationError } from '../src/index.js'
import { api, appSecret, bearer, ec, now, pem, rsa, sign } from './_setup.js'

const ann = { sub: 'ann' }
const pair = rsa()
const encode = (text) => Buffer.from(text).toString('base64url')

/** Signs what jsonwebtoken would refuse to. */
function signRaw(header, payload, secret = appSecret) {
  const body = `${encode(JSON.stringify(header))}.${encode(payload)}`
  return `${body}.${createHmac('sha256', secret).update(body).digest('base64url')}`
}

describe('a secret', () => {
  const { judge, ask } = api({ appSecret })

  test('a good token is ctx.token', async () => {
    const claims = { ...ann, exp: now() + 600, plan: { seats: 3 } }
    expect(await ask('{ token }', sign(claims))).toEqual({ data: { token: claims } })
  })

  test.each([
    ['none', undefined, 'missing'],
    ['junk', 'junk', 'invalid'],
    ['another secret', sign(ann, 'another'), 'invalid'],
    ['expired', sign({ ...ann, exp: now() - 1 }), 'expired'],
    ['expired, with another secret', sign({ ...ann, exp: 1 }, 'another'), 'invalid'],
    ['not yet valid', sign({ ...ann, nbf: now() + 600 }), 'invalid'],
    ['alg: none', `${encode('{"alg":"none"}')}.${encode('{"sub":"ann"}')}.`, 'invalid'],
    ['alg: none, with a signature', signRaw({ alg: 'none' }, '{"sub":"ann"}'), 'invalid'],
    ['signed with RSA', sign(ann, pair.privateKey, { algorithm: 'RS256' }), 'invalid'],
    ['a header that is null', signRaw(null, '{}'), 'invalid'],
    ['a critical extension', signRaw({ alg: 'HS256', crit: ['x'], x: 1 }, '{"sub":"ann"}'), 'invalid'],
    ['an exp that is no number', signRaw({ alg: 'HS256' }, '{"exp":"never"}'), 'invalid'],
    ...['text', '"text"', '5', 'true', 'null', '[1]', '{'].flatMap((payload) => [
      [`the payload ${payload}`, signRaw({ alg: 'HS256' }, payload), 'invalid'],
      [`the payload ${payload}, typed JWT`, signRaw({ alg: 'HS256', typ: 'JWT' }, payload), 'invalid'],
    ]),
  ])('%s: public fields work, and protected ones say why not', async (_, token, reason) => {
    const { data, errors } = await ask('{ token me caller }', token)
    expect(data).toEqual({ token: null, me: null, caller: { authenticated: false, reason } })
    expect(errors).toMatchObject([{ path: ['me'], extensions: { code: 'UNAUTHENTICATED', reason } }])
  })

  test('no change to a token leaves it good, or causes a server error', async () => {
    const token = sign(ann)
    const property = fc.asyncProperty(fc.nat(token.length - 1), fc.string({ maxLength: 4 }), async (at, text) => {
      const changed = token.slice(0, at) + text + token.slice(at + 1)
      fc.pre(changed.trim() !== token)
      expect(await judge(changed)).toBe('invalid')
    })
    await fc.assert(property, { seed: 1, numRuns: 300 })
  })

  test('any of a list will do, as text, bytes or a KeyObject', async () => {
    const { judge } = api({ appSecret: ['new', new TextEncoder().encode('old'), createSecretKey('older', 'utf8')] })
    for (const secret of ['new', 'old', 'older']) {
      expect(await judge(sign(ann, secret))).toBe('ann')
      expect(await judge(sign({ exp: 1 }, secret))).toBe('expired')
    }
    expect(await judge(sign(ann, 'retired'))).toBe('invalid')
  })

  test('`algorithms` narrows the family', async () => {
    const hs512 = sign(ann, appSecret, { algorithm: 'HS512' })
    expect(await judge(hs512)).toBe('ann')
    expect(await api({ appSecret, algorithms: ['HS256'] }).judge(hs512)).toBe('invalid')
  })
})

describe('a public key', () => {
  test.each([
    ['RS256', pair],
    ['PS384', pair],
    ['ES256', ec()],
    ['ES384', ec('P-384')],
    ['ES512', ec('P-521')],
  ])('%s, from PEM or a KeyObject', async (algorithm, { publicKey, privateKey }) => {
    for (const key of [publicKey, pem(publicKey), Buffer.from(pem(publicKey))]) {
      expect(await api({ publicKey: key }).judge(sign(ann, privateKey, { algorithm }))).toBe('ann')
    }
  })

  test('HS256 with the public key as the secret is refused', async () => {
    const publicKey = pem(pair.publicKey)
    expect(await api({ publicKey }).judge(signRaw({ alg: 'HS256' }, '{"sub":"ann"}', publicKey))).toBe('invalid')
  })

  test('in a mixed list each key keeps to its algorithms', async () => {
    const other = ec()
    const publicKey = [pair.publicKey, other.publicKey]
    const tokens = [
      sign(ann, pair.privateKey, { algorithm: 'RS256' }),
      sign(ann, other.privateKey, { algorithm: 'ES256' }),
    ]
    expect(await Promise.all(tokens.map(api({ publicKey }).judge))).toEqual(['ann', 'ann'])
    expect(await Promise.all(tokens.map(api({ publicKey, algorithms: ['ES256'] }).judge))).toEqual(['invalid', 'ann'])
  })
})

test.each([
  [{ audience: 'api' }, { aud: 'api' }, 'ann'],
  [{ audience: ['api', 'web'] }, { aud: ['other', 'web'] }, 'ann'],
  [{ audience: 'api' }, {}, 'invalid'],
  [{ audience: 'api' }, { aud: 'api2' }, 'invalid'],
  [{ audience: false, issuer: false }, { aud: 'any', iss: 'any' }, 'ann'],
  [{ issuer: ['a', 'b'] }, { iss: 'b' }, 'ann'],
  [{ issuer: 'ab' }, { iss: 'a' }, 'invalid'],
  [{ issuer: 'a' }, {}, 'invalid'],
  [{ clockTolerance: 600 }, { exp: now() - 10 }, 'ann'],
  [{ clockTolerance: 600 }, { nbf: now() + 300 }, 'ann'],
  [{ clockTolerance: 600 }, { exp: now() - 601 }, 'expired'],
  [{ requireExpiry: true }, {}, 'invalid'],
  [{ requireExpiry: true }, { exp: now() + 600 }, 'ann'],
])('with %j, a token with %j is: %s', async (options, claims, expected) => {
  expect(await api({ appSecret, ...options }).judge(sign({ ...ann, ...claims }))).toBe(expected)
})

describe('claims', () => {
  test.each([
    ['zod', z.object({ sub: z.string(), plan: z.string().default('free') })],
    ['valibot', v.object({ sub: v.string(), plan: v.optional(v.string(), 'free') })],
    ['an async schema', z.object({ sub: z.string().refine(async () => true), plan: z.string().default('free') })],
  ])('%s gives the token, and a failure is a bad token', async (_, claims) => {
    const { ask, judge } = api({ appSecret, claims })
    expect((await ask('{ token }', sign({ ...ann, extra: 1 }))).data.token).toEqual({ ...ann, plan: 'free' })
    expect(await judge(sign({ ...ann, plan: 5 }))).toBe('invalid')
  })

  test('an output that is no object is a bad token, and a schema that throws is a server error', async () => {
    expect(await api({ appSecret, claims: z.any().transform(() => 'yes') }).judge(sign(ann))).toBe('invalid')
    const claims = v.custom(() => {
      throw new Error('broken')
    })
    expect(await api({ appSecret, claims }).judge(sign(ann))).toBe('server error: broken')
  })
})

describe('the caller', () => {
  const callerOf = async (payload, claims) =>
    (await api({ appSecret, claims }).ask('{ caller }', sign(payload))).data.caller

  test.each([
    [
      { ...ann, roles: ['a', 'b'] },
      { id: 'ann', roles: ['a', 'b'] },
    ],
    [{ sub: 0 }, { id: '0', roles: [] }],
    [{ sub: '', roles: 'admin' }, { roles: [] }],
    [{ sub: {}, roles: ['admin', 1] }, { roles: [] }],
  ])('%j is %j', async (payload, caller) => {
    expect(await callerOf(payload)).toEqual({ authenticated: true, ...caller })
  })

  test('roles are those that `claims` gives', async () => {
    const mapped = z.object({ groups: z.array(z.string()) }).transform(({ groups }) => ({ roles: groups }))
    expect(await callerOf({ ...ann, groups: ['a'] }, mapped)).toMatchObject({ id: 'ann', roles: ['a'] })
    expect(await callerOf({ ...ann, roles: ['admin'] }, z.object({}))).toMatchObject({ id: 'ann', roles: [] })
  })
})

describe('isRevoked', () => {
  test('it is asked once in each operation, and only of a good token', async () => {
    const isRevoked = vi.fn(async () => false)
    const { schema, judge } = api({ appSecret, isRevoked })
    const context = { req: { headers: bearer(sign(ann)) } }
    expect((await run(schema, '{ a: me b: me token }', { context })).errors).toBeUndefined()
    await judge('junk')
    expect(isRevoked.mock.calls).toEqual([[ann]])

    isRevoked.mockResolvedValue(true)
    const { data, errors } = await run(schema, '{ me token }', { context })
    expect([data.token, errors[0].extensions.reason]).toEqual([null, 'revoked'])
  })

  test('a failure, or an answer that is no boolean, is a server error', async () => {
    const judge = (isRevoked) => api({ appSecret, isRevoked }).judge(sign(ann))
    expect(await judge(() => Promise.reject(new Error('down')))).toBe('server error: down')
    expect(await judge(() => {})).toMatch(/server error: .*must return true or false/)
  })

  test('an operation stays sync while the callbacks are', () => {
    const { schema } = api({ appSecret, claims: z.object({ sub: z.string() }), isRevoked: () => false })
    const contextValue = { req: { headers: bearer(sign(ann)) } }
    expect(execute({ schema, document: parse('{ me }'), contextValue })).toEqual({ data: { me: 'ann' } })
  })
})

describe('verify', () => {
  const fail = (error) => () => {
    throw error
  }

  test.each([
    [(request) => ({ sub: request.headers.get('X-User') }), 'ann'],
    [() => null, 'missing'],
    [() => undefined, 'missing'],
    [() => 'ann', 'invalid'],
    [() => false, 'invalid'],
    [fail(new AuthenticationError()), 'invalid'],
    [fail(new AuthenticationError('Too old', { reason: 'expired' })), 'expired'],
    [fail(new Error('down')), 'server error: down'],
  ])('its answer counts the same, sync or async: %#', async (verify, expected) => {
    for (const each of [verify, async (request) => verify(request)]) {
      expect(await api({ verify: each }).outcomeOf({ headers: { 'x-user': 'ann' } })).toBe(expected)
    }
  })

  test('claims and isRevoked still apply, and with no request it is not called', async () => {
    const verify = vi.fn(() => ann)
    expect(await api({ verify }).outcomeOf({})).toBe('missing')
    expect(verify).not.toHaveBeenCalled()
    expect(await api({ verify, claims: z.object({ id: z.string() }) }).judge('x')).toBe('invalid')
    expect(await api({ verify, isRevoked: () => true }).judge('x')).toBe('revoked')
  })
})
