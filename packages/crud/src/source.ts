// All that an ORM must give: models, reads, writes and transactions. `M` is its own type of model.

import type { Context } from '@nexuskit/core'
import type { ColumnOf, Model, RelationOf, Row } from './model/model.js'
import type { Key } from './model/values.js'
import type { Filter } from './query/filter.js'
import type { Group, Grouping } from './query/grouping.js'
import type { Aggregate, Choice, Lock, Narrowing, Owners, Query } from './query/read.js'
import type { Assignment } from './query/write.js'

/** Who reads. One object serves all reads that may share their joined rows. */
export interface Reading {
  readonly context: Context
  /** False in a mutation, whose change a replica may not have yet. */
  readonly mayUseReplica: boolean
}

/** Each read joins the transaction that its caller is inside, if any. Each row gets its origin, by `setOrigin`. */
export interface Reads<M extends Model = Model> {
  rows(query: Query<M>, reading: Reading): Promise<Row[]>
  /**
   * The rows of each key, in the order of the keys. The database decides what equals a key, so each gets what it would
   * alone, and two keys may get the same rows. A key that the column cannot hold gets none.
   */
  groups(query: Query<M>, owners: Owners<M>, reading: Reading): Promise<Row[][]>
  /** One count, or one for each key. */
  counts(choice: Choice<M>, owners: Owners<M> | undefined, reading: Reading): Promise<number[]>
  /**
   * A value for each figure. A count is a number. A minimum or maximum is as a row holds it. A sum or an average is a
   * number, or its digits where a number would not be exact.
   */
  aggregate(choice: Choice<M>, figures: readonly Aggregate<M>[], reading: Reading): Promise<unknown[]>
  /** The same for the rows of each key. */
  aggregates(
    choice: Choice<M>,
    figures: readonly Aggregate<M>[],
    owners: Owners<M>,
    reading: Reading,
  ): Promise<unknown[][]>
  /** A page of the groups that the chosen rows fall into. The database decides which values are equal. */
  groupBy(choice: Choice<M>, grouping: Grouping<M>, reading: Reading): Promise<Group[]>
  /**
   * The chosen rows that match each of the filters, in few statements. Each filter should match one row, so once one
   * has two, the others' lists may be short.
   */
  match(choice: Choice<M>, filters: readonly Filter<M>[], lock: Lock | undefined, reading: Reading): Promise<Row[][]>
}

/** What to write to a row. */
export interface Change<M extends Model = Model> {
  readonly values: ReadonlyMap<ColumnOf<M>, Assignment>
  /** For relations whose key the row holds: the row to point at, or null. They win over `values`. */
  readonly links: ReadonlyMap<RelationOf<M>, Row | null>
}

/** An open transaction. The engine has checked each write, and has locked each row that it updates or removes. */
export interface Transaction<M extends Model = Model> {
  /** What a mutation's `resolve` gets besides, such as `{ manager }`. */
  readonly handles: Readonly<Record<string, unknown>>
  /**
   * The new rows. Each has its key, and a single one also has the columns that relations refer to. A row may refer to
   * one before it. It never overwrites a row.
   */
  insert(model: M, changes: readonly Change<M>[]): Promise<Row[]>
  /**
   * Makes one change to any number of rows. Afterwards each holds the values that were set. It gives the number that
   * the database changed, or nothing if that is all of them. `isMany` is true for an `updateMany`.
   */
  update(model: M, rows: readonly Row[], change: Change<M>, isMany?: boolean): Promise<unknown>
  /**
   * Deletes, or soft-deletes where the model's `deletedAt` is kept by the ORM. The rows keep their values, since a
   * mutation returns them. It gives the number that are known to be gone, or nothing if that is all of them. `isMany`
   * is true for a `deleteMany`.
   */
  remove(model: M, rows: readonly Row[], isMany?: boolean): Promise<unknown>
  /** Undoes such a soft delete. Only an ORM that keeps a `deletedAt` needs it. */
  restore?(model: M, rows: readonly Row[]): Promise<void>
  /** The columns, besides keys, that an `updateMany` with this change, or a `deleteMany`, must read. Default: all. */
  columnsToRead?(model: M, change: Change<M> | undefined): readonly ColumnOf<M>[] | undefined
  /** Updates or deletes the chosen rows without reading them, and counts them. Undefined if it cannot, and wrote nothing. */
  writeChosen?(choice: Choice<M>, change: Change<M> | undefined): Promise<number> | undefined
  /** Adds rows to a junction. A link that is there, or that another transaction is adding, is no error. */
  link(relation: RelationOf<M>, row: Row, others: readonly Row[]): Promise<void>
  /** Takes rows from a junction. A link that is not there is no error. */
  unlink(relation: RelationOf<M>, row: Row, others: readonly Row[]): Promise<void>
  /** Runs `hook` once the outermost transaction has committed and its connection is free. The hook never throws. */
  onCommit(hook: () => Promise<void>): void
}

