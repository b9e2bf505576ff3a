import DataLoader from 'dataloader'
import { cacheKey } from './keys.js'
import { type Matching, matchResults } from './match.js'
import type { BatchOptions, Loader } from './options.js'

export interface Batch extends BatchOptions, Matching {
  readonly load: (keys: never[]) => unknown
}

export type AnyLoader = Loader<unknown, unknown>

// DataLoader's own schedule ends with the microtasks, so parents that each waited for a timer or a socket, as behind
// an async rule, would each get a batch of their own.
function schedule(delay = 0): (dispatch: () => void) => void {
  if (delay === 0 && typeof setImmediate === 'function') return (dispatch) => setImmediate(dispatch)
  return (dispatch) => setTimeout(dispatch, delay)
}

class BatchLoader extends DataLoader<unknown, unknown, unknown> {
  readonly #list: boolean | undefined
  readonly #scope: LoaderScope

  constructor(batch: Batch, scope: LoaderScope) {
    // `load` gets a copy, since it may sort the keys or take them out.
    super(async (keys) => matchResults(keys, await batch.load([...keys] as never[]), batch), {
      maxBatchSize: batch.maxBatchSize,
      batchScheduleFn: schedule(batch.batchDelay),
      cacheKeyFn: cacheKey,
    })
    this.#list = batch.list
    this.#scope = scope
  }

  override load(key: unknown): Promise<unknown> {
    if (key == null) return Promise.resolve(this.#list ? [] : null)
    if (!this.#scope.caching) this.clearAll()
    return super.load(key)
  }
}

/** The loaders of one operation. */
export class LoaderScope {
  caching = true
  readonly #loaders = new Map<object, Map<unknown, AnyLoader>>()

  /** The loader that `owner` has for calls with an equal `group`, which is made on first use. */
  get(owner: object, group: unknown, create: () => Batch): AnyLoader {
    let groups = this.#loaders.get(owner)
    if (!groups) {
      groups = new Map()
      this.#loaders.set(owner, groups)
    }
    const key = cacheKey(group)
    let loader = groups.get(key)
    if (!loader) {
      loader = new BatchLoader(create(), this)
      groups.set(key, loader)
    }
    return loader
  }

  clear(): void {
    for (const groups of this.#loaders.values()) for (const loader of groups.values()) loader.clearAll()
  }
}
