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
  /** Your data source. The schema builds without a connection, so initialize it any time before the first operation. */
  readonly dataSource: DataSource
  /**
   * The absolute path of a module that exports each entity under its name. Typegen then uses your entities' own types.
   * Default: typegen writes types that have only their columns and relations.
   */
  readonly entitiesModule?: string | undefined
  /**
   * Runs at the start of each transaction, for example to tell row-level security who the caller is. When it is set,
   * reads also run in transactions.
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
    /** The GraphQL type of the column's input field. Default: the type of its output field. */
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
    /** Lists the type's fields. Default: every selectable column, and each relation to an entity that has a type. */
    definition?(t: EntityBlock<Entity, Name>): void
    /**
     * Limits the rows that a caller can reach, in every generated read and write. Pass a function of the context that
     * returns a filter, `inherit('relation')`, or `true` for public rows. Default: all rows, but `strict` requires a
     * value.
     * @example scope: (ctx) => ({ orgId: ctx.user.orgId })
     */
    readonly scope?: Scope<Entity>
    /**
     * Limits which of the rows in `scope` a caller may create, update or delete. Pass one scope for all writes, or one
     * for each action. Default: the parent's write scope if `scope` is inherited. Otherwise callers may write every row
     * that they can see, but `strict` requires a value.
     */
    readonly writeScope?: Scope<Entity> | ScopesByAction<Scope<Entity>>
    /**
     * The columns and relations that clients may set in a mutation. `'all'` means every exposed one. Pass
     * `{ create, update }` to give each action its own list. Default: none.
     */
    readonly writable?: Writable<Entity> | { readonly create?: Writable<Entity>; readonly update?: Writable<Entity> }
    /** Options for the input field of each writable column or relation, such as `validate` and `auth`. */
    readonly inputs?: { readonly [Field in Path<Entity>]?: InputConfig<InputOf<Name>, Field> }
    /**
     * Runs at the end of the transaction, once for each row that a write changed. If it throws, the write is rolled
     * back.
     * @example onChange: ({ action, ctx }) => ctx.entities.create(AuditEntry, { data: { action } })
     */
    readonly onChange?: (change: EntityChange<Entity>) => unknown
    /**
     * The name of a nullable timestamp column. A delete then sets that column instead of removing the row, and reads
     * skip the row. Default: the entity's `@DeleteDateColumn`, if it has one.
     */
    readonly softDelete?: Property<Entity>
    /**
     * The name of an integer column for optimistic locking, which each write increments. `updateOne` and `deleteOne`
     * then take the version that the client last read, and fail with `CONFLICT` if the row has changed since.
     */
    readonly version?: Property<Entity>
    /**
     * Adds your own keys to the type's `where` input. Each has a function that returns a filter or SQL.
     * @example filters: { busy: { type: 'Int', where: (least) => sql`${sql.column('minutes')} >= ${least}` } }
     */
    readonly filters?: CustomFilters<`${Name}WhereInput`, SentWhere<Name>, Where<Entity>>
    /** Adds your own sorts to the type's `orderBy` input. Each has a function that returns an order or SQL. */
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
  /** A filter, which may name any column or relation, even a hidden one. Default: all rows in the caller's scope. */
  readonly where?: AnyWhere<Entity> | null | undefined
  /** The order of the rows. Default: by primary key. */
  readonly orderBy?: readonly (OrderBy<Entity> | Sent<Entity, 'OrderByInput'>)[] | null | undefined
  /** The most rows to return. Default: no limit. */
  readonly first?: number | null | undefined
  readonly skip?: number | null | undefined
  /** Adds joins and conditions to the query. The entity's alias is its name with a lowercase first letter. */
  readonly query?: ((builder: SelectQueryBuilder<Entity & ObjectLiteral>) => unknown) | undefined
}

/** A primary key: its value, or for a composite one an object of its columns. */
type Id<Entity> = string | number | bigint | Partial<Entity>

/** `ctx.entities`: reads and writes for your own code, within the caller's scopes and without soft-deleted rows. */
export interface Entities extends EntityWrites {
  /** Returns the row with this primary key, or null if it is missing or out of scope. Calls are batched. */
  load<D extends EntityDefinition>(entity: D, id: Id<EntityOf<D>> | null | undefined): Promise<EntityOf<D> | null>
  /** Returns the row for each id, or null, in the order of the ids. */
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
   * Runs `work` in a transaction, which is committed when it returns and rolled back if it throws. Reads inside it see
   * its writes. Inside another transaction, it uses a savepoint.
   * @example ctx.entities.transaction(async (entities) => { await entities.update(…); return entities.create(…) })
   */
  transaction<Result>(work: (entities: Entities) => MaybePromise<Result>): Promise<Result>
}
