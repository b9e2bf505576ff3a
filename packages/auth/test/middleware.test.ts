import { inPhase } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import nexus, { plugin, queryField, subscriptionField } from 'nexus'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { authPlugin } from '../src/index.js'
import { errorsOf, events } from './_support.js'

const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
beforeEach(() => warn.mockClear())

const FINDERS = {
  'writes to the context': async (root, args, ctx, info, next) => {
    ctx.role = await ctx.header
    return next(root, args, ctx, info)
  },
  'passes on a new context': (root, args, ctx, info, next) => next(root, args, { ...ctx, role: ctx.header }, info),
}

const types = [
  queryField('forAdmins', { type: 'Int', authorize: (_r, _a, ctx) => ctx.role === 'admin', resolve: () => 1 }),
  queryField('forMembers', { type: 'Int', authorize: (_r, _a, ctx) => ctx.role !== 'visitor', resolve: () => 1 }),
  subscriptionField('news', {
    type: 'Int',
    authorize: (_r, _a, ctx) => ctx.role === 'admin',
    subscribe: () => events(1),
    resolve: (n) => n,
  }),
]
const ask = async (schema, field, header) => errorsOf(await run(schema, `{ ${field} }`, { context: { header } }))

describe.each(Object.keys(FINDERS))('a middleware that finds the caller, and %s', (how) => {
  const session = plugin({ name: 'session', onCreateFieldResolver: () => FINDERS[how] })

  test('lets no visitor in when it is listed first, and the build names inPhase', async () => {
    const schema = testSchema(types, [session, authPlugin()])
    expect(await ask(schema, 'forMembers', 'visitor')).toEqual(['forMembers FORBIDDEN'])
    expect(await ask(schema, 'forMembers', 'admin')).toEqual([])
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/"session".*inPhase\('identity'/), { code: 'NEXUSKIT_PHASE' }],
    ])
  })

  test('runs before the rules under inPhase, wherever it is listed', async () => {
    for (const plugins of [
      [inPhase('identity', session), authPlugin()],
      [authPlugin(), inPhase('identity', session)],
    ]) {
      const schema = testSchema(types, plugins)
      expect(await ask(schema, 'forAdmins', 'admin')).toEqual([])
      expect(await ask(schema, 'forMembers', 'visitor')).toEqual(['forMembers FORBIDDEN'])
      expect(await subscribe(schema, 'subscription { news }', { context: { header: 'admin' } })).toEqual([
        { data: { news: 1 } },
      ])
    }
    expect(warn).not.toHaveBeenCalled()
  })
})

test('a rule runs once, with no warning, where no earlier middleware could change its answer', async () => {
  const timing = plugin({ name: 'timing', onCreateFieldResolver: () => FINDERS['passes on a new context'] })
  const guard = nexus.nullabilityGuardPlugin({
    shouldGuard: false,
    fallbackValues: { Int: () => 0, String: () => '', Boolean: () => false },
  })
  for (const plugins of [
    [authPlugin(), timing],
    [guard, authPlugin()],
  ]) {
    const authorize = vi.fn(() => true)
    await run(testSchema(queryField('a', { type: 'Int', authorize }), plugins), '{ a }')
    expect(authorize).toHaveBeenCalledTimes(1)
  }
  testSchema(queryField('a', { type: 'Int', auth: 'public' }), [timing, authPlugin()])
  expect(warn).not.toHaveBeenCalled()
})
