import type { Key } from '../model/values.js'
import type { Comparison } from '../query/filter.js'
import type { Dialect, Sign } from './dialect.js'
import { allOf, anyOf, FALSE, join, param, raw, type Sql, sql, TRUE } from './fragment.js'
import type { SqlColumn, SqlFilter, SqlModel, SqlRelation, Table } from './model.js'
import { asSpans } from './spans.js'

export const SIGNS = { eq: raw('='), lt: raw('<'), lte: raw('<='), gt: raw('>'), gte: raw('>=') }

/** Columns of a table in a statement. */
export interface Placed {
  readonly table: Table
  readonly columns: readonly SqlColumn[]
  readonly alias: string
}

/** A table of keys. Each has its `place` in the list, and its `values` compare with the columns as parameters would. */
export interface KeyTable {
  readonly table: Sql
  readonly place: Sql
  readonly values: readonly Sql[]
}

/** The `condition` of a `native` filter that is written in SQL. `ref` is its column, in the table `alias`. */
export type SqlCondition = (ref: Sql, statement: Statement, alias: string) => Sql

/** What was found out about the tables, which chooses between statements that give the same rows. */
export interface Survey {
  /** The columns of times that may be stored in more than one form. */
  readonly mixedTimes: ReadonlySet<SqlColumn>
  /** The relations whose rows no index finds. */
  readonly unindexed: ReadonlySet<SqlRelation>
}

const NO_SURVEY: Survey = { mixedTimes: new Set(), unindexed: new Set() }

/** Writes the names and conditions of one statement. An empty alias stands for the table of an UPDATE or a DELETE. */
export class Statement {
  constructor(
    readonly dialect: Dialect,
    readonly survey: Survey = NO_SURVEY,
    /** How many aliases are taken. */
    public aliases = 0,
  ) {}

  alias(): string {
    return `t${this.aliases++}`
  }

  table(table: Table, alias: string): Sql {
    return raw(`${this.dialect.table(table)} ${alias}`)
  }

  ref({ databaseName, expression }: SqlColumn, alias: string): Sql {
    const { quote } = this.dialect
    return raw(expression ? `(${expression(quote(alias))})` : `${alias && `${alias}.`}${quote(databaseName)}`)
  }

  refs(columns: readonly SqlColumn[], alias: string): Sql[] {
    return columns.map((column) => this.ref(column, alias))
  }

  /** Whether the columns equal these expressions. */
  equal(columns: readonly SqlColumn[], alias: string, others: readonly Sql[]): Sql {
    return allOf(this.refs(columns, alias).map((ref, index) => sql`${ref} = ${others[index] as Sql}`))
  }

  values(columns: readonly SqlColumn[], key: Key): Sql[] {
    return columns.map((column, index) => this.dialect.value(column, key[index]))
  }

  hasKey(placed: Placed, keys: readonly Key[]): Sql {
    const { columns, alias } = placed
    const [only, second] = columns
    if (keys.length < 2) return keys[0] ? this.equal(columns, alias, this.values(columns, keys[0])) : FALSE
    if (only && !second) return this.dialect.oneOf(only, this.ref(only, alias), keys.flat())
    const tuple = sql`(${join(this.refs(columns, alias))})`
    if (this.dialect.listsTuples) {
      return sql`${tuple} IN (${join(keys.map((key) => sql`(${join(this.values(columns, key))})`))})`
    }
    const { table, values } = this.keyTable(placed, keys)
    return sql`${tuple} IN (SELECT ${join(values)} FROM ${table})`
  }

  /** Whether a row of the model has one of these primary keys. */
  hasId({ table, key }: SqlModel, alias: string, keys: readonly Key[]): Sql {
    return this.hasKey({ table, columns: key, alias }, keys)
  }

  keyTable(
    { table, columns }: Placed,
    keys: readonly Key[],
    [name, own]: readonly [string, string] = [this.alias(), this.alias()],
  ): KeyTable {
    const alias = raw(name)
    const names = [...columns, 'place'].map((_, index) => raw(`column${index + 1}`))
    // A legacy column's type and collation may not be what the model says, so they are taken from the table itself.
    const typed = { refs: this.refs(columns, own), from: sql`FROM ${this.table(table, own)} WHERE 1 = 0` }
    const values = names.slice(0, -1).map((name) => sql`${alias}.${name}`)
    return { ...this.dialect.keyTable({ columns, keys, alias, names, typed }), values }
  }

  /** The rows of a relation's target as `alias`, and the columns that tell whose each is. */
  related({ target, junction, far }: SqlRelation, alias: string): { from: Sql; owner: Placed } {
    const from = this.table(target.table, alias)
    if (!junction) return { from, owner: { table: target.table, columns: far, alias } }
    const link = this.alias()
    const on = this.equal(junction.far, link, this.refs(far, alias))
    return {
      from: sql`${from} JOIN ${this.table(junction.table, link)} ON ${on}`,
      owner: { table: junction.table, columns: junction.near, alias: link },
    }
  }

