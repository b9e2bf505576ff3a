// The statements that count rows, and add them up.
import { chosenRows, ofOwners } from './chosen.js'
import { join, raw, type Sql, sql } from './fragment.js'
import type { SqlAggregate, SqlChoice, SqlOwners } from './model.js'
import type { Plan } from './ranges.js'
import type { Statement } from './statement.js'

/** Each result has `nk_count`, and with several owners `nk_owner`. */
export function selectCounts(statement: Statement, choice: SqlChoice, owners?: SqlOwners, plan?: Plan): Sql {
  const chosen = chosenRows(statement, choice, owners?.by, statement.alias())
  const { from, where, owner } = ofOwners(statement, chosen, owners?.keys, plan)
  const rows = sql`COUNT(*) AS nk_count FROM ${from} WHERE ${where}`
  return owner ? sql`SELECT ${owner} AS nk_owner, ${rows} GROUP BY ${owner}` : sql`SELECT ${rows}`
}

function figureOf(statement: Statement, { of, column }: SqlAggregate, alias: string): Sql {
  if (of === 'count') return raw('COUNT(*)')
  const { dialect } = statement
  const ref = statement.ref(column, alias)
  if (of === 'sum' || of === 'avg') return dialect.total(of, column, ref)
  return dialect.select(column, sql`${raw(of)}(${column.kind === 'datetime' ? dialect.usualTime(ref) : ref})`)
}

/** The result has `nk_0`, `nk_1` and so on. */
export function selectFigures(statement: Statement, choice: SqlChoice, figures: readonly SqlAggregate[]): Sql {
  const { from, where, alias } = chosenRows(statement, choice, undefined, statement.alias())
  const outputs = figures.map((figure, index) => sql`${figureOf(statement, figure, alias)} AS ${raw(`nk_${index}`)}`)
  return sql`SELECT ${join(outputs)} FROM ${from} WHERE ${where}`
}
