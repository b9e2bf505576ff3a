// The reads that the subscribers of one process depend on.
import type { Model } from '../model/model.js'
import type { Dependency } from './dependencies.js'
import { ReadKeys } from './read-keys.js'
import { Router } from './router.js'
import { type Notice, Routes } from './routes.js'

export interface Holder {
  /** Its result may have changed. */
  wake(): void
}

/** One question to the database, and all who ask it. It keeps no rows. */
export interface LiveRead {
  readonly key: string
  readonly dependencies: readonly Dependency[]
  readonly holders: Set<Holder>
  /** It goes up with each change that may affect the answer. */
  version: number
}

/** How many statements of live reads run at once. A usual pool has 10 connections, and requests need some too. */
const MOST_AT_ONCE = 8

export class Reads {
  readonly keys: ReadKeys
  readonly routes = new Routes()
  readonly #byKey = new Map<string, LiveRead>()
  readonly #router = new Router<LiveRead>()
  readonly #waiting = new Set<() => void>()
  #running = 0

  constructor(models: readonly Model[]) {
    this.keys = new ReadKeys(models)
  }

  hold(holder: Holder, key: string, dependencies: () => Dependency[]): LiveRead {
    let read = this.#byKey.get(key)
    if (!read) {
      read = { key, dependencies: dependencies(), holders: new Set(), version: 0 }
      this.#byKey.set(key, read)
      this.#router.add(read)
    }
    read.holders.add(holder)
    return read
  }

  release(holder: Holder, read: LiveRead): void {
    if (!read.holders.delete(holder) || read.holders.size > 0) return
    this.#byKey.delete(read.key)
    this.#router.delete(read)
  }

  dependOn(model: string): boolean {
    return this.#router.has(model)
  }

  /** Wakes the holders of each read that the notices may affect. With none given, that is every read. */
  invalidate(notices?: readonly Notice[]): void {
    for (const read of notices ? notices.flatMap((notice) => this.#router.find(notice)) : this.#byKey.values()) {
      read.version++
      for (const holder of read.holders) holder.wake()
    }
  }

  /** Runs a statement once there is room for it. */
  async inTurn<T>(run: () => Promise<T>): Promise<T> {
    if (this.#running < MOST_AT_ONCE) this.#running++
    else await new Promise<void>((resolve) => this.#waiting.add(resolve))
    try {
      return await run()
    } finally {
      const [next] = this.#waiting
      if (next && this.#waiting.delete(next)) next()
      else this.#running--
    }
  }
}
