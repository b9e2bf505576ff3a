// A row's place in an order, on its way into a cursor and back.

import { isBytes } from '../model/values.js'
import { CUT, type Position } from '../query/order.js'
import { computedBoundary } from './computed.js'
import type { Dialect } from './dialect.js'
import { allOf, FALSE, integer, param, type Sql, sql } from './fragment.js'
import type { SqlFilter, SqlOrder, SqlSort } from './model.js'
import { type Sorting, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** A cursor holds this much of a text, and then `CUT`. */
const KEPT_LENGTH = 256

function mayBeCut({ via, column }: SqlSort): boolean {
  return column?.kind === 'text' && (via.length > 0 || !column.isKey)
}

export function positionValue(sort: SqlSort, selected: unknown): Position[number] {
  if (isBytes(selected)) return Buffer.from(selected).toString('hex')
  if (selected === null || Number.isFinite(selected)) return selected as number | null
  const text = String(selected)
  if (text.length <= KEPT_LENGTH || !mayBeCut(sort)) return text
  const characters = [...text]
  return characters.length > KEPT_LENGTH ? characters.slice(0, KEPT_LENGTH).join('') + CUT : text
}

function boundary({ dialect, survey }: Statement, { column, computed }: SqlSort, value: unknown): Sql {
  if (value === null) return param(null)
  if (computed) return computedBoundary(dialect, computed, value)
  if (!column) return integer(Math.max(-1, Number(value)))
  if (survey.mixedTimes.has(column)) return dialect.usualTime(param(value))
  return dialect.fromPosition(column, column.kind === 'bytes' ? Buffer.from(String(value), 'hex') : value)
}

/** The start of a text, if a cursor has no more of it. */
function startOf(dialect: Dialect, sort: SqlSort, value: unknown): string | undefined {
  if (!sort.column || !mayBeCut(sort) || typeof value !== 'string') return undefined
  const length = dialect.sortedLength(sort.column)
  if (value.endsWith(CUT)) return [...value.slice(0, -1)].slice(0, length).join('')
  return length !== undefined && [...value].length === length ? value : undefined
}

export function hasCutText(dialect: Dialect, order: SqlOrder, position: Position): boolean {
  return order.some((sort, index) => startOf(dialect, sort, position[index]) !== undefined)
}

/** What to compare with each sort key. `visible` are the rows from which the rest of a long text may be read. */
export function boundariesAt(
  statement: Statement,
  { model, order }: Sorting,
  position: Position,
  visible: SqlFilter | undefined,
): Sql[] {
  return order.map((sort, index) => {
    const start = startOf(statement.dialect, sort, position[index])
    if (start === undefined) return boundary(statement, sort, position[index])
    // The rest is read from the cursor's own row. If that has gone or changed, the start must do.
    const alias = statement.alias()
    const { keys, joins } = sortingOf(statement, model, order, alias)
    const text = keys[index] as Sql
    const where = allOf([
      ...order.flatMap((each, at) =>
        each.via.length === 0 && each.column?.isKey
          ? sql`${keys[at] as Sql} = ${boundary(statement, each, position[at])}`
          : [],
      ),
      statement.dialect.search(text, start, { at: 'start', ignoresCase: false }),
      visible ? statement.matches(visible, alias) : FALSE,
    ])
    const from = sql`${statement.table(model.table, alias)}${joins}`
    return sql`COALESCE((SELECT ${text} FROM ${from} WHERE ${where}), ${param(start)})`
  })
}
