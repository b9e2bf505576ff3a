import type { Column, Model, Order, Relation, Sort } from '../model/types.js'
import { usualTime } from './dialects/sqlite.js'
import { join, type Sql, sql } from './fragment.js'
import type { Statement } from './statement.js'

/** An order in the terms of one statement. */
export interface Sorting {
  readonly model: Model
  readonly order: Order
  /** The joins that it needs, to follow the table. */
  readonly joins: Sql
  /** For each sort: what to sort by, and what to select for a cursor. */
  readonly keys: readonly Sql[]
  readonly positions: readonly Sql[]
}

export function sortingOf(
  statement: Statement,
  model: Model,
  order: Order,
  alias: string,
  twins?: ReadonlyMap<Column, Sql>,
): Sorting {
  const { dialect, mixedTimes } = statement
  const joins: Sql[] = []
  const aliases = new Map<string, string>()

  function joined(parent: string, { relation, where }: Sort['via'][number]): string {
    const name = `${parent} ${relation.path}`
    if (!aliases.has(name)) {
      const next = statement.alias()
      aliases.set(name, next)
      joins.push(statement.leftJoin(relation as Relation, where, statement.refs(relation.near, parent), next))
    }
    return aliases.get(name) as string
  }

  const terms = order.map(({ via, column }): [key: Sql, position: Sql] => {
    if (!column) {
      const { relation, where } = via.at(-1) as Sort['via'][number]
      const count = sql`(SELECT COUNT(*) FROM ${statement.relatedTo(relation, where, via.slice(0, -1).reduce(joined, alias))})`
      return [count, count]
    }
    const twin = via.length === 0 ? twins?.get(column) : undefined
    const key = dialect.sortKey(column, twin ?? statement.ref(column, via.reduce(joined, alias)))
    return [mixedTimes.has(column) ? usualTime(key) : key, dialect.position(column, key)]
  })
  const keys = terms.map(([key]) => key)
  return { model, order, joins: join(joins, ''), keys, positions: terms.map(([, position]) => position) }
}

export function orderBy(order: Order, keys: readonly Sql[]): Sql {
  return sql`ORDER BY ${join(keys.map((key, index) => (order[index]?.descending ? sql`${key} DESC` : key)))}`
}
