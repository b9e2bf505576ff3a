// A range of the chosen rows, or of those of each owner.
import type { Key } from '../model/values.js'
import { reversed } from '../query/order.js'
import { type Chosen, type Clauses, ofOwners } from './chosen.js'
import { allOf, anyOf, integer, join, NOTHING, raw, type Sql, sql, TRUE, template } from './fragment.js'
import { rangesAfter } from './keyset.js'
import type { SqlColumn, SqlRange } from './model.js'
import { orderBy, type Sorting, sortingOf } from './sorting.js'
import type { Statement } from './statement.js'

/** How to read the rows of several owners. */
export interface Plan {
  /** Whether a result names its owner by the key itself, and not by that key's place in the list. */
  readonly byValue: boolean
  /**
   * The index in which each owner's rows are looked up: one that has them in order, or one that only finds them. With
   * none, one pass ranks the rows of all.
   */
  readonly index?: 'sorted' | 'unsorted' | undefined
  /** Whether an index finds the row of each join, so that it can be looked up for one parent at a time. */
  readonly hasIndexedJoins?: boolean | undefined
}

interface Request {
  readonly chosen: Chosen
  readonly range: SqlRange
  readonly keys: readonly Key[] | undefined
  readonly plan: Plan | undefined
  /** Those that the outer statement reads. */
  readonly columns: readonly SqlColumn[]
  /** A lock holds only the rows of the outermost statement. */
  readonly isLocking: boolean
}

export interface Ranged extends Clauses {
  readonly tail: Sql
  readonly positions: readonly Sql[]
  /** Whether no sort follows, so that each join must keep the rows in their order. */
  readonly isStreamed?: boolean
}

const sortName = (index: number): Sql => raw(`nk_sort_${index}`)
const positionName = (index: number): Sql => raw(`nk_position_${index}`)

class Ranges {
  readonly #sorting: Sorting
  /** The rows are those of any of these conditions. */
  readonly #starts: Sql[]
  readonly #end: Sql
  readonly #limit: Sql
  readonly #sorted: Sql
  /** The order, by the names that an inner statement gives its keys. */
  readonly #sortedByName: Sql
  readonly #positions: readonly Sql[]
  /** Whether an inner statement sorts only the keys, and the rows are looked up afterwards. */
  readonly #sortsKeys: boolean