/**
 * Why the database refused a statement. A `conflict` is a deadlock or the like, which may pass on another try.
 * `expired` is a transaction that ran out of time, `timeout` a statement that did, and `forbidden` is row-level security.
 */
export interface Failure<M extends Model = Model> {
  readonly kind: 'unique' | 'foreignKey' | 'check' | 'value' | 'conflict' | 'expired' | 'timeout' | 'forbidden'
  /** Those of a unique constraint, where they are known. */
  readonly columns?: readonly ColumnOf<M>[] | undefined
}

/** What is being done to a model's rows. With `link`, they are added to a junction or taken from one. */
export type Hook = 'read' | 'insert' | 'update' | 'remove' | 'restore' | 'link'

export interface Source<M extends Model = Model> extends Reads<M> {
  /** Sources for which this is one object may have the same rows, under the same names. Default: no other does. */
  readonly tables?: object
  /** All models. It is called once, with no database, and gets what each type was declared with. */
  models(declared: readonly unknown[]): readonly M[]
  /** The model that a user means by a class, a name or the like. It is called after `models`. */
  modelOf(entity: unknown): M | undefined
  /** The models that a row is of by its class or the like, nearest first. */
  modelsOfRow?(row: object): readonly M[]
  /**
   * A row's values of these columns, or undefined if it lacks one. The row may be from the user's own query. If its
   * origin has this `reading`, no one has changed it.
   */
  keyOf(row: object, columns: readonly ColumnOf<M>[], reading?: Reading): Key | undefined
  /** The chosen rows as a `where` of the ORM's, for the user's own query. To make it, a source may read `most` keys. */
  ownWhere?(choice: Choice<M>, reading: Reading, most?: number): unknown
  /** Reads the `query` of `next({ query })`. Default: that is an error. */
  narrow?(model: M, query: unknown): Narrowing
  /**
   * Commits what `work` wrote, or undoes it if that throws. A read in it sees what others have committed by then.
   * Inside another transaction it is a savepoint, or else its failure must fail the outer one.
   */
  transaction<T>(context: Context, work: (transaction: Transaction<M>) => Promise<T>): Promise<T>
  /** An object that stands for the transaction or the connection that the calling code is inside, if any. */
  current(context: Context): object | undefined
  /** Runs `hook` once the transaction that the calling code is inside has committed. False if it is inside none. */
  onCommit?(context: Context, hook: () => Promise<void>): boolean
  /** Callers for whom this is one object get the same rows from the same read. Default: no two are known to. */
  readerOf?(context: Context): object | undefined
  /** Whether a read may miss rows that its filter matches, as under row-level security. Default: false. */
  mayHide?(model: M, context: Context): boolean
  /** An empty row that is to become a copy of this one. Default: a plain object. */
  blankOf?(row: Row, model: M): Row
  /** Whether this runs a user's code, such as a listener. A mutation that has run some is never retried. */
  hasHooks(model: M, hook: Hook): boolean
  /** Undefined for an error that is not the input's fault. `model` is the one that was being written. */
  failureOf(error: unknown, model?: M): Failure<M> | undefined
}
