// One UPDATE for any number of rows, where it does all that `save` or `softRemove` would.
import { type Key, keyText, type Row } from '@nexuskit/crud'
import { join, param, type Sql, type Statement, sql } from '@nexuskit/crud/internal'
import type { Change, Column, Model } from '../model/types.js'
import { storedProperty } from '../model/values.js'
import { isSpatial } from '../read/dialects.js'
import { keyOf } from '../read/rows.js'

/** A setter may change the value, or other columns. */
function hasSetter({ meta }: Model, { path }: Pick<Column, 'path'>): boolean {
  const names = path.split('.')
  let holder: unknown = meta.create()
  return names.some((name) => {
    for (let owner = holder; owner; owner = Object.getPrototypeOf(owner)) {
      if (Object.getOwnPropertyDescriptor(owner, name)?.set) return true
    }
    holder = (holder as Row | undefined)?.[name]
    return false
  })
}

/** TypeORM writes these through a function of the database. */
function needsConversion(column: Column): boolean {
  return isSpatial(column) || (column.typed.type === 'jsonb' && column.driver.options.type !== 'postgres')
}

/** A transformer that salts a value must run for each row. */
function varies(column: Column, value: unknown): boolean {
  const [first, second] = [value, value].map((each) => keyText([storedProperty(column, each)]))
  return first !== second
}

export function fitsOneStatement(model: Model, { values }: Change): boolean {
  if (model.meta.treeType) return false
  return [...values].every(
    ([column, { value }]) =>
      !needsConversion(column) &&
      !varies(column, value) &&
      ![model, ...model.variants].some((each) => hasSetter(each, column)),
  )
}

/** The stored value of each column that a change sets. */
function storedValues({ values, links }: Change): Map<Column, unknown> {
  const stored = new Map<Column, unknown>()
  for (const [column, { op, value }] of values) if (op === 'set') stored.set(column, storedProperty(column, value))
  for (const [{ near, far }, other] of links) {
    const key = other && keyOf(other, far)
    if (key === undefined) throw new TypeError(`A relation refers to ${far[0]?.path}, which must be selectable.`)
    for (const [index, column] of near.entries()) if (column.canUpdate) stored.set(column, key ? key[index] : null)
  }
  return stored
}

/** The columns to compare with a change. Where a row has no version or date to keep, it is written whatever it holds. */
export function columnsToCompare({ columns }: Model, { values }: Change): Column[] {
  const isStamped = columns.some(({ meta }) => meta.isVersion || meta.isUpdateDate)
  return isStamped ? [...values.keys()].filter(({ isSelectable }) => isSelectable) : []
}

/** As with `save`, a row that has the values already keeps its version and its date. */
export function rowsToChange(rows: readonly Row[], change: Change): readonly Row[] {
  const stored = [...storedValues(change)]
  const added = [...change.values].filter(([, { op, value }]) => op !== 'set' && Number(value) !== 0)
  const textOf = (value: unknown): string | null => (value === null ? null : keyText([value]))
  const differs = (row: Row, column: Column, value: unknown): boolean => {
    const held = column.isSelectable ? keyOf(row, [column]) : undefined
    return !held || textOf(held[0]) !== textOf(value)
  }
  return rows.filter(
    (row) =>
      stored.some(([column, value]) => differs(row, column, value)) ||
      added.some(([column]) => differs(row, column, null)),
  )
}

/** With no change, it soft-deletes the rows. */
export function updateRows(statement: Statement, model: Model, keys: readonly Key[], change?: Change): Sql {
  const settings = new Map([...(change ? storedValues(change) : [])].map(([column, value]) => [column, param(value)]))
  for (const [column, { op, value }] of change?.values ?? []) {
    if (op !== 'set') settings.set(column, statement.dialect.plus(column, statement.ref(column, ''), value))
  }
  for (const column of model.columns) {
    if (column.meta.isVersion) settings.set(column, sql`${statement.ref(column, '')} + 1`)
    if (column.meta.isUpdateDate || (!change && column === model.deletedAt))
      settings.set(column, sql`CURRENT_TIMESTAMP`)
  }
  const list = [...settings].map(([column, value]) => sql`${statement.ref(column, '')} = ${value}`)
  return sql`UPDATE ${statement.table(model.table, '')}SET ${join(list)} WHERE ${statement.hasId(model, '', keys)}`
}
