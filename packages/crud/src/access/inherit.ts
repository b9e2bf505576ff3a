import type { Context } from '@nexuskit/core'

/** A scope that is taken from a related model. Its keys are no column's, so a filter that holds one is refused. */
export interface Inherited<Relation extends string = string, Narrow = (context: Context) => unknown> {
  readonly $inherit: Relation
  readonly $narrow?: Narrow | undefined
}

export function inherit(relation: string, narrow?: (context: Context) => unknown): Inherited {
  if (typeof relation !== 'string') throw new TypeError("inherit takes the name of a relation, as in inherit('team').")
  // biome-ignore lint/complexity/noArguments: `inherit('team', filters.typo)` must not quietly leave the filter out
  if (arguments.length > 1 && typeof narrow !== 'function') {
    throw new TypeError(`inherit('${relation}'): its second argument must be a function of the context.`)
  }
  return { $inherit: relation, ...(narrow && { $narrow: narrow }) }
}

export function isInherited(value: unknown): value is Inherited {
  return typeof (value as Partial<Inherited> | null | undefined)?.$inherit === 'string'
}
