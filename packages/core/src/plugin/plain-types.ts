// Nexus rebuilds each plain graphql-js type and each merged one, and loses parts on the way. This puts them back.
import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isNamedType,
  isObjectType,
  isUnionType,
} from 'graphql'

function typesBelow(type: GraphQLNamedType): readonly GraphQLNamedType[] {
  if (isUnionType(type)) return type.getTypes()
  if (isInputObjectType(type)) return Object.values(type.getFields()).map((field) => getNamedType(field.type))
  if (!isObjectType(type) && !isInterfaceType(type)) return []
  const uses = Object.values(type.getFields()).flatMap((field) => [field, ...field.args])
  return [...type.getInterfaces(), ...uses.map((use) => getNamedType(use.type))]
}

type Input = GraphQLArgument | GraphQLInputField

function restoreDeprecations(inputs: readonly Input[], originals: readonly Input[]): void {
  for (const { name, deprecationReason } of originals) {
    const input = deprecationReason == null ? undefined : inputs.find((candidate) => candidate.name === name)
    if (input) input.deprecationReason ??= deprecationReason
  }
}

function restoreType(schema: GraphQLSchema, original: GraphQLNamedType): void {
  const type = schema.getType(original.name)
  if (isInputObjectType(type) && isInputObjectType(original)) {
    if (original.isOneOf) type.isOneOf = true
    restoreDeprecations(Object.values(type.getFields()), Object.values(original.getFields()))
  } else if ((isObjectType(type) && isObjectType(original)) || (isInterfaceType(type) && isInterfaceType(original))) {
    for (const { name, args, subscribe } of Object.values(original.getFields())) {
      const field = type.getFields()[name]
      if (!field) continue
      if (subscribe && type === schema.getSubscriptionType()) field.subscribe ??= subscribe
      restoreDeprecations(field.args, args)
    }
  }
}

/** Restores `subscribe`, `@oneOf`, and the deprecation of args and input fields. */
export function restorePlainTypes(schema: GraphQLSchema, given: readonly unknown[]): void {
  const originals = new Set(given.filter(isNamedType))
  for (const original of originals) {
    if (original.name.startsWith('__')) continue
    restoreType(schema, original)
    for (const type of typesBelow(original)) originals.add(type)
  }
}
