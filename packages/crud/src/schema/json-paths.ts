// Filters on a value inside a JSON column, for the columns of a type's `pathFilters`.
import { type core, nullable } from 'nexus'
import { marked } from '../access/guard.js'
import type { ModelType } from '../access/model-type.js'
import type { Column, Member, Search } from '../model/model.js'
import { and, type Comparison, type Filter, not } from '../query/filter.js'
import { badInput, present } from '../query/input-errors.js'
import type { Dialect, JsonValue } from '../sql/dialect.js'
import { param, type Sql, sql } from '../sql/fragment.js'
import { SIGNS, type SqlCondition } from '../sql/statement.js'
import type { TypeRef } from './column-types.js'

const MOST_KEYS = 16
const COMPARISONS: readonly string[] = ['lt', 'lte', 'gt', 'gte']

/** A spelling's names for the searches in a text. */
export type Searches = Readonly<Record<string, Search['at']>>

export const PATH_DESCRIPTION = 'The keys that lead through objects to the value to test.'

export function hasPathFilter(type: ModelType | undefined, member: Member): boolean {
  return member.is === 'column' && (type?.pathFilters?.includes(member.path) ?? false)
}

/** Adds the tests of a value. `json` is the name of the column's scalar. */
export function addPathTests(t: core.InputDefinitionBlock<string>, json: TypeRef, searches: Searches): void {
  const add = (name: string, type: TypeRef): void =>
    void t.field(name, { type: nullable(type), extensions: marked({ weight: 1 }) })
  for (const name of ['equals', 'not']) add(name, json)
  for (const name of COMPARISONS) add(name, 'Float')
  for (const name of Object.keys(searches)) add(name, 'String')
}

/** SQLite has no escapes in a path, and MariaDB compares them as they were written. */
function keysOf(sent: unknown, path: string): string[] {
  const isKey = (key: unknown): boolean => typeof key === 'string' && /^[^"\\\p{Cc}\p{Cs}]{1,200}$/u.test(key)
  if (Array.isArray(sent) && sent.length <= MOST_KEYS && sent.every(isKey)) return sent
  const each = 'each of 1 to 200 characters, with no double quote, backslash or control character'
  throw badInput(path, `must be a list of at most ${MOST_KEYS} keys, ${each}.`)
}

/** `tests` are the operators with their values. A row either matches a test or its `not`, whatever it holds. */
export function parsePathFilter(
  column: Column,
  sentKeys: unknown,
  tests: readonly (readonly [string, unknown])[],
  searches: Searches,
  path: string,
): Filter {
  const keys = keysOf(sentKeys, `${path}.path`)
  function where(test: (value: JsonValue, dialect: Dialect) => Sql): Filter {
    const condition: SqlCondition = (ref, { dialect }) => test(dialect.jsonAt(ref, keys), dialect)
    return { op: 'native', column, condition, isSqlOnly: true }
  }
  function search(text: unknown, at: Search['at'], sentAt: string): Filter {
    if (typeof text !== 'string' || text.includes('\0')) throw badInput(sentAt, 'must be a text with no NUL character.')
    return where((value) => value.search(text, { at, ignoresCase: false }))
  }
  function compare(number: unknown, comparison: Comparison, sentAt: string): Filter {
    if (!Number.isFinite(number)) throw badInput(sentAt, 'must be a number.')
    return where((value, dialect) => sql`${value.number} ${SIGNS[comparison]} ${dialect.double(param(String(number)))}`)
  }
  function equals(sent: unknown, sentAt: string): Filter {
    // It is written as a `not`, so that it also holds where a field's scope hides the column.
    if (sent === null) return not(where((value) => value.isPresent))
    if (typeof sent === 'boolean') return where((value) => value.is(sent))
    if (typeof sent === 'object') throw badInput(sentAt, 'must be a text, a number, a boolean or null.')
    return typeof sent === 'number' ? compare(sent, 'eq', sentAt) : search(sent, 'whole', sentAt)
  }
  return and(
    tests.map(([name, sent]) => {
      const at = `${path}.${name}`
      if (name === 'equals' || name === 'not') return name === 'not' ? not(equals(sent, at)) : equals(sent, at)
      if (COMPARISONS.includes(name)) return compare(present(at, sent), name as Comparison, at)
      if (!Object.hasOwn(searches, name)) throw new TypeError(`${at} is no filter of a JSON path.`)
      return search(present(at, sent), searches[name] as Search['at'], at)
    }),
  )
}

export function isPathTest(name: string, searches: Searches): boolean {
  return name === 'equals' || name === 'not' || COMPARISONS.includes(name) || Object.hasOwn(searches, name)
}
