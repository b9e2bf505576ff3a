// A write must not satisfy a scope by its own effects, as a new membership would that makes its author an owner. This
// rewrites a scope so that each relation which it crosses is seen as it was before the mutation. A row that the mutation
// created had no such time, so its relations are seen as they are now.
import { type Column, inverseOf, type Model, type Relation, type Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, and, dependsOn, exists, type Filter, hasKey, NEVER, not, or } from '../query/filter.js'
import type { Reading, Source } from '../source.js'

type Crossing = Extract<Filter, { op: 'exists' }>

/** Whether a crossing was true for a value of its relation's `near` columns, by the text of that value. */
type Answers = Map<string, { readonly key: Key; readonly held: boolean }>

/** What an update sets a column to, as part of a key. Undefined if it leaves the column alone. */
export type NewValue = (column: Column) => unknown

function familyOf(model: Model): Model[] {
  const root = [model, ...model.bases].find(({ bases }) => bases.length === 0) ?? model
  return [root, ...root.variants]
}

function isSame(one: Relation, other: Relation | undefined): boolean {
  return one.path === other?.path && familyOf(one.source).includes(other.source)
}

/** The filter with each outermost crossing replaced. It is the same object if none of them is. */
function mapCrossings(filter: Filter, map: (crossing: Crossing, isWanted: boolean) => Filter, isWanted = true): Filter {
  if (filter.op === 'exists') return map(filter, isWanted)
  if (filter.op === 'not') {
    const part = mapCrossings(filter.part, map, !isWanted)
    return part === filter.part ? filter : not(part)
  }
  if (filter.op !== 'and' && filter.op !== 'or') return filter
  const parts = filter.parts.map((part) => mapCrossings(part, map, isWanted))
  return parts.every((part, index) => part === filter.parts[index]) ? filter : { op: filter.op, parts }
}

/** The filter, where no row of a to-many, such as a membership or an invitation, can make it true. */
export function withoutGrants(filter: Filter): Filter {
  return mapCrossings(filter, (crossing, isWanted) => {
    if (!isWanted) return crossing
    if (crossing.relation.isMany) return NEVER
    const where = withoutGrants(crossing.where)
    return where === crossing.where ? crossing : exists(crossing.relation, where)
  })
}

/** Follows the writes of one try of a mutation. A write that no scope can see costs no statement. */
export class PriorRights {
  readonly #answers = new Map<Crossing, Answers>()
  readonly #created = new Map<Model, Map<string, Key>>()

