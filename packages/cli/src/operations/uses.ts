import {
  type ASTNode,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql'
import { memberAt } from '../coordinates.js'
import type { Operation } from './documents.js'

/**
 * What each node of an operation names in a schema, whether or not the schema has it: `Query.posts`,
 * `Query.posts.where`, `PostWhereInput.title` or `Role`. A value has the coordinate of the arg or field that it is for.
 */
export function coordinatesIn(schema: GraphQLSchema, { document }: Operation): Map<ASTNode, string> {
  const info = new TypeInfo(schema)
  const found = new Map<ASTNode, string>()
  const open: (string | undefined)[] = []

  function coordinateOf(node: ASTNode): string | undefined {
    const outer = open.at(-1)
    const within = (owner: { name: string } | null | undefined, name: string): string | undefined =>
      owner ? `${owner.name}.${name}` : undefined
    switch (node.kind) {
      case Kind.NAMED_TYPE:
        return node.name.value
      case Kind.DIRECTIVE:
        return `@${node.name.value}`
      case Kind.FIELD:
        return within(info.getParentType(), node.name.value)
      case Kind.ARGUMENT:
        return outer && `${outer}.${node.name.value}`
      case Kind.OBJECT_FIELD:
        return within(getNamedType(info.getParentInputType()), node.name.value)
      case Kind.ENUM: {
        const type = getNamedType(info.getInputType())
        return type && 'getValues' in type ? within(type, node.value) : outer
      }
      default:
        return node.kind === Kind.VARIABLE || node.kind.endsWith('Value') ? outer : undefined
    }
  }
  visit(
    document,
    visitWithTypeInfo(info, {
      enter(node) {
        const coordinate = coordinateOf(node)
        open.push(coordinate)
        if (coordinate) found.set(node, coordinate)
      },
      leave: () => void open.pop(),
    }),
  )
  return found
}

/** All that an operation can have to do with: what it names, the args of those fields, and every input and enum value below them. */
export function reachOf(schema: GraphQLSchema, named: Iterable<string>): Set<string> {
  const reach = new Set(named)
  for (const coordinate of reach) {
    const member = memberAt(schema, coordinate)
    if (member && 'type' in member) reach.add(getNamedType(member.type).name)
    const type = schema.getType(coordinate)
    const inputs = isInputObjectType(type)
      ? Object.values(type.getFields())
      : member && 'args' in member
        ? member.args
        : []
    for (const { name } of isEnumType(type) ? type.getValues() : inputs) reach.add(`${coordinate}.${name}`)
  }
  return reach
}
