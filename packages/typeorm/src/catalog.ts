import type { Builder, Context } from '@nexuskit/core'
import type { core } from 'nexus'
import type { DataSource } from 'typeorm'
import type { Declaration } from './entity-type.js'
import type { Filter } from './filter.js'
import { entityName, type Metadata, readMetadata, targetOf } from './model/metadata.js'
import { type Member, type Model, Models } from './model/model.js'
import type { EntityDefinition } from './options.js'
import type { Database } from './read/session.js'
import { scopeOf } from './scope.js'
import type { Dialect } from './sql/dialect.js'

export type NamedType = string | core.AllNexusNamedTypeDefs

/** A field that shows a column, an embedded entity or a relation. */
export interface Exposure {
  readonly member: Member
  readonly isSearchable: boolean
  /** Whether it reads the member as it is, with no `resolve` of the user's. */
  readonly isDirect: boolean
  /** The type that the user chose for a column. */
  readonly type?: NamedType | undefined
  /** For a global id: the type that it is an id of. */
  readonly idOf?: string | undefined
}

/** An entity's object type. */
export interface EntityType extends Declaration {
  readonly model: Model
  /** By the field's name. It is whole once Nexus has built the type. */
  readonly fields: Map<string, Exposure>
}

/** The entity types of one schema. */
export class Catalog implements Database {
  readonly #declarations = new Map<string, Declaration>()
  readonly #byName = new Map<string, EntityType>()
  readonly #byModel = new Map<Model, EntityType>()
  #models: Models | undefined

  constructor(
    readonly builder: Builder,
    readonly dataSource: DataSource,
    readonly dialect: Dialect,
  ) {}

  declare(declaration: Declaration): void {
    if (this.#declarations.has(declaration.name)) return
    this.#declarations.set(declaration.name, declaration)
    if (this.#models) this.#add(declaration)
  }

  /** Read once Nexus has found the types, since their entities may be all that is known of the data source's. */
  get models(): Models {
    if (!this.#models) {
      const declarations = [...this.#declarations.values()]
      const metadata = this.#readMetadata(declarations.map(({ entity }) => entity))
      this.#models = new Models(this.dataSource, this.dialect.family, metadata)
      for (const declaration of declarations) this.#add(declaration)
    }
    return this.#models
  }

  get types(): EntityType[] {
    return this.models.all.flatMap((model) => this.#byModel.get(model) ?? [])
  }

  named(name: string): EntityType | undefined {
    return this.models && this.#byName.get(name)
  }

  typeOf(model: Model): EntityType | undefined {
    return this.#byModel.get(model)
  }

  modelOf(entity: EntityDefinition): Model {
    const model = entity && this.models.find(entity)
    if (model) return model
    throw new TypeError(`${entity ? entityName(entity) : entity} is not an entity of the data source.`)
  }

  scopeOf(model: Model, ctx: Context): Promise<Filter> {
    return scopeOf(model, this.models.all, (each) => this.#byModel.get(each), ctx)
  }

  #readMetadata(used: readonly EntityDefinition[]): Metadata {
    try {
      return readMetadata(this.dataSource, used)
    } catch (error) {
      const relation = /^Entity metadata for (\S+) was not found/.exec((error as Error).message)?.[1]
      if (!relation) throw error
      const fix = "Add it to the data source's `entities` as a class or an EntitySchema, and not by a file pattern."
      return this.builder.fail(relation.replace('#', '.'), `the entity that it leads to is unknown. ${fix}`)
    }
  }

  #add(declaration: Declaration): void {
    const { entity, name } = declaration
    const model = this.models.all.find(({ meta }) => meta.target === targetOf(entity))
    if (!model) {
      this.builder.fail(name, `${entityName(entity)} is not an entity of the data source. Add it to its \`entities\`.`)
    }
    if (model.key.length === 0) this.builder.fail(name, 'its entity has no primary column. Mark the unique ones.')
    const other = this.#byModel.get(model)
    if (other) {
      this.builder.fail(
        name,
        `${other.name} is the type of this entity already. Keep one, and guard its fields with rules.`,
      )
    }
    const type = { ...declaration, model, fields: new Map() }
    this.#byName.set(name, type)
    this.#byModel.set(model, type)
  }
}
