import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql'
import type { SchemaField } from './contract.js'
import { isNamespaced } from './namespaces.js'
import { declarationsOf } from './options.js'

function rootOf(schema: GraphQLSchema, type: GraphQLObjectType): SchemaField['root'] {
  if (type === schema.getSubscriptionType()) return 'subscription'
  if (type === schema.getMutationType()) return 'mutation'
  return type === schema.getQueryType() ? 'query' : undefined
}

/** Each field of each object type, and each subscription once more for its `subscribe`. */
export function* schemaFields(schema: GraphQLSchema): Generator<SchemaField> {
  for (const parentType of Object.values(schema.getTypeMap())) {
    // Every schema in the process shares the introspection types.
    if (!isObjectType(parentType) || parentType.name.startsWith('__')) continue
    const root = rootOf(schema, parentType)
    for (const definition of Object.values(parentType.getFields())) {
      const field: SchemaField = {
        schema,
        parentType,
        definition,
        coordinate: `${parentType.name}.${definition.name}`,
        root: root ?? (isNamespaced(parentType, definition) ? 'mutation' : undefined),
        stage: 'resolve',
        option: (name) => field.declarations(name)[0]?.value,
        declarations: (name, argName) => declarationsOf(parentType, definition.name, name, argName),
      }
      yield field
      if (root === 'subscription') yield { ...field, stage: 'subscribe' }
    }
  }
}
