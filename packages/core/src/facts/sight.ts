// What a resolver shows to the user's code. A plugin that reads rows may leave out the columns that no such code can see.
import type { GraphQLSchema } from 'graphql'
import type { Resolver } from '../plugin/contract.js'

/** The properties of the root that are read. Undefined if any may be, or if the user's code may see the result. */
type Select = (schema: GraphQLSchema) => readonly string[] | undefined

interface Mark {
  /** A tool may copy a function's properties to its own wrapper. */
  readonly self: Resolver
  readonly next: Resolver | undefined
  readonly select: Select | undefined
  /** What `uniform` declared. For a wrapper, it counts once core has confirmed it. */
  uniformity: 'none' | 'declared' | 'confirmed'
}

// Two copies of this package read each other's marks.
const MARK = Symbol.for('nexuskit.sight')

type Marked = Resolver & { [MARK]?: Mark }

/**
 * Declares that `resolver` hands its root only to `next`, and shows its result to none of the user's code. If it also
 * reads properties of the root, `select` names them. It returns `resolver`.
 *
 *     wrapField: (field, next) => blind((root, args, ctx, info) => timed(() => next(root, args, ctx, info)), next)
 */
export function blind(resolver: Resolver, next?: Resolver, select?: Select): Resolver {
  if (resolver !== next) (resolver as Marked)[MARK] = { self: resolver, next, select, uniformity: 'none' }
  return resolver
}

/**
 * Declares that a `blind` wrapper treats all calls of an operation alike, so that one call may stand in for many. It
 * either refuses the caller, as its plugin's `canAccess` says, or returns what `next` does. It has no effect on a wrapper
 * that does not come from a plugin with that hook. It returns `resolver`.
 *
 *     wrapField: (field, next) => uniform(blind(requireUser(next), next))
 */
export function uniform(resolver: Resolver): Resolver {
  const mark = (resolver as Marked)[MARK]
  if (mark?.self === resolver) mark.uniformity = mark.next ? 'declared' : 'confirmed'
  return resolver
}

/** A uniform wrapper is left out of trial calls, so it counts as one only if its refusals can be asked for instead. */
export function confirmUniform(resolver: Resolver, canBeAsked = true): Resolver {
  const mark = (resolver as Marked)[MARK]
  if (mark?.self === resolver && mark.uniformity !== 'none') mark.uniformity = canBeAsked ? 'confirmed' : 'none'
  return resolver
}

export interface Sight {
  /** What the functions that were declared `blind` read of the root. */
  readonly select: readonly string[]
  /** Whether each function before `unknown` was declared `uniform`. */
  readonly isUniform: boolean
  /** The outermost function of which nothing is known, if there is one. */
  readonly unknown: Resolver | undefined
}

/** What is known of a field's resolver and of all that it wraps. */
export function sightOf(resolver: Resolver, schema: GraphQLSchema): Sight {
  const select: string[] = []
  let isUniform = true
  for (let each: Marked | undefined = resolver; each; ) {
    const mark: Mark | undefined = each[MARK]
    const read = mark?.self === each ? (mark.select ? mark.select(schema) : []) : undefined
    if (!read) return { select, isUniform, unknown: each }
    isUniform &&= mark?.uniformity === 'confirmed'
    select.push(...read)
    each = mark?.next
  }
  return { select, isUniform, unknown: undefined }
}
