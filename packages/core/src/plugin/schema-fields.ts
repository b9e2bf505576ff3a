import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql'
import { valuesIn } from '../util/values.js'
import type { SchemaField } from './contract.js'
import { namespacedIn } from './namespaces.js'
import { declarationsOf, nearestOption } from './options.js'
import type { SkippedIn } from './plain-fields.js'

/** Tells, for a type's fields, which root each counts as being of. */
function rootOf(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
): (definition: SchemaField['definition']) => SchemaField['root'] {
  if (type === schema.getSubscriptionType()) return () => 'subscription'
  if (type === schema.getMutationType()) return () => 'mutation'
  if (type === schema.getQueryType()) return () => 'query'
  const isNamespaced = namespacedIn(type)
  return (definition) => (isNamespaced?.(definition) ? 'mutation' : undefined)
}

export function schemaField(
  schema: GraphQLSchema,
  parentType: GraphQLObjectType,
  definition: SchemaField['definition'],
  stage: SchemaField['stage'],
  root = rootOf(schema, parentType),
): SchemaField {
  const { name } = definition
  return {
    schema,
    parentType,
    definition,
    coordinate: `${parentType.name}.${name}`,
    root: root(definition),
    stage,
    option: (option) => nearestOption(parentType, definition, option),
    declarations: (option, argName) => declarationsOf(parentType, name, option, argName),
  }
}

/** Visits each field of each object type, and each subscription once more for its `subscribe`. */
export function forEachField(schema: GraphQLSchema, visit: (field: SchemaField) => void, skippedIn?: SkippedIn): void {
  valuesIn(schema.getTypeMap()).forEach((type) => {
    // Every schema in the process shares the introspection types.
    if (!isObjectType(type) || type.name.startsWith('__')) return
    const root = rootOf(schema, type)
    const subscribes = type === schema.getSubscriptionType()
    const isSkipped = skippedIn?.(type)
    valuesIn(type.getFields()).forEach((definition) => {
      if (isSkipped?.(definition) && root(definition) === undefined) return
      visit(schemaField(schema, type, definition, 'resolve', root))
      if (subscribes) visit(schemaField(schema, type, definition, 'subscribe', root))
    })
  })
}
