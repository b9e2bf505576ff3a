import { generateKeyPairSync } from 'node:crypto'
import { EventEmitter, on } from 'node:events'
import { runtimeOf } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import jwt from 'jsonwebtoken'
import { queryType, scalarType, subscriptionField } from 'nexus'
import { jwtAuthPlugin } from '../src/index.js'

export const appSecret = 'a secret for the tests, of 32 bytes or more'

export const now = () => Math.floor(Date.now() / 1000)
export const sign = (claims, key = appSecret, options = {}) => jwt.sign(claims, key, { noTimestamp: true, ...options })
export const bearer = (token) => ({ authorization: `Bearer ${token}` })
export const rsa = (modulusLength = 2048) => generateKeyPairSync('rsa', { modulusLength })
export const ec = (namedCurve = 'P-256') => generateKeyPairSync('ec', { namedCurve })
export const pem = (key) => key.export({ type: key.type === 'public' ? 'spki' : 'pkcs8', format: 'pem' })

/** A small API in which `me` and `secrets` are protected, and `news` is a public subscription. */
export function api(options, others = []) {
  const events = new EventEmitter()
  const stream = (name) =>
    subscriptionField(name, {
      type: 'String',
      subscribe: () => on(events, 'event'),
      resolve: ([text], _args, ctx) => `${text} for ${ctx.token?.sub ?? 'anyone'}`,
    })
  const Query = queryType({
    definition(t) {
      t.string('me', { resolve: (_root, _args, ctx) => ctx.token.sub })
      t.field('token', { type: scalarType({ name: 'Any' }), resolve: (_root, _args, ctx) => ctx.token })
      t.field('caller', { type: 'Any', resolve: (_root, _args, _ctx, info) => runtimeOf(info.schema).callerOf(info) })
    },
  })
  const plugin = jwtAuthPlugin({ protectedPaths: ['Query.me', 'Subscription.secrets'], ...options })
  const schema = testSchema([Query, stream('secrets'), stream('news')], [...others, plugin])

  /** The caller's `sub`, or why they were refused, or the message of a server error. */
  const outcomeOf = async (runOptions) => outcome(await run(schema, '{ me }', runOptions))
  return {
    schema,
    events,
    outcomeOf,
    judge: (token) => outcomeOf({ headers: bearer(token) }),
    ask: (source, token) => run(schema, source, { headers: token === undefined ? {} : bearer(token) }),
  }
}

export function outcome({ data, errors }) {
  if (!errors) return Object.values(data)[0]
  const [{ extensions, message }] = errors
  return extensions?.code === 'UNAUTHENTICATED' ? extensions.reason : `server error: ${message}`
}
