// What a read asks for. By the time that a source gets one, every filter in it holds the caller's scopes and hides
// soft-deleted rows: those of hops, joins and `exists` too. So a source applies the filters, and knows of neither.
import type { ColumnOf, Member, Model, RelationOf } from '../model/model.js'
import type { Key } from '../model/values.js'
import type { Filter } from './filter.js'
import type { Hop, Order, Position } from './order.js'

/** What a source made of the `query` that a resolver gave to `next`. It can only narrow the rows. */
export interface Narrowing {
  /** Reads whose narrowings have equal content here may share a statement. */
  readonly identity: unknown
}

/** Which rows of a model. */
export interface Choice<M extends Model = Model> {
  readonly model: M
  readonly filter: Filter<M>
  readonly narrowing?: Narrowing | undefined
  /** Whether it chooses among the soft-deleted rows that the caller may restore. A session puts that in the filter. */
  readonly isDeleted?: boolean | undefined
}

/** Which part of the chosen rows. With `fromEnd`, they are counted from the last, and come last first. */
export interface Range<M extends Model = Model> {
  readonly order: Order<M>
  readonly limit: number
  readonly offset?: number
  readonly fromEnd?: boolean
  /** Neither bound is included, and both are in the terms of `order`, whatever `fromEnd` says. */
  readonly after?: Position | undefined
  readonly before?: Position | undefined
  /** Whether each row's origin must have its position. */
  readonly withPositions?: boolean
  /** The rows from which the rest of a text may be read that a position has only the start of. */
  readonly visible?: Filter<M> | undefined
}

/**
 * A range with every member. V8 gives `{ ...range, added }` a new shape each time, which slows all code that reads it.
 */
export function wholeRange(range: Omit<Range, 'order'>, order: Order, visible?: Filter): Range {
  const { limit, offset = 0, fromEnd = false, after, before, withPositions = false } = range
  return { order, limit, offset, fromEnd, after, before, withPositions, visible }
}

/** What to find out about each row along with reading it. */
export interface Tested<M extends Model = Model> {
  /** The members with a scope that the client asked for. A session turns them into `tests`. */
  readonly scoped?: readonly Member[] | undefined
  /** A source may put whether the row matches each of these in its origin. One that it leaves out is tested later. */
  readonly tests?: readonly Filter<M>[] | undefined
  /**
   * The columns that the client's fields need besides the key, where no other code above the source sees the row. A
   * source may then leave the others out, unless it shows the row to the user's code itself. Default: the whole row.
   */
  readonly needed?: ReadonlySet<ColumnOf<M>> | undefined
}

/** A to-one relation to read along with each row. One that the source leaves out is read later, in a batch. */
export interface Join<M extends Model = Model> extends Hop<M>, Tested<M> {
  readonly joins: readonly Join<M>[]
}

export function hasTests({ tests = [], joins }: Pick<Join, 'joins' | 'tests'>): boolean {
  return tests.length > 0 || joins.some(hasTests)
}

/** What the transaction will do to the rows. They are locked in the order of their keys, and read as they are then. */
export type Lock = 'update' | 'delete'

export interface Query<M extends Model = Model> extends Choice<M>, Tested<M> {
  readonly joins: readonly Join<M>[]
  /** With owners, it applies to the rows of each. Default: all rows, in any order. */
  readonly range?: Range<M> | undefined
  readonly lock?: Lock | undefined
  /** With owners: once it has more rows than this for all of them together, the source may stop. None is then used. */
  readonly most?: number | undefined
  /** The columns that are needed besides the key. A source may leave the others out. Default: the whole row. */
  readonly onlyColumns?: readonly ColumnOf<M>[] | undefined
  /** The same object for each read of one field of one document. A source may use it as the key of a WeakMap. */
  readonly plan?: object | undefined
}

/** Whose rows: those of these keys, which are values of a relation's `near` columns, or else of the model's own. */
export interface Owners<M extends Model = Model> {
  readonly by: RelationOf<M> | readonly ColumnOf<M>[]
  /** There may be any number, and none has a null. */
  readonly keys: readonly Key[]
}

/** A figure of all chosen rows. One of a column leaves out NULLs, and is null if that leaves none. */
export type Aggregate<M extends Model = Model> =
  | { readonly of: 'count'; readonly column?: undefined; readonly where?: undefined }
  | {
      readonly of: 'sum' | 'avg' | 'min' | 'max'
      readonly column: ColumnOf<M>
      /** For the figures of groups and of owners: the value counts as NULL in each row that does not match this. */
      readonly where?: Filter<M> | undefined
    }
