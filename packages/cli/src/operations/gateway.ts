// Clients write their operations for the gateway, so they also name what only other subgraphs have.
import { type ASTNode, type GraphQLSchema, isObjectType, Kind, visit } from 'graphql'
import { memberAt } from '../coordinates.js'
import type { Subject } from './problem.js'

function lacks(schema: GraphQLSchema, node: ASTNode, coordinate = ''): boolean {
  switch (node.kind) {
    case Kind.OPERATION_DEFINITION:
      return !schema.getRootType(node.operation)
    case Kind.NAMED_TYPE:
      return !schema.getType(node.name.value)
    case Kind.DIRECTIVE:
      return !schema.getDirective(node.name.value)
    default:
      return node.kind === Kind.FIELD && !memberAt(schema, coordinate)
  }
}

/** Whether a node names something that the subgraph neither has nor had. */
export function isForeign({ isSubgraph, schema, old, coordinates, oldCoordinates }: Subject, node: ASTNode): boolean {
  if (!isSubgraph || !lacks(schema, node, coordinates.get(node))) return false
  return !old || lacks(old, node, oldCoordinates.get(node))
}

/** Below another subgraph's field the types are unknown, so a name there may be that of any type's member. */
export function possibleCoordinates({ isSubgraph, old, document, oldCoordinates }: Subject): string[] {
  if (!isSubgraph || !old) return []
  const names = new Set<string>()
  function note(node: ASTNode, name: string): void {
    const coordinate = oldCoordinates.get(node) ?? ''
    // Another subgraph may also add a field to an interface.
    if (
      !memberAt(old, coordinate) &&
      (node.kind !== Kind.FIELD || !isObjectType(old?.getType(coordinate.split('.')[0] ?? '')))
    )
      names.add(name)
  }
  visit(document, {
    Field: (node) => note(node, node.name.value),
    ObjectField: (node) => note(node, node.name.value),
    EnumValue: (node) => note(node, node.value),
  })
  return Object.keys(old.getTypeMap()).flatMap((type) =>
    [...names].flatMap((name) => (memberAt(old, `${type}.${name}`) ? [type, `${type}.${name}`] : [])),
  )
}
