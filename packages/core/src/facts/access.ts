// Who is asking, and what they may read. One plugin tells it and another asks, so neither imports the other.
import type { GraphQLResolveInfo } from 'graphql'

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
  /** What to run the rules on that need a row. Without it they are not run, and the answer is `'depends-on-row'`. */
  readonly call?:
    | { readonly root: unknown; readonly args: Record<string, unknown>; readonly info: GraphQLResolveInfo }
    | undefined
}

/**
 * A key of `info` in a trial: a call of a field's resolver that is made only to learn what its middleware would do.
 * It holds the function that the innermost resolver calls in place of its work. Plugins that answer `canAccess`, limits
 * and validation do not run in a trial.
 */
export const TRIAL: unique symbol = Symbol.for('nexuskit.trial')

/** Allowed, denied with this error, or not to be known without a row. */
export type Access = true | Error | 'depends-on-row'

/** Whether a part of a schema has this type or field. */
export type Shows = (target: AccessTarget) => boolean
