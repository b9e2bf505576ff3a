import { once } from 'node:events'
import { createServer } from 'node:http'
import { serve } from '@nexuskit/test-kit/servers'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { api, bearer, ec, rsa, sign } from './_setup.js'

const pairs = { first: rsa(), second: ec(), third: ec(), weak: rsa(1024) }
const claims = { sub: 'ann', iss: 'issuer', aud: 'api' }
const DOWN = /^server error: .*key server/

const jwk = (kid) => ({ ...pairs[kid].publicKey.export({ format: 'jwk' }), kid })
const tokenOf = (name, { keyid = name, ...more } = {}) =>
  sign({ ...claims, ...more }, pairs[name].privateKey, {
    algorithm: pairs[name].publicKey.asymmetricKeyType === 'ec' ? 'ES256' : 'RS256',
    allowInsecureKeySizes: true,
    ...(keyid && { keyid }),
  })
const advance = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

/** An API that trusts a key server on loopback. Set `issuer.respond` to make that server misbehave. */
async function start(options = {}) {
  const issuer = { keys: [jwk('first')], requests: 0, respond: undefined }
  const server = createServer((_request, response) => {
    issuer.requests++
    if (issuer.respond) issuer.respond(response)
    else response.end(JSON.stringify({ keys: issuer.keys }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const jwksUri = `http://127.0.0.1:${server.address().port}/jwks.json`
  return { issuer, ...api({ jwksUri, issuer: 'issuer', audience: 'api', ...options }) }
}

test('keys are fetched on first use, once for many requests, and again when they are old', async () => {
  const { issuer, judge } = await start()
  expect(issuer.requests).toBe(0)
  const token = tokenOf('first')
  expect(new Set(await Promise.all(Array.from({ length: 20 }, () => judge(token))))).toEqual(new Set(['ann']))
  advance(599)
  expect([await judge(token), issuer.requests]).toEqual(['ann', 1])

  issuer.keys = [jwk('second')]
  advance(2)
  expect([await judge(token), issuer.requests]).toEqual(['invalid', 2])
})

test('the signature and the claims are checked', async () => {
  const { judge } = await start()
  expect(await judge(tokenOf('weak', { keyid: 'first' }))).toBe('invalid')
  expect(await judge(tokenOf('first', { aud: undefined }))).toBe('invalid')
  expect(await judge(tokenOf('first', { iss: 'other' }))).toBe('invalid')
  expect(await judge(tokenOf('first', { exp: 1 }))).toBe('expired')
})

test('unknown key ids cause one fetch in each cooldown, which finds a new key', async () => {
  const { issuer, judge } = await start({ jwks: { cooldown: 10 } })
  for (let i = 0; i < 20; i++) expect(await judge(tokenOf('second', { keyid: `k${i}` }))).toBe('invalid')
  expect(issuer.requests).toBe(1)
  issuer.keys.push(jwk('second'))
  advance(10)
  expect([await judge(tokenOf('second')), issuer.requests]).toEqual(['ann', 2])
})

test('a token with no key id is tried against each key that fits', async () => {
  const { issuer, judge } = await start()
  issuer.keys = [jwk('first'), jwk('second'), jwk('third')]
  expect(await judge(tokenOf('third', { keyid: null }))).toBe('ann')
})

test('a key that is weak, for encryption, or for another algorithm verifies nothing', async () => {
  const { issuer, judge } = await start()
  issuer.keys = [jwk('weak'), { ...jwk('second'), use: 'enc' }, { ...jwk('first'), alg: 'RS512' }]
  for (const name of ['weak', 'second', 'first']) expect(await judge(tokenOf(name))).toBe('invalid')
})

test('junk, and algorithms that are not allowed, cause no fetch', async () => {
  const { issuer, judge } = await start({ algorithms: ['RS256'] })
  const broken = `${tokenOf('first').split('.')[0]}.e3t7.eA`
  for (const token of ['junk', 'a.b.c', broken, sign(claims), tokenOf('second')])
    expect(await judge(token)).toBe('invalid')
  expect(issuer.requests).toBe(0)
})

test.each([
  ['answers 500', (response) => response.writeHead(500).end()],
  ['answers with a page', (response) => response.end('<html>')],
  ['answers with no key set', (response) => response.end('{}')],
  ['redirects', (response) => response.writeHead(302, { location: '/elsewhere' }).end()],
  ['drops the connection', (response) => response.destroy()],
  ['never answers', () => {}],
  ['never ends its answer', (response) => response.write('{')],
])('a key server that %s is a server error, and is not flooded', async (_, respond) => {
  const { issuer, judge, ask } = await start({ jwks: { timeout: 1 } })
  issuer.respond = respond
  for (let i = 0; i < 5; i++) expect(await judge(tokenOf('first'))).toMatch(DOWN)
  expect(issuer.requests).toBeLessThanOrEqual(1)
  expect(await ask('{ token }')).toEqual({ data: { token: null } })
})

test('cached keys serve through an outage until they are old, and the server is then tried again', async () => {
  const { issuer, judge } = await start()
  await judge(tokenOf('first'))
  issuer.respond = (response) => response.writeHead(503).end()
  advance(60)
  expect(await judge(tokenOf('second'))).toMatch(DOWN)
  expect(await judge(tokenOf('first'))).toBe('ann')
  advance(600)
  expect(await judge(tokenOf('first'))).toMatch(DOWN)
  issuer.respond = undefined
  advance(5)
  expect(await judge(tokenOf('first'))).toBe('ann')
})

test('Yoga masks an outage as its own error', async () => {
  const { issuer, schema } = await start()
  issuer.respond = (response) => response.writeHead(503).end()
  const server = await serve('yoga', schema)
  onTestFinished(server.close)
  const { errors } = await server.run('{ me }', { headers: bearer(tokenOf('first')) })
  expect(errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }])
})

test.each([
  ['may also sign', ({ ...key }) => ({ ...key, key_ops: ['sign', 'verify'] }), 'ann'],
  ['has no id', ({ kid, ...key }) => key, 'ann'],
  ['has members that we do not know', (key) => ({ ...key, ext: 'yes', issuer: 'us' }), 'ann'],
  ['may only encrypt', (key) => ({ ...key, key_ops: ['encrypt'] }), 'invalid'],
  ['shows its private half', (key) => ({ ...key, ...pairs.first.privateKey.export({ format: 'jwk' }) }), 'invalid'],
])('a key that %s, beside some that cannot be read', async (_, change, expected) => {
  const { issuer, judge } = await start()
  issuer.keys = [null, { kty: 'new', kid: 'first' }, { kty: 'RSA', kid: 'first' }, change(jwk('first'))]
  expect(await judge(tokenOf('first'))).toBe(expected)
})

test('`jwks.fetch` makes the requests, and is held to the timeout', async () => {
  const own = vi.fn((url, init) => fetch(url, init))
  const { issuer, judge } = await start({ jwks: { fetch: own } })
  expect([await judge(tokenOf('first')), issuer.requests, own.mock.calls.length]).toEqual(['ann', 1, 1])

  const hanging = await start({ jwks: { fetch: () => new Promise(() => {}), timeout: 0.01 } })
  expect(await hanging.judge(tokenOf('first'))).toMatch(DOWN)
})
