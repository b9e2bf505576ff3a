import { andThen } from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type GraphQLInputType, getNullableType, isInputObjectType } from 'graphql'
import { ValidationError } from 'yup'
import type { Check, Outcome } from './checks.js'
import { pathTo } from './paths.js'
import { isPlain, ownValue } from './values.js'
import { singleRunOf, type Validate } from './zod.js'

/** The args of a field, or the fields of an input type. */
export type Members = Readonly<Record<string, { readonly type: GraphQLInputType }>>

export function membersOf(type: GraphQLInputType | undefined): Members | undefined {
  const nullable = getNullableType(type)
  return isInputObjectType(nullable) ? nullable.getFields() : undefined
}

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function'
}

/** The keys that an object schema of zod or valibot reads. The standard itself has no way to ask. */
export function standardKeys(schema: StandardSchemaV1): string[] {
  const { shape, entries } = schema as { shape?: unknown; entries?: unknown; '~standard': unknown }
  const members = shape ?? entries
  return isPlain(members) ? Object.keys(members) : []
}

/** `members` is given where the value is an input object, or a field's args. */
export function standardCheck(schema: StandardSchemaV1, members?: Members): Check {
  const validate: Validate = singleRunOf(schema) ?? ((value) => schema['~standard'].validate(value))
  return (value, path) =>
    andThen(validate(value), (result): Outcome => {
      if (result.issues) return { value, failures: toFailures(result.issues, path) }
      return members ? { value: keepUnmentioned(value, result.value, members) } : result
    })
}

function toFailures(issues: readonly StandardSchemaV1.Issue[], parent: string): ValidationError[] {
  return (issues.length > 0 ? issues : [{ message: 'Invalid value' }]).map(({ message, path = [] }) => {
    const keys = Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
    return new ValidationError(message, undefined, keys.reduce(pathTo, parent))
  })
}

/**
 * zod and valibot drop the keys that a schema does not mention. Those that the GraphQL schema declares are put
 * back. Not so in a list, which the schema may have sorted, or in a JSON scalar, whose keys the client chose.
 */
function keepUnmentioned(input: unknown, output: unknown, members: Members): unknown {
  if (!isPlain(input) || !isPlain(output)) return output
  const result = { ...input, ...output }
  for (const name in output) {
    const value = output[name]
    const below = typeof value === 'object' && Object.hasOwn(members, name) && membersOf(members[name]?.type)
    if (below) result[name] = keepUnmentioned(ownValue(input, name), value, below)
    else if (value === undefined) delete result[name]
  }
  return result
}
