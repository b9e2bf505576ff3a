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

/** Does what the field would have done. Its args are trusted: they may name any field, though scopes still hold. */
type Original<Method, T extends string, F extends string, Value> = (
  root: core.SourceValue<T>,
  args: object,
  ctx?: AppContext,
  info?: GraphQLResolveInfo,
) => Method extends 'value' ? Value : MaybePromise<Result<Method, T, F, Value>>

type Switch<Name extends string> = boolean | { readonly [Key in Name]?: boolean }

type CustomName<Model, Option> = Lookup<Lookup<NexuskitPrismaCustom, Model, unknown>, Option> & string

interface Filtering<Model> {
  /** Adds `where`, on every exposed field or on these. Default: off for a plain list, and else on. */
  readonly filtering?: Switch<FieldName<Model> | CustomName<Model, 'filters'> | 'AND' | 'OR' | 'NOT'>
}

interface Listing<Model> extends Filtering<Model> {
  /** Adds `orderBy`, on every exposed field or on these. Default: off for a plain list, and else on. */
  readonly ordering?: Switch<FieldName<Model> | CustomName<Model, 'sorts'>>
  /** Default: the plugin's, or this field's `maxPageSize` if that is smaller. */
  readonly defaultPageSize?: number
  /** Default: the plugin's. */
  readonly maxPageSize?: number
}

interface Paging {
  /** Which paging args it has. With none, it gives the whole list. Default: all. */
  readonly pagination?: Switch<'first' | 'last' | 'before' | 'after' | 'take' | 'skip' | 'cursor'>
}

export interface ComputedCall<Args> {
  args: Args
  ctx: AppContext
  info: GraphQLResolveInfo
}

interface Computing<Model, T extends string, F extends string> {
  /** Fields that leave `data`, and get these values in place of the client's. */
  readonly computedInputs?: {
    readonly [Name in keyof FieldsOf<Model>]?: (call: ComputedCall<core.ArgsValue<T, F>>) => unknown
  }
}

interface Committing<T extends string, F extends string, Value> {
  /** Slow work, such as an upload. It runs once, before the transaction opens, and may return `{ args }` to use in place of the client's. */
  readonly beforeTransaction?: (call: {
    source: core.SourceValue<T>
    args: core.ArgsValue<T, F>
    context: AppContext
    info: GraphQLResolveInfo
    // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
  }) => MaybePromise<{ readonly args: object } | void>
  /** Runs once the change is committed, unless the result is null. What it throws is logged. */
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
    /** The field's name. Default: Prisma's. */
    readonly alias?: F
    /** The field's type. A bare name takes the place of the generated one, in the same list and with the same nulls. */
    readonly type?: core.NexusOutputFieldConfig<T, F>['type']
    /** Default: whether the value can be missing. */
    readonly nullable?: boolean
    /** The args in place of the generated ones, or a function that makes them from those. */
    readonly args?: core.ArgsRecord | ((generated: core.ArgsRecord) => core.ArgsRecord)
    /** Your own logic. In a mutation it runs inside the transaction, and `ctx` has that one's client. */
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
  If<Method, 'page', { /** Default: `PaginatedUsers`. */ readonly generatedTypename?: string }> &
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
   * The rows on which it shows. On the others it is null, also to filters, sorts and aggregates, and cannot be updated.
   * Default: all.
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

/** `t.model`. A type that has another name than its model says which that is, as in `t.model('User').id()`. */
export type ModelProperty<T extends string> = ([ModelOf<T>] extends [never] ? unknown : ModelFields<T, ModelOf<T>>) &
  (<Model extends ModelName>(model: Model) => ModelFields<T, Model>)

/** `t.modelFields`: exposes these, or else each field that is not skipped, less relations to models with no type. */
export type ExposeFields<T extends string, Model extends string = ModelOf<T>> = (
  which?: readonly MemberName<Model>[] | { readonly allBut: readonly FieldName<Model>[] },
) => void

/** The `t` of `modelType`. It has `t.model` before typegen has run. */
export type ModelBlock<T extends string, Model extends string> = {
  readonly model: ModelFields<T, Model>
  readonly modelFields: ExposeFields<T, Model>
} & core.ObjectDefinitionBlock<T>
