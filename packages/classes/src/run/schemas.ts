import type { Untyped } from '../types/public.js'

/** Tells a schema for @nexuskit/validate from the settings of class-validator. */
export function isSchema(value: Untyped): boolean {
  return Object(value) === value && ('~standard' in value || typeof value.validate === 'function')
}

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
