// A hand-written stream may read through `ctx.models` long after its last event. Its scopes must not go by the context
// of that time, so the plugins first put their parts on it again, as they do for each event.
import type { Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Scopes } from '../../run/policy.js'
import { Session } from '../../run/session.js'
import { inTurn, turnOf } from '../../run/turns.js'
import type { Engine } from '../engine.js'

/** These belong to the running stream: they batch by its operation, and its loaders have stopped caching. */
const KEPT = ['models', 'entities', 'loaders']

export class FreshContexts {
  /** How many streams of each context are being asked for an event. */
  readonly #waiting = new WeakMap<Context, number>()
  readonly #renewals = new WeakMap<Context, Promise<void>>()

  constructor(readonly engine: Engine) {}

  /** Runs the work of a stream that is asked for its next event. */
  async between<T>(context: Context, work: () => Promise<T>): Promise<T> {
    const add = (step: number): unknown => this.#waiting.set(context, (this.#waiting.get(context) ?? 0) + step)
    add(1)
    try {
      return await work()
    } finally {
      add(-1)
    }
  }

  /** Undefined unless the read is between two events. One that a plugin makes during the renewal cannot wait for it. */
  sessionFor(usual: Session, info: GraphQLResolveInfo | undefined): Session | undefined {
    const { source, policy, context, scopes: stale, custom } = usual
    if (!this.#waiting.get(context) || (info && info.operation.operation !== 'subscription')) return undefined
    if (turnOf(this, (renewed) => renewed === context) || source.current(context)) return undefined
    let renewal: Promise<void> | undefined
    const renewed = (): Promise<void> => (renewal ??= this.#renew(context))
    const scopes: Scopes = {
      of: (model, name) => renewed().then(() => stale.of(model, name)),
      ofField: (scope) => renewed().then(() => stale.ofField(scope)),
    }
    return new Session(source, policy, context, false, scopes, custom)
  }

  #renew(context: Context): Promise<void> {
    let renewal = this.#renewals.get(context)
    if (!renewal) {
      const kept = KEPT.filter((key) => Object.hasOwn(context, key)).map((key) => [key, context[key]] as const)
      renewal = inTurn(this, context, () => this.engine.builder.runtime.extendContext(context)).finally(() => {
        for (const [key, value] of kept) Reflect.set(context, key, value)
        this.#renewals.delete(context)
      })
      this.#renewals.set(context, renewal)
    }
    return renewal
  }
}
