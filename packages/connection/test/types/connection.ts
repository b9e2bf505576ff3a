import { connectionPlugin } from '@nexuskit/connection'
import { booleanArg, intArg, makeSchema, nonNull, objectType, queryField, stringArg } from 'nexus'
import { expectTypeOf } from './_expect.js'

export interface Context {
  locale: string
}

const User = objectType({
  name: 'User',
  definition(t) {
    t.nonNull.int('id')
    t.nonNull.string('name')
  },
})
const rows = [{ id: 1, name: 'Ada' }]
const page = { edges: [{ cursor: 'a', node: rows[0] }], pageInfo: { hasNextPage: false, hasPreviousPage: false } }

const Team = objectType({
  name: 'Team',
  definition(t) {
    t.nonNull.int('size')
    t.connectionField('byItems', { type: User, items: async () => rows })
    t.connectionField('bySlice', {
      type: User,
      additionalArgs: { role: nonNull(stringArg()) },
      slice(team, args, ctx, { offset, limit }) {
        expectTypeOf([team.size, args.role, ctx] as const).toBe<readonly [number, string, Context]>(true)
        return rows.slice(offset, offset + limit)
      },
      totalCount(team, args) {
        expectTypeOf([args.role, args.exact] as const).toBe<readonly [string, boolean | null | undefined]>(true)
        return team.size
      },
    })
    t.connectionField('bySeek', {
      type: 'User',
      cursorKey: (user) => [new Date(user.name), BigInt(user.id), user.name || null],
      seek(_team, _args, _ctx, { after, reverse }) {
        expectTypeOf(after).toBe<[Date, bigint, string | null] | undefined>(true)
        expectTypeOf(reverse).toBe<boolean>(true)
        return rows
      },
      totalCount: () => 1,
    })
    t.connectionField('byId', {
      type: 'User',
      cursorKey: (user) => user.id,
      seek: (_team, _args, _ctx, { before }) => (expectTypeOf(before).toBe<number | undefined>(true) ? rows : []),
      totalCount: () => 1,
    })
    t.connectionField('byNodes', {
      type: User,
      nodes: () => rows,
      cursorFromNode: (user) => user?.name ?? '',
      totalCount: () => 1,
    })
    t.connectionField('byResolve', { type: User, resolve: async () => page, totalCount: (team) => team.size })
    t.connectionField('extended', {
      type: User,
      items: () => rows,
      extendConnection(t) {
        t.nonNull.int('sum', {
          args: { plus: nonNull(intArg()) },
          resolve: (team, args) => team.size + args.plus + (args.first ?? 0),
        })
      },
      extendEdge: (t) => t.string('label', { resolve: (edge, args) => `${edge.node?.name} ${args.after}` }),
    })

    t.optional('withCount', { type: User, resolve: () => ({ ...page, totalCount: 1 }) })
    t.optional('withoutCount', { type: User, resolve: () => page })
    t.optional('orNull', { type: User, resolve: async (team) => (team.size > 0 ? page : null) })
    t.fromResolve('given', { type: User, resolve: async () => ({ ...page, totalCount: 1 }) })
    t.fromResolve('counted', { type: User, nodes: () => rows, totalCount: () => 1 })
    t.ranked('ranked', { type: User, items: () => rows, edgeFields: { rank: (edge) => edge.node?.id ?? 0 } })
  },
})

// One line each, since the compiler may put the error on the call or on a property.
// biome-ignore format: see above
export const mistakes = () => objectType({
  name: 'Team',
  definition(t) {
    // @ts-expect-error: no source
    t.connectionField('byItems', { type: User, totalCount: () => 1 })
    // @ts-expect-error: two sources
    t.connectionField('byItems', { type: User, items: () => rows, nodes: () => rows, totalCount: () => 1 })
    // @ts-expect-error: not users
    t.connectionField('byItems', { type: User, items: () => [{ id: 1 }] })
    // @ts-expect-error: no totalCount
    t.connectionField('bySlice', { type: User, slice: () => rows })
    // @ts-expect-error: no cursorKey
    t.connectionField('bySeek', { type: User, seek: () => rows, totalCount: () => 1 })
    // @ts-expect-error: an object is no key
    t.connectionField('bySeek', { type: User, cursorKey: (user) => user, seek: () => rows, totalCount: () => 1 })
    // @ts-expect-error: a count is a number
    t.optional('withCount', { type: User, resolve: () => ({ ...page, totalCount: 'one' }) })
    // @ts-expect-error: the object must have totalCount
    t.fromResolve('given', { type: User, resolve: () => page })
    // @ts-expect-error: with no object to take it from, it needs a resolver
    t.fromResolve('counted', { type: User, nodes: () => rows })
    // @ts-expect-error: no edgeFields
    t.ranked('ranked', { type: User, items: () => rows })
  },
})

const instance = (name: string, options: Parameters<typeof connectionPlugin>[0]) =>
  connectionPlugin({ nexusFieldName: name, typePrefix: name, ...options })

makeSchema({
  types: [queryField('team', { type: Team, resolve: () => ({ size: 1 }) })],
  plugins: [
    connectionPlugin({ extendConnection: { totalCount: { type: nonNull('Int'), args: { exact: booleanArg() } } } }),
    instance('optional', { extendConnection: { totalCount: { type: nonNull('Int'), requireResolver: false } } }),
    instance('fromResolve', { extendConnection: { totalCount: { type: 'Int', fromResolve: true } } }),
    instance('ranked', { extendEdge: { rank: { type: 'Int' } } }),
  ],
})

// @ts-expect-error The helpers on the plugin have their types.
connectionPlugin.base64Encode('text', 'more')
