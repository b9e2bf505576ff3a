// The types that users' resolvers, middleware and containers are written against.
import type { GraphQLFieldResolver, GraphQLResolveInfo, GraphQLScalarType, GraphQLTypeResolver } from 'graphql'

// biome-ignore lint/suspicious/noExplicitAny: code that was written for TypeGraphQL reads these values unchecked
export type Untyped = any

/** Any class, be it abstract or with a private constructor. */
// biome-ignore lint/complexity/noBannedTypes: no construct signature covers them all
export type AnyClass = Function

export type Maybe<T> = T | null | undefined
export type MaybePromise<T> = T | Promise<T>
export type NonEmptyArray<T> = readonly [T, ...T[]] | [T, ...T[]]

export type Constructor<T, Arguments extends unknown[] = Untyped[]> = new (...args: Arguments) => T

export type ClassType<T = object, Arguments extends unknown[] = Untyped[]> = Constructor<T, Arguments> & {
  prototype: T
}

/** A class, an enum, a union, a scalar, a Nexus type or the name of one. In brackets, it is a list. */
export type TypeValue = object | symbol | string

export type ReturnTypeFunc<T = TypeValue> = (returns?: undefined) => T

export type ArgsDictionary = Record<string, Untyped>

/** One call of a field. */
export interface ResolverData<Context = object> {
  root: Untyped
  args: ArgsDictionary
  context: Context
  info: GraphQLResolveInfo
}

/** Checks a resolver class's methods against the properties of the type that it serves. */
export type ResolverInterface<T extends object> = {
  [Key in keyof T]?: (root: T, ...args: Untyped[]) => MaybePromise<T[Key]>
}

export type NextFn = () => Promise<Untyped>

export type MiddlewareFn<Context = object> = (data: ResolverData<Context>, next: NextFn) => Untyped

export interface MiddlewareInterface<Context = object> {
  use: MiddlewareFn<Context>
}

export type Middleware<Context = object> = MiddlewareFn<Context> | Constructor<MiddlewareInterface<Context>>

export type AuthCheckerFn<Context = object, Role = string> = (
  data: ResolverData<Context>,
  roles: Role[],
) => MaybePromise<boolean>

export interface AuthCheckerInterface<Context = object, Role = string> {
  check(data: ResolverData<Context>, roles: Role[]): MaybePromise<boolean>
}

export type AuthChecker<Context = object, Role = string> =
  AuthCheckerFn<Context, Role> | ClassType<AuthCheckerInterface<Context, Role>>

export type AuthMode = 'error' | 'null'

export interface ContainerType {
  get(someClass: Untyped, data: ResolverData<Untyped>): Untyped
}

export type ContainerGetter<Context> = (data: ResolverData<Context>) => MaybePromise<ContainerType>

/** Refuses an arg by throwing. */
export type ValidatorFn<Context = object> = (
  value: Untyped,
  type: TypeValue,
  data: ResolverData<Context>,
) => void | Promise<void>

export type TypeResolver<Source, Context> = (
  ...call: Parameters<GraphQLTypeResolver<Source, Context>>
) => MaybePromise<Maybe<string | AnyClass>>

export type Complexity =
  | number
  // biome-ignore lint/suspicious/noConfusingVoidType: graphql-query-complexity's estimators may return void
  | ((field: { args: ArgsDictionary; childComplexity: number } & ArgsDictionary) => number | void)

/** A pub/sub in the form of TypeGraphQL 2, such as Yoga's. */
export interface TopicPubSub {
  publish(topic: string, ...args: unknown[]): void
  subscribe(topic: string, id?: unknown): AsyncIterable<unknown>
}

/** A pub/sub in the form of graphql-subscriptions, which TypeGraphQL 1 takes. Its version 3 renames `asyncIterator`. */
export type ListenerPubSub = { publish(topic: string, payload: Untyped): unknown } & (
  | { asyncIterator(topics: string[]): AsyncIterator<unknown> }
  | { asyncIterableIterator(topics: string[]): AsyncIterator<unknown> }
)

/** With `{ eventEmitter }`, events travel in memory through that emitter. */
export type PubSubOption = TopicPubSub | ListenerPubSub | { eventEmitter: object }

/** What `@PubSub('TOPIC')` gives a parameter. */
export type Publisher<Payload> = (payload: Payload) => Promise<void>

export interface SubscribeResolverData<Source = Untyped, Args = ArgsDictionary, Context = object> {
  source: Source
  args: Args
  context: Context
  info: GraphQLResolveInfo
}

export interface SubscriptionHandlerData<Payload = Untyped, Args = ArgsDictionary, Context = object> {
  payload: Payload
  args: Args
  context: Context
  info: GraphQLResolveInfo
}

export type ParameterDecorator = (target: object, key: string | symbol, index: number) => void

export interface ResolverOptions<Source = Untyped, Context = Untyped> {
  resolve?: GraphQLFieldResolver<Source, Context>
  subscribe?: GraphQLFieldResolver<Source, Context>
}

export type ResolverObject<Source = Untyped, Context = Untyped> = Record<
  string,
  ResolverOptions<Source, Context> | GraphQLFieldResolver<Source, Context>
>

export type EnumResolver = Record<string, string | number>

/** Resolvers by type and field, as `makeExecutableSchema` takes them. */
export type ResolversMap<Source = Untyped, Context = Untyped> = Record<
  string,
  ResolverObject<Source, Context> | GraphQLScalarType | EnumResolver
>
