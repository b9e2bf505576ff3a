import {
  type GraphQLArgument,
  type GraphQLEnumValue,
  type GraphQLInputField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isEnumType,
  isIntrospectionType,
  isObjectType,
} from 'graphql'
import type { Field } from './crud-facts.js'

/** The schema that is checked, and the old one if it was given. */
export interface Schemas {
  readonly schema: GraphQLSchema
  readonly old: GraphQLSchema | undefined
}

export type Member = Field | GraphQLInputField | GraphQLArgument | GraphQLEnumValue

/** The field, arg or enum value at a coordinate such as `Query.posts.orderBy`. */
export function memberAt(schema: GraphQLSchema | undefined, coordinate: string): Member | undefined {
  const [typeName = '', name = '', arg] = coordinate.split('.')
  const type = schema?.getType(typeName)
  if (isEnumType(type)) return type.getValue(name) ?? undefined
  const member = type && 'getFields' in type ? type.getFields()[name] : undefined
  if (arg === undefined) return member
  return member && 'args' in member ? member.args.find((each) => each.name === arg) : undefined
}

export function objectTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
}

/** Each field of an object type, with its coordinate. */
export function fieldsOf(schema: GraphQLSchema): [string, Field][] {
  return objectTypesOf(schema).flatMap((type) =>
    Object.values(type.getFields()).map((field): [string, Field] => [`${type.name}.${field.name}`, field]),
  )
}
