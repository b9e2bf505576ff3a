// Checks the args of a use against its directive. They are values as a resolver would get them.
import { isPlainObject } from '@nexuskit/core'
import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  getNamedType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  Kind,
  valueFromAST,
} from 'graphql'
import { defaultOf, hasDefault } from '../inputs/defaults.js'
import { isOneOf } from '../inputs/one-of.js'

export class UseMistake extends Error {}

type Input = GraphQLArgument | GraphQLInputField

/** The values, with the defaults of those that are left out. It throws a `UseMistake`. */
export function fillArgs(given: unknown, inputs: readonly Input[], prefix = ''): Record<string, unknown> {
  if (!isPlainObject(given))
    throw new UseMistake(`${prefix ? `\`${prefix.slice(0, -1)}\`` : 'its args'} must be an object.`)
  const names = inputs.map(({ name }) => name)
  const unknown = Object.keys(given).find((name) => !names.includes(name))
  if (unknown) {
    throw new UseMistake(`\`${prefix}${unknown}\` is unknown. It takes ${names.join(', ') || 'no args'}.`)
  }
  const entries = inputs.flatMap((input) => {
    const value = Object.hasOwn(given, input.name) ? given[input.name] : undefined
    if (value === undefined && hasDefault(input)) return [[input.name, defaultOf(input)]]
    if (value === undefined && !isNonNullType(input.type)) return []
    return [[input.name, fillValue(value, input.type, prefix + input.name)]]
  })
  return Object.freeze(Object.fromEntries(entries))
}

function fillValue(value: unknown, type: GraphQLInputType, path: string): unknown {
  if (value === null || value === undefined) {
    if (isNonNullType(type)) throw new UseMistake(`\`${path}\` is required. Give it a value of type ${type}.`)
    return null
  }
  if (isNonNullType(type)) return fillValue(value, type.ofType, path)
  if (isListType(type)) {
    const items: unknown[] = Array.isArray(value) ? value : [value]
    return Array.from(items, (item, index) => fillValue(item, type.ofType, `${path}.${index}`))
  }
  if (isInputObjectType(type)) {
    const filled = fillArgs(value, Object.values(type.getFields()), `${path}.`)
    const [first = null, ...others] = Object.values(filled)
    if (isOneOf(type) && (first === null || others.length > 0)) {
      throw new UseMistake(`\`${path}\` must have exactly one field, which is not null.`)
    }
    return filled
  }
  try {
    // The built-in scalars serialize nearly anything, as 1 to "1".
    if (isSpecifiedScalarType(type)) return type.parseValue(value)
    type.parseValue(type.serialize(value))
    return value
  } catch (error) {
    throw new UseMistake(`\`${path}\` must be of type ${type}. ${error instanceof Error ? error.message : error}`)
  }
}

/** The args of a use that is written in SDL. */
export function readArgs(node: ConstDirectiveNode, inputs: readonly Input[]): Record<string, unknown> {
  const given = new Map<string, unknown>()
  for (const {
    name: { value: name },
    value: literal,
  } of node.arguments ?? []) {
    if (given.has(name)) throw new UseMistake(`\`${name}\` is given twice. Keep one.`)
    const type = inputs.find((input) => input.name === name)?.type
    if (type) checkKeys(literal, type, name)
    const value = type && valueFromAST(literal, type)
    if (type && value === undefined) throw new UseMistake(`\`${name}\` must be of type ${type}.`)
    given.set(name, value)
  }
  return Object.fromEntries(given)
}

/** `valueFromAST` skips a field that the type does not have. */
function checkKeys(literal: ConstValueNode, wrapped: GraphQLInputType, path: string): void {
  const type = getNamedType(wrapped)
  if (literal.kind === Kind.LIST) for (const item of literal.values) checkKeys(item, type, path)
  if (literal.kind !== Kind.OBJECT || !isInputObjectType(type)) return
  for (const { name, value } of literal.fields) {
    const field = type.getFields()[name.value]
    if (!field) throw new UseMistake(`\`${path}.${name.value}\` is unknown. Correct it or remove it.`)
    checkKeys(value, field.type, `${path}.${name.value}`)
  }
}
