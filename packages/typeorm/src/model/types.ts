// The engine's models, with the metadata that they were made from.
import type * as crud from '@nexuskit/crud'
import type { Dialect, SqlColumn, SqlModel, SqlRelation } from '@nexuskit/crud/internal'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { ColumnMetadata, RelationMetadata } from './metadata.js'

export type Family = Dialect['family']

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

export interface Column extends SqlColumn, Storage {
  readonly meta: ColumnMetadata
}

export interface Relation extends SqlRelation {
  readonly meta: RelationMetadata
  readonly source: Model
  readonly target: Model
  readonly near: readonly Column[]
  readonly far: readonly Column[]
}

export interface Model extends SqlModel {
  readonly meta: EntityMetadata
  readonly key: readonly Column[]
  readonly columns: readonly Column[]
  readonly relations: readonly Relation[]
  readonly variants: readonly Model[]
  readonly deletedAt: Column | undefined
}

export type Change = crud.Change<Model>
