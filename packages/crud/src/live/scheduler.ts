// Starts the subscribers that have been woken, together, so that they share their statements.
// These are not the global timers, which a test's fake ones would stop.
import { setImmediate, setTimeout } from 'node:timers'
import type { Round } from './run.js'

export interface Startable {
  start(round: Round): void
}

/** For up to this many milliseconds after a subscriber has started, further changes are gathered for it. */
const REST = 20

export class Scheduler {
  readonly #due = new Set<Startable>()
  readonly #resting = new Set<Startable>()
  #isPlanned = false
  #isTiming = false
  #isPaused = false

  add(subscriber: Startable): void {
    this.#due.add(subscriber)
    if (!this.#resting.has(subscriber)) this.#plan()
  }

  delete(subscriber: Startable): void {
    this.#due.delete(subscriber)
    this.#resting.delete(subscriber)
  }

  pause(): void {
    this.#isPaused = true
  }

  resume(): void {
    this.#isPaused = false
    this.#plan()
  }

  #plan(): void {
    if (this.#isPlanned || this.#isPaused || this.#due.size === 0) return
    this.#isPlanned = true
    setImmediate(() => this.#startRound())
  }

  #startRound(): void {
    this.#isPlanned = false
    if (this.#isPaused) return
    const round: Round = new Map()
    for (const subscriber of this.#due) {
      if (this.#resting.has(subscriber)) continue
      this.#due.delete(subscriber)
      this.#resting.add(subscriber)
      subscriber.start(round)
    }
    if (this.#resting.size > 0) this.#endRestLater()
  }

  #endRestLater(): void {
    if (this.#isTiming) return
    this.#isTiming = true
    setTimeout(() => {
      this.#isTiming = false
      this.#resting.clear()
      this.#plan()
    }, REST)
  }
}
