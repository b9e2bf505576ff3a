// Not the global one, which fake timers stop.
import { setImmediate } from 'node:timers'
import {
  andThen,
  type Context,
  type MaybePromise,
  type Operation,
  type OperationRequest,
  operationState,
  type RequestScope,
} from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { MISSING, type Verdict } from './verdict.js'

interface Outcome {
  verdict: Verdict
  request: OperationRequest | undefined
}

/** Each operation's verdict. Guards go by it and not by `ctx.token`, which any resolver can overwrite. */
export interface Verdicts {
  /** Judges the token of an operation that is about to start. */
  reach(scope: RequestScope): MaybePromise<Verdict>
  /** Files that verdict under the operation, once it has an `info`. */
  keep(operation: Operation): void
  of(info: GraphQLResolveInfo): Readonly<Outcome>
  /** Gives `reach` the verdict of a subscription's event, which was checked on its way out of the stream. */
  handOver(ctx: Context, verdict: Verdict): void
}

export function trackVerdicts(
  authenticate: (request: OperationRequest | undefined) => MaybePromise<Verdict>,
): Verdicts {
  const reached = new WeakMap<RequestScope, Verdict>()
  const handed = new WeakMap<Context, Verdict>()
  const of = operationState((): Outcome => ({ verdict: MISSING, request: undefined }))
  return {
    of,
    reach(scope) {
      const ready = handed.get(scope.context)
      if (ready) handed.delete(scope.context)
      return andThen(ready ?? authenticate(scope.request), (verdict) => {
        reached.set(scope, verdict)
        return verdict
      })
    },
    keep(operation) {
      const outcome = of(operation.info)
      outcome.verdict = reached.get(operation) ?? MISSING
      outcome.request = operation.request
    },
    handOver(ctx, verdict) {
      handed.set(ctx, verdict)
      // An event is resolved at once. If that is with another context, this must not wait for a later operation.
      setImmediate(() => handed.delete(ctx))
    },
  }
}
