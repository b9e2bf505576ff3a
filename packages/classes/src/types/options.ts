import type { Rule } from '@nexuskit/auth'
import type { GraphQLScalarType } from 'graphql'
import type {
  AnyClass,
  AuthChecker,
  AuthMode,
  Complexity,
  ContainerGetter,
  ContainerType,
  MaybePromise,
  Middleware,
  PubSubOption,
  ReturnTypeFunc,
  SubscribeResolverData,
  SubscriptionHandlerData,
  TypeResolver,
  TypeValue,
  Untyped,
  ValidatorFn,
} from './public.js'

export type Nullable = boolean | 'items' | 'itemsAndList'

/** `true`, `false`, or the options of class-validator's `validate`, and `maxIssues` to limit its report. */
export type ValidateSettings = boolean | object

interface Guarded {
  /** A rule of `@nexuskit/auth`. */
  auth?: Rule<Untyped, Untyped> | undefined
}

/** The options that Nexus's typegen found on the schema's plugins, but for those that are typed here. */
type Others<Config> = Omit<Config, 'auth' | 'complexity' | 'errors' | 'validate' | 'validateResult'>

interface ValueOptions<N extends Nullable, Default> extends Guarded {
  /** `'items'` and `'itemsAndList'` are for lists. Default: false, or the schema's `nullableByDefault`. */
  nullable?: N | undefined
  /** For an arg or an input field. Default: the property's initial value. */
  defaultValue?: Default
  description?: string | undefined
  deprecationReason?: string | undefined
}

export interface ArgsOptions {
  /** Settings for class-validator. On one arg, it may also be a schema for `@nexuskit/validate`. */
  validate?: ValidateSettings | undefined
  /** Runs in the place of class-validator. Default: the schema's. */
  validateFn?: ValidatorFn<Untyped> | undefined
}

export interface ArgOptions extends ValueOptions<Nullable, unknown>, ArgsOptions, Others<NexusGenPluginArgConfig> {}

/** A method's args without parameter decorators: an `@ArgsType` class, or a type or options for each name. */
export type ArgsOption =
  | ReturnTypeFunc<AnyClass>
  | { readonly [name: string]: ReturnTypeFunc | (ArgOptions & { readonly type: ReturnTypeFunc }) }

export interface FieldOptions<N extends Nullable = Nullable, Default = unknown, Args = ArgsOption | undefined>
  extends ValueOptions<N, Default>,
    Others<NexusGenPluginFieldConfig<string, string>> {
  /** Its name in the schema. Default: the member's. */
  name?: string | undefined
  args?: Args
  complexity?: Complexity | undefined
  /** For `@nexuskit/validate`: a schema, or on a field with args, schemas by name or a function. */
  validate?: object | ((rules: Untyped, args: Untyped, ctx: Untyped) => unknown) | undefined
  /** For `@nexuskit/validate`: a schema for the result. */
  validateResult?: object | undefined
  /** For `@nexuskit/errors`: the errors that the field returns as data. */
  errors?: object | undefined
  /** Keeps `globalMiddlewares` off a property. Default: the type's `simpleResolvers`. */
  simple?: boolean | undefined
  /** In a `@FromEntity` class: options for `t.entityField`, or `false` for a property that is no column or relation. */
  entity?: object | false | undefined
  /** In a `@FromEntity` class: the rows on which a column or a relation shows. It is null on the others. Default: all. */
  scope?: ((ctx: Untyped) => unknown) | boolean | { readonly $inherit: string }
  /** Adds the field with a plugin's method, as in `(t) => t.model.posts()`. Its guards and middleware still apply. */
  define?: ((t: Untyped) => unknown) | undefined
}

type Opening = SubscribeResolverData<Untyped, Untyped, Untyped>

export type SubscriptionSource =
  | {
      /** A function also gets `source` as `payload`, which is its name in TypeGraphQL 1. */
      topics:
        | string
        | readonly string[]
        | ((data: Opening & { payload: Untyped }) => MaybePromise<string | readonly string[]>)
      /** The second argument of `pubSub.subscribe`. */
      topicId?: ((data: Opening) => unknown) | undefined
      /** Whether this subscriber gets an event. Default: it gets all. */
      filter?: ((data: SubscriptionHandlerData<Untyped, Untyped, Untyped>) => MaybePromise<boolean>) | undefined
      subscribe?: undefined
    }
  | {
      /** Opens the stream. A function of several parameters gets `(root, args, context, info)`, as in TypeGraphQL 1. */
      subscribe: (data: Opening, ...rest: Untyped[]) => MaybePromise<AsyncIterable<unknown> | AsyncIterator<unknown>>
      topics?: undefined
      topicId?: undefined
      filter?: undefined
    }

export type SubscriptionOptions = FieldOptions & SubscriptionSource

