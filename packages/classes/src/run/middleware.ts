import { andThen, isPromiseLike, type Resolver } from '@nexuskit/core'
import type { Middleware, MiddlewareFn, ResolverData } from '../types/public.js'
import { type GetInstance, isClassWith } from './container.js'

/** A resolver that takes its call as one object, which middleware may change. */
export type Step = (data: ResolverData) => unknown

function around(middleware: MiddlewareFn, inner: Step): Step {
  return (data) => {
    let value: unknown
    let promised: Promise<unknown> | undefined
    let state: 'waiting' | 'returned' | 'failed' = 'waiting'
    const result = middleware(data, () => {
      if (state !== 'waiting') return Promise.reject(new Error('next() called multiple times'))
      state = 'failed'
      try {
        value = inner(data)
      } catch (error) {
        return Promise.reject(error)
      }
      state = 'returned'
      promised = Promise.resolve(value)
      return promised
    })
    // Middleware that only passes on what `next` gave leaves a sync field sync.
    if (result === promised) return isPromiseLike(value) ? promised : value
    if (!isPromiseLike(result)) return result === undefined ? promised : result
    // Middleware that returns nothing keeps the field's value. If it caught the field's error, that is null.
    return result.then((own) => (own !== undefined ? own : isPromiseLike(value) ? promised?.catch(nothing) : value))
  }
}

function nothing(): void {}

function asFunction(middleware: Middleware, getInstance: GetInstance): MiddlewareFn {
  if (!isClassWith(middleware, 'use')) return middleware as MiddlewareFn
  return (data, next) => andThen(getInstance(middleware, data), (instance) => instance.use(data, next))
}

/** The first middleware is outermost. */
export function toResolver(step: Step, middleware: readonly Middleware[], getInstance: GetInstance): Resolver {
  const run = middleware.reduceRight((inner: Step, each) => around(asFunction(each, getInstance), inner), step)
  return (root, args, context, info) => run({ root, args, context, info })
}
