// A field below a list gets the same args from each parent. Work that copies them would multiply the request's size.
import type { GraphQLResolveInfo } from 'graphql'
import { operationState } from '../operation/state.js'
import type { Args, Context } from '../plugin/contract.js'
import { isObject, sameValue } from '../util/values.js'
import { sizeOf } from './size.js'

type Work<T> = (args: Args, ctx: Context, info: GraphQLResolveInfo) => T

/** One call of the work. `outcome` returns what it returned, or throws what it threw. */
interface Done {
  readonly args: Args
  readonly ctx: Context
  outcome(): unknown
}

/** Args of up to this many values cost about as much as the row that they come with. */
const SMALL = 20
/** How many values of larger args an operation works through before results are shared. */
const ALLOWANCE = 50_000
const CHARACTERS_PER_VALUE = 20

const stateOf = operationState(() => ({ spent: 0, done: new Map<Work<unknown>, Map<string, Done>>() }))

/**
 * Wraps work that depends only on a field's args and the context. In an ordinary operation it runs for each call. Once
 * large args have been repeated for many parents, it runs once more, and the remaining parents share its result.
 *
 *     const filterOf = oncePerArgs((args) => compile(args.where))
 *     const resolve = (root, args, ctx, info) => root.items.filter(filterOf(args, ctx, info))
 */
export function oncePerArgs<T>(work: Work<T>): Work<T> {
  return (args, ctx, info) => {
    // A root field has one parent. A unit test may call a resolver with no `info` to speak of.
    if (!info?.path?.prev || !info.operation) return work(args, ctx, info)
    const state = stateOf(info)
    const byPlace = state.done.get(work)
    const earlier = byPlace?.get(placeOf(info))
    // Middleware can give each parent its own args or context.
    if (earlier && earlier.ctx === ctx && sameValue(earlier.args, args, sameInstance)) return earlier.outcome() as T

    const { values, characters } = sizeOf(args)
    const weight = values + characters / CHARACTERS_PER_VALUE
    if (weight > SMALL) state.spent += weight
    if (weight <= SMALL || state.spent <= ALLOWANCE) return work(args, ctx, info)
    const done: Done = { args: { ...args }, ctx, outcome: outcomeOf(() => work(args, ctx, info)) }
    state.done.set(work, (byPlace ?? new Map()).set(placeOf(info), done))
    return done.outcome() as T
  }
}

function outcomeOf(run: () => unknown): () => unknown {
  try {
    const result = run()
    return () => result
  } catch (error) {
    return () => {
      throw error
    }
  }
}

/** The field's path in the response, without the indexes of lists. */
function placeOf(info: GraphQLResolveInfo): string {
  let place = ''
  for (let path: GraphQLResolveInfo['path'] | undefined = info.path; path; path = path.prev) {
    if (typeof path.key === 'string') place += ` ${path.typename}.${path.key}`
  }
  return place
}

/** A scalar that is written in the document, such as a URL, is parsed into a new object for each parent. */
function sameInstance(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  return typeof a.toJSON === 'function' && typeof b.toJSON === 'function' && sameValue(a.toJSON(), b.toJSON())
}
