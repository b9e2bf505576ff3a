import type { Comparison, Key } from '@nexuskit/crud'
import type { DataSource } from 'typeorm'
import type { Column, Filter, Model, Relation } from '../model/types.js'
import { stored } from '../model/values.js'
import type { Dialect, Sign } from './dialect.js'
import { allOf, anyOf, join, param, raw, type Sql, sql, TRUE } from './fragment.js'

const SIGNS = { eq: raw('='), lt: raw('<'), lte: raw('<='), gt: raw('>'), gte: raw('>=') }

/** Columns of a table in a statement. */
export interface Placed {
  readonly tablePath: string
  readonly columns: readonly Column[]
  readonly alias: string
}

/** Writes the names and conditions of one statement. An empty alias stands for the table of an UPDATE or a DELETE. */
export class Statement {
  #aliases = 0

  constructor(
    readonly dataSource: DataSource,
    readonly dialect: Dialect,
    /** SQLite's columns of times that may be stored in more than one form. */
    readonly mixedTimes: ReadonlySet<Column> = new Set(),
  ) {}

  alias(): string {
    return `t${this.#aliases++}`
  }

  table(tablePath: string, alias: string): Sql {
    const { driver } = this.dataSource
    if (!tablePath.includes('.')) return raw(`${driver.escape(tablePath)} ${alias}`)
    const parts = tablePath.split('.').filter(Boolean)
    return raw(`${parts.map((part) => driver.escape(part)).join('.')} ${alias}`)
  }

  ref({ meta, driver }: Column, alias: string): Sql {
    if (meta.query) return raw(`(${meta.query(driver.escape(alias))})`)
    return raw(`${alias && `${alias}.`}${driver.escape(meta.databaseName)}`)
  }

  refs(columns: readonly Column[], alias: string): Sql[] {
    return columns.map((column) => this.ref(column, alias))
  }

  /** Whether the columns equal these expressions. */
  equal(columns: readonly Column[], alias: string, others: readonly Sql[]): Sql {
    return allOf(this.refs(columns, alias).map((ref, index) => sql`${ref} = ${others[index] as Sql}`))
  }

  values(columns: readonly Column[], key: Key): Sql[] {
    return columns.map((column, index) => this.dialect.value(column, key[index]))
  }

  hasKey(columns: readonly Column[], alias: string, keys: readonly Key[]): Sql {
    const [only, second] = columns
    if (keys.length === 1) return this.equal(columns, alias, this.values(columns, keys[0] as Key))
    if (only && !second) return this.dialect.oneOf(only, this.ref(only, alias), keys.flat())
    const rows = keys.map((key) => sql`(${join(this.values(columns, key))})`)
    return sql`(${join(this.refs(columns, alias))}) IN ${this.dialect.tuples(rows)}`
  }

  /** The rows of a relation's target as `alias`, and the columns that tell whose each is. */
  related({ target, junction, far }: Relation, alias: string): { from: Sql; owner: Placed } {
    const { tablePath } = target.meta
    const table = this.table(tablePath, alias)
    if (!junction) return { from: table, owner: { tablePath, columns: far, alias } }
    const link = this.alias()
    const on = this.equal(junction.far, link, this.refs(far, alias))
    return {
      from: sql`${table} JOIN ${this.table(junction.tablePath, link)} ON ${on}`,
      owner: { tablePath: junction.tablePath, columns: junction.near, alias: link },
    }
  }

  /** What follows FROM in a subquery for the related rows of `parent` that match. */
  relatedTo(relation: Relation, where: Filter, parent: string): Sql {
    const alias = this.alias()
    const { from, owner } = this.related(relation, alias)
    const isLinked = this.equal(owner.columns, owner.alias, this.refs(relation.near, parent))
    return sql`${from} WHERE ${allOf([isLinked, this.matches(where, alias)])}`
  }

  /** Joins the row of a to-one as `alias`. `near` are the parent's values that lead to it. */
  leftJoin({ target, far }: Relation, where: Filter, near: readonly Sql[], alias: string): Sql {
    const on = allOf([this.equal(far, alias, near), this.matches(where, alias)])
    return sql` LEFT JOIN ${this.table(target.meta.tablePath, alias)} ON ${on}`
  }

  matches(filter: Filter, alias: string): Sql {
    switch (filter.op) {
      case 'and':
        return allOf(filter.parts.map((part) => this.matches(part, alias)))
      case 'or':
        return anyOf(filter.parts.map((part) => this.matches(part, alias)))
      case 'not':
        return this.#opposite(filter.part, alias)
      case 'variant':
        return this.#isVariant(filter.model, alias)
      case 'exists':
        return sql`EXISTS (SELECT 1 FROM ${this.relatedTo(filter.relation, filter.where, alias)})`
      case 'null':
        return sql`${this.ref(filter.column, alias)} IS NULL`
      case 'in':
        return this.#oneOf(filter.column, filter.values, alias)
      case 'search':
        return this.dialect.search(this.ref(filter.column, alias), filter.text, filter)
      case 'native':
        throw new TypeError(`The filter on ${filter.column.path} is of another source.`)
      default:
        return this.#compare(filter.column, filter.op, filter.value, alias)
    }
  }

  #isVariant(model: Model, alias: string): Sql {
    const discriminator = model.columns.find(({ meta }) => meta.isDiscriminator)
    if (!discriminator) return TRUE
    const values = [model, ...model.variants].map(({ meta }) => param(meta.discriminatorValue))
    return sql`${this.ref(discriminator, alias)} IN (${join(values)})`
  }

  #opposite(filter: Filter, alias: string): Sql {
    if (filter.op === 'null') return sql`${this.ref(filter.column, alias)} IS NOT NULL`
    const condition = this.matches(filter, alias)
    // A comparison with NULL is unknown, and so is NOT of it: the row would match neither a filter nor its opposite.
    return filter.op === 'exists' ? sql`(NOT ${condition})` : sql`((${condition}) IS NOT TRUE)`
  }

  #oneOf(column: Column, values: readonly unknown[], alias: string): Sql {
    if (this.#isSpan(column)) return anyOf(values.map((value) => this.#compare(column, 'eq', value, alias)))
    const storedValues = values.map((value) => stored(column, value))
    return this.dialect.oneOf(column, this.ref(column, alias), storedValues)
  }

  /**
   * Whether a value stands for a span of stored ones. A client sees milliseconds, and the database may keep
   * microseconds. In SQLite, a day may have a time after it.
   */
  #isSpan({ kind }: Column): boolean {
    return kind === 'datetime' || (kind === 'date' && this.dialect.family === 'sqlite')
  }

  #compare(column: Column, comparison: Comparison, value: unknown, alias: string): Sql {
    const { dialect } = this
    const ref = this.ref(column, alias)
    if (!this.#isSpan(column)) return sql`${ref} ${SIGNS[comparison]} ${dialect.value(column, stored(column, value))}`

    function beside(sign: Sign, edge: 'start' | 'end'): Sql {
      const isEnd = edge === 'end'
      if (column.kind === 'datetime') return dialect.moment(ref, sign, new Date(Number(value) + Number(isEnd)))
      // A tilde sorts after any time.
      return sql`${ref} ${raw(sign)} ${param(`${stored(column, value)}${isEnd ? '~' : ''}`)}`
    }
    if (comparison === 'eq') return allOf([beside('>=', 'start'), beside('<', 'end')])
    return beside(
      comparison.startsWith('lt') ? '<' : '>=',
      comparison === 'lt' || comparison === 'gte' ? 'start' : 'end',
    )
  }
}
