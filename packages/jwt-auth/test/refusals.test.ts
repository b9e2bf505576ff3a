import { run } from '@nexuskit/core/testing'
import { ON_OLDEST } from '@nexuskit/test-kit/versions'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { AuthenticationError } from '../src/index.js'
import { api, appSecret, bearer, ec, now, sign } from './_setup.js'

const sent = (claims, ...rest) => ({ headers: bearer(sign({ sub: 'ann', ...claims }, ...rest)) })
const socket = { headers: { upgrade: 'websocket', origin: 'https://b.example', cookie: 'token=a' } }
const noKeys = {
  appSecret: undefined,
  jwksUri: 'https://issuer.invalid',
  jwks: { fetch: async () => Response.json({ keys: [] }) },
  issuer: false,
  audience: false,
}
const verify = () => Promise.reject(new AuthenticationError('Unknown session'))

test.each([
  ['no-request', 'missing', /holds no request/, {}, {}],
  ['not-bearer', 'missing', /"Bearer <token>"/, {}, { headers: { authorization: sign({}) } }],
  ['cookie-origin', 'missing', /"https:\/\/b.example"/, { useCookie: true }, socket],
  ['too-long', 'invalid', /may have 65536/, {}, sent({ pad: 'x'.repeat(50_000) })],
  ['malformed', 'invalid', /not a signed/, {}, { headers: bearer('junk') }],
  ['algorithm', 'invalid', /"HS256", and not one of HS512/, { algorithms: ['HS512'] }, sent({})],
  ['unknown-key', 'invalid', /the id "k"/, noKeys, sent({}, ec().privateKey, { algorithm: 'ES256', keyid: 'k' })],
  ['signature', 'invalid', /the issuer "a\\nb"/, {}, sent({ iss: 'a\nb' }, 'another')],
  ['not-yet-valid', 'invalid', /seconds from now.*clock is ahead/, {}, sent({ nbf: now() + 600 })],
  ['expired', 'expired', /seconds ago/, {}, sent({ exp: 1 })],
  ['no-expiry', 'invalid', /no `exp`/, { requireExpiry: true }, sent({})],
  ['audience', 'invalid', /has no audience.*"api"/, { audience: 'api' }, sent({})],
  ['issuer', 'invalid', /issuer is "us\/".*"us"/, { issuer: 'us' }, sent({ iss: 'us/' })],
  ['claims', 'invalid', /plan: /, { claims: z.object({ plan: z.string() }) }, sent({})],
  ['revoked', 'revoked', /isRevoked/, { isRevoked: () => true }, sent({})],
  ['verify', 'invalid', /Unknown session/, { appSecret: undefined, verify }, sent({})],
])('onRefusal hears of %s, and the client only of %s', async (code, reason, message, options, request) => {
  const onRefusal = vi.fn()
  const { errors } = await run(api({ appSecret, onRefusal, ...options }).schema, '{ me token }', request)
  expect(onRefusal.mock.calls.map(([refusal]) => refusal)).toEqual([
    { code, reason, message: expect.stringMatching(message) },
  ])
  expect(JSON.stringify(onRefusal.mock.calls[0][0])).not.toContain('eyJ')
  expect([errors[0].message, errors[0].extensions]).toEqual(['Not authenticated', { code: 'UNAUTHENTICATED', reason }])
})

test('it is not called for a good token, or for none', async () => {
  const onRefusal = vi.fn()
  const { outcomeOf } = api({ appSecret, onRefusal })
  expect(await outcomeOf(sent({ pad: 'x'.repeat(40_000) }))).toBe('ann')
  expect(await outcomeOf({ headers: {} })).toBe('missing')
  expect(onRefusal).not.toHaveBeenCalled()
})

test('its own failure is a warning, and changes no answer', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const onRefusal of [() => JSON.parse('{'), () => Promise.reject(new Error('down'))]) {
    expect(await api({ appSecret, onRefusal }).judge('junk')).toBe('invalid')
  }
  expect(String(warn.mock.calls)).toMatch('`onRefusal` failed')
})

test.each([
  ['zod 4', (check) => z.object({ sub: z.string().refine(check) })],
  ['zod 3', (check) => z3.object({ sub: z3.string().refine(check) })],
  ['valibot', (check) => v.objectAsync({ sub: v.pipeAsync(v.string(), v.checkAsync(check)) })],
  // yup 0.32 is no Standard Schema.
  ...(ON_OLDEST ? [] : [['yup', (check) => yup.object({ sub: yup.string().test((value) => check(value)) })]]),
])("an async check in `claims` of %s runs once, and its rejection is the operation's error", async (_, claimsOf) => {
  const check = vi.fn(async () => true).mockRejectedValueOnce(new Error('down'))
  const { outcomeOf } = api({ appSecret, claims: claimsOf(check) })
  expect([await outcomeOf(sent({})), await outcomeOf(sent({}))]).toEqual(['server error: down', 'ann'])
  expect(check).toHaveBeenCalledTimes(2)
})
