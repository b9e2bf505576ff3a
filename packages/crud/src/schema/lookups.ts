// Reads for the server's own resolvers, within the caller's scopes.
import type { Context, Operation, RequestScope } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { type Column, type Model, propertyOf, type Row } from '../model/model.js'
import { isBytes, isDate, type Key, UnfitValue } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import { wholeNumber } from '../query/input-errors.js'
import type { Choice } from '../query/read.js'
import { ALL } from '../run/steps.js'
import type { Engine } from './engine.js'
import { narrowingOf } from './listing-of.js'

export interface Find {
  readonly where?: unknown
  readonly orderBy?: unknown
  readonly first?: unknown
  readonly skip?: unknown
  readonly query?: unknown
}

/** Undefined for values that no row can have. */
export function keyFrom(columns: readonly Column[], values: readonly unknown[]): Key | undefined {
  try {
    return columns.map(({ codec }, index) => codec.toKey(codec.toOperand(values[index], 'equality')))
  } catch (error) {
    if (error instanceof UnfitValue) return undefined
    throw error
  }
}

function keyOfId({ key, name }: Model, id: unknown): Key | undefined {
  const isObject = typeof id === 'object' && !isDate(id) && !isBytes(id)
  const values = key.map((column) => (isObject ? propertyOf(id as object, column) : key.length === 1 ? id : undefined))
  if (values.includes(undefined)) {
    throw new TypeError(`The id of a ${name} must be an object with ${key.map(({ path }) => path).join(' and ')}.`)
  }
  return keyFrom(key, values)
}

export class Lookups {
  constructor(
    readonly engine: Engine,
    readonly context: Context,
    /** What `extendContext` was given. It becomes the operation, once one starts on the context. */
    private readonly scope?: RequestScope,
  ) {}

  /** Unknown on a context that a host made before any operation. */
  get operation(): GraphQLResolveInfo | undefined {
    return (this.scope as Partial<Operation> | undefined)?.info
  }

  /** The row with this primary key, or null. Calls are batched. */
  async load(model: Model, id: unknown): Promise<Row | null> {
    const key = id == null ? undefined : keyOfId(model, id)
    return key ? this.engine.reader.byKey({ model, by: model.key }, key, this.context, this.operation) : null
  }

  async find(model: Model, find: Find): Promise<Row[]> {
    const { spelling, reader } = this.engine
    const range = {
      order: spelling.parseOrder(find.orderBy, model, { context: this.context, where: find.where }),
      limit: wholeNumber('first', find.first) ?? ALL,
      offset: wholeNumber('skip', find.skip) ?? 0,
    }
    return reader.newSession(this.context, this.operation).rows({ ...this.#choice(model, find), joins: [], range })
  }

  async count(model: Model, find: Find): Promise<number> {
    const [count = 0] = await this.engine.reader
      .newSession(this.context, this.operation)
      .counts(this.#choice(model, find))
    return count
  }

  async where(model: Model, where: unknown): Promise<unknown> {
    const { reader, options } = this.engine
    return reader.newSession(this.context, this.operation).ownWhere(this.#choice(model, { where }), options.maxRows)
  }

  #choice(model: Model, { where, query }: Find): Choice {
    const filter = where == null ? ALWAYS : this.engine.spelling.parseFilter(where, model, 'where')
    return { model, filter, narrowing: narrowingOf(this.engine, model, query) }
  }
}
