import type { Context, MaybePromise, NoInfer } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { core } from 'nexus'

/** Set on the plugin, these are the defaults of every loader and field. */
export interface BatchOptions {
  /** The most keys in one call of `load`. More are split over several calls. Default: no limit. */
  readonly maxBatchSize?: number | undefined
  /** How many milliseconds a batch waits for more keys. Default: 0, which is until the event loop's turn ends. */
  readonly batchDelay?: number | undefined
}

export interface DataloaderPluginOptions<Definitions extends LoaderDefinitions = LoaderDefinitions>
  extends BatchOptions {
  /**
   * The loaders to put on `ctx.loaders`, each made by `defineLoader` or `defineListLoader`. Default: there is no
   * `ctx.loaders`.
   */
  readonly loaders?: Definitions | undefined
}

/** What `load` returns. An Error in the place of a key's result fails that key alone. */
export type Results<Result> = MaybePromise<readonly (Result | Error | null | undefined)[]>

export interface LoaderOptions<Key, Row, Reads = Context> extends BatchOptions {
  /** Fetches the rows of these keys. Annotate `keys`, and `ctx` with the slice of the context that you read. */
  readonly load: (keys: Key[], ctx: Reads) => Results<Row>
  /**
   * Returns a row's key. If you set it, `load` may return rows in any order and leave out missing ones. Default: `load`
   * must return one result for each key, in order.
   */
  readonly by?: ((row: Row) => NoInfer<Key> | null | undefined) | undefined
}

type Grouping<Key, Row, Rest extends unknown[]> =
  | {
      /** Fetches the rows of all these keys, as one list. Each key's rows keep the order that they have in it. */
      readonly load: (keys: Key[], ...rest: Rest) => Results<Row>
      /** The key that a row belongs to. */
      readonly by: (row: Row) => NoInfer<Key> | null | undefined
    }
  | {
      /** Fetches a list of rows for each key, in the order of the keys. */
      readonly load: (keys: Key[], ...rest: Rest) => Results<readonly Row[]>
      readonly by?: undefined
    }

export type ListLoaderOptions<Key, Row, Reads = Context> = BatchOptions & Grouping<Key, Row, [ctx: Reads]>

/** How to load a `Value` for a `Key`. It holds no state, so one serves every operation. */
export interface LoaderDefinition<Key = never, Value = unknown> {
  /** Exists in types alone. */
  readonly '~loads': (key: Key) => Value
}

export type LoaderDefinitions = Readonly<Record<string, LoaderDefinition>>

/** Batches and caches for one operation. */
export interface Loader<Key, Value> {
  /** Loads one key. For a null key or a missing row it returns null, or an empty list if this is a list loader. */
  load(key: Key | null | undefined): Promise<Value>
  /** Never rejects: a key that failed has its Error in the list. */
  loadMany(keys: readonly (Key | null | undefined)[]): Promise<(Value | Error)[]>
  /** Caches a value that you already have, unless the key is cached. */
  prime(key: Key, value: Value): this
  clear(key: Key): this
  clearAll(): this
}

/** The type of `ctx.loaders`. */
export type Loaders<Definitions> = {
  readonly [Name in keyof Definitions]: Definitions[Name] extends LoaderDefinition<infer Key, infer Value>
    ? Loader<Key, Value>
    : never
}

type NamedLoaders = core.GetGen<'context'> extends { readonly loaders: infer Named } ? Named : Record<string, unknown>

/** The names of the loaders that give a `Value` for a `Key`. Any name, if the context's type does not list them. */
type LoaderName<Key, Value> = string extends keyof NamedLoaders
  ? string
  : {
      [Name in keyof NamedLoaders]: NamedLoaders[Name] extends { load: (key: Key) => Promise<Value> } ? Name : never
    }[keyof NamedLoaders]

// TypeScript checks a call once before it looks into `key`, when `Key` is still unknown. Every loader must pass then.
type Inferred<Key> = NoInfer<unknown extends Key ? never : Key>

type Shared<Key, Value> = {
  /** A loader to share with other fields: its name in the plugin's `loaders`, or its definition. */
  readonly loader: LoaderName<Inferred<Key>, Value> | LoaderDefinition<Inferred<Key>, Value>
  readonly load?: never
  readonly by?: never
}

type KeyedField<TypeName extends string, FieldName extends string, Key> = Omit<
  core.NexusOutputFieldConfig<TypeName, FieldName>,
  'resolve'
> & {
  /** The key to load for this parent: a scalar, or a tuple or object of them. Null loads nothing. */
  readonly key: (
    root: core.SourceValue<TypeName>,
    args: core.ArgsValue<TypeName, FieldName>,
    ctx: core.GetGen<'context'>,
    info: GraphQLResolveInfo,
  ) => MaybePromise<Key | null | undefined>
}

type LoadRest<TypeName extends string, FieldName extends string> = [
  ctx: core.GetGen<'context'>,
  args: core.ArgsValue<TypeName, FieldName>,
]

/**
 * The config of `t.loadable`. Write `key`, `load` and `by` in that order, because TypeScript infers the types of each
 * from the one before it.
 */
export type LoadableConfig<TypeName extends string, FieldName extends string, Key, Row> = KeyedField<
  TypeName,
  FieldName,
  Key
> &
  (
    | (BatchOptions & {
        /** Fetches the rows of these keys. Calls with different args are in different batches. */
        readonly load: (keys: Key[], ...rest: LoadRest<TypeName, FieldName>) => Results<Row>
        /**
         * Returns a row's key. If you set it, `load` may return rows in any order and leave out missing ones. Default:
         * `load` must return one result for each key, in order.
         */
        readonly by?: (row: Row) => NoInfer<Key> | null | undefined
        readonly loader?: never
      })
    | Shared<Key, core.ResultValue<TypeName, FieldName> | null>
  )

/** The config of `t.loadableList`, whose `type` is that of one row. */
export type LoadableListConfig<TypeName extends string, FieldName extends string, Key, Row> = KeyedField<
  TypeName,
  FieldName,
  Key
> &
  (
    | (BatchOptions & Grouping<Key, Row, LoadRest<TypeName, FieldName>> & { readonly loader?: never })
    | Shared<Key, core.ResultValue<TypeName, FieldName>>
  )
