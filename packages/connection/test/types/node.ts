import { connectionPlugin, type NodeLoader, nodePlugin } from '@nexuskit/connection'
import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { type core, makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

const rows = [{ id: 1, name: 'Ada' }]

// The callbacks read the context that is inferred from the list. With several of them, a plugin needs its own const.
const connection: core.NexusPlugin = connectionPlugin({
  cursorFromNode: (_node, _args, ctx) => ctx.db.locale,
  pageInfoFromNodes: (_nodes, _args, ctx) => ({ hasNextPage: ctx.db.users.length > 1, hasPreviousPage: false }),
  validateArgs: (_args, _info, _root, ctx) => expectTypeOf(ctx.db.locale).toBe<string>(true),
})
const node = nodePlugin({
  loaders: {
    User: (ids, ctx) => ctx.db.users.filter((user) => ids.includes(String(user.id))),
    City: async (ids, ctx) => ids.map((code) => ({ code: code + ctx.db.locale })),
  },
  resolveType: (_row, ctx) => (ctx.db.users.length > 0 ? 'User' : 'City'),
  nodeField: { description: 'Anything.' },
})
export const plugins = [contextPlugin(() => ({ db: { users: rows, locale: 'en' } })), connection, node]
export interface Context extends ContextOf<typeof plugins> {}

const User = objectType({
  name: 'User',
  definition(t) {
    t.globalId('id')
    t.nonNull.string('name')
    t.string('label', { resolve: (user) => expectTypeOf(user.id).toBe<string | number | bigint>(true) && user.name })
  },
})
const City = objectType({
  name: 'City',
  definition(t) {
    t.globalId('id', { localId: (city) => city.code })
    t.nonNull.string('code')
  },
})

makeSchema({ types: [City, queryField('me', { type: User, resolve: () => ({ id: 1, name: '' }) })], plugins })

export function mistakes() {
  // @ts-expect-error: the source needs the id
  queryField('me', { type: User, resolve: () => ({ name: '' }) })
  // @ts-expect-error: there is no such type
  nodePlugin({ loaders: { Usr: () => [] } })
  // @ts-expect-error: these are not users
  nodePlugin({ loaders: { User: (() => [{ id: 1 }]) satisfies NodeLoader<(typeof rows)[number]> } })
}
