// Which columns and relations a client may set.
import { canUpdate, columnsOf, columnsSetBy } from '../model/links.js'
import { type Column, columnsIn, type Leaf, type Member, memberAt, needsValue, type Relation } from '../model/model.js'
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

/** The columns in `setOnCreate`. */
function serverColumns({ setOnCreate = {}, model }: ModelType): Set<Member | undefined> {
  return new Set(Object.keys(setOnCreate).map((path) => memberAt(model, path)))
}

export function isSetByServer(type: ModelType, leaf: Leaf): boolean {
  const serverSet = serverColumns(type)
  return columnsSetBy(leaf, serverSet).some((column) => serverSet.has(column))
}

/**
 * Whether a create must have this field: it has a column that needs a value, and that nothing else gives. A foreign key
 * and its relation set the same thing, so where both are among the `fields` neither is required.
 */
export function isRequired(type: ModelType, leaf: Leaf, fields: Iterable<Leaf>, without: readonly Leaf[]): boolean {
  const columns = columnsOf(leaf)
  const given = [...serverColumns(type), ...without.flatMap(columnsOf)]
  if (!columns.some((column) => needsValue(column) && !given.includes(column))) return false
  const shares = (column: Column): boolean => columns.includes(column) && !given.includes(column)
  return ![...fields].some((other) => other !== leaf && columnsOf(other).some(shares))
}

/** Whether a client may change what this relation of a stored row points at, from the relation's other side. */
export function canMove(type: ModelType, relation: Relation): boolean {
  return canUpdate(relation) && !isSetByServer(type, relation)
}

/** Whether a member inside a group is one that the group's class shows. Where there is no class, each is. */
function isShown({ groups = {} }: ModelType, { path }: Column): boolean {
  const steps = path.split('.')
  return steps.every((step, at) => {
    const shown = groups[steps.slice(0, at).join('.')]
    return !shown || Object.hasOwn(shown, step)
  })
}

/** A column that is not selectable, or that its group's class does not show, is writable only where it is named itself. */
function listedLeaves(type: ModelType, purpose: Purpose): Leaf[] {
  const { fields, model } = type
  const writable = type.writableBy?.[purpose === 'Create' ? 'create' : 'update'] ?? type.writable ?? []
  const inside = (member: Member): Leaf[] =>
    leavesOf(member).filter(
      (leaf) => leaf.is === 'relation' || (leaf.isSelectable && (leaf === member || isShown(type, leaf))),
    )
  if (writable === 'all') return [...fields.values()].flatMap(({ member }) => inside(member))
  return writable.flatMap((path) => {
    const member = memberAt(model, path)
    return member?.is === 'embedded' ? inside(member) : (member ?? [])
  })
}

const writables = perType<Purpose, ReadonlySet<Leaf>>()

export function writableOf(type: ModelType, purpose: Purpose): ReadonlySet<Leaf> {
  const isWritable = (leaf: Leaf): boolean => canSet(leaf, purpose) && !isSetByServer(type, leaf)
  return writables(type, purpose, () => new Set(listedLeaves(type, purpose).filter(isWritable)))
}

/** Whether `inputs` gives it, or a group that it is in, an `auth` rule. */
export function hasInputRule({ inputs = {} }: ModelType, { is, path }: Member): boolean {
  const covers = (name: string): boolean =>
    is === 'relation' ? name === camelCase(path) : `${path}.`.startsWith(`${name}.`)
  return Object.entries(inputs).some(([name, options]) => covers(name) && 'auth' in options)
}
