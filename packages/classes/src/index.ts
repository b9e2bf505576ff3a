export { type BuildSchemaOptions, buildSchema, buildSchemaSync } from './build/build-schema.js'
export {
  defaultPrintSchemaOptions,
  emitSchemaDefinitionFile,
  emitSchemaDefinitionFileSync,
  type PrintSchemaOptions,
} from './build/emit.js'
export { ensureInstalledCorrectGraphQLPackage, graphQLPeerDependencyVersion } from './build/graphql-version.js'
export { classesPlugin } from './build/plugin.js'
export { buildTypeDefsAndResolvers, buildTypeDefsAndResolversSync, createResolversMap } from './build/resolvers-map.js'
export { classTypes } from './compile/class-types.js'
export {
  BatchedField,
  Connection,
  Crud,
  Field,
  FieldResolver,
  Mutation,
  Paginated,
  Query,
  Subscription,
} from './decorators/fields.js'
export { OmitType, PartialType, PickType } from './decorators/mapped-types.js'
export {
  Authorized,
  createMiddlewareDecorator as createMethodDecorator,
  createMiddlewareDecorator as createMethodMiddlewareDecorator,
  createMiddlewareDecorator as createResolverClassMiddlewareDecorator,
  Directive,
  Extensions,
  Public,
  UseMiddleware,
} from './decorators/marks.js'
export {
  Arg,
  Args,
  Ctx,
  createParameterDecorator,
  createParameterDecorator as createParamDecorator,
  Info,
  Page,
  PubSub,
  Root,
} from './decorators/params.js'
export {
  ArgsType,
  createUnionType,
  FromEntity,
  InputType,
  InterfaceType,
  ObjectType,
  Resolver,
  registerEnumType,
} from './decorators/types.js'
export {
  ArgumentValidationError,
  AuthenticationError,
  AuthenticationError as UnauthorizedError,
  AuthorizationError,
  AuthorizationError as ForbiddenError,
  CannotDetermineGraphQLTypeError,
  ConflictingDefaultValuesError,
  GeneratingSchemaError,
  InterfaceResolveTypeError,
  InvalidDirectiveError,
  MissingPubSubError,
  MissingSubscriptionTopicsError,
  NoExplicitTypeError,
  ReflectMetadataMissingError,
  SymbolKeysNotSupportedError,
  UnionResolveTypeError,
  UnmetGraphQLPeerDependencyError,
  WrongNullableListOptionError,
} from './errors.js'
export { getMetadataStorage } from './metadata/store.js'
export { PubSubEngine } from './run/pub-sub.js'
export { Float, GraphQLISODateTime, GraphQLTimestamp, ID, Int } from './scalars.js'
export type {
  AnyDecorator,
  ArgsOf,
  CheckedDecorator,
  MemberDecorator,
  ReflectedDecorator,
  TypeChecks,
  TypeDecorator,
  UnionMark,
} from './types/checks.js'
export type {
  ArgOptions,
  ClassTypesOptions,
  FieldOptions,
  InputTypeOptions,
  InterfaceTypeOptions,
  ObjectTypeOptions,
  SubscriptionOptions,
} from './types/options.js'
export type {
  ArgsDictionary,
  AuthChecker,
  AuthCheckerFn,
  AuthCheckerInterface,
  AuthMode,
  ClassType,
  Complexity,
  Constructor,
  ContainerGetter,
  ContainerType,
  EnumResolver,
  Maybe,
  MaybePromise,
  MiddlewareFn,
  MiddlewareInterface,
  NextFn,
  NonEmptyArray,
  ParameterDecorator,
  Publisher,
  ResolverData,
  ResolverInterface,
  ResolverObject,
  ResolverOptions,
  ResolversMap,
  SubscribeResolverData,
  SubscriptionHandlerData,
  SubscriptionHandlerData as ResolverFilterData,
  SubscriptionHandlerData as ResolverTopicData,
  TypeResolver,
  ValidatorFn,
} from './types/public.js'
