// The first release of auth and jwt-auth, built from the history with its own core, beside today's plugins.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { contextPlugin, ForbiddenError, inPhase, sealSchema } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { requiredInCi } from '@nexuskit/test-kit/services'
import { buildSync } from 'esbuild'
import { extendSchema, parse } from 'graphql'
import { idArg, mutationField, objectType, plugin, queryField, subscriptionField } from 'nexus'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { authPlugin } from '../src/index.js'
import { errorsOf, events, require } from './_support.js'

const RELEASE = 'decebb6'
const hasHistory = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`]).status === 0

describe.skipIf(!requiredInCi(hasHistory, `the tests of version 0.1.0: the checkout lacks ${RELEASE}`))('0.1.0', () => {
  let folder
  let old

  beforeAll(() => {
    mkdirSync('.tmp', { recursive: true })
    folder = resolve(mkdtempSync('.tmp/released-'))
    const sources = ['packages/core/src', 'packages/auth/src']
    const input = execFileSync('git', ['archive', RELEASE, ...sources], { cwd: '../..', maxBuffer: 2 ** 26 })
    execFileSync('tar', ['-x', '-C', folder], { input })
    const outfile = join(folder, 'released.cjs')
    buildSync({
      stdin: {
        contents: "export * from './packages/auth/src/index.js'; export { contextPlugin } from '@nexuskit/core'",
        resolveDir: folder,
      },
      alias: { '@nexuskit/core': join(folder, 'packages/core/src/index.ts') },
      external: ['graphql', 'nexus'],
      bundle: true,
      platform: 'node',
      outfile,
    })
    old = require(outfile)
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  const appSecret = 's'.repeat(40)
  const member = { headers: { authorization: `Bearer ${createSigner({ appSecret })({ sub: 'a', roles: [] })}` } }
  const Account = objectType({
    name: 'Account',
    definition: (t) => t.boolean('remove', { args: { id: idArg() }, resolve: () => true }),
  })
  const types = [
    queryField('revenue', { type: 'Int', auth: { roles: ['admin'] }, resolve: () => 1 }),
    mutationField('account', { type: Account, auth: 'public', resolve: () => ({}) }),
    subscriptionField('ticks', { type: 'Int', subscribe: () => events(1, 2), resolve: (n) => n }),
  ]

  test.each(['first', 'last'])(
    "its auth, listed %s, guards with today's core, namespaces and seals too",
    async (at) => {
      const plugins = [old.authPlugin({ default: 'authenticated' }), jwtAuthPlugin({ appSecret })]
      const built = testSchema(types, at === 'first' ? plugins : plugins.reverse())
      const schema = sealSchema(extendSchema(built, parse('extend type Query { added: Int }')))
      expect(errorsOf(await run(schema, '{ revenue added }'))).toEqual([
        'revenue UNAUTHENTICATED',
        'added UNAUTHENTICATED',
      ])
      expect(errorsOf(await run(schema, '{ revenue added }', member))).toEqual(['revenue FORBIDDEN'])
      expect(errorsOf(await run(schema, 'mutation { account { remove } }'))).toEqual(['account.remove UNAUTHENTICATED'])
      expect(await subscribe(schema, 'subscription { ticks }', member)).toHaveLength(2)
      expect(new old.ForbiddenError()).toBeInstanceOf(ForbiddenError)
    },
  )

  test("its plugins run in one ordered pass with today's", async () => {
    const finds = plugin({
      name: 'finds',
      onCreateFieldResolver: () => (root, args, ctx, info, next) => next(root, args, { roles: [ctx.role] }, info),
    })
    const plugins = [
      authPlugin({ roles: (ctx) => ctx.roles }),
      inPhase('identity', finds),
      old.contextPlugin(() => ({ name: 'admin' })),
      contextPlugin((ctx) => ({ role: ctx.name })),
    ]
    expect(await run(testSchema(types, plugins), '{ revenue }')).toEqual({ data: { revenue: 1 } })
  })

  test('a schema that only it built cannot be sealed, and the error says so', () => {
    const built = testSchema([], [old.authPlugin()])
    expect(() => sealSchema(built)).toThrow('older @nexuskit/core')
  })
})
