// Finds the values of one type in a resolver's args.
import { type Args, inputFinder } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLEnumValue,
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isListType,
} from 'graphql'
import type { DirectivePlace } from './directive.js'

type Sent = ReturnType<DirectivePlace['sent']>

export type Find = (args: Args) => Sent

/** By the type, since a scalar's own value may be an array. */
function itemsOf(value: unknown, wrapped: GraphQLInputType, path: Sent[number]['path']): Sent {
  if (value === null || value === undefined) return []
  const type = getNullableType(wrapped)
  if (!isListType(type) || !Array.isArray(value)) return [{ path, value }]
  return value.flatMap((item, index) => itemsOf(item, type.ofType, [...path, index]))
}

/** For a field's args: a finder of each value of this type, or of this enum value, unless they lead to none. */
export function typeFinder(
  type: GraphQLNamedType,
  only?: GraphQLEnumValue,
): (args: readonly GraphQLArgument[]) => Find | undefined {
  const select = (input: { readonly type: GraphQLInputType }): GraphQLInputType | undefined =>
    getNamedType(input.type) === type ? input.type : undefined
  const finderFor = inputFinder(select)
  return (args) => {
    const find = finderFor(args, select)
    if (!find) return undefined
    return (values) =>
      find(values)
        .flatMap(({ value, match, path }) => itemsOf(value, match, path))
        .filter(({ value }) => !only || Object.is(value, only.value))
  }
}
