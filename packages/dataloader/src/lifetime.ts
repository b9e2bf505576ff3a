// Where a cache must end sooner than its operation does.
import { andThen, isPromiseLike, type Resolver } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { LoaderScope } from './loader.js'

/** Empties the caches once a mutation's resolver is done, even if it failed, and before its result is read. */
export function clearAfter(next: Resolver, scopeOf: (info: GraphQLResolveInfo) => LoaderScope): Resolver {
  return (root, args, ctx, info) => {
    const clear = (): void => scopeOf(info).clear()
    let result: unknown
    try {
      result = next(root, args, ctx, info)
    } finally {
      if (!isPromiseLike(result)) clear()
    }
    return isPromiseLike(result) ? Promise.resolve(result).finally(clear) : result
  }
}

function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value
}

/**
 * A subscription's stream can read `ctx.loaders` between events, for as long as it is open. So whenever it is asked
 * for an event, the loaders that are on the context stop caching.
 */
export function uncachedBetweenEvents(next: Resolver, scopeOn: (ctx: object) => LoaderScope | undefined): Resolver {
  return (root, args, ctx, info) =>
    andThen(next(root, args, ctx, info), (stream) => {
      if (!isStream(stream)) return stream
      const events = stream[Symbol.asyncIterator]()
      const watched: AsyncIterableIterator<unknown> = {
        next() {
          const scope = scopeOn(ctx)
          if (scope) scope.caching = false
          return events.next()
        },
        return: async (value) => (await events.return?.(value)) ?? { done: true, value },
        throw: (error) => events.throw?.(error) ?? Promise.reject(error),
        [Symbol.asyncIterator]: () => watched,
      }
      return watched
    })
}
