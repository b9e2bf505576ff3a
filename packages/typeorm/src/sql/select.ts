import type { Filter } from '../filter.js'
import type { Column, Model, Relation } from '../model/model.js'
import type { Key } from '../model/values.js'
import { type Order, reversed } from '../order.js'
import { allOf, anyOf, join, NOTHING, param, raw, type Sql, sql, TRUE } from './fragment.js'
import { orderBy, type Position, rangesAfter } from './keyset.js'
import type { Statement } from './statement.js'

/** The to-one relations to read along with an entity, each with those of its own. */
export type Joins = ReadonlyMap<Relation, Joins>

export const NO_JOINS: Joins = new Map()

/** Which rows of an entity. Its scope and soft deletes apply besides. */
export interface Choice {
  readonly model: Model
  readonly filter: Filter
  /** A statement that selects the primary keys to keep. */
  readonly extension?: Sql | undefined
  /** Leaves out the scope and soft deletes, for rows that are not shown to the caller. */
  readonly isInternal?: boolean
}

/** Which part of the chosen rows. With `fromEnd`, they are counted from the last, and come last first. */
export interface Range {
  readonly order: Order
  readonly limit: number
  readonly offset?: number
  readonly fromEnd?: boolean
  readonly after?: Position | undefined
  readonly before?: Position | undefined
  readonly withPositions?: boolean
}

/** Whose rows: those of these keys, which are values of a relation's `near` columns or else of the entity's own. */
export interface Owners {
  readonly by: Relation | readonly Column[]
  readonly keys: readonly Key[]
}

export interface Query extends Choice {
  readonly joins: Joins
  /** With `owners`, it applies to the rows of each. */
  readonly range?: Range | undefined
  readonly owners?: Owners | undefined
  readonly lock?: boolean
}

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
  /** The result's names for an owner's key, and for a row's position. */
  readonly owner: readonly string[]
  readonly position: readonly string[]
}

/** All that an entity's resolvers and rules may read, and the keys that its relations need. */
export function fetchedColumns(model: Model): Column[] {
  const byName = new Map<string, Column>()
  for (const { columns, members } of [model, ...model.variants]) {
    const keys = [...members.values()].flatMap((member) => (member.is === 'relation' ? member.near : []))
    for (const column of [...columns.filter(({ meta }) => meta.isSelect || meta.isPrimary), ...keys]) {
      byName.set(column.meta.databaseName, column)
    }
  }
  return [...byName.values()]
}

class Outputs {
  readonly list: Sql[] = []

  add(expression: Sql): string {
    const name = `nk_${this.list.length}`
    this.list.push(sql`${expression} AS ${raw(name)}`)
    return name
  }
}

function addEntity(
  statement: Statement,
  outputs: Outputs,
  clauses: Sql[],
  model: Model,
  joins: Joins,
  alias: string,
): Layout {
  const names = new Map<string, string>()
  for (const column of fetchedColumns(model)) {
    names.set(column.meta.databaseName, outputs.add(statement.dialect.select(column, statement.ref(column, alias))))
  }
  const layouts = new Map<Relation, Layout>()
  for (const [relation, nested] of joins) {
    const { target, far, near } = relation
    const joined = statement.alias()
    const on = allOf([statement.equal(far, joined, near, alias), statement.visible(target, joined)])
    clauses.push(sql` LEFT JOIN ${statement.table(target.meta.tablePath, joined)} ON ${on}`)
    layouts.set(relation, addEntity(statement, outputs, clauses, target, nested, joined))
  }
  return { model, names, joins: layouts }
}

interface Source {
  readonly from: Sql
  readonly where: Sql
  /** The expressions of the owner's key. */
  readonly owner: readonly Sql[]
  readonly ownerColumns: readonly Column[]
}

function sourceOf(statement: Statement, choice: Choice, owners: Owners | undefined, alias: string): Source {
  const { model, filter, extension, isInternal } = choice
  const { from, owner } =
    owners && 'near' in owners.by
      ? statement.related(owners.by, alias)
      : {
          from: statement.table(model.meta.tablePath, alias),
          owner: { columns: (owners?.by ?? []) as Column[], alias },
        }
  const where = allOf([
    owners ? statement.hasKey(owner.columns, owner.alias, owners.keys) : TRUE,
    isInternal ? TRUE : statement.visible(model, alias),
    statement.matches(filter, alias),
    extension ? sql`(${join(statement.refs(model.key, alias))}) IN (${extension})` : TRUE,
  ])
  return { from, where, owner: statement.refs(owner.columns, owner.alias), ownerColumns: owner.columns }
}

