import { andThen, oncePerArgs } from '@nexuskit/core'
import type { Field } from '../config.js'
import { cursorsOf } from '../cursor.js'
import { type KeyCursors, keyCursors } from '../key-cursor.js'
import { expectRows, lazyConnection, type Paginator } from '../page.js'
import { type KeySource, pageByKey } from '../paging.js'

export function seekSource({ own, plugin, options, coordinate }: Field): Paginator {
  const cursors = cursorsOf(plugin)
  const cursorsFor = keyCursors(coordinate, options.cursorSecret)
  const withNoArgs = cursorsFor({})
  const cursorsOfArgs = oncePerArgs((args, ctx): KeyCursors => {
    if (own.cursorOrder) return cursorsFor(own.cursorOrder(args, ctx))
    const { first: _first, last: _last, after: _after, before: _before, ...additionalArgs } = args
    return Object.keys(additionalArgs).length > 0 ? cursorsFor(additionalArgs) : withNoArgs
  })
  return (call) => {
    const { root, args, ctx, info } = call
    const { first, last } = args
    const { print, printBase64, parse } = cursorsOfArgs(args, ctx, info)
    const cursorOf = plugin.encodeCursor ? (key: unknown): string => cursors.encode(print(key)) : printBase64
    const request = { first: first ?? undefined, last: last ?? undefined, ...cursors.read(args, info, parse) }
    const source: KeySource<unknown> = {
      seek: (page) => expectRows(call, own.seek?.(root, args, ctx, page, info)),
      keyOf: (row) => own.cursorKey?.(row, args, ctx),
    }
    return lazyConnection(call, () =>
      andThen(pageByKey(request, source), ({ rows, hasNextPage, hasPreviousPage }) => ({
        rows,
        hasNextPage,
        hasPreviousPage,
        cursorAt: (index) => cursorOf(source.keyOf(rows[index])),
      })),
    )
  }
}
