import {
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isSpecifiedDirective,
  isSpecifiedScalarType,
  isUnionType,
} from 'graphql'
import { interfaceFields, type Parent } from '../field-view.js'
import type { Element } from '../types.js'
import type { DirectiveLocation } from './directive.js'

/** Something that a directive can be applied to. */
export interface Place {
  readonly element: Element
  readonly location: DirectiveLocation
  readonly coordinate: string
  /** The same field or arg in its type's interfaces, with the nearest last. */
  readonly sources: readonly Element[]
}

function locationOf(type: GraphQLNamedType): DirectiveLocation {
  if (isObjectType(type)) return 'OBJECT'
  if (isInterfaceType(type)) return 'INTERFACE'
  if (isUnionType(type)) return 'UNION'
  if (isEnumType(type)) return 'ENUM'
  return isInputObjectType(type) ? 'INPUT_OBJECT' : 'SCALAR'
}

function place(element: Element, location: DirectiveLocation, coordinate: string, sources: Element[] = []): Place {
  return { element, location, coordinate, sources }
}

function argPlaces(owner: string, args: readonly GraphQLArgument[], inherited: GraphQLArgument[] = []): Place[] {
  return args.map((arg) => {
    const sources = inherited.filter(({ name }) => name === arg.name)
    return place(arg, 'ARGUMENT_DEFINITION', `${owner}(${arg.name}:)`, sources)
  })
}

function* fieldPlaces(parent: Parent): Generator<Place> {
  for (const field of Object.values(parent.getFields())) {
    const coordinate = `${parent.name}.${field.name}`
    const sources = interfaceFields(parent, field.name)
    yield place(field, 'FIELD_DEFINITION', coordinate, sources)
    const inheritedArgs = sources.flatMap(({ args }) => args)
    yield* argPlaces(coordinate, field.args, inheritedArgs)
  }
}

/** Every place of the schema, but those that all schemas share. */
export function* placesOf(schema: GraphQLSchema): Generator<Place> {
  yield place(schema, 'SCHEMA', 'The schema')
  for (const directive of schema.getDirectives()) {
    if (!isSpecifiedDirective(directive)) yield* argPlaces(`@${directive.name}`, directive.args)
  }
  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type) || isSpecifiedScalarType(type)) continue
    yield place(type, locationOf(type), type.name)
    if (isObjectType(type) || isInterfaceType(type)) yield* fieldPlaces(type)
    for (const value of isEnumType(type) ? type.getValues() : []) {
      yield place(value, 'ENUM_VALUE', `${type.name}.${value.name}`)
    }
    for (const field of isInputObjectType(type) ? Object.values(type.getFields()) : []) {
      yield place(field, 'INPUT_FIELD_DEFINITION', `${type.name}.${field.name}`)
    }
  }
}
