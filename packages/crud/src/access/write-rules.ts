// Under `writable: 'all'` or `strict`, what a caller may not read they may not write.
import type { AccessTarget } from '@nexuskit/core'
import { overlap } from '../model/links.js'
import { columnsIn, inverseOf, type Leaf, type Member, type Relation } from '../model/model.js'
import { nameBelow } from '../model/names.js'
import type { Catalog } from './catalog.js'
import type { Guarded } from './guard.js'
import { type ModelType, perType } from './model-type.js'
import { hasInputRule, leavesOf } from './writable.js'

/** The fields of an embedded group's own type that lead to a column. */
function fieldsBelow(typeName: string, member: Member, leaf: Leaf): AccessTarget[] {
  if (member.is !== 'embedded') return []
  return [...member.members]
    .filter(([, inner]) => columnsIn(inner).some((column) => column === leaf && column.isSelectable))
    .flatMap(([field, inner]) => [
      { type: nameBelow(typeName, member), field, own: true },
      ...fieldsBelow(typeName, inner, leaf),
    ])
}

/** The fields that show this leaf, or another that sets the same columns. */
function fieldsShowing(type: ModelType, leaf: Leaf): AccessTarget[] {
  if (hasInputRule(type, leaf)) return []
  return [...type.fields]
    .filter(([, { member }]) => leavesOf(member).some((other) => other === leaf || overlap(other, leaf)))
    .flatMap(([field, { member }]) => [{ type: type.name, field, own: true }, ...fieldsBelow(type.name, member, leaf)])
}

const guards = perType<Leaf, AccessTarget[]>()

/** The fields whose own rules a caller must pass to set this. */
export function writeGuards(catalog: Catalog, type: ModelType, leaf: Leaf): AccessTarget[] {
  const holds = ({ type: name }: AccessTarget): boolean =>
    catalog.isStrict || (catalog.named(name) ?? type).writable === 'all'
  return guards(type, leaf, () => readGuards(catalog, type, leaf).filter(holds))
}

/** The fields that show what this sets, unless `inputs` has a rule for it. A to-many sets a column of its target. */
export function readGuards(catalog: Catalog, type: ModelType, leaf: Leaf): AccessTarget[] {
  const own = fieldsShowing(type, leaf)
  if (leaf.is !== 'relation' || leaf.holder !== 'target' || hasInputRule(type, leaf)) return own
  const target = catalog.typeOf(leaf.target)
  return target ? [...own, ...fieldsShowing(target, inverseOf(leaf) as Relation)] : own
}

/** What each nested write does to the related rows themselves. The others only link and unlink. */
export const NESTED_WRITES: Readonly<Record<string, readonly NonNullable<Guarded['writes']>[]>> = {
  create: ['create'],
  createMany: ['create'],
  connectOrCreate: ['create'],
  upsert: ['create', 'update'],
  update: ['update'],
  updateMany: ['update'],
  delete: ['delete'],
  deleteMany: ['delete'],
}

/** Under `strict`, a nested write asks the rules of the related model's own mutations, unless `inputs` has one for it. */
export function nestedGuards(catalog: Catalog, type: ModelType, relation: Relation, action: string): Guarded[] {
  if (!catalog.isStrict || hasInputRule(type, relation)) return []
  return (NESTED_WRITES[action] ?? []).map((writes) => ({ type: catalog.nameOf(relation.target), writes }))
}
