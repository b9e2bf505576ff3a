// The few statements that Prisma Client cannot write. Most choose keys, and the rows are then read through the client.
import type { Filter, Key, Order, Search, Sort } from '@nexuskit/crud'
import { isIndexed, type PrismaColumn, type PrismaModel, type PrismaRelation, type Provider } from '../model/model.js'
import { anyOf, join, raw, type Sql, sql, TRUE } from './fragment.js'
import type { Target } from './names.js'
import { equal, type Linked, Statement } from './statement.js'
import { exactly, isAmong, literal, postgresArray } from './values.js'

/** Whose rows: values of a relation's `near` columns, or else of these columns of the model's own. */
export interface Parents {
  readonly relation?: PrismaRelation | undefined
  readonly columns: readonly PrismaColumn[]
  readonly keys: readonly Key[]
}

export interface Ranking {
  readonly model: PrismaModel
  readonly filter: Filter<PrismaModel>
  readonly order: Order<PrismaModel>
  readonly parents: Parents | undefined
  /** The rows of each parent after the first `from`, up to the `to`th. */
  readonly from: number
  readonly to: number
  /** Leaves out each parent that has no rows beyond `to`. */
  readonly isCrowdedOnly: boolean
  /** The column that the value of each sort is selected as, where values are wanted. */
  readonly values: readonly PrismaColumn[]
  /** Of all parents together. */
  readonly most: number
}

export function endsInNulls(provider: Provider, { nulls, descending }: Sort): boolean {
  return nulls ? nulls === 'last' : descending !== (provider === 'postgresql')
}

function orderBy({ provider }: Target, order: Order, values: readonly Sql[]): Sql {
  const sorts = order.map((sort, index) => {
    const value = values[index] as Sql
    const term = sort.descending ? sql`${value} DESC` : value
    if (!sort.nulls) return term
    if (provider !== 'mysql') return sql`${term} NULLS ${raw(sort.nulls.toUpperCase())}`
    return sql`${value} IS NULL ${raw(sort.nulls === 'last' ? 'ASC' : 'DESC')}, ${term}`
  })
  return join(sorts)
}

const limit = (count: number): Sql => (Number.isFinite(count) ? sql` LIMIT ${raw(count)}` : [])
const names = (prefix: string, list: readonly unknown[]): Sql[] => list.map((_, index) => raw(`${prefix}${index}`))
const labelled = (prefix: string, values: readonly Sql[]): Sql[] =>
  values.map((value, index) => sql`${value} AS ${raw(`${prefix}${index}`)}`)

/** The parents as a table `p` of their numbers `i`, from 1, and their keys `p0`, `p1`. */
function parentTable(target: Target, { columns, keys }: Parents): Sql {
  if (target.provider === 'postgresql') {
    const arrays = columns.map((column, at) =>
      postgresArray(
        target,
        column,
        keys.map((key) => key[at]),
      ),
    )
    return sql`unnest(${join(arrays)}) WITH ORDINALITY p(${join(names('p', columns))}, i)`
  }
  const rows = keys.map((key, index) => sql`(${join([raw(index + 1), ...literals(target, columns, key)])})`)
  const values = labelled(
    'p',
    columns.map((_, at) => raw(`column${at + 2}`)),
  )
  return sql`(SELECT column1 AS i, ${join(values)} FROM (VALUES ${join(rows)})) p`
}

function literals(target: Target, columns: readonly PrismaColumn[], key: Key): Sql[] {
  return columns.map((column, at) => literal(target, column, key[at]))
}

interface PerParent extends Linked {
  readonly select: Sql
  readonly where: Sql
  /** Keeps the first rows of one parent. The join has no place for it, so it must be safe to leave out. */
  readonly first: ((rows: Sql) => Sql) | undefined
}

/** A select for each parent, as one table with the parent's number in `i`. */
function perParent(target: Target, parents: Parents, { select, from, owner, where, first }: PerParent): Sql {
  const one = (key: readonly Sql[]): Sql => sql`SELECT ${select} FROM ${from} WHERE ${equal(owner, key)} AND ${where}`
  if (target.provider === 'mysql') {
    // A table of keys would have the collation of the connection, and a parameter takes that of its column.
    const branches = parents.keys.map((key, index) => {
      const rows = one(literals(target, parents.columns, key))
      return sql`SELECT ${raw(index + 1)} AS i, r.* FROM (${first ? first(rows) : rows}) r`
    })
    return join(branches, ' UNION ALL ')
  }
  const [table, key] = [parentTable(target, parents), names('p.p', parents.columns)]
  if (first && target.provider === 'postgresql')
    return sql`SELECT p.i, r.* FROM ${table}, LATERAL (${first(one(key))}) r`
  return sql`SELECT p.i, ${select} FROM ${table}, ${from} WHERE ${equal(owner, key)} AND ${where}`
}

