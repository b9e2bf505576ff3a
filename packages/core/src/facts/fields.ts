// What one plugin tells the others about a field.
import { extensibleCopy } from '../util/values.js'
import type { Shows } from './access.js'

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
  /** On a field that has rules: what can be told of them without running any. */
  readonly rules?: () => {
    /** Whether one that can deny was written for the field, and not for its type or as a default. */
    readonly hasOwn: boolean
    /** Whether the field itself is marked as public. */
    readonly isOpened: boolean
    /** The user's functions that get the row. */
    readonly ofRow: readonly unknown[]
  }
  /** On a field whose type became a union of its result and some errors: the members that are errors. */
  readonly errorTypes?: readonly string[]
  /** On such a field: whether an error is one of those, and so meant for the client. */
  readonly isListedError?: (error: unknown) => boolean
  /** On the field of such a result's wrapper, which only hands on the result of the field above. */
  readonly resultData?: true
  /**
   * On a field with generated args: whether an arg belongs in a part of the schema that has the field. It is undefined
   * for an arg that the user added.
   */
  readonly argBelongs?: (arg: string, shows: Shows) => boolean | undefined
}

const NO_FACTS: FieldFacts = Object.freeze({})

/** A field's `extensions`, with these facts added. */
export function withFacts(facts: FieldFacts, extensions?: object | null): Record<string, unknown> {
  const added = extensibleCopy(extensions)
  const earlier = factsOf({ extensions })
  // Frozen facts cannot change, so the fields that have no others share them.
  added.nexuskitFacts = earlier === NO_FACTS && Object.isFrozen(facts) ? facts : Object.assign({}, earlier, facts)
  return added
}

export function factsOf(field: { readonly extensions?: object | null | undefined }): FieldFacts {
  return (field.extensions as { nexuskitFacts?: FieldFacts } | null | undefined)?.nexuskitFacts ?? NO_FACTS
}
