import { type GraphQLNamedType, type GraphQLSchema, getNamedType, isInputObjectType } from 'graphql'

/** Gives these types, and every input type that contains one of them at any depth. */
export type HoldersOf = (types: readonly GraphQLNamedType[]) => ReadonlySet<GraphQLNamedType>

/** Indexes the schema's input types once, so that each question visits only the types in its answer. */
export function indexHolders(schema: GraphQLSchema): HoldersOf {
  const parents = new Map<GraphQLNamedType, Set<GraphQLNamedType>>()
  for (const parent of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    for (const field of Object.values(parent.getFields())) {
      const type = getNamedType(field.type)
      parents.set(type, (parents.get(type) ?? new Set()).add(parent))
    }
  }
  return (types) => {
    const holders = new Set(types)
    for (const type of holders) for (const parent of parents.get(type) ?? []) holders.add(parent)
    return holders
  }
}
