import type { Context } from '@nexuskit/core'
import type { Column, Model, Relation } from '../model/model.js'
import type { Filter } from '../query/filter.js'

/** The rows that a caller may reach, or those of them that they may create, change or delete. */
export type ScopeName = 'scope' | 'writeScope'

/** What reads and writes need to know of a schema. */
export interface Policy {
  /** The name of its type, or else its own. */
  nameOf(model: Model): string
  /** The rows in one of this caller's scopes, soft-deleted or not. */
  scopeOf(model: Model, name: ScopeName, context: Context): Promise<Filter>
  /** The columns of a new row that the server fills in. */
  serverValues(model: Model): ReadonlyMap<Column, (context: Context) => unknown>
  /** Whether a client may set this relation in a create. */
  isClients(relation: Relation): boolean
  /** The to-one relations that can be joined, by the names of the fields that show them as they are. */
  toOneFields(typeName: string): ReadonlyMap<string, { readonly relation: Relation; readonly typeName: string }>
}
