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

/** Whether a directive or a deprecation may be written on it. */
function isMarked(element: Element): boolean {
  const { directives, nexuskitDeprecation } = element.extensions
  return directives != null || nexuskitDeprecation != null || optionsOf(element).directives != null
}

/** It allocates nothing for a field, since most have nothing of ours and a schema may have very many. */
function visitElements(schema: GraphQLSchema, visit: (element: Element) => void): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!('getFields' in type)) continue
    visit(type)
    const fields: Readonly<Record<string, Element & { readonly args?: readonly Element[] }>> = type.getFields()
    for (const name in fields) {
      const field = fields[name] as (typeof fields)[string]
      visit(field)
      field.args?.forEach(visit)
    }
  }
}

/** Whether any part of the schema has a directive or a deprecation in its options or its `extensions`. */
export function hasMarks(schema: GraphQLSchema): boolean {
  const types = Object.values(schema.getTypeMap())
  const others = [
    schema,
    types,
    ...types.filter(isEnumType).map((type) => type.getValues()),
    ...schema.getDirectives().map(({ args }) => args),
  ]
  let isFound = others.flat().some(isMarked)
  visitElements(schema, (element) => {
    isFound ||= isMarked(element)
  })
  return isFound
}

/** Views and middleware are made once, so a later change would be seen by some readers and not by others. */
export function freezeExtensions(schema: GraphQLSchema): void {
  visitElements(schema, (element) => {
    if (hasOwnMetadata(element)) Object.freeze(element.extensions)
  })
}
