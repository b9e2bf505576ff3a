import type { DataSource, EntityMetadata } from 'typeorm'
import type { EntityDefinition } from '../options.js'
import type { Family } from '../sql/dialect.js'
import { holdsList, type Kind, kindOf } from './kinds.js'
import {
  type ColumnMetadata,
  type EmbeddedMetadata,
  type Metadata,
  type RelationMetadata,
  targetOf,
  withType,
} from './metadata.js'

/** An entity object. */
export type Row = Record<string, unknown>

export interface Column {
  readonly is: 'column'
  /** From the entity, such as `address.city`. */
  readonly path: string
  readonly meta: ColumnMetadata
  /** The metadata whose type and transformer apply. A join column with no property of its own borrows its target's. */
  readonly typed: ColumnMetadata
  /** `typed` without its transformer. */
  readonly plain: ColumnMetadata
  readonly driver: DataSource['driver']
  readonly databaseType: string
  readonly kind: Kind
  readonly isList: boolean
  /** Whether it can be filtered and sorted by. */
  readonly isComparable: boolean
}

export interface Embedded {
  readonly is: 'embedded'
  readonly path: string
  readonly members: ReadonlyMap<string, Column | Embedded>
}

export interface Relation {
  readonly is: 'relation'
  readonly path: string
  readonly meta: RelationMetadata
  readonly source: Model
  readonly target: Model
  readonly isMany: boolean
  /** Where the foreign key is. */
  readonly holder: 'source' | 'target' | 'junction'
  /** The source's columns that equal `far`, or else those that the junction's `near` refer to. */
  readonly near: readonly Column[]
  readonly far: readonly Column[]
  readonly junction: Junction | undefined
}

export interface Junction {
  readonly tablePath: string
  readonly near: readonly Column[]
  readonly far: readonly Column[]
}

export type Member = Column | Embedded | Relation

/** An entity or an embedded one. */
export type Holder = Model | Embedded

/** An entity, as this package needs to know it. */
export interface Model {
  readonly name: string
  readonly meta: EntityMetadata
  readonly key: readonly Column[]
  /** By property. A relation inside an embedded entity is a member of the entity itself, as `addressCountry`. */
  readonly members: ReadonlyMap<string, Member>
  /** The subclasses that share its table. */
  readonly variants: readonly Model[]
  readonly columns: readonly Column[]
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

/** The models of one data source. */
export class Models {
  readonly all: readonly Model[]
  readonly #columns = new Map<ColumnMetadata, Column>()
  readonly #models = new Map<EntityMetadata, Model>()

