// The arithmetic of the Relay specification, with no GraphQL in it.
import { andThen, type MaybePromise } from '@nexuskit/core'
import type { SeekPage, SlicePage } from './options.js'

/** It has at least one of `first` and `last`. */
export interface PageRequest<Cursor> {
  readonly first: number | undefined
  readonly last: number | undefined
  readonly after: Cursor | undefined
  readonly before: Cursor | undefined
}

/** The flags are functions, since one may take a further look at the data, which most clients never ask for. */
export interface Window {
  readonly rows: readonly unknown[]
  hasNextPage(): MaybePromise<boolean>
  hasPreviousPage(): MaybePromise<boolean>
}

export interface PositionedWindow extends Window {
  /** The position of the first row. */
  readonly offset: number
}

export interface PositionSource {
  slice(page: SlicePage): MaybePromise<readonly unknown[]>
  /** It must be there for `last` with no `before`. */
  readonly count: (() => MaybePromise<number>) | undefined
}

export interface KeySource<Key> {
  seek(page: SeekPage<Key>): MaybePromise<readonly unknown[]>
  keyOf(row: unknown): Key
}

function isNotEmpty(rows: readonly unknown[]): boolean {
  return rows.length > 0
}

/** The page among rows that were fetched forwards, and how many were dropped from its start for `last`. */
function takeFirst(fetched: readonly unknown[], first: number, last = first): { rows: unknown[]; skipped: number } {
  const end = Math.min(first, fetched.length)
  const skipped = Math.max(0, end - last)
  return { rows: fetched.slice(skipped, end), skipped }
}

export function pageByPosition(request: PageRequest<number>, source: PositionSource): MaybePromise<PositionedWindow> {
  const { first, last = 0, after = -1, before } = request
  const start = after + 1
  const fetch = (offset: number, limit: number): MaybePromise<readonly unknown[]> =>
    limit > 0 ? andThen(source.slice({ offset, limit }), (rows) => rows.slice(0, limit)) : []
  const hasRowAt = (offset: number): MaybePromise<boolean> => andThen(fetch(offset, 1), isNotEmpty)

  function forward(size: number): MaybePromise<PositionedWindow> {
    return andThen(fetch(start, Math.min(size + 1, (before ?? Infinity) - start)), (fetched) => {
      const { rows, skipped } = takeFirst(fetched, size, request.last)
      return {
        rows,
        offset: start + skipped,
        hasNextPage: () => fetched.length > size,
        hasPreviousPage: () =>
          request.last === undefined ? start > 0 && (isNotEmpty(fetched) || hasRowAt(0)) : skipped > 0,
      }
    })
  }

  function backward(end: number, isEndOfList: boolean): MaybePromise<PositionedWindow> {
    const offset = Math.max(start, end - last)
    const size = Math.max(0, end - offset)
    return andThen(fetch(offset, size === 0 || isEndOfList ? size : size + 1), (fetched) => {
      // The list has shrunk since the cursor was issued, so the page ends where the list now does.
      if (!isEndOfList && fetched.length < size && offset > start) {
        if (isNotEmpty(fetched)) return backward(offset + fetched.length, true)
        return andThen(lengthBelow(offset), (length) => backward(length, true))
      }
      return {
        rows: fetched.slice(0, size),
        offset,
        hasNextPage: () => !isEndOfList && (size === 0 ? hasRowAt(end) : fetched.length > size),
        hasPreviousPage: () => offset > start && (isNotEmpty(fetched) || hasRowAt(start)),
      }
    })
  }

  /** With no count, the end of the list is not searched for: a client could make that take dozens of queries. */
  function lengthBelow(offset: number): MaybePromise<number> {
    return source.count ? andThen(source.count(), (count) => Math.min(count, offset)) : offset
  }

  if (first !== undefined) return forward(first)
  return before === undefined ? andThen(lengthBelow(Infinity), (end) => backward(end, true)) : backward(before, false)
}

export function pageByKey<Key>(request: PageRequest<Key>, { seek, keyOf }: KeySource<Key>): MaybePromise<Window> {
  const { first, last, after, before } = request
  const reverse = first === undefined
  const size = first ?? last ?? 0

  return andThen(seek({ after, before, limit: size + 1, reverse }), (fetched) => {
    const hasMore = (): boolean => fetched.length > size
    // The cursor's own row may be gone, so only the data can tell. Nothing lies between it and the nearest row.
    const hasRowsBehind = (): MaybePromise<boolean> => {
      if ((reverse ? before : after) === undefined) return false
      const nearest = isNotEmpty(fetched) ? keyOf(fetched[0]) : reverse ? after : before
      const bounds = reverse ? { after: nearest, before: undefined } : { after: undefined, before: nearest }
      return andThen(seek({ ...bounds, limit: 1, reverse: !reverse }), isNotEmpty)
    }

    if (reverse) return { rows: fetched.slice(0, size).reverse(), hasNextPage: hasRowsBehind, hasPreviousPage: hasMore }
    const { rows, skipped } = takeFirst(fetched, size, last)
    return { rows, hasNextPage: hasMore, hasPreviousPage: last === undefined ? hasRowsBehind : () => skipped > 0 }
  })
}
