import { run, testSchema } from '@nexuskit/core/testing'
import { objectType, queryType } from 'nexus'
import { connectionPlugin } from '../src/index.js'

export const User = objectType({ name: 'User', definition: (t) => t.int('id') })
export const users = (count) => Array.from({ length: count }, (_, id) => ({ id }))
export const at = (position) => btoa(`cursor:${position}`)
export const COUNTED = { extendConnection: { totalCount: { type: 'Int', requireResolver: false } } }

/** A schema with the connection `Query.users`. */
export function usersSchema(config, options = {}, plugin = connectionPlugin) {
  const Query = queryType({ definition: (t) => t.connectionField('users', { type: User, ...config }) })
  return testSchema(Query, [plugin(options)])
}

export function seekIn(rows, { after, before, limit, reverse }) {
  const between = rows.filter(({ id }) => (after === undefined || id > after) && (before === undefined || id < before))
  return (reverse ? between.reverse() : between).slice(0, limit)
}

/** The three sources that do the arithmetic, over rows that are sorted by id. */
export const SOURCES = {
  items: (rows) => ({ items: () => rows() }),
  slice: (rows) => ({
    slice: async (_root, _args, _ctx, { offset, limit }) => rows().slice(offset, offset + limit),
    totalCount: async () => rows().length,
  }),
  seek: (rows) => ({ cursorKey: (row) => row.id, seek: async (_root, _args, _ctx, page) => seekIn(rows(), page) }),
}

export const PAGE = 'edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }'

export function ask(schema, args, selection = PAGE) {
  const list = Object.entries(args).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${JSON.stringify(value)}`,
  )
  return run(schema, `{ users${list.length > 0 ? `(${list})` : ''} { ${selection} } }`)
}

export async function page(schema, args) {
  const { data, errors } = await ask(schema, args)
  if (errors) throw new Error(errors[0].message)
  const { edges, pageInfo } = data.users
  return { ids: edges.map(({ node }) => node.id), cursors: edges.map(({ cursor }) => cursor), ...pageInfo }
}

export async function refusal(schema, args) {
  return (await ask(schema, args)).errors?.[0].extensions
}
