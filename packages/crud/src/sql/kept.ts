// Keeps the SQL of a field's read with its plan. The kept text has a gap for each filter and for the owners' keys, and
// is written from a query that has neither. So it cannot hold a caller's scope, or a value of a row.
import { haveSameItems, type Key } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import { filled, param, type Sql } from './fragment.js'
import type { SqlColumn, SqlFilter, SqlJoin, SqlOwners, SqlQuery, SqlSort } from './model.js'
import type { Plan } from './ranges.js'
import { type ColumnsOf, type Select, selectRows } from './select.js'
import { type KeyTable, type Placed, Statement } from './statement.js'

/** What one read puts into the gaps. */
interface Filling {
  readonly statement: Statement
  /** The filter of the query, and then that of each join. */
  readonly filters: readonly SqlFilter[]
  readonly keys: readonly Key[]
}

class Gap {
  constructor(readonly fill: (filling: Filling) => Sql) {}
}

interface Kept {
  /** All that the text depends on, apart from what fills its gaps. */
  readonly shape: readonly unknown[]
  readonly select: Select
  /** How many aliases the text uses. Those of a filter's subqueries come after them. */
  readonly aliases: number
}

/** Variables and callers can give one field any number of shapes. */
const MOST_KEPT = 4

const keptByPlan = new WeakMap<object, Kept[]>()

/** Writes a gap where a statement would have a filter or the owners' keys. */
class Draft extends Statement {
  readonly #blanks: SqlFilter[] = []
  hasComputedColumn = false

  /** Stands for the next of a filling's `filters`. */
  blank(filter: SqlFilter): SqlFilter {
    const blank: SqlFilter = filter === ALWAYS ? ALWAYS : { op: 'or', parts: [] }
    this.#blanks.push(blank)
    return blank
  }

  blankJoins(joins: readonly SqlJoin[]): SqlJoin[] {
    return joins.map(({ relation, where, needed, joins: nested }) => ({
      relation,
      needed,
      where: this.blank(where),
      joins: this.blankJoins(nested),
    }))
  }

  override ref(column: SqlColumn, alias: string): Sql {
    if (column.expression) this.hasComputedColumn = true
    return super.ref(column, alias)
  }

  override matches(filter: SqlFilter, alias: string): Sql {
    if (filter === ALWAYS) return super.matches(filter, alias)
    const at = this.#blanks.indexOf(filter)
    return param(new Gap(({ statement, filters }) => statement.matches(filters[at] as SqlFilter, alias)))
  }

  override hasKey(placed: Placed): Sql {
    return param(new Gap(({ statement, keys }) => statement.hasKey(placed, keys)))
  }

  override keyTable(placed: Placed): KeyTable {
    const aliases = [this.alias(), this.alias()] as const
    const table = param(new Gap(({ statement, keys }) => statement.keyTable(placed, keys, aliases).table))
    return { ...super.keyTable(placed, [], aliases), table }
  }
}

const isOwnColumn = ({ via, column, computed, shown }: SqlSort): boolean =>
  via.length === 0 && column !== undefined && !computed && !shown

/** False if more than the filters and the keys could bring a caller's values into the text. */
function canKeep({ dialect }: Statement, query: SqlQuery, joins: readonly SqlJoin[], plan: Plan | undefined): boolean {
  const { narrowing, lock, onlyColumns, most, range } = query
  if (narrowing || lock || onlyColumns || most !== undefined) return false
  if ([query, ...joins].some(({ tests }) => tests?.length)) return false
  // A union has a branch for each key.
  if (plan?.index && dialect.pagesBy === 'union') return false
  return !range || (!range.after && !range.before && range.order.every(isOwnColumn))
}

function allJoins(joins: readonly SqlJoin[]): SqlJoin[] {
  return joins.flatMap((join) => [join, ...allJoins(join.joins)])
}

function shapeOf(
  { dialect, survey }: Statement,
  columnsOf: ColumnsOf,
  query: SqlQuery,
  joins: readonly SqlJoin[],
  owners: SqlOwners | undefined,
  plan: Plan | undefined,
): unknown[] {
  const { model, filter, needed, range } = query
  const shape: unknown[] = [dialect, model, filter === ALWAYS, needed, ...columnsOf(model, needed), query.joins.length]
  for (const { relation, where, needed, joins: nested } of joins) {
    shape.push(relation, where === ALWAYS, needed, ...columnsOf(relation.target, needed), nested.length)
  }
  shape.push(owners?.by, owners?.keys.length === 1, plan?.byValue, plan?.index, plan?.hasIndexedJoins)
  shape.push(range?.limit, range?.offset, range?.fromEnd, range?.withPositions)
  for (const { column, descending, nulls } of range?.order ?? []) {
    shape.push(column, descending, nulls, survey.mixedTimes.has(column as SqlColumn))
  }
  return shape
}

/** What `selectRows` gives, from a text that earlier reads of the same field have written where that is safe. */
export const selectKept: typeof selectRows = (statement, columnsOf, query, owners, plan) => {
  const { dialect, survey } = statement
  const joins = allJoins(query.joins)
  if (!query.plan || !canKeep(statement, query, joins, plan))
    return selectRows(statement, columnsOf, query, owners, plan)

  const shape = shapeOf(statement, columnsOf, query, joins, owners, plan)
  const known = keptByPlan.get(query.plan) ?? []
  let kept = known.find((each) => haveSameItems(each.shape, shape))
  if (!kept) {
    const draft = new Draft(dialect, survey)
    const { model, needed, range } = query
    const blank = { model, needed, range, filter: draft.blank(query.filter), joins: draft.blankJoins(query.joins) }
    const blankOwners = owners && { by: owners.by, keys: owners.keys.slice(0, 2).map(() => []) }
    const select = selectRows(draft, columnsOf, blank, blankOwners, plan)
    kept = { shape, select, aliases: draft.aliases }
    // The user's function may write a computed column differently for each caller.
    if (!draft.hasComputedColumn) keptByPlan.set(query.plan, [kept, ...known].slice(0, MOST_KEPT))
  }

  const filling = {
    statement: new Statement(dialect, survey, kept.aliases),
    filters: [query.filter, ...joins.map(({ where }) => where)],
    keys: owners?.keys ?? [],
  }
  const { sql, layout, extras } = kept.select
  return { sql: filled(sql, (value) => (value instanceof Gap ? value.fill(filling) : param(value))), layout, extras }
}
