import type { CallExpression, Node, ObjectExpression } from '@babel/types'
import { commaList, hasRemark, insertItems, removeItem } from './lists.js'
import { asObject, constantOf, endOf, keyOf, propertyOf, startOf, valueAt } from './nodes.js'
import type { SourceFile } from './source-file.js'

/** An option's value as the generator writes it. `undefined` is an option that it leaves out. */
export type Value = string | boolean | undefined

export type Values = Record<string, Value>

/** `{ a: 'b' }`, or `''` if no option has a value. */
export function objectText(file: SourceFile, values: Values): string {
  const parts = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${file.literal(value)}`,
  )
  return parts.length ? `{ ${parts.join(', ')} }` : ''
}

/** Whether an argument is absent, or has nothing but what the generator wrote. */
export function holdsOnly(node: Node | undefined, values: Values): boolean {
  if (node?.type !== 'ObjectExpression') return !node
  return node.properties.every((property) => {
    const written = values[keyOf(property) ?? '']
    return written !== undefined && property.type === 'ObjectProperty' && constantOf(property.value) === written
  })
}

/** Moves an option from the value last generated to the new one. Any other value is the user's, and stays. */
export function updateProperty(file: SourceFile, object: ObjectExpression, key: string, from: Value, to: Value): void {
  if (from === to) return
  const list = commaList(object, object.properties)
  const property = propertyOf(object, key)
  if (!property) {
    // Before any spread, which may hold the user's own value.
    const anchor = object.properties.slice(0, 1).find((first) => ['name', 'nullable'].includes(keyOf(first) ?? ''))
    if (from === undefined && to !== undefined) insertItems(file, list, anchor, [`${key}: ${file.literal(to)}`])
    return
  }
  const value = valueAt(object, key)
  if (!value || from === undefined || constantOf(value) !== from) return
  if (to !== undefined) file.replace(value, file.literal(to))
  else if (!file.hasCommentIn(property)) removeItem(file, list, property)
}

/** The same, for a call's last argument, which is added when it is needed and removed when it is left empty. */
export function updateOption(
  file: SourceFile,
  find: () => CallExpression | undefined,
  index: number,
  key: string,
  from: Value,
  to: Value,
): void {
  const call = find()
  if (!call || from === to) return
  const object = asObject(call.arguments[index])
  if (!object) {
    const adds = call.arguments.length === index && from === undefined
    if (adds) appendArgument(file, call, objectText(file, { [key]: to }))
    return
  }
  if (!propertyOf(object, key) && to === undefined) return
  updateProperty(file, object, key, from, to)

  const changed = find()
  const left = changed?.arguments[index]
  if (!changed || left?.type !== 'ObjectExpression' || left.properties.length) return
  const previous = changed.arguments[index - 1]
  const span = { start: previous ? endOf(previous) : startOf(left), end: endOf(changed) - 1 }
  if (changed.arguments.length === index + 1 && !file.hasCommentIn(span)) file.replace(span, '')
}

function appendArgument(file: SourceFile, call: CallExpression, text: string): void {
  const last = call.arguments.at(-1)
  file.edit(last ? { start: endOf(last), text: `, ${text}` } : { start: endOf(call) - 1, text })
}

/** Whether an object's property is as generated: it has only these options, and no comment. */
export function isGenerated(file: SourceFile, object: ObjectExpression, key: string, values: Values): boolean {
  const property = propertyOf(object, key)
  return (
    !property ||
    (holdsOnly(valueAt(object, key), values) && !hasRemark(file, commaList(object, object.properties), property))
  )
}
