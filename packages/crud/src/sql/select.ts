// The statements that read rows.
import type { Row } from '../model/model.js'
import { dependsOn } from '../query/filter.js'
import { keyOrder } from '../query/order.js'
import { chosenRows, ofOwners } from './chosen.js'
import { anyOf, integer, join, NOTHING, raw, type Sql, sql } from './fragment.js'
import type { SqlColumn, SqlFilter, SqlJoin, SqlModel, SqlOwners, SqlQuery, SqlRelation } from './model.js'
import { inRange, type Plan, type Ranged } from './ranges.js'
import { orderBy, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** Under which names a result holds a row. */
export interface Layout {
  readonly model: SqlModel
  /** By the column's name in the database. */
  readonly names: ReadonlyMap<string, string>
  readonly joins: ReadonlyMap<SqlRelation, Layout>
  /** For each test: the name of the 1 or 0 that says whether the row matches it. */
  readonly tests: ReadonlyMap<SqlFilter, string>
  /** For a joined row that may be made once for all the results that have it: the name of its key. */
  readonly sharedBy?: string | undefined
}

/** Makes a row from a result, or null where a join found none. */
type Make = (result: Readonly<Record<string, unknown>>) => Row | null

/** Has the results of one statement share their joined rows, where the layout allows that. */
export function sharingRows({ sharedBy }: Layout, make: Make): Make {
  if (sharedBy === undefined) return make
  const rows = new Map<unknown, Row | null>()
  return (result) => {
    const key = result[sharedBy]
    let row = rows.get(key)
    if (row === undefined) {
      row = make(result)
      rows.set(key, row)
    }
    return row
  }
}

/** A narrow row is only read, so one object will do. Keys of other kinds may be read inexactly. */
function isShared({ relation: { target }, needed, joins }: SqlJoin): boolean {
  const [key, another] = target.key
  return needed !== undefined && joins.length === 0 && !another && ['int', 'text', 'uuid'].includes(key?.kind ?? '')
}

export interface Select {
  readonly sql: Sql
  readonly layout: Layout
  /** The result's names for the parts of a row's position, or for whether it matches each filter. */
  readonly extras: readonly string[]
}

/** The columns of a model that a whole row has, or as few of them as will do where only some are `needed`. */
export type ColumnsOf = (model: SqlModel, needed?: SqlQuery['needed']) => readonly SqlColumn[]

type Along = Pick<SqlJoin, 'joins' | 'tests'>

function ownColumns({ model, onlyColumns, needed }: SqlQuery, columnsOf: ColumnsOf): readonly SqlColumn[] {
  if (!onlyColumns) return columnsOf(model, needed)
  const all = [...model.key, ...(model.discriminator ? [model.discriminator.column] : []), ...onlyColumns]
  return [...new Map(all.map((column) => [column.databaseName, column])).values()]
}

/** What an inner statement must hand on, so that the outer one can select these columns, join, and test the rows. */
function handedOn(columns: readonly SqlColumn[], { model, joins, tests = [] }: SqlQuery): readonly SqlColumn[] {
  const isTested = ({ databaseName }: SqlColumn): boolean =>
    tests.some((test) => dependsOn(test, (other) => (other as SqlColumn).databaseName === databaseName))
  const tested = tests.length > 0 ? [model, ...model.variants].flatMap((each) => each.columns).filter(isTested) : []
  const all = [...tested, ...joins.flatMap(({ relation }) => relation.near), ...columns]
  return [...new Map(all.map((column) => [column.databaseName, column])).values()]
}

/** What a statement selects, and the joins that this needs. */
class Outputs {
  readonly list: Sql[] = []
  readonly joins: Sql[] = []

  constructor(
    readonly statement: Statement,
    readonly columnsOf: ColumnsOf,
    /** Whether the joins must keep the rows in their order. */
    readonly isStreamed = false,
  ) {}

  add(expression: Sql, name = `nk_${this.list.length}`): string {
    this.list.push(sql`${expression} AS ${raw(name)}`)
    return name
  }

  addTest(condition: Sql): string {
    return this.add(sql`CASE WHEN ${condition} THEN 1 ELSE 0 END`)
  }

  addRow(model: SqlModel, columns: readonly SqlColumn[], { joins, tests = [] }: Along, alias: string): Layout {
    const { statement } = this
    const names = new Map<string, string>()
    for (const column of columns) {
      names.set(column.databaseName, this.add(statement.dialect.select(column, statement.ref(column, alias))))
    }
    const layouts = new Map<SqlRelation, Layout>()
    for (const nested of joins) {
      const { relation } = nested
      const { target } = relation
      const layout = this.#addJoined(nested, statement.refs(relation.near, alias))
      const sharedBy = isShared(nested) ? layout.names.get(target.key[0]?.databaseName as string) : undefined
      layouts.set(relation, { ...layout, sharedBy })
    }
    const tested = new Map(tests.map((test) => [test, this.addTest(statement.matches(test, alias))]))
    return { model, names, joins: layouts, tests: tested }
  }

  #addJoined(joined: SqlJoin, near: readonly Sql[]): Layout {
    const { statement, list, joins } = this
    const { relation, where, needed } = joined
    const alias = statement.alias()
    const add = (): Layout => this.addRow(relation.target, this.columnsOf(relation.target, needed), joined, alias)
    if (!this.isStreamed) {
      joins.push(statement.leftJoin(relation, where, near, alias))
      return add()
    }
    // The row's outputs and joins move into its lookup, where they can read any column of the table.
    const [firstOutput, firstJoin] = [list.length, joins.length]
    const layout = add()
    const outputs = list.splice(firstOutput)
    const inside = { outputs: join(outputs), joins: join(joins.splice(firstJoin), '') }
    joins.push(statement.lookUp(relation, where, near, alias, inside))
    for (const at of outputs.keys()) this.add(raw(`${alias}.nk_${firstOutput + at}`))
    return layout
  }
}

