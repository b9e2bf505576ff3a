import { factsOf } from '@nexuskit/core'
import {
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  getNamedType,
  isObjectType,
} from 'graphql'
import { viewOf } from './merge.js'
import type { Element, FieldExtensions } from './types.js'

export type Field = GraphQLField<unknown, unknown>
export type Parent = GraphQLObjectType | GraphQLInterfaceType

// Keyed by the field itself, so that a transformed copy of a schema has views of its own.
const views = new WeakMap<Field, Element['extensions']>()

/** A type has more interfaces than any that it implements, so this puts each after those that it extends. */
export function generalFirst<Type extends Parent>(types: readonly Type[]): Type[] {
  return types.toSorted((a, b) => a.getInterfaces().length - b.getInterfaces().length)
}

/** The field of this name in each of a type's interfaces, the one that should win last. */
export function interfaceFields(parent: Parent, name: string): Field[] {
  return generalFirst(parent.getInterfaces()).flatMap((type) => type.getFields()[name] ?? [])
}

export function fieldView(parent: GraphQLObjectType, field: Field, returnType = field.type): Element['extensions'] {
  let view = views.get(field)
  if (!view) {
    view = viewOf([parent, getNamedType(returnType), ...interfaceFields(parent, field.name), field])
    // Where a union of errors has taken the place of the result, only the view of the plain field is kept.
    if (returnType !== field.type || !factsOf(field).errorTypes) views.set(field, view)
  }
  return view
}

/** Whether the field's view may have this key. It is far cheaper than the view. */
export function mayHaveKey(parent: GraphQLObjectType, field: Field, key: string): boolean {
  if (key in field.extensions || key in parent.extensions || key in getNamedType(field.type).extensions) return true
  return parent.getInterfaces().some((type) => type.getFields()[field.name]?.extensions[key] !== undefined)
}

export function fieldOf(info: GraphQLResolveInfo, caller: string): Field {
  const field = isObjectType(info?.parentType) && info.parentType.getFields()[info.fieldName]
  if (!field) throw new TypeError(`${caller} takes the \`info\` of a resolver, which is its fourth parameter.`)
  return field
}

/**
 * The extensions of the field being resolved: its parent type's, then its return type's, then those of the same field
 * in its interfaces, then its own. The later wins. The view is frozen, and made once for each field.
 */
export function getExtensions(info: GraphQLResolveInfo): FieldExtensions {
  const field = fieldOf(info, 'getExtensions')
  return views.get(field) ?? fieldView(info.parentType, field, factsOf(field).errorTypes ? info.returnType : field.type)
}
