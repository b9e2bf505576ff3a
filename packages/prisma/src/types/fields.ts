// The types of what the plugin adds to `t`.

import type { MaybePromise } from '@nexuskit/core'
import type { Answering, Committed } from '@nexuskit/crud/internal'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'
import type { Scope } from '../inherit.js'
import type { AppContext, FieldName, FieldsOf, Lookup, ModelName, ModelRow } from './generated.js'

type ListMethod = 'findMany' | 'connection' | 'page'
type DataMethod = 'createOne' | 'createMany' | 'updateOne' | 'updateMany' | 'upsertOne'
type WriteMethod = DataMethod | 'deleteOne' | 'deleteMany' | 'restoreOne'

/** What `originalResolve` gives. */
type Result<Method, T extends string, F extends string, Value> = Method extends 'value' | 'createOne' | 'upsertOne'
  ? Value
  : Method extends 'findMany'
    ? Value[]
    : Method extends 'findUnique' | 'related' | 'updateOne' | 'deleteOne' | 'restoreOne'
      ? Value | null
      : Method extends WriteMethod
        ? { count: number }
        : core.ResultValue<T, F>

/** Runs the generated resolver. The args that you pass are trusted and may name any field, but scopes still apply. */
type Original<Method, T extends string, F extends string, Value> = (
  root: core.SourceValue<T>,
  args: object,
  ctx?: AppContext,
  info?: GraphQLResolveInfo,
) => Method extends 'value' ? Value : MaybePromise<Result<Method, T, F, Value>>

type Switch<Name extends string> = boolean | { readonly [Key in Name]?: boolean }

type CustomName<Model, Option> = Lookup<Lookup<NexuskitPrismaCustom, Model, unknown>, Option> & string

interface Filtering<Model> {
  /**
   * Adds a `where` arg. Pass `true` for every exposed field, or name the fields, as in `{ title: true }`. Default: off
   * for a plain list, and on for other fields.
   */
  readonly filtering?: Switch<FieldName<Model> | CustomName<Model, 'filters'> | 'AND' | 'OR' | 'NOT'>
}

interface Listing<Model> extends Filtering<Model> {
  /**
   * Adds an `orderBy` arg. Pass `true` for every exposed field, or name the fields, as in `{ title: true }`. Default:
   * off for a plain list, and on for other fields.
   */
  readonly ordering?: Switch<FieldName<Model> | CustomName<Model, 'sorts'>>
  /**
   * How many rows the list returns if the client gives no size. Default: the plugin's `defaultPageSize`, or this
   * field's `maxPageSize` if that is smaller.
   */
  readonly defaultPageSize?: number
  /** The most rows that a client may ask for. Default: the plugin's `maxPageSize`. */
  readonly maxPageSize?: number
}

interface Paging {
  /** Chooses the list's pagination args. With `false`, the list returns every row, up to `maxRows`. Default: all. */
  readonly pagination?: Switch<'first' | 'last' | 'before' | 'after' | 'take' | 'skip' | 'cursor'>
}

export interface ComputedCall<Args> {
  args: Args
  ctx: AppContext
  info: GraphQLResolveInfo
}

interface Computing<Model, T extends string, F extends string> {
  /** Fields that the server fills in. Each is removed from `data`, and gets the value that its function returns. */
  readonly computedInputs?: {
    readonly [Name in keyof FieldsOf<Model>]?: (call: ComputedCall<core.ArgsValue<T, F>>) => unknown
  }
}

interface Committing<T extends string, F extends string, Value> {
  /**
   * Runs once before the transaction opens, for slow work such as an upload. It may return `{ args }` to replace the
   * client's args.
   */
  readonly beforeTransaction?: (call: {
    source: core.SourceValue<T>
    args: core.ArgsValue<T, F>
    context: AppContext
    info: GraphQLResolveInfo
    // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
  }) => MaybePromise<{ readonly args: object } | void>
  /**
   * Runs after the commit, unless the result is null. If it throws, the error is logged and the mutation still
   * succeeds.
   */
  readonly afterCommit?: (call: {
    source: core.SourceValue<T>
    args: core.ArgsValue<T, F>
    context: AppContext
    info: GraphQLResolveInfo
    result: Committed<T, F, Value, keyof NexuskitPrismaTypes | 'AffectedRowsOutput'>
  }) => unknown
}

type If<Method, Methods, Options> = [Method] extends [Methods] ? Options : unknown

