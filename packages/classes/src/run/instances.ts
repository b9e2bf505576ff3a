// Turns plain objects into instances of the user's classes.
import type { AnyClass, ClassType, Untyped } from '../types/public.js'

export type Convert = (value: Untyped) => unknown

/** One field of an input or args class. */
export interface Slot {
  readonly name: string
  readonly key: string
  readonly convert: Convert | undefined
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Also converts the items of lists, at any depth. */
export function eachItem(convert: Convert): Convert {
  const each: Convert = (value) => (Array.isArray(value) ? value.map(each) : isObject(value) ? convert(value) : value)
  return each
}

/** An instance with a row's properties. One that the class computes in a getter is left out. */
export function asInstance(target: AnyClass, row: unknown): Untyped {
  if (!isObject(row) || row instanceof target) return row
  const instance = new (target as ClassType)()
  for (const key of Object.keys(row)) if (key !== '__proto__') Reflect.set(instance, key, row[key])
  return instance
}

/** An instance with what the client sent. What it left out is no property of it, so an update can tell. */
export function fromInput(target: AnyClass, slots: readonly Slot[], sent: Record<string, unknown>): object {
  const instance = new (target as ClassType<Record<string, unknown>>)()
  for (const { name, key, convert } of slots) {
    const value = Object.hasOwn(sent, name) ? sent[name] : undefined
    if (value !== undefined) Reflect.set(instance, key, convert ? convert(value) : value)
    else if (instance[key] === undefined) delete instance[key]
  }
  return instance
}
