import { type GraphQLSchema, isInputObjectType, isInterfaceType, isObjectType } from 'graphql'
import { generalFirst, interfaceFields } from './field-view.js'
import { isEmpty, viewOf } from './merge.js'
import type { Element } from './types.js'

/**
 * Nexus copies an inherited field, extensions and all, from the last interface that has it. That may be one which a
 * nearer interface overrides, and the copy would then pass for the field's own word. `declared` has the fields that
 * are not inherited.
 */
export function correctInherited(schema: GraphQLSchema, declared: ReadonlySet<string>): void {
  const parents = Object.values(schema.getTypeMap()).filter((type) => isObjectType(type) || isInterfaceType(type))
  for (const parent of generalFirst(parents)) {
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

function* elementsOf(schema: GraphQLSchema): Generator<Element> {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type)) yield* [type, ...Object.values(type.getFields())]
    if (!isObjectType(type) && !isInterfaceType(type)) continue
    yield type
    for (const field of Object.values(type.getFields())) yield* [field, ...field.args]
  }
}

/** Views and middleware are made once, so a later change would be seen by some readers and not by others. */
export function freezeExtensions(schema: GraphQLSchema): void {
  for (const element of elementsOf(schema)) {
    if (!isEmpty(viewOf([element]))) Object.freeze(element.extensions)
  }
}
