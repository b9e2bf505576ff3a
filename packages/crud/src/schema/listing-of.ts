import type { ModelType } from '../access/model-type.js'
import type { Model, Relation } from '../model/model.js'
import { ALWAYS } from '../query/filter.js'
import type { Narrowing } from '../query/read.js'
import { Listing } from '../run/listing.js'
import type { Call } from '../run/reader.js'
import type { Engine } from './engine.js'

/** Reads the `query` that a resolver gave. */
export function narrowingOf({ source }: Engine, model: Model, query: unknown): Narrowing | undefined {
  if (!query) return undefined
  if (!source.narrow) throw new TypeError('This source takes no `query`. Add to `where` instead.')
  return source.narrow(model, query)
}

/** The rows that a call chose with `where`, `orderBy` and `query`: of a type, or of a relation that leads to it. */
export function listingOf(
  engine: Engine,
  { model, name }: ModelType,
  relation: Relation | undefined,
  call: Call,
  query?: unknown,
): Listing {
  const { spelling, reader } = engine
  const { where, orderBy } = call.args
  return new Listing(reader, call, {
    model,
    typeName: name,
    relation,
    order: spelling.parseOrder(orderBy, model),
    where,
    filter: () => (where == null ? ALWAYS : spelling.parseFilter(where, model, 'where')),
    narrowing: narrowingOf(engine, model, query),
  })
}
