// The schemas of one process that read the same tables, such as a public one and an admin's, hear of each other's writes.
import type { Context } from '@nexuskit/core'
import type { Model } from '../model/model.js'
import type { LoggedChange, Watcher } from '../run/changes.js'
import type { Reader } from '../run/reader.js'
import { Session } from '../run/session.js'
import { noticeOf, writtenIn } from './notices.js'
import type { Reads } from './reads.js'
import { tableOf } from './routes.js'

interface Neighbourhood {
  /** Whether any of the schemas has a live read. Until then, none logs its changes for the others. */
  hasLiveFields: boolean
  /** Only the schemas that have subscribers, so that one which is no longer used can be freed. */
  readonly listening: Map<Neighbours, Reads>
}

const neighbourhoods = new WeakMap<object, Neighbourhood>()

/** The other schemas, as one of them sees them. */
export class Neighbours implements Watcher {
  readonly #all: Neighbourhood

  constructor(
    readonly reader: Reader,
    readonly hasBroker: boolean,
  ) {
    const { tables = this } = reader.source
    this.#all = neighbourhoods.get(tables) ?? { hasLiveFields: false, listening: new Map() }
    neighbourhoods.set(tables, this.#all)
  }

  /** This schema has a live read, so the others must start to log their changes. */
  announce(): void {
    this.#all.hasLiveFields = true
  }

  /** Returns the function that stops it. */
  listen(reads: Reads): () => void {
    this.#all.listening.set(this, reads)
    return () => void this.#all.listening.delete(this)
  }

  watches(): boolean {
    return this.#all.hasLiveFields
  }

  async afterCommit(changes: readonly LoggedChange[], context: Context): Promise<void> {
    const { source, policy } = this.reader
    for (const reads of this.#others()) {
      const session = new Session(source, policy, context, false)
      const notices = []
      for (const [model, written] of writtenIn(changes)) {
        if (reads.dependOn(tableOf(model)))
          notices.push(await noticeOf(session, model, written, reads.routes.of(model)))
      }
      reads.invalidate(notices)
    }
  }

  /** Any rows of these models may have changed. */
  changed(models: readonly Model[]): void {
    for (const reads of this.#others()) reads.invalidate(models.map((model) => ({ model: tableOf(model), values: {} })))
  }

  /** Two schemas that both have a broker talk through that. */
  #others(): Reads[] {
    const isTold = (other: Neighbours): boolean => other !== this && !(this.hasBroker && other.hasBroker)
    return [...this.#all.listening].filter(([other]) => isTold(other)).map(([, reads]) => reads)
  }
}
