// Nexus keeps no unknown key of an enum's member, and has no hook for one. So the definitions are read as they pass.
import { isPlainObject } from '@nexuskit/core'
import { core } from 'nexus'

export interface EnumMembers {
  /** Notes the enums in a type reference, or in a list or a map of definitions. */
  note(types: unknown): void
  /** The `directives` option of a member, such as `Role.ADMIN`. */
  directivesOf(coordinate: string): unknown
  hasAny(): boolean
}

export function watchEnumMembers(): EnumMembers {
  const options = new Map<string, unknown>()
  const seen = new Set<unknown>()

  function note(types: unknown): void {
    if (typeof types !== 'object' || types === null) return
    if (core.isNexusWrappingType(types)) note(types.ofNexusType)
    else if (!seen.has(types)) noteOnce(types)
  }

  function noteOnce(types: object): void {
    seen.add(types)
    if (core.isNexusEnumTypeDef(types)) {
      const { members } = types.value
      for (const member of Array.isArray(members) ? members : []) {
        if (member.directives != null) options.set(`${types.name}.${member.name}`, member.directives)
      }
    } else if (Array.isArray(types) || isPlainObject(types)) Object.values(types).forEach(note)
  }

  return { note, directivesOf: (coordinate) => options.get(coordinate), hasAny: () => options.size > 0 }
}
