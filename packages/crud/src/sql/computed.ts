// A sort by a user's SQL. Its value is brought into a form that a cursor holds exactly.
import { isBytes } from '../model/values.js'
import type { Computed } from '../query/custom.js'
import type { Dialect } from './dialect.js'
import { integer, param, type Sql, sql } from './fragment.js'
import type { Statement } from './statement.js'
import type { SqlExpression } from './user-sql.js'

/** A text is sorted by this many characters, which a cursor has room for, and which MySQL's sort reads. */
const SORTED_LENGTH = 200

export function computedKey(statement: Statement, { kind, expression }: Computed, alias: string): Sql {
  const { dialect } = statement
  const value = (expression as SqlExpression)(statement, alias)
  if (kind === 'text') return sql`SUBSTR(${value}, 1, ${integer(SORTED_LENGTH)})`
  return dialect.double(kind === 'time' ? dialect.timeNumber(value) : value)
}

export function computedPosition(dialect: Dialect, { kind }: Computed, key: Sql): Sql {
  return kind === 'text' ? key : dialect.doubleText(key)
}

/** MySQL's drivers give a text that has a binary collation as bytes. */
export function computedCursor(selected: unknown): string | null {
  if (selected === null) return null
  return isBytes(selected) ? Buffer.from(selected).toString() : String(selected)
}

export function computedBoundary(dialect: Dialect, { kind }: Computed, value: unknown): Sql {
  return kind === 'text' ? param(String(value)) : dialect.double(param(String(value)))
}