export interface BatchOptions {
  /** What the method gets for each parent. Null loads nothing. Default: the parent itself. */
  key?: ((root: Untyped) => unknown) | undefined
  /** The key that a row belongs to. With it, the method returns rows in any order. Default: a result for each key. */
  by?: ((row: Untyped) => unknown) | undefined
  maxBatchSize?: number | undefined
  batchDelay?: number | undefined
}

export interface PaginatedOptions {
  /** What the method returns: all rows, or the `'slice'` that it is asked for. Default: `'all'`. */
  rows?: 'all' | 'slice' | undefined
  /** The name of a method of the same class that counts all rows. It gets the same parameters. */
  totalCount?: string | undefined
  defaultPageSize?: number | undefined
  maxPageSize?: number | undefined
  generatedTypename?: string | undefined
}

/** It also takes the other options of `t.connectionField`. */
export interface ConnectionOptions extends Omit<PaginatedOptions, 'rows' | 'generatedTypename'> {
  /** What the method returns: all rows, a `'slice'` by position, or those that it must `'seek'` by key. Default: `'all'`. */
  rows?: 'all' | 'slice' | 'seek' | undefined
  /** For `'seek'`: the values that a row is sorted by. */
  cursorKey?: ((row: Untyped, args: Untyped, ctx: Untyped) => unknown) | undefined
  [option: string]: unknown
}

interface TypeOptions {
  description?: string | undefined
  /** Keeps a base class out of the schema, even where it implements an interface. Default: false. */
  isAbstract?: boolean | undefined
}

interface Implementing {
  /** `@InterfaceType` classes, Nexus interfaces, or their names. */
  implements?: TypeValue | readonly TypeValue[] | undefined
}

export interface ObjectTypeOptions
  extends TypeOptions,
    Implementing,
    Guarded,
    Others<NexusGenPluginTypeConfig<string>> {
  /** Keeps `globalMiddlewares` off its properties. Default: false. */
  simpleResolvers?: boolean | undefined
}

export interface InterfaceTypeOptions extends TypeOptions, Implementing {
  /** Default: by the value's class. */
  resolveType?: TypeResolver<Untyped, Untyped> | undefined
  /** Whether a field that returns the interface brings all its implementations into the schema. Default: true. */
  autoRegisterImplementations?: boolean | undefined
}

export interface InputTypeOptions extends TypeOptions, Others<NexusGenPluginInputTypeConfig<string>> {
  /** For `@nexuskit/validate`: one schema for the object, or schemas by field name. */
  validate?: object | undefined
}

export interface EnumConfig<Enum extends object> {
  name: string
  description?: string | undefined
  valuesConfig?: { [Key in keyof Enum]?: { description?: string; deprecationReason?: string } } | undefined
}

export interface UnionConfig<Members = readonly TypeValue[], Value = Untyped> {
  name: string
  description?: string | undefined
  types: () => Members
  /** Default: by the value's class. */
  resolveType?: TypeResolver<Value, Untyped> | undefined
}

export interface ClassTypesOptions {
  /**
   * Keeps the defaults of TypeGraphQL 1: class-validator is on, `Date` is `DateTime`, a field or an arg with a default is
   * nullable, and there is a `pubSub` in memory. Default: those of TypeGraphQL 2.
   */
  compat?: 'type-graphql-1' | undefined
  /** Classes, enums and unions that no field of a class leads to. Default: none. */
  orphanedTypes?: readonly object[] | undefined
  /** The scalar for each class that stands for one. Default: `DateTimeISO` for `Date`. */
  scalarsMap?: readonly { type: AnyClass; scalar: GraphQLScalarType }[] | undefined
  /** Makes `Date` the scalar `DateTime`, or `Timestamp`. */
  dateScalarMode?: 'isoDate' | 'timestamp' | undefined
  /** Checks args with class-validator. Default: false. */
  validate?: ValidateSettings | undefined
  /** Checks each arg, in the place of class-validator. */
  validateFn?: ValidatorFn<Untyped> | undefined
  /** Decides `@Authorized`. Default: the caller and the roles that `authPlugin` knows. */
  authChecker?: AuthChecker<Untyped, Untyped> | undefined
  /** With `'null'`, a field that `authChecker` denies is null, with no error. Default: `'error'`. */
  authMode?: AuthMode | undefined
  /** Carries the events of subscriptions: Yoga's `createPubSub()`, or an engine of graphql-subscriptions. */
  pubSub?: PubSubOption | undefined
  /** Runs around each field, or under `classTypes` each field of a class. The first is outermost. */
  globalMiddlewares?: readonly Middleware<Untyped>[] | undefined
  /** Gives the instances of resolvers, middleware and `authChecker`. Default: one of each for this schema. */
  container?: ContainerType | ContainerGetter<Untyped> | undefined
  /** Default: false. */
  nullableByDefault?: boolean | undefined
  /** Keeps a property's initial value from becoming its default in the schema. Default: false. */
  disableInferringDefaultValues?: boolean | undefined
}