function linkedTo(statement: Statement, model: PrismaModel, parents: Parents | undefined, alias: string): Linked {
  if (parents?.relation) return statement.linked(parents.relation, alias)
  return { from: statement.table(model, alias), owner: statement.refs(alias, parents?.columns ?? []) }
}

/** How the database should find one parent's first rows. Undefined where each parent would cost a scan of the table. */
function firstRows(
  target: Target,
  { model, order, parents }: Pick<Ranking, 'model' | 'order' | 'parents'>,
  count: number,
): PerParent['first'] {
  if (!parents || !Number.isFinite(count)) return undefined
  const { relation } = parents
  const columns = relation?.far ?? parents.columns
  const tail = sql` ORDER BY ${orderBy(target, order, names('s', order))}${limit(count)}`
  if (target.provider !== 'postgresql') return (rows) => sql`SELECT * FROM (${rows}) a${tail}`
  if (!relation?.junction && !isIndexed(model, columns)) return undefined
  // With no index in the right order, PostgreSQL would walk one of the whole table until it met the parent's rows.
  const isWalkable = !relation?.junction && order[0]?.via.length === 0 && isIndexed(model, columns, order[0].column)
  return (rows) => sql`SELECT * FROM (${rows}${raw(isWalkable ? '' : ' OFFSET 0')}) a${tail}`
}

/** Each result has the parent's number `i`, the key `k0`, `k1`, and the sort values `v0`, `v1`. They come in order. */
export function selectRanked(target: Target, ranking: Ranking): Sql {
  const { model, filter, order, parents, from, to, isCrowdedOnly } = ranking
  const statement = new Statement(target)
  const alias = statement.alias()
  const linked = linkedTo(statement, model, parents, alias)
  const sorts = order.map((sort) => statement.sortValue(sort, alias))
  const select = join([...labelled('c', statement.refs(alias, model.key)), ...labelled('s', sorts)])
  const where = statement.condition(filter, alias)
  const sorted = orderBy(target, order, names('s', order))
  const results = join([
    ...labelled(
      'k',
      model.key.map((column, at) => exactly(target, column, raw(`c${at}`))),
    ),
    ...labelled(
      'v',
      ranking.values.map((column, at) => exactly(target, column, raw(`s${at}`))),
    ),
  ])

  if (!parents) {
    const range = sql`${limit(Math.min(to - from, Number.MAX_SAFE_INTEGER))} OFFSET ${raw(from)}`
    const rows = sql`SELECT ${select} FROM ${linked.from} WHERE ${where}`
    return sql`SELECT 1 AS i, ${results} FROM (${rows}) a ORDER BY ${sorted}${range}`
  }
  const first = firstRows(target, ranking, isCrowdedOnly ? to + 1 : to)
  const rows = perParent(target, parents, { ...linked, select, where, first })
  const total = raw(isCrowdedOnly ? ', COUNT(*) OVER (PARTITION BY i) AS total' : '')
  const ranked = sql`SELECT b.*, ROW_NUMBER() OVER (PARTITION BY i ORDER BY ${sorted}) AS n${total} FROM (${rows}) b`
  const end = Number.isFinite(to) ? sql`n <= ${raw(to)}` : TRUE
  const kept = sql`n > ${raw(from)} AND ${end} AND ${isCrowdedOnly ? sql`total > ${raw(to)}` : TRUE}`
  return sql`SELECT i, ${results} FROM (${ranked}) w WHERE ${kept} ORDER BY i, n${limit(ranking.most)}`
}

/** The columns to read of a model, and the to-one relations to read along with it. */
export interface Layout {
  readonly model: PrismaModel
  readonly columns: readonly PrismaColumn[]
  /** The name of each column in a result. */
  readonly labels: readonly string[]
  readonly joins: readonly {
    readonly relation: PrismaRelation
    readonly where: Filter<PrismaModel>
    readonly layout: Layout
  }[]
}

