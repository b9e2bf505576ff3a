// Tells which object type a value of a union or an interface is.
import { andThen } from '@nexuskit/core'
import { defaultTypeResolver, type GraphQLTypeResolver, isUnionType } from 'graphql'
import { InterfaceResolveTypeError, UnionResolveTypeError } from '../errors.js'
import type { TypeResolver } from '../types/public.js'

type Resolve = GraphQLTypeResolver<unknown, unknown>

/** The names of a schema's object types, by the prototypes of their classes. */
export type TypeNames = ReadonlyMap<unknown, string>

/** By the nearest class that is a member. Failing that, by `__typename` or a Nexus type's `isTypeOf`. */
export function resolveByClass(names: TypeNames): Resolve {
  return (value, context, info, abstract) => {
    const members = info.schema.getPossibleTypes(abstract)
    for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
      const name = names.get(at)
      if (name && members.some((member) => member.name === name)) return name
    }
    return andThen(defaultTypeResolver(value, context, info, abstract), (name) => {
      if (name) return name
      throw isUnionType(abstract) ? new UnionResolveTypeError(abstract) : new InterfaceResolveTypeError(abstract)
    }) as ReturnType<Resolve>
  }
}

/** The user's `resolveType` may answer with a class. */
export function typeResolverOf(names: TypeNames, given: TypeResolver<unknown, unknown> | undefined): Resolve {
  if (!given) return resolveByClass(names)
  return (...call) =>
    andThen(given(...call), (type) =>
      typeof type === 'function' ? names.get(type.prototype) : (type ?? undefined),
    ) as ReturnType<Resolve>
}
