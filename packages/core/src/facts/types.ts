// What one plugin tells the others about a type.
import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import type { MaybePromise } from '../util/promise.js'
import type { Shows } from './access.js'

/** Loads the rows that the caller may see for these keys, in one batch and in any order. */
export type RowLoader = (
  keys: readonly Readonly<Record<string, unknown>>[],
  ctx: Record<string, unknown>,
  info: GraphQLResolveInfo,
) => MaybePromise<readonly object[]>

export interface TypeFacts {
  /** On a type whose rows a plugin can load: the loader for a key made of these fields, or why there is none. */
  loaderBy?(fields: readonly string[]): RowLoader | string
  /** On an input type that holds changes to a stored row: a field that is left out means "leave it as it is". */
  readonly isPartial?: boolean
  /**
   * On a generated type: whether one of its fields or values belongs in a part of the schema. It does where the part
   * `shows` all that it would give away. The answer for a name that the plugin does not know must be no.
   */
  belongs?(member: string, shows: Shows): boolean
  /** On the query type of such a part. */
  readonly isPart?: true
  /** On the query type of such a part: the schema that it was taken from, with the guards that other tools added. */
  whole?(): GraphQLSchema
  /** On a type whose rows a plugin stores: a line for each scope, and for each way in which a row can be written. */
  describeAccess?(): readonly string[]
}

/** A type's `extensions`, with these facts added. */
export function withTypeFacts(facts: TypeFacts, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitFacts: { ...typeFactsOf({ extensions }), ...facts } }
}

export function typeFactsOf(type: { readonly extensions?: object | null | undefined }): TypeFacts {
  return (type.extensions as { nexuskitFacts?: TypeFacts } | null | undefined)?.nexuskitFacts ?? {}
}
