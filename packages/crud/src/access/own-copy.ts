import { isPlainObject } from '@nexuskit/core'

/**
 * Large args are shared by all parents of a field. A resolver may still change the first levels of its own, as in
 * `args.where.ownerId = root.id` or `args.where.AND.push(…)`. A copy of more would multiply the request's size.
 */
export function ownCopy<T>(value: T, levels = 3): T {
  if (Array.isArray(value)) return [...value] as T
  if (!isPlainObject(value)) return value
  const copy: Record<string, unknown> = { ...value }
  for (const key in levels > 1 ? copy : {})
    if (typeof copy[key] === 'object') copy[key] = ownCopy(copy[key], levels - 1)
  return copy as T
}
