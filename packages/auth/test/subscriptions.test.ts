import { subscribe } from '@nexuskit/core/testing'
import { booleanArg, objectType, subscriptionField } from 'nexus'
import { expect, test, vi } from 'vitest'
import { viewerRule } from '../src/index.js'
import { ADA, ADMIN, ADMINS, ANONYMOUS, as, build, errorsOf, events } from './_support.js'

const feed = (config, auth?) => [
  objectType({ name: 'Post', auth, definition: (t) => t.string('owner') }),
  subscriptionField('posted', { type: 'Post', resolve: (event) => event, ...config }),
]

const watch = async (schema, options, args = '') =>
  (await subscribe(schema, `subscription { posted${args} { owner } }`, options)).map(
    (result) => errorsOf(result)[0] ?? result.data.posted.owner,
  )

test.each([
  ['its own rule', (subscribe) => build(feed({ subscribe, auth: 'authenticated' }))],
  ['an async function', (subscribe) => build(feed({ subscribe, auth: async (_r, _a, ctx) => ctx.user !== null }))],
  ['authorize', (subscribe) => build(feed({ subscribe, authorize: (_r, _a, ctx) => ctx.user !== null }))],
  ['the default', (subscribe) => build(feed({ subscribe }), { default: 'authenticated' })],
  ['the map', (subscribe) => build(feed({ subscribe }), { rules: { Subscription: 'authenticated' } })],
  ['the type that it returns', (subscribe) => build(feed({ subscribe }, 'authenticated'))],
])('%s refuses a subscription before it opens', async (_name, make) => {
  const open = vi.fn(() => events({ owner: 'ada' }))
  expect(await watch(make(open), as(ANONYMOUS))).toEqual(['posted UNAUTHENTICATED'])
  expect(open).not.toHaveBeenCalled()
  expect(await watch(make(open), as(ADA))).toEqual(['ada'])
})

test('so does a rule on its arg', async () => {
  const open = vi.fn(() => events({ owner: 'ada' }))
  const schema = build(feed({ subscribe: open, args: { all: booleanArg({ auth: ADMINS }) } }))
  expect(await watch(schema, as(ADA), '(all: true)')).toEqual(['posted FORBIDDEN'])
  expect(open).not.toHaveBeenCalled()
})

test.each([[ADMINS], [viewerRule(async (ctx) => ctx.user === ADMIN)]])(
  'each event is checked again, so a right that is taken away stops the data (%#)',
  async (auth) => {
    async function* demoting(_root, _args, ctx) {
      for (const user of [ADMIN, ADA, ADMIN]) {
        ctx.user = user
        yield { owner: 'x' }
      }
    }
    const schema = build(feed({ auth, subscribe: demoting }))
    expect(await watch(schema, as(ADMIN))).toEqual(['x', 'posted FORBIDDEN', 'x'])
  },
)

test('a function has no root at the start, and then gets each event', async () => {
  const auth = (event, _args, ctx) => event === undefined || event.owner === ctx.user.id
  const schema = build(feed({ auth, subscribe: () => events({ owner: 'bob' }, { owner: 'ada' }) }))
  expect(await watch(schema, as(ADA))).toEqual(['posted FORBIDDEN', 'ada'])
})
