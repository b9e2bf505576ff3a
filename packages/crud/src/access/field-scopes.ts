// A scope that is written on one field hides more than that field. This works out which columns and relations it covers.
import { columnsSetBy } from '../model/links.js'
import { type Column, inverseOf, type Member, type Model, type Relation } from '../model/model.js'
import type { Condition, FieldPolicy, FieldScope } from '../run/policy.js'
import type { ModelType } from './model-type.js'

const NONE: readonly never[] = []

/** The models that share rows with this one. */
export function familyOf(model: Model): Model[] {
  return [model, ...model.bases, ...model.variants]
}

/** The same relation as its target has it. Only one of the two may name the other. */
function otherSides(relation: Relation): Relation[] {
  const inverse = inverseOf(relation)
  const sources = familyOf(relation.source)
  return familyOf(relation.target)
    .flatMap(({ relations }) => relations)
    .filter((other) => other === inverse || (other.inversePath === relation.path && sources.includes(other.target)))
}

/** The groups and columns inside an embedded group, at any depth. */
export function membersInside(member: Member): Member[] {
  return member.is === 'embedded' ? [...member.members.values()].flatMap((each) => [each, ...membersInside(each)]) : []
}

/** The scopes of one schema's fields. Each belongs to its column or relation, whichever type or field shows that. */
export class FieldScopes implements FieldPolicy {
  /** By model, and then by the field and its member. Nexus runs a definition twice, and the later scope stands. */
  readonly #written = new Map<Model, Map<string, { readonly path: string; readonly scope: FieldScope }>>()
  readonly #scopes = new Map<Model, Map<unknown, FieldScope>>()
  readonly #ids = new Map<object, number>()
  readonly #lists = new Map<string, readonly Condition[]>()
  readonly #conditions = new Map<Model, Map<Member, readonly Condition[]>>()
  readonly #beyond = new Map<Relation, readonly Condition[]>()
  readonly #fields = new Map<string, ReadonlyMap<string, readonly Member[]>>()

  constructor(readonly typeNamed: (name: string) => ModelType | undefined) {}

  get isEmpty(): boolean {
    return this.#written.size === 0
  }

