import type { DataSource } from 'typeorm'
import { type Comparison, type Filter, NEVER } from '../filter.js'
import type { Column, Model, Relation } from '../model/model.js'
import { type Key, stored } from '../model/values.js'
import type { Dialect } from './dialect.js'
import { allOf, anyOf, join, param, raw, type Sql, sql, TRUE } from './fragment.js'

/** The caller's scope for each entity that a statement reads. */
export type Scopes = ReadonlyMap<Model, Filter>

const SIGNS = { eq: raw('='), lt: raw('<'), lte: raw('<='), gt: raw('>'), gte: raw('>=') }

/** Writes the names and conditions of one statement. */
export class Statement {
  #aliases = 0

  constructor(
    readonly dataSource: DataSource,
    readonly dialect: Dialect,
    readonly scopes: Scopes,
  ) {}

  alias(): string {
    return `t${this.#aliases++}`
  }

  table(tablePath: string, alias: string): Sql {
    const { driver } = this.dataSource
    const parts = tablePath.split('.').filter(Boolean)
    return raw(`${parts.map((part) => driver.escape(part)).join('.')} ${alias}`)
  }

  ref({ meta, driver }: Column, alias: string): Sql {
    return raw(meta.query ? `(${meta.query(driver.escape(alias))})` : `${alias}.${driver.escape(meta.databaseName)}`)
  }

  refs(columns: readonly Column[], alias: string): Sql[] {
    return columns.map((column) => this.ref(column, alias))
  }

  equal(left: readonly Column[], leftAlias: string, right: readonly Column[], rightAlias: string): Sql {
    const others = this.refs(right, rightAlias)
    return allOf(this.refs(left, leftAlias).map((ref, index) => sql`${ref} = ${others[index] as Sql}`))
  }

  hasKey(columns: readonly Column[], alias: string, keys: readonly Key[]): Sql {
    const { dialect } = this
    const [only, second] = columns
    if (only && !second) return dialect.oneOf(only, this.ref(only, alias), keys.flat())
    const rows = keys.map((key) => sql`(${join(columns.map((column, index) => dialect.value(column, key[index])))})`)
    return sql`(${join(this.refs(columns, alias))}) IN ${dialect.tuples(rows)}`
  }

  /** The rows that are this entity's, and have not been soft-deleted. */
  live(model: Model, alias: string): Sql {
    const deletedAt = model.columns.find(({ meta }) => meta.isDeleteDate)
    return allOf([deletedAt ? sql`${this.ref(deletedAt, alias)} IS NULL` : TRUE, this.#isVariant(model, alias)])
  }

  /** A scope is the server's own filter, so the relations that it crosses are not scoped in turn. */
  inScope(model: Model, alias: string): Sql {
    return this.#condition(this.scopes.get(model) ?? NEVER, alias, false)
  }

  visible(model: Model, alias: string): Sql {
    return allOf([this.live(model, alias), this.inScope(model, alias)])
  }

  matches(filter: Filter, alias: string): Sql {
    return this.#condition(filter, alias, true)
  }

  /** The rows of a relation's target as `alias`, and the columns that tell whose each is. */
  related(relation: Relation, alias: string): { from: Sql; owner: { columns: readonly Column[]; alias: string } } {
    const { target, junction, far } = relation
    const table = this.table(target.meta.tablePath, alias)
    if (!junction) return { from: table, owner: { columns: far, alias } }
    const link = this.alias()
    return {
      from: sql`${table} JOIN ${this.table(junction.tablePath, link)} ON ${this.equal(junction.far, link, far, alias)}`,
      owner: { columns: junction.near, alias: link },
    }
  }

  #isVariant(model: Model, alias: string): Sql {
    const discriminator = model.meta.parentEntityMetadata && model.columns.find(({ meta }) => meta.isDiscriminator)
    if (!discriminator) return TRUE
    const values = [model, ...model.variants].map(({ meta }) => param(meta.discriminatorValue))
    return sql`${this.ref(discriminator, alias)} IN (${join(values)})`
  }

  #condition(filter: Filter, alias: string, scoped: boolean): Sql {
    switch (filter.op) {
      case 'and':
        return allOf(filter.parts.map((part) => this.#condition(part, alias, scoped)))
      case 'or':
        return anyOf(filter.parts.map((part) => this.#condition(part, alias, scoped)))
      case 'not':
        return this.#opposite(filter.part, alias, scoped)
      case 'variant':
        return this.#isVariant(filter.model, alias)
      case 'exists':
        return this.#exists(filter.relation, filter.where, alias, scoped)
      case 'null':
        return sql`${this.ref(filter.column, alias)} IS NULL`
      case 'in':
        return this.#oneOf(filter.column, filter.values, alias)
      default:
        return this.#compare(filter.column, filter.op, filter.value, alias)
    }
  }

  #opposite(filter: Filter, alias: string, scoped: boolean): Sql {
    if (filter.op === 'null') return sql`${this.ref(filter.column, alias)} IS NOT NULL`
    const condition = this.#condition(filter, alias, scoped)
    // A comparison with NULL is unknown, and so is NOT of it: the row would match neither a filter nor its opposite.
    return filter.op === 'exists' ? sql`(NOT ${condition})` : sql`((${condition}) IS NOT TRUE)`
  }

  #exists(relation: Relation, where: Filter, parent: string, scoped: boolean): Sql {
    const alias = this.alias()
    const { from, owner } = this.related(relation, alias)
    return sql`EXISTS (SELECT 1 FROM ${from} WHERE ${allOf([
      this.equal(owner.columns, owner.alias, relation.near, parent),
      scoped ? this.visible(relation.target, alias) : this.live(relation.target, alias),
      this.#condition(where, alias, scoped),
    ])})`
  }

  #oneOf(column: Column, values: readonly unknown[], alias: string): Sql {
    if (column.kind === 'datetime') return anyOf(values.map((value) => this.#compare(column, 'eq', value, alias)))
    const storedValues = values.map((value) => stored(column, value))
    return this.dialect.oneOf(column, this.ref(column, alias), storedValues)
  }

  #compare(column: Column, comparison: Comparison, value: unknown, alias: string): Sql {
    const { dialect } = this
    const ref = this.ref(column, alias)
    if (comparison === 'contains' || comparison === 'startsWith') {
      return dialect.contains(ref, value as string, comparison === 'startsWith')
    }
    if (column.kind !== 'datetime')
      return sql`${ref} ${SIGNS[comparison]} ${dialect.value(column, stored(column, value))}`

    // A client sees milliseconds and the database may keep microseconds, so a time stands for its whole millisecond.
    const start = dialect.moment(column, value as Date)
    const end = dialect.moment(column, new Date((value as Date).getTime() + 1))
    if (comparison === 'eq') return sql`(${ref} >= ${start} AND ${ref} < ${end})`
    const bound = comparison === 'lt' || comparison === 'gte' ? start : end
    return sql`${ref} ${comparison === 'lt' || comparison === 'lte' ? SIGNS.lt : SIGNS.gte} ${bound}`
  }
}
