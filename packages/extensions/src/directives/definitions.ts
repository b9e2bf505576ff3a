// Nexus 1.3 drops the definitions of directives, so they are put in the schema once it is built.
import { addDirectives, type Builder } from '@nexuskit/core'
import {
  assertObjectType,
  GraphQLDirective,
  type GraphQLInputType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLSchema,
  getNamedType,
  isDirective,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  type DirectiveLocation as Locations,
} from 'graphql'
import { objectType } from 'nexus'
import type { DirectiveConfig, DirectiveLocation } from './directive.js'

export type Config = DirectiveConfig<string, DirectiveLocation>
export type Definition = Config | GraphQLDirective

/** Has a field for each directive, so that Nexus builds its args as it builds any. It never reaches the schema. */
const CARRIER = 'NexuskitDirectiveArgs'

export function addArgTypes(definitions: readonly Definition[], builder: Builder): void {
  const plainTypes = definitions.filter(isDirective).flatMap(({ args }) => args.map(({ type }) => getNamedType(type)))
  for (const type of plainTypes) {
    if (!isSpecifiedScalarType(type) && !builder.hasType(type.name)) builder.addType(type)
  }
  const configs = definitions.filter((definition): definition is Config => !isDirective(definition))
  if (configs.length === 0) return
  builder.addType(
    objectType({
      name: CARRIER,
      definition(t) {
        for (const { name, args } of configs) t.boolean(name, { args })
      },
    }),
  )
}

/** Nexus rebuilds a plain type, and a schema can hold but one type of a name. */
function typeIn(schema: GraphQLSchema, type: GraphQLInputType): GraphQLInputType {
  if (isNonNullType(type)) return new GraphQLNonNull(typeIn(schema, type.ofType) as typeof type.ofType)
  if (isListType(type)) return new GraphQLList(typeIn(schema, type.ofType))
  const types = schema.getTypeMap()
  types[type.name] ??= type
  return types[type.name] as GraphQLInputType
}

function toDirective(definition: Definition, schema: GraphQLSchema): GraphQLDirective {
  if (isDirective(definition)) {
    const config = definition.toConfig()
    const args = Object.entries(config.args).map(([name, arg]) => [name, { ...arg, type: typeIn(schema, arg.type) }])
    return new GraphQLDirective({ ...config, args: Object.fromEntries(args) })
  }
  const { name, description, isRepeatable } = definition
  const args = assertObjectType(schema.getType(CARRIER)).toConfig().fields[name]?.args
  return new GraphQLDirective({ name, description, isRepeatable, args, locations: definition.locations as Locations[] })
}

export function defineDirectives(
  definitions: readonly Definition[],
  schema: GraphQLSchema,
  builder: Builder,
): Map<string, GraphQLDirective> {
  const defined = new Map<string, GraphQLDirective>()
  for (const definition of definitions) {
    const { name } = definition
    if (defined.has(name) || schema.getDirective(name)) {
      builder.report(`@${name}`, 'a directive of this name is defined already. Rename it, or remove it.')
    } else defined.set(name, toDirective(definition, schema))
  }
  if (defined.size === 0) return defined
  delete schema.getTypeMap()[CARRIER]
  addDirectives(schema, [...defined.values()])
  return defined
}
