import { isPlainObject } from '@nexuskit/core'

export type Values = Record<string, unknown>

/** How many lists and objects deep an arg may be. Schema libraries recurse, and much more would overflow the stack. */
export const MAX_DEPTH = 256

/** An input field may be named `constructor`. */
export function ownValue(values: Values, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined
}

/** Undefined means omitted. */
export function setMember(values: Values, name: string, value: unknown): void {
  if (value !== undefined) values[name] = value
  else if (Object.hasOwn(values, name)) delete values[name]
}

export class TooDeep {
  /** The outermost key on the way to it. */
  name = ''
}

/** Copies lists, plain objects and dates. It throws a `TooDeep` below `MAX_DEPTH`. */
export function copy<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) throw new TooDeep()
  if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1)) as T
  if (!isPlainObject(value)) return value.constructor === Date ? (new Date(value as unknown as Date) as T) : value
  // A loop is several times faster than a spread on an object with no prototype, but would assign to `__proto__`.
  const copied: Values = Object.hasOwn(value, '__proto__') ? { ...value } : {}
  for (const name of Object.keys(value)) {
    try {
      const member = value[name]
      copied[name] = typeof member === 'object' ? copy(member, depth + 1) : member
    } catch (error) {
      throw error instanceof TooDeep ? Object.assign(error, { name }) : error
    }
  }
  return copied as T
}
