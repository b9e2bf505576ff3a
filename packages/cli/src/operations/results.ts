// A field that is still valid, but whose result has another type.
import {
  type GraphQLType,
  getNamedType,
  getNullableType,
  isCompositeType,
  isEnumType,
  isListType,
  isNonNullType,
  Kind,
} from 'graphql'
import { memberAt } from '../coordinates.js'
import type { Field } from '../crud-facts.js'
import type { Problem, Subject } from './problem.js'

/** Whether a client that expects `was` can read `is`, whatever the type inside is called. */
function keepsShape(was: GraphQLType, is: GraphQLType): boolean {
  if (isNonNullType(was) && !isNonNullType(is)) return false
  const [before, now] = [getNullableType(was), getNullableType(is)]
  if (isListType(before) && isListType(now)) return keepsShape(before.ofType, now.ofType)
  return !isListType(before) && !isListType(now)
}

export function* resultProblems({ schema, old, coordinates, oldCoordinates, fixFor }: Subject): Generator<Problem> {
  for (const [node, coordinate] of coordinates) {
    const oldCoordinate = node.kind === Kind.FIELD && oldCoordinates.get(node)
    if (!oldCoordinate) continue
    const was = (memberAt(old, oldCoordinate) as Field | undefined)?.type
    const is = (memberAt(schema, coordinate) as Field | undefined)?.type
    if (!was || !is) continue

    const [before, now] = [getNamedType(was), getNamedType(is)]
    const about = { node, coordinate, code: 'RESULT_CHANGED', fix: fixFor(coordinate) }
    const message = `${coordinate} gave ${was}, and now gives ${is}.`
    const isAlike = (isCompositeType(before) && isCompositeType(now)) || (isEnumType(before) && isEnumType(now))
    if (!keepsShape(was, is) || (before.name !== now.name && !isAlike)) {
      yield { ...about, level: 'breaking', message, causes: [oldCoordinate, before.name] }
    } else if (before.name !== now.name && isCompositeType(now)) {
      yield {
        ...about,
        level: 'dangerous',
        message: `${message} A cache that reads __typename will notice.`,
        causes: [oldCoordinate, before.name],
      }
    } else if (isEnumType(before) && isEnumType(now)) {
      const added = now.getValues().flatMap(({ name }) => (before.getValue(name) ? [] : name))
      const causes = added.map((name) => `${now.name}.${name}`)
      if (added.length > 0)
        yield { ...about, level: 'dangerous', message: `${coordinate} may now give ${added.join(', ')}.`, causes }
    }
  }
}
