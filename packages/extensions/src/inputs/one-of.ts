import {
  type Args,
  type Builder,
  isPlainObject,
  oncePerArgs,
  optionsOf,
  type Resolver,
  type SchemaField,
  UserInputError,
} from '@nexuskit/core'
import {
  type FieldNode,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getArgumentValues,
  getNamedType,
  isInputObjectType,
  isNonNullType,
} from 'graphql'
import { hasDefault } from './defaults.js'
import { indexHolders } from './holders.js'

interface Input {
  readonly name: string
  readonly type: GraphQLInputType
}

/** graphql has the flag from 16.9 on. */
export function isOneOf(type: GraphQLInputObjectType): boolean {
  return (type as { isOneOf?: boolean }).isOneOf === true
}

/** Flags the input types that have `oneOf: true`, and returns their names. */
export function flagOneOf(schema: GraphQLSchema, builder: Builder): string[] {
  const names: string[] = []
  for (const type of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    const { oneOf = false } = optionsOf(type)
    if (typeof oneOf !== 'boolean') builder.report(type.name, '`oneOf` must be true or false.')
    if (oneOf !== true) continue
    for (const field of Object.values(type.getFields())) {
      if (!isNonNullType(field.type) && !hasDefault(field)) continue
      const fix = hasDefault(field) ? 'Remove its default.' : 'Make it nullable.'
      builder.report(
        `${type.name}.${field.name}`,
        `a caller must be able to leave out a field of a \`oneOf\` input. ${fix}`,
      )
    }
    Object.assign(type, { isOneOf: true })
    names.push(type.name)
  }
  return names
}

/**
 * Refuses a `oneOf` value that has not exactly one field. graphql does so itself from 16.9 on, but graphql-jit reads
 * variables in its own way.
 */
export function oneOfGuard(schema: GraphQLSchema): (field: SchemaField, next: Resolver) => Resolver {
  const flagged = Object.values(schema.getTypeMap()).filter(isInputObjectType).filter(isOneOf)
  const leading = flagged.length > 0 ? indexHolders(schema)(flagged) : new Set()
  const leads = ({ type }: Input): boolean => leading.has(getNamedType(type))

  /** The path of the first wrong value, innermost step first. */
  function findIn(values: Args, inputs: readonly Input[]): (string | number)[] | undefined {
    for (const input of inputs) {
      const path = leads(input)
        ? findAt(values[input.name], getNamedType(input.type) as GraphQLInputObjectType)
        : undefined
      if (path) return [...path, input.name]
    }
    return undefined
  }

  function findAt(value: unknown, type: GraphQLInputObjectType): (string | number)[] | undefined {
    for (const [index, item] of Array.isArray(value) ? value.entries() : []) {
      const path = findAt(item, type)
      if (path) return [...path, index]
    }
    if (!isPlainObject(value)) return undefined
    const [first = null, ...others] = Object.values(value).filter((member) => member !== undefined)
    if (isOneOf(type) && (first === null || others.length > 0)) return []
    return findIn(value, Object.values(type.getFields()))
  }

  return ({ definition }, next) => {
    if (leading.size === 0 || !definition.args.some(leads)) return next
    const inputs = definition.args.filter(leads)
    const wrongPathOf = oncePerArgs((args, _ctx, info) => {
      // Validation may have reshaped the args, so what decides is what the caller sent.
      const sent = (): Args => getArgumentValues(definition, info.fieldNodes[0] as FieldNode, info.variableValues)
      return findIn(args, inputs) && findIn(sent(), inputs)?.reverse().join('.')
    })
    return (root, args, ctx, info) => {
      const path = wrongPathOf(args, ctx, info)
      if (!path) return next(root, args, ctx, info)
      throw new UserInputError(`"${path}" must have exactly one field, which is not null`, { invalidArgs: [path] })
    }
  }
}
