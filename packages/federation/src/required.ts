// Hands the values of `requires` to the resolvers that asked for them. They are the caller's word, so they never join
// the row that other fields and rules see.
import { isPlainObject, isPromiseLike, operationState, overlay, type Resolver } from '@nexuskit/core'
import { defaultFieldResolver, type GraphQLObjectType, type GraphQLResolveInfo, responsePathAsArray } from 'graphql'
import type { Requirements } from './field-links.js'

export interface RequiredValues {
  /** Keeps the values of each representation of the `_entities` field that has this `info`. */
  keep(info: GraphQLResolveInfo, values: readonly (object | undefined)[]): void
  /** Has the fields of an entity that require them, and the external fields themselves, see them on their root. */
  supply(type: GraphQLObjectType, requirements: Requirements): void
}

/** What was sent for one of this subgraph's own fields is only a part of it, so the row's object shows through. */
function overlayOwn(base: unknown, sent: unknown): unknown {
  if (!isPlainObject(sent) || typeof base !== 'object' || base === null || isPromiseLike(base)) return sent
  const entries = Object.entries(sent).map(([name, value]) => [name, overlayOwn(Reflect.get(base, name), value)])
  return overlay(base, Object.fromEntries(entries))
}

/** The root of one field. Of this subgraph's own fields, only those that it requires show what was sent. */
function rootWith(row: object, sent: object, external: ReadonlySet<string>, required: readonly string[]): object {
  const entries = Object.entries(sent).flatMap(([name, value]) => {
    if (external.has(name)) return [[name, value]]
    return required.includes(name) ? [[name, overlayOwn(Reflect.get(row, name), value)]] : []
  })
  return overlay(row, Object.fromEntries(entries))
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
    supply(type, { byField, external }) {
      for (const field of Object.values(type.getFields())) {
        if (!byField.has(field.name) && !external.has(field.name)) continue
        const required = byField.get(field.name)?.map(({ name }) => name) ?? []
        const resolve = (field.resolve ?? defaultFieldResolver) as Resolver
        const supplied: Resolver = (root, args, ctx, info) => {
          const values = valuesFor(info, listsOf(info))
          return resolve(values ? rootWith(root as object, values, external, required) : root, args, ctx, info)
        }
        field.resolve = supplied as typeof defaultFieldResolver
      }
    },
  }
}
