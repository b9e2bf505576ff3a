// Hands the values of `requires` to the resolvers that asked for them. They are the caller's word, so they never join
// the row that other fields and rules see.
import { operationState, overlay, type Resolver } from '@nexuskit/core'
import { defaultFieldResolver, type GraphQLField, type GraphQLResolveInfo, responsePathAsArray } from 'graphql'

export interface RequiredValues {
  /** Keeps the values of each representation of the `_entities` field that has this `info`. */
  keep(info: GraphQLResolveInfo, values: readonly (object | undefined)[]): void
  /** Has a field of an entity see them on its root. */
  supply(field: GraphQLField<unknown, unknown>): void
}

export function createRequiredValues(): RequiredValues {
  // By place in the response, since two representations may have one row and different values.
  const listsOf = operationState(() => new Map<string, readonly (object | undefined)[]>())

  function valuesFor(
    { path: { prev: item } }: GraphQLResolveInfo,
    lists: ReturnType<typeof listsOf>,
  ): object | undefined {
    return typeof item?.key === 'number' ? lists.get(responsePathAsArray(item.prev).join('.'))?.[item.key] : undefined
  }

  return {
    keep(info, values) {
      listsOf(info).set(responsePathAsArray(info.path).join('.'), values)
    },
    supply(field) {
      const resolve = (field.resolve ?? defaultFieldResolver) as Resolver
      const supplied: Resolver = (root, args, ctx, info) => {
        const values = valuesFor(info, listsOf(info))
        return resolve(values ? overlay(root as object, values) : root, args, ctx, info)
      }
      field.resolve = supplied as typeof defaultFieldResolver
    },
  }
}