  /** What follows FROM in a subquery for the related rows of `parent` that match. */
  relatedTo(relation: SqlRelation, where: SqlFilter, parent: string): Sql {
    const alias = this.alias()
    const { from, owner } = this.related(relation, alias)
    const isLinked = this.equal(owner.columns, owner.alias, this.refs(relation.near, parent))
    return sql`${from} WHERE ${allOf([isLinked, this.matches(where, alias)])}`
  }

  /** Joins the row of a to-one as `alias`. `near` are the parent's values that lead to it. */
  leftJoin({ target, far }: SqlRelation, where: SqlFilter, near: readonly Sql[], alias: string): Sql {
    const on = allOf([this.equal(far, alias, near), this.matches(where, alias)])
    return sql` LEFT JOIN ${this.table(target.table, alias)} ON ${on}`
  }

  /**
   * Joins the row of a to-one with a subquery for each parent, which keeps the parents in their order. OFFSET 0 and
   * IS TRUE keep PostgreSQL from rewriting it as plain joins, in which it could test `where` on the whole table.
   */
  lookUp(
    { target, far }: SqlRelation,
    where: SqlFilter,
    near: readonly Sql[],
    alias: string,
    inside: { readonly outputs: Sql; readonly joins: Sql },
  ): Sql {
    const test = this.matches(where, alias)
    const found = allOf([this.equal(far, alias, near), test === TRUE ? TRUE : sql`(${test}) IS TRUE`])
    const row = sql`SELECT ${inside.outputs} FROM ${this.table(target.table, alias)}${inside.joins} WHERE ${found}`
    return sql` LEFT JOIN LATERAL (${row} OFFSET 0) ${raw(alias)} ON ${TRUE}`
  }

  matches(written: SqlFilter, alias: string): Sql {
    const filter = asSpans(written) ?? written
    switch (filter.op) {
      case 'and':
        return allOf(filter.parts.map((part) => this.matches(part, alias)))
      case 'or':
        return anyOf(filter.parts.map((part) => this.matches(part, alias)))
      case 'not':
        return this.#opposite(filter.part, alias)
      case 'variant':
        return this.#isVariant(filter.model, alias)
      case 'keys':
        return this.hasKey({ table: filter.model.table, columns: filter.columns, alias }, filter.keys)
      case 'exists':
        return sql`EXISTS (SELECT 1 FROM ${this.relatedTo(filter.relation, filter.where, alias)})`
      case 'null':
        return sql`${this.ref(filter.column, alias)} IS NULL`
      case 'in':
        return this.#oneOf(filter.column, filter.values, alias)
      case 'search':
        return this.dialect.search(this.ref(filter.column, alias), filter.text, filter)
      case 'native':
        if (typeof filter.condition !== 'function')
          throw new TypeError(`The filter on ${filter.column.path} is not SQL.`)
        return sql`(${(filter.condition as SqlCondition)(this.ref(filter.column, alias), this, alias)})`
      default:
        return this.#compare(filter.column, filter.op, filter.value, alias)
    }
  }

  #isVariant(model: SqlModel, alias: string): Sql {
    if (!model.discriminator) return TRUE
    const values = [model, ...model.variants].map(({ discriminator }) => param(discriminator?.value))
    return sql`${this.ref(model.discriminator.column, alias)} IN (${join(values)})`
  }

  #opposite(filter: SqlFilter, alias: string): Sql {
    if (filter.op === 'null') return sql`${this.ref(filter.column, alias)} IS NOT NULL`
    const condition = this.matches(filter, alias)
    // A comparison with NULL is unknown, and so is NOT of it: the row would match neither a filter nor its opposite.
    return filter.op === 'exists' ? sql`(NOT ${condition})` : sql`((${condition}) IS NOT TRUE)`
  }

  #oneOf(column: SqlColumn, values: readonly unknown[], alias: string): Sql {
    if (values.length === 0 || this.#mayHaveTime(column)) {
      return anyOf(values.map((value) => this.#compare(column, 'eq', value, alias)))
    }
    const stored = values.map((value) => column.codec.toKey(value))
    return this.dialect.oneOf(column, this.ref(column, alias), stored)
  }

  /** Whether it is a column of days, whose text may have a time after the day. */
  #mayHaveTime({ kind }: SqlColumn): boolean {
    return kind === 'date' && this.dialect.hasLooseTimes
  }

  #compare(column: SqlColumn, comparison: Comparison, value: unknown, alias: string): Sql {
    const { dialect } = this
    const ref = this.ref(column, alias)
    if (column.isFineTime) return dialect.moment(column, ref, comparison === 'lt' ? '<' : '>=', new Date(Number(value)))
    const stored = column.codec.toKey(value)
    if (!this.#mayHaveTime(column)) return sql`${ref} ${SIGNS[comparison]} ${dialect.value(column, stored)}`

    // A tilde sorts after any time.
    const beside = (sign: Sign, isEnd: boolean): Sql =>
      sql`${ref} ${raw(sign)} ${param(`${stored}${isEnd ? '~' : ''}`)}`
    if (comparison === 'eq') return allOf([beside('>=', false), beside('<', true)])
    return beside(comparison.startsWith('lt') ? '<' : '>=', comparison === 'lte' || comparison === 'gt')
  }
}
