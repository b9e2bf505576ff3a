import type { Catalog, EntityType } from '../catalog.js'
import { camelCase, inverseOf, type Member, memberAt, relationsOf } from '../model/model.js'
import { didYouMean } from '../names.js'
import { type Leaf, leavesOf, overlap, writableOf } from './writable.js'

function settableOf(type: EntityType): Set<Leaf> {
  return new Set([...writableOf(type, 'Create'), ...writableOf(type, 'Update')])
}

function hasRule({ inputs = {} }: EntityType, { is, path }: Leaf): boolean {
  const covers = (name: string): boolean =>
    is === 'relation' ? name === camelCase(path) : `${path}.`.startsWith(`${name}.`)
  return Object.entries(inputs).some(([name, options]) => covers(name) && 'auth' in options)
}

/** The writable ways to the link that this one sets: its join columns and its relation, on either side. */
function otherDoors(catalog: Catalog, type: EntityType, leaf: Leaf): (readonly [EntityType, Leaf])[] {
  const alike = (owner: EntityType | undefined, one: Leaf | undefined): (readonly [EntityType, Leaf])[] =>
    owner && one
      ? [...settableOf(owner)].filter((other) => other === one || overlap(one, other)).map((other) => [owner, other])
      : []
  const relations = relationsOf(type.model).filter((relation) => relation === leaf || overlap(relation, leaf))
  return [
    ...alike(type, leaf),
    ...relations.flatMap((relation) => alike(catalog.typeOf(relation.target), inverseOf(relation))),
  ]
}

/** The mistakes in `writable`, `inputs` and `setOnCreate`, each with the path that it is at. */
export function* writeProblems(catalog: Catalog, type: EntityType): Generator<[string, string]> {
  const { writable = [], inputs = {}, setOnCreate = {}, model } = type
  const settable = settableOf(type)
  const isSettable = (member: Member): boolean => leavesOf(member).some((leaf) => settable.has(leaf))
  const unknown = (option: string, path: string): string =>
    `\`${option}\` names it, but the entity has no such column or relation. ${didYouMean(path, model.members.keys())}`

  for (const path of writable === 'all' ? [] : writable) {
    const member = memberAt(model, path)
    if (!member) yield [path, unknown('writable', path)]
    else if (member.is === 'relation' && !catalog.typeOf(member.target)) {
      yield [path, `it is writable, but ${member.target.name} has no type to choose a row by. Add its entityType.`]
    } else if (!isSettable(member)) {
      yield [
        path,
        'it is generated, read-only or in `setOnCreate`, so no client can set it. Remove it from `writable`.',
      ]
    }
  }
  for (const path of Object.keys(inputs)) {
    const member = memberAt(model, path)
    if (!member) yield [path, unknown('inputs', path)]
    else if (!isSettable(member))
      yield [path, '`inputs` names it, but it is not writable. Add it to `writable`, or remove it.']
  }
  for (const [path, value] of Object.entries(setOnCreate)) {
    const member = memberAt(model, path)
    if (!member) yield [path, unknown('setOnCreate', path)]
    else if (member.is !== 'column')
      yield [path, '`setOnCreate` takes columns. Give a join column a property, and name that.']
    else if (typeof value !== 'function') yield [path, '`setOnCreate` must have a function of the context for it.']
  }
  for (const leaf of [...settable].filter((each) => !hasRule(type, each))) {
    const guarded = otherDoors(catalog, type, leaf).find(([owner, other]) => hasRule(owner, other))
    if (!guarded) continue
    const [owner, other] = guarded
    yield [
      leaf.path,
      `it sets the same link as ${owner.name}.${other.path}, which has an \`auth\` rule in \`inputs\`. Give it one too, even 'public', or make it not writable.`,
    ]
  }
}
