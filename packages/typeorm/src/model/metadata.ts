// Every use of what TypeORM does not export from its root. These modules are the same in 0.3 and 1.x.
import { type DataSource, type EntityMetadata, type EntitySchema, getMetadataArgsStorage } from 'typeorm'
import { EntitySchemaTransformer } from 'typeorm/entity-schema/EntitySchemaTransformer.js'
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js'
import type { EntityDefinition } from '../types/entity.js'

export type ColumnMetadata = EntityMetadata['columns'][number]
export type RelationMetadata = EntityMetadata['relations'][number]
export type EmbeddedMetadata = EntityMetadata['embeddeds'][number]

export interface Metadata {
  readonly entities: readonly EntityMetadata[]
  /** A column's `enum` as it was written. Metadata keeps only the values, and a numeric enum is known by its keys. */
  writtenEnum(column: ColumnMetadata): object | undefined
}

export function isEntitySchema(value: unknown): value is EntitySchema {
  return (value as { '@instanceof'?: symbol } | null | undefined)?.['@instanceof'] === Symbol.for('EntitySchema')
}

export function entityName(entity: EntityDefinition): string {
  return isEntitySchema(entity) ? entity.options.name : (entity as { name: string }).name
}

export function tableOf({ tablePath }: EntityMetadata): string[] {
  return tablePath.split('.').filter(Boolean)
}

/** What TypeORM knows an entity by: its class, or else its name. */
export function targetOf(entity: EntityDefinition): unknown {
  return isEntitySchema(entity) ? (entity.options.target ?? entity.options.name) : entity
}

/**
 * The metadata of a data source's entities. TypeORM builds it only while it connects, so until then we build our own.
 * File patterns cannot be loaded synchronously. In their place stand the classes that have been imported, and `used`.
 */
export function readMetadata(dataSource: DataSource, used: readonly EntityDefinition[]): Metadata {
  const listed: unknown[] = Object.values(dataSource.options.entities ?? [])
  const hasPatterns = listed.some((entity) => typeof entity === 'string')
  const schemas = [...new Set([...listed, ...(hasPatterns ? used : [])])].filter(isEntitySchema)
  const classes = hasPatterns ? undefined : listed.filter((entity) => typeof entity === 'function')
  const decorated = getMetadataArgsStorage()
  const described = new EntitySchemaTransformer().transform(schemas)

  return {
    entities: dataSource.isInitialized
      ? dataSource.entityMetadatas
      : [
          ...new EntityMetadataBuilder(dataSource, decorated).build(classes),
          ...new EntityMetadataBuilder(dataSource, described).build(),
        ],
    writtenEnum: ({ target, propertyName }) =>
      [...described.columns, ...decorated.columns].find(
        (args) => args.target === target && args.propertyName === propertyName,
      )?.options.enum,
  }
}

const DESIGN_TYPES = new Map<unknown, unknown>([
  [String, String],
  [Boolean, Boolean],
  [Date, Date],
  [Number, 'double precision'],
])

/** A `@ViewColumn()` has no type, so it gets that of its property, where the compiler has recorded one. */
export function withType(column: ColumnMetadata): ColumnMetadata {
  if (column.type !== undefined || typeof column.target !== 'function') return column
  const type = DESIGN_TYPES.get(Reflect.getMetadata('design:type', column.target.prototype, column.propertyName))
  return Object.create(column, { type: { value: type } })
}
