import { andThen, isPlainObject, prepareSchema, schemaPartOf } from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ValidationError } from 'yup'
import type { Check, Outcome } from './checks.js'
import { pathTo } from './paths.js'
import { keepUnmentioned, type Members, WatchedInput } from './unmentioned.js'

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function'
}

/** The keys that an object schema of zod or valibot reads. The standard itself has no way to ask. */
export function standardKeys(schema: StandardSchemaV1): string[] {
  const { shape, entries } = schema as { shape?: unknown; entries?: unknown; '~standard': unknown }
  const members = shape ?? entries
  return isPlainObject(members) ? Object.keys(members) : []
}

/** `members` is given where the value is an input object, or a field's args. */
export function standardCheck(schema: StandardSchemaV1, maxIssues: number, members?: Members): Check {
  // Prepared on first use, so that a cold start pays only for the schemas that it needs.
  let validate: ReturnType<typeof prepareSchema> | undefined
  let isKnown: boolean | undefined
  return (value, path) => {
    validate ??= prepareSchema(schema, { maxIssues })
    const isObject = members !== undefined && isPlainObject(value)
    if (isObject) isKnown ??= schemaPartOf(schema, value) !== undefined
    const watched = isObject && !isKnown ? new WatchedInput(value, members) : undefined
    const input = watched?.value ?? value
    return andThen(validate(input), (result): Outcome => {
      if (result.issues) return { value, failures: toFailures(result.issues.slice(0, maxIssues), path) }
      if (!isObject) return { value: result.value }
      return { value: keepUnmentioned([{ schema: watched ?? schema, input }], result.value, members) }
    })
  }
}

/** What zod and valibot add to an issue. */
interface Details {
  readonly code?: string
  readonly type?: string
  readonly minimum?: unknown
  readonly requirement?: unknown
}

function toFailures(issues: readonly StandardSchemaV1.Issue[], parent: string): ValidationError[] {
  return (issues.length > 0 ? issues : [{ message: 'Invalid value' }]).map((issue) => {
    const keys = Array.from(issue.path ?? [], (segment) => (typeof segment === 'object' ? segment.key : segment))
    // The kind of failure is zod's `code`, or valibot's `type`.
    const { code, type, minimum, requirement } = issue as Details
    const failure = new ValidationError(issue.message, undefined, keys.reduce(pathTo, parent), code ?? type)
    const min = minimum ?? (type === 'min_length' || type === 'length' ? requirement : undefined)
    return min === undefined ? failure : Object.assign(failure, { params: { min } })
  })
}
