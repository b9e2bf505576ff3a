import type { RequestSource } from '@nexuskit/core'
import type { GraphQLError, GraphQLFormattedError } from 'graphql'
import type { core } from 'nexus'

/** The options of `makeSchema`, and these. */
export type AppOptions = core.SchemaConfig & OwnOptions

export interface OwnOptions {
  /** Whether `exec` compiles queries and mutations. It needs graphql-jit and graphql 16. Default: false. */
  readonly jit?: boolean | undefined
  /** How many parsed and validated documents to keep. Default: 1,000. */
  readonly cacheSize?: number | undefined
  /** The most characters in a document that `exec` or `subscribe` takes. Default: 100,000. */
  readonly maxDocumentLength?: number | undefined
  /** The most fields and fragments that it may select, counted as they are written. Default: 2,000. */
  readonly maxSelections?: number | undefined
  /** How deep its selections, lists and input objects may nest, through fragments and in variables too. Default: 100. */
  readonly maxNesting?: number | undefined
  /** How long `stop` waits for running operations, in milliseconds. Default: 10,000. */
  readonly stopTimeout?: number | undefined
  /** Gives the form that an error has in the results of `exec` and `subscribe`. Default: `error.toJSON()`. */
  readonly formatError?: ((error: GraphQLError) => GraphQLFormattedError) | undefined
  /** Gets the errors that have no caller to go to, such as that of a scoped `dispose`. Default: `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined
}

export interface ExecOptions {
  /** A Fetch or a Node request, whose caller the operation runs as. Default: none, so the caller is anonymous. */
  readonly request?: RequestSource | undefined
  /** What the context starts with. It is copied, and never written to. Default: nothing. */
  readonly context?: object | undefined
  /** Needed if the document has several operations. */
  readonly operationName?: string | null | undefined
}
