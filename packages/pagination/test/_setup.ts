import { testSchema } from '@nexuskit/core/testing'
import { execute, parse, printType } from 'graphql'
import { objectType, queryField } from 'nexus'
import { paginationPlugin } from '../src/index.js'

export const Foo = objectType({ name: 'Foo', definition: (t) => t.int('id') })

export const INFO = 'pageInfo { page pageSize previousPage nextPage totalPages totalCount }'

/** Rows with the ids 1 to `count`. */
export const rowsOf = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))

/** Each way to serve a list of rows, as options of a paginated field. */
export const FORMS = {
  resolve: (rows) => ({
    resolve(_root, _args, { paginationParams: { take, skip }, calculatePageInfo }) {
      return { results: rows.slice(skip, skip + take), pageInfo: calculatePageInfo(rows.length) }
    },
  }),
  'async resolve': (rows) => ({
    async resolve(root, args, ctx) {
      await new Promise(setImmediate)
      return FORMS.resolve(rows).resolve(root, args, ctx)
    },
  }),
  slice: (rows) => ({
    slice: (_root, _args, _ctx, { offset, limit }) => rows.slice(offset, offset + limit),
    totalCount: () => rows.length,
  }),
  'async slice': (rows) => ({
    slice: async (_root, _args, _ctx, { offset, limit }) => rows.slice(offset, offset + limit),
    totalCount: async () => rows.length,
  }),
}

/** A paginated root field. Unless `config` says otherwise, it has five `Foo` rows. */
export function paged(config = {}, name = 'foos') {
  const form = 'resolve' in config ? {} : FORMS.slice(rowsOf(5))
  return queryField((t) => t.paginatedQueryField(name, { type: Foo, ...form, ...config }))
}

export const build = (types, options = undefined) => testSchema(types, [paginationPlugin(options)])

/** The result as the executor gives it: a promise only if something was async, and with the original errors. */
export const executeOn = (schema, source, contextValue = {}) =>
  execute({ schema, document: parse(source), contextValue })

/** A type's SDL on one line, without descriptions. */
export function sdl(schema, name) {
  return printType(schema.getType(name))
    .replace(/"""[^"]*"""/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')')
    .trim()
}
