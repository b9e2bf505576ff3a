import { optionsOf } from '@nexuskit/core'
import { type GraphQLSchema, isEnumType, isInterfaceType, isObjectType } from 'graphql'
import { generalFirst, interfaceFields } from './field-view.js'
import { isReserved, viewOf } from './merge.js'
import type { Element } from './types.js'

/**
 * Nexus copies an inherited field, extensions and all, from the last interface that has it. That may be one which a
 * nearer interface overrides, and the copy would then pass for the field's own word. `declared` has the fields that
 * were declared with extensions of their own.
 */
export function correctInherited(schema: GraphQLSchema, declared: ReadonlySet<string>): void {
  const parents = Object.values(schema.getTypeMap()).filter((type) => isObjectType(type) || isInterfaceType(type))
  for (const parent of generalFirst(parents.filter((type) => type.getInterfaces().length > 1))) {
    for (const field of Object.values(parent.getFields())) {
      if (declared.has(`${parent.name}.${field.name}`)) continue
      const sources = parent.getInterfaces().flatMap((type) => type.getFields()[field.name] ?? [])
      const nearest = viewOf(interfaceFields(parent, field.name))
      for (const [key, copied] of Object.entries(viewOf(sources.slice(-1)))) {
        if (field.extensions[key] !== copied || nearest[key] === copied) continue
        field.extensions = { ...field.extensions, [key]: nearest[key] }
      }
    }
  }
}

function hasOwnMetadata({ extensions }: Element): boolean {
  for (const key in extensions) if (extensions[key] !== undefined && !isReserved(key)) return true
  return false
}

/** Nexus gives each of its fields that one key, and most have no other. */
function isBare({ extensions }: Element): boolean {
  for (const key in extensions) if (key !== 'nexus') return false
  return true
}

/** Whether a directive or a deprecation may be written on it. */
function isMarked(element: Element): boolean {
  const { directives, nexuskitDeprecation } = element.extensions
  return directives != null || nexuskitDeprecation != null || optionsOf(element).directives != null
}

/** The types, fields and args that have extensions. One walk serves all, since a schema may have very many fields. */
export function extendedElements(schema: GraphQLSchema): Element[] {
  const found: Element[] = []
  const visit = (element: Element): void => {
    if (!isBare(element)) found.push(element)
  }
  Object.values(schema.getTypeMap()).forEach((type) => {
    if (!('getFields' in type)) return
    visit(type)
    const fields: Readonly<Record<string, Element & { readonly args?: readonly Element[] }>> = type.getFields()
    // `Object.values` takes over twice as long on graphql's maps.
    Object.keys(fields).forEach((name) => {
      const field = fields[name] as (typeof fields)[string]
      visit(field)
      field.args?.forEach(visit)
    })
  })
  return found
}

/** Whether any part of the schema has a directive or a deprecation in its options or its `extensions`. */
export function hasMarks(schema: GraphQLSchema, extended: readonly Element[]): boolean {
  const types = Object.values(schema.getTypeMap())
  const others = [
    schema,
    types,
    ...types.filter(isEnumType).map((type) => type.getValues()),
    ...schema.getDirectives().map(({ args }) => args),
  ]
  return extended.some(isMarked) || others.flat().some(isMarked)
}

/** Views and middleware are made once, so a later change would be seen by some readers and not by others. */
export function freezeExtensions(extended: readonly Element[]): void {
  for (const element of extended.filter(hasOwnMetadata)) Object.freeze(element.extensions)
}
