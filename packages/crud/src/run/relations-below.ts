// Which lists below a field can be read before the executor asks for them.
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

/** A selected relation. */
export interface RelationBelow {
  readonly parentType: GraphQLObjectType
  readonly field: Field
  /** The nodes that have one name in the response. */
  readonly nodes: readonly FieldNode[]
  readonly below: readonly RelationBelow[]
}

/** What can be read ahead for some rows. */
export interface Below {
  /** Empty unless one of them is a list, or has one below it. */
  readonly relations: readonly RelationBelow[]
  /** Whether a selected column has a guard or another wrapper, and so may give a promise. */
  readonly mayWait: boolean
}

export const NOTHING_BELOW: Below = { relations: [], mayWait: false }

/** Fragments can make a short document select any number of relations. */
const MOST_RELATIONS = 20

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
export function relationsBelow(finder: NeedFinder, start: Places): Below {
  let room = MOST_RELATIONS
  let [hasList, mayWait] = [false, false]

  function find(places: Places): RelationBelow[] | undefined {
    if (!places) return undefined
    const relations: RelationBelow[] = []
    for (const place of places) {
      for (const nodes of byResponseName(finder, place)) {
        const field = place.type.getFields()[(nodes[0] as FieldNode).name.value]
        if (!field) continue
        const { unknown, isUniform } = finder.sightOf(field)
        if (isLeafType(getNamedType(field.type)) && (!unknown || unknown === defaultFieldResolver)) {
          mayWait ||= field.resolve !== defaultFieldResolver
          continue
        }
        const member = memberOf(field)
        if (member?.is !== 'relation' || room-- === 0 || unknown || !isUniform) return undefined
        // A to-one that is given a filter is not taken from the join.
        if (member.isMany ? !isListType(getNullableType(field.type)) : nodes[0]?.arguments?.length) return undefined
        const below = find(finder.placesOf(field, nodes, [[]]))
        if (!below) return undefined
        hasList ||= member.isMany
        relations.push({ parentType: place.type, field, nodes, below })
      }
    }
    return relations
  }

  const relations = find(start)
  return relations && hasList && finder.selections.isPlain ? { relations, mayWait } : NOTHING_BELOW
}
