import type { Filter, Search, Sort } from '@nexuskit/crud'
import type { PrismaColumn, PrismaModel, PrismaRelation } from '../model/model.js'
import { allOf, anyOf, FALSE, param, raw, type Sql, sql, TRUE } from './fragment.js'
import { columnRef, qualified, quoted, type Target } from './names.js'
import { isAmong, literal } from './values.js'

/** Stands in a filter for the value that a sort goes by, which may be in another table. */
export interface SortColumn extends PrismaColumn {
  readonly sort: Sort<PrismaModel>
}

/** The tables that hold a relation's rows, and their columns that refer to the owner. */
export interface Linked {
  readonly from: Sql
  readonly owner: readonly Sql[]
}

const SIGNS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' }

/** Writes the parts of one statement, and gives each table in it an alias of its own. */
export class Statement {
  #aliases = 0

  constructor(readonly target: Target) {}

  alias(): string {
    return `t${this.#aliases++}`
  }

  table(model: PrismaModel, alias: string): Sql {
    return sql`${qualified(this.target, model.table)} ${raw(alias)}`
  }

  refs(alias: string, columns: readonly PrismaColumn[]): Sql[] {
    return columns.map((column) => columnRef(this.target, alias, column))
  }

  linked({ target: model, far, junction }: PrismaRelation, alias: string): Linked {
    const from = this.table(model, alias)
    if (!junction) return { from, owner: this.refs(alias, far) }
    const link = raw(this.alias())
    const ref = (name: string): Sql => sql`${link}.${quoted(this.target, name)}`
    const on = equal(this.refs(alias, far), [ref(junction.far)])
    return { from: sql`${from} JOIN ${qualified(this.target, junction)} ${link} ON ${on}`, owner: [ref(junction.near)] }
  }

  /** A subquery on the matching rows of a relation of the row at `outer`. */
  #related(
    relation: PrismaRelation,
    outer: string,
    where: (alias: string) => Sql,
    select: (alias: string) => Sql,
  ): Sql {
    const alias = this.alias()
    const { from, owner } = this.linked(relation, alias)
    return sql`(SELECT ${select(alias)} FROM ${from} WHERE ${equal(owner, this.refs(outer, relation.near))} AND ${where(alias)})`
  }

  /** What a sort goes by. MySQL sorts an enum by its number, but would compare it as text. */
  sortValue(sort: Sort<PrismaModel>, alias: string): Sql {
    const [hop, ...via] = sort.via
    const { column } = sort
    if (!hop) {
      const ref = column ? columnRef(this.target, alias, column) : raw('COUNT(*)')
      return this.target.provider === 'mysql' && column?.kind === 'enum' ? sql`(${ref} + 0)` : ref
    }
    if (hasNative(hop.where)) {
      throw new TypeError(`${hop.relation.target.name}'s scope filters by a list or by JSON, so no sort can cross it.`)
    }
    const where = (inner: string): Sql => this.condition(hop.where, inner)
    return this.#related(hop.relation, alias, where, (inner) => this.sortValue({ ...sort, via }, inner))
  }

  /** What only Prisma can write is left out, so more rows may match. Below a `not`, `isWanted` is false. */
  condition(filter: Filter<PrismaModel>, alias: string, isWanted = true): Sql {
    switch (filter.op) {
      case 'and':
      case 'or':
        return (filter.op === 'and' ? allOf : anyOf)(filter.parts.map((part) => this.condition(part, alias, isWanted)))
      case 'not':
        return sql`((${this.condition(filter.part, alias, !isWanted)}) IS NOT TRUE)`
      case 'exists': {
        const where = (inner: string): Sql => this.condition(filter.where, inner, isWanted)
        return sql`EXISTS ${this.#related(filter.relation, alias, where, () => raw(1))}`
      }
      case 'variant':
        return TRUE
      case 'native':
        return isWanted ? TRUE : FALSE
    }
    const { column } = filter
    const ref =
      'sort' in column ? this.sortValue((column as SortColumn).sort, alias) : columnRef(this.target, alias, column)
    if (filter.op === 'null') return sql`${ref} IS NULL`
    if (filter.op === 'in') return filter.values.length > 0 ? isAmong(this.target, ref, column, filter.values) : FALSE
    if (filter.op === 'search') return this.search(ref, filter.text, filter)
    return sql`${ref} ${raw(SIGNS[filter.op])} ${literal(this.target, column, filter.value)}`
  }

  /** With the operators that Prisma uses, so that both find the same rows. */
  search(ref: Sql, text: string, { at, ignoresCase }: Search): Sql {
    if (at === 'whole' && !ignoresCase) return sql`${ref} = ${param(text)}`
    const [before, after] = [
      at === 'anywhere' || at === 'end' ? '%' : '',
      at === 'anywhere' || at === 'start' ? '%' : '',
    ]
    const pattern = param(before + text.replace(/[!%_]/g, '!$&') + after)
    if (this.target.provider === 'postgresql') {
      return sql`${ref}::text ${raw(ignoresCase ? 'ILIKE' : 'LIKE')} ${pattern} ESCAPE '!'`
    }
    return ignoresCase ? sql`LOWER(${ref}) LIKE LOWER(${pattern}) ESCAPE '!'` : sql`${ref} LIKE ${pattern} ESCAPE '!'`
  }
}

export function equal(left: readonly Sql[], right: readonly Sql[]): Sql {
  return allOf(left.map((ref, index) => sql`${ref} = ${right[index] as Sql}`))
}

/** Whether a filter has a part that only Prisma can write. */
export function hasNative(filter: Filter<PrismaModel>): boolean {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.some(hasNative)
  if (filter.op === 'not' || filter.op === 'exists') return hasNative(filter.op === 'not' ? filter.part : filter.where)
  return filter.op === 'native'
}
