import type { NoInfer, RequestSource } from '@nexuskit/core'
import type { DocumentNode, ExecutionArgs, ExecutionResult, GraphQLFormattedError, GraphQLSchema } from 'graphql'
import type { core } from 'nexus'
import type { ExecOptions } from './options.js'

/** Plain JSON, as a client would get it. */
export interface Result<Data = Record<string, unknown>> {
  data?: Data | null
  errors?: GraphQLFormattedError[]
}

/** A document, as text or parsed. A `TypedDocumentNode` or a `TypedDocumentString` brings its types. */
export type TypedDocument<Data, Variables> =
  | string
  | ((DocumentNode | InstanceType<StringConstructor>) & {
      readonly __apiType?: ((variables: Variables) => Data) | undefined
      readonly __ensureTypesOfVariablesAndResultMatching?: ((variables: Variables) => Data) | undefined
    })

/** The variables may be left out only if none is required. */
type Rest<Variables> =
  Record<never, never> extends Variables
    ? [variables?: Variables | null, options?: ExecOptions]
    : [variables: Variables, options?: ExecOptions]

/** Adds a hook, which may be async. The result removes it. */
type On<Args extends unknown[] = []> = (hook: (...args: Args) => unknown) => () => void

export interface App {
  /** An ordinary schema, for any server. */
  readonly schema: GraphQLSchema
  /** Runs a query or a mutation, and starts the app if need be. It rejects if the app cannot start, or was stopped. */
  exec<Data = Record<string, unknown>, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Rest<NoInfer<Variables>>
  ): Promise<Result<Data>>
  /** Opens a subscription. One that is refused gives its errors as the only result. Leaving the loop ends it. */
  subscribe<Data = Record<string, unknown>, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Rest<NoInfer<Variables>>
  ): Promise<AsyncIterableIterator<Result<Data>>>
  /** The context that an operation of this request would get. Hand it to `disposeContext` when you are done. */
  makeContext(request?: RequestSource, context?: object): Promise<core.GetGen<'context'>>
  /** Disposes the scoped services of a context from `makeContext`. */
  disposeContext(context: object): Promise<void>
  /** For a server that takes its own `execute` and `subscribe`, as graphql-ws and graphql-http do. */
  readonly engine: {
    execute(args: ExecutionArgs): Promise<ExecutionResult>
    subscribe(args: ExecutionArgs): Promise<ExecutionResult | AsyncIterableIterator<ExecutionResult>>
  }
  /** Start hooks run in the order that they were added in, and stop hooks in reverse. */
  readonly on: {
    readonly before: { readonly start: On; readonly stop: On }
    readonly after: { readonly start: On; readonly stop: On; readonly generate: On<[schema: GraphQLSchema]> }
  }
  /** Writes the SDL and the typegen, in production too, and runs the `after.generate` hooks. It starts nothing. */
  generate(): Promise<void>
  /** Starts once, however many call it. If it fails, it undoes what had started, and can be called again. */
  start(): Promise<void>
  /** Ends subscriptions, waits for running operations up to `stopTimeout`, and cleans up in reverse order. */
  stop(): Promise<void>
}
