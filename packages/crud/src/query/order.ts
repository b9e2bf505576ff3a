import type { Column, ColumnOf, Model, RelationOf } from '../model/model.js'
import { DECIMAL, NUMBER_KINDS } from '../model/values.js'
import type { Computed, CustomSort } from './custom.js'
import type { Filter } from './filter.js'

/** A step along a relation, to those of its rows that match. */
export interface Hop<M extends Model = Model> {
  readonly relation: RelationOf<M>
  readonly where: Filter<M>
}

export interface SortHop<M extends Model = Model> extends Hop<M> {
  /** For a to-one: the rows from which it may be followed. Default: all. */
  readonly from?: Filter<M> | undefined
}

export interface Sort<M extends Model = Model> {
  /** Empty for a column of the row itself. Where a to-one has no matching row, the value is NULL. */
  readonly via: readonly SortHop<M>[]
  /** Undefined for the number of rows of the last hop, which is a to-many, and for a `computed` value. */
  readonly column: ColumnOf<M> | undefined
  readonly computed?: Computed | undefined
  /** The one of a type's `sorts` that it comes from. */
  readonly custom?: CustomSort | undefined
  /** The rows that have the column, or the to-many. For any other, the value is NULL. Default: all. */
  readonly shown?: Filter<M> | undefined
  readonly descending: boolean
  /** Only for a source whose own spelling writes it. Default: where the database puts them. */
  readonly nulls?: 'first' | 'last' | undefined
}

/** It ends in the primary key, so no two rows tie. */
export type Order<M extends Model = Model> = readonly Sort<M>[]

function subjectOf({ via, column, computed }: Sort): string {
  const own = computed ? `~${computed.name}` : (column?.path ?? '#')
  return via.reduce((start, { relation }) => `${start}${relation.path}>`, '') + own
}

const keyOrders = new WeakMap<Model, Order>()

/** These sorts without those that can have no effect, and then the key. */
export function totalOrder(model: Model, sorts: readonly Sort[]): Order {
  return sorts.length > 0 ? completed(model, sorts) : keyOrder(model)
}

export function keyOrder<M extends Model>(model: M): Order<M> {
  // Most lists have no sort, and a nested one asks once for each parent.
  if (!keyOrders.has(model)) keyOrders.set(model, completed(model, []))
  return keyOrders.get(model) as Order<M>
}

function completed(model: Model, sorts: readonly Sort[]): Order {
  const order = new Map<string, Sort>()
  let descending = false
  for (const sort of sorts) {
    if (order.has(subjectOf(sort)) || model.key.every(({ path }) => order.has(path))) continue
    order.set(subjectOf(sort), sort)
    descending = sort.descending
  }
  // The key runs the way of the last sort, so that one index on both serves either direction.
  for (const column of model.key) if (!order.has(column.path)) order.set(column.path, { via: [], column, descending })
  return [...order.values()]
}

const OTHER_END = { first: 'last', last: 'first' } as const

export function reversed<M extends Model>(order: Order<M>): Order<M> {
  return order.map((sort) => ({ ...sort, descending: !sort.descending, nulls: sort.nulls && OTHER_END[sort.nulls] }))
}

/** Cursors are bound to this text, so it must not change. */
export function orderText(order: Order): string {
  let text = ''
  for (const sort of order) {
    text += `${text && ','}${sort.descending ? '-' : '+'}${subjectOf(sort)}${sort.nulls ? ` ${sort.nulls}` : ''}`
  }
  return text
}

export function mayBeNull({ via, column, computed }: Sort): boolean {
  if (computed) return true
  if (!column) return via.length > 1 || via[0]?.relation.isScoped === true
  return column.isNullable || column.isScoped === true || via.length > 0
}

/** A row's place in an order: one value for each sort, as exact as the database has it. Cursors hold these. */
export type Position = readonly (string | number | null)[]

/** A source may keep only the start of a long text in a position, and then this, which no text in a database has. */
export const CUT = '\0'

const SPECIAL_NUMBER = /^(NaN|-?Infinity)$/

function fits(part: unknown, column: Column | undefined, mayBeCut: boolean): boolean {
  if (typeof part === 'number') return Number.isFinite(part) && column?.kind !== 'bytes'
  if (typeof part !== 'string') return false
  if (!column) return /^\d{1,18}$/.test(part)
  if (NUMBER_KINDS.includes(column.kind)) return DECIMAL.test(part) || SPECIAL_NUMBER.test(part)
  return !(column.kind === 'text' && mayBeCut ? part.slice(0, -1) : part).includes(CUT)
}

function fitsComputed(part: unknown, { kind }: Computed): boolean {
  if (typeof part !== 'string') return false
  return kind === 'text' ? !part.includes(CUT) : DECIMAL.test(part) || SPECIAL_NUMBER.test(part)
}

/** A client can write any cursor, so it is checked like other input. */
export function isPosition(value: unknown, order: Order): value is Position {
  if (!Array.isArray(value) || value.length !== order.length) return false
  return order.every((sort, index) => {
    const { column, via, computed } = sort
    if (computed) return value[index] === null || fitsComputed(value[index], computed)
    return value[index] === null ? mayBeNull(sort) : fits(value[index], column, via.length > 0 || !column?.isKey)
  })
}
