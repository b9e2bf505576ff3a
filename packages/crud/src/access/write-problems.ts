import { overlap } from '../model/links.js'
import { inverseOf, type Leaf, type Member, memberAt } from '../model/model.js'
import type { Catalog } from './catalog.js'
import type { ModelType } from './model-type.js'
import { didYouMean } from './suggestions.js'
import { hasInputRule, leavesOf, writableOf } from './writable.js'

function settableOf(type: ModelType): Set<Leaf> {
  return new Set([...writableOf(type, 'Create'), ...writableOf(type, 'Update')])
}

/** The writable ways to the link that this one sets: its join columns and its relation, on either side. */
function otherDoors(catalog: Catalog, type: ModelType, leaf: Leaf): (readonly [ModelType, Leaf])[] {
  const alike = (owner: ModelType | undefined, one: Leaf | undefined): (readonly [ModelType, Leaf])[] =>
    owner && one
      ? [...settableOf(owner)].filter((other) => other === one || overlap(one, other)).map((other) => [owner, other])
      : []
  const relations = type.model.relations.filter((relation) => relation === leaf || overlap(relation, leaf))
  return [
    ...alike(type, leaf),
    ...relations.flatMap((relation) => alike(catalog.typeOf(relation.target), inverseOf(relation))),
  ]
}

function isOfGroupClass({ groups = {} }: ModelType, path: string): boolean {
  const at = path.lastIndexOf('.')
  return at > 0 && Object.hasOwn(groups[path.slice(0, at)] ?? {}, path.slice(at + 1))
}

/** The mistakes in `writable`, `inputs` and `setOnCreate`, each with the path that it is at. */
export function* writeProblems(catalog: Catalog, type: ModelType): Generator<[string, string]> {
  const { writable = [], inputs = {}, setOnCreate = {}, model } = type
  const settable = settableOf(type)
  const isSettable = (member: Member): boolean => leavesOf(member).some((leaf) => settable.has(leaf))
  const unknown = (option: string, path: string): string =>
    `\`${option}\` names it, but the entity has no such column or relation. ${didYouMean(path, model.members.keys())}`

  const lists = type.writableBy ? Object.values(type.writableBy) : [writable]
  for (const path of new Set(lists.flatMap((list) => (list === 'all' ? [] : list)))) {
    const member = memberAt(model, path)
    if (!member) yield [path, unknown('writable', path)]
    else if (member.is === 'relation' && !catalog.typeOf(member.target)) {
      yield [path, `it is writable, but ${member.target.name} has no type to choose a row by. Give it one.`]
    } else if (!isSettable(member)) {
      yield [
        path,
        'it is generated, read-only or in `setOnCreate`, so no client can set it. Remove it from `writable`.',
      ]
    }
  }
  // A class gives `inputs` for each member of a group, and cannot know which of them are columns that a client may set.
  for (const path of Object.keys(inputs).filter((each) => !isOfGroupClass(type, each))) {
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
  for (const leaf of [...settable].filter((each) => !hasInputRule(type, each))) {
    const guarded = otherDoors(catalog, type, leaf).find(([owner, other]) => hasInputRule(owner, other))
    if (!guarded) continue
    const [owner, other] = guarded
    yield [
      leaf.path,
      `it sets the same link as ${owner.name}.${other.path}, which has an \`auth\` rule in \`inputs\`. Give it one too, even 'public', or make it not writable.`,
    ]
  }
}
