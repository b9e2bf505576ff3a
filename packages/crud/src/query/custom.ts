// The filters and sorts that a user has written, on their way from a spelling to a session.
import type { Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Column } from '../model/model.js'

export interface Caller {
  readonly context: Context
  /** Undefined for code outside a GraphQL operation, of which no rule can be asked. */
  readonly operation: GraphQLResolveInfo | undefined
}

/** One of a type's `filters` or `sorts`. */
export interface Custom {
  /** Whether the rules and the scopes of fields are lifted for it. */
  readonly isTrusted: boolean
}

/**
 * The `condition` of a `native` filter that stands for one of a type's `filters`. A session replaces it by what
 * `expand` gives, so no source gets one.
 */
export class CustomUse<Filter> {
  constructor(
    readonly custom: Custom,
    readonly value: unknown,
    /** Where it was sent, such as `where.overdue`. */
    readonly path: string,
    /** Runs the user's function, and throws unless the caller may read what that names. */
    readonly expand: (caller: Caller) => Promise<Filter>,
    /** In the filter of a write: whether it must choose rows itself, or stands below a `not`. */
    readonly chooses?: 'rows' | 'others',
  ) {}
}

/** What a type's own sorts may depend on. */
export interface SortCall {
  readonly context: Context
  /** The filter that was sent with the order. */
  readonly where?: unknown
}

export interface CustomSort extends Custom {
  /** Throws unless the caller may read what it names. */
  check(caller: Caller): Promise<void>
}

export const SORT_KINDS = ['number', 'text', 'time'] as const

/** A value to sort by that SQL works out from a row. */
export interface Computed {
  /** Cursors are bound to it. */
  readonly name: string
  readonly kind: (typeof SORT_KINDS)[number]
  readonly columns: readonly Column[]
  /** An `SqlExpression`. */
  readonly expression: unknown
}
