import type { Untyped } from '../types/public.js'

/** A Standard Schema with this function. */
export function standardSchema(validate: (value: unknown) => unknown): object {
  return { '~standard': { version: 1, vendor: 'nexuskit', validate } }
}

/** A schema for @nexuskit/validate that lets a value be left out, and then fills in no default. */
export function optional(schema: Untyped): unknown {
  if (typeof schema?.cast === 'function' && schema.optional) return schema.optional().default(undefined)
  const standard = schema?.['~standard']
  return standard ? standardSchema((value) => (value === undefined ? { value } : standard.validate(value))) : schema
}
