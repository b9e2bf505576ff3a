import { isPlainObject, oncePerArgs } from '@nexuskit/core'
import { type ModelType, perType } from '../access/model-type.js'
import type { Model, Relation } from '../model/model.js'
import { ALWAYS } from '../query/filter.js'
import type { Order } from '../query/order.js'
import type { Narrowing } from '../query/read.js'
import { Listing } from '../run/listing.js'
import type { Call } from '../run/reader.js'
import type { Engine, Spelling } from './engine.js'

/** Reads the `query` that a resolver gave. */
export function narrowingOf({ source }: Engine, model: Model, query: unknown): Narrowing | undefined {
  if (!query) return undefined
  if (!source.narrow) throw new TypeError('This source takes no `query`. Add to `where` instead.')
  return source.narrow(model, query)
}

/** A `where` whose ORM objects are plain data. A resolver makes them anew for each parent, which must still share a statement. */
function contentOf(where: unknown, describe: NonNullable<Spelling['describe']>): unknown {
  if (typeof where !== 'object' || where === null) return where
  if (!Array.isArray(where) && !isPlainObject(where)) {
    const parts = describe(where)
    return parts ? { 'ORM object': contentOf(parts, describe) } : where
  }
  let content = where as Record<string, unknown>
  for (const key of Object.keys(where)) {
    const part = contentOf(content[key], describe)
    if (!Object.is(part, content[key]))
      content = Object.assign(content === where ? { ...where } : content, { [key]: part })
  }
  return content
}

const orderReaders = perType<undefined, ReturnType<typeof oncePerArgs<Order>>>()

function orderOf(
  { spelling, catalog }: Engine,
  type: ModelType,
  { args: { orderBy, where }, context, info }: Call,
): Order {
  if (orderBy == null) return spelling.parseOrder(orderBy, type.model)
  const read = orderReaders(type, undefined, () =>
    oncePerArgs((args, ctx) => spelling.parseOrder(args.orderBy, type.model, { context: ctx, where: args.where })),
  )
  return read(catalog.typeOf(type.model)?.sorts ? { orderBy, where } : { orderBy }, context, info)
}

/** The rows that a call chose with `where`, `orderBy` and `query`: of a type, or of a relation that leads to it. */
export function listingOf(
  engine: Engine,
  type: ModelType,
  relation: Relation | undefined,
  call: Call,
  query?: unknown,
): Listing {
  const { spelling, reader } = engine
  const { model, name } = type
  const { where } = call.args
  return new Listing(reader, call, {
    model,
    typeName: name,
    relation,
    order: orderOf(engine, type, call),
    where: relation && spelling.describe ? contentOf(where, spelling.describe) : where,
    filter: () => (where == null ? ALWAYS : spelling.parseFilter(where, model, 'where')),
    narrowing: narrowingOf(engine, model, query),
  })
}