  constructor(
    readonly dataSource: DataSource,
    readonly family: Family,
    readonly metadata: Metadata,
  ) {
    this.all = metadata.entities.filter((meta) => !meta.isJunction).map((meta) => this.#model(meta))
  }

  find(entity: EntityDefinition): Model | undefined {
    const target = targetOf(entity)
    return this.all.find(({ meta }) => meta.target === target)
  }

  #model(meta: EntityMetadata): Model {
    const known = this.#models.get(meta)
    if (known) return known
    const members = new Map<string, Member>()
    const variants: Model[] = []
    const columns = this.#columnsOf(meta.columns)
    const model: Model = {
      name: meta.name,
      meta,
      key: this.#columnsOf(meta.primaryColumns),
      members,
      variants,
      columns,
    }
    // Entered while it is still empty, since relations run in circles.
    this.#models.set(meta, model)

    const subclasses = meta.discriminatorColumn ? meta.childEntityMetadatas : []
    variants.push(...subclasses.map((child) => this.#model(child)))
    // TypeORM lists a subclass's columns and relations on the base of the table too.
    const isOwn = ({ target }: { target: unknown }): boolean => !subclasses.some((child) => child.target === target)
    for (const [name, member] of this.#properties(meta.ownColumns.filter(isOwn), meta.embeddeds)) {
      members.set(name, member)
    }
    for (const relation of meta.relations.filter(isOwn)) {
      members.set(camelCase(relation.propertyPath), this.#relation(model, relation))
    }
    return model
  }

  #properties(columns: ColumnMetadata[], embeddeds: EmbeddedMetadata[]): Map<string, Column | Embedded> {
    const members = new Map<string, Column | Embedded>()
    for (const column of columns) if (!column.isVirtual) members.set(column.propertyName, this.#column(column))
    for (const { propertyName, propertyPath, columns: inner, embeddeds: nested } of embeddeds) {
      members.set(propertyName, { is: 'embedded', path: propertyPath, members: this.#properties(inner, nested) })
    }
    return members
  }

  #columnsOf(columns: readonly ColumnMetadata[]): Column[] {
    return columns.map((column) => this.#column(column))
  }

  #column(meta: ColumnMetadata): Column {
    const known = this.#columns.get(meta)
    if (known) return known
    const { driver } = this.dataSource
    const typed = meta.isVirtual && meta.referencedColumn ? this.#column(meta.referencedColumn).typed : withType(meta)
    const databaseType = driver.normalizeType(typed)
    const kind = kindOf(typed, databaseType, this.family)
    const isList = holdsList(typed)
    const column: Column = {
      is: 'column',
      path: meta.propertyPath,
      meta,
      typed,
      plain: Object.create(typed, { transformer: { value: undefined } }),
      driver,
      databaseType,
      kind,
      isList,
      isComparable: !isList && kind !== 'json' && kind !== 'opaque' && !(kind === 'bytes' && databaseType === 'bit'),
    }
    this.#columns.set(meta, column)
    return column
  }

  #relation(source: Model, meta: RelationMetadata): Relation {
    const owner = meta.isOwning ? meta : meta.inverseRelation
    if (!owner) {
      throw new Error(`${source.name}.${meta.propertyPath}: neither side of the relation has a join column or table.`)
    }
    const referenced = (columns: ColumnMetadata[]): Column[] =>
      this.#columnsOf(columns.map((column) => column.referencedColumn as ColumnMetadata))
    const relation = {
      is: 'relation',
      path: meta.propertyPath,
      meta,
      source,
      target: this.#model(meta.inverseEntityMetadata),
      isMany: meta.isOneToMany || meta.isManyToMany,
      junction: undefined,
    } as const

    if (owner.junctionEntityMetadata) {
      const { joinColumns, inverseJoinColumns, junctionEntityMetadata } = owner
      const [near, far] = meta.isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns]
      const { tablePath } = junctionEntityMetadata
      const junction = { tablePath, near: this.#columnsOf(near), far: this.#columnsOf(far) }
      return { ...relation, holder: 'junction', near: referenced(near), far: referenced(far), junction }
    }
    const [foreignKey, key] = [this.#columnsOf(owner.joinColumns), referenced(owner.joinColumns)]
    return meta.isOwning
      ? { ...relation, holder: 'source', near: foreignKey, far: key }
      : { ...relation, holder: 'target', near: key, far: foreignKey }
  }
}

export function relationsOf({ members }: Model): Relation[] {
  return [...members.values()].filter((member) => member.is === 'relation')
}

/** The same relation, from its other side. */
export function inverseOf({ target, meta }: Relation): Relation | undefined {
  return relationsOf(target).find((other) => other.path === meta.inverseRelation?.propertyPath)
}

/** A member, or the columns inside it. */
export function columnsIn(member: Column | Embedded): Column[] {
  return member.is === 'column' ? [member] : [...member.members.values()].flatMap(columnsIn)
}

/** `address.city` as `addressCity`. */
export function camelCase(path: string): string {
  return path.replace(/\.(.)/g, (_, initial: string) => initial.toUpperCase())
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}

/** The member at a path such as `address.city`. */
export function memberAt(model: Model, path: string): Member | undefined {
  const [first = '', ...rest] = path.split('.')
  return rest.reduce<Member | undefined>(
    (member, name) => (member?.is === 'embedded' ? member.members.get(name) : undefined),
    model.members.get(first),
  )
}

/** The value of a column's own property, without the look at relations that TypeORM's getter takes. */
export function propertyOf(row: object, { path }: Pick<Member, 'path'>): unknown {
  if (!path.includes('.')) return (row as Row)[path]
  return path.split('.').reduce<unknown>((holder, name) => (holder as Row | null | undefined)?.[name], row)
}

/** Whether the database or TypeORM gives this column its value. */
export function isGenerated({ meta }: Column): boolean {
  const { isCreateDate, isUpdateDate, isDeleteDate, isVersion, isTreeLevel, isDiscriminator, isVirtualProperty } = meta
  const isManaged = isCreateDate || isUpdateDate || isDeleteDate || isVersion || isTreeLevel || isDiscriminator
  return meta.isGenerated || isManaged || isVirtualProperty || meta.asExpression !== undefined
}
