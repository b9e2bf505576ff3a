// A part of a schema has only some of its types and fields, and runs the resolvers of the whole.
import type { GraphQLSchema } from 'graphql'
import type { AccessTarget } from './access.js'
import { typeFactsOf } from './types.js'

/** Whether the schema is a part that lacks this type or field. A resolver that looks things up by name must then refuse it. */
export function leavesOut(schema: GraphQLSchema, { type, field }: AccessTarget): boolean {
  const query = schema.getQueryType()
  if (!query || !typeFactsOf(query).isPart) return false
  const found = schema.getType(type)
  return !found || (field !== undefined && !('getFields' in found && field in found.getFields()))
}
