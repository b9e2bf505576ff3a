import type { DataSource } from 'typeorm'
import type { Column } from '../model/model.js'
import { stored } from '../model/values.js'
import { FALSE, join, param, raw, type Sql, sql } from './fragment.js'

export type Family = 'postgres' | 'mysql' | 'sqlite'

/** Where the databases differ. `ref` is the column in SQL, and a `value` is in its stored form. */
export interface Dialect {
  readonly family: Family
  /** Whether NULL sorts after every value, or before. */
  readonly nullIsLargest: boolean
  placeholder(position: number): string
  /** A parameter as the driver takes it. Those of a user's query builder come in any type. */
  bind(value: unknown): unknown
  /** What to select for a column, so that nothing of it is lost. */
  select(column: Column, ref: Sql): Sql
  value(column: Column, value: unknown): Sql
  /** A bound for a column of points in time. */
  moment(column: Column, date: Date): Sql
  oneOf(column: Column, ref: Sql, values: readonly unknown[]): Sql
  /** What follows `(a, b) IN`. */
  tuples(rows: readonly Sql[]): Sql
  contains(ref: Sql, text: string, atStart: boolean): Sql
  /** What a column is sorted by. Comparing it must agree with sorting it. */
  sortKey(column: Column, ref: Sql): Sql
  /** What to select so that a cursor holds a sort key exactly, where the driver would round it. */
  position(column: Column, sortKey: Sql): Sql
  /** The way back: a cursor's value, to compare with the sort key. */
  fromPosition(column: Column, value: unknown): Sql
}

function like(ref: Sql, text: string, atStart: boolean): Sql {
  const pattern = `${atStart ? '' : '%'}${text.replace(/[!%_]/g, '!$&')}%`
  return sql`${ref} LIKE ${param(pattern)} ESCAPE '!'`
}

function isSpatial({ driver, typed }: Column): boolean {
  return driver.spatialTypes.includes(typed.type)
}

const INTEGER_BITS: Readonly<Record<string, number>> = { smallint: 16, integer: 32 }

// PostgreSQL gives a parameter its column's type, and fails on a number that is too large for that.
const postgres: Dialect = {
  family: 'postgres',
  nullIsLargest: true,
  placeholder: (position) => `$${position}`,
  bind: (value) => value,
  select(column, ref) {
    // The driver reads a decimal as text, but those in an array as doubles.
    if (column.kind === 'decimal' && column.typed.isArray && !column.typed.transformer)
      return sql`CAST(${ref} AS text[])`
    return isSpatial(column) ? sql`CAST(ST_AsGeoJSON(${ref}) AS json)` : ref
  },
  value: ({ kind }, value) => (kind === 'int' ? sql`CAST(${param(value)} AS bigint)` : param(value)),
  moment: (_column, date) => param(date),
  oneOf({ databaseType }, ref, values) {
    const bits = INTEGER_BITS[databaseType]
    const limit = bits && 2 ** (bits - 1)
    const possible = limit ? values.filter((value) => Number(value) >= -limit && Number(value) < limit) : values
    return sql`${ref} = ANY(${param(possible)})`
  },
  tuples: (rows) => sql`(${join(rows)})`,
  contains: like,
  sortKey: (_column, ref) => ref,
  position: ({ kind }, sortKey) => (kind === 'bytes' ? sortKey : sql`CAST(${sortKey} AS text)`),
  fromPosition: (_column, value) => param(value),
}

/** MySQL sorts by the first 1,024 bytes of a value, which is this many characters at least, but compares all of it. */
const SORTED_LENGTH = 255

function isLong({ kind, databaseType, typed }: Column): boolean {
  if (kind !== 'text' && kind !== 'bytes') return false
  return /text|blob/.test(databaseType) || Number(typed.length) > SORTED_LENGTH
}

function decimalScale(text: string): number {
  return /e/i.test(text) ? 30 : Math.min(30, text.split('.')[1]?.length ?? 0)
}

