import type { Search } from '../model/model.js'
import type { Key } from '../model/values.js'
import type { Period } from '../query/grouping.js'
import type { Lock } from '../query/read.js'
import { join, param, raw, type Sql, sql } from './fragment.js'
import type { SqlColumn, SqlOrder, SqlSort, Table } from './model.js'

export type Sign = '<' | '>='

/** What a dialect needs to write a list of keys as a table. */
export interface KeyList {
  readonly columns: readonly SqlColumn[]
  readonly keys: readonly Key[]
  readonly alias: Sql
  /** The table's columns: one for each of `columns`, and last the key's place in the list. SQLite gives VALUES these. */
  readonly names: readonly Sql[]
  /** `columns` in a subquery that has no rows, which tells their true types and collations. */
  readonly typed: { readonly refs: readonly Sql[]; readonly from: Sql }
}

/** The value at a path in a JSON column. No test holds for a value of another type, or for a missing one. */
export interface JsonValue {
  /** Whether there is a value, and it is not null. */
  readonly isPresent: Sql
  /** It as a double, or NULL. */
  readonly number: Sql
  is(truth: boolean): Sql
  search(text: string, search: Search): Sql
}

/**
 * Where the databases differ. `ref` is a column in SQL, and a `value` is a part of a `Key`.
 * A source copies one, and replaces the members that depend on its driver, such as `param` and `select`.
 */
export interface Dialect {
  readonly family: 'postgres' | 'mysql' | 'sqlite'
  /** Whether NULL sorts after every value, or before. */
  readonly nullIsLargest: boolean
  /** Whether an index can serve `(a, b) > (1, 2)`. Where it cannot, the database finds the ranges of an OR itself. */
  readonly comparesRows: boolean
  /** Whether a failed statement ends its transaction. */
  readonly abortsOnError: boolean
  /** Whether times are stored as text or numbers, in whatever form they were written. */
  readonly hasLooseTimes: boolean
  /** Whether the planner sees that a junction's index is in the order of the key that it refers to. */
  readonly sortsThroughJoins: boolean
  /** Whether a sort must hold each JSON value of its rows in a buffer of a fixed size. */
  readonly sortsJsonInMemory: boolean
  /** Whether a table of keys may change a character that its column cannot hold, where a comparison refuses it. */
  readonly altersListedKeys: boolean
  /** Whether an index serves a long list after `(a, b) IN`. Where it does not, the keys are given as a table. */
  readonly listsTuples: boolean
  /** How one statement looks up a page of each of many parents in an index. */
  readonly pagesBy: 'lateral' | 'union' | 'subquery'
  /** Given a schema or null, and a table: the `name` of each `part` of each index, with its `place`, from 0. */
  readonly listIndexes: string

  quote(name: string): string
  table(table: Table): string
  placeholder(position: number): string
  /** How many keys of `width` columns one statement takes: after IN if `isListed`, and otherwise as a table. */
  mostKeys(width: number, isListed: boolean): number

  /** A value of a column, as the driver takes it. */
  param(column: SqlColumn, value: unknown): Sql
  /** The same for a list, on a database that has arrays. */
  array(column: SqlColumn, values: readonly unknown[]): Sql
  /** What to select for a column, so that the driver loses nothing of it. */
  select(column: SqlColumn, ref: Sql): Sql
  /** A value that compares exactly with its column. */
  value(column: SqlColumn, value: unknown): Sql
  /** A value's bytes, which no collation takes for another's. */
  bytes(ref: Sql): Sql

  /** Compares a column of fine times with a bound. */
  moment(column: SqlColumn, ref: Sql, sign: Sign, date: Date): Sql
  /** A time in the one form that sorts rightly. */
  usualTime(ref: Sql): Sql
  oneOf(column: SqlColumn, ref: Sql, values: readonly unknown[]): Sql
  keyTable(list: KeyList): { readonly table: Sql; readonly place: Sql }
  search(ref: Sql, text: string, search: Search): Sql
  /** No key has a double quote, a backslash or a control character. */
  jsonAt(ref: Sql, keys: readonly string[]): JsonValue

  /** A value where the condition holds, and NULL elsewhere. It compares as the value itself would. */
  onlyIf(condition: Sql, value: Sql): Sql

