// Sends notices to the other processes, and takes theirs.
import { randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers'
import { isPlainObject } from '@nexuskit/core'
import type { Notice } from './routes.js'

/** Carries short texts to every process that listens. */
export interface LiveBroker {
  /** Sends a text of at most 7,500 bytes. It throws or rejects if that may have failed. */
  publish(message: string): unknown
  /** Starts to listen, and returns the function that stops it. After a lost connection it connects again by itself. */
  listen(listener: LiveListener): () => unknown
}

export interface LiveListener {
  /** Call it with each text that is published. */
  onMessage(message: string): void
  /** Call it whenever listening has begun: at first, and after each time that messages may have been lost. */
  onListening(): void
}

/** PostgreSQL takes a payload of under 8,000 bytes. */
const MOST_BYTES = 7500
/** The milliseconds before another try. The wait doubles each time. */
const RETRY = { first: 100, longest: 5000 }

export function retryDelay(failures: number): number {
  return Math.min(RETRY.first * 2 ** failures, RETRY.longest)
}

function isNotice(value: unknown): value is Notice {
  if (!isPlainObject(value) || typeof value.model !== 'string' || !isPlainObject(value.values)) return false
  return Object.values(value.values).every(Array.isArray)
}

function withFewerValues({ model, values }: Notice, most: number): Notice {
  return { model, values: Object.fromEntries(Object.entries(values).filter(([, { length }]) => length <= most)) }
}

/** A message with no notices says that anything may have changed. So does one that this version cannot read. */
export class Exchange {
  readonly #id = randomUUID()
  /** Whether a message may have been lost, and none has made up for it yet. */
  #isOwed = false

  constructor(readonly broker: LiveBroker) {}

  /** It does not wait, so that a broker which is down holds up no mutation. */
  send(notices: readonly Notice[]): void {
    if (this.#isOwed) return
    this.#publish(notices).catch((error: unknown) => {
      if (this.#isOwed) return
      console.error('Live reads could not publish a change. The other processes will be told once they can be.', error)
      this.#makeUp(0)
    })
  }

  listen(receive: (notices: Notice[] | undefined) => void, onListening: () => void): () => unknown {
    return this.broker.listen({
      onListening,
      onMessage: (message) => {
        const { from, v1 } = parsed(message)
        if (from !== this.#id) receive(Array.isArray(v1) && v1.every(isNotice) ? v1 : undefined)
      },
    })
  }

  async #publish(notices: readonly Notice[] | undefined): Promise<void> {
    await this.broker.publish(this.#textOf(notices))
  }

  #textOf(notices: readonly Notice[] | undefined): string {
    for (const most of notices ? [Infinity, 50, 5, -1] : []) {
      const text = JSON.stringify({ from: this.#id, v1: notices?.map((notice) => withFewerValues(notice, most)) })
      if (Buffer.byteLength(text) <= MOST_BYTES) return text
    }
    return JSON.stringify({ from: this.#id })
  }

  #makeUp(failures: number): void {
    this.#isOwed = true
    const again = (): void => {
      this.#isOwed = false
      this.#publish(undefined).catch(() => {
        if (!this.#isOwed) this.#makeUp(failures + 1)
      })
    }
    setTimeout(again, retryDelay(failures)).unref()
  }
}

function parsed(message: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(message))
  } catch {
    return {}
  }
}
