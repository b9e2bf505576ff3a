import { isPromiseLike, type MaybePromise } from '../util/promise.js'
import { isPlainObject } from '../util/values.js'

/** One kind of check, as `IssueLimit` runs it. */
interface Task<Input, Output> {
  check(input: Input): MaybePromise<Output>
  countIssues(output: Output): number
  /** What stands for a check that never ran. */
  skip(input: Input): Output
  /** The value that is checked, where it may hold lists with limits of their own. */
  valueIn?(input: Input): unknown
}

/** An object is a record, and not a row, by about this many keys for each place. */
const KEYS_PER_PLACE = 20

/** How many checks a value may start at once, as far as `max`. */
function placesFor(value: unknown, max: number): number {
  const isList = Array.isArray(value)
  if (!isList && !isPlainObject(value)) return 1
  let places = 0
  for (const member of isList ? value : Object.values(value)) {
    if (places >= max) break
    places += isList || (typeof member === 'object' && member) ? placesFor(member, max - places) : 1 / KEYS_PER_PLACE
  }
  return Math.max(1, Math.floor(places))
}

interface Waiting {
  readonly task: Task<unknown, unknown>
  readonly input: unknown
  readonly resolve: (output: unknown) => void
  next: Waiting | undefined
}

/**
 * Runs checks until they have found `max` issues or one has thrown, and skips the rest. An async check holds a place
 * until it ends, so no more are ever started than could still be reported. That of a list holds one for each item, or
 * lists within lists would multiply.
 */
export class IssueLimit {
  private found = 0
  private running = 0
  private first: Waiting | undefined
  private last: Waiting | undefined
  private ahead: Iterator<unknown> | undefined

  constructor(readonly max: number) {}

  get isReached(): boolean {
    return this.found >= this.max
  }

  /** Whether a further check would have to wait for one that is under way. */
  get isBusy(): boolean {
    return !this.isReached && this.found + this.running >= this.max
  }

  run<Input, Output>(task: Task<Input, Output>, input: Input): MaybePromise<Output> {
    const ready = this.ahead?.next()
    if (ready && !ready.done) return ready.value as Output
    if (this.isReached) return task.skip(input)
    if (this.isBusy) return this.wait(task as Task<unknown, unknown>, input) as Promise<Output>
    // A library may write its result over the value.
    const value = task.valueIn?.(input)
    const output = task.check(input)
    if (isPromiseLike(output)) return this.follow(task, output, placesFor(value, this.max))
    this.found += task.countIssues(output)
    return output
  }

  /**
   * Checks the items of a list now, and keeps the outputs for the calls of `run` that follow. A library asks for all
   * items at once, and a promise for each that has to wait would fill the heap.
   */
  runAhead<Input, Output>(
    task: Task<Input, Output>,
    length: number,
    inputAt: (index: number) => Input,
    outputs: MaybePromise<Output>[] = [],
  ): MaybePromise<void> {
    const start = outputs.length
    while (outputs.length < length && !this.isReached && !this.isBusy) {
      try {
        outputs.push(this.run(task, inputAt(outputs.length)))
      } catch (error) {
        if (this.running === 0) throw error
        this.found = this.max
        outputs.push(Promise.reject(error))
      }
    }
    if (this.running === 0) {
      this.ahead = outputs.values()
      return
    }
    return Promise.all(outputs.splice(start)).then((settled) => {
      for (const output of settled) outputs.push(output)
      return this.runAhead(task, length, inputAt, outputs)
    })
  }

  private wait(task: Task<unknown, unknown>, input: unknown): Promise<unknown> {
    return new Promise((resolve) => {
      const waiting: Waiting = { task, input, resolve, next: undefined }
      if (this.first && this.last) this.last.next = waiting
      else this.first = waiting
      this.last = waiting
    })
  }

  private async follow<Output>(
    task: Task<never, Output>,
    pending: PromiseLike<Output>,
    places: number,
  ): Promise<Output> {
    this.running += places
    try {
      const output = await pending
      this.found += task.countIssues(output)
      return output
    } catch (error) {
      this.found = this.max
      throw error
    } finally {
      this.running -= places
      this.resume()
    }
  }

  private resume(): void {
    while (this.first && !this.isBusy) {
      const { task, input, resolve, next } = this.first
      this.first = next
      try {
        resolve(this.run(task, input))
      } catch (error) {
        this.found = this.max
        resolve(Promise.reject(error))
      }
    }
  }
}