  constructor(
    readonly statement: Statement,
    readonly request: Request,
  ) {
    const { dialect } = statement
    const { chosen, range, columns, isLocking } = request
    const { fromEnd, limit, offset = 0, visible } = range
    const order = fromEnd ? reversed(range.order) : range.order
    const [start, end] = fromEnd ? [range.before, range.after] : [range.after, range.before]
    const sorting = sortingOf(statement, chosen.model, order, chosen.alias, chosen.twins)
    this.#sorting = sorting
    this.#starts = start ? rangesAfter(statement, sorting, start, visible) : [TRUE]
    this.#end = end ? anyOf(rangesAfter(statement, { ...sorting, order: reversed(order) }, end, visible)) : TRUE
    this.#limit = sql`LIMIT ${integer(limit)}${offset > 0 ? sql` OFFSET ${integer(offset)}` : NOTHING}`
    this.#sorted = orderBy(dialect, order, sorting.keys)
    this.#sortedByName = orderBy(
      dialect,
      order,
      order.map((_, index) => sortName(index)),
    )
    this.#positions = range.withPositions ? sorting.positions : []
    this.#sortsKeys = dialect.sortsJsonInMemory && !isLocking && columns.some(({ kind }) => kind === 'json')
  }

  /** Of one owner, or of none. */
  single(clauses: Clauses): Ranged {
    if (this.#starts.length > 1 || this.#sortsKeys) {
      return this.#around(sql`(${this.#limited(clauses, this.#outputs())})`, false)
    }
    const from = sql`${clauses.from}${this.#sorting.joins}`
    return {
      from,
      where: this.#within(clauses),
      tail: sql` ${this.#sorted} ${this.#limit}`,
      positions: this.#positions,
    }
  }

  ranked(clauses: Clauses): Ranged {
    const { limit, offset = 0 } = this.request.range
    const owner = clauses.owner as Sql
    const rank = sql`ROW_NUMBER() OVER (PARTITION BY ${owner} ${this.#sorted}) AS nk_rank`
    const rows = this.#rows(clauses, sql`${this.#outputs([])}, ${owner} AS nk_owner, ${rank}`)
    const where = sql`nk_rank <= ${integer(offset + limit)} AND nk_rank > ${integer(offset)}`
    return { ...this.#around(sql`(${rows})`, true), where, tail: raw(' ORDER BY nk_rank') }
  }

  lateral(keys: readonly Key[]): Ranged {
    const { table, place, values } = this.statement.keyTable(this.request.chosen.owned, keys)
    const [clauses, outputs] = [this.#of(values), this.#outputs()]
    // OFFSET 0 keeps PostgreSQL from walking an index of the whole table, in order, until it meets the owner's rows.
    const page =
      this.request.plan?.index === 'sorted'
        ? this.#limited(clauses, outputs)
        : sql`SELECT * FROM (${this.#rows(clauses, outputs)} OFFSET 0) nk_all ${this.#sortedByName} ${this.#limit}`
    const around = this.#around(sql`LATERAL (${page})`, true)
    const from = sql`${table} CROSS JOIN ${around.from}`
    const { chosen, plan, isLocking } = this.request
    if (isLocking) return { ...around, from, owner: place }
    // A lateral join is always a nested loop, so each page comes in its order. With no sort after it, the database
    // sends rows as it finds them, and the driver parses them meanwhile.
    if (plan?.hasIndexedJoins) return { ...around, from, owner: place, tail: NOTHING, isStreamed: true }
    // Here OFFSET 0 has it join the rows of all owners at once. It would otherwise join each page by itself.
    return this.#around(sql`(SELECT ${raw(chosen.alias)}.*, ${place} AS nk_owner FROM ${from} OFFSET 0)`, true)
  }

  /** Each owner gets a branch. */
  union(keys: readonly Key[]): Ranged {
    const { columns } = this.request.chosen.owned
    const branch = template(1 + columns.length, (place, ...key) =>
      this.#limited(this.#of(key), sql`${this.#outputs()}, ${place as Sql} AS nk_owner`),
    )
    const branches = keys.map((key, index) => branch(raw(String(index)), ...this.statement.values(columns, key)))
    return this.#around(sql`((${join(branches, ') UNION ALL (')}))`, true)
  }

  /** A subquery runs for each owner. Inside that, the aliases stand for its own tables. */
  subquery(keys: readonly Key[]): Ranged {
    const { statement } = this
    const { model, alias, owned } = this.request.chosen
    const { table, place, values } = statement.keyTable(owned, keys)
    const key = join(statement.refs(model.key, alias))
    const picked = sql`${this.#rows(this.#of(values), key)} ${this.#sorted} ${this.#limit}`
    const from = sql`${table} CROSS JOIN ${statement.table(model.table, alias)} ON (${key}) IN (${picked})${this.#sorting.joins}`
    return { from, where: TRUE, owner: place, tail: sql` ${this.#sorted}`, positions: this.#positions }
  }

  #of(key: readonly Sql[]): Clauses {
    const { from, where, owned } = this.request.chosen
    return { from, where: allOf([this.statement.equal(owned.columns, owned.alias, key), where]) }
  }

  #within({ where }: Clauses, start = anyOf(this.#starts)): Sql {
    return allOf([where, start, this.#end])
  }

  #rows(clauses: Clauses, outputs: Sql, start?: Sql): Sql {
    return sql`SELECT ${outputs} FROM ${clauses.from}${this.#sorting.joins} WHERE ${this.#within(clauses, start)}`
  }

  /** What an inner statement hands on. The expression of a computed column may read any other. */
  #outputs(sortKeys = this.#sorting.keys): Sql {
    const { model, alias } = this.request.chosen
    const columns = this.#sortsKeys ? model.key : this.request.columns
    return join([
      ...(columns.some(({ expression }) => expression) ? [raw(`${alias}.*`)] : this.statement.refs(columns, alias)),
      ...sortKeys.map((key, index) => sql`${key} AS ${sortName(index)}`),
      ...this.#positions.map((position, index) => sql`${position} AS ${positionName(index)}`),
    ])
  }

  /** Each start is read on its own, so that an index can serve it. */
  #limited(clauses: Clauses, outputs: Sql): Sql {
    const { limit, offset = 0 } = this.request.range
    const sorted = this.#sortedByName
    const rows = (start: Sql): Sql => sql`${this.#rows(clauses, outputs, start)} ${sorted}`
    if (this.#starts.length === 1) return sql`${rows(this.#starts[0] as Sql)} ${this.#limit}`
    const parts = this.#starts.map(
      (start) => sql`SELECT * FROM (${rows(start)} LIMIT ${integer(offset + limit)}) ${raw(this.statement.alias())}`,
    )
    return sql`${join(parts, ' UNION ALL ')} ${sorted} ${this.#limit}`
  }

  /** Reads from an inner statement, under the alias of the chosen rows. */
  #around(inner: Sql, hasOwner: boolean): Ranged {
    const { statement } = this
    const { model, alias } = this.request.chosen
    const isSameRow = (): Sql => statement.equal(model.key, alias, statement.refs(model.key, 'nk_keys'))
    return {
      from: this.#sortsKeys
        ? sql`${inner} nk_keys STRAIGHT_JOIN ${statement.table(model.table, alias)} ON ${isSameRow()}`
        : sql`${inner} ${raw(alias)}`,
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
  if (!plan?.index) return ranges.ranked(ofOwners(statement, chosen, keys, plan))
  return ranges[statement.dialect.pagesBy](keys)
}
