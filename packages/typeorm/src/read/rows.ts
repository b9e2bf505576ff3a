import { type Key, keyText, originOf, propertyOf, type Reading, type Row, setOrigin } from '@nexuskit/crud'
import {
  type Dialect,
  type Layout,
  type Result,
  RowOrigin,
  raw,
  type SqlColumn,
  sharingRows,
} from '@nexuskit/crud/internal'
import type { Column, Model } from '../model/types.js'
import { hydrated, storedProperty, storedResult } from '../model/values.js'

/** With what the driver returned, which has the join columns that the entity has no property for. */
export class Origin extends RowOrigin {
  declare result: Result
  declare names: Layout['names']
}

/** Makes an entity from a result, or null where a join found none. */
export type Hydrate = (result: Result) => Row | null

const NO_ROWS: readonly Row[] = []

/** `loaded` collects the entities of those models that it has a list for. */
export function hydrator(layout: Layout, reading: Reading, loaded: (model: Model) => Row[] | undefined): Hydrate {
  const { names } = layout
  const model = layout.model as Model
  const nameOf = (column: SqlColumn | undefined): string => (column && names.get(column.databaseName)) ?? ''
  const keyName = nameOf(model.key[0])
  const discriminator = nameOf(model.discriminator?.column)
  const base = creator(model, names)
  const variants = new Map(model.variants.map((each) => [String(each.meta.discriminatorValue), creator(each, names)]))
  const joins = [...layout.joins.keys()]
  const inner = [...layout.joins.values()].map((each) => hydrator(each, reading, loaded))
  const list = loaded(model)

  const hydrate: Hydrate = (result) => {
    if (result[keyName] === null) return null
    const variant = (variants.size > 0 && variants.get(String(result[discriminator]))) || base
    const row = variant.create(result)
    const joined = inner.length === 0 ? NO_ROWS : inner.map((each) => each(result))
    const origin = new Origin(variant.model, reading, joins, joined)
    origin.result = result
    origin.names = names
    setOrigin(row, origin)
    list?.push(row)
    return row
  }
  // A listener runs for each entity, and may change it.
  return list ? hydrate : sharingRows(layout, hydrate)
}

function creator(model: Model, names: Layout['names']): { model: Model; create(result: Result): Row } {
  const isSubclasses = ({ meta }: Column): boolean => model.variants.some((each) => each.meta.target === meta.target)
  const setters = model.columns
    .filter(
      (column) => !column.meta.isVirtual && (column.meta.isSelect || column.meta.isPrimary) && !isSubclasses(column),
    )
    .filter(({ databaseName }) => names.has(databaseName))
    .map((column) => setter(column, names.get(column.databaseName) as string))

  for (const { relation, propertyName } of model.meta.relationIds) {
    const [column, another] = model.columns.filter(({ meta }) => relation.joinColumns.includes(meta))
    const name = column && names.get(column.databaseName)
    if (!name || another) continue
    setters.push((row, result) => {
      row[propertyName] = hydrated(column, result[name])
    })
  }
  return {
    model,
    create(result) {
      const row = model.meta.create(undefined, { fromDeserializer: true })
      for (const set of setters) set(row, result)
      return row
    },
  }
}

function setter(column: Column, name: string): (row: Row, result: Result) => void {
  const { meta, path } = column
  if (meta.embeddedMetadata) return (row, result) => meta.setEntityValue(row, hydrated(column, result[name]))
  // No driver changes these, and most columns are one of them.
  const asItIs = !column.typed.transformer && !column.isList && { text: 'string', int: 'number' }[column.kind as string]
  return (row, result) => {
    const value = result[name]
    row[path] = typeof value === asItIs ? value : hydrated(column, value)
  }
}

/** The stored values of these columns, or undefined if the entity lacks one. `reading` is who asks. */
export function keyOf(row: object, columns: readonly Column[], reading?: object): Key | undefined {
  const origin = originOf(row) as Origin | undefined
  const key: unknown[] = []
  for (const column of columns) {
    // An entity that has been through other hands may have been changed since it was read.
    let value = origin && origin.reading === reading ? undefined : fromProperties(row, column)
    if (value === undefined && origin) {
      value = storedResult(column, origin.result[origin.names.get(column.databaseName) ?? ''])
    }
    if (value === undefined) return undefined
    key.push(value)
  }
  return key
}

function fromProperties(row: object, column: Column): unknown {
  const { relationMetadata, referencedColumn, isVirtual } = column.meta
  const related: unknown = relationMetadata?.getEntityValue(row)
  if (referencedColumn && typeof related === 'object' && related !== null) {
    const value = propertyOf(related, { path: referencedColumn.propertyPath })
    if (value !== undefined) return column.driver.preparePersistentValue(value, referencedColumn)
  }
  const value = isVirtual ? undefined : propertyOf(row, column)
  return value === undefined || value === null ? value : storedProperty(column, value)
}

const exactName = ({ databaseName }: SqlColumn): string => `${databaseName} as text`

/** For a time that the driver rounds to a Date: a computed column that has its text. */
export function exactTwin(dialect: Dialect, column: SqlColumn): SqlColumn[] {
  if (!column.isFineTime || dialect.hasLooseTimes) return []
  const expression = (alias: string): string =>
    dialect.position(column, raw(`${alias}.${dialect.quote(column.databaseName)}`)).end
  return [{ ...column, databaseName: exactName(column), expression }]
}

/** The same for SQL of ours, with the stored text of each time that a Date does not match, unless it was changed since. */
export function exactKeyOf(row: object, columns: readonly Column[], reading?: object): Key | undefined {
  const key = keyOf(row, columns, reading)
  const origin = columns.some(({ isFineTime }) => isFineTime) ? (originOf(row) as Origin | undefined) : undefined
  if (!key || !origin) return key
  return columns.map((column, at) => {
    const [read, text] = [column.databaseName, exactName(column)].map(
      (name) => origin.result[origin.names.get(name) ?? ''],
    )
    if (!column.isFineTime || read == null || (text !== undefined && !/\.\d{3}0*[1-9]/.test(String(text))))
      return key[at]
    const isAsRead =
      key[at] === read || keyText([key[at]]) === keyText([storedProperty(column, hydrated(column, read))])
    return isAsRead ? (text ?? read) : key[at]
  })
}
