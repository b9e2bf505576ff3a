// Which columns and relations a client may set.
import { canUpdate, columnsIn, columnsSetBy, type Leaf, type Member, memberAt, type Relation } from '../model/model.js'
import { camelCase } from '../model/names.js'
import { type ModelType, perType } from './model-type.js'

export type Purpose = 'Create' | 'Update' | 'UpdateMany'

export function leavesOf(member: Member): Leaf[] {
  return member.is === 'relation' ? [member] : columnsIn(member)
}

function canSet(leaf: Leaf, purpose: Purpose): boolean {
  if (purpose === 'UpdateMany' && leaf.is === 'relation' && leaf.holder !== 'source') return false
  return purpose === 'Create' ? columnsSetBy(leaf).every((column) => column.canCreate) : canUpdate(leaf)
}

export function isSetByServer({ setOnCreate = {}, model }: ModelType, leaf: Leaf): boolean {
  return Object.keys(setOnCreate).some((path) => columnsSetBy(leaf).some((column) => column === memberAt(model, path)))
}

/** Whether a client may change what this relation of a stored row points at, from the relation's other side. */
export function canMove(type: ModelType, relation: Relation): boolean {
  return canUpdate(relation) && !isSetByServer(type, relation)
}

/** A column that is not selectable is writable only where it is named itself. */
function listedLeaves({ writable = [], fields, model }: ModelType): Leaf[] {
  const inside = (member: Member): Leaf[] =>
    leavesOf(member).filter((leaf) => leaf.is === 'relation' || leaf.isSelectable)
  if (writable === 'all') return [...fields.values()].flatMap(({ member }) => inside(member))
  return writable.flatMap((path) => {
    const member = memberAt(model, path)
    return member?.is === 'embedded' ? inside(member) : (member ?? [])
  })
}

const writables = perType<Purpose, ReadonlySet<Leaf>>()

export function writableOf(type: ModelType, purpose: Purpose): ReadonlySet<Leaf> {
  const isWritable = (leaf: Leaf): boolean => canSet(leaf, purpose) && !isSetByServer(type, leaf)
  return writables(type, purpose, () => new Set(listedLeaves(type).filter(isWritable)))
}

/** Whether `inputs` gives it, or a group that it is in, an `auth` rule. */
export function hasInputRule({ inputs = {} }: ModelType, { is, path }: Member): boolean {
  const covers = (name: string): boolean =>
    is === 'relation' ? name === camelCase(path) : `${path}.`.startsWith(`${name}.`)
  return Object.entries(inputs).some(([name, options]) => covers(name) && 'auth' in options)
}
