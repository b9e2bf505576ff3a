// All rows of the database, and whose each is. It asks no scope, since a scope is what may be missing.
import { inspect } from 'node:util'
import { type Column, inverseOf, type Model, propertyOf, type Relation, type Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, type Filter } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import type { SqlModel, SqlRelation } from '../sql/model.js'
import { rootOf, type Subject, withVariants } from './subject.js'
import type { Visit } from './visit.js'

export interface Entry {
  /** Such as `Task 7`. A row has the same in every census. */
  readonly id: string
  readonly model: SqlModel
  readonly row: Row
  readonly key: Key
  /** What its foreign keys refer to. */
  readonly parents: Map<Relation, Entry>
  readonly owners: Set<string>
}

/** A row of a junction. */
export interface Link {
  readonly relation: SqlRelation
  readonly ends: readonly [Entry, Entry]
}

/** One model of a caller's `owns`. */
export interface Claim {
  readonly caller: string
  readonly model: SqlModel
  readonly filter: Filter
}

export const valueText = (value: unknown): string =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

export class Census {
  readonly entries = new Map<string, Entry>()
  /** By a text that is the same in every census. */
  readonly links = new Map<string, Link>()

  private constructor(readonly subject: Subject) {}

  static async take(visit: Visit, claims: readonly Claim[]): Promise<Census> {
    const { subject } = visit
    const census = new Census(subject)
    for (const table of subject.models) {
      for (const row of await visit.rows(table, ALWAYS)) {
        const model = (originOf(row)?.model ?? table) as SqlModel
        const id = census.idOf(table, row)
        census.entries.set(id, {
          id,
          model,
          row,
          key: census.keyOf(row, table.key),
          parents: new Map(),
          owners: new Set(),
        })
      }
    }
    const relations = new Set(subject.models.flatMap(withVariants).flatMap(({ relations }) => relations))
    for (const relation of relations) {
      if (relation.holder === 'source') census.#findParents(relation)
      if (relation.holder !== 'junction') continue
      await census.#findLinks(visit, relation as SqlRelation)
      relations.delete(inverseOf(relation) as Relation)
    }
    for (const { caller, model, filter } of claims) {
      for (const entry of await census.matching(visit, model, filter)) entry.owners.add(caller)
    }
    census.#inheritOwners(new Set(claims.flatMap(({ model }) => withVariants(model))))
    return census
  }

  of(model: Model): Entry[] {
    const family = withVariants(model)
    return [...this.entries.values()].filter((entry) => family.includes(entry.model))
  }

  async matching(visit: Visit, model: Model, filter: Filter): Promise<Entry[]> {
    if (filter === ALWAYS) return this.of(model)
    const ids = new Set((await visit.rows(model as SqlModel, filter)).map((row) => this.idOf(model, row)))
    return this.of(model).filter(({ id }) => ids.has(id))
  }

  idOf(model: Model, row: Row): string {
    return `${this.subject.nameOf(rootOf(model))} ${keyText(this.keyOf(row, model.key))}`
  }

  keyOf(row: Row, columns: readonly Column[]): Key {
    return this.subject.source.keyOf(row, columns as SqlModel['columns']) ?? columns.map(() => null)
  }

  /** Undefined for a column that is not read. A join column may have no property. */
  value({ row, model }: Entry, column: Column): unknown {
    const held = propertyOf(row, column)
    const isJoinColumn = model.relations.some(({ near }) => near.some((each) => each === column))
    return held === undefined && isJoinColumn ? this.keyOf(row, [column])[0] : held
  }

  isDeleted(entry: Entry): boolean {
    const { deletedAt } = entry.model
    return deletedAt !== undefined && this.value(entry, deletedAt) != null
  }

  /** The rows that an entry has through a relation. */
  related(entry: Entry, relation: Relation): Entry[] {
    if (relation.holder === 'source') return [entry.parents.get(relation) ?? []].flat()
    const inverse = inverseOf(relation) as Relation
    if (relation.holder === 'target')
      return this.of(relation.target).filter(({ parents }) => parents.get(inverse) === entry)
    return [...this.links.values()].flatMap(({ relation: by, ends: [near, far] }) =>
      by === relation && near === entry ? far : by === inverse && far === entry ? near : [],
    )
  }

  #findParents(relation: Relation): void {
    const { source, target, near, far } = relation
    const parents = new Map(this.of(target).map((entry) => [keyText(this.keyOf(entry.row, far)), entry]))
    for (const entry of this.of(source)) {
      const key = this.keyOf(entry.row, near)
      const parent = key.includes(null) ? undefined : parents.get(keyText(key))
      if (parent) entry.parents.set(relation, parent)
    }
  }

  async #findLinks(visit: Visit, relation: SqlRelation): Promise<void> {
    const { source, target, near, path } = relation
    const entries = this.of(source)
    if (entries.length === 0) return
    const keys = entries.map(({ row }) => this.keyOf(row, near))
    const query = { model: target, filter: ALWAYS, joins: [] }
    const groups = await this.subject.source.groups(query, { by: relation, keys }, visit)
    for (const [index, entry] of entries.entries()) {
      for (const row of groups[index] ?? []) {
        const other = this.entries.get(this.idOf(target, row))
        if (other) this.links.set(`${entry.id} ${path} ${other.id}`, { relation, ends: [entry, other] })
      }
    }
  }

  #inheritOwners(claimed: ReadonlySet<Model>): void {
    const heirs = [...this.entries.values()].filter(({ model }) => !claimed.has(model))
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false
      for (const { owners, parents } of heirs) {
        const { size } = owners
        for (const parent of parents.values()) for (const owner of parent.owners) owners.add(owner)
        hasGrown ||= owners.size > size
      }
    }
  }
}
