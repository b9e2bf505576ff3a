// The day, week or month that a stored time falls in. The offsets of the zone are written into the statement.

import { QueryTooComplexError } from '@nexuskit/core'
import { isBytes, isDate } from '../model/values.js'
import type { Grouping, GroupKey } from '../query/grouping.js'
import { type Shift, shiftsBetween, shiftVaries } from '../query/time-zones.js'
import type { Reading } from '../source.js'
import { chosenRows } from './chosen.js'
import type { Driver } from './driver.js'
import { integer, type Sql, sql } from './fragment.js'
import type { SqlChoice, SqlColumn, SqlModel } from './model.js'
import { Statement } from './statement.js'

/** Each year adds a few branches to the statement. */
const MOST_YEARS = 200

/** A value that counts as NULL in the rows that do not match. */
export function onlyWhere(statement: Statement, where: GroupKey<SqlModel>['where'], value: Sql, alias: string): Sql {
  return where ? sql`CASE WHEN ${statement.matches(where, alias)} THEN ${value} END` : value
}

/** A driver may give a text as bytes, or take it for a date. */
export function textOf(selected: unknown): string {
  if (isDate(selected)) return selected.toISOString().slice(0, 10)
  return isBytes(selected) ? Buffer.from(selected).toString() : String(selected)
}

/** A date is the same in every zone. */
const isDay = ({ kind, databaseType }: SqlColumn): boolean => kind === 'date' || databaseType === 'date'

function clockOf({ dialect }: Statement, column: SqlColumn, ref: Sql): Sql {
  return dialect.clock(column, isDay(column) && dialect.hasLooseTimes ? sql`substr(${ref}, 1, 10)` : ref)
}

async function yearsOf(
  driver: Driver,
  choice: SqlChoice,
  { column, where: shown }: GroupKey<SqlModel>,
  reading: Reading,
): Promise<number[]> {
  const statement = new Statement(driver.dialect)
  const { from, where, alias } = chosenRows(statement, choice, undefined, statement.alias())
  const day = driver.dialect.firstDay('month', clockOf(statement, column, statement.ref(column, alias)))
  const year = onlyWhere(statement, shown, sql`SUBSTR(${day}, 1, 4)`, alias)
  const results = await driver.run(sql`SELECT DISTINCT ${year} AS nk_year FROM ${from} WHERE ${where}`, reading)
  const years = results.map(({ nk_year }) => Number(textOf(nk_year))).filter(Number.isInteger)
  if (years.length <= MOST_YEARS) return years
  const message = `The rows have times in ${years.length} different years, and the limit for a time zone is ${MOST_YEARS}. Narrow the filter, or leave out timeZone.`
  throw new QueryTooComplexError(message, { limit: 'groupedYears', max: MOST_YEARS, actual: years.length })
}

/** The shifts of each key that is a period of times. Where they vary, one more statement finds the years to cover. */
export async function shiftsOf(
  driver: Driver,
  choice: SqlChoice,
  { keys, timeZone }: Grouping<SqlModel>,
  reading: Reading,
): Promise<ReadonlyMap<SqlColumn, readonly Shift[]>> {
  const shifts = new Map<SqlColumn, Shift[]>()
  for (const key of keys) {
    const { column, period } = key
    if (!period || isDay(column) || shifts.has(column)) continue
    const stored = driver.zoneOf?.(column) ?? 'UTC'
    const years = shiftVaries(stored, timeZone) ? await yearsOf(driver, choice, key, reading) : []
    // A row may be added between the two statements.
    shifts.set(column, shiftsBetween(stored, timeZone, [...years, new Date().getUTCFullYear()]))
  }
  return shifts
}

/** A binary search, so that each row costs a few comparisons however many years there are. */
function shiftAt(clock: Sql, shifts: readonly Shift[]): Sql {
  if (shifts.length < 2) return integer(shifts[0]?.seconds ?? 0)
  const half = shifts.length >> 1
  const [before, after] = [shiftAt(clock, shifts.slice(0, half)), shiftAt(clock, shifts.slice(half))]
  return sql`CASE WHEN ${clock} < ${integer((shifts[half] as Shift).start)} THEN ${before} ELSE ${after} END`
}

/** The first day of the period that a column's value falls in. */
export function periodOf(
  statement: Statement,
  { column, period = 'day' }: GroupKey<SqlModel>,
  shifts: readonly Shift[],
  alias: string,
): Sql {
  const clock = clockOf(statement, column, statement.ref(column, alias))
  return statement.dialect.firstDay(period, sql`(${clock} + ${shiftAt(clock, shifts)})`)
}
