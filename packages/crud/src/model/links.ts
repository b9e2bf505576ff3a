// Which columns a relation sets. A foreign key such as `(orgId, shelfId)` may share a column with other keys, and a
// change of the link must leave that one alone, or it would move the row to another tenant.
import type { Column, Leaf, Relation } from './model.js'

/** The columns of the model's own row that a column or a relation is stored in. A create fills in all of them. */
export function columnsOf(leaf: Leaf): readonly Column[] {
  if (leaf.is === 'column') return [leaf]
  return leaf.holder === 'source' ? leaf.near : []
}

/** Tests for the columns that belong to this foreign key alone, the most telling first. */
function signsOfOwn({ source, near }: Relation): ((column: Column) => boolean)[] {
  const foreignKeys = source.relations.map(columnsOf)
  // A key that has the whole of this one says nothing about its parts.
  const isInNone = (keys: readonly (readonly Column[])[]) => (column: Column) =>
    keys.every((key) => !key.includes(column) || near.every((part) => key.includes(part)))
  return [
    ({ isNullable }) => isNullable,
    ({ canUpdate }) => canUpdate,
    isInNone(foreignKeys.filter((key) => key.length === 1)),
    isInNone(foreignKeys),
  ]
}

/**
 * The columns that a change of this column or relation may alter in a stored row. The relation's other columns must
 * already agree with the row that is linked. `serverSet` has the columns that are in `setOnCreate`.
 */
export function columnsSetBy(leaf: Leaf, serverSet?: { has(column: Column): boolean }): readonly Column[] {
  const all = columnsOf(leaf)
  if (leaf.is === 'column' || all.length < 2) return all
  const signs = [...signsOfOwn(leaf), (column: Column) => !serverSet?.has(column)]
  return signs.reduce((columns, isOwn) => (columns.some(isOwn) ? columns.filter(isOwn) : columns), all)
}

/** Whether one of two columns or relations of a model can change what the other holds. */
export function overlap(a: Leaf, b: Leaf): boolean {
  const changes = (one: Leaf, other: Leaf): boolean =>
    columnsSetBy(one).some((column) => columnsOf(other).includes(column))
  return columnsOf(a).some((column) => columnsOf(b).includes(column)) && (changes(a, b) || changes(b, a))
}

/** Whether those others leave nothing for it to set. */
export function isDecidedBy(leaf: Leaf, others: readonly Leaf[]): boolean {
  const [own, decided] = [columnsSetBy(leaf), others.flatMap(columnsOf)]
  return others.includes(leaf) || (own.length > 0 && own.every((column) => decided.includes(column)))
}

export function canUpdate(leaf: Leaf): boolean {
  return columnsSetBy(leaf).every((column) => column.canUpdate)
}

/** Whether a row can be taken out of a relation, and stay. */
export function canUnlink({ holder, near, far }: Relation): boolean {
  return holder === 'junction' || (holder === 'source' ? near : far).some(({ isNullable }) => isNullable)
}
