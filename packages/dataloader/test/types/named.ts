import { contextPlugin } from '@nexuskit/core'
import { type ContextOf, dataloaderPlugin, defineListLoader, defineLoader, type Loader } from '@nexuskit/dataloader'
import { makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

interface Row {
  id: number
  name: string
}
interface Db {
  users: Row[]
}

export const plugins = [
  contextPlugin((): { db: Db } => ({ db: { users: [] } })),
  dataloaderPlugin({
    loaders: {
      user: defineLoader({ load: (_ids: number[], ctx: { db: Db }) => ctx.db.users, by: (row) => row.id }),
      named: defineListLoader({ load: (_names: string[], ctx: { db: Db }) => ctx.db.users, by: (row) => row.name }),
      friends: defineListLoader({ load: async (ids: number[]) => ids.map((): Row[] => []) }),
    },
  }),
]
export interface Context extends ContextOf<typeof plugins> {}

const User = objectType({
  name: 'User',
  definition(t) {
    t.nonNull.int('id')
    t.nonNull.string('name')
    t.loadable('boss', { type: 'User', key: (user) => user.id, loader: 'user' })
    t.loadableList('namesakes', { type: 'User', key: (user) => user.name, loader: 'named' })
  },
})

const me = queryField('me', {
  type: User,
  resolve(_root, _args, { loaders }) {
    expectTypeOf(loaders.user).toBe<Loader<number, Row | null>>(true)
    expectTypeOf(loaders.named).toBe<Loader<string, Row[]>>(true)
    expectTypeOf(loaders.friends).toBe<Loader<number, Row[]>>(true)
    return loaders.user.load(1)
  },
})

// One line each, since the compiler may put the error on the call or on a property.
// biome-ignore format: see above
export const mistakes = (ctx: Context) => objectType({
  name: 'User',
  definition(t) {
    // @ts-expect-error: there is no such loader
    t.loadable('boss', { type: 'User', key: (user) => user.id, loader: 'usr' })
    // @ts-expect-error: it takes numbers
    t.loadable('boss', { type: 'User', key: (user) => user.name, loader: 'user' })
    // @ts-expect-error: it gives lists
    t.loadable('boss', { type: 'User', key: (user) => user.id, loader: 'friends' })
    // @ts-expect-error: it gives one row
    t.loadableList('namesakes', { type: 'User', key: (user) => user.id, loader: 'user' })
    // @ts-expect-error: it takes numbers
    ctx.loaders.user.load('1')
  },
})

makeSchema({ types: [me], plugins })
