// Paging by the values of the last row, which no tie repeats and no deleted row breaks.
import type { Comparison } from '../query/filter.js'
import { mayBeNull, type Position } from '../query/order.js'
import type { Dialect } from './dialect.js'
import { allOf, anyOf, join, raw, type Sql, sql } from './fragment.js'
import type { SqlColumn, SqlFilter, SqlOrder, SqlSort } from './model.js'
import { boundariesAt } from './positions.js'
import type { Sorting } from './sorting.js'
import { SIGNS, type Statement } from './statement.js'

/** How to write conditions on the sorts of an order, as SQL or as a filter. `at` is the index of a sort. */
interface Terms<T> {
  all(parts: readonly T[]): T
  any(parts: readonly T[]): T
  isNull(at: number, isWanted: boolean): T
  compare(at: number, comparison: Comparison): T
  /** Compares this sort and all after it at once. */
  readonly compareRow?: ((at: number, comparison: Comparison) => T) | undefined
}

function endsInNulls(dialect: Dialect, sort: SqlSort): boolean {
  return mayBeNull(sort) && (sort.nulls ? sort.nulls === 'last' : sort.descending !== dialect.nullIsLargest)
}

/** The rows that follow these values, as one range or two. The second is across the border between values and NULL. */
function ranges<T>(dialect: Dialect, order: SqlOrder, values: readonly unknown[], terms: Terms<T>, at = 0): T[] {
  const { all, any, isNull, compare, compareRow } = terms
  const [sort, ...rest] = order.slice(at)
  if (!sort) return []
  const tied = (): T => any(ranges(dialect, order, values, terms, at + 1))
  const nullsFollow = endsInNulls(dialect, sort)
  if (values[at] === null) return [all([isNull(at, true), tied()]), ...(nullsFollow ? [] : [isNull(at, false)])]

  const nulls = nullsFollow ? [isNull(at, true)] : []
  const way = sort.descending ? 'lt' : 'gt'
  if (rest.length === 0) return [compare(at, way), ...nulls]
  if (!dialect.comparesRows) return [any([compare(at, way), all([compare(at, 'eq'), tied()])]), ...nulls]
  if (compareRow && rest.every((other) => other.descending === sort.descending && !mayBeNull(other))) {
    return [compareRow(at, way), ...nulls]
  }
  // Written so, the first part is a range that an index can serve.
  return [all([compare(at, `${way}e`), any([compare(at, way), tied()])]), ...nulls]
}

/** The rows that follow a position. An index can serve each of the conditions, but not always an OR of both. */
export function rangesAfter(
  statement: Statement,
  sorting: Sorting,
  position: Position,
  visible: SqlFilter | undefined,
): Sql[] {
  const { dialect } = statement
  const { keys, order } = sorting
  const values = boundariesAt(statement, sorting, position, visible)
  const found = ranges<Sql>(dialect, order, position, {
    all: allOf,
    any: anyOf,
    isNull: (at, isWanted) => sql`${keys[at] as Sql} IS ${raw(isWanted ? 'NULL' : 'NOT NULL')}`,
    compare: (at, comparison) => sql`${keys[at] as Sql} ${SIGNS[comparison]} ${values[at] as Sql}`,
    compareRow: (at, comparison) => sql`(${join(keys.slice(at))}) ${SIGNS[comparison]} (${join(values.slice(at))})`,
  })
  // No index serves a computed value, so each range would read all rows again.
  return dialect.comparesRows && !order[0]?.computed ? found : [anyOf(found)]
}

/** The same as a filter, for an order of a row's own columns. `values` are their operands. */
export function filterAfter(dialect: Dialect, order: SqlOrder, values: readonly unknown[]): SqlFilter {
  const columnAt = (at: number): SqlColumn => order[at]?.column as SqlColumn
  const terms: Terms<SqlFilter> = {
    all: (parts) => ({ op: 'and', parts }),
    any: (parts) => ({ op: 'or', parts }),
    isNull(at, isWanted) {
      const part: SqlFilter = { op: 'null', column: columnAt(at) }
      return isWanted ? part : { op: 'not', part }
    },
    compare: (at, op) => ({ op, column: columnAt(at), value: values[at] }),
  }
  return terms.any(ranges(dialect, order, values, terms))
}
