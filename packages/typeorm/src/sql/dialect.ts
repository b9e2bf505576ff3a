import type { Lock, Search } from '@nexuskit/crud'
import type { Column, Family, Order } from '../model/types.js'
import { FALSE, join, param, type Sql, sql } from './fragment.js'

export type Sign = '<' | '>='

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
  /** Compares a column of points in time with a bound. */
  moment(ref: Sql, sign: Sign, date: Date): Sql
  oneOf(column: Column, ref: Sql, values: readonly unknown[]): Sql
  /** What follows `(a, b) IN`. */
  tuples(rows: readonly Sql[]): Sql
  search(ref: Sql, text: string, search: Search): Sql
  /** What a column is sorted by. Comparing it must agree with sorting it. */
  sortKey(column: Column, ref: Sql): Sql
  /** What to select so that a cursor holds a sort key exactly, where the driver would round it. */
  position(column: Column, sortKey: Sql): Sql
  /** The way back: a cursor's value, to compare with the sort key. */
  fromPosition(column: Column, value: unknown): Sql
  /** A sum or a mean, as exact as the database can give it. */
  total(of: 'sum' | 'avg', column: Column, ref: Sql): Sql
  /** The stored value with an amount added. */
  plus(column: Column, ref: Sql, amount: unknown): Sql
  /** What ends a statement that locks the rows of `alias`. */
  lock(lock: Lock, alias: string): Sql
  /** The first word of a statement that sorts in this order. */
  opening(order: Order): Sql
}

export function likePattern(text: string, { at }: Search): Sql {
  const before = at === 'anywhere' || at === 'end' ? '%' : ''
  const after = at === 'anywhere' || at === 'start' ? '%' : ''
  return param(`${before}${text.replace(/[!%_]/g, '!$&')}${after}`)
}

/** A character in each of its cases, without those that are several characters. */
export function casesOf(character: string): string[] {
  const cases = new Set([character, character.toLowerCase(), character.toUpperCase()])
  return [...cases].filter((form) => [...form].length === 1)
}

export function isSpatial({ driver, typed }: Column): boolean {
  return driver.spatialTypes.includes(typed.type)
}

export function listed(this: Dialect, column: Column, ref: Sql, values: readonly unknown[]): Sql {
  return values.length === 0 ? FALSE : sql`${ref} IN (${join(values.map((value) => this.value(column, value)))})`
}
