import { type Key, keyText, originOf, type Reading, type Row } from '@nexuskit/crud'
import { join, raw, sql } from '@nexuskit/crud/internal'
import type { Change, Model } from '../model/types.js'
import { hydrated, storedResult } from '../model/values.js'
import type { Reads } from '../read/reads.js'
import { keyOf } from '../read/rows.js'

export function hasIncrements({ values }: Change): boolean {
  return [...values.values()].some(({ op }) => op !== 'set')
}

/**
 * Puts on each entity what its increments come to, so that listeners see it. The database does the sums, since only it
 * is exact for decimals. The rows are locked, so the sums hold until they are saved.
 */
export async function applyIncrements(
  reads: Reads,
  model: Model,
  rows: readonly Row[],
  { values }: Change,
): Promise<void> {
  const { dialect } = reads
  // As the reader of the rows, we get their keys as the driver gave them, and as it will again.
  const reading = originOf(rows[0] as Row)?.reading as Reading
  const statement = reads.statement()
  const increments = [...values].filter(([, { op }]) => op !== 'set')
  const outputs = [
    ...increments.map(([column, { value }]) =>
      dialect.select(column, dialect.plus(column, statement.ref(column, 't'), value)),
    ),
    ...model.key.map((column) => dialect.select(column, statement.ref(column, 't'))),
  ]
  const keys = rows.map((row) => keyOf(row, model.key, reading) as Key)
  const list = join(outputs.map((output, index) => sql`${output} AS ${raw(`nk_${index}`)}`))
  const chosen = sql`${statement.table(model.table, 't')} WHERE ${statement.hasId(model, 't', keys)}`
  const byKey = new Map(keys.map((key, index) => [keyText(key), rows[index] as Row]))

  for (const result of await reads.driver.run(
    sql`SELECT ${list} FROM ${chosen}${dialect.lock('update', 't')}`,
    reading,
  )) {
    const key = model.key.map((column, index) => storedResult(column, result[`nk_${increments.length + index}`]))
    const row = byKey.get(keyText(key))
    if (!row) continue
    byKey.delete(keyText(key))
    for (const [index, [column]] of increments.entries()) {
      const sum = result[`nk_${index}`]
      column.meta.setEntityValue(row, hydrated(column, column.kind === 'int' && sum !== null ? Number(sum) : sum))
    }
  }
  if (byKey.size > 0) throw new TypeError(`A ${model.name} was not found again by its primary key.`)
}
