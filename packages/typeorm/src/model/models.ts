import { camelCase, type Embedded, type Enumeration, type Member } from '@nexuskit/crud'
import { columnsSetBy } from '@nexuskit/crud/internal'
import type { DataSource, EntityMetadata } from 'typeorm'
import { codecOf } from './codec.js'
import { holdsList, kindOf } from './kinds.js'
import {
  type ColumnMetadata,
  type EmbeddedMetadata,
  type Metadata,
  type RelationMetadata,
  tableOf,
  withType,
} from './metadata.js'
import type { Column, Family, Model, Relation, Storage } from './types.js'

const ID_KINDS = ['int', 'bigint', 'text', 'uuid']
const NUMBER_KINDS = ['int', 'bigint', 'float', 'decimal']

/** Whether the database or TypeORM gives this column its value. */
function isGenerated(meta: ColumnMetadata): boolean {
  const { isCreateDate, isUpdateDate, isDeleteDate, isVersion, isTreeLevel, isDiscriminator, isVirtualProperty } = meta
  const isManaged = isCreateDate || isUpdateDate || isDeleteDate || isVersion || isTreeLevel || isDiscriminator
  return meta.isGenerated || isManaged || isVirtualProperty || meta.asExpression !== undefined
}

function scalarOf({ isPrimary }: ColumnMetadata, { kind, isUnsigned, databaseType }: Storage): string | undefined {
  if (isPrimary && ID_KINDS.includes(kind)) return 'ID'
  return isUnsigned && /^int(eger)?$/.test(databaseType) ? 'BigInt' : undefined
}

function isBaseOf(base: EntityMetadata, meta: EntityMetadata): boolean {
  if (!meta.parentEntityMetadata || base === meta || base.tablePath !== meta.tablePath) return false
  const { target } = meta
  return typeof target === 'function' && typeof base.target === 'function' && target.prototype instanceof base.target
}

const ON_DELETE: Readonly<Record<string, Relation['onDelete']>> = {
  CASCADE: 'cascade',
  'SET NULL': 'unlink',
  DEFAULT: 'unlink',
}

/** The models of one data source. */
export class Models {
  readonly all: readonly Model[]
  readonly #columns = new Map<ColumnMetadata, Column>()
  readonly #models = new Map<EntityMetadata, Model>()
  /** What adds each model's relations. It runs later, since a long chain of relations would overflow the stack. */
  readonly #unrelated: (() => void)[] = []

