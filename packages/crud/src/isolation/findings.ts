import type { IsolationReport, Leak } from './options.js'

export const NO_DELETED_ROW = 'No row that it could reach is soft-deleted. Seed one for each caller.'

/** What all pairs of callers have found. A path counts as tried if any pair could try it. */
export class Findings {
  readonly #leaks = new Map<string, Leak>()
  readonly #held = new Set<string>()
  readonly #untried = new Map<string, string>()

  leak(leak: Leak): void {
    if (!this.hasLeak(leak.path)) this.#leaks.set(leak.path, leak)
  }

  hasLeak(path: string): boolean {
    return this.#leaks.has(path)
  }

  held(path: string): void {
    this.#held.add(path)
  }

  hasHeld(path: string): boolean {
    return this.#held.has(path)
  }

  untried(path: string, reason: string): void {
    if (!this.#untried.has(path)) this.#untried.set(path, reason)
  }

  report(): IsolationReport {
    return {
      leaks: [...this.#leaks.values()],
      untried: [...this.#untried]
        .filter(([path]) => !this.hasHeld(path) && !this.hasLeak(path))
        .map(([path, reason]) => ({ path, reason })),
      held: [...this.#held].filter((path) => !this.hasLeak(path)),
    }
  }
}
