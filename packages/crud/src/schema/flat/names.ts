import type { Catalog } from '../../access/catalog.js'
import type { Exposure } from '../../access/model-type.js'
import type { Holder, Model } from '../../model/model.js'
import { nameBelow } from '../../model/names.js'
import { sqlFilter } from '../custom/filters.js'
import type { Engine } from '../engine.js'
import { localId, searchableFields } from '../searchable.js'
import { customKeys } from './custom.js'
import { type FilterKeys, filterKeysOf, propertySubjects, type Subject } from './filter.js'
import { type SortNames, sortNamesOf } from './order.js'

function cached<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => {
    if (!values.has(key)) values.set(key, create(key))
    return values.get(key) as Value
  }
}

/**
 * The names that filters and sorts may use: those of the fields, and the model's properties besides. The input types
 * keep clients to the first, and a resolver can add the second to what a client sent.
 */
export class Names {
  readonly catalog: Catalog

  constructor(readonly engine: Engine) {
    this.catalog = engine.catalog
  }

  /** The keys of a scope, which knows nothing of the schema. */
  readonly scope: (holder: Holder) => FilterKeys = cached((holder) =>
    filterKeysOf(propertySubjects(holder, this.scope)),
  )

  readonly filter: (holder: Holder) => FilterKeys = cached((holder) => {
    if (holder.is !== 'model') return this.memberKeys(holder)
    const keys: FilterKeys = new Map([...customKeys(this.engine, holder), ...this.memberKeys(holder)])
    return Object.assign(keys, { parseSql: (where: unknown, path: string) => sqlFilter(holder, where, path) })
  })

  /** Those of `filter` that name a member. */
  readonly memberKeys: (holder: Holder) => FilterKeys = cached((holder) => {
    const exposed = searchableFields(this.catalog, holder).map(([name, field]) => this.subjectOf(name, field))
    return new Map([...filterKeysOf(propertySubjects(holder, this.filter)), ...filterKeysOf(exposed)])
  })

  readonly sort: (model: Model) => SortNames = cached((model) => {
    const own = sortNamesOf(model, ({ members }) => [...members].map(([name, member]) => [name, member, []]))
    return new Map([...own, ...this.exposedSorts(model)])
  })

  subjectOf(name: string, { member, idOf, type }: Exposure): Subject {
    if (member.is !== 'column') {
      return { name, member, inner: () => this.filter(member.is === 'embedded' ? member : member.target) }
    }
    const decode = idOf === undefined ? undefined : (sent: unknown): unknown => localId(sent, idOf)
    return { name, member, decode, isText: type === undefined || type === 'String' || type === 'ID' }
  }

  /** The values of a type's `orderBy`. */
  exposedSorts(model: Model): SortNames {
    return sortNamesOf(model, (holder, owner) => {
      const typeName = this.catalog.nameOf(owner)
      const type = holder.is === 'model' ? typeName : nameBelow(typeName, holder)
      return searchableFields(this.catalog, holder).map(([field, { member }]) => [field, member, [{ type, field }]])
    })
  }
}