  /** What a column is sorted by. Comparing it must agree with sorting it. */
  sortKey(column: SqlColumn, ref: Sql): Sql
  /** For a text that is longer than a sort reads by default: how many characters a cursor may hold with no mark. */
  sortedLength(column: SqlColumn): number | undefined
  /** One term of ORDER BY. */
  sorted(sortKey: Sql, sort: SqlSort): Sql
  /** What to select so that a cursor holds a sort key exactly, where the driver would round it. */
  position(column: SqlColumn, sortKey: Sql): Sql
  /** The way back: a cursor's value, to compare with the sort key. */
  fromPosition(column: SqlColumn, value: unknown): Sql
  /** Any number, or the text of one, as a double. */
  double(value: Sql): Sql
  /** A double as a text from which `double` gives the same one. */
  doubleText(value: Sql): Sql
  /** A time or a date as a number that sorts as it does. */
  timeNumber(value: Sql): Sql
  /** The first word of a statement that sorts in this order. */
  opening(order: SqlOrder): Sql

  /** The whole seconds from 1970 to a time or a date as it is stored, with no regard to the zone that it is in. */
  clock(column: SqlColumn, ref: Sql): Sql
  /** The first day of the period that such a number of seconds falls in, as the text `2020-01-31`. */
  firstDay(period: Period, clock: Sql): Sql
  /** A sum or a mean, as exact as the database can give it. */
  total(of: 'sum' | 'avg', column: SqlColumn, ref: Sql): Sql
  /** The stored value with an amount added. */
  plus(column: SqlColumn, ref: Sql, amount: unknown): Sql
  /** What ends a statement that locks the rows of `alias`. */
  lock(lock: Lock, alias: string): Sql
}

/** Standard SQL, which each dialect starts from. */
export const standard = {
  nullIsLargest: false,
  comparesRows: true,
  abortsOnError: false,
  hasLooseTimes: false,
  sortsThroughJoins: true,
  sortsJsonInMemory: false,
  altersListedKeys: false,
  listsTuples: false,
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  table(this: Dialect, table) {
    return table.map(this.quote).join('.')
  },
  placeholder: () => '?',
  param: (_column, value) => param(value),
  array: (_column, values) => param(values),
  select: (_column, ref) => ref,
  bytes: (ref) => sql`HEX(${ref})`,
  moment(this: Dialect, column, ref, sign, date) {
    return sql`${ref} ${raw(sign)} ${this.param(column, date)}`
  },
  usualTime: (ref) => ref,
  oneOf(this: Dialect, column, ref, values) {
    return sql`${ref} IN (${join(values.map((value) => this.value(column, value)))})`
  },
  onlyIf: (condition, value) => sql`(CASE WHEN ${condition} THEN ${value} END)`,
  sortKey: (_column, ref) => ref,
  sortedLength: () => undefined,
  sorted(sortKey, { descending, nulls }) {
    const term = descending ? sql`${sortKey} DESC` : sortKey
    return nulls ? sql`${term} NULLS ${raw(nulls === 'first' ? 'FIRST' : 'LAST')}` : term
  },
  opening: () => raw('SELECT'),
  plus(this: Dialect, column, ref, amount) {
    return sql`${ref} + ${this.value(column, amount)}`
  },
} satisfies Partial<Dialect>

/** Each key of a list as its values and its place, for VALUES or a union. */
export function keyRows(dialect: Dialect, { columns, keys }: KeyList): Sql[] {
  return keys.map((key, index) =>
    join([...columns.map((each, at) => dialect.value(each, key[at])), raw(String(index))]),
  )
}

/** Keys as a path of the standard's, which MySQL and SQLite take. */
export function jsonPath(keys: readonly string[]): Sql {
  return param(`$${keys.map((key) => `."${key}"`).join('')}`)
}

/** A text between the wildcards that a search asks for. */
export function padded(text: string, { at }: Search, wildcard: string): string {
  const [before, after] = [at === 'anywhere' || at === 'end', at === 'anywhere' || at === 'start']
  return `${before ? wildcard : ''}${text}${after ? wildcard : ''}`
}

/** A search by LIKE, in which the text has no wildcards. */
export function like(ref: Sql, text: string, search: Search, ignoringCase: 'ILIKE' | 'LOWER'): Sql {
  const pattern = param(padded(text.replace(/[!%_]/g, '!$&'), search, '%'))
  if (search.ignoresCase && ignoringCase === 'LOWER') return sql`LOWER(${ref}) LIKE LOWER(${pattern}) ESCAPE '!'`
  return sql`${ref} ${raw(search.ignoresCase ? 'ILIKE' : 'LIKE')} ${pattern} ESCAPE '!'`
}

/** A character in each of its cases, without those that are several characters. */
export function casesOf(character: string): string[] {
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()])
  return [...cases].filter((form) => [...form].length === 1)
}
