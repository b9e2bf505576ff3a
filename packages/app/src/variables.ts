import { isPlainObject } from '@nexuskit/core'

/** JSON leaves out what is undefined, so over HTTP it is omitted. The executors would take it for a null. */
export function withoutUndefined<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutUndefined) as T
  if (!isPlainObject(value)) return value
  const given = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(given.map(([name, member]) => [name, withoutUndefined(member)])) as T
}
