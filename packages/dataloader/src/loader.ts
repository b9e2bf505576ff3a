import DataLoader from 'dataloader'
import { cacheKey, LongParts, matchKey, testFor } from './keys.js'
import { type Matching, matchResults } from './match.js'
import type { BatchOptions, Loader } from './options.js'

export interface Batch extends BatchOptions, Matching {
  readonly load: (keys: never[]) => unknown
}

export type AnyLoader = Loader<unknown, unknown>

// Node's own, since fake timers stop the global one. It is not imported, so that other runtimes can load this file.
const immediate: typeof setImmediate | undefined =
  globalThis.process?.getBuiltinModule?.('node:timers')?.setImmediate ?? globalThis.setImmediate

// DataLoader's own schedule ends with the microtasks, so parents that each waited for a timer or a socket, as behind
// an async rule, would each get a batch of their own.
function schedule(dispatch: () => void, delay = 0): void {
  if (delay === 0 && immediate) immediate(dispatch)
  else setTimeout(dispatch, delay)
}

/**
 * One cache, and a DataLoader for each round of keys. A DataLoader holds on to its last batch, with two functions for
 * each key, and copying those in each garbage collection costs more than all the rest of this package.
 */
class BatchLoader implements AnyLoader {
  readonly #cache = new Map<unknown, Promise<unknown>>()
  readonly #batch: Batch
  readonly #scope: LoaderScope
  #open: DataLoader<unknown, unknown, unknown> | undefined

  constructor(batch: Batch, scope: LoaderScope) {
    this.#batch = batch
    this.#scope = scope
  }

  #cacheKey(key: unknown): unknown {
    // An open subscription does not cache, and must not collect the parts of its keys either.
    return cacheKey(key, this.#scope.caching ? this.#scope.longParts : undefined)
  }

  #newRound(): DataLoader<unknown, unknown, unknown> {
    const batch = this.#batch
    const round: DataLoader<unknown, unknown, unknown> = new DataLoader(
      // `load` gets a copy, since it may sort the keys or take them out.
      async (keys) => matchResults(keys, await batch.load([...keys] as never[]), batch),
      {
        maxBatchSize: batch.maxBatchSize,
        cacheMap: this.#cache,
        cacheKeyFn: batch.by ? matchKey : (key) => this.#cacheKey(key),
        batchScheduleFn: (dispatch) =>
          schedule(() => {
            if (this.#open === round) this.#open = undefined
            dispatch()
          }, batch.batchDelay),
      },
    )
    return round
  }

  load(key: unknown): Promise<unknown> {
    if (key == null) return Promise.resolve(this.#batch.list ? [] : null)
    if (!this.#open) {
      if (!this.#scope.caching) this.clearAll()
      this.#open = this.#newRound()
    }
    return this.#open.load(key)
  }

  loadMany(keys: readonly unknown[]): Promise<unknown[]> {
    return Promise.all(keys.map((key) => this.load(key).catch((error: unknown) => error)))
  }

  prime(key: unknown, value: unknown): this {
    this.#newRound().prime(key, value)
    return this
  }

  clear(key: unknown): this {
    const wanted = matchKey(key)
    // Without `by`, 1 and '1' are two keys, since `load` may tell them apart. To forget both is never wrong.
    const spellings = this.#batch.by
      ? [wanted]
      : [this.#cacheKey(key), wanted, typeof wanted === 'number' ? `${wanted}` : wanted]
    for (const spelling of spellings) this.#cache.delete(spelling)
    return this
  }

  clearAll(): this {
    this.#cache.clear()
    return this
  }
}

/** The loaders of one field or definition. The rows of a list all ask for the same, so the latest is tried first. */
interface Groups {
  readonly byKey: Map<unknown, AnyLoader>
  readonly latest: AnyLoader
  readonly fitsLatest: (group: unknown) => boolean
}

/** The loaders of one operation. */
export class LoaderScope {
  caching = true
  readonly longParts = new LongParts()
  readonly #owners = new Map<object, Groups>()

  /** The loader that `owner` has for calls with an equal `group`, which is made on first use. */
  get(owner: object, group: unknown, create: () => Batch): AnyLoader {
    const groups = this.#owners.get(owner)
    if (groups?.fitsLatest(group)) return groups.latest
    const byKey = groups?.byKey ?? new Map<unknown, AnyLoader>()
    const key = cacheKey(group, this.longParts)
    const loader = byKey.get(key) ?? new BatchLoader(create(), this)
    byKey.set(key, loader)
    this.#owners.set(owner, { byKey, latest: loader, fitsLatest: testFor(group) })
    return loader
  }

  clear(): void {
    for (const { byKey } of this.#owners.values()) for (const loader of byKey.values()) loader.clearAll()
  }
}
