// The live reads of one schema: who subscribes, and how changes reach them.
import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers'
import { type Context, RateLimitedError } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Model } from '../model/model.js'
import type { LoggedChange, Watcher } from '../run/changes.js'
import type { Reader } from '../run/reader.js'
import { Session } from '../run/session.js'
import { Exchange, type LiveBroker } from './exchange.js'
import type { Neighbours } from './neighbours.js'
import { forOthers, noticeOf, writtenIn } from './notices.js'
import { Reads } from './reads.js'
import { type Notice, tableOf } from './routes.js'
import { Run } from './run.js'
import { Scheduler } from './scheduler.js'
import { Subscriber, type Surroundings } from './subscriber.js'

export interface LiveOptions {
  /** Carries changes between processes. Each process that writes or subscribes needs it. Default: none. */
  readonly broker?: LiveBroker | undefined
  /** Runs every live read again after this many milliseconds, to find writes from outside the app. Default: never. */
  readonly pollInterval?: number | undefined
  /** How many live reads this process keeps open. One more is refused with `RATE_LIMITED`. Default: 20,000. */
  readonly maxSubscriptions?: number | undefined
}

/** How long the first reads wait for the broker, in milliseconds. If they start without it, they run again once it is there. */
const BROKER_PATIENCE = 1000

export class LiveReads implements Watcher, Surroundings {
  readonly reads: Reads
  readonly scheduler = new Scheduler()
  readonly #subscribers = new Set<Subscriber>()
  readonly #exchange: Exchange | undefined
  /** Stops what runs only while there are subscribers. */
  #stop: (() => void) | undefined

  constructor(
    readonly reader: Reader,
    readonly options: LiveOptions,
    readonly neighbours: Neighbours,
  ) {
    this.reads = new Reads(reader.policy.models)
    this.#exchange = options.broker && new Exchange(options.broker)
  }

  /** The session of an operation that is a live read's trial or event. */
  sessionFor(usual: Session, info: GraphQLResolveInfo | undefined): Session | undefined {
    const { source, policy, context, scopes, custom } = usual
    const run = info?.rootValue
    const isOurs = run instanceof Run && run.belongsTo(this.reads)
    return isOurs ? new Session(run.through(source), policy, context, false, scopes, custom) : undefined
  }

  subscribe(model: Model, context: Context, info: GraphQLResolveInfo): AsyncIterableIterator<unknown> {
    const { maxSubscriptions: max = 20_000 } = this.options
    if (this.#subscribers.size >= max) {
      const message = 'The server has too many live reads open. Try again later.'
      throw new RateLimitedError(message, { limit: 'maxSubscriptions', max })
    }
    this.#stop ??= this.#start()
    const subscriber = new Subscriber(this, model, context, info)
    this.#subscribers.add(subscriber)
    return subscriber.stream()
  }

  leave(subscriber: Subscriber): void {
    this.scheduler.delete(subscriber)
    this.#subscribers.delete(subscriber)
    if (this.#subscribers.size > 0) return
    this.#stop?.()
    this.#stop = undefined
  }

  /** A scope may cross any model, and a subscriber may come while a mutation runs. So all models are watched, always. */
  watches(): boolean {
    return true
  }

  async afterCommit(changes: readonly LoggedChange[], context: Context): Promise<void> {
    const { source, policy } = this.reader
    const session = new Session(source, policy, context, false)
    const [own, sent]: [Notice[], Notice[]] = [[], []]
    for (const [model, written] of writtenIn(changes)) {
      if (!this.#exchange && !this.reads.dependOn(tableOf(model))) continue
      const route = this.reads.routes.of(model)
      if (this.#exchange && route.isEmpty) await this.#learnScope(session, model)
      const notice = await noticeOf(session, model, written, route)
      own.push(notice)
      sent.push(forOthers(notice, model, route))
    }
    this.reads.invalidate(own)
    this.#exchange?.send(sent)
  }

  /** Any rows of these models may have changed. */
  changed(models: readonly Model[]): void {
    const notices = models.map((model) => ({ model: tableOf(model), values: {} }))
    this.reads.invalidate(notices)
    this.#exchange?.send(notices)
  }

  /** This process may have no subscriber to learn from. The writer's scope mostly compares the same columns as theirs. */
  async #learnScope(session: Session, model: Model): Promise<void> {
    const scope = await session.scopeOf(model).catch(() => undefined)
    if (scope) this.reads.routes.learn(model, scope)
  }

  #start(): () => void {
    const stopListening = this.#exchange && this.#listen(this.#exchange)
    const leaveNeighbours = this.neighbours.listen(this.reads)
    const { pollInterval } = this.options
    const poll = pollInterval ? setInterval(() => this.reads.invalidate(), pollInterval) : undefined
    return () => {
      clearInterval(poll)
      leaveNeighbours()
      stopListening?.()
    }
  }

  #listen(exchange: Exchange): () => void {
    const { scheduler, reads } = this
    scheduler.pause()
    const patience = setTimeout(() => scheduler.resume(), BROKER_PATIENCE)
    const stop = exchange.listen(
      (notices) => reads.invalidate(notices),
      () => {
        clearTimeout(patience)
        reads.invalidate()
        scheduler.resume()
      },
    )
    return () => {
      clearTimeout(patience)
      new Promise((resolve) => resolve(stop())).catch((error: unknown) => {
        console.error('The broker of live reads failed to stop listening.', error)
      })
    }
  }
}
