// Finds the reads that a notice may affect, in a time that does not grow with the number of the others.
import { ANY_MODEL, type Clause, type Dependency, mayAffect } from './dependencies.js'
import type { Notice } from './routes.js'

interface Dependent {
  readonly dependencies: readonly Dependency[]
}

/** By model, then by path, then by hash. */
type Index<Read> = Map<string, Map<string, Map<number, Set<Read>>>>

/** Where a dependency with no clause is filed. No notice has this path, so each finds it. */
const UNCONDITIONAL: Clause = [{ path: '', hashes: [0] }]

const sizeOf = (clause: Clause): number => clause.reduce((sum, { hashes }) => sum + hashes.length, 0)

/** A dependency is filed under its shortest clause. Of equals that is the first, which is the scope's or the parent's. */
function* placesOf({ dependencies }: Dependent): Generator<[model: string, path: string, hash: number]> {
  for (const { model, clauses } of dependencies) {
    const [first = UNCONDITIONAL] = clauses
    const shortest = clauses.reduce((best, clause) => (sizeOf(clause) < sizeOf(best) ? clause : best), first)
    for (const { path, hashes } of shortest) for (const hash of hashes) yield [model, path, hash]
  }
}

function entryOf<K, V>(map: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as V
}

export class Router<Read extends Dependent> {
  readonly #index: Index<Read> = new Map()

  add(read: Read): void {
    for (const [model, path, hash] of placesOf(read)) {
      const paths = entryOf(this.#index, model, () => new Map())
      const hashes = entryOf(paths, path, () => new Map())
      entryOf(hashes, hash, () => new Set()).add(read)
    }
  }

  delete(read: Read): void {
    for (const [model, path, hash] of placesOf(read)) {
      const paths = this.#index.get(model)
      const hashes = paths?.get(path)
      const reads = hashes?.get(hash)
      if (reads?.delete(read) && reads.size === 0) hashes?.delete(hash)
      if (hashes?.size === 0) paths?.delete(path)
      if (paths?.size === 0) this.#index.delete(model)
    }
  }

  /** Whether a change of this model could affect any read. */
  has(model: string): boolean {
    return this.#index.has(model) || this.#index.has(ANY_MODEL)
  }

  find(notice: Notice): Read[] {
    const { model, values } = notice
    const found = new Set<Read>()
    for (const [path, hashes] of [model, ANY_MODEL].flatMap((name) => [...(this.#index.get(name) ?? [])])) {
      const sets = Object.hasOwn(values, path) ? values[path]?.map((hash) => hashes.get(hash)) : hashes.values()
      for (const reads of sets ?? []) for (const read of reads ?? []) found.add(read)
    }
    const isAffected = (each: Dependency): boolean =>
      each.model === ANY_MODEL || (each.model === model && mayAffect(notice, each))
    return [...found].filter(({ dependencies }) => dependencies.some(isAffected))
  }
}
