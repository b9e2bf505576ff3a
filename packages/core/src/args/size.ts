import { isObject, isPlainObject } from '../util/values.js'

/** How much an input holds. Each list, object and scalar in it is one value. */
export interface Size {
  values: number
  /** The length of its strings and keys. A byte counts as a character. */
  characters: number
}

/** Only the server's own code can pass a value that contains itself, so small values are not checked for that. */
const CHECK_CYCLES_FROM = 1000

/** Measures an arg or a variable. It does not recurse, since a `JSON` scalar can nest to any depth. */
export function sizeOf(input: unknown): Size {
  const size: Size = { values: 0, characters: 0 }
  const pending = [input]
  let seen: Set<object> | undefined
  while (pending.length > 0) {
    const value = pending.pop()
    size.values++
    if (!Array.isArray(value) && !isPlainObject(value)) {
      size.characters += lengthOf(value)
      continue
    }
    if (size.values > CHECK_CYCLES_FROM) seen ??= new Set()
    if (seen?.has(value)) continue
    seen?.add(value)
    if (Array.isArray(value)) {
      for (const item of value) pending.push(item)
      continue
    }
    for (const key of Object.keys(value)) {
      size.characters += key.length
      pending.push(value[key])
    }
  }
  return size
}

function lengthOf(scalar: unknown): number {
  if (typeof scalar === 'string') return scalar.length
  // Printing a long number in decimal is slow.
  if (typeof scalar === 'bigint') return scalar.toString(16).length
  if (!isObject(scalar) || scalar instanceof Date) return 0
  if (ArrayBuffer.isView(scalar)) return scalar.byteLength
  // A URL or a decimal gives its text in this way. An upload has none, and stays unread.
  const json: unknown = typeof scalar.toJSON === 'function' ? scalar.toJSON() : undefined
  return typeof json === 'string' ? json.length : 0
}
