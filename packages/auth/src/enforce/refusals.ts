// The errors that clients get.
import {
  AuthenticationError,
  andThen,
  ForbiddenError,
  factsOf,
  isPromiseLike,
  type MaybePromise,
  type Resolver,
} from '@nexuskit/core'
import { GraphQLError } from 'graphql'
import type { AuthPluginOptions } from '../options.js'
import type { Identity } from '../policy/identity.js'
import type { RuleCall, Verdict } from '../rules/condition.js'
import { deniedIn } from './evaluate.js'

export interface Refusals {
  errorFor(verdict: Verdict, call: RuleCall): MaybePromise<Error>
  /** Puts `fallbackError` in the place of what `next` throws. Returns `next` itself if the options do not ask for that. */
  masking(next: Resolver): Resolver
}

type ResolverCall = Pick<RuleCall, 'root' | 'args' | 'ctx' | 'info'>

export function raise(error: Error): never {
  throw error
}

export function createRefusals(identity: Identity, options: AuthPluginOptions): Refusals {
  const { fallbackError, formatError } = options
  const masks = fallbackError !== undefined && !options.allowExternalErrors && !options.debug
  // A rule may be asked again further in, and its denial is not a resolver's error.
  const denials = new WeakSet<object>()

  /** `fallbackError`, or `other` with its message if it has no Error to give. */
  function fallback(
    thrown: unknown,
    { root, args, ctx, info }: ResolverCall,
    other: (message: string | undefined) => MaybePromise<Error>,
  ): MaybePromise<Error> {
    const given = typeof fallbackError === 'function' ? fallbackError(thrown, root, args, ctx, info) : fallbackError
    return andThen(given, (own) => (own instanceof Error ? own : other(typeof own === 'string' ? own : undefined)))
  }

  function coded(message: string | undefined, call: RuleCall): MaybePromise<Error> {
    return andThen(identity.knowsAnonymous ? identity.isAuthenticated(call) : true, (authenticated) =>
      authenticated === true
        ? new ForbiddenError(message)
        : new AuthenticationError(message, { reason: identity.reason(call) }),
    )
  }

  function denial(verdict: Verdict, call: RuleCall): MaybePromise<Error> {
    const denied = verdict === true || typeof verdict === 'symbol' ? false : deniedIn(verdict)
    if (denied instanceof Error) return denied
    return denied ? coded(denied, call) : fallback(null, call, (message) => coded(message, call))
  }

  function formatted(error: Error, { root, args, ctx, info }: RuleCall): MaybePromise<Error> {
    return andThen(formatError?.({ error, root, args, ctx, info }), (own) => {
      const sent = own instanceof Error ? own : error
      if (masks) denials.add(sent)
      return sent
    })
  }

  function mask(thrown: unknown, call: ResolverCall): unknown {
    const field = call.info.parentType.getFields()[call.info.fieldName]
    if (denials.has(thrown as object) || (field && factsOf(field).isListedError?.(thrown))) throw thrown
    // It gets no code, since nobody was refused.
    const uncoded = (message = 'Not authorized'): Error => new GraphQLError(message)
    return andThen(fallback(thrown, call, uncoded), raise)
  }

  return {
    errorFor: (verdict, call) => andThen(denial(verdict, call), (error) => formatted(error, call)),
    masking(next) {
      if (!masks) return next
      return (root, args, ctx, info) => {
        try {
          const result = next(root, args, ctx, info)
          if (!isPromiseLike(result)) return result
          return Promise.resolve(result).catch((thrown) => mask(thrown, { root, args, ctx, info }))
        } catch (thrown) {
          return mask(thrown, { root, args, ctx, info })
        }
      }
    },
  }
}
