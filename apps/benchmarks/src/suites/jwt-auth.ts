import assert from 'node:assert/strict'
import { createSecretKey } from 'node:crypto'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import jwt from 'jsonwebtoken'
import { type core, makeSchema, queryField } from 'nexus'
import { compare } from '../harness.js'
import { execution } from '../work.js'

const appSecret = 'a secret for the benchmark, of 32 bytes or more'
const key = createSecretKey(appSecret, 'utf8')
const token = createSigner<{ sub: string; roles: string[] }>({ appSecret })({ sub: 'ann', roles: ['member'] })
const request = (): object => ({ req: { headers: { authorization: `Bearer ${token}` } } })

function schemaWith(plugins: core.NexusPlugin[]): GraphQLSchema {
  const me = queryField('me', { type: 'String', resolve: (_root, _args, ctx) => ctx.token.sub })
  return makeSchema({ types: [me], plugins, outputs: false })
}

const schema = schemaWith([jwtAuthPlugin({ appSecret })])
const resolve = schema.getQueryType()?.getFields().me?.resolve
assert.ok(resolve)

// All that the plugin and core do for one operation, from its header to a resolver reading ctx.token, with no executor.
const operation = { operation: 'query' }
const toContext = (): unknown =>
  resolve(undefined, {}, request(), { operation, variableValues: {} } as GraphQLResolveInfo)
assert.equal(toContext(), 'ann')

await compare(
  'HS256 token to ctx.token',
  {
    'jwt-auth': toContext,
    'jwt.verify, string secret': () => jwt.verify(token, appSecret),
    'jwt.verify, KeyObject': () => jwt.verify(token, key),
  },
  [
    { of: 'jwt-auth', to: 'jwt.verify, string secret', timesFaster: 25 },
    { of: 'jwt-auth', to: 'jwt.verify, KeyObject', shown: true },
  ],
)

await compare(
  'A whole { me } operation with an HS256 token',
  {
    'jwt-auth': await execution(schema, '{ me }', { context: request }),
    'jwt.verify in the context function': await execution(schemaWith([]), '{ me }', {
      context: () => ({ token: jwt.verify(token, appSecret) }),
    }),
  },
  [{ of: 'jwt-auth', to: 'jwt.verify in the context function', shown: true }],
)
