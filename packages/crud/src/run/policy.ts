import type { Context } from '@nexuskit/core'
import type { Column, Member, Model, Relation } from '../model/model.js'
import type { Filter } from '../query/filter.js'

/** `update` is for the row before the change, and `link` for one that joins a many-to-many from its other side. */
export const WRITE_ACTIONS = ['create', 'update', 'afterUpdate', 'delete', 'link', 'restore'] as const

export type WriteAction = (typeof WRITE_ACTIONS)[number]

/** The rows that a caller may reach, or those of them that an action may write. */
export type ScopeName = 'scope' | WriteAction

/** A scope that was written on a field of this model. `where` names the field. */
export interface FieldScope {
  readonly model: Model
  readonly where: string
  readonly scope: unknown
}

/** A row must be within the scope. With `via`, the row that this to-one leads to must be, if there is one. */
export interface Condition {
  readonly scope: FieldScope
  readonly via?: Relation
}

/** Which scopes cover each column and relation. Equal lists of conditions are one object. */
export interface FieldPolicy {
  /** Whether no field has a scope. */
  readonly isEmpty: boolean
  /** What a row of the model must meet for the member to show on it. */
  conditionsOf(model: Model, member: Member): readonly Condition[]
  /** What a row of a relation's target must meet for the relation to lead to it. */
  conditionsBeyond(relation: Relation): readonly Condition[]
  /** Each scope that bears on a model's members, or on the rows that its relations lead to. */
  scopesOf(model: Model): readonly FieldScope[]
  /** The members that have conditions, at any depth, and those of the model's subclasses. */
  scopedMembers(model: Model): readonly Member[]
  /** The same for one type, by the names of the fields that show them. */
  scopedFields(typeName: string): ReadonlyMap<string, readonly Member[]>
}

/** One caller's scopes. */
export interface Scopes {
  /** The rows in one of them, soft-deleted or not. */
  of(model: Model, name: ScopeName): Promise<Filter>
  /** The rows in the scope of a field. */
  ofField(scope: FieldScope): Promise<Filter>
}

/** What reads and writes need to know of a schema. */
export interface Policy {
  readonly fields: FieldPolicy
  /** All of the source's, with a type or without. */
  readonly models: readonly Model[]
  /** The name of its type, or else its own. */
  nameOf(model: Model): string
  scopesOf(context: Context): Scopes
  /** Whether a row that is written must end up in its write scope by the caller's new rights, as well as by the old. */
  staysWritable(model: Model): boolean
  /** Whether a row must be in its `link` scope to be added to a junction, or taken from one, from the other side. */
  checksLinks(model: Model): boolean
  /** Whether a soft delete that cascades to this model takes only the rows that the caller may delete. */
  confinesCascade(model: Model): boolean
  /** The columns of a new row that the server fills in. */
  serverValues(model: Model): ReadonlyMap<Column, (context: Context) => unknown>
  /** Whether a client may set this relation in a create. */
  isClients(relation: Relation): boolean
  /** The type of this name, if it shows a model. */
  named(typeName: string): { readonly model: Model } | undefined
  /** The resolvers that fields were written with, before anything wrapped them. */
  readonly writtenResolvers: WeakSet<object>
  /** The columns that a field says its resolver reads. */
  selectOf(field: { readonly extensions?: unknown }): readonly string[] | undefined
  /** The to-one relations that can be joined, by the names of the fields that show them as they are. */
  toOneFields(typeName: string): ReadonlyMap<string, { readonly relation: Relation; readonly typeName: string }>
}
