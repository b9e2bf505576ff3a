import type { Column, Model } from '../model/model.js'
import { DECIMAL } from '../model/values.js'
import type { Order, Sort } from '../order.js'
import { allOf, anyOf, FALSE, join, param, raw, type Sql, sql } from './fragment.js'
import type { Statement } from './statement.js'

/** A row's place in an order: one value for each sort, as exact as the database has it. Cursors hold these. */
export type Position = readonly (string | number | null)[]

/** A cursor holds this much of a text, and then `CUT`, which no text in a database has. */
const KEPT_LENGTH = 256
const CUT = '\0'

export function positionValue(column: Column, selected: unknown): Position[number] {
  if (selected instanceof Uint8Array) return Buffer.from(selected).toString('hex')
  if (selected === null || typeof selected === 'number') return selected
  const text = String(selected)
  if (text.length <= KEPT_LENGTH || column.kind !== 'text' || column.meta.isPrimary) return text
  const characters = [...text]
  return characters.length > KEPT_LENGTH ? characters.slice(0, KEPT_LENGTH).join('') + CUT : text
}

const SPECIAL_NUMBER = /^(NaN|-?Infinity)$/

/** A client can write any cursor, so it is checked like other input. */
export function isPosition(value: unknown, order: Order): value is Position {
  if (!Array.isArray(value) || value.length !== order.length) return false
  return order.every(({ column }, index) => {
    const part: unknown = value[index]
    if (part === null) return mayBeNull(column)
    if (typeof part === 'number') return Number.isFinite(part) && column.kind !== 'bytes'
    if (typeof part !== 'string') return false
    if (['int', 'bigint', 'float', 'decimal'].includes(column.kind))
      return DECIMAL.test(part) || SPECIAL_NUMBER.test(part)
    return !(column.kind === 'text' && !column.meta.isPrimary ? part.slice(0, -1) : part).includes(CUT)
  })
}

function mayBeNull({ meta }: Column): boolean {
  return meta.isNullable || meta.isVirtualProperty
}

export function orderBy(statement: Statement, order: Order, alias: string): Sql {
  return join(
    order.map(({ column, descending }) => {
      const key = statement.dialect.sortKey(column, statement.ref(column, alias))
      return descending ? sql`${key} DESC` : key
    }),
  )
}

interface Step {
  readonly key: Sql
  /** Undefined for NULL. */
  readonly value: Sql | undefined
  readonly sign: '<' | '>'
  /** Whether rows with NULL come after those with a value. */
  readonly endsInNulls: boolean
  readonly isNullable: boolean
}

/**
 * The rows that follow a position, as one range or two. The second is across the border between values and NULL.
 * An index can serve each range, but on PostgreSQL and SQLite not an OR of both.
 */
export function rangesAfter(
  statement: Statement,
  model: Model,
  order: Order,
  position: Position,
  alias: string,
): Sql[] {
  const { dialect } = statement
  const steps = order.map(({ column, descending }: Sort, index): Step => {
    const isNullable = mayBeNull(column)
    return {
      key: dialect.sortKey(column, statement.ref(column, alias)),
      value: position[index] === null ? undefined : boundary(statement, model, order, position, index),
      sign: descending ? '<' : '>',
      endsInNulls: isNullable && descending !== dialect.nullIsLargest,
      isNullable,
    }
  })
  // MySQL finds the ranges of an OR by itself, and uses no index for a comparison of rows.
  return dialect.family === 'mysql' ? [anyOf(ranges(steps, false))] : ranges(steps, true)
}

function ranges(steps: readonly Step[], compareRows: boolean): Sql[] {
  const [step, ...rest] = steps
  if (!step) return [FALSE]
  const { key, value, sign, endsInNulls } = step
  const tied = (): Sql => anyOf(ranges(rest, compareRows))
  if (!value) return [sql`(${key} IS NULL AND ${tied()})`, ...(endsInNulls ? [] : [sql`${key} IS NOT NULL`])]

  const nulls = endsInNulls ? [sql`${key} IS NULL`] : []
  const beyond = sql`${key} ${raw(sign)} ${value}`
  if (rest.length === 0) return [beyond, ...nulls]
  if (!compareRows) return [anyOf([beyond, sql`(${key} = ${value} AND ${tied()})`]), ...nulls]
  if (rest.every((other) => other.sign === sign && !other.isNullable)) {
    const values = steps.map((each) => each.value as Sql)
    return [sql`(${join(steps.map((each) => each.key))}) ${raw(sign)} (${join(values)})`, ...nulls]
  }
  return [allOf([sql`${key} ${raw(`${sign}=`)} ${value}`, anyOf([beyond, tied()])]), ...nulls]
}

function boundary(statement: Statement, model: Model, order: Order, position: Position, index: number): Sql {
  const { dialect } = statement
  const { column } = order[index] as Sort
  const value = position[index]
  if (column.kind === 'bytes') return param(Buffer.from(String(value), 'hex'))
  if (typeof value !== 'string' || !value.endsWith(CUT)) return dialect.fromPosition(column, value)

  // The rest of a long text is read from the cursor's own row. If that has gone or changed, its start must do.
  const start = value.slice(0, -1)
  const alias = statement.alias()
  const ref = statement.ref(column, alias)
  const isCursorRow = order.flatMap(({ column: other }, at) => {
    if (!model.key.includes(other)) return []
    return sql`${dialect.sortKey(other, statement.ref(other, alias))} = ${boundary(statement, model, order, position, at)}`
  })
  const where = allOf([...isCursorRow, dialect.contains(ref, start, true), statement.inScope(model, alias)])
  return sql`COALESCE((SELECT ${ref} FROM ${statement.table(model.meta.tablePath, alias)} WHERE ${where}), ${param(start)})`
}
