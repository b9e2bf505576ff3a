import { expect, test } from 'vitest'
import { api, appSecret, bearer, sign } from './_setup.js'

const ann = sign({ sub: 'ann' })
const bob = sign({ sub: 'bob' })
const origin = 'https://app.example.com'

test.each([
  [`bearer ${ann}`, 'ann'],
  [`  BEARER \t  ${ann}  `, 'ann'],
  [`Bearer ${ann} more`, 'invalid'],
  [`Bearer${ann}`, 'missing'],
  [`Basic ${ann}`, 'missing'],
  [ann, 'missing'],
  ['Bearer ', 'missing'],
  ['', 'missing'],
])('the Authorization header: %#', async (Authorization, expected) => {
  expect(await api({ appSecret }).outcomeOf({ headers: { Authorization } })).toBe(expected)
})

test.each([
  ['is not read by default', {}, { cookie: `token=${ann}` }, 'missing'],
  ['is found among others', { useCookie: true }, { cookie: `a=%E0; xtoken=1;token=${ann}; b` }, 'ann'],
  ['has any name', { useCookie: true, cookieName: '__Host-id' }, { cookie: `token=${bob}; __Host-id=${ann}` }, 'ann'],
  ['may be empty', { useCookie: true }, { cookie: 'token=' }, 'missing'],
  ['may stand in quotes', { useCookie: true }, { cookie: `a=1; token="${ann}"` }, 'ann'],
  ['may be empty in quotes', { useCookie: true }, { cookie: 'token=""' }, 'missing'],
  ['may be badly encoded', { useCookie: true }, { cookie: 'token=%E0%' }, 'invalid'],
  ['may be named like a method', { useCookie: true, cookieName: 'toString' }, { cookie: 'a=1' }, 'missing'],
  ['yields to a Bearer token', { useCookie: true }, { cookie: `token=${bob}`, ...bearer(ann) }, 'ann'],
  ['does not stand in for a bad one', { useCookie: true }, { cookie: `token=${bob}`, ...bearer('junk') }, 'invalid'],
  ['is read beside Basic', { useCookie: true }, { cookie: `token=${ann}`, authorization: 'Basic eA==' }, 'ann'],
])('a cookie %s', async (_, options, headers, expected) => {
  expect(await api({ appSecret, ...options }).outcomeOf({ headers })).toBe(expected)
})

test.each([
  [[origin], origin, 'ann'],
  [[origin], `${origin}.example.org`, 'missing'],
  [[origin], 'null', 'missing'],
  [[origin], undefined, 'missing'],
  [undefined, origin, 'missing'],
])('a cookie on a WebSocket, with %j listed, from %s: %s', async (webSocketOrigins, from, expected) => {
  const headers = { upgrade: 'WebSocket', origin: from, cookie: `token=${ann}` }
  expect(await api({ appSecret, useCookie: true, webSocketOrigins }).outcomeOf({ headers })).toBe(expected)
})

test.each([
  [bearer(ann), 'ann'],
  [{ Authorization: `bearer ${ann}` }, 'ann'],
  [{ headers: bearer(ann) }, 'ann'],
  [{ token: ann }, 'ann'],
  [{ token: `Bearer ${ann}` }, 'ann'],
  [{ token: 'junk' }, 'invalid'],
  [{ authorization: 5, headers: null, token: { a: 1 } }, 'bob'],
])('connectionParams come before the handshake: %#', async (connectionParams, expected) => {
  const context = { connectionParams, extra: { request: { headers: bearer(bob) } } }
  expect(await api({ appSecret }).outcomeOf({ context })).toBe(expected)
})

test("what the server put in ctx.token is nobody's login", async () => {
  const context = { token: { sub: 'admin' } }
  expect(await api({ appSecret }).outcomeOf({ context })).toBe('missing')
  expect(context.token).toBeNull()
})
