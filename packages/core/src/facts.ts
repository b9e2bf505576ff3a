// What plugins need to know of each other. One writes a fact and another reads it, so neither imports the other.

/** The caller, as an `identity` plugin verified it. */
export type Caller =
  | { readonly authenticated: true; readonly id?: string | undefined; readonly roles: readonly string[] }
  | { readonly authenticated: false; readonly reason?: string | undefined }

/** A field of an object type, or with no `field` the type itself. */
export interface AccessTarget {
  readonly type: string
  readonly field?: string | undefined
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
}

/** A field's `extensions`, with these facts added. */
export function withFacts(facts: FieldFacts, extensions?: object | null): Record<string, unknown> {
  return { ...extensions, nexuskitFacts: { ...factsOf({ extensions }), ...facts } }
}

export function factsOf(field: { readonly extensions?: object | null | undefined }): FieldFacts {
  return (field.extensions as { nexuskitFacts?: FieldFacts } | null | undefined)?.nexuskitFacts ?? {}
}
