import { andThen, type MaybePromise } from '@nexuskit/core'
import { refuse } from '../args.js'
import type { Field } from '../config.js'
import { CURSOR_PREFIX, type Cursors, cursorsOf, parsePosition } from '../cursor.js'
import { type ConnectionCall, expectRows, lazyConnection, lengthOf, type Page, type Paginator } from '../page.js'
import { type PageRequest, type PositionSource, pageByPosition } from '../paging.js'
import { once } from '../values.js'

function requestOf({ args, info }: ConnectionCall, cursors: Cursors): PageRequest<number> {
  return { first: args.first ?? undefined, last: args.last ?? undefined, ...cursors.read(args, info, parsePosition) }
}

function loadPage(request: PageRequest<number>, source: PositionSource, cursors: Cursors): MaybePromise<Page> {
  return andThen(pageByPosition(request, source), (window) => ({
    ...window,
    cursorAt: (index) => cursors.encode(CURSOR_PREFIX + (window.offset + index)),
  }))
}

export function refuseLastAlone({ info }: ConnectionCall): never {
  return refuse(info, 'requires a "before" argument with "last"', 'last', 'before')
}

export function itemsSource({ own, plugin }: Field): Paginator {
  const cursors = cursorsOf(plugin)
  return (call) => {
    const request = requestOf(call, cursors)
    const items = once(() => expectRows(call, own.items?.(call.root, call.args, call.ctx, call.info)))
    const length = (): MaybePromise<number> => andThen(items(), (all) => all.length)
    const source: PositionSource = {
      slice: ({ offset, limit }) => andThen(items(), (all) => all.slice(offset, offset + limit)),
      count: length,
    }
    return lazyConnection({ ...call, count: call.count ?? length }, () => loadPage(request, source, cursors))
  }
}

export function sliceSource({ own, plugin }: Field): Paginator {
  const cursors = cursorsOf(plugin)
  return (call) => {
    const request = requestOf(call, cursors)
    if (request.first === undefined && request.before === undefined && !call.count) refuseLastAlone(call)
    const source: PositionSource = {
      slice: (page) => expectRows(call, own.slice?.(call.root, call.args, call.ctx, page, call.info)),
      count: lengthOf(call),
    }
    return lazyConnection(call, () => loadPage(request, source, cursors))
  }
}