  /** Each scope as it was written. */
  get all(): FieldScope[] {
    return [...this.#written.values()].flatMap((fields) => [...fields.values()].map(({ scope }) => scope))
  }

  /** The scopes that were written on a model's fields, each with the path of its member. */
  writtenOn(model: Model): [string, FieldScope][] {
    return [...(this.#written.get(model)?.values() ?? [])].map(({ path, scope }) => [path, scope])
  }

  /** `where` names the field. Fields that were given the same `written` scope share its filter, and its test in SQL. */
  declare(model: Model, { path }: Member, where: string, written: unknown, scope: unknown): void {
    const scopes = this.#scopes.get(model) ?? new Map<unknown, FieldScope>()
    const shared = scopes.get(written) ?? { model, where, scope }
    this.#scopes.set(model, scopes.set(written, shared))
    this.#written.set(model, (this.#written.get(model) ?? new Map()).set(`${where} ${path}`, { path, scope: shared }))
    for (const cache of [this.#conditions, this.#beyond, this.#fields]) cache.clear()
  }

  conditionsOf(model: Model, member: Member): readonly Condition[] {
    if (this.isEmpty) return NONE
    const known = this.#conditions.get(model) ?? new Map<Member, readonly Condition[]>()
    let conditions = known.get(member)
    if (!conditions) {
      conditions = this.#listOf(this.#find(model, member))
      this.#conditions.set(model, known.set(member, conditions))
    }
    return conditions
  }

  conditionsBeyond(relation: Relation): readonly Condition[] {
    if (this.isEmpty) return NONE
    let conditions = this.#beyond.get(relation)
    if (!conditions) {
      const { target, far } = relation
      const sides = otherSides(relation)
      const found = [...sides, ...far].flatMap((member) => this.#find(target, member))
      // Those that lead back along this very relation are the source row's own, which it has met already.
      const isBack = ({ via }: Condition): boolean => via !== undefined && sides.some(({ path }) => path === via.path)
      conditions = this.#listOf(found.filter((condition) => !isBack(condition)))
      this.#beyond.set(relation, conditions)
    }
    return conditions
  }

  /** Whether its field can be null on a row that has a value. */
  mayHide(model: Model, member: Member): boolean {
    const isToOne = member.is === 'relation' && !member.isMany
    return this.conditionsOf(model, member).length > 0 || (isToOne && this.conditionsBeyond(member).length > 0)
  }

  scopesOf(model: Model): readonly FieldScope[] {
    if (this.isEmpty) return NONE
    const conditions = [
      ...this.scopedMembers(model).flatMap((member) => this.conditionsOf(model, member)),
      ...familyOf(model).flatMap(({ relations }) => relations.flatMap((relation) => this.conditionsBeyond(relation))),
    ]
    return [...new Set(conditions.map(({ scope }) => scope))]
  }

  scopedMembers(model: Model): readonly Member[] {
    if (this.isEmpty) return NONE
    const members = familyOf(model).flatMap((each) => [...each.members.values(), ...each.columns])
    const all = new Set(members.flatMap((member) => [member, ...membersInside(member)]))
    return [...all].filter((member) => this.conditionsOf(model, member).length > 0)
  }

  /** What a field shows. One that the user wrote is taken to show the column or relation of its name. */
  memberOf({ fields, model }: ModelType, field: string): Member | undefined {
    return fields.get(field)?.member ?? model.members.get(field) ?? model.copies?.get(field)
  }

  scopedFields(typeName: string): ReadonlyMap<string, readonly Member[]> {
    let fields = this.#fields.get(typeName)
    if (!fields) {
      const type = this.isEmpty ? undefined : this.typeNamed(typeName)
      fields = new Map(type ? this.#scopedFields(type) : [])
      this.#fields.set(typeName, fields)
    }
    return fields
  }

  *#scopedFields(type: ModelType): Generator<[string, Member[]]> {
    const { model } = type
    for (const name of new Set([...type.fields.keys(), ...model.members.keys(), ...(model.copies?.keys() ?? [])])) {
      const member = this.memberOf(type, name) as Member
      const scoped = [member, ...membersInside(member)].filter((each) => this.conditionsOf(model, each).length > 0)
      if (scoped.length > 0) yield [name, scoped]
    }
  }

  #find(model: Model, member: Member): Condition[] {
    if (member.is === 'column') return this.#ofColumn(model, member)
    const own = this.#own(model, member)
    if (member.is === 'embedded') return own
    // The related row tells the value of each column that leads to it.
    const ofColumns = member.near.flatMap((column) => this.#ofColumn(model, column))
    return [...own, ...ofColumns.filter(({ via }) => via?.path !== member.path)]
  }

  /** A foreign key tells what its relation does, what that relation's other side does, and the value that it refers to. */
  #ofColumn(model: Model, column: Column): Condition[] {
    const relations = familyOf(model)
      .flatMap((each) => each.relations)
      .filter(({ holder }) => holder === 'source')
    return [
      ...this.#own(model, column),
      ...relations.flatMap((via) => {
        const referred = via.far[via.near.indexOf(column)]
        if (!referred) return []
        const isOwn = columnsSetBy(via).includes(column)
        const beyond = [referred, ...(isOwn ? otherSides(via) : [])].flatMap((other) => this.#own(via.target, other))
        return [...(isOwn ? this.#own(model, via) : []), ...beyond.map(({ scope }) => ({ scope, via }))]
      }),
    ]
  }

  /** The scopes that were written for a member, or for a group that it is in. */
  #own(model: Model, member: Member): Condition[] {
    return familyOf(model)
      .flatMap((each) => [...(this.#written.get(each)?.values() ?? [])])
      .filter(({ path }) => `${member.path}.`.startsWith(`${path}.`))
      .map(({ scope }) => ({ scope }))
  }

  #listOf(conditions: readonly Condition[]): readonly Condition[] {
    if (conditions.length === 0) return NONE
    const idOf = (object: object): number =>
      this.#ids.get(object) ?? (this.#ids.set(object, this.#ids.size).get(object) as number)
    const distinct = new Map(conditions.map((each) => [`${idOf(each.scope)} ${each.via && idOf(each.via)}`, each]))
    const name = [...distinct.keys()].sort().join()
    if (!this.#lists.has(name)) this.#lists.set(name, [...distinct.values()])
    return this.#lists.get(name) as readonly Condition[]
  }
}
