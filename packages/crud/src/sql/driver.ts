// All that an ORM must give to have its reads done in SQL.
import type { MaybePromise } from '@nexuskit/core'
import type { Row } from '../model/model.js'
import type { Reading } from '../source.js'
import type { Dialect } from './dialect.js'
import type { Sql } from './fragment.js'
import type { SqlColumn, Table } from './model.js'
import type { ColumnsOf, Select } from './select.js'

/** A row as the database's driver returns it. */
export type Result = Readonly<Record<string, unknown>>

export interface Driver {
  readonly dialect: Dialect
  readonly columnsOf: ColumnsOf
  run(sql: Sql, reading: Reading): Promise<readonly Result[]>
  /** Runs a statement, and makes a row with its origin from each result. */
  load(select: Select, reading: Reading): Promise<{ readonly results: readonly Result[]; readonly items: Row[] }>
  /** What a row holds for a value that was selected. */
  held(column: SqlColumn, selected: unknown): unknown
  /** What a cursor holds for a position that was selected. Default: that itself. */
  toCursor?(column: SqlColumn | undefined, selected: unknown): unknown
  /** The names of the columns of each index of a table, in order. */
  indexesOf(table: Table, reading: Reading): MaybePromise<readonly (readonly string[])[]>
  /** Whether the times of a column must be brought into one form to be sorted. Default: they sort as they are stored. */
  mayMixTimes?(column: SqlColumn): Promise<boolean>
  /** The time zone that the driver takes a column's stored times to be in. Default: UTC. */
  zoneOf?(column: SqlColumn): string
  /** Whether the database refused a value, and further statements can run. */
  isRefusedValue(error: unknown): boolean
}
