import { type GraphQLSchema, type GraphQLType, isInputObjectType, isInterfaceType, isObjectType, Kind } from 'graphql'

interface Definition {
  readonly name: string
  readonly extensions: object
  readonly type?: GraphQLType
  readonly args?: readonly Definition[]
}

/** A type, a field, an arg or an input field, with the kind of node that defines it in SDL. */
export interface SchemaElement {
  readonly kind: Kind
  readonly element: Definition
}

/** The elements that a class can stand for. */
export function* elementsOf(schema: GraphQLSchema): Generator<SchemaElement> {
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue
    if (isInputObjectType(type)) {
      yield { kind: Kind.INPUT_OBJECT_TYPE_DEFINITION, element: type }
      for (const element of Object.values(type.getFields())) yield { kind: Kind.INPUT_VALUE_DEFINITION, element }
    } else if (isObjectType(type) || isInterfaceType(type)) {
      yield { kind: isObjectType(type) ? Kind.OBJECT_TYPE_DEFINITION : Kind.INTERFACE_TYPE_DEFINITION, element: type }
      for (const field of Object.values(type.getFields())) {
        yield { kind: Kind.FIELD_DEFINITION, element: field }
        for (const element of field.args) yield { kind: Kind.INPUT_VALUE_DEFINITION, element }
      }
    }
  }
}