const mysql: Dialect = {
  family: 'mysql',
  nullIsLargest: false,
  placeholder: () => '?',
  bind: (value) => value,
  select(column, ref) {
    // The driver would make a Date of a day in its own time zone, which TypeORM reads in the local one.
    if (column.kind === 'date') return sql`CAST(${ref} AS CHAR)`
    return isSpatial(column) ? sql`ST_AsText(${ref})` : ref
  },
  value({ kind, databaseType }, value) {
    // A number is compared with a string as a double, which is not exact.
    if (kind === 'bigint' || kind === 'decimal') {
      return sql`CAST(${param(value)} AS DECIMAL(65, ${raw(String(decimalScale(String(value))))}))`
    }
    if (databaseType !== 'float') return param(value)
    const single = Math.fround(value as number)
    return param(Number.isFinite(single) ? single : value)
  },
  moment: (_column, date) => param(date),
  oneOf: listed,
  tuples: (rows) => sql`(${join(rows)})`,
  contains: like,
  sortKey(column, ref) {
    // An enum sorts by its place in the list, but compares as text.
    if (column.databaseType === 'enum') return sql`(${ref} + 0)`
    return isLong(column) ? sql`LEFT(${ref}, ${raw(String(SORTED_LENGTH))})` : ref
  },
  position({ kind }, sortKey) {
    if (kind === 'float') return sql`(${sortKey} + 0e0)`
    return ['datetime', 'date', 'bigint', 'decimal'].includes(kind) ? sql`CAST(${sortKey} AS CHAR)` : sortKey
  },
  fromPosition(column, value) {
    if (column.databaseType === 'enum') return param(Number(value))
    return column.kind === 'float' ? param(value) : mysql.value(column, value)
  },
}

const sqlite: Dialect = {
  family: 'sqlite',
  nullIsLargest: false,
  placeholder: () => '?',
  bind(value) {
    if (value instanceof Date) return value.toISOString().replace('T', ' ').slice(0, -1)
    return typeof value === 'boolean' ? Number(value) : value
  },
  select({ kind, typed }, ref) {
    // The drivers read every integer as a double.
    if (kind === 'bigint') return sql`CAST(${ref} AS TEXT)`
    return typed.type === 'jsonb' ? sql`json(${ref})` : ref
  },
  value: ({ kind }, value) =>
    kind === 'bigint' || kind === 'decimal' ? sql`CAST(${param(value)} AS NUMERIC)` : param(value),
  // Times are text, with a fraction from TypeORM and with none from a column's default. This sorts before both.
  moment: (column, date) => param(String(stored(column, date)).replace(/\.000$/, '')),
  oneOf: listed,
  tuples: (rows) => sql`(VALUES ${join(rows)})`,
  // LIKE would ignore case, which `=` does not.
  contains: (ref, text, atStart) => sql`instr(${ref}, ${param(text)}) ${raw(atStart ? '= 1' : '> 0')}`,
  sortKey({ typed }, ref) {
    if (typed.type !== 'simple-enum' || !typed.enum) return ref
    // As on the other databases, an enum sorts in the order of its list.
    const cases = typed.enum.map((value, index) => sql`WHEN ${param(String(value))} THEN ${raw(String(index))}`)
    return sql`(CASE ${ref} ${join(cases, ' ')} ELSE CASE WHEN ${ref} IS NOT NULL THEN -1 END END)`
  },
  position: ({ kind }, sortKey) => (kind === 'bigint' ? sql`CAST(${sortKey} AS TEXT)` : sortKey),
  fromPosition: (column, value) => (column.kind === 'bigint' ? sqlite.value(column, value) : param(value)),
}

function listed(this: Dialect, column: Column, ref: Sql, values: readonly unknown[]): Sql {
  return values.length === 0 ? FALSE : sql`${ref} IN (${join(values.map((value) => this.value(column, value)))})`
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres,
  mysql,
  mariadb: mysql,
  sqljs: sqlite,
  sqlite,
  'better-sqlite3': sqlite,
}

export const DRIVERS = Object.keys(DIALECTS)

export function dialectOf(dataSource: DataSource): Dialect | undefined {
  return DIALECTS[dataSource.options.type]
}
