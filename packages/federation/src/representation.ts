// A representation is whatever the caller sent. Only the fields that the schema expects are read from it, each by its type.
import { isPlainObject, UserInputError } from '@nexuskit/core'
import {
  type GraphQLOutputType,
  type GraphQLSchema,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql'
import type { Entity, KeyValues } from './entities.js'
import type { FieldSet, SelectedField } from './field-set.js'

type Values = Record<string, unknown>

export function refuse(path: string, problem: string): never {
  throw new UserInputError(`"${path}" ${problem}`, { invalidArgs: [path] })
}

export function own(values: Values, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined
}

/** Whether every leaf of a key was sent, and none of them as null unless `orNull`. */
function covers(value: unknown, fields: FieldSet, orNull: boolean): boolean {
  if (value === undefined || value === null) return orNull && value === null
  if (Array.isArray(value)) return value.every((item) => covers(item, fields, orNull))
  return !isPlainObject(value) || fields.every((field) => covers(own(value, field.name), field.fields, orNull))
}

function readValue(
  value: unknown,
  type: GraphQLOutputType,
  fields: FieldSet,
  path: string,
  schema: GraphQLSchema,
): unknown {
  if (value === null) return isNonNullType(type) ? refuse(path, 'must not be null') : null
  if (isNonNullType(type)) return readValue(value, type.ofType, fields, path, schema)
  if (isListType(type)) {
    if (!Array.isArray(value)) refuse(path, 'must be a list')
    return value.map((item, index) => readValue(item, type.ofType, fields, `${path}.${index}`, schema))
  }
  if (isLeafType(type)) return readLeaf(value, type, path)
  if (!isPlainObject(value)) refuse(path, 'must be an object')
  const name = own(value, '__typename')
  // Apollo's gateway sends `__typename` only if `requires` selects it.
  if (!isAbstractType(type) || name === undefined) return readFields(value, fields, path, schema)

  const actual = schema.getPossibleTypes(type).find((member) => member.name === name)
  if (!actual) refuse(`${path}.__typename`, `must name a kind of ${type}`)
  const applies = ({ parent }: SelectedField): boolean =>
    isObjectType(parent) ? parent === actual : schema.isSubType(parent, actual)
  return { __typename: name, ...readFields(value, fields.filter(applies), path, schema) }
}

function readLeaf(value: unknown, type: { name: string; parseValue(value: unknown): unknown }, path: string): unknown {
  try {
    const parsed = type.parseValue(value)
    if (parsed !== undefined) return parsed
  } catch {
    // Its message may quote the value, which may be huge.
  }
  return refuse(path, `must be of type ${type.name}`)
}

/** Those of the fields that were sent. It throws a `UserInputError`. */
export function readFields(sent: Values, fields: FieldSet, path: string, schema: GraphQLSchema): Values {
  const values: Values = {}
  for (const { name, definition } of fields) {
    const value = own(sent, name)
    if (value === undefined || Object.hasOwn(values, name)) continue
    const below = fields.flatMap((other) => (other.name === name ? other.fields : []))
    values[name] = readValue(value, definition.type, below, `${path}.${name}`, schema)
  }
  return values
}

/** The first of the entity's keys that was sent whole. A key that has a null in it identifies nothing. */
export function readKeyValues(
  sent: Values,
  { type, keys }: Entity,
  path: string,
  schema: GraphQLSchema,
): KeyValues | null {
  const key = keys.find(({ fields }) => covers(sent, fields, false))
  if (key) return { key, values: readFields(sent, key.fields, path, schema) }
  if (keys.some(({ fields }) => covers(sent, fields, true))) return null
  return refuse(path, `must have a key of ${type}: ${keys.map(({ text }) => text).join(', or ')}`)
}
