// The three forms of a list, at the root or as a to-many relation.
import type { SeekPage } from '@nexuskit/connection/builder'
import { type Args, andThen, type MaybePromise, type Resolver, withFacts } from '@nexuskit/core'
import { type core, intArg, list, nonNull, nullable } from 'nexus'
import type { ModelType } from '../access/model-type.js'
import type { Relation, Row } from '../model/model.js'
import { badInput, wholeNumber } from '../query/input-errors.js'
import { isPosition, orderText, type Position } from '../query/order.js'
import { originOf } from '../query/origin.js'
import { listRange, mostRows, type Sizes, sizesOf } from '../query/sizes.js'
import type { Delivery, Listing } from '../run/listing.js'
import type { TypeRef } from './column-types.js'
import type { Engine } from './engine.js'
import type { Generated, Run, Site } from './field.js'
import { listingOf } from './listing-of.js'

export type ListMethod = 'findMany' | 'connection' | 'page'

type ListField = (engine: Engine, site: Site, type: ModelType, relation?: Relation) => Generated

/** What a mutation's payload needs of a generated connection. */
export interface ConnectionField {
  readonly type: ModelType
  readonly edgeType: string
  /** The arg as the field has it, with a default that the user gave it. */
  readonly orderBy: core.ArgsRecord[string] | undefined
  /** The edge that the connection would give the first of these rows, or null if there is none. */
  firstEdge(listing: Listing): unknown
}

const connectionFields = new WeakMap<Engine['catalog'], Map<string, ConnectionField>>()

/** The generated connections of a schema, by their coordinates. */
export function connectionFieldsOf({ catalog }: Engine): Map<string, ConnectionField> {
  if (!connectionFields.has(catalog)) connectionFields.set(catalog, new Map())
  return connectionFields.get(catalog) as Map<string, ConnectionField>
}

const SIZES = ['defaultPageSize', 'maxPageSize'] as const
const CONNECTION_ROWS: Delivery = { paths: [['edges', 'node'], ['nodes']], hasSpare: true }
const PAGE_ROWS: Delivery = { paths: [['results']] }
const NO_ROWS: Delivery = { paths: [] }

/** The paging packages hand a field's args on to its source, and the listing travels with them. */
const LISTING = Symbol('listing')

function listingIn(args: object): Listing {
  return (args as { [LISTING]: Listing })[LISTING]
}

function through(engine: Engine, type: ModelType, relation: Relation | undefined, resolve: unknown): Run {
  return (call, query) => {
    const listing = listingOf(engine, type, relation, call, query)
    return (resolve as Resolver)(call.source, { ...call.args, [LISTING]: listing }, call.context, call.info)
  }
}

export function fieldSizes({ options, builder }: Engine, { config, where }: Site): Sizes {
  const sizes = sizesOf(options, config)
  if (sizes.defaultPageSize > sizes.maxPageSize) {
    builder.report(
      where,
      `\`defaultPageSize\` is above \`maxPageSize\` (${sizes.maxPageSize}). Lower it, or raise the maximum.`,
    )
  }
  return sizes
}

function count(description: string): TypeRef {
  return nullable(intArg({ description }))
}

const skipArg = (): TypeRef => count('Leaves out this many rows first. With `last`, they are counted from the end.')

const findMany: ListField = (engine, site, type, relation) => {
  const sizes = fieldSizes(engine, site)
  return {
    type: list(nonNull(type.name as TypeRef)),
    isNullable: false,
    takes: SIZES,
    args: {
      ...engine.spelling.filterArgs(type),
      first: count(`The first rows, at most ${sizes.maxPageSize}. With no size, there are ${sizes.defaultPageSize}.`),
      last: count(`The last rows, at most ${sizes.maxPageSize}.`),
      skip: skipArg(),
    },
    extensions: withFacts({ pageSize: (args) => mostRows(args, sizes) }),
    run(call, query) {
      const range = listRange(call.args, sizes)
      return listingOf(engine, type, relation, call, query).list(range)
    },
  }
}

function positionOf(key: unknown, arg: string, { listed: { order } }: Listing): Position | undefined {
  if (key === undefined || isPosition(key, order)) return key
  throw badInput(arg, 'is not a cursor of this field and order.')
}

