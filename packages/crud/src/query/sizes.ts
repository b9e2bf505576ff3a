import type { Args } from '@nexuskit/core'
import { badInput, wholeNumber } from './input-errors.js'
import type { Range } from './read.js'

export interface Sizes {
  readonly defaultPageSize: number
  readonly maxPageSize: number
}

export type WrittenSizes = { readonly [Name in keyof Sizes]?: number | undefined }

/** A size that the user wrote is kept, and one that they left out gives way to it. */
export function sizesOf(plugin: WrittenSizes, field: WrittenSizes = {}): Sizes {
  const inherited = plugin.defaultPageSize ?? 25
  const maxPageSize = field.maxPageSize ?? plugin.maxPageSize ?? Math.max(100, inherited, field.defaultPageSize ?? 0)
  return { defaultPageSize: field.defaultPageSize ?? Math.min(inherited, maxPageSize), maxPageSize }
}

/** The part of a list that `first`, `last` and `skip` ask for. With `last`, `skip` counts from the end. */
export function listRange(args: Args, { defaultPageSize, maxPageSize }: Sizes): Omit<Range, 'order'> {
  const first = wholeNumber('first', args.first, maxPageSize)
  const last = wholeNumber('last', args.last, maxPageSize)
  if (first !== undefined && last !== undefined) throw badInput('last', 'cannot be used with first. Give one of them.')
  return {
    limit: first ?? last ?? defaultPageSize,
    offset: wholeNumber('skip', args.skip) ?? 0,
    fromEnd: last !== undefined,
  }
}

/** The `pageSize` fact. It is asked before the args are checked. */
export function mostRows({ first, last }: Readonly<Args>, { defaultPageSize, maxPageSize }: Sizes): number {
  const size = first ?? last ?? defaultPageSize
  return typeof size === 'number' && size >= 0 ? Math.min(size, maxPageSize) : maxPageSize
}
