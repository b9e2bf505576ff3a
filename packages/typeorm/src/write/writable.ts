// Which columns and relations a client may set.
import type { EntityType } from '../catalog.js'
import { type Column, columnsIn, isGenerated, type Member, memberAt, type Relation } from '../model/model.js'

export type Purpose = 'Create' | 'Update' | 'UpdateMany'

export type Leaf = Column | Relation

export function leavesOf(member: Member): Leaf[] {
  return member.is === 'relation' ? [member] : columnsIn(member)
}

/** The columns of the entity's own row that setting this changes. */
export function columnsSetBy(leaf: Leaf): readonly Column[] {
  if (leaf.is === 'column') return [leaf]
  return leaf.holder === 'source' ? leaf.near : []
}

/** TypeORM writes the whole of one as a single JSON text, which PostgreSQL refuses. */
function isJsonArray({ typed, databaseType }: Column): boolean {
  return typed.isArray && /^jsonb?$/.test(databaseType)
}

/** Whether two columns or relations of one entity set the same thing. */
export function overlap(a: Leaf, b: Leaf): boolean {
  return columnsSetBy(a).some((column) => columnsSetBy(b).includes(column))
}

/** TypeORM tells rows apart by their primary key, so a row keeps it. */
export function canSet(leaf: Leaf, purpose: Purpose): boolean {
  if (purpose === 'UpdateMany' && leaf.is === 'relation' && leaf.holder !== 'source') return false
  return columnsSetBy(leaf).every(
    (column) =>
      !isGenerated(column) &&
      !isJsonArray(column) &&
      (purpose === 'Create' ? column.meta.isInsert : column.meta.isUpdate && !column.meta.isPrimary),
  )
}

function isSetByServer({ setOnCreate = {} }: EntityType, leaf: Leaf): boolean {
  return columnsSetBy(leaf).some(({ path, meta }) => !meta.isVirtual && Object.hasOwn(setOnCreate, path))
}

/** Whether a client may change what this relation of a stored row points at, from the relation's other side. */
export function canMove(type: EntityType, relation: Relation): boolean {
  return canSet(relation, 'Update') && !isSetByServer(type, relation)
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
