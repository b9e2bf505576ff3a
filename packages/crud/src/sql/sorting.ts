import { computedKey, computedPosition } from './computed.js'
import type { Dialect } from './dialect.js'
import { join, raw, type Sql, sql } from './fragment.js'
import type { SqlColumn, SqlHop, SqlModel, SqlOrder, SqlSort } from './model.js'
import type { Statement } from './statement.js'

/** An order in the terms of one statement. */
export interface Sorting {
  readonly model: SqlModel
  readonly order: SqlOrder
  /** The joins that it needs, to follow the table. */
  readonly joins: Sql
  /** For each sort: what to sort by, and what to select for a cursor. */
  readonly keys: readonly Sql[]
  readonly positions: readonly Sql[]
}

export function sortingOf(
  statement: Statement,
  model: SqlModel,
  order: SqlOrder,
  alias: string,
  twins?: ReadonlyMap<SqlColumn, Sql>,
): Sorting {
  const { dialect, survey } = statement
  const joins: Sql[] = []
  const aliases = new Map<string, string>()

  function joined(parent: string, { relation, where, from }: SqlHop): string {
    const name = `${parent} ${relation.path}`
    if (!aliases.has(name)) {
      const next = statement.alias()
      aliases.set(name, next)
      joins.push(statement.leftJoin(relation, where, statement.refs(relation.near, parent), next))
      if (from) joins.push(sql` AND ${statement.matches(from, parent)}`)
    }
    return aliases.get(name) as string
  }

  /** With no index, a subquery would read the whole table for each row. So the table is counted once, in groups. */
  function counted(parent: string, { relation, where }: SqlHop): Sql {
    if (!survey.unindexed.has(relation))
      return sql`(SELECT COUNT(*) FROM ${statement.relatedTo(relation, where, parent)})`
    const [child, counts] = [statement.alias(), statement.alias()]
    const { from, owner } = statement.related(relation, child)
    const key = join(statement.refs(owner.columns, owner.alias))
    const groups = sql`SELECT ${key}, COUNT(*) AS nk_count FROM ${from} WHERE ${statement.matches(where, child)} GROUP BY ${key}`
    const on = statement.equal(owner.columns, counts, statement.refs(relation.near, parent))
    joins.push(sql` LEFT JOIN (${groups}) ${raw(counts)} ON ${on}`)
    return raw(`COALESCE(${counts}.nk_count, 0)`)
  }

  const terms = order.map(({ via, column, computed, shown }): [key: Sql, position: Sql] => {
    const holder = (column || computed ? via : via.slice(0, -1)).reduce(joined, alias)
    const masked = (value: Sql): Sql => (shown ? dialect.onlyIf(statement.matches(shown, holder), value) : value)
    if (computed) {
      // SQL such as COALESCE gives a value even where a relation has no row.
      const id = via.at(-1)?.relation.target.key[0]
      const value = computedKey(statement, computed, holder)
      const key = masked(id ? dialect.onlyIf(sql`${statement.ref(id, holder)} IS NOT NULL`, value) : value)
      return [key, computedPosition(dialect, computed, key)]
    }
    if (!column) {
      const count = masked(counted(holder, via.at(-1) as SqlHop))
      return [count, count]
    }
    const twin = via.length === 0 ? twins?.get(column) : undefined
    const key = masked(dialect.sortKey(column, twin ?? statement.ref(column, holder)))
    return [survey.mixedTimes.has(column) ? dialect.usualTime(key) : key, dialect.position(column, key)]
  })
  const keys = terms.map(([key]) => key)
  return { model, order, joins: join(joins, ''), keys, positions: terms.map(([, position]) => position) }
}

export function orderBy(dialect: Dialect, order: SqlOrder, keys: readonly Sql[]): Sql {
  return sql`ORDER BY ${join(keys.map((key, index) => dialect.sorted(key, order[index] as SqlSort)))}`
}
