import type { RequestSource } from '@nexuskit/core'
import type { GraphQLError, GraphQLFormattedError } from 'graphql'
import type { core } from 'nexus'

/** The options of `createApp`, which also takes every option of `makeSchema`. */
export type AppOptions = core.SchemaConfig & OwnOptions

export interface OwnOptions {
  /** Whether `exec` compiles queries and mutations. It needs graphql-jit and graphql 16. Default: false. */
  readonly jit?: boolean | undefined
  /** How many parsed and validated documents to keep. Default: 1,000. */
  readonly cacheSize?: number | undefined
  /** The most characters in a document that `exec` or `subscribe` takes. Default: 100,000. */
  readonly maxDocumentLength?: number | undefined
  /** The most fields and fragments that a document may select, counted as they are written. Default: 2,000. */
  readonly maxSelections?: number | undefined
  /**
   * How deeply selections, lists and input objects may be nested, including through fragments and in variables.
   * Default: 100.
   */
  readonly maxNesting?: number | undefined
  /** How long `stop` waits for running operations, in milliseconds. Default: 10,000. */
  readonly stopTimeout?: number | undefined
  /** Formats each error in the results of `exec` and `subscribe`. Default: `error.toJSON()`. */
  readonly formatError?: ((error: GraphQLError) => GraphQLFormattedError) | undefined
  /**
   * Receives errors that cannot be returned to a caller, such as one that a scoped service's `dispose` throws. Default:
   * `console.error`.
   */
  readonly onError?: ((error: unknown) => void) | undefined
}

export interface ExecOptions {
  /** A Fetch or Node request that identifies the caller. Default: none, so the caller is anonymous. */
  readonly request?: RequestSource | undefined
  /** The initial properties of the context. The object is copied, and never modified. Default: none. */
  readonly context?: object | undefined
  /** Needed if the document has several operations. */
  readonly operationName?: string | null | undefined
}
