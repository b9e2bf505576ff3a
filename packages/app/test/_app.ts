import { EventEmitter, on } from 'node:events'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { intArg, mutationField, queryType, subscriptionField } from 'nexus'
import { onTestFinished } from 'vitest'
import { createApp, scoped, servicesPlugin, singleton } from '../src/index.js'

export const appSecret = 'a secret for the tests, 32 bytes or more'
const sign = createSigner({ appSecret })

export const MODES = ON_GRAPHQL_17 ? [{ jit: false }] : [{ jit: false }, { jit: true }]

export const headersOf = (sub, claims) => ({ authorization: `Bearer ${sign({ sub, ...claims })}` })
export const as = (sub, claims) => ({ request: { headers: headersOf(sub, claims) } })
export const tick = () => new Promise((resolve) => setImmediate(resolve))

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

/** An app that is stopped after the test, and keeps what `onError` gets. */
export function testApp(options) {
  const errors = []
  const app = createApp({ types: [], onError: (error) => errors.push(error), ...options })
  onTestFinished(() => app.stop().catch(() => {}))
  return { app, errors }
}

/**
 * An app with a token, a singleton `db` and a scoped `audit`. `audits` has each that was made, with how often it was
 * disposed. `{ slow }` settles `entered`, and waits for `gate`.
 */
export function build({ plugins = [], ...options } = {}) {
  const [log, audits] = [[], []]
  const [entered, gate] = [deferred(), deferred()]
  const events = new EventEmitter().setMaxListeners(0)
  const services = servicesPlugin({
    db: singleton(
      async () => log.push('open db') && 'db',
      () => log.push('close db'),
    ),
    audit: scoped(
      (ctx) => {
        audits.push({ owner: ctx.token?.sub ?? 'nobody', disposed: 0 })
        return audits.at(-1)
      },
      async (audit) => {
        await tick()
        audit.disposed++
        log.push('dispose audit')
      },
    ),
  })
  const owner = (_root, _args, ctx) => ctx.services.audit.owner
  const query = queryType({
    definition(t) {
      t.string('me', { resolve: (_root, _args, ctx) => ctx.token?.sub })
      t.string('db', { resolve: (_root, _args, ctx) => ctx.services.db })
      t.string('owner', { resolve: owner })
      t.field('later', {
        type: 'Query',
        args: { ticks: intArg({ default: 1 }) },
        async resolve(_root, { ticks }) {
          for (let i = 0; i < ticks; i++) await tick()
          return {}
        },
      })
      t.nonNull.string('fail', { resolve: (...args) => Promise.reject(new Error(`Failed for ${owner(...args)}`)) })
      t.string('slow', {
        async resolve(...args) {
          entered.resolve(owner(...args))
          await gate.promise
          return owner(...args)
        },
      })
    },
  })
  const stream = (name, source) =>
    subscriptionField(name, {
      type: 'String',
      subscribe: (...args) => owner(...args) && source(),
      resolve: (event, ...rest) => `${event} ${owner(event, ...rest)}`,
    })
  const types = [
    query,
    mutationField('write', { type: 'String', resolve: owner }),
    stream('news', () => on(events, 'news')),
    stream('twice', async function* () {
      yield* [1, 2]
    }),
    stream('broken', async function* () {
      yield 1
      throw new Error('The source broke')
    }),
    stream('stuck', async function* () {
      yield 1
      await new Promise(() => {})
    }),
    stream('refused', () => Promise.reject(new Error('No stream'))),
  ]
  const made = testApp({ types, plugins: [jwtAuthPlugin({ appSecret }), services, ...plugins], ...options })
  onTestFinished(() => gate.resolve())
  return { ...made, log, audits, entered, gate, events }
}

export async function collect(stream) {
  const results = []
  for await (const result of await stream) results.push(result)
  return results
}
