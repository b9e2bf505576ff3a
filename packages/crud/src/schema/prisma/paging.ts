// A plain list's paging args, of both of nexus-plugin-prisma's strategies. A cursor names a row by a unique key. It is
// turned into that row's place in the order, so that ties and a row that the filter leaves out lose nothing.

import { type Args, andThen, type MaybePromise } from '@nexuskit/core'
import { type core, intArg, nullable } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import type { Model, Row } from '../../model/model.js'
import { and, type Filter } from '../../query/filter.js'
import { badInput, wholeNumber } from '../../query/input-errors.js'
import { type Order, orderText, type Position } from '../../query/order.js'
import { originOf } from '../../query/origin.js'
import type { Sizes } from '../../query/sizes.js'
import { Listing, type Page } from '../../run/listing.js'
import { Level } from '../../run/read-ahead.js'
import { ALL } from '../../run/steps.js'
import { isCompat, type PrismaEngine } from './engine.js'
import type { Decode } from './exposed.js'
import { uniqueInput } from './filter-types.js'
import { useInput } from './input-types.js'
import { withUniqueKeys } from './tenant-keys.js'

export function pagingArgs(
  engine: PrismaEngine,
  type: ModelType,
  { defaultPageSize, maxPageSize }: Sizes,
): Record<string, () => core.ArgsRecord[string]> {
  const count = (description: string) => () => nullable(intArg({ description }))
  const cursor = (): core.ArgsRecord[string] => nullable(useInput(engine, uniqueInput(engine, type)))
  const most = maxPageSize === ALL ? '' : `, at most ${maxPageSize}`
  const limits = `${most}. With no size, there are ${defaultPageSize === ALL ? 'all' : defaultPageSize}.`
  if (engine.spelling.options.paginationStrategy === 'prisma') {
    return {
      take: count(`The first rows, or if negative the last${limits}`),
      skip: count('Leaves out this many rows first.'),
      cursor,
    }
  }
  return {
    first: count(`The first rows${limits}`),
    last: count(`The last rows${most}.`),
    before: cursor,
    after: cursor,
  }
}

interface Size {
  readonly limit: number
  readonly offset: number
  readonly fromEnd: boolean
}

/** A resolver may give the args of either strategy, and a size above the client's limit. */
function sizeOf(args: Args, defaultPageSize: number): Size {
  const [one, other] = ['take', 'first', 'last'].filter((name) => args[name] != null)
  if (other) throw badInput(other, `cannot be used with ${one}. Give one of them.`)
  const take = args.take as number | null | undefined
  const limit = wholeNumber(one ?? '', take == null ? args[one ?? ''] : Math.abs(take)) ?? defaultPageSize
  const fromEnd = one ? one === 'last' || (take ?? 0) < 0 : args.before != null && args.after == null
  return { limit, offset: wholeNumber('skip', args.skip) ?? 0, fromEnd }
}

export function checkSize(args: Args, { maxPageSize }: Sizes): void {
  for (const name of ['first', 'last']) wholeNumber(name, args[name], maxPageSize)
  if (typeof args.take === 'number') wholeNumber('take', Math.abs(args.take), maxPageSize)
}

/** The `pageSize` fact. It is asked before the args are checked. */
export function mostRows({ first, last, take }: Readonly<Args>, { defaultPageSize, maxPageSize }: Sizes): number {
  const size = first ?? last ?? (typeof take === 'number' ? Math.abs(take) : defaultPageSize)
  return typeof size === 'number' && size >= 0 ? Math.min(size, maxPageSize) : maxPageSize
}

/** In the order of the key, a cursor that is the key says its own place, even once its row is gone. */
function placeOfKey(filter: Filter, order: Order): Position | undefined {
  const [sort, another] = order
  if (another || filter.op !== 'eq' || filter.column !== sort?.column || sort.via.length > 0) return undefined
  const { value, column } = filter
  if (!['int', 'bigint', 'text', 'uuid'].includes(column.kind)) return undefined
  return [typeof value === 'number' ? value : String(value)]
}

/** Null if the row is gone, and `isLenient`. */
function placeOf(
  { reader, call, listed }: Listing,
  filter: Filter,
  arg: string,
  isLenient: boolean,
): MaybePromise<Position | null> {
  const { model, order } = listed
  const own = !isLenient && placeOfKey(filter, order)
  if (own) return own
  const session = reader.session(call)
  const prepare = () => async (): Promise<(Position | null)[]> => {
    const range = { order, limit: 2, withPositions: true }
    const [row, another] = await session.rows({ model, filter, joins: [], range, isDeleted: call.isDeleted })
    if (another)
      throw badInput(arg, 'names several rows, whose times differ by less than a millisecond. Use a connection.')
    if (row || isLenient) return [row ? (originOf(row)?.position as Position) : null]
    throw badInput(arg, 'names no row, so its place in this order is unknown. Start again, or use a connection.')
  }
  const group = [
    'cursor',
    reader.idOf(model),
    reader.idOf(session),
    orderText(order),
    arg,
    call.args[arg],
    call.isDeleted,
  ]
  return reader.batch(call.info, { group, prepare }, [])
}

/** Prisma's `cursor` is the first row of its page, unless `skip` passes it. */
async function fromCursor(listing: Listing, size: Size, filter: Filter, place: Position): Promise<Row[]> {
  const { reader, call, listed } = listing
  const page: Page = { ...size, [size.fromEnd ? 'before' : 'after']: place }
  if (size.offset > 0 || size.limit === 0) return listing.rows({ ...page, offset: Math.max(0, size.offset - 1) })
  const own = { ...listed, where: [listed.where, call.args.cursor], filter: () => and([listed.filter(), filter]) }
  const first = await new Listing(reader, call, own).rows({ limit: 1 })
  return [...first, ...(await listing.rows({ ...page, limit: size.limit - first.length }))]
}

export function readPage(
  engine: PrismaEngine,
  decode: Decode,
  listing: Listing,
  defaultPageSize: number,
): MaybePromise<Row[]> {
  const { source, args, context } = listing.call
  const model: Model = listing.listed.model
  const size = sizeOf(args, defaultPageSize)
  const named = (arg: string): MaybePromise<Filter> =>
    withUniqueKeys(engine, decode, context, (unique) => unique(model, args[arg], arg))
  // In nexus-plugin-prisma, a cursor whose row is gone gives no rows.
  const withPlace = (arg: string, read: (place: Position | undefined) => MaybePromise<Row[]>): MaybePromise<Row[]> =>
    args[arg] == null
      ? read(undefined)
      : andThen(named(arg), (filter) =>
          andThen(placeOf(listing, filter, arg, isCompat(engine)), (place) => (place ? read(place) : [])),
        )
  if (args.cursor == null) {
    return withPlace('after', (after) => withPlace('before', (before) => listing.list({ ...size, after, before })))
  }
  // Such a page may take two reads, so it is not read ahead.
  if (source instanceof Level) return []
  const rows = withPlace('cursor', (place) =>
    andThen(named('cursor'), (filter) => fromCursor(listing, size, filter, place as Position)),
  )
  return size.fromEnd ? andThen(rows, (found) => [...found].reverse()) : rows
}
