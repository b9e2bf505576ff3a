// What plugins need to know of each other. One writes a fact and another reads it, so neither imports the other.
import type { GraphQLResolveInfo } from 'graphql'
import type { MaybePromise } from './promise.js'

/** The caller, as an `identity` plugin verified it. */
export type Caller =
  | { readonly authenticated: true; readonly id?: string | undefined; readonly roles: readonly string[] }
  | { readonly authenticated: false; readonly reason?: string | undefined }

/** A field of an object type, or with no `field` the type itself. */
export interface AccessTarget {
  readonly type: string
  readonly field?: string | undefined
  /** With a `field`: ask only the rules written for it, and not its type's or a default. */
  readonly own?: boolean | undefined
}

/** Allowed, denied with this error, or not to be known without a row. */
export type Access = true | Error | 'depends-on-row'

export interface FieldFacts {
  /**
   * On a field that returns a page or a bounded list: the most rows that it gives for these args. It never throws,
   * since it is asked before the args are checked.
   */
  readonly pageSize?: (args: Readonly<Record<string, unknown>>) => number
  /**
   * On a field of a generated page type, which is no step of its own: the list of rows or edges (`'items'`), the
   * row of one edge (`'item'`), or the page's description (`'info'`).
   */
  readonly pagePart?: 'items' | 'item' | 'info'
  /** The option by which an identity plugin closes the field to anonymous callers, such as `'protectedPaths'`. */
  readonly closedBy?: string
  /** On a field whose type became a union of its result and some errors: the members that are errors. */
  readonly errorTypes?: readonly string[]
  /** On such a field: whether an error is one of those, and so meant for the client. */
  readonly isListedError?: (error: unknown) => boolean
  /** On the field of such a result's wrapper, which only hands on the result of the field above. */
  readonly resultData?: true
}

const NO_FACTS: FieldFacts = Object.freeze({})

/** A field's `extensions`, with these facts added. */
export function withFacts(facts: FieldFacts, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitFacts: { ...factsOf({ extensions }), ...facts } }
}

export function factsOf(field: { readonly extensions?: object | null | undefined }): FieldFacts {
  return (field.extensions as { nexuskitFacts?: FieldFacts } | null | undefined)?.nexuskitFacts ?? NO_FACTS
}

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

/** One thing that is wrong with what a client sent. */
export interface InputIssue {
  /** Such as `input.tags.1`. */
  readonly path: string
  readonly message: string
}

const ISSUES = Symbol.for('nexuskit.issues')

/** Notes on an error all that is wrong with the input. Other plugins can read it, and clients cannot. */
export function withIssues<E extends Error>(error: E, issues: readonly InputIssue[]): E {
  return Object.defineProperty(error, ISSUES, { value: issues, configurable: true })
}

export function issuesOf(error: unknown): readonly InputIssue[] | undefined {
  return (error as { [ISSUES]?: readonly InputIssue[] } | null | undefined)?.[ISSUES]
}
