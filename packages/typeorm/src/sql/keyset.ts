import { CUT, isBytes, mayBeNull, type Position } from '@nexuskit/crud'
import type { Filter, Sort } from '../model/types.js'
import { excessLength, SORTED_LENGTH } from './dialects/mysql.js'
import { usualTime } from './dialects/sqlite.js'
import { allOf, anyOf, FALSE, join, param, raw, type Sql, sql } from './fragment.js'
import { type Sorting, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** A cursor holds this much of a text, and then `CUT`. */
const KEPT_LENGTH = 256

function mayBeCut({ via, column }: Sort): boolean {
  return column?.kind === 'text' && (via.length > 0 || !column.isKey)
}

export function positionValue(sort: Sort, selected: unknown): Position[number] {
  if (isBytes(selected)) return Buffer.from(selected).toString('hex')
  if (selected === null || typeof selected === 'number') return selected
  const text = String(selected)
  if (text.length <= KEPT_LENGTH || !mayBeCut(sort)) return text
  const characters = [...text]
  return characters.length > KEPT_LENGTH ? characters.slice(0, KEPT_LENGTH).join('') + CUT : text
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
  sorting: Sorting,
  position: Position,
  visible: Filter | undefined,
): Sql[] {
  const { dialect } = statement
  const steps = sorting.order.map((sort, index): Step => {
    const { descending } = sort
    const isNullable = mayBeNull(sort)
    const value = position[index]
    const start = typeof value === 'string' ? startOf(statement, sort, value) : undefined
    const whole = start === undefined ? undefined : completed(statement, sorting, position, index, start, visible)
    return {
      key: sorting.keys[index] as Sql,
      value: value === null ? undefined : (whole ?? boundary(statement, sort, value)),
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

function boundary({ dialect, mixedTimes }: Statement, { column }: Sort, value: unknown): Sql {
  if (!column) return param(Math.min(Math.trunc(Number(value)), Number.MAX_SAFE_INTEGER))
  if (column.kind === 'bytes') return param(Buffer.from(String(value), 'hex'))
  return mixedTimes.has(column) ? usualTime(param(value)) : dialect.fromPosition(column, value)
}

/** The start of a text, if a cursor has no more of it. On MySQL, a cursor may have one of `SORTED_LENGTH`, with no mark. */
function startOf({ dialect }: Statement, sort: Sort, value: string): string | undefined {
  if (!sort.column || !mayBeCut(sort)) return undefined
  if (value.endsWith(CUT)) return value.slice(0, -1)
  const isLong = dialect.family === 'mysql' && excessLength(sort.column) > 0
  return isLong && [...value].length === SORTED_LENGTH ? value : undefined
}

/** The rest of a long text is read from the cursor's own row. If that has gone or changed, its start must do. */
function completed(
  statement: Statement,
  { model, order }: Sorting,
  position: Position,
  index: number,
  start: string,
  visible: Filter | undefined,
): Sql {
  const alias = statement.alias()
  const { keys, joins } = sortingOf(statement, model, order, alias)
  const text = keys[index] as Sql
  const where = allOf([
    ...order.flatMap((sort, at) =>
      sort.via.length === 0 && sort.column?.isKey
        ? sql`${keys[at] as Sql} = ${boundary(statement, sort, position[at])}`
        : [],
    ),
    statement.dialect.search(text, start, { at: 'start', ignoresCase: false }),
    visible ? statement.matches(visible, alias) : FALSE,
  ])
  const from = sql`${statement.table(model.meta.tablePath, alias)}${joins}`
  return sql`COALESCE((SELECT ${text} FROM ${from} WHERE ${where}), ${param(start)})`
}
