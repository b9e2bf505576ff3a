import { isPromiseLike, type Resolver } from '@nexuskit/core'
import type { ResolverData } from '../types/public.js'

/** Gives one parameter its value. */
export interface Reader {
  readonly read: (data: ResolverData, page?: unknown) => unknown
  /**
   * Whether to await what `read` gives. With `'promise'`, a real promise such as an upload is awaited, but not a root
   * or a query builder that only has a `then`.
   */
  readonly mayWait: boolean | 'promise'
}

/** Reads in turn, so that a refused arg stops those after it, and waits only where one must. */
export function readAll(
  readers: readonly Reader[],
  data: ResolverData,
  page: unknown,
  use: (values: unknown[]) => unknown,
  values: unknown[] = [],
): unknown {
  while (values.length < readers.length) {
    const { read, mayWait } = readers[values.length] as Reader
    const value = read(data, page)
    if (mayWait === 'promise' ? value instanceof Promise : mayWait && isPromiseLike(value)) {
      return Promise.resolve(value).then((ready) => readAll(readers, data, page, use, [...values, ready]))
    }
    values.push(value)
  }
  return use(values)
}

/** Runs `next` once these readers have let its args through. */
export function checkedFirst(checks: readonly Reader[], next: Resolver): Resolver {
  if (checks.length === 0) return next
  return (root, args, context, info) =>
    readAll(checks, { root, args, context, info }, undefined, () => next(root, args, context, info))
}