/** The page that was asked for is read in its own direction. A look behind it is read in the other, and skips nothing. */
function seek(args: Args, { after, before, limit, reverse }: SeekPage<unknown>): MaybePromise<Row[]> {
  const listing = listingIn(args)
  const isPage = reverse === (args.first == null)
  const range = {
    after: positionOf(after, 'after', listing),
    before: positionOf(before, 'before', listing),
    limit,
    offset: isPage ? (wholeNumber('skip', args.skip) ?? 0) : 0,
    fromEnd: reverse,
    withPositions: true,
  }
  return listing.rows(range, isPage ? CONNECTION_ROWS : NO_ROWS)
}

/** With no cursor, a connection takes itself to start at the list's end. After `skip`, there are rows behind it. */
function withSkipped(connection: { pageInfo: MaybePromise<object> }, listing: Listing): object {
  const { first, last, before, after } = listing.call.args
  const isBackward = first == null && (last != null || Boolean(before && !after))
  if (isBackward ? before : after) return connection
  const flag = { get: () => andThen(listing.rows({ limit: 1 }, NO_ROWS), (rows) => rows.length > 0) }
  const flags = { [isBackward ? 'hasNextPage' : 'hasPreviousPage']: flag }
  return Object.create(connection, {
    pageInfo: { get: () => andThen(connection.pageInfo, (info) => Object.create(info, flags)) },
  })
}

const connection: ListField = (engine, site, type, relation) => {
  // A cursor is bound to its field. Those of a live read also work in the query of the same name, to page on from there.
  const isLive = site.typeName === 'Subscription' && !('subscribe' in site.config)
  const field = engine.connections.field(isLive ? 'Query' : site.typeName, site.name, {
    type: type.name,
    ...fieldSizes(engine, site),
    additionalArgs: { ...engine.spelling.filterArgs(type), skip: skipArg() },
    cursorKey: (row) => originOf(row)?.position as Position,
    cursorOrder: (args) => orderText(listingIn(args).listed.order),
    seek: (_root, args, _ctx, page) => seek(args, page),
    totalCount: (_root, args) => listingIn(args).count(),
  })
  const { args = field.args } = site.config
  connectionFieldsOf(engine).set(site.where, {
    type,
    edgeType: `${engine.options.connectionTypePrefix ?? ''}${type.name}Edge`,
    orderBy: (typeof args === 'function' ? args({ ...field.args }) : args)?.orderBy,
    firstEdge(listing) {
      const { source, args, context, info } = listing.call
      const page = (field.resolve as Resolver)(source, { ...args, first: 1, [LISTING]: listing }, context, info)
      return andThen((page as { edges: MaybePromise<object[]> }).edges, ([edge = null]) => edge)
    },
  })
  const run = through(engine, type, relation, field.resolve)
  return {
    ...field,
    description: undefined,
    isNullable: false,
    takes: SIZES,
    run(call, query) {
      const page = run(call, query) as { pageInfo: MaybePromise<object> }
      if (!wholeNumber('skip', call.args.skip)) return page
      return withSkipped(page, listingOf(engine, type, relation, call, query))
    },
  }
}

const page: ListField = (engine, site, type, relation) => {
  // Where nothing sets a size, it is that of the user's paginationPlugin.
  const hasSizes = SIZES.some((size) => (site.config[size] ?? engine.options[size]) !== undefined)
  const field = engine.pager.field(site.where, {
    type: nonNull(type.name as TypeRef),
    ...(hasSizes && fieldSizes(engine, site)),
    generatedTypename: site.config.generatedTypename,
    args: engine.spelling.filterArgs(type),
    slice: (_root, args, _ctx, range) => listingIn(args).rows(range, PAGE_ROWS) as Promise<Row[]>,
    totalCount: (_root, args) => listingIn(args).count() as Promise<number>,
  })
  const run = through(engine, type, relation, field.resolve)
  return { ...field, description: undefined, isNullable: false, takes: [...SIZES, 'generatedTypename'], run }
}

export const LIST_FIELDS: Record<ListMethod, ListField> = { findMany, connection, page }
