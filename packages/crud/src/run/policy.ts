import type { Context } from '@nexuskit/core'
import type { Column, Model, Relation } from '../model/model.js'
import type { Filter } from '../query/filter.js'

/** `update` is for the row before the change, and `link` for one that joins a many-to-many from its other side. */
export const WRITE_ACTIONS = ['create', 'update', 'afterUpdate', 'delete', 'link'] as const

export type WriteAction = (typeof WRITE_ACTIONS)[number]

/** The rows that a caller may reach, or those of them that an action may write. */
export type ScopeName = 'scope' | WriteAction

/** One caller's scopes. */
export interface Scopes {
  /** The rows in one of them, soft-deleted or not. */
  of(model: Model, name: ScopeName): Promise<Filter>
}

/** What reads and writes need to know of a schema. */
export interface Policy {
  /** All of the source's, with a type or without. */
  readonly models: readonly Model[]
  /** The name of its type, or else its own. */
  nameOf(model: Model): string
  scopesOf(context: Context): Scopes
  /** Whether a row that is written must end up in its write scope by the caller's new rights, as well as by the old. */
  staysWritable(model: Model): boolean
  /** Whether a row must be in its `link` scope to be added to a junction, or taken from one, from the other side. */
  checksLinks(model: Model): boolean
  /** The columns of a new row that the server fills in. */
  serverValues(model: Model): ReadonlyMap<Column, (context: Context) => unknown>
  /** Whether a client may set this relation in a create. */
  isClients(relation: Relation): boolean
  /** The to-one relations that can be joined, by the names of the fields that show them as they are. */
  toOneFields(typeName: string): ReadonlyMap<string, { readonly relation: Relation; readonly typeName: string }>
}
