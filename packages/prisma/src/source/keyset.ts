// The orders that Prisma Client can sort and page by itself. Its own `cursor` repeats rows on a tie, so none uses that.
import { ALWAYS, CUT, type Order, type Position } from '@nexuskit/crud'
import { filterAfter } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { DIALECTS, operandAt } from '../sql/dialects.js'
import { type ClientArgs, roundsFloats } from './client.js'
import type { Database } from './database.js'
import type { Condition } from './filters.js'
import { isExactTime } from './times.js'
import { isLongFloat, type Where, whereOf } from './where.js'

type Sorts = Order<PrismaModel>

/** Whether Prisma can sort so. Its sort by a relation takes no scope, nor a place for the NULL of a missing row. */
export function canSort(order: Sorts): boolean {
  return order.every(
    ({ via, column, computed, nulls, shown }) =>
      !shown &&
      !computed &&
      (via.length === 0 ||
        (via.every(({ where, from }) => where === ALWAYS && !from) && !nulls && (column || via.length === 1))),
  )
}

/** Whether a row has the exact value of each sort, and Prisma can compare with it as the database sorts. */
export async function canSeek(db: Database, order: Sorts): Promise<boolean> {
  for (const { via, column, shown } of order) {
    if (via.length > 0 || shown || !column || column.isFineTime || DIALECTS[db.provider].sortedLength(column))
      return false
    if (/^(enum|bytes|token)$/.test(column.kind) || /^(float|real|money)$/.test(column.databaseType)) return false
    if (column.kind === 'float' && roundsFloats(db.client)) return false
    // In a zone with summer time, the client shows the times of two hours alike.
    if (column.databaseType === 'timestamptz' && !(await db.server()).isUtc) return false
  }
  return true
}

/** Whether a position has the whole of each value, in a form that Prisma takes. */
export function isPlainPosition(order: Sorts, position: Position | undefined): boolean {
  return (position ?? []).every((part, at) => {
    if (typeof part !== 'string') return !isLongFloat(part)
    return order[at]?.column?.kind === 'datetime' ? !isExactTime(part) : !part.endsWith(CUT)
  })
}

export function orderByOf(order: Sorts): ClientArgs[] {
  return order.map(({ via, column, descending, nulls }) => {
    const sort = descending ? 'desc' : 'asc'
    const last = column ? { [column.path]: nulls && column.isNullable ? { sort, nulls } : sort } : { _count: sort }
    return via.reduceRight((inner: ClientArgs, { relation }) => ({ [relation.path]: inner }), last)
  })
}

/** The rows that come after a position, or else all others. */
export function whereAfter(
  { provider }: Database,
  order: Sorts,
  position: Position | undefined,
  isWanted = true,
): Where {
  if (!position) return true
  const values = position.map((part, at) => (part === null ? null : operandAt(order[at]?.column as PrismaColumn, part)))
  return whereOf(provider, filterAfter(DIALECTS[provider], order, values) as Condition, isWanted)
}
