export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Whether a value is an object literal of any realm, or has no prototype, as graphql's input objects may. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  // Not compared with Object.prototype, which a test runner's sandbox has its own of.
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Compares input values: lists, plain objects and dates by content, and all else by identity or by `sameOther`. */
export function sameValue(a: unknown, b: unknown, sameOther?: (a: unknown, b: unknown) => boolean): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => sameValue(item, b[i], sameOther))
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (!isPlainObject(a) || !isPlainObject(b)) return sameOther?.(a, b) ?? false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key], sameOther))
  )
}

/** Copies as deep as `sameValue` compares. */
export function copyValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyValue)
  if (value instanceof Date) return new Date(value)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyValue(item)]))
}

/**
 * A shallow copy that is about to get more keys. A spread that gains a key has a hidden class of its own in Node 20. It
 * takes four times as long to make, and each later read of it misses V8's caches.
 */
export function extensibleCopy(value: object | null | undefined): Record<string, unknown> {
  return Object.assign({}, value) as Record<string, unknown>
}

/** The values of one of graphql's maps of types or fields. `Object.values` takes over twice as long on those. */
export function valuesIn<T>(map: Readonly<Record<string, T>>): T[] {
  return Object.keys(map).map((key) => map[key] as T)
}

/** One value for the whole process, whichever copy of this package asks. What it holds is a contract between copies. */
export function shared<T>(name: string, create: () => T): T {
  const registry = globalThis as unknown as Record<symbol, T | undefined>
  const key = Symbol.for(`nexuskit.${name}`)
  registry[key] ??= create()
  return registry[key]
}
