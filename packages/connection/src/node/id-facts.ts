import type { IdField } from './id-field.js'

/** For a field from `t.globalId`, or its config: the property that it encodes, and the type that `of` names. */
export function globalIdOf(field: {
  readonly extensions?: object | null | undefined
}): Pick<IdField, 'property' | 'of'> | undefined {
  return (field.extensions as { nexuskitGlobalId?: IdField } | null | undefined)?.nexuskitGlobalId
}