/** With several owners, each result has `nk_owner`, which means what the plan says. */
export function selectRows(
  statement: Statement,
  columnsOf: ColumnsOf,
  query: SqlQuery,
  owners?: SqlOwners,
  plan?: Plan,
): Select {
  const { dialect } = statement
  const { model, range, lock, most } = query
  const alias = statement.alias()
  const chosen = chosenRows(statement, query, owners?.by, alias)
  const columns = ownColumns(query, columnsOf)
  const clauses: Ranged = range
    ? inRange(statement, {
        chosen,
        range,
        keys: owners?.keys,
        plan,
        columns: handedOn(columns, query),
        isLocking: lock !== undefined,
      })
    : { tail: NOTHING, positions: [], ...ofOwners(statement, chosen, owners?.keys, plan) }

  const outputs = new Outputs(statement, columnsOf, clauses.isStreamed)
  const layout = outputs.addRow(model, columns, query, alias)
  const extras = clauses.positions.map((position) => outputs.add(position))
  if (clauses.owner) outputs.add(clauses.owner, 'nk_owner')
  const bound = clauses.owner && most !== undefined ? sql` LIMIT ${integer(most + 1)}` : NOTHING
  const opening = dialect.opening(range?.order ?? [])
  const from = sql`${clauses.from}${join(outputs.joins, '')}`
  const tail = sql`${clauses.tail}${bound}${lock ? dialect.lock(lock, alias) : NOTHING}`
  return { sql: sql`${opening} ${join(outputs.list)} FROM ${from} WHERE ${clauses.where}${tail}`, layout, extras }
}

/** The chosen rows that match any of the filters. If there are more rows than filters, one has two. */
export function selectMatches(
  statement: Statement,
  columnsOf: ColumnsOf,
  query: SqlQuery,
  filters: readonly SqlFilter[],
): Select {
  const { dialect } = statement
  const { model, lock } = query
  const alias = statement.alias()
  const { from, where } = chosenRows(statement, query, undefined, alias)
  const conditions = filters.map((filter) => statement.matches(filter, alias))
  const outputs = new Outputs(statement, columnsOf)
  const layout = outputs.addRow(model, ownColumns(query, columnsOf), { joins: [] }, alias)
  const extras = conditions.map((condition) => outputs.addTest(condition))
  const order = keyOrder(model)
  const sorted = orderBy(dialect, order, sortingOf(statement, model, order, alias).keys)
  const tail = sql`${sorted} LIMIT ${integer(filters.length + 1)}${lock ? dialect.lock(lock, alias) : NOTHING}`
  return {
    sql: sql`SELECT ${join(outputs.list)} FROM ${from} WHERE ${where} AND ${anyOf(conditions)} ${tail}`,
    layout,
    extras,
  }
}

/**
 * How the rows spell each of two or more keys, which a collation may find equal to other spellings. Each result has the
 * key's place in `nk_owner`, and a spelling in `nk_0`, `nk_1` and so on.
 */
export function selectSpellings(
  statement: Statement,
  query: Pick<SqlQuery, 'model' | 'filter'>,
  { by, keys }: SqlOwners,
): Sql {
  const { dialect } = statement
  const chosen = chosenRows(statement, query, by, statement.alias())
  const { from, where, owner } = ofOwners(statement, chosen, keys, { byValue: false })
  const outputs = chosen.owned.columns.map((column, index) => {
    const ref = statement.ref(column, chosen.owned.alias)
    // DISTINCT alone would go by the collation too.
    return sql`${dialect.select(column, ref)} AS ${raw(`nk_${index}`)}, ${dialect.bytes(ref)} AS ${raw(`nk_bytes_${index}`)}`
  })
  return sql`SELECT DISTINCT ${owner as Sql} AS nk_owner, ${join(outputs)} FROM ${from} WHERE ${where}`
}
