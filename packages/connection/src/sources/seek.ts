import { andThen } from '@nexuskit/core'
import type { Field } from '../config.js'
import { cursorsOf } from '../cursor.js'
import { keyCursors } from '../key-cursor.js'
import { expectRows, lazyConnection, type Source } from '../page.js'
import { type KeySource, pageByKey } from '../paging.js'

export function seekSource({ own, plugin, options, coordinate }: Field): Source {
  const cursors = cursorsOf(plugin)
  const cursorsFor = keyCursors(coordinate, options.cursorSecret)
  return (call) => {
    const { root, args, ctx, info } = call
    const { first, last, after: _after, before: _before, ...additionalArgs } = args
    const { print, parse } = cursorsFor(own.cursorOrder ? own.cursorOrder(args, ctx) : additionalArgs)
    const request = { first: first ?? undefined, last: last ?? undefined, ...cursors.read(args, info, parse) }
    const source: KeySource<unknown> = {
      seek: (page) => expectRows(call, own.seek?.(root, args, ctx, page, info)),
      keyOf: (row) => own.cursorKey?.(row, args, ctx),
    }
    return lazyConnection(call, () =>
      andThen(pageByKey(request, source), (window) => ({
        ...window,
        cursorAt: (index) => cursors.encode(print(source.keyOf(window.rows[index]))),
      })),
    )
  }
}
