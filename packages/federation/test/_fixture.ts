import { authPlugin } from '@nexuskit/auth'
import { run, testSchema } from '@nexuskit/core/testing'
import { objectType } from 'nexus'
import { federationPlugin } from '../src/index.js'

export const USERS = [
  { id: 1, name: 'Ann', email: 'ann@example.com' },
  { id: 2, name: 'Bob', email: 'bob@example.com' },
]

export const userType = (config = {}, email = {}) =>
  objectType({
    name: 'User',
    ...config,
    definition(t) {
      t.nonNull.id('id')
      t.string('name')
      t.string('email', email)
    },
  })

/** A `load` that gives all of these rows, last first, and keeps the keys of each call. */
export function loader(rows) {
  const load = (keys) => load.calls.push(keys) && rows.toReversed()
  load.calls = []
  return load
}

export const subgraph = (types, options, plugins = [], config = {}) =>
  testSchema(types, [federationPlugin(options), ...plugins], config)

export const query = (selection) =>
  `query ($representations: [_Any!]!) { _entities(representations: $representations) { ${selection} } }`

export const entities = (schema, representations, selection = '... on User { name }', options = {}) =>
  run(schema, query(selection), { ...options, variables: { representations } })

export const user = (id) => ({ __typename: 'User', id })

export const auth = (options = {}) =>
  authPlugin({ isAuthenticated: (ctx) => Boolean(ctx.roles), roles: (ctx) => ctx.roles, ...options })

export const as = (...roles) => ({ context: { roles, id: 1 } })

export const codes = ({ errors = [] }) => errors.map((error) => error.extensions?.code)
