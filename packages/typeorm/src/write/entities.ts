// Puts a change on an entity, as `save` needs to find it.
import { originOf, propertyOf, type Row } from '@nexuskit/crud'
import { columnsSetBy } from '@nexuskit/crud/internal'
import { resavable } from '../model/codec.js'
import type { Change, Column, Model, Relation } from '../model/types.js'

export function referredValue(row: Row, model: Model, column: Column): unknown {
  const value = propertyOf(row, column)
  if (value !== undefined) return value
  throw new TypeError(`A relation refers to ${model.name}.${column.path}, which must be selectable.`)
}

/** A row as a relation refers to it. It has no other columns, so a cascade finds nothing to write. */
function referenceTo(row: Row, model: Model, columns: readonly Column[]): Row {
  const reference: Row = {}
  for (const column of [...model.key, ...columns])
    column.meta.setEntityValue(reference, referredValue(row, model, column))
  return reference
}

/** The subclass that a row is of. */
export function modelOfRow(declared: Model, row: Row): Model {
  return (originOf(row)?.model as Model | undefined) ?? declared
}

export function groupByModel(declared: Model, rows: readonly Row[]): Map<Model, Row[]> {
  const groups = new Map<Model, Row[]>()
  for (const row of rows) {
    const model = modelOfRow(declared, row)
    groups
      .set(model, groups.get(model) ?? [])
      .get(model)
      ?.push(row)
  }
  return groups
}

/** An initial value, such as `pin = ''`, would be saved over what the database has and we did not read. */
export function clearUnread(model: Model, row: Row): void {
  for (const relation of model.meta.relations) {
    if (relation.getEntityValue(row) !== undefined) relation.setEntityValue(row, undefined)
  }
  for (const { meta } of model.columns) {
    if (!meta.isSelect && !meta.isPrimary && !meta.isVirtual) meta.setEntityValue(row, undefined)
  }
}

export function makeResavable({ columns }: Model, row: Row): void {
  for (const column of columns.filter(({ kind }) => kind === 'json')) {
    const value = propertyOf(row, column)
    const saved = resavable(column, value)
    if (saved !== value) column.meta.setEntityValue(row, saved)
  }
}

const sharesColumn = (relation: Relation): boolean => columnsSetBy(relation).length < relation.near.length

function link(row: Row, relation: Relation, other: Row | null, isNew: boolean): void {
  const { meta, near, far, target } = relation
  // Given such a relation, `save` sets the shared column twice, or takes a stored row for a new one.
  if (isNew || !sharesColumn(relation)) meta.setEntityValue(row, other && referenceTo(other, target, far))
  for (const [index, column] of near.entries()) {
    if (!column.meta.isVirtual) column.meta.setEntityValue(row, other && propertyOf(other, far[index] as Column))
  }
}

/** TypeORM keeps a tree's paths and closure table by the parent relation, and does not look at its join column. */
function linkTreeParent({ meta, relations }: Model, row: Row, { values, links }: Change): void {
  const relation = meta.treeType && relations.find((each) => each.meta.isTreeParent)
  if (!relation || links.has(relation) || !relation.near.some((column) => values.has(column))) return
  const key = relation.near.map((column) => propertyOf(row, column))
  const parent: Row = {}
  for (const [index, column] of relation.far.entries()) column.meta.setEntityValue(parent, key[index])
  relation.meta.setEntityValue(row, key.some((value) => value == null) ? null : parent)
}

/** The part of an update that `save` cannot make: join columns that have no property, in a key that shares a column. */
export function beyondEntities(change: Change): Change | undefined {
  const values = new Map([...change.values].filter(([{ meta }]) => meta.isVirtual))
  const links = new Map(
    [...change.links].filter(([each]) => sharesColumn(each) && each.near.some(({ meta }) => meta.isVirtual)),
  )
  return values.size + links.size > 0 ? { values, links } : undefined
}

/** It leaves out increments, whose results the database works out. */
export function applyChange(model: Model, row: Row, change: Change, isNew = false): Row {
  for (const [{ meta }, { op, value }] of change.values)
    if (op === 'set' && !meta.isVirtual) meta.setEntityValue(row, value)
  for (const [relation, other] of change.links) link(row, relation, other, isNew)
  linkTreeParent(model, row, change)
  return row
}
