// Which columns and relations a client may set.
import type { EntityType } from '../catalog.js'
import { type Column, columnsIn, isGenerated, type Member, memberAt, type Relation } from '../model/model.js'
import { didYouMean } from '../names.js'

export type Purpose = 'Create' | 'Update' | 'UpdateMany'

type Leaf = Column | Relation

function leavesOf(member: Member): Leaf[] {
  return member.is === 'relation' ? [member] : columnsIn(member)
}

/** The columns of the entity's own row that setting this changes. */
export function columnsSetBy(leaf: Leaf): readonly Column[] {
  if (leaf.is === 'column') return [leaf]
  return leaf.holder === 'source' ? leaf.near : []
}

/** TypeORM tells rows apart by their primary key, so a row keeps it. */
export function canSet(leaf: Leaf, purpose: Purpose): boolean {
  if (purpose === 'UpdateMany' && leaf.is === 'relation' && leaf.holder !== 'source') return false
  return columnsSetBy(leaf).every(
    (column) =>
      !isGenerated(column) &&
      (purpose === 'Create' ? column.meta.isInsert : column.meta.isUpdate && !column.meta.isPrimary),
  )
}

function isSetByServer({ setOnCreate = {} }: EntityType, leaf: Leaf): boolean {
  return columnsSetBy(leaf).some(({ path, meta }) => !meta.isVirtual && Object.hasOwn(setOnCreate, path))
}

/** A column that is `select: false` is writable only where it is named itself. */
function listedLeaves(type: EntityType): Leaf[] {
  const { writable = [], fields, model } = type
  const inside = (member: Member): Leaf[] =>
    leavesOf(member).filter((leaf) => leaf.is === 'relation' || leaf.meta.isSelect)
  if (writable === 'all') return [...fields.values()].flatMap(({ member }) => inside(member))
  return writable.flatMap((path) => {
    const member = memberAt(model, path)
    return member?.is === 'embedded' ? inside(member) : (member ?? [])
  })
}

export function writableOf(type: EntityType, purpose: Purpose): Set<Leaf> {
  return new Set(listedLeaves(type).filter((leaf) => canSet(leaf, purpose) && !isSetByServer(type, leaf)))
}

/** The mistakes in `writable`, `inputs` and `setOnCreate`, each with the path that it is at. */
export function* writeProblems(
  type: EntityType,
  hasType: (relation: Relation) => boolean,
): Generator<[string, string]> {
  const { writable = [], inputs = {}, setOnCreate = {}, model } = type
  const settable = new Set([...writableOf(type, 'Create'), ...writableOf(type, 'Update')])
  const isSettable = (member: Member): boolean => leavesOf(member).some((leaf) => settable.has(leaf))
  const unknown = (option: string, path: string): string =>
    `\`${option}\` names it, but the entity has no such column or relation. ${didYouMean(path, model.members.keys())}`

  for (const path of writable === 'all' ? [] : writable) {
    const member = memberAt(model, path)
    if (!member) yield [path, unknown('writable', path)]
    else if (member.is === 'relation' && !hasType(member)) {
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
}
