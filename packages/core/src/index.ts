export { argsTooLarge } from './args-limit.js'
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
  ConflictError,
  ForbiddenError,
  OutcomeUnknownError,
  QueryTooComplexError,
  RateLimitedError,
  UserInputError,
} from './errors.js'
export {
  type Access,
  type AccessTarget,
  type Caller,
  type FieldFacts,
  factsOf,
  type InputIssue,
  issuesOf,
  type RowLoader,
  type TypeFacts,
  typeFactsOf,
  withFacts,
  withIssues,
  withTypeFacts,
} from './facts.js'
export { inPhase } from './in-phase.js'
export { inputFinder, type SentInput } from './inputs.js'
export { mutationPathOf } from './namespaces.js'
export { parseWithinNesting, variablesTooDeep } from './nesting.js'
export { writeArtifacts } from './nexus-internals.js'
export type { NoInfer } from './no-infer.js'
export { oncePerArgs } from './once-per-args.js'
export { operationState } from './operation.js'
export { optionsOf } from './options.js'
export { overlay } from './overlay.js'
export { andThen, isPromiseLike, type MaybePromise } from './promise.js'
export type { OperationRequest, RequestSource } from './request.js'
export { runtimeOf } from './runtime.js'
export { printSdl } from './sdl.js'
export { sealSchema } from './seal.js'
export { IssueLimit, prepareSchema, type SchemaPart, schemaPartOf } from './standard-schema.js'
export { isPlainObject } from './values.js'
export { variablesOf } from './variables.js'
export { warnOnce } from './warn.js'
