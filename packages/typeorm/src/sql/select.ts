// The statements that read rows.
import type { Column, Filter, Join, Model, Owners, Query, Relation } from '../model/types.js'
import { type Chosen, chosenRows, ofOwners } from './chosen.js'
import { anyOf, join, NOTHING, param, raw, type Sql, sql } from './fragment.js'
import { inRange, type Plan } from './ranges.js'
import { orderBy, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** Under which names a result holds an entity. */
export interface Layout {
  readonly model: Model
  /** By the column's name in the database. */
  readonly names: ReadonlyMap<string, string>
  readonly joins: ReadonlyMap<Relation, Layout>
}

export interface Select {
  readonly sql: Sql
  readonly layout: Layout
  /** The result's names for the parts of a row's position, or for whether it matches each filter. */
  readonly extras: readonly string[]
}

const fetched = new WeakMap<Model, Column[]>()

/** All that an entity's resolvers and rules may read, and the keys that its relations need. */
export function fetchedColumns(model: Model): Column[] {
  let list = fetched.get(model)
  if (!list) {
    const all = [model, ...model.variants].flatMap(({ columns, relations }) => [
      ...columns.filter(({ isSelectable, isKey }) => isSelectable || isKey),
      ...relations.flatMap(({ near }) => near),
    ])
    list = [...new Map(all.map((column) => [column.meta.databaseName, column])).values()]
    fetched.set(model, list)
  }
  return list
}

/** What a statement selects, and the joins that this needs. */
class Outputs {
  readonly list: Sql[] = []
  readonly joins: Sql[] = []

  constructor(readonly statement: Statement) {}

  add(expression: Sql, name = `nk_${this.list.length}`): string {
    this.list.push(sql`${expression} AS ${raw(name)}`)
    return name
  }

  addEntity(model: Model, joins: readonly Join[], alias: string): Layout {
    const { statement } = this
    const names = new Map<string, string>()
    for (const column of fetchedColumns(model)) {
      names.set(column.meta.databaseName, this.add(statement.dialect.select(column, statement.ref(column, alias))))
    }
    const layouts = new Map<Relation, Layout>()
    for (const { relation, where, joins: nested } of joins) {
      const joined = statement.alias()
      this.joins.push(statement.leftJoin(relation, where, statement.refs(relation.near, alias), joined))
      layouts.set(relation, this.addEntity(relation.target, nested, joined))
    }
    return { model, names, joins: layouts }
  }
}

/** With several owners, each result has `nk_owner`, which means what the plan says. */
export function selectRows(statement: Statement, query: Query, owners?: Owners, plan?: Plan): Select {
  const { dialect } = statement
  const { model, range, lock, most } = query
  const alias = statement.alias()
  const chosen = chosenRows(statement, query, owners?.by, alias)
  const source = range
    ? inRange(statement, { chosen, range, keys: owners?.keys, plan, columns: fetchedColumns(model) })
    : { tail: NOTHING, positions: [], ...ofOwners(statement, chosen, owners?.keys, plan) }

  const outputs = new Outputs(statement)
  const layout = outputs.addEntity(model, query.joins, alias)
  const extras = source.positions.map((position) => outputs.add(position))
  if (source.owner) outputs.add(source.owner, 'nk_owner')
  const bound = source.owner && most !== undefined ? sql` LIMIT ${param(most + 1)}` : NOTHING
  const opening = dialect.opening(range?.order ?? [])
  const from = sql`${source.from}${join(outputs.joins, '')}`
  const tail = sql`${source.tail}${bound}${lock ? dialect.lock(lock, alias) : NOTHING}`
  return { sql: sql`${opening} ${join(outputs.list)} FROM ${from} WHERE ${source.where}${tail}`, layout, extras }
}

/** The chosen rows that match any of the filters. If there are more rows than filters, one has two. */
export function selectMatches(statement: Statement, query: Query, filters: readonly Filter[]): Select {
  const { model, lock } = query
  const alias = statement.alias()
  const { from, where }: Chosen = chosenRows(statement, query, undefined, alias)
  const conditions = filters.map((filter) => statement.matches(filter, alias))
  const outputs = new Outputs(statement)
  const layout = outputs.addEntity(model, [], alias)
  const extras = conditions.map((condition) => outputs.add(sql`CASE WHEN ${condition} THEN 1 ELSE 0 END`))
  const order = model.key.map((column) => ({ via: [], column, descending: false }))
  const sorted = orderBy(order, sortingOf(statement, model, order, alias).keys)
  const tail = sql`${sorted} LIMIT ${param(filters.length + 1)}${lock ? statement.dialect.lock(lock, alias) : NOTHING}`
  return {
    sql: sql`SELECT ${join(outputs.list)} FROM ${from} WHERE ${where} AND ${anyOf(conditions)} ${tail}`,
    layout,
    extras,
  }
}
