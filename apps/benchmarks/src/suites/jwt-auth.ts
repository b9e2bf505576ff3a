import assert from 'node:assert/strict'
import { createSecretKey, generateKeyPairSync } from 'node:crypto'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import jwt from 'jsonwebtoken'
import { type core, makeSchema, queryField } from 'nexus'
import { compare, type Work } from '../harness.js'
import { execution } from '../work.js'

interface Claims {
  sub: string
  roles: string[]
}

const appSecret = 'a secret for the benchmark, of 32 bytes or more'
const key = createSecretKey(appSecret, 'utf8')
const sign = createSigner<Claims>({ appSecret })
const token = sign({ sub: 'ann', roles: ['member'] })
const request = (sent = token): object => ({ req: { headers: { authorization: `Bearer ${sent}` } } })

function schemaWith(plugins: core.NexusPlugin[]): GraphQLSchema {
  const me = queryField('me', { type: 'String', resolve: (_root, _args, ctx) => ctx.token.sub })
  return makeSchema({ types: [me], plugins, outputs: false })
}

/** All that the plugin and core do for one operation, from its header to a resolver reading ctx.token, with no executor. */
function toContext(schema: GraphQLSchema, nextToken: () => string): Work {
  const resolve = schema.getQueryType()?.getFields().me?.resolve
  assert.ok(resolve)
  const operation = { operation: 'query' }
  const path = { key: 'me', prev: undefined, typename: 'Query' }
  const work = (): unknown =>
    resolve(undefined, {}, request(nextToken()), { schema, operation, path, variableValues: {} } as GraphQLResolveInfo)
  assert.equal(work(), 'ann')
  return work
}

const schema = schemaWith([jwtAuthPlugin({ appSecret })])

// More than the plugin remembers, so each is new when its turn comes again.
const many = Array.from({ length: 30_000 }, (_, index) => sign({ sub: 'ann', roles: [`member ${index}`] }))
let turn = 0

await compare(
  'HS256 token to ctx.token',
  {
    'jwt-auth': toContext(schema, () => token),
    'jwt-auth, a new token': toContext(schema, () => many[turn++ % many.length] ?? token),
    'jwt.verify, string secret': () => jwt.verify(token, appSecret),
    'jwt.verify, KeyObject': () => jwt.verify(token, key),
  },
  [
    { of: 'jwt-auth', to: 'jwt.verify, string secret', timesFaster: 25 },
    { of: 'jwt-auth', to: 'jwt.verify, KeyObject', shown: true },
    { of: 'jwt-auth, a new token', to: 'jwt.verify, KeyObject', shown: true },
  ],
)

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
const names = { issuer: 'https://login.example.com/', audience: 'https://api.example.com' }
const rs256 = createSigner<Claims>({ privateKey, ...names })({ sub: 'ann', roles: ['member'] })

await compare(
  'An RS256 token that was seen before, to ctx.token',
  {
    'jwt-auth': toContext(schemaWith([jwtAuthPlugin({ publicKey, ...names })]), () => rs256),
    'jwt.verify, KeyObject': () => jwt.verify(rs256, publicKey, names),
  },
  [{ of: 'jwt-auth', to: 'jwt.verify, KeyObject', atMost: 0.33 }],
)

await compare(
  'A whole { me } operation with an HS256 token',
  {
    'jwt-auth': await execution(schema, '{ me }', { context: () => request() }),
    'jwt.verify in the context function': await execution(schemaWith([]), '{ me }', {
      context: () => ({ token: jwt.verify(token, appSecret) }),
    }),
  },
  [{ of: 'jwt-auth', to: 'jwt.verify in the context function', shown: true }],
)
