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

/** Undefined means omitted. */
export function setMember(values: Values, name: string, value: unknown): void {
  if (value !== undefined) values[name] = value
  else if (Object.hasOwn(values, name)) delete values[name]
}

/** Copies lists, plain objects and dates, at any depth. */
export function copy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy) as T
  if (!isPlain(value)) return value.constructor === Date ? (new Date(value as unknown as Date) as T) : value
  // A loop is several times faster than a spread on an object with no prototype, but would assign to `__proto__`.
  const copied: Values = Object.hasOwn(value, '__proto__') ? { ...value } : {}
  for (const name of Object.keys(value)) copied[name] = copy(value[name])
  return copied as T
}
