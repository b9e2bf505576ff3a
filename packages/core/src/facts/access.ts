// Who is asking, and what they may read. One plugin tells it and another asks, so neither imports the other.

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

/** Whether a part of a schema has this type or field. */
export type Shows = (target: AccessTarget) => boolean
