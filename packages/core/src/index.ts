export { inputFinder, type SentInput } from './args/inputs.js'
export { argsTooLarge } from './args/limit.js'
export { parseWithinNesting, variablesTooDeep } from './args/nesting.js'
export { oncePerArgs } from './args/once-per-args.js'
export {
  AuthenticationError,
  ConflictError,
  ForbiddenError,
  OutcomeUnknownError,
  QueryTooComplexError,
  RateLimitedError,
  UserInputError,
} from './errors.js'
export { type Access, type AccessTarget, type Caller, type Shows, TRIAL } from './facts/access.js'
export { type FieldFacts, factsOf, withFacts } from './facts/fields.js'
export { type InputIssue, issuesOf, withIssues } from './facts/issues.js'
export { leavesOut } from './facts/parts.js'
export { blind, type Sight, sightOf, uniform } from './facts/sight.js'
export { type RowLoader, type TypeFacts, typeFactsOf, withTypeFacts } from './facts/types.js'
export { isIncluded } from './operation/included.js'
export type { OperationRequest, RequestSource } from './operation/request.js'
export { operationState } from './operation/state.js'
export { variablesOf } from './operation/variables.js'
export { checkOptions, type OptionCheck } from './plugin/check-options.js'
export { contextPlugin, requestPlugin } from './plugin/context-plugins.js'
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
} from './plugin/contract.js'
export { definePlugin } from './plugin/define-plugin.js'
export { inPhase } from './plugin/in-phase.js'
export { mutationPathOf } from './plugin/namespaces.js'
export { addDirectives, amendFields, hasOwnResolver, nexusConfigOf, writeArtifacts } from './plugin/nexus-internals.js'
export { optionsOf } from './plugin/options.js'
export { runtimeOf } from './plugin/runtime.js'
export { printSdl } from './plugin/sdl.js'
export { sealSchema } from './plugin/seal.js'
export { IssueLimit, prepareSchema, type SchemaPart, schemaPartOf } from './standard-schema/index.js'
export type { NoInfer } from './util/no-infer.js'
export { overlay } from './util/overlay.js'
export { andThen, isPromiseLike, type MaybePromise } from './util/promise.js'
export { isPlainObject } from './util/values.js'
export { warnOnce } from './util/warn.js'
