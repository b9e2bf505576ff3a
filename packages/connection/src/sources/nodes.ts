// The `nodes` source of Nexus's plugin, where the user's function does the paging and returns one row too many.
import { andThen, isPromiseLike, type MaybePromise, type Resolver } from '@nexuskit/core'
import type { PageArgs } from '../args.js'
import type { Field } from '../config.js'
import { CURSOR_PREFIX, type Cursors, cursorsOf, parsePosition } from '../cursor.js'
import type { PaginationArgs } from '../options.js'
import { type ConnectionCall, counter, lazyConnection, lengthOf, type Page, type Paginator } from '../page.js'
import { refuseLastAlone } from './position.js'

/** `args` has decoded cursors. */
export function defaultCursorFromNode(
  _node: unknown,
  { first, last, after, before }: PaginationArgs,
  _ctx: unknown,
  _info: unknown,
  { index, nodes }: { index: number; nodes: readonly unknown[] },
): string {
  const isBackward = first == null && last != null
  const offset = isBackward ? Number(before) - Math.min(nodes.length, last) : after ? Number(after) + 1 : 0
  return CURSOR_PREFIX + (offset + index)
}

export function defaultHasNextPage(nodes: readonly unknown[], { first, before }: PaginationArgs): boolean {
  return first == null ? Boolean(before) : nodes.length > first
}

/** Going backward, a full page counts as "there are more", since many `nodes` functions return no extra row. */
export function defaultHasPreviousPage(nodes: readonly unknown[], { first, last, after }: PaginationArgs): boolean {
  return first == null && last != null ? nodes.length >= last : Boolean(after)
}

function settle(result: unknown): MaybePromise<unknown[]> {
  const nodes = Array.from((result ?? []) as Iterable<unknown>)
  return nodes.some(isPromiseLike) ? Promise.all(nodes) : nodes
}

/** The client may not select this value, and a rejection that nobody awaits would end the process. */
function handled<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (isPromiseLike(value)) value.then(undefined, () => {})
  return value
}

function hasPositions({ options }: Field): boolean {
  return (options.cursorFromNode ?? defaultCursorFromNode) === defaultCursorFromNode
}

/** `sent` are the args as the client sent them, and `args` those that `nodes` got. */
function pageOf(
  { field, ctx, info }: ConnectionCall,
  sent: PageArgs,
  args: PageArgs,
  all: unknown[],
  cursors: Cursors,
): Page {
  const { cursorFromNode = defaultCursorFromNode, pageInfoFromNodes } = field.options
  const last = args.first == null ? (args.last ?? undefined) : undefined
  // Going backward, the extra row is the first one.
  const nodes = last === undefined ? all : all.slice(Math.max(0, all.length - last))
  const rows = nodes.slice(0, args.first ?? undefined)
  const made: MaybePromise<string>[] = []
  return {
    rows,
    cursorAt(index) {
      made[index] ??= handled(andThen(cursorFromNode(rows[index], args, ctx, info, { index, nodes }), cursors.encode))
      return made[index]
    },
    hasNextPage: () => defaultHasNextPage(all, sent),
    hasPreviousPage: () =>
      last !== undefined && args.before && hasPositions(field)
        ? Number(args.before) > rows.length
        : defaultHasPreviousPage(all, sent),
    details: pageInfoFromNodes && (() => pageInfoFromNodes(all, sent, ctx, info)),
  }
}

export function nodesSource(field: Field, countResolver: () => Resolver | undefined): Paginator {
  const cursors = cursorsOf(field.plugin)
  const parse = (text: string): string | undefined =>
    hasPositions(field) ? parsePosition(text)?.toString() : text.replace(CURSOR_PREFIX, '')

  return (given) => {
    const { root, args: sent, ctx, info } = given
    const { after, before } = cursors.read(sent, info, parse)
    const decoded = { ...sent, ...(after !== undefined && { after }), ...(before !== undefined && { before }) }
    const call = { ...given, args: decoded, count: counter(countResolver(), { root, args: decoded, ctx }) }

    // Positions count from the start, so the last page is the one before the position that follows the last row.
    const needsEnd = hasPositions(field) && sent.first == null && sent.last != null && before === undefined
    const findEnd = needsEnd ? lengthOf(call) : undefined
    if (needsEnd && !findEnd && sent.last !== 0) refuseLastAlone(call)

    return lazyConnection(call, () =>
      andThen(findEnd?.(), (end) => {
        const args = end === undefined ? decoded : { ...decoded, before: String(end) }
        const all = andThen(field.own.nodes?.(root, args, ctx, info), settle)
        return andThen(all, (nodes) => pageOf(call, sent, args, nodes, cursors))
      }),
    )
  }
}
