// Nexus copies each graphql-js type that it is given, so a directive's args must be pointed at the copies.
import {
  GraphQLDirective,
  type GraphQLInputType,
  GraphQLList,
  type GraphQLNamedType,
  GraphQLNonNull,
  type GraphQLSchema,
  getNamedType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
} from 'graphql'

export function directiveTypes(directives: readonly GraphQLDirective[]): GraphQLNamedType[] {
  const types = directives.flatMap(({ args }) => args.map(({ type }) => getNamedType(type)))
  return types.filter((type) => !isSpecifiedScalarType(type))
}

function inSchema(type: GraphQLInputType, schema: GraphQLSchema): GraphQLInputType {
  if (isNonNullType(type)) return new GraphQLNonNull(inSchema(type.ofType, schema) as never)
  if (isListType(type)) return new GraphQLList(inSchema(type.ofType, schema))
  return (schema.getType(type.name) as GraphQLInputType | undefined) ?? type
}

export function withSchemaTypes(directive: GraphQLDirective, schema: GraphQLSchema): GraphQLDirective {
  const config = directive.toConfig()
  const args = Object.entries(config.args).map(([name, arg]) => [name, { ...arg, type: inSchema(arg.type, schema) }])
  return new GraphQLDirective({ ...config, args: Object.fromEntries(args) })
}
