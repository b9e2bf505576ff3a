// The engine's models, with the metadata that they were made from.
import type * as crud from '@nexuskit/crud'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { ColumnMetadata, RelationMetadata } from './metadata.js'

export type Family = 'postgres' | 'mysql' | 'sqlite'

/** How a column's values are stored. */
export interface Storage extends Pick<crud.Column, 'kind' | 'isList' | 'enumeration'> {
  /** The metadata whose type and transformer apply. A join column with no property of its own borrows its target's. */
  readonly typed: ColumnMetadata
  /** `typed` without its transformer. */
  readonly plain: ColumnMetadata
  readonly driver: DataSource['driver']
  readonly databaseType: string
  readonly isUnsigned: boolean
}

export interface Column extends crud.Column, Storage {
  readonly meta: ColumnMetadata
}

export interface Junction {
  readonly tablePath: string
  /** Its columns that refer to the relation's `near`, and those that refer to its `far`. */
  readonly near: readonly Column[]
  readonly far: readonly Column[]
}

export interface Relation extends crud.Relation {
  readonly meta: RelationMetadata
  readonly source: Model
  readonly target: Model
  readonly near: readonly Column[]
  readonly far: readonly Column[]
  readonly junction: Junction | undefined
}

export interface Model extends crud.Model {
  readonly meta: EntityMetadata
  readonly key: readonly Column[]
  readonly columns: readonly Column[]
  readonly relations: readonly Relation[]
  readonly variants: readonly Model[]
  readonly deletedAt: Column | undefined
}

export type Filter = crud.Filter<Model>
export type Sort = crud.Sort<Model>
export type Order = crud.Order<Model>
export type Choice = crud.Choice<Model>
export type Range = crud.Range<Model>
export type Join = crud.Join<Model>
export type Query = crud.Query<Model>
export type Owners = crud.Owners<Model>
export type Aggregate = crud.Aggregate<Model>
export type Change = crud.Change<Model>
