import { connectionPlugin, type NodeLoader, nodePlugin } from '@nexuskit/connection'
import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

const rows = [{ id: 1, name: 'Ada' }]

// The callbacks read the context that is inferred from this very list.
export const plugins = [
  contextPlugin(() => ({ db: { users: rows, locale: 'en' } })),
  connectionPlugin({
    cursorFromNode: (_node, _args, ctx) => ctx.db.locale,
    pageInfoFromNodes: (_nodes, _args, ctx) => ({ hasNextPage: ctx.db.users.length > 1, hasPreviousPage: false }),
    validateArgs: (_args, _info, _root, ctx) => expectTypeOf(ctx.db.locale).toBe<string>(true),
  }),
  nodePlugin({
    loaders: {
      User: (ids, ctx) => ctx.db.users.filter((user) => ids.includes(String(user.id))),
      City: async (ids) => ids.map((code) => ({ code })),
    },
    resolveType: (_row, ctx) => (ctx.db.users.length > 0 ? 'User' : 'City'),
    nodeField: { description: 'Anything.' },
  }),
]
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
