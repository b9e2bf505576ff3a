// Most fields only hand on a scalar. Not asking the plugins about them takes a seventh off a cold build of 200 types.
import { type GraphQLNamedType, type GraphQLObjectType, getNamedType, isLeafType } from 'graphql'
import type { Installed } from './build.js'
import type { SchemaField } from './contract.js'
import type { Extensible } from './extensions.js'

/** Tells which of a type's fields need no visit. Undefined if all do. */
export type SkippedIn = (type: GraphQLObjectType) => ((definition: SchemaField['definition']) => boolean) | undefined

/** Nexus gives all that it builds that one key. Options, facts and the user's own metadata each add another. */
function isBare({ extensions }: Extensible): boolean {
  for (const key in extensions) if (key !== 'nexus') return false
  return true
}

function skipsPlainFields({ hooks }: Installed): boolean {
  return hooks.skipsPlainFields?.() === true || !(hooks.wrapField || hooks.wrapChangedArgs)
}

/** Plain fields are skipped for all plugins or for none, since one that sees a field may mark it for another. */
export function plainFields(plugins: readonly Installed[]): SkippedIn | undefined {
  if (!plugins.every(skipsPlainFields)) return undefined
  const bareLeaves = new Map<GraphQLNamedType, boolean>()

  function isPlain(definition: SchemaField['definition']): boolean {
    if (definition.args.length > 0) return false
    const type = getNamedType(definition.type)
    if (!isLeafType(type)) return false
    if (!bareLeaves.has(type)) bareLeaves.set(type, isBare(type))
    return bareLeaves.get(type) === true && isBare(definition)
  }

  return (type) => (type.getInterfaces().length === 0 && isBare(type) ? isPlain : undefined)
}
