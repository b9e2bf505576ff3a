export { checkOptions, type OptionCheck } from './check-options.js'
export { contextPlugin, requestPlugin } from './context-plugins.js'
export type {
  Args,
  Builder,
  Context,
  ContextOf,
  Declaration,
  Hooks,
  Operation,
  OptionDefinition,
  Phase,
  Plugin,
  PluginDefinition,
  RequestScope,
  Resolver,
  Runtime,
  SchemaField,
} from './contract.js'
export { definePlugin } from './define-plugin.js'
export {
  AuthenticationError,
  ForbiddenError,
  QueryTooComplexError,
  RateLimitedError,
  UserInputError,
} from './errors.js'
export { type Access, type AccessTarget, type Caller, type FieldFacts, factsOf, withFacts } from './facts.js'
export { inputFinder, type SentInput } from './inputs.js'
export { writeArtifacts } from './nexus-internals.js'
export { operationState } from './operation.js'
export { optionsOf } from './options.js'
export { andThen, isPromiseLike, type MaybePromise } from './promise.js'
export type { OperationRequest, RequestSource } from './request.js'
export { runtimeOf } from './runtime.js'
