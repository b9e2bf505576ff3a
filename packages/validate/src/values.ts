export type Values = Record<string, unknown>

/** graphql makes input objects with no prototype from literals, and ordinary ones from variables. */
export function isPlain(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/** An input field may be named `constructor`. */
export function ownValue(values: Values, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined
}

/** Copies lists, plain objects and dates, at any depth. */
export function copy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy) as T
  if (!isPlain(value)) return value.constructor === Date ? (new Date(value as unknown as Date) as T) : value
  const copied: Values = { ...value }
  for (const name in copied) {
    if (typeof copied[name] === 'object') copied[name] = copy(copied[name])
  }
  return copied as T
}
