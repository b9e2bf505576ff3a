import { createRequire } from 'node:module'
import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { queryField } from 'nexus'
import { authPlugin } from '../src/index.js'

// Shield's ESM build does not load on Node 24.
export const require = createRequire(import.meta.url)
export const shield = require('graphql-shield')

export const ANONYMOUS = null
export const ADA = { id: 'ada', roles: [] }
export const ADMIN = { id: 'root', roles: ['admin'] }
export const ADMINS = { roles: ['admin'] }

export const auth = (options = {}) =>
  authPlugin({ isAuthenticated: (ctx) => Boolean(ctx.user), roles: (ctx) => ctx.user?.roles, ...options })

export const build = (types, options = {}, others = []) => testSchema(types, [auth(options), ...others])

export const as = (user, variables?) => ({ context: { user }, variables })

/** Each error as `path code`, or with its message where it has no code. */
export const errorsOf = ({ errors = [] }) =>
  errors.map(({ path, extensions, message }) => `${path?.join('.')} ${extensions?.code ?? message}`)

export const ask = async (schema, source, user, variables?) => errorsOf(await run(schema, source, as(user, variables)))

export const secretField = (config) => queryField('secret', { type: 'String', resolve: () => 'ok', ...config })

/** What a caller gets from a field with this rule: `'ok'`, or the code or message of the error. */
export async function outcome(rule, user = ADA, options = {}) {
  const { data, errors } = await run(build(secretField({ auth: rule }), options), '{ secret }', as(user))
  return data.secret ?? errors[0].extensions?.code ?? errors[0].message
}

/** A plugin of the `validate` phase that passes on `change(args)`. */
export const changing = (change) =>
  definePlugin({
    name: 'changing',
    phase: 'validate',
    setup: () => ({ wrapField: (_field, next) => (root, args, ctx, info) => next(root, change(args), ctx, info) }),
  })

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

export const fail = () => {
  throw new Error('boom')
}

export async function* events(...values) {
  yield* values
}