  constructor(
    readonly dataSource: DataSource,
    readonly family: Family,
    readonly metadata: Metadata,
  ) {
    this.all = metadata.entities.filter((meta) => !meta.isJunction).map((meta) => this.#model(meta))
    for (const relate of this.#unrelated) relate()
  }

  #model(meta: EntityMetadata): Model {
    const known = this.#models.get(meta)
    if (known) return known
    const members = new Map<string, Member>()
    const copies = new Map<string, Column | Relation>()
    const [variants, bases, relations]: [Model[], Model[], Relation[]] = [[], [], []]
    const uniques = [...meta.uniques, ...meta.indices.filter(({ isUnique, where }) => isUnique && !where)]
    const model: Model = {
      is: 'model',
      name: meta.name,
      meta,
      table: tableOf(meta),
      discriminator: meta.discriminatorColumn && {
        column: this.#column(meta.discriminatorColumn),
        value: meta.discriminatorValue,
      },
      key: this.#columnsOf(meta.primaryColumns),
      uniques: uniques.filter(({ columns }) => columns.length > 0).map(({ columns }) => this.#columnsOf(columns)),
      columns: this.#columnsOf(meta.columns),
      deletedAt: this.#columnsOf(meta.columns.filter(({ isDeleteDate }) => isDeleteDate))[0],
      members,
      copies,
      relations,
      variants,
      bases,
    }
    // Entered while it is still empty, since subclasses and their bases lead to each other.
    this.#models.set(meta, model)

    const subclasses = meta.discriminatorColumn ? meta.childEntityMetadatas : []
    variants.push(...subclasses.map((child) => this.#model(child)))
    bases.push(...this.metadata.entities.filter((base) => isBaseOf(base, meta)).map((base) => this.#model(base)))
    // TypeORM lists a subclass's columns and relations on the base of the table too.
    const isOwn = ({ target }: { target: unknown }): boolean => !subclasses.some((child) => child.target === target)
    for (const [name, member] of this.#properties(meta.ownColumns.filter(isOwn), meta.embeddeds)) {
      members.set(name, member)
    }
    this.#unrelated.push(() => {
      relations.push(...meta.relations.filter(isOwn).map((relation) => this.#relation(model, relation)))
      for (const relation of relations) members.set(camelCase(relation.path), relation)
      for (const { propertyName, relation: of } of meta.relationIds) {
        const relation = relations.find(({ path }) => path === of.propertyPath)
        if (relation)
          copies.set(propertyName, relation.holder === 'source' ? (columnsSetBy(relation)[0] as Column) : relation)
      }
    })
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

  #enumeration(typed: ColumnMetadata): Enumeration | undefined {
    if (!typed.enum) return undefined
    const written = this.metadata.writtenEnum(typed) ?? []
    const keys = Array.isArray(written) ? [] : Object.entries(written).filter(([key]) => Number.isNaN(Number(key)))
    const keyOf = (value: unknown): string => keys.find(([, each]) => each === value)?.[0] ?? String(value)
    return { members: typed.enum.map((value) => ({ key: keyOf(value), value })) }
  }

  #storage(meta: ColumnMetadata): Storage {
    const { driver } = this.dataSource
    const typed = meta.isVirtual && meta.referencedColumn ? this.#column(meta.referencedColumn).typed : withType(meta)
    const databaseType = driver.normalizeType(typed)
    return {
      typed,
      plain: Object.create(typed, { transformer: { value: undefined } }),
      driver,
      databaseType,
      kind: kindOf(typed, databaseType, this.family),
      isList: holdsList(typed),
      isUnsigned: Boolean(typed.unsigned),
      enumeration: this.#enumeration(typed),
    }
  }

  #column(meta: ColumnMetadata): Column {
    const known = this.#columns.get(meta)
    if (known) return known
    const storage = this.#storage(meta)
    const { typed, kind, isList, databaseType } = storage
    // TypeORM writes the whole of an array of JSON as a single text, which PostgreSQL refuses.
    const isWritable = !isGenerated(meta) && !(typed.isArray && /^jsonb?$/.test(databaseType))
    // A view's column cannot be declared nullable, and any of them may be.
    const isInView = meta.entityMetadata.tableType === 'view' && !meta.isPrimary
    const column: Column = {
      ...storage,
      is: 'column',
      path: meta.propertyPath,
      meta,
      databaseName: meta.databaseName,
      length: Number(typed.length) || undefined,
      scale: typed.scale ?? undefined,
      isFineTime: kind === 'datetime',
      labels: typed.type === 'simple-enum' ? typed.enum?.map(String) : undefined,
      expression: meta.query,
      codec: codecOf(storage),
      scalar: scalarOf(meta, storage),
      description: meta.comment,
      problem: typed.type === undefined ? "its column has no type. Declare one, as in @Column('int')." : undefined,
      isKey: meta.isPrimary,
      isNullable: meta.isNullable || meta.isVirtualProperty || isInView,
      hasNullItems: typed.isArray,
      isComparable: !isList && kind !== 'json' && kind !== 'opaque' && !(kind === 'bytes' && databaseType === 'bit'),
      isCalculable: NUMBER_KINDS.includes(kind) && !isList && !typed.transformer && databaseType !== 'year',
      isSelectable: meta.isSelect,
      hasDefault: meta.default !== undefined,
      isKeptByOrm: meta.isDeleteDate || meta.isVersion,
      canCreate: isWritable && meta.isInsert,
      // TypeORM tells rows apart by their primary key, so a row keeps it.
      canUpdate: isWritable && meta.isUpdate && !meta.isPrimary,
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
      isExclusive: meta.isOneToOne || meta.isOneToMany,
      inversePath: meta.inverseRelation?.propertyPath,
      // These are the relations that `findOne` loads and `softRemove` then follows.
      cascadesSoftDelete: meta.isEager && meta.isCascadeSoftRemove,
      junction: undefined,
    } as const

    if (owner.junctionEntityMetadata) {
      const { joinColumns, inverseJoinColumns, junctionEntityMetadata } = owner
      const [near, far] = meta.isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns]
      const junction = {
        table: tableOf(junctionEntityMetadata),
        near: this.#columnsOf(near),
        far: this.#columnsOf(far),
      }
      return { ...relation, holder: 'junction', near: referenced(near), far: referenced(far), junction }
    }
    // A relation has a copy of a column that another relation's key has too.
    const original = (column: ColumnMetadata): ColumnMetadata =>
      owner.entityMetadata.findColumnWithDatabaseName(column.databaseName) ?? column
    const [foreignKey, key] = [this.#columnsOf(owner.joinColumns.map(original)), referenced(owner.joinColumns)]
    return meta.isOwning
      ? { ...relation, holder: 'source', near: foreignKey, far: key, onDelete: ON_DELETE[meta.onDelete ?? ''] }
      : { ...relation, holder: 'target', near: key, far: foreignKey }
  }
}
