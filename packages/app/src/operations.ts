import { settlesWithin } from './cleanup.js'
import { Scope } from './scope.js'
import { Stream } from './stream.js'

/** Ends a hold. If services have to be disposed, it gives a promise, which never rejects. */
export type Release = () => Promise<void> | undefined

/** What is going on in one context object. */
interface Entry {
  holds: number
  isLent: boolean
  scope: Scope | undefined
  closed?: Promise<void> | undefined
}

/** Knows what is running, so that each scope is closed once, and `stop` has something to wait for. */
export class Operations {
  private readonly entries = new WeakMap<object, Entry>()
  private readonly running = new Set<Entry>()
  private readonly streams = new Set<{ end(): Promise<void> }>()
  private onIdle: (() => void) | undefined
  /** While set, a stream ends as soon as it opens. */
  refusesStreams = false

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Undefined for a context that nothing holds. */
  scopeOf(ctx: object): Scope | undefined {
    const entry = this.entries.get(ctx)
    if (entry) entry.scope ??= new Scope(ctx, true)
    return entry?.scope
  }

  /** Counts the context as running, and keeps its scope open until all who hold it have let go. */
  hold(ctx: object): Release {
    const entry = this.entries.get(ctx) ?? { holds: 0, isLent: false, scope: undefined }
    if (entry.holds++ === 0) {
      this.entries.set(ctx, entry)
      this.running.add(entry)
    }
    let isReleased = false
    return () => {
      if (isReleased) return entry.closed
      isReleased = true
      entry.holds--
      return this.settle(ctx, entry)
    }
  }

  /** Keeps a held context's scope open afterwards. `stop` does not wait for it, and it is forgotten with the context. */
  lend(ctx: object): void {
    const entry = this.entries.get(ctx)
    if (entry) entry.isLent = true
  }

  takeBack(ctx: object): ReturnType<Release> {
    const entry = this.entries.get(ctx)
    if (!entry) return undefined
    entry.isLent = false
    return this.settle(ctx, entry)
  }

  /** Holds the context for as long as the stream lasts. */
  stream<In, Out>(
    ctx: object,
    source: AsyncIterable<In>,
    map: (value: In) => Out,
    onEnd?: () => void,
  ): Stream<In, Out> {
    const ended = (): unknown => {
      this.streams.delete(stream)
      onEnd?.()
      return release()
    }
    const stream = new Stream(source, map, ended, this.onError)
    const release = this.hold(ctx)
    this.streams.add(stream)
    if (this.refusesStreams) void stream.end()
    return stream
  }

  endStreams(): void {
    this.refusesStreams = true
    for (const stream of this.streams) void stream.end()
  }

  /** Waits for what is running. What is still at it after `timeout` loses its services, which get as long again. */
  async drain(timeout: number): Promise<void> {
    if (this.running.size === 0) return
    const idle = new Promise<void>((resolve) => {
      this.onIdle = resolve
    })
    if (await settlesWithin(timeout, idle)) return
    const late = [...this.running]
    this.running.clear()
    this.onError(new Error(`The app is stopping with ${late.length} operation(s) still running after ${timeout} ms.`))
    await settlesWithin(timeout, Promise.all(late.map((entry) => this.close(entry))))
  }

  private settle(ctx: object, entry: Entry): ReturnType<Release> {
    if (entry.holds > 0) return undefined
    if (!entry.isLent) {
      this.entries.delete(ctx)
      const closed = this.close(entry)
      if (closed) return closed.then(() => this.leave(entry))
    }
    this.leave(entry)
    return undefined
  }

  private close(entry: Entry): Promise<void> | undefined {
    entry.closed ??= entry.scope?.close(this.onError)
    return entry.closed
  }

  private leave(entry: Entry): void {
    if (this.running.delete(entry) && this.running.size === 0) this.onIdle?.()
  }
}
