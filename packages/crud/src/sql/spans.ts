// A client sees a time in milliseconds, and the database may keep microseconds. So a value stands for a span.
import { NEVER } from '../query/filter.js'
import type { SqlColumn, SqlFilter } from './model.js'

const DAY = 86_400_000

export function isTimeOfDay({ databaseType }: SqlColumn): boolean {
  return databaseType === 'time' || databaseType === 'timetz'
}

/** A comparison with a fine time, in terms of `gte` and `lt` alone. Undefined for any other filter. */
export function asSpans(filter: SqlFilter): SqlFilter | undefined {
  if (!('column' in filter) || !filter.column.isFineTime) return undefined
  const { op, column } = filter
  if (op === 'in') return { op: 'or', parts: filter.values.map((value) => ({ op: 'eq', column, value })) }
  if (op !== 'eq' && op !== 'gt' && op !== 'lte') return undefined
  const value = new Date(Number(filter.value) + 1)
  const endsDay = isTimeOfDay(column) && value.getTime() % DAY === 0
  if (op === 'gt') return endsDay ? NEVER : { op: 'gte', column, value }
  const before: SqlFilter = endsDay ? { op: 'not', part: { op: 'null', column } } : { op: 'lt', column, value }
  return op === 'lte' ? before : { op: 'and', parts: [{ op: 'gte', column, value: filter.value }, before] }
}
