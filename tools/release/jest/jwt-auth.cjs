const { generateKeyPairSync } = require('node:crypto')
const { once } = require('node:events')
const { createServer } = require('node:http')
const { createSigner, jwtAuthPlugin } = require('@nexuskit/jwt-auth')
const { graphql } = require('graphql')
const { makeSchema, queryField } = require('nexus')

function asker(options) {
  const me = queryField('me', { type: 'String', resolve: (_root, _args, ctx) => ctx.token.sub })
  const plugins = [jwtAuthPlugin({ ...options, protectedPaths: ['Query.me'] })]
  const schema = makeSchema({ types: [me], plugins, outputs: false })
  return (token) =>
    graphql({ schema, source: '{ me }', contextValue: { req: { headers: { authorization: `Bearer ${token}` } } } })
}

test('keys come from a JWKS', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const keys = [{ ...publicKey.export({ format: 'jwk' }), kid: 'first' }]
  const server = createServer((_request, response) => response.end(JSON.stringify({ keys })))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const ask = asker({ jwksUri: `http://127.0.0.1:${server.address().port}`, issuer: false, audience: false })
    expect(await ask(createSigner({ privateKey, keyId: 'first' })({ sub: 'ann' }))).toEqual({ data: { me: 'ann' } })
  } finally {
    server.close().closeAllConnections()
  }
})

test("a token expires by Jest's clock", async () => {
  jest.useFakeTimers()
  const appSecret = process.env.APP_SECRET
  const ask = asker({ appSecret })
  const token = createSigner({ appSecret, expiresIn: '1h' })({ sub: 'ann' })
  expect(await ask(token)).toEqual({ data: { me: 'ann' } })
  jest.advanceTimersByTime(2 * 3_600_000)
  expect((await ask(token)).errors[0].extensions.code).toBe('UNAUTHENTICATED')
})
