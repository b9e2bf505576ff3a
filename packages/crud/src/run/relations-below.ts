// Which lists below a field can be read before the executor asks for them.
import type { Sight } from '@nexuskit/core'
import {
  defaultFieldResolver,
  type FieldNode,
  type GraphQLObjectType,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
} from 'graphql'
import { type Field, memberOf, type NeedFinder, type Place, type Places } from './needs.js'
import type { Policy } from './policy.js'

/** A selected list, or a to-one that has a list below it. */
export interface RelationBelow {
  readonly parentType: GraphQLObjectType
  readonly field: Field
  /** The nodes that have one name in the response. */
  readonly nodes: readonly FieldNode[]
  readonly below: readonly RelationBelow[]
}

/** Fragments can make a short document select any number of relations. */
const MOST_RELATIONS = 20

/** Whether a relation's field runs only core's entrance, our own wrapper and the generated resolver. */
export function isBareRelation({ plainWrappers }: Policy, { known, unknown }: Sight): boolean {
  return !unknown && known.length === 3 && plainWrappers.has(known[1] as object)
}

function byResponseName({ selections }: NeedFinder, { type, nodes }: Place): Iterable<FieldNode[]> {
  const groups = new Map<string, FieldNode[]>()
  for (const node of selections.below(nodes, type.name)) {
    const name = (node.alias ?? node.name).value
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)?.push(node)
  }
  return groups.values()
}

/**
 * Rows that wait for their children hold up all their other fields. So this finds none unless the whole selection is
 * columns, to-ones and plain lists. A resolver of the user's, or a connection, then runs beside the lists' statements.
 */
export function relationsBelow(finder: NeedFinder, start: Places): readonly RelationBelow[] {
  let room = MOST_RELATIONS

  function isColumn(field: Field): boolean {
    const { unknown = defaultFieldResolver } = finder.sightOf(field)
    return unknown === defaultFieldResolver && isLeafType(getNamedType(field.type))
  }

  function find(places: Places): RelationBelow[] | undefined {
    if (!places) return undefined
    const relations: RelationBelow[] = []
    for (const place of places) {
      for (const nodes of byResponseName(finder, place)) {
        const field = place.type.getFields()[(nodes[0] as FieldNode).name.value]
        if (!field || isColumn(field)) continue
        const member = memberOf(field)
        if (member?.is !== 'relation' || room-- === 0 || !isBareRelation(finder.policy, finder.sightOf(field)))
          return undefined
        // A to-one that is given a filter is not taken from the join.
        if (member.isMany ? !isListType(getNullableType(field.type)) : nodes[0]?.arguments?.length) return undefined
        const below = find(finder.placesOf(field, nodes, [[]]))
        if (!below) return undefined
        if (member.isMany || below.length > 0) relations.push({ parentType: place.type, field, nodes, below })
      }
    }
    return relations
  }

  const found = find(start)
  return found?.length && finder.selections.isPlain ? found : []
}
