// The statements that count rows, and add them up.

import { chosenRows, ofOwners } from './chosen.js'
import type { Dialect } from './dialect.js'
import { join, raw, type Sql, sql } from './fragment.js'
import type { SqlAggregate, SqlChoice, SqlOwners } from './model.js'
import { onlyWhere } from './periods.js'
import type { Plan } from './ranges.js'
import type { Statement } from './statement.js'

/** Each result has `nk_count`, and with several owners `nk_owner`. */
export function selectCounts(statement: Statement, choice: SqlChoice, owners?: SqlOwners, plan?: Plan): Sql {
  const chosen = chosenRows(statement, choice, owners?.by, statement.alias())
  const { from, where, owner } = ofOwners(statement, chosen, owners?.keys, plan)
  const rows = sql`COUNT(*) AS nk_count FROM ${from} WHERE ${where}`
  return owner ? sql`SELECT ${owner} AS nk_owner, ${rows} GROUP BY ${owner}` : sql`SELECT ${rows}`
}

/** The value of each row that a figure is made from. */
export function operandOf(statement: Statement, { column, where }: SqlAggregate, alias: string): Sql {
  if (!column) return raw('*')
  const ref = statement.ref(column, alias)
  return onlyWhere(statement, where, column.kind === 'datetime' ? statement.dialect.usualTime(ref) : ref, alias)
}

export function figureOf(dialect: Dialect, { of, column }: SqlAggregate, operand: Sql): Sql {
  if (of === 'count') return raw('COUNT(*)')
  if (of === 'sum' || of === 'avg') return dialect.total(of, column, operand)
  return dialect.select(column, sql`${raw(of)}(${operand})`)
}

/** Each result has `nk_0`, `nk_1` and so on, and with several owners `nk_owner`. */
export function selectFigures(
  statement: Statement,
  choice: SqlChoice,
  figures: readonly SqlAggregate[],
  owners?: SqlOwners,
  plan?: Plan,
): Sql {
  const chosen = chosenRows(statement, choice, owners?.by, statement.alias())
  const { from, where, owner } = ofOwners(statement, chosen, owners?.keys, plan)
  const outputs = figures.map((figure, index) => {
    const value = figureOf(statement.dialect, figure, operandOf(statement, figure, chosen.alias))
    return sql`${value} AS ${raw(`nk_${index}`)}`
  })
  const rows = sql`${join(outputs)} FROM ${from} WHERE ${where}`
  return owner ? sql`SELECT ${owner} AS nk_owner, ${rows} GROUP BY ${owner}` : sql`SELECT ${rows}`
}
