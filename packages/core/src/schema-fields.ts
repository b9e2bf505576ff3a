import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql'
import type { SchemaField } from './contract.js'
import { isNamespaced } from './namespaces.js'
import { declarationsOf } from './options.js'

function rootOf(schema: GraphQLSchema, type: GraphQLObjectType): SchemaField['root'] {
  if (type === schema.getSubscriptionType()) return 'subscription'
  if (type === schema.getMutationType()) return 'mutation'
  return type === schema.getQueryType() ? 'query' : undefined
}

export function schemaField(
  schema: GraphQLSchema,
  parentType: GraphQLObjectType,
  definition: SchemaField['definition'],
  stage: SchemaField['stage'],
): SchemaField {
  const { name } = definition
  return {
    schema,
    parentType,
    definition,
    coordinate: `${parentType.name}.${name}`,
    root: rootOf(schema, parentType) ?? (isNamespaced(parentType, definition) ? 'mutation' : undefined),
    stage,
    option: (option) => declarationsOf(parentType, name, option)[0]?.value,
    declarations: (option, argName) => declarationsOf(parentType, name, option, argName),
  }
}

/** Visits each field of each object type, and each subscription once more for its `subscribe`. */
export function forEachField(schema: GraphQLSchema, visit: (field: SchemaField) => void): void {
  for (const type of Object.values(schema.getTypeMap())) {
    // Every schema in the process shares the introspection types.
    if (!isObjectType(type) || type.name.startsWith('__')) continue
    for (const definition of Object.values(type.getFields())) {
      visit(schemaField(schema, type, definition, 'resolve'))
      if (type === schema.getSubscriptionType()) visit(schemaField(schema, type, definition, 'subscribe'))
    }
  }
}
