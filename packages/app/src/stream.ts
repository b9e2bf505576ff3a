import { settlesWithin } from './cleanup.js'

/**
 * How long a source gets to wind up before its services go. It cannot be awaited outright: an async generator that
 * is waiting for its next event does not return until that event comes.
 */
const GRACE_MS = 250

const DONE = { done: true, value: undefined } as const

/** A stream that can be ended from outside, at any moment, and calls `onEnd` once, however it ends. */
export class Stream<In, Out> implements AsyncIterableIterator<Out> {
  private readonly source: AsyncIterator<In>
  /** The calls of `next` that are under way, and how to let their callers go. */
  private readonly waiting = new Map<Promise<unknown>, (done: typeof DONE) => void>()
  private ended: Promise<void> | undefined

  constructor(
    source: AsyncIterable<In>,
    private readonly map: (value: In) => Out,
    private readonly onEnd: () => unknown,
    private readonly onError: (error: unknown) => void,
  ) {
    this.source = source[Symbol.asyncIterator]()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  async next(): Promise<IteratorResult<Out>> {
    try {
      const step = this.ended ? DONE : await this.pull()
      if (!step.done) return { done: false, value: this.map(step.value) }
    } catch (error) {
      await this.end()
      throw error
    }
    return this.return()
  }

  async return(): Promise<IteratorResult<Out>> {
    await this.end()
    return DONE
  }

  async throw(error: unknown): Promise<IteratorResult<Out>> {
    await this.end()
    throw error
  }

  end(): Promise<void> {
    this.ended ??= this.close()
    return this.ended
  }

  // A race with one promise for the stream's end would keep every event in memory until then.
  private pull(): Promise<IteratorResult<In>> {
    return new Promise((resolve, reject) => {
      const step = Promise.resolve(this.source.next())
      this.waiting.set(step, resolve)
      step.finally(() => this.waiting.delete(step)).then(resolve, reject)
    })
  }

  private async close(): Promise<void> {
    for (const release of this.waiting.values()) release(DONE)
    const returned = (async () => this.source.return?.())().catch(this.onError)
    await settlesWithin(GRACE_MS, Promise.allSettled([returned, ...this.waiting.keys()]))
    await this.onEnd()
  }
}
