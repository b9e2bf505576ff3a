// Checks run from the inside out, so a list's items would be checked before the rule that bounds the list. This looks
// ahead for a list that such a rule is sure to refuse.
import { andThen, isPlainObject, optionsOf, type SchemaPart, schemaPartOf } from '@nexuskit/core'
import {
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  getNullableType,
  isInputObjectType,
  isListType,
} from 'graphql'
import type { Check } from './checks.js'
import { pathTo } from './paths.js'
import { isShape, schemaCheck } from './schemas.js'
import { ownValue } from './values.js'
import { isYupSchema } from './yup/internals.js'
import { yupPartOf } from './yup/schema.js'

/** The part of a schema that gets a value as it was sent, and that the whole cannot pass without. */
function decidingPart(schema: unknown, value: unknown): (SchemaPart & { readonly schema: unknown }) | undefined {
  if (isShape(schema)) return { kind: 'object', members: schema, dropsOthers: false, schema }
  const part = isYupSchema(schema) ? yupPartOf(schema) : schemaPartOf(schema, value)
  return part?.kind === 'wrapper' ? decidingPart(part.inner, value) : part && { ...part, schema }
}

/** The schema that an object's rule has for one member. */
export function schemaOfMember(rule: unknown, name: string, holder?: unknown): unknown {
  const part = decidingPart(rule, holder)
  return part?.kind === 'object' ? ownValue(part.members, name) : undefined
}

/** Whether a rule further in runs first on this field, and so may yet shorten a list in it. */
function hasInnerRule(type: GraphQLInputObjectType, field: GraphQLInputField, holder: unknown): boolean {
  if (optionsOf(field).validate !== undefined) return true
  const rule = optionsOf(type).validate
  if (rule === undefined) return false
  const part = decidingPart(rule, holder)
  return part?.kind !== 'object' || Object.hasOwn(part.members, field.name)
}

interface LongList {
  readonly schema: unknown
  readonly list: readonly unknown[]
  readonly path: string
}

function findLongList(schema: unknown, type: GraphQLInputType, value: unknown, path: string): LongList | undefined {
  if (schema === undefined || typeof value !== 'object' || value === null) return undefined
  const nullable = getNullableType(type)
  const part = decidingPart(schema, value)
  if (part?.kind === 'list' && isListType(nullable) && Array.isArray(value)) {
    if (value.length > part.maxLength) return { schema: part.schema, list: value, path }
    for (const [index, item] of value.entries()) {
      const found = findLongList(part.item, nullable.ofType, item, pathTo(path, index))
      if (found) return found
    }
  } else if (part?.kind === 'object' && isInputObjectType(nullable) && isPlainObject(value)) {
    const fields = nullable.getFields()
    for (const [name, member] of Object.entries(value)) {
      const field = fields[name]
      if (typeof member !== 'object' || !field || hasInnerRule(nullable, field, value)) continue
      const found = findLongList(ownValue(part.members, name), field.type, member, pathTo(path, name))
      if (found) return found
    }
  }
  return undefined
}

/** Refuses a value with a list in it that is too long for `schema`, in that schema's own words. */
export function lengthCheck(schema: unknown, type: GraphQLInputType, maxIssues: number): Check {
  return (value, path, call) => {
    const found = findLongList(schema, type, value, path)
    const check = found && schemaCheck(found.schema, maxIssues)
    if (!found || !check) return { value }
    return andThen(check(found.list, found.path, call), ({ failures }) => ({ value, failures }))
  }
}
