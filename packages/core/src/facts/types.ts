// What one plugin tells the others about a type.
import type { GraphQLResolveInfo } from 'graphql'
import type { MaybePromise } from '../util/promise.js'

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
}

/** A type's `extensions`, with these facts added. */
export function withTypeFacts(facts: TypeFacts, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitFacts: { ...typeFactsOf({ extensions }), ...facts } }
}

export function typeFactsOf(type: { readonly extensions?: object | null | undefined }): TypeFacts {
  return (type.extensions as { nexuskitFacts?: TypeFacts } | null | undefined)?.nexuskitFacts ?? {}
}
