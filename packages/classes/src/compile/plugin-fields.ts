// The fields that another plugin's method on `t` adds: batches, connections, pages, and an ORM's.
import { type Args, amendFields, andThen, type Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { mistake } from '../errors.js'
import type { Options, Paging } from '../metadata/store.js'
import type { Invoke } from '../run/invoke.js'
import type { ResolverData, Untyped } from '../types/public.js'
import { type TypeRef, wrapped } from './type-refs.js'

/** Adds one field to a type's definition. */
export type AddField = (t: Untyped) => unknown

export interface PluginField {
  readonly name: string
  readonly where: string
  readonly ref: TypeRef
  readonly args: Options
  /** Calls the field's own member, or another of its class with the same parameters. */
  invoker(key?: string): Invoke
}

export function viaMethod(where: string, plugin: string, method: string, name: string, config: Options): AddField {
  return (t) => {
    if (!t[method]) throw mistake(where, `it needs t.${method}. Add ${plugin}Plugin() to \`plugins\`.`)
    t[method](name, config)
  }
}

const CALL = Symbol('call')

/** Loaders compare keys by content and skip symbols, so a key can carry its call along. */
interface Ticket {
  readonly key: unknown
  readonly [CALL]: ResolverData
}

export function batchedField({ name, where, ref, args, invoker }: PluginField, options: Options): AddField {
  const { key, by, maxBatchSize, batchDelay } = options
  if (by && !key)
    throw mistake(where, '`by` matches rows to keys, but it has no `key`. Add one, as in (user) => user.id.')
  const invoke = invoker()
  let count = 0
  return viaMethod(where, 'dataloader', ref.depth > 0 ? 'loadableList' : 'loadable', name, {
    type: wrapped(ref),
    args,
    maxBatchSize,
    batchDelay,
    key(root: unknown, sent: Args, context: Context, info: GraphQLResolveInfo) {
      const ticket = (found: unknown): Ticket | null =>
        found == null ? null : { key: found, [CALL]: { root, args: sent, context, info } }
      return key ? andThen(key(root), ticket) : ticket(count++)
    },
    load(tickets: [Ticket, ...Ticket[]]) {
      const root = tickets.map((ticket) => (key ? ticket.key : ticket[CALL].root))
      return invoke({ ...tickets[0][CALL], root })
    },
    by: by && ((row: unknown) => ({ key: by(row) })),
  })
}

function sourcesOf({ invoker }: PluginField, counter: string | undefined): Record<'all' | 'some' | 'count', Untyped> {
  const [invoke, count] = [invoker(), counter ? invoker(counter) : undefined]
  type ResolverParams = [root: unknown, args: Args, context: Context]
  const dataOf = ([root, args, context]: ResolverParams, info: GraphQLResolveInfo): ResolverData => ({
    root,
    args,
    context,
    info,
  })
  return {
    all: (...[root, args, ctx, info]: [...ResolverParams, GraphQLResolveInfo]) =>
      invoke(dataOf([root, args, ctx], info)),
    some: (...[root, args, ctx, page, info]: [...ResolverParams, unknown, GraphQLResolveInfo]) =>
      invoke(dataOf([root, args, ctx], info), page),
    count:
      count &&
      ((...[root, args, ctx, info]: [...ResolverParams, GraphQLResolveInfo]) => count(dataOf([root, args, ctx], info))),
  }
}

function connectionField(field: PluginField, { rows = 'all', totalCount, ...options }: Options): AddField {
  const { name, where, ref, args } = field
  const { all, some, count } = sourcesOf(field, totalCount)
  return viaMethod(where, 'connection', 'connectionField', name, {
    ...options,
    type: ref.name,
    nullable: ref.isNullable,
    ...(Object.keys(args).length > 0 && { additionalArgs: args }),
    ...(rows === 'all' ? { items: all } : { [rows]: some }),
    ...(count && { totalCount: count }),
  })
}

function pageField(field: PluginField, { rows = 'all', totalCount, ...options }: Options): AddField {
  const { name, where, ref, args } = field
  if ((rows === 'slice') !== (totalCount !== undefined)) {
    throw mistake(where, "@Paginated takes `rows: 'slice'` and `totalCount` together. Give both, or neither.")
  }
  const { all, some, count } = sourcesOf(field, totalCount)
  const resolve = (root: unknown, sent: Args, ctx: Untyped, info: GraphQLResolveInfo): unknown =>
    andThen(all(root, sent, ctx, info), (list: unknown[] | Error | null | undefined) => {
      if (list == null || list instanceof Error) return list
      const { skip, take } = ctx.paginationParams
      return { results: list.slice(skip, skip + take), pageInfo: ctx.calculatePageInfo(list.length) }
    })
  const add = viaMethod(where, 'pagination', 'paginatedQueryField', name, {
    ...options,
    type: wrapped({ ...ref, depth: 0, isNullable: ref.hasNullableItems }),
    args,
    ...(rows === 'slice' ? { slice: some, totalCount: count } : { resolve }),
  })
  return (t) =>
    amendFields(t, (config) => ({ ...config, type: wrapped({ ...ref, depth: 0, name: config.type as string }) }), add)
}

export function pagedField(field: PluginField, { kind, options }: Paging): AddField {
  const known = kind === 'page' ? ['all', 'slice'] : ['all', 'slice', 'seek']
  if (!known.includes(options.rows ?? 'all')) throw mistake(field.where, `\`rows\` must be one of ${known.join(', ')}.`)
  if (field.ref.depth !== 1) throw mistake(field.where, 'only a list has pages. Write its type as in () => [Post].')
  return kind === 'page' ? pageField(field, options) : connectionField(field, options)
}
