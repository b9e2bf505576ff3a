// A resolver class that is missing from `resolvers` serves no field. A property that it guards would then be open.
import { isDeepStrictEqual } from 'node:util'
import { mistake } from '../errors.js'
import { chainOf, entryOf, store } from '../metadata/store.js'
import { accessOf } from '../model/access.js'
import { type FieldModel, middlewareOf, placeOf, sourceWith } from '../model/field.js'
import { fieldsOf, interfacesOf, originsOf } from '../model/inheritance.js'
import { type ResolverFields, resolverFields } from '../model/resolvers.js'
import type { AnyClass } from '../types/public.js'
import type { Compilation } from './compilation.js'

function fieldsOrNone(resolver: AnyClass): ResolverFields {
  try {
    return resolverFields([resolver])
  } catch {
    // The mistakes of a class that is not listed are for the schema that lists it.
    return new Map()
  }
}

/** The fields of the loaded resolver classes that are not listed, by the type that they serve. */
function unlistedFields(listed: readonly AnyClass[]): Map<unknown, FieldModel[]> {
  const used = new Set(listed.flatMap(chainOf))
  const found = new Map<unknown, FieldModel[]>()
  for (const resolver of store.resolverClasses ?? []) {
    if (used.has(resolver)) continue
    for (const [parent, fields] of fieldsOrNone(resolver)) entryOf(found, parent, () => []).push(...fields.values())
  }
  return found
}

/** All that may refuse a caller. Middleware counts, since it is how many apps guard a field. */
function checksOf(field: FieldModel): unknown[] {
  const { guards, rules } = accessOf(field)
  const authorize = sourceWith('authorize', field)?.declaration.options.authorize
  return [...guards, ...rules, ...middlewareOf(field), ...(authorize ? [authorize] : [])]
}

function losesCheck(property: FieldModel, resolver: FieldModel): boolean {
  const { key, options } = resolver.declaration
  const isServed = property.name === resolver.name || (!options.name && property.declaration.key === key)
  if (!isServed || property.resolver || accessOf(property).opened === 'member') return false
  const kept = checksOf(property)
  return checksOf(resolver).some((check) => !kept.some((other) => isDeepStrictEqual(check, other)))
}

export function refuseUnlistedGuards({ reached, resolvers }: Compilation, listed: readonly AnyClass[]): void {
  const unlisted = unlistedFields(listed)
  for (const { name, kind, value } of unlisted.size > 0 ? reached.values() : []) {
    if (kind !== 'object' && kind !== 'interface') continue
    const target = value as AnyClass
    const parents = [...originsOf(target), ...interfacesOf(target, () => true)]
    const candidates = parents.flatMap((parent) => unlisted.get(parent) ?? [])
    for (const property of candidates.length > 0 ? fieldsOf(target, 'output', resolvers).values() : []) {
      const lost = candidates.find((resolver) => losesCheck(property, resolver))
      if (!lost) continue
      throw mistake(
        placeOf(lost),
        `its guard or middleware would not cover ${name}.${property.name}, because ${lost.lineage[0]?.name} is not ` +
          'in `resolvers`. Add it there. Or give the property the same guard, or @Public() if it is open in this schema.',
      )
    }
  }
}
