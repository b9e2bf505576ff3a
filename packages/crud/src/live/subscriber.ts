// The stream of one live read. It is no generator, because a generator cannot be closed while it waits.
import { clearTimeout, setTimeout } from 'node:timers'
import type { Context } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Model } from '../model/model.js'
import { Queue } from '../run/turns.js'
import { anyChangeOf } from './dependencies.js'
import type { LiveRead, Reads } from './reads.js'
import { type Round, Run, type Runner } from './run.js'
import type { Scheduler, Startable } from './scheduler.js'
import { trial } from './trial.js'

/** What all subscribers of a schema have in common. */
export interface Surroundings {
  readonly reads: Reads
  readonly scheduler: Scheduler
  leave(subscriber: Subscriber): void
}

const DONE = { done: true, value: undefined } as const
/** The milliseconds before a read that failed is tried again. The wait doubles each time. */
const RETRY = { first: 500, longest: 60_000 }

/** It reads only while its consumer waits for an event. So however much changes, a slow one costs a flag. */
export class Subscriber implements Runner, Startable {
  isClosed = false
  readonly held = new Set<LiveRead>()
  readonly #pulls = new Queue()
  #pullCount = 0
  #isStale = true
  /** Set while the consumer waits and nothing runs. */
  #start: ((round: Round | undefined) => void) | undefined
  #run: Run | undefined
  /** That of what the client has, if it is known. */
  #digest: string | undefined
  #retry: NodeJS.Timeout | undefined
  #failures = 0

  constructor(
    readonly surroundings: Surroundings,
    readonly model: Model,
    readonly context: Context,
    readonly info: GraphQLResolveInfo,
  ) {}

  /** What the server gets. Its values are the root values of the events. */
  stream(): AsyncIterableIterator<Run> {
    const stream: AsyncIterableIterator<Run> = {
      [Symbol.asyncIterator]: () => stream,
      next: () => {
        // A consumer that asks ahead may still be executing the last event.
        const isAhead = this.#pullCount++ > 0
        return this.#pulls.run(() => this.#next(isAhead)).finally(() => this.#pullCount--)
      },
      return: async () => this.#close(),
      throw: async (error) => {
        this.#close()
        throw error
      },
    }
    return stream
  }

  wake(): void {
    this.#isStale = true
    if (this.#start) this.surroundings.scheduler.add(this)
  }

  start(round: Round): void {
    this.#isStale = false
    this.#resume(round)
  }

  doubt(): void {
    this.#digest = undefined
  }

  async #next(isAhead: boolean): Promise<IteratorResult<Run>> {
    if (!isAhead) this.#settle()
    while (!this.isClosed) {
      const isNew = await this.#look()
      if (isNew && this.#run) return { done: false, value: this.#run }
      this.#settle()
    }
    return DONE
  }

  /** Waits for a change, and says whether the result is then another than the client has. */
  async #look(): Promise<boolean> {
    const round = await new Promise<Round | undefined>((resolve) => {
      this.#start = resolve
      if (this.#isStale) this.wake()
    })
    if (!round || this.isClosed) return false
    this.#settle()
    clearTimeout(this.#retry)
    const run = new Run(this.surroundings.reads, this, round)
    this.#run = run
    const outcome = await trial(this.info, this.context, run)
    run.endTrial()
    if (this.isClosed) return false

    if (!run.models.has(this.model)) this.#holdModel(run)
    this.#failures = outcome?.hasFailed ? this.#failures + 1 : 0
    if (this.#failures > 0) {
      const delay = Math.min(RETRY.first * 2 ** (this.#failures - 1), RETRY.longest)
      this.#retry = setTimeout(() => this.wake(), delay).unref()
    }
    const isNew = !outcome || outcome.digest !== this.#digest
    this.#digest = outcome?.digest
    return isNew
  }

  /** A rule refused the field, a scope threw, or its `resolve` reads by other means. Any change of the model may matter. */
  #holdModel(run: Run): void {
    const read = this.surroundings.reads.hold(this, this.model.name, () => anyChangeOf(this.model))
    // A change during the trial found no read to wake it by, so it looks once more.
    if (!this.held.has(read)) this.#isStale = true
    this.held.add(read)
    run.used.add(read)
  }

  /** Ends the last run, and lets go of the reads that it did not use. */
  #settle(): void {
    const run = this.#run
    if (!run) return
    for (const read of this.held) {
      if (run.used.has(read)) continue
      this.held.delete(read)
      this.surroundings.reads.release(this, read)
    }
    run.end()
    this.#run = undefined
  }

  #resume(round: Round | undefined): void {
    const start = this.#start
    this.#start = undefined
    start?.(round)
  }

  #close(): typeof DONE {
    if (this.isClosed) return DONE
    this.isClosed = true
    clearTimeout(this.#retry)
    this.#run?.used.clear()
    this.#settle()
    for (const read of this.held) this.surroundings.reads.release(this, read)
    this.held.clear()
    this.surroundings.leave(this)
    this.#resume(undefined)
    return DONE
  }
}
