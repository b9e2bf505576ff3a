// An embedded group may be shown by a type of the user's. Its filters and inputs are still named for the group, and the
// fields of that type decide what they may do.
import type { AccessTarget } from '@nexuskit/core'
import { type GraphQLSchema, getNamedType, isInterfaceType, isObjectType } from 'graphql'
import { type Embedded, memberAt } from '../model/model.js'
import { nameBelow } from '../model/names.js'
import { fieldIn, subjectOf } from './ask.js'
import type { Catalog } from './catalog.js'
import type { Exposure, GroupClass, ModelType } from './model-type.js'

/** What the class of a group says of its members. */
export function shownIn(catalog: Catalog, group: Embedded): GroupClass | undefined {
  return catalog.types.find(({ groups, model }) => groups?.[group.path] && memberAt(model, group.path) === group)
    ?.groups?.[group.path]
}

export interface GroupFields {
  /** By a member's place in a generated type: the fields that show it. Undefined stands for a type that does not. */
  readonly showing: Map<string, (AccessTarget | undefined)[]>
  /** What each of those fields shows, by its coordinate. */
  readonly exposures: Map<string, Exposure>
}

export function findGroupFields(catalog: Catalog, schema: GraphQLSchema): GroupFields {
  const found: GroupFields = { showing: new Map(), exposures: new Map() }

  function visit(type: ModelType, group: Embedded, above: AccessTarget | undefined, isVouched: boolean): void {
    const named = getNamedType(above && fieldIn(schema, above)?.definition.type)
    // A scalar such as JSON shows all of it.
    const isWhole = named !== undefined && !isObjectType(named) && !isInterfaceType(named)
    for (const [property, member] of group.members) {
      const shown = type.groups?.[group.path]?.[property]
      const field = shown?.field ?? property
      const has = (isObjectType(named) || isInterfaceType(named)) && field in named.getFields()
      const target = has ? { type: named.name, field } : isWhole ? above : undefined
      const key = `${nameBelow(type.name, group)}.${property}`
      found.showing.set(key, [...(found.showing.get(key) ?? []), target])
      const exposure = {
        member,
        isSearchable: true,
        isDirect: true,
        isVouched: isVouched || shown?.searchable === true,
      }
      if (has && target) found.exposures.set(subjectOf(target), exposure)
      if (member.is === 'embedded') visit(type, member, target, exposure.isVouched)
    }
  }
  for (const type of catalog.allTypes) {
    for (const [field, { member, isVouched = false, isDirect }] of type.fields) {
      if (member.is === 'embedded') visit(type, member, { type: type.name, field }, isVouched && isDirect)
    }
  }
  return found
}
