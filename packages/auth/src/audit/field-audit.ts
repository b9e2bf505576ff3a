/** One field of an object type, as `auditAuth` sees it. */
export interface FieldAudit {
  /** Such as `User.email`. */
  readonly coordinate: string
  /** The effective rule, such as `and(authenticated, isOwner)`. It is `public` where nothing is checked. */
  readonly rule: string
  /** The rules that add up to it, in the order that they run. Empty for a field that comes with its object. */
  readonly sources: readonly {
    readonly rule: string
    readonly origin:
      | 'default'
      | 'type'
      | 'interface'
      | 'field'
      | 'authorize'
      | 'rule-map'
      | 'returned-type'
      | 'identity'
    /**
     * Where it was written, such as `User`, `Node.id` or `Query.*`. Empty for the default. For `identity`, the
     * option of that plugin.
     */
    readonly coordinate: string
  }[]
  /** The rules that also apply when the caller sends this arg or input field. */
  readonly inputs: readonly { readonly coordinate: string; readonly rule: string }[]
  /** Whether an anonymous caller can read it, by any path from a root. `'maybe'`: a function of yours decides. */
  readonly anonymous: 'yes' | 'maybe' | 'no'
}
