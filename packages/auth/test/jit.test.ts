// Mercurius compiles only queries and mutations. Envelop's JIT plugin compiles subscriptions too.
import { testSchema } from '@nexuskit/core/testing'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { parse } from 'graphql'
import { list, objectType, subscriptionField } from 'nexus'
import { expect, test, vi } from 'vitest'
import { authPlugin, viewerRule } from '../src/index.js'
import { ADMINS, errorsOf, events, require } from './_support.js'

const { compileQuery } = require('graphql-jit')

test('a compiled subscription runs a viewerRule once at its start, and once for each event', async () => {
  const verdicts = [false, true, true, false, true]
  const auth = viewerRule(() => verdicts.shift())
  const types = [
    objectType({ name: 'User', auth, definition: (t) => t.string('name') }),
    subscriptionField('joined', { type: list('User'), subscribe: () => events(1, 2, 3), resolve: () => [{}, {}] }),
  ]
  const { subscribe } = compileQuery(testSchema(types, [authPlugin()]), parse('subscription { joined { name } }'))
  expect(errorsOf(await subscribe(undefined, {}, {}))).toEqual(['joined FORBIDDEN'])
  const results = []
  for await (const result of await subscribe(undefined, {}, {})) results.push(errorsOf(result))
  expect(results).toEqual([[], ['joined FORBIDDEN'], []])
})

test("a compiled subscription does not open on an earlier caller's token", async () => {
  const appSecret = 'a secret for the tests, 32 bytes or more'
  const open = vi.fn(() => events(1))
  const field = subscriptionField('tick', { type: 'Int', auth: ADMINS, subscribe: open, resolve: (tick) => tick })
  const schema = testSchema(field, [jwtAuthPlugin({ appSecret }), authPlugin()])
  const { subscribe } = compileQuery(schema, parse('subscription { tick }'))
  const withHeaders = (headers) => subscribe(undefined, { req: { headers } }, {})

  const stream = await withHeaders({ authorization: `Bearer ${createSigner({ appSecret })(ADMINS)}` })
  expect(errorsOf(await withHeaders({}))).toEqual(['tick UNAUTHENTICATED'])
  expect(open).toHaveBeenCalledOnce()
  expect((await stream.next()).value).toEqual({ data: { tick: 1 } })
  await stream.return()
})