type FieldConfig<Method, Model, T extends string, F extends string, Value> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<T, F> & {
    /** Renames the GraphQL field. Default: its name in the Prisma schema, or the name of the `t.crud` method. */
    readonly alias?: F
    /** Overrides the field's type. A plain type name keeps the list and the nullability of the generated type. */
    readonly type?: core.NexusOutputFieldConfig<T, F>['type']
    /** Overrides whether the field is nullable. Default: it is nullable if its value can be missing. */
    readonly nullable?: boolean
    /** Replaces the generated args. Pass a function to receive the generated args and return new ones. */
    readonly args?: core.ArgsRecord | ((generated: core.ArgsRecord) => core.ArgsRecord)
    /**
     * Wraps the generated resolver, which you call as `originalResolve`. In a mutation it runs inside the transaction,
     * and `ctx` holds the transaction's client.
     */
    readonly resolve?: (
      root: core.SourceValue<T>,
      args: core.ArgsValue<T, F>,
      ctx: AppContext,
      info: GraphQLResolveInfo,
      originalResolve: Original<Method, T, F, Value>,
    ) => ReturnType<core.FieldResolver<T, F>> | MaybePromise<Result<Method, T, F, Value>>
    readonly extensions?: core.CommonOutputFieldConfig<T, F>['extensions']
  } & If<Method, ListMethod, Listing<Model>> &
  If<Method, 'findMany', Paging> &
  If<Method, 'aggregate' | 'groupBy', Filtering<Model>> &
  If<Method, 'groupBy', Pick<Listing<Model>, 'defaultPageSize' | 'maxPageSize'>> &
  If<Method, 'page', { /** The page type's name. Default: `PaginatedUsers`. */ readonly generatedTypename?: string }> &
  If<Method, `${string}One`, Answering> &
  If<Method, DataMethod, Computing<Model, T, F>> &
  If<Method, WriteMethod, Committing<T, F, Result<Method, T, F, Value>>>

type CrudConfig<Entry, T extends string, F extends string> = FieldConfig<
  Lookup<Entry, 'method'> extends 'findDeleted' ? 'findMany' : Lookup<Entry, 'method'>,
  Lookup<Entry, 'model'>,
  T,
  F,
  ModelRow<Lookup<Entry, 'model'> & string>
>

/** `t.crud`: the generated root fields of each model. */
export type CrudFields<T extends string> = {
  readonly [Name in keyof NexuskitPrismaCrud & string]: <F extends string = Name>(
    config?: CrudConfig<NexuskitPrismaCrud[Name], T, F>,
  ) => CrudFields<T>
}

type ToMany<Model> = {
  [Name in FieldName<Model>]: FieldsOf<Model>[Name] extends { kind: 'object'; isList: true } ? Name : never
}[FieldName<Model>]

type MemberName<Model> = FieldName<Model> | `${ToMany<Model>}${'Connection' | 'Page' | 'Aggregate'}`

type RelationConfig<Method, Field, T extends string, F extends string> = FieldConfig<
  Method,
  Lookup<Field, 'type'>,
  T,
  F,
  ModelRow<Lookup<Field, 'type'> & string>
>

type MemberConfig<Model extends string, Name, T extends string, F extends string> = Name extends keyof FieldsOf<Model>
  ? FieldsOf<Model>[Name] extends { kind: 'object'; isList: infer IsList }
    ? RelationConfig<IsList extends true ? 'findMany' : 'related', FieldsOf<Model>[Name], T, F>
    : FieldConfig<'value', Model, T, F, Lookup<ModelRow<Model>, Name>>
  : Name extends `${infer Relation}Connection`
    ? RelationConfig<'connection', Lookup<FieldsOf<Model>, Relation>, T, F>
    : Name extends `${infer Relation}Page`
      ? RelationConfig<'page', Lookup<FieldsOf<Model>, Relation>, T, F>
      : Name extends `${infer Relation}Aggregate`
        ? RelationConfig<'aggregate', Lookup<FieldsOf<Model>, Relation>, T, F>
        : never

interface Scoping<Model extends string> {
  /**
   * Limits the rows on which this field is visible. On other rows it is null, even in filters, sorts and aggregates,
   * and it cannot be updated. Default: all rows.
   * @example scope: (ctx) => ({ ownerId: ctx.user.id })
   */
  readonly scope?: Scope<Model>
}

/** One method for each field of a model. Calls can be chained. */
export type ModelFields<T extends string, Model extends string> = {
  readonly [Name in MemberName<Model>]: <F extends string = Name>(
    config?: MemberConfig<Model, Name, T, F> & {
      /** Whether clients may filter and sort by it. Default: true, unless the field has a `resolve`. */
      readonly searchable?: boolean
    } & (Name extends `${ToMany<Model>}Aggregate` ? unknown : Scoping<Model>),
  ) => ModelFields<T, Model>
}

type ModelOf<T extends string> = Lookup<NexuskitPrismaTypes, T, Extract<T, ModelName>> & string

/** `t.model`. If the type is not named after its model, name the model first, as in `t.model('User').id()`. */
export type ModelProperty<T extends string> = ([ModelOf<T>] extends [never] ? unknown : ModelFields<T, ModelOf<T>>) &
  (<Model extends ModelName>(model: Model) => ModelFields<T, Model>)

/**
 * `t.modelFields`: exposes the listed fields. With no list, it exposes every column that is not marked `@skip`, and
 * each relation to a model that has a type.
 */
export type ExposeFields<T extends string, Model extends string = ModelOf<T>> = (
  which?: readonly MemberName<Model>[] | { readonly allBut: readonly FieldName<Model>[] },
) => void

/** The `t` of `modelType`. It has `t.model` before typegen has run. */
export type ModelBlock<T extends string, Model extends string> = {
  readonly model: ModelFields<T, Model>
  readonly modelFields: ExposeFields<T, Model>
} & core.ObjectDefinitionBlock<T>
