import type { MaybePromise } from '@nexuskit/core'
import type { CrudOptions } from '@nexuskit/crud'
import type { Changed, CustomFilters, CustomSorts, OnceInferred, ScopesByAction } from '@nexuskit/crud/internal'
import type { core } from 'nexus'
import type { DataSource, EntityManager, FindOptionsWhere, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import type { Scope } from './inherit.js'
import type { EntityDefinition, EntityOf } from './types/entity.js'
import type { EntityBlock } from './types/fields.js'
import type { InputName, Lookup } from './types/generated.js'
import type { OrderBy, Property, Where } from './types/where.js'
import type { AnyWhere, EntityWrites, Sent } from './types/writes.js'

export interface TypeormPluginOptions extends CrudOptions {
  /** It need not be connected until the first operation. */
  readonly dataSource: DataSource
  /**
   * The absolute path of a module that exports each entity under its name. Typegen then uses the entities' own types.
   * Default: it describes their columns and relations.
   */
  readonly entitiesModule?: string | undefined
  /**
   * Runs first in each transaction, to set what row-level security needs. With it, every read runs in a transaction too.
   * @example prepareTransaction: (tx, ctx) => tx.query("SELECT set_config('app.tenant', $1, true)", [ctx.tenant])
   */
  // biome-ignore lint/suspicious/noExplicitAny: any other result would make the type of the context circular
  readonly prepareTransaction?: (tx: EntityManager, ctx: core.GetGen<'context'>) => any
}

type Path<Entity> = Property<Entity> | `${Property<Entity>}.${string}`

type InputOf<Name extends string> = [Extract<`${Name}${'Create' | 'Update'}Input`, InputName>] extends [never]
  ? InputName
  : `${Name}CreateInput` extends InputName
    ? `${Name}CreateInput`
    : `${Name}UpdateInput`

type InputConfig<Input extends string, Field extends string> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<Input, Field> &
  NexusGenPluginInputFieldConfig<Input, Field> & {
    /** The type of a column's input. Default: that of its field. */
    readonly type?: core.GetGen<'allInputTypes', string> | core.AllNexusNamedInputTypeDefs
    readonly extensions?: core.CommonInputFieldConfig<Input, Field>['extensions']
  }

type Writable<Entity> = 'all' | readonly Path<Entity>[]

/** What an entity's `onChange` gets. */
export type EntityChange<Entity> = Changed<Entity, core.GetGen<'context'>>

type SentWhere<Name extends string> = Lookup<core.GetGen<'inputTypes', unknown>, `${Name}WhereInput`>

/** The config of `entityType`. It also takes what `objectType` does, other plugins' options included. */
export type EntityTypeConfig<Entity, Name extends string> = Pick<
  core.NexusObjectTypeConfig<Name>,
  'description' | 'nonNullDefaults' | 'sourceType' | 'extensions' | 'asNexusMethod'
> &
  NexusGenPluginTypeConfig<Name> & {
    /** Default: every selectable column, and each relation to an entity that has a type. */
    definition?(t: EntityBlock<Entity, Name>): void
    /**
     * The rows that a caller may reach. Default: all, which `strict` refuses.
     * @example scope: (ctx) => ({ orgId: ctx.user.orgId })
     */
    readonly scope?: Scope<Entity>
    /**
     * Of the rows in `scope`, those that a caller may create, change or delete: one scope, or one for each action.
     * Default: the parent's if `scope` is inherited, and otherwise all, which `strict` refuses.
     */
    readonly writeScope?: Scope<Entity> | ScopesByAction<Scope<Entity>>
    /** The columns and relations that inputs may set, or `'all'` that are exposed, or those for each action. Default: none. */
    readonly writable?: Writable<Entity> | { readonly create?: Writable<Entity>; readonly update?: Writable<Entity> }
    /** Options for the input fields of writable columns and relations, such as `validate` and `auth`. */
    readonly inputs?: { readonly [Field in Path<Entity>]?: InputConfig<InputOf<Name>, Field> }
    /**
     * Runs last in the transaction, once for each row that a write has changed. What it throws undoes the write.
     * @example onChange: ({ action, ctx }) => ctx.entities.create(AuditEntry, { data: { action } })
     */
    readonly onChange?: (change: EntityChange<Entity>) => unknown
    /** A nullable date and time. A delete sets it and keeps the row, which no read then finds. Default: its `@DeleteDateColumn`. */
    readonly softDelete?: Property<Entity>
    /** An integer that each write raises. `updateOne` and `deleteOne` then take the one that the client saw. */
    readonly version?: Property<Entity>
    /**
     * More keys for its `where`, each with a function that gives a filter or SQL.
     * @example filters: { busy: { type: 'Int', where: (least) => sql`${sql.column('minutes')} >= ${least}` } }
     */
    readonly filters?: CustomFilters<`${Name}WhereInput`, SentWhere<Name>, Where<Entity>>
    /** More ways to sort its rows, each with a function that gives an order or SQL. */
    readonly sorts?: CustomSorts<`${Name}OrderByInput`, SentWhere<Name>, OrderBy<Entity> | readonly OrderBy<Entity>[]>
    /** The exposed JSON columns in which clients may filter by the value at a path. Default: none. */
    readonly pathFilters?: readonly Path<Entity>[]
    /** The columns of a new row that the server fills in, such as its owner. No client can set them. */
    readonly setOnCreate?: {
      readonly [Key in Property<Entity>]?: OnceInferred<
        Entity,
        (ctx: core.GetGen<'context'>) => MaybePromise<Entity[Key] | undefined>
      >
    }
  }

export interface FindOptions<Entity> {
  /** It may name any column or relation. Default: all rows in the caller's scope. */
  readonly where?: AnyWhere<Entity> | null | undefined
  /** Default: by primary key. */
  readonly orderBy?: readonly (OrderBy<Entity> | Sent<Entity, 'OrderByInput'>)[] | null | undefined
  /** Default: no limit. */
  readonly first?: number | null | undefined
  readonly skip?: number | null | undefined
  /** Adds joins and conditions. The entity's alias is its name with a small initial. */
  readonly query?: ((builder: SelectQueryBuilder<Entity & ObjectLiteral>) => unknown) | undefined
}

/** A primary key: its value, or for a composite one an object of its columns. */
type Id<Entity> = string | number | bigint | Partial<Entity>

/** `ctx.entities`: reads and writes for your own code, within the caller's scopes and without soft-deleted rows. */
export interface Entities extends EntityWrites {
  /** The row with this primary key, or null. Calls are batched. */
  load<D extends EntityDefinition>(entity: D, id: Id<EntityOf<D>> | null | undefined): Promise<EntityOf<D> | null>
  /** A row or null for each id, in order. */
  loadMany<D extends EntityDefinition>(entity: D, ids: readonly Id<EntityOf<D>>[]): Promise<(EntityOf<D> | null)[]>
  find<D extends EntityDefinition>(entity: D, options?: FindOptions<EntityOf<D>>): Promise<EntityOf<D>[]>
  count<D extends EntityDefinition>(
    entity: D,
    options?: Pick<FindOptions<EntityOf<D>>, 'where' | 'query'>,
  ): Promise<number>
  /**
   * Tells live reads that your own code has written rows of these entities. Inside a transaction it waits for the commit.
   * @example ctx.entities.changed(Note)
   */
  changed(entity: EntityDefinition, ...others: EntityDefinition[]): void
  /**
   * A `where` for your own `find` or query builder, with global ids decoded, and the scopes of the entity and of each
   * relation that it crosses.
   * @example manager.createQueryBuilder(Ticket, 'ticket').where(await ctx.entities.where(Ticket, args.where))
   */
  where<D extends EntityDefinition>(
    entity: D,
    where?: AnyWhere<EntityOf<D>> | null,
  ): Promise<[FindOptionsWhere<EntityOf<D>>]>
  /**
   * Commits all that `work` writes, or undoes it if that throws. Reads inside it see its rows. Inside another
   * transaction it is a savepoint.
   * @example ctx.entities.transaction(async (entities) => { await entities.update(…); return entities.create(…) })
   */
  transaction<Result>(work: (entities: Entities) => MaybePromise<Result>): Promise<Result>
}