/** Each parent's page, as whole rows with their joins and the parent's number `i`, in order. It is for PostgreSQL. */
export function selectPages(
  target: Target,
  top: Layout,
  ranking: Pick<Ranking, 'filter' | 'order' | 'from' | 'to' | 'most'> & { readonly parents: Parents },
): Sql {
  const { filter, order, parents, from, to, most } = ranking
  const statement = new Statement(target)
  const alias = statement.alias()
  const linked = linkedTo(statement, top.model, parents, alias)
  const sorts = order.map((sort) => statement.sortValue(sort, alias))
  const select = join([...labelled('c', statement.refs(alias, top.columns)), ...labelled('s', sorts)])
  const sorted = orderBy(target, order, names('b.s', order))
  const first = firstRows(target, { model: top.model, order, parents }, to)
  let rows = perParent(target, parents, { ...linked, select, where: statement.condition(filter, alias), first })
  if (!first || from > 0) {
    const ranked = sql`SELECT b.*, ROW_NUMBER() OVER (PARTITION BY i ORDER BY ${sorted}) AS n FROM (${rows}) b`
    rows = sql`SELECT * FROM (${ranked}) w WHERE n > ${raw(from)} AND n <= ${raw(to)}`
  }

  const results = [raw('b.i::int AS i')]
  const tables = [sql`(${rows}) b`]
  function add({ columns, labels, joins }: Layout, refs: readonly Sql[]): void {
    for (const [at, column] of columns.entries()) {
      results.push(sql`${refs[at] as Sql}${raw(column.storedEnum ? '::text' : '')} AS ${raw(labels[at] as string)}`)
    }
    for (const { relation, where, layout } of joins) {
      const other = statement.alias()
      const near = relation.near.map((column) => refs[columns.indexOf(column)] as Sql)
      const on = sql`${equal(statement.refs(other, relation.far), near)} AND ${statement.condition(where, other)}`
      tables.push(sql`${statement.table(layout.model, other)} ON ${on}`)
      add(layout, statement.refs(other, layout.columns))
    }
  }
  add(top, names('b.c', top.columns))
  return sql`SELECT ${join(results)} FROM ${join(tables, ' LEFT JOIN ')} ORDER BY b.i, ${sorted}${limit(most)}`
}

/** How each key is spelt in the rows that the database finds equal to it: the parent's number `i`, and `k0`, `k1`. */
export function selectSpellings(target: Target, model: PrismaModel, parents: Parents): Sql {
  const statement = new Statement(target)
  const linked = linkedTo(statement, model, parents, statement.alias())
  const values = parents.columns.map((column, at) => exactly(target, column, linked.owner[at] as Sql))
  // DISTINCT alone would go by the collation too.
  const bytes = linked.owner.map((ref) => (target.provider === 'postgresql' ? sql`${ref}::text` : sql`HEX(${ref})`))
  const select = join([...labelled('k', values), ...labelled('b', bytes)])
  return sql`SELECT DISTINCT * FROM (${perParent(target, parents, { ...linked, select, where: TRUE, first: undefined })}) d`
}

/** Locks rows in the order of their keys. An update leaves PostgreSQL's rows free to be referred to. */
export function selectForUpdate(target: Target, model: PrismaModel, keys: readonly Key[], willDelete: boolean): Sql {
  const statement = new Statement(target)
  const alias = statement.alias()
  const refs = statement.refs(alias, model.key)
  const [column, another] = model.key
  const where = another
    ? anyOf(keys.map((key) => equal(refs, literals(target, model.key, key))))
    : isAmong(target, refs[0] as Sql, column as PrismaColumn, keys.flat())
  const strength = raw(target.provider === 'postgresql' && !willDelete ? 'NO KEY UPDATE' : 'UPDATE')
  return sql`SELECT 1 AS locked FROM ${statement.table(model, alias)} WHERE ${where} ORDER BY ${join(refs)} FOR ${strength}`
}

/**
 * The values that a search finds, as ranges `low` to `high` among those that match `loose`. There are never more ranges
 * than values that match, nor than values that only seem to.
 */
export function selectRuns(
  target: Target,
  model: PrismaModel,
  { column, text, ...search }: Search & { readonly column: PrismaColumn; readonly text: string },
  loose: (ref: Sql) => Sql,
): Sql {
  const statement = new Statement(target)
  const alias = statement.alias()
  const ref = statement.refs(alias, [column])[0] as Sql
  const isMiss = sql`CASE WHEN ${statement.search(ref, text, search)} THEN 0 ELSE 1 END`
  const values = sql`SELECT DISTINCT ${ref} AS v, ${isMiss} AS miss FROM ${statement.table(model, alias)} WHERE ${loose(ref)}`
  const numbered = sql`SELECT v, miss, SUM(miss) OVER (ORDER BY v) AS run FROM (${values}) a`
  return sql`SELECT MIN(v) AS low, MAX(v) AS high FROM (${numbered}) b WHERE miss = 0 GROUP BY run`
}
