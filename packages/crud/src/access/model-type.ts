import type { Context } from '@nexuskit/core'
import type { core } from 'nexus'
import type { Member, Model, Row } from '../model/model.js'
import type { Computed } from '../query/custom.js'
import type { Scoped } from './scope-forms.js'

export type NamedType = string | core.AllNexusNamedTypeDefs

export type Writable = 'all' | readonly string[]

/** What `onChange` gets. Its rows are whole, and no scope applies to them. */
export type Changed<Stored, Ctx> = {
  /** The name of the row's model or entity. */
  readonly model: string
  readonly ctx: Ctx
} & (
  | { readonly action: 'create'; readonly before: null; readonly after: Stored }
  | { readonly action: 'update' | 'restore'; readonly before: Stored; readonly after: Stored }
  /** Only a soft delete has an `after`. */
  | { readonly action: 'delete'; readonly before: Stored; readonly after: Stored | null }
  /** A link of a many-to-many. `before` and `after` are both the row as the mutation left it. */
  | {
      readonly action: 'connect' | 'disconnect'
      readonly before: Stored
      readonly after: Stored
      /** The name of the row's relation. */
      readonly relation: string
      /** The row at the other end of the link. */
      readonly other: Readonly<Record<string, unknown>>
    }
)

/** What the class of an embedded group shows of it: by property, the name of its field and its `searchable`. */
export type GroupClass = Readonly<Record<string, { readonly field: string; readonly searchable?: boolean | undefined }>>

/** One of a type's `filters`. It may also have the options of an input field. */
export interface FilterConfig {
  readonly type: unknown
  where(value: unknown, context: Context): unknown
  readonly trusted?: boolean | undefined
}

/** One of a type's `sorts`, likewise. */
export interface SortConfig {
  by(value: unknown, context: Context): unknown
  readonly filter?: string | undefined
  readonly kind?: Computed['kind'] | undefined
  readonly trusted?: boolean | undefined
}

/** What the user wrote for an object type that shows a model. */
export interface Declaration extends Scoped {
  /** What the source knows the model by. */
  readonly entity: unknown
  readonly entityName: string
  readonly name: string
  /** One more type for the model, whose scope, filters and inputs stay those of its main type. */
  readonly isSecondary?: boolean
  /** What a create or an update may set. */
  readonly writable?: Writable | undefined
  /** What each of the two may set, where the user told them apart. */
  readonly writableBy?: { readonly create: Writable; readonly update: Writable } | undefined
  readonly inputs?: Readonly<Record<string, object>> | undefined
  /** By path: the embedded groups that a class describes. */
  readonly groups?: Readonly<Record<string, GroupClass>> | undefined
  readonly filters?: Readonly<Record<string, FilterConfig>> | undefined
  readonly sorts?: Readonly<Record<string, SortConfig>> | undefined
  /** The JSON columns that clients may filter by a path. */
  readonly pathFilters?: readonly string[] | undefined
  readonly setOnCreate?: Readonly<Record<string, (context: Context) => unknown>> | undefined
  readonly onChange?: ((change: Changed<Row, Context>) => unknown) | undefined
  /** These two name columns. */
  readonly softDelete?: string | undefined
  readonly version?: string | undefined
}

/** A field that shows a column, an embedded group or a relation. */
export interface Exposure {
  readonly member: Member
  readonly isSearchable: boolean
  /** Whether it reads the member as it is, with no `resolve` of the user's. */
  readonly isDirect: boolean
  /** Whether the user wrote `searchable: true`, and so says that the field hides nothing. */
  readonly isVouched?: boolean
  /** The type that the user chose for a column or an embedded group. */
  readonly type?: NamedType | undefined
  /** For a global id: the type that it is an id of. */
  readonly idOf?: string | undefined
}

export interface ModelType extends Declaration {
  readonly model: Model
  /** What the names of its inputs start with. Default: its name. */
  inputName?: string
  /** By the field's name. It is whole once Nexus has built the type. */
  readonly fields: Map<string, Exposure>
}

/**
 * Keeps what `find` gives for a type and a key. Every input of every related model asks again, so that a large schema
 * would otherwise take minutes. Use it only for what is first asked once all object types are built.
 */
export function perType<Key, Value>(): (type: ModelType, key: Key, find: () => Value) => Value {
  const byType = new WeakMap<ModelType, Map<Key, Value>>()
  return (type, key, find) => {
    const values = byType.get(type) ?? new Map<Key, Value>()
    if (!values.has(key)) byType.set(type, values.set(key, find()))
    return values.get(key) as Value
  }
}
