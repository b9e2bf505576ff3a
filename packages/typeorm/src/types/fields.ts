// The types of what the plugin adds to `t`.

import type { MaybePromise } from '@nexuskit/core'
import type { Answering, Committed } from '@nexuskit/crud/internal'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { EntityManager, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import type { Scope } from '../inherit.js'
import type { EntityDefinition, EntityOf } from './entity.js'
import type { EntityTypeName, Lookup, TypeNameOf } from './generated.js'
import type { OrderBy, Property, Where } from './where.js'

export type ListMethod = 'findMany' | 'findDeleted' | 'connection' | 'page'
export type WriteMethod =
  'createOne' | 'createMany' | 'updateOne' | 'updateMany' | 'upsertOne' | 'deleteOne' | 'deleteMany' | 'restoreOne'
export type Method = 'findOne' | ListMethod | 'aggregate' | 'groupBy' | WriteMethod

/** What a member of `t.entity` reads: a column or an embedded entity, a to-one relation, or a to-many in some form. */
type MemberMethod = 'value' | 'related' | ListMethod

type AppContext = core.GetGen<'context'>

interface Call<T extends string, F extends string, Root> {
  source: Root
  args: core.ArgsValue<T, F>
  context: AppContext
  info: GraphQLResolveInfo
}

/** The options of `next`. They are trusted: they may name any column or relation, and no auth rule checks them. */
interface Changes<Args, Entity> {
  /** The args for the generated resolver. Default: the args that `resolve` received. */
  readonly args?: {
    readonly where?: Where<Entity> | Lookup<Args, 'where'> | Logic<Where<Entity> | Lookup<Args, 'where'>> | null
    readonly orderBy?: readonly (OrderBy<Entity> | ItemOf<Lookup<Args, 'orderBy'>>)[] | null
    readonly data?: Data<Entity> | readonly Data<Entity>[] | Lookup<Args, 'data'>
    readonly create?: Data<Entity> | Lookup<Args, 'create'>
    readonly update?: Data<Entity> | Lookup<Args, 'update'>
    readonly [arg: string]: unknown
  }
  /**
   * Adds joins and conditions, which can only remove rows from the result. The entity's alias is its name with a
   * lowercase first letter.
   */
  readonly query?: (builder: SelectQueryBuilder<Entity & ObjectLiteral>) => unknown
}

type Data<Entity> = { readonly [Key in Property<Entity> as Key | `${Key}_increment`]?: unknown }

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never

type Logic<Filter> = { readonly [Key in 'AND' | 'OR' | 'NOT']?: readonly NonNullable<Filter>[] }

type Result<M, T extends string, F extends string, Entity> = M extends 'value'
  ? Entity
  : M extends 'findMany' | 'findDeleted'
    ? Entity[]
    : M extends 'createOne' | 'upsertOne'
      ? Entity
      : M extends 'findOne' | 'related' | 'updateOne' | 'deleteOne' | 'restoreOne'
        ? Entity | null
        : M extends 'createMany' | 'updateMany' | 'deleteMany'
          ? { affectedRows: number }
          : core.ResultValue<T, F>

type Resolve<M, T extends string, F extends string, Root, Entity> = (
  call: Call<T, F, Root> & {
    /** Runs the generated resolver. The caller's scopes still apply. */
    next(changes?: Changes<core.ArgsValue<T, F>, Entity>): Promise<Result<M, T, F, Entity>>
  } & (M extends WriteMethod ? { /** The transaction's entity manager. */ manager: EntityManager } : unknown),
) => ReturnType<core.FieldResolver<T, F>> | MaybePromise<Result<M, T, F, Entity>>

type FieldConfig<M, T extends string, F extends string, Root, Entity> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<T, F> & {
    /** Replaces the generated args. Pass a function to receive the generated args and return new ones. */
    readonly args?: core.ArgsRecord | ((generated: core.ArgsRecord) => core.ArgsRecord)
    /** Wraps the generated resolver, which you call as `next`. In a mutation it runs inside the transaction. */
    readonly resolve?: Resolve<M, T, F, Root, Entity>
    /** Overrides the field's type. A plain type name keeps the list and the nullability of the generated type. */
    readonly type?: core.NexusOutputFieldConfig<T, F>['type']
    /** Overrides whether the field is nullable. Default: it is nullable if its value can be missing. */
    readonly nullable?: boolean
    readonly extensions?: core.CommonOutputFieldConfig<T, F>['extensions']
  } & (M extends ListMethod | 'groupBy' ? Sizes : unknown) &
  (M extends 'page'
    ? { /** The page type's name. Default: `PaginatedUsers`. */ readonly generatedTypename?: string }
    : unknown) &
  (M extends Extract<WriteMethod, `${string}One`> ? Answering : unknown) &
  (M extends WriteMethod
    ? {
        /**
         * Runs once before the transaction opens, for slow work such as an upload. It may return `{ args }` to replace
         * the client's args.
         */
        readonly beforeTransaction?: (
          call: Call<T, F, Root>,
          // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
        ) => MaybePromise<Required<Pick<Changes<core.ArgsValue<T, F>, Entity>, 'args'>> | void>
        /**
         * Runs after the commit, unless the result is null. If it throws, the error is logged and the mutation still
         * succeeds.
         */
        readonly afterCommit?: (
          call: Call<T, F, Root> & {
            result: Committed<T, F, Result<M, T, F, Entity>, EntityTypeName | 'AffectedRowsResult'>
          },
        ) => unknown
      }
    : unknown)

interface Sizes {
  /**
   * How many rows the list returns if the client gives no size. Default: the plugin's `defaultPageSize`, or this
   * field's `maxPageSize` if that is smaller.
   */
  readonly defaultPageSize?: number
  /** The most rows that a client may ask for. Default: the plugin's `maxPageSize`. */
  readonly maxPageSize?: number
}

type RowOf<Entry> = core.SourceValue<Lookup<Entry, 'type'> & string>

type CrudConfig<Entry, T extends string, F extends string> = FieldConfig<
  Lookup<Entry, 'method'>,
  T,
  F,
  core.SourceValue<T>,
  RowOf<Entry>
>

/** `t.crud`: the generated root fields of each entity type. */
export type CrudFields<T extends string> = {
  readonly [Name in keyof NexuskitCrudFields & string]: {
    (config?: CrudConfig<NexuskitCrudFields[Name], T, Name>): void
    <F extends string>(fieldName: F, config?: CrudConfig<NexuskitCrudFields[Name], T, F>): void
  }
}

/** Until typegen has seen the entity, its properties stand in for its members. */
type Members<T extends string, Root> = T extends EntityTypeName
  ? Lookup<NexuskitEntityTypes[T], 'members'>
  : Record<Property<Root>, { method: MemberMethod; type: string }>

type MemberConfig<Entry, T extends string, Name, F extends string, Root> = FieldConfig<
  Lookup<Entry, 'method'>,
  T,
  F,
  Root,
  Lookup<Entry, 'method'> extends 'value' ? Lookup<Root, Name, unknown> : RowOf<Entry>
> & {
  /** Renames the GraphQL field, with its filters and sorts. Default: the name of the property. */
  readonly alias?: F
  /** Whether clients may filter and sort by it. Default: true, unless the field has a `resolve`. */
  readonly searchable?: boolean
} & (Lookup<Entry, 'method'> extends 'aggregate' ? unknown : Scoping<Root>)

interface Scoping<Entity> {
  /**
   * Limits the rows on which this field is visible. On other rows it is null, even in filters, sorts and aggregates,
   * and it cannot be updated. Default: all rows.
   * @example scope: (ctx) => ({ ownerId: ctx.user.id })
   */
  readonly scope?: Scope<Entity>
}

/** `t.entity`: one method for each column and relation. */
export type EntityFields<T extends string, Root = core.SourceValue<T>> = {
  readonly [Name in keyof Members<T, Root> & string as Name extends `${string}.${string}` ? never : Name]: <
    F extends string = Name,
  >(
    config?: MemberConfig<Members<T, Root>[Name], T, Name, F, Root>,
  ) => void
}

type MemberName<T extends string, Root> = keyof Members<T, Root> & string

export interface EntityMethods<T extends string, Root = core.SourceValue<T>> {
  /** Exposes a column or a relation. `address.city` names a column of an embedded entity. */
  entityField<Name extends MemberName<T, Root>, F extends string = Name>(
    name: Name,
    config?: MemberConfig<Members<T, Root>[Name], T, Name, F, Root>,
  ): void
  /**
   * Exposes the listed fields. With no list, it exposes every selectable column, and each relation to an entity that
   * has a type.
   */
  entityFields(which?: readonly MemberName<T, Root>[] | { readonly allBut: readonly MemberName<T, Root>[] }): void
  /** Adds a generated root field under a name of your own. */
  crudField<F extends string, Entity extends EntityDefinition | EntityTypeName, M extends Method>(
    fieldName: F,
    config: { readonly entity: Entity; readonly method: M } & FieldConfig<
      M,
      T,
      F,
      core.SourceValue<T>,
      Entity extends string ? core.SourceValue<Entity> : EntityOf<Entity>
    >,
  ): void
}

type OwnResolver<T extends string, F extends string, Root> = {
  resolve: (root: Root, args: core.ArgsValue<T, F>, ctx: AppContext, info: GraphQLResolveInfo) => Resolved<T, F>
}

type Resolved<T extends string, F extends string> = ReturnType<core.FieldResolver<T, F>>

type OwnConfig<T extends string, F extends string, Root> = core.CommonOutputFieldConfig<T, F> &
  (F extends keyof Root ? Partial<OwnResolver<T, F, Root>> : OwnResolver<T, F, Root>)

type TypedConfig<T extends string, F extends string, Root> = OwnConfig<T, F, Root> &
  Pick<core.NexusOutputFieldConfig<T, F>, 'type'>

/** Typegen cannot name an entity's class, so these come before Nexus's methods, to give resolvers all of it. */
type Overloads<T extends string, Root> = {
  readonly [Scalar in 'boolean' | 'string' | 'id' | 'int' | 'float']: <F extends string>(
    name: F,
    ...config: F extends keyof Root ? [OwnConfig<T, F, Root>?] : [OwnConfig<T, F, Root>]
  ) => void
} & { readonly [Link in 'list' | 'nonNull' | 'nullable']: Overloads<T, Root> } & {
  field<F extends string>(name: F, config: TypedConfig<T, F, Root>): void
  readonly entity: EntityFields<T, Root>
} & Omit<EntityMethods<T, Root>, 'crudField'>

/** The `t` of `entityType`. */
export type EntityBlock<Entity, T extends string = TypeNameOf<Entity>> = Overloads<T, Entity> &
  core.ObjectDefinitionBlock<T>
