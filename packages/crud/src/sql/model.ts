// Models as SQL needs them: with the names and types that the database has, and with no ORM's object.
import type { Column, Model, Relation } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import type { Order, Sort, SortHop } from '../query/order.js'
import type { Aggregate, Choice, Join, Owners, Query, Range } from '../query/read.js'

/** A table's name, after that of its schema or database where it has one. */
export type Table = readonly string[]

export interface SqlColumn extends Column {
  readonly databaseName: string
  /** The database's name for its type, in lower case and with no length, such as `varchar`. */
  readonly databaseType: string
  /** The most characters or bytes of a `varchar` and its like. */
  readonly length?: number | undefined
  readonly isUnsigned: boolean
  /** Whether a Date stands for many stored values: the column keeps microseconds, or a time in any form of text. */
  readonly isFineTime: boolean
  /** For an enum that is stored as text and must sort in the order of its list: that list. */
  readonly labels?: readonly string[] | undefined
  /** For a computed column: its SQL, given the quoted alias of its table. */
  readonly expression?: ((alias: string) => string) | undefined
}

/** The table of a many-to-many relation. */
export interface Junction {
  readonly table: Table
  /** Its columns that refer to the relation's `near`, and those that refer to its `far`. */
  readonly near: readonly SqlColumn[]
  readonly far: readonly SqlColumn[]
}

export interface SqlRelation extends Relation {
  readonly source: SqlModel
  readonly target: SqlModel
  readonly near: readonly SqlColumn[]
  readonly far: readonly SqlColumn[]
  readonly junction: Junction | undefined
}

export interface SqlModel extends Model {
  readonly table: Table
  readonly key: readonly SqlColumn[]
  readonly columns: readonly SqlColumn[]
  readonly relations: readonly SqlRelation[]
  readonly variants: readonly SqlModel[]
  /** In a table that subclasses share: the column that tells them apart, and this model's value in it. */
  readonly discriminator?: { readonly column: SqlColumn; readonly value: unknown } | undefined
}

export type SqlFilter = Filter<SqlModel>
export type SqlHop = SortHop<SqlModel>
export type SqlSort = Sort<SqlModel>
export type SqlOrder = Order<SqlModel>
export type SqlChoice = Choice<SqlModel>
export type SqlRange = Range<SqlModel>
export type SqlJoin = Join<SqlModel>
export type SqlQuery = Query<SqlModel>
export type SqlOwners = Owners<SqlModel>
export type SqlAggregate = Aggregate<SqlModel>
