// The statement that puts rows into groups, and gives a page of those.
import type { Grouping } from '../query/grouping.js'
import type { Shift } from '../query/time-zones.js'
import { chosenRows } from './chosen.js'
import { figureOf, operandOf } from './figures.js'
import { integer, join, NOTHING, raw, type Sql, sql } from './fragment.js'
import type { SqlAggregate, SqlChoice, SqlColumn, SqlModel } from './model.js'
import { onlyWhere, periodOf } from './periods.js'
import type { Statement } from './statement.js'

/**
 * Each result has its keys in `nk_key_0` and so on, and its figures in `nk_0` and so on. An inner statement names each
 * expression, since a database does not take two that have parameters for the same one.
 */
export function selectGroups(
  statement: Statement,
  choice: SqlChoice,
  { keys, figures, order, limit, offset }: Grouping<SqlModel>,
  shifts: ReadonlyMap<SqlColumn, readonly Shift[]>,
): Sql {
  const { dialect } = statement
  const { from, where, alias } = chosenRows(statement, choice, undefined, statement.alias())
  const inner: Sql[] = []
  function named(expression: Sql): Sql {
    const name = `nk_value_${inner.length}`
    inner.push(sql`${expression} AS ${raw(name)}`)
    return raw(`nk_rows.${name}`)
  }

  const parts = keys.map((key) => {
    const { column, period } = key
    const shown = (value: Sql): Sql => named(onlyWhere(statement, key.where, value, alias))
    const ref = period ? periodOf(statement, key, shifts.get(column) ?? [], alias) : statement.ref(column, alias)
    const [value, sortKey] = [shown(ref), period ? ref : dialect.sortKey(column, ref)]
    return {
      value,
      selected: period ? value : dialect.select(column, value),
      sortKey: sortKey === ref ? value : shown(sortKey),
    }
  })

  const operand = (figure: SqlAggregate): Sql => (figure.column ? named(operandOf(statement, figure, alias)) : NOTHING)
  /** What is selected for a figure may be text, which does not sort as its number. */
  function sortKeyOf(by: number | SqlAggregate): Sql {
    if (typeof by === 'number') return parts[by]?.sortKey as Sql
    const isPlain = by.of === 'min' || by.of === 'max' || (by.of === 'sum' && by.column.kind === 'bigint')
    return isPlain ? sql`${raw(by.of)}(${operand(by)})` : figureOf(dialect, by, operand(by))
  }
  const sorted = [...order, ...keys.map((_, by) => ({ by, descending: false }))].map(({ by, descending }) =>
    dialect.sorted(sortKeyOf(by), { via: [], column: undefined, descending, nulls: 'last' }),
  )
  // Two long texts may have one sort key.
  const ties = parts.flatMap(({ value, sortKey }) => (value === sortKey ? [] : value))
  const outputs = [
    ...parts.map(({ selected }, index) => sql`${selected} AS ${raw(`nk_key_${index}`)}`),
    ...figures.map((figure, index) => sql`${figureOf(dialect, figure, operand(figure))} AS ${raw(`nk_${index}`)}`),
  ]
  const opening = dialect.opening(keys.map(({ column }) => ({ via: [], column, descending: false })))
  const rows = sql`(SELECT ${join(inner)} FROM ${from} WHERE ${where}) nk_rows`
  const grouped = join([...parts.map(({ sortKey }) => sortKey), ...ties])
  const page = sql`LIMIT ${integer(limit)} OFFSET ${integer(offset)}`
  return sql`${opening} ${join(outputs)} FROM ${rows} GROUP BY ${grouped} ORDER BY ${join([...sorted, ...ties])} ${page}`
}