function selectOwner({ dialect }: Statement, outputs: Outputs, { owner, ownerColumns }: Source): string[] {
  return owner.map((ref, index) => outputs.add(dialect.select(ownerColumns[index] as Column, ref)))
}

/** The rows of a range, as the source of the outer statement, and the clauses that end that. */
function ranged(statement: Statement, query: Query, range: Range, source: Source, alias: string): [Source, Sql] {
  const { limit, offset = 0, fromEnd } = range
  const order = fromEnd ? reversed(range.order) : range.order
  const [start, end] = fromEnd ? [range.before, range.after] : [range.after, range.before]
  const starts = start ? rangesAfter(statement, query.model, order, start, alias) : [TRUE]
  const ends = end ? anyOf(rangesAfter(statement, query.model, reversed(order), end, alias)) : TRUE
  const within = (condition: Sql): Sql => allOf([source.where, condition, ends])
  const sorted = sql`ORDER BY ${orderBy(statement, order, alias)}`
  const all = raw(`${alias}.*`)

  if (query.owners && query.owners.keys.length > 1) {
    const owner = source.owner.map((ref, index) => sql`${ref} AS ${raw(`nk_owner_${index}`)}`)
    const rank = sql`ROW_NUMBER() OVER (PARTITION BY ${join(source.owner)} ${sorted}) AS nk_rank`
    const ranked = sql`SELECT ${join([all, ...owner, rank])} FROM ${source.from} WHERE ${within(anyOf(starts))}`
    const from = sql`(${ranked}) ${raw(alias)}`
    const where = sql`nk_rank <= ${param(offset + limit)} AND nk_rank > ${param(offset)}`
    return [
      { ...source, from, where, owner: owner.map((_, index) => raw(`nk_owner_${index}`)) },
      raw(' ORDER BY nk_rank'),
    ]
  }

  const tail = sql` ${sorted} LIMIT ${param(limit)}${offset > 0 ? sql` OFFSET ${param(offset)}` : NOTHING}`
  if (starts.length === 1 || query.owners) return [{ ...source, where: within(anyOf(starts)) }, tail]
  const parts = starts.map((condition) => {
    const part = sql`SELECT ${all} FROM ${source.from} WHERE ${within(condition)} ${sorted} LIMIT ${param(offset + limit)}`
    return sql`SELECT * FROM (${part}) ${raw(statement.alias())}`
  })
  return [{ ...source, from: sql`(${join(parts, ' UNION ALL ')}) ${raw(alias)}`, where: TRUE }, tail]
}

export function selectRows(statement: Statement, query: Query): Select {
  const { dialect } = statement
  const { model, joins, range, owners, lock } = query
  const alias = statement.alias()
  const chosen = sourceOf(statement, query, owners, alias)
  const [source, tail] = range ? ranged(statement, query, range, chosen, alias) : [chosen, NOTHING]

  const outputs = new Outputs()
  const clauses: Sql[] = []
  const layout = addEntity(statement, outputs, clauses, model, joins, alias)
  const owner = selectOwner(statement, outputs, source)
  const position = (range?.withPositions ? range.order : []).map(({ column }) =>
    outputs.add(dialect.position(column, dialect.sortKey(column, statement.ref(column, alias)))),
  )
  // SQLite has no row locks, and needs none while its transactions take turns.
  const locking = lock && dialect.family !== 'sqlite' ? raw(' FOR UPDATE') : NOTHING
  const from = sql`${source.from}${join(clauses, '')}`
  return {
    sql: sql`SELECT ${join(outputs.list)} FROM ${from} WHERE ${source.where}${tail}${locking}`,
    layout,
    owner,
    position,
  }
}

/** Counts the chosen rows, or with `owners` those of each. */
export function selectCounts(
  statement: Statement,
  choice: Choice,
  owners?: Owners,
): { sql: Sql; owner: string[]; count: string } {
  const source = sourceOf(statement, choice, owners, statement.alias())
  const outputs = new Outputs()
  const owner = selectOwner(statement, outputs, source)
  const count = outputs.add(raw('COUNT(*)'))
  const groups = owners ? sql` GROUP BY ${join(source.owner)}` : NOTHING
  return { sql: sql`SELECT ${join(outputs.list)} FROM ${source.from} WHERE ${source.where}${groups}`, owner, count }
}

/** Counts those of these rows that are in the caller's scope, soft-deleted or not. */
export function countInScope(statement: Statement, model: Model, keys: readonly Key[]): Sql {
  const alias = statement.alias()
  const where = allOf([statement.hasKey(model.key, alias, keys), statement.inScope(model, alias)])
  return sql`SELECT COUNT(*) AS nk_count FROM ${statement.table(model.meta.tablePath, alias)} WHERE ${where}`
}
