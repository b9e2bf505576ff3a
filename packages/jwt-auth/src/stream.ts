import type { MaybePromise } from '@nexuskit/core'
import { type Accepted, EXPIRED, refusal, type Verdict } from './verdict.js'

/**
 * The last event of a stream that we end. The field's resolver throws its error, so the client gets it as any other
 * and the subscription then completes. Servers differ in what they do with a stream that itself throws.
 */
export class FinalEvent {
  constructor(readonly error: unknown) {}
}

export interface Watch {
  /** What the stream was opened with. */
  readonly opened: Accepted
  /** In seconds, as is `recheckInterval`. */
  readonly clockTolerance: number
  readonly recheckInterval: number
  recheck(): MaybePromise<Verdict>
  /** Told the verdict under which the next event is about to be resolved. */
  beforeEvent(verdict: Verdict): void
}

type Result = IteratorResult<unknown>

const DONE: Result = { done: true, value: undefined }

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator] === 'function'
}

/**
 * A subscription's events, for as long as its token is good. The token is checked before each event, when it expires,
 * and at an interval. This is no generator, because a generator cannot be stopped while it waits for an event.
 */
export class GuardedStream implements AsyncIterableIterator<unknown> {
  readonly #source: AsyncIterator<unknown>
  readonly #watch: Watch
  readonly #waiting = new Set<(result: Result) => void>()
  #latest: Accepted
  #timer: ReturnType<typeof setTimeout> | undefined
  #closed = false
  /** Kept for the next reader, if the stream was ended while there was none. */
  #final: FinalEvent | undefined

  constructor(source: AsyncIterable<unknown>, watch: Watch) {
    this.#source = source[Symbol.asyncIterator]()
    this.#watch = watch
    this.#latest = watch.opened
    this.#schedule()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<Result> {
    if (this.#closed) return Promise.resolve(this.#takeFinal())
    // Promise.race with one long-lived promise would hold on to every event of the stream.
    return new Promise((resolve, reject) => {
      this.#waiting.add(resolve)
      this.#pull(resolve).catch((error: unknown) => {
        reject(error)
        this.#close()
      })
    })
  }

  async return(): Promise<Result> {
    this.#final = undefined
    if (this.#close()) await this.#source.return?.()
    return DONE
  }

  async #pull(deliver: (result: Result) => void): Promise<void> {
    const result = await this.#source.next()
    if (this.#closed) return
    if (result.done) return void this.#close()
    try {
      const verdict = await this.#watch.recheck()
      if (!this.#holds(verdict)) return
      this.#watch.beforeEvent(verdict)
      this.#waiting.delete(deliver)
      deliver(result)
    } catch (error) {
      // The event cannot be sent unchecked, and to skip it would leave a gap that the client never learns of.
      this.#end(error)
    }
  }

  #millisecondsLeft(): number {
    const { exp } = this.#latest.payload
    // jsonwebtoken counts in whole seconds.
    return typeof exp === 'number' ? Math.ceil(exp + this.#watch.clockTolerance) * 1000 - Date.now() : Infinity
  }

  #schedule(): void {
    const delay = Math.min(this.#watch.recheckInterval * 1000, Math.max(this.#millisecondsLeft(), 0))
    this.#timer = setTimeout(() => this.#checkWhileIdle(), delay)
    this.#timer.unref?.()
  }

  async #checkWhileIdle(): Promise<void> {
    if (!this.#holds(this.#latest)) return
    // Set first, so that a check which hangs cannot keep the stream open past its expiry.
    this.#schedule()
    try {
      this.#holds(await this.#watch.recheck())
    } catch {
      // An outage is no logout, and nothing leaks meanwhile: each event has a check of its own.
    }
  }

  /** Whether the stream goes on after this verdict. */
  #holds(verdict: Verdict): boolean {
    if (verdict.token) this.#latest = verdict
    else this.#end(refusal(verdict))
    if (this.#millisecondsLeft() <= 0) this.#end(refusal(EXPIRED))
    return !this.#closed
  }

  #end(error: unknown): void {
    if (!this.#close(new FinalEvent(error))) return
    // Not awaited: a generator that is waiting returns only after its next event. And nobody is left to tell of a failure.
    Promise.resolve()
      .then(() => this.#source.return?.())
      .catch(() => {})
  }

  /** Answers every waiting reader, and says whether the stream was still open. */
  #close(final?: FinalEvent): boolean {
    if (this.#closed) return false
    this.#closed = true
    this.#final = final
    clearTimeout(this.#timer)
    for (const deliver of this.#waiting) deliver(this.#takeFinal())
    this.#waiting.clear()
    return true
  }

  #takeFinal(): Result {
    const value = this.#final
    this.#final = undefined
    return value ? { done: false, value } : DONE
  }
}
