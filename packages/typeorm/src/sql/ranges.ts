// A range of the chosen rows, or of those of each owner.
import { type Key, reversed } from '@nexuskit/crud'
import type { Column, Range } from '../model/types.js'
import { type Chosen, keyTable, ofOwners, type Source } from './chosen.js'
import { allOf, anyOf, join, NOTHING, param, raw, type Sql, sql, TRUE, template } from './fragment.js'
import { rangesAfter } from './keyset.js'
import { orderBy, type Sorting, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** How to read the rows of several owners. */
export interface Plan {
  /** Whether a result names its owner by the key itself, and not by that key's place in the list. */
  readonly byValue: boolean
  /** Whether to look each owner's rows up in an index. With no index, one pass ranks the rows of all. */
  readonly seeks: boolean
}

interface Request {
  readonly chosen: Chosen
  readonly range: Range
  readonly keys: readonly Key[] | undefined
  readonly plan: Plan | undefined
  /** Those that the outer statement reads. */
  readonly columns: readonly Column[]
}

export interface Ranged extends Source {
  readonly tail: Sql
  readonly positions: readonly Sql[]
}

const sortName = (index: number): Sql => raw(`nk_sort_${index}`)
const positionName = (index: number): Sql => raw(`nk_position_${index}`)

class Ranges {
  readonly #sorting: Sorting
  /** The rows are those of any of these conditions. */
  readonly #starts: Sql[]
  readonly #end: Sql
  readonly #limit: Sql
  /** The order, by the names that an inner statement gives its keys. */
  readonly #sortedByName: Sql
  readonly #positions: readonly Sql[]

  constructor(
    readonly statement: Statement,
    readonly request: Request,
  ) {
    const { chosen, range } = request
    const { fromEnd, limit, offset = 0, visible } = range
    const order = fromEnd ? reversed(range.order) : range.order
    const [start, end] = fromEnd ? [range.before, range.after] : [range.after, range.before]
    const sorting = sortingOf(statement, chosen.model, order, chosen.alias, chosen.twins)
    this.#sorting = sorting
    this.#starts = start ? rangesAfter(statement, sorting, start, visible) : [TRUE]
    this.#end = end ? anyOf(rangesAfter(statement, { ...sorting, order: reversed(order) }, end, visible)) : TRUE
    this.#limit = sql`LIMIT ${param(limit)}${offset > 0 ? sql` OFFSET ${param(offset)}` : NOTHING}`
    this.#sortedByName = orderBy(
      order,
      order.map((_, index) => sortName(index)),
    )
    this.#positions = range.withPositions ? sorting.positions : []
  }

  /** Of one owner, or of none. */
  single(source: Source): Ranged {
    const { order, keys, joins } = this.#sorting
    if (this.#starts.length > 1) return this.#around(sql`(${this.#limited(source, this.#outputs())})`, false)
    const tail = sql` ${orderBy(order, keys)} ${this.#limit}`
    return { from: sql`${source.from}${joins}`, where: this.#within(source), tail, positions: this.#positions }
  }

  ranked(source: Source): Ranged {
    const { order, keys, joins } = this.#sorting
    const { limit, offset = 0 } = this.request.range
    const owner = source.owner as Sql
    const rank = sql`ROW_NUMBER() OVER (PARTITION BY ${owner} ${orderBy(order, keys)}) AS nk_rank`
    const outputs = sql`${this.#outputs([])}, ${owner} AS nk_owner, ${rank}`
    const rows = sql`(SELECT ${outputs} FROM ${source.from}${joins} WHERE ${this.#within(source)})`
    const where = sql`nk_rank <= ${param(offset + limit)} AND nk_rank > ${param(offset)}`
    return { ...this.#around(rows, true), where, tail: raw(' ORDER BY nk_rank') }
  }

  lateral(keys: readonly Key[]): Ranged {
    const { table, place, values } = keyTable(this.statement, this.request.chosen.owned, keys)
    const around = this.#around(sql`LATERAL (${this.#limited(this.#of(values), this.#outputs())})`, true)
    return { ...around, from: sql`${table} CROSS JOIN ${around.from}`, owner: place }
  }

  /** MariaDB has no lateral join, so each owner gets a branch. */
  union(keys: readonly Key[]): Ranged {
    const { columns } = this.request.chosen.owned
    const branch = template(1 + columns.length, (place, ...key) =>
      this.#limited(this.#of(key), sql`${this.#outputs()}, ${place as Sql} AS nk_owner`),
    )
    const branches = keys.map((key, index) => branch(raw(String(index)), ...this.statement.values(columns, key)))
    return this.#around(sql`((${join(branches, ') UNION ALL (')}))`, true)
  }

  /** Nor has SQLite, but it runs a subquery for each owner. Inside that, the aliases stand for its own tables. */
  correlated(keys: readonly Key[]): Ranged {
    const { statement } = this
    const { model, alias, owned } = this.request.chosen
    const { order, keys: sortKeys, joins } = this.#sorting
    const { table, place, values } = keyTable(statement, owned, keys)
    const source = this.#of(values)
    const key = join(statement.refs(model.key, alias))
    const sorted = orderBy(order, sortKeys)
    const picked = sql`SELECT ${key} FROM ${source.from}${joins} WHERE ${this.#within(source)} ${sorted} ${this.#limit}`
    const from = sql`${table} CROSS JOIN ${statement.table(model.meta.tablePath, alias)} ON (${key}) IN (${picked})${joins}`
    return { from, where: TRUE, owner: place, tail: sql` ${sorted}`, positions: this.#positions }
  }

  #of(key: readonly Sql[]): Source {
    const { from, where, owned } = this.request.chosen
    return { from, where: allOf([this.statement.equal(owned.columns, owned.alias, key), where]) }
  }

  #within({ where }: Source, start = anyOf(this.#starts)): Sql {
    return allOf([where, start, this.#end])
  }

  /** What an inner statement hands on. The query of a virtual column may read any other. */
  #outputs(sortKeys = this.#sorting.keys): Sql {
    const { chosen, columns } = this.request
    const own = columns.some(({ meta }) => meta.query)
      ? [raw(`${chosen.alias}.*`)]
      : this.statement.refs(columns, chosen.alias)
    return join([
      ...own,
      ...sortKeys.map((key, index) => sql`${key} AS ${sortName(index)}`),
      ...this.#positions.map((position, index) => sql`${position} AS ${positionName(index)}`),
    ])
  }

  /** Each start is read on its own, so that an index can serve it. */
  #limited(source: Source, outputs: Sql): Sql {
    const { limit, offset = 0 } = this.request.range
    const sorted = this.#sortedByName
    const rows = (start: Sql): Sql =>
      sql`SELECT ${outputs} FROM ${source.from}${this.#sorting.joins} WHERE ${this.#within(source, start)} ${sorted}`
    if (this.#starts.length === 1) return sql`${rows(this.#starts[0] as Sql)} ${this.#limit}`
    const parts = this.#starts.map(
      (start) => sql`SELECT * FROM (${rows(start)} LIMIT ${param(offset + limit)}) ${raw(this.statement.alias())}`,
    )
    return sql`${join(parts, ' UNION ALL ')} ${sorted} ${this.#limit}`
  }

  /** Reads from an inner statement, under the alias of the chosen rows. */
  #around(inner: Sql, hasOwner: boolean): Ranged {
    return {
      from: sql`${inner} ${raw(this.request.chosen.alias)}`,
      where: TRUE,
      owner: hasOwner ? raw('nk_owner') : undefined,
      tail: sql` ${this.#sortedByName}`,
      positions: this.#positions.map((_, index) => positionName(index)),
    }
  }
}

export function inRange(statement: Statement, request: Request): Ranged {
  const { chosen, keys, plan } = request
  const ranges = new Ranges(statement, request)
  if (!keys || keys.length === 1) return ranges.single(ofOwners(statement, chosen, keys, plan))
  if (!plan?.seeks) return ranges.ranked(ofOwners(statement, chosen, keys, plan))
  const { family } = statement.dialect
  return family === 'postgres'
    ? ranges.lateral(keys)
    : family === 'mysql'
      ? ranges.union(keys)
      : ranges.correlated(keys)
}