  /** `scopes` are those that the mutation may come to check. */
  constructor(
    readonly source: Source,
    readonly reading: Reading,
    scopes: readonly Filter[],
  ) {
    const watch = (crossing: Crossing): Filter => {
      if (!this.#answers.has(crossing)) mapCrossings(crossing.where, watch)
      this.#answers.set(crossing, new Map())
      return crossing
    }
    for (const scope of scopes) mapCrossings(scope, watch)
  }

  /** It is the same object if no write so far bears on it. */
  asBefore(scope: Filter): Filter {
    return mapCrossings(scope, (crossing) => {
      const { relation } = crossing
      const { source, near } = relation
      const where = this.asBefore(crossing.where)
      const now = where === crossing.where ? crossing : exists(relation, where)
      const earlier = this.#earlier(relation, where)
      const answers = [...(this.#answers.get(crossing)?.values() ?? [])]
      if (earlier === where && answers.length === 0) return now
      const among = (wasHeld: boolean): Filter =>
        hasKey(
          source,
          near,
          answers.filter(({ held }) => held === wasHeld).map(({ key }) => key),
        )
      const before = and([not(among(false)), or([among(true), exists(relation, earlier)])])
      const isNew = this.#isNew(source)
      return isNew === NEVER ? before : or([and([isNew, now]), and([not(isNew), before])])
    })
  }

  isNew(model: Model, row: Row): boolean {
    const created = this.#created.get(familyOf(model)[0] as Model)
    return created?.has(keyText(this.source.keyOf(row, model.key) ?? [])) ?? false
  }

  afterInsert(model: Model, rows: readonly Row[]): void {
    const root = familyOf(model)[0] as Model
    const created = this.#created.get(root) ?? new Map<string, Key>()
    for (const key of rows.map((row) => this.source.keyOf(row, model.key) as Key)) created.set(keyText(key), key)
    this.#created.set(root, created)
  }

  /** Call it before an update, or with no `newValue` before a delete. */
  async beforeChange(model: Model, rows: readonly Row[], newValue?: NewValue): Promise<void> {
    const family = familyOf(model)
    const own = (column: Column): Column | undefined =>
      family.some(({ columns }) => columns.includes(column))
        ? model.columns.find(({ path }) => path === column.path)
        : undefined
    const setTo = (column: Column): unknown => {
      const same = own(column)
      return same && newValue?.(same)
    }
    const changes = (column: Column): boolean => setTo(column) !== undefined
    for (const crossing of this.#answers.keys()) {
      const { relation, where } = crossing
      if (!family.includes(relation.target)) continue
      if (newValue && !relation.far.some(changes) && !dependsOn(where, changes)) continue
      const stored = rows.filter((row) => !this.isNew(model, row))
      if (stored.length === 0) return
      const keys = await this.#owners(relation, model, stored)
      const isMoved = relation.holder === 'target' && relation.far.some(changes)
      const moved = (key: Key): Key => relation.far.map((column, at) => (changes(column) ? setTo(column) : key[at]))
      await this.#remember(crossing, isMoved ? [...keys, ...keys.map(moved)] : keys)
    }
  }

  /** Call it before rows are added to a junction or taken from one. */
  async beforeLink(relation: Relation, row: Row, others: readonly Row[]): Promise<void> {
    for (const crossing of this.#answers.keys()) {
      const owners = [
        ...(isSame(crossing.relation, relation) ? [row] : []),
        ...(isSame(crossing.relation, inverseOf(relation)) ? others : []),
      ].filter((owner) => !this.isNew(crossing.relation.source, owner))
      await this.#remember(crossing, await this.#valuesOf(crossing.relation.source, owners, crossing.relation.near))
    }
  }

  #isNew(model: Model): Filter {
    return hasKey(model, model.key, [...(this.#created.get(familyOf(model)[0] as Model)?.values() ?? [])])
  }

  /** A new parent is a place for the row. Any other new row is a right that was not there. */
  #earlier({ holder, target }: Relation, where: Filter): Filter {
    const isNew = holder === 'source' ? NEVER : this.#isNew(target)
    return isNew === NEVER ? where : and([where, not(isNew)])
  }

  /** The values of a relation's `near` columns that lead to these rows. */
  async #owners(relation: Relation, model: Model, rows: readonly Row[]): Promise<Key[]> {
    const { source, target, near, far } = relation
    if (relation.holder !== 'junction') return this.#valuesOf(target, rows, far)
    const filter = exists(relation, hasKey(target, target.key, await this.#valuesOf(model, rows, model.key)))
    const owners = await this.source.rows({ model: source, filter, joins: [], onlyColumns: near }, this.reading)
    return this.#valuesOf(source, owners, near)
  }

  /** A bulk write may have read too few columns. */
  async #valuesOf(model: Model, rows: readonly Row[], columns: readonly Column[]): Promise<Key[]> {
    const { source } = this
    const values = rows.map((row) => source.keyOf(row, columns))
    if (!values.includes(undefined)) return values as Key[]
    const keys = rows.map((row) => source.keyOf(row, model.key) as Key)
    const whole = await source.groups({ model, filter: ALWAYS, joins: [] }, { by: model.key, keys }, this.reading)
    return whole.flat().map((row) => source.keyOf(row, columns) as Key)
  }

  async #remember(crossing: Crossing, values: readonly Key[]): Promise<void> {
    const { relation } = crossing
    const answers = this.#answers.get(crossing) as Answers
    const distinct = new Map(values.map((key) => [keyText(key), key]))
    const keys = [...distinct].filter(([text, key]) => !answers.has(text) && !key.includes(null)).map(([, key]) => key)
    if (keys.length === 0) return
    const choice = { model: relation.target, filter: this.#earlier(relation, this.asBefore(crossing.where)) }
    const counts = await this.source.counts(choice, { by: relation, keys }, this.reading)
    for (const [index, key] of keys.entries()) answers.set(keyText(key), { key, held: Boolean(counts[index]) })
  }
}
