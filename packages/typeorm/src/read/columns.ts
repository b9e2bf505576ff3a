// The columns that a statement selects for an entity.
import type { Column as AnyColumn } from '@nexuskit/crud'
import type { Dialect, SqlColumn, SqlModel } from '@nexuskit/crud/internal'
import type { DataSource } from 'typeorm'
import type { Model } from '../model/types.js'
import { exactTwin } from './rows.js'

const fetched = new WeakMap<SqlModel, SqlColumn[]>()
/** By the `needed` of a plan, which is of one model. */
const narrowed = new WeakMap<object, SqlColumn[]>()
const accessors = new WeakMap<Model, boolean>()

/** All that an entity's resolvers and rules may read, and the keys that its relations need. */
function wholeColumns(dialect: Dialect, model: SqlModel): readonly SqlColumn[] {
  let list = fetched.get(model)
  if (!list) {
    const all = [model, ...model.variants].flatMap(({ columns, key, relations }) => [
      ...columns.filter(({ isSelectable, isKey }) => isSelectable || isKey),
      ...[key, ...relations.map(({ near }) => near)]
        .flat()
        .flatMap((column) => [column, ...exactTwin(dialect, column)]),
    ])
    list = [...new Map(all.map((column) => [column.databaseName, column])).values()]
    fetched.set(model, list)
  }
  return list
}

function isAccessor(holder: object | null, name: string): boolean {
  if (!holder) return false
  const property = Object.getOwnPropertyDescriptor(holder, name)
  return property ? !('value' in property) : isAccessor(Object.getPrototypeOf(holder), name)
}

/** Whether a column's property has a getter or a setter, which may use any other. */
function hasAccessors(model: Model): boolean {
  if (!accessors.has(model)) {
    const entity = model.meta.create(undefined, { fromDeserializer: true })
    const names = [...model.members].flatMap(([name, { is }]) => (is === 'relation' ? [] : name))
    accessors.set(
      model,
      [...names, ...(model.copies?.keys() ?? [])].some((name) => isAccessor(entity, name)),
    )
  }
  return accessors.get(model) as boolean
}

/** Whether code of the user's may see an entity as it is loaded. A subclass's code is not looked into. */
function isSeen({ subscribers }: DataSource, model: Model): boolean {
  return (
    subscribers.some(({ afterLoad, afterQuery }) => afterLoad || afterQuery) ||
    model.meta.afterLoadListeners.length > 0 ||
    model.discriminator !== undefined ||
    hasAccessors(model)
  )
}

export function columnsToSelect(
  dataSource: DataSource,
  dialect: Dialect,
  model: SqlModel,
  needed: ReadonlySet<AnyColumn> | undefined,
): readonly SqlColumn[] {
  const whole = wholeColumns(dialect, model)
  if (!needed || isSeen(dataSource, model as Model)) return whole
  let list = narrowed.get(needed)
  if (!list) {
    const kept = [...model.key, ...(needed as ReadonlySet<SqlColumn>)].flatMap((each) => [
      each,
      ...exactTwin(dialect, each),
    ])
    list = whole.filter(({ databaseName }) => kept.some((column) => column.databaseName === databaseName))
    narrowed.set(needed, list)
  }
  return list
}
