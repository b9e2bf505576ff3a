/** Things to undo, last first. */
export type Cleanups = (() => unknown)[]

/** Runs and removes each, also those added meanwhile. One that fails does not hold up the rest. */
export async function unwind(cleanups: Cleanups, onError: (error: unknown) => void): Promise<void> {
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
    try {
      await cleanup()
    } catch (error) {
      onError(error)
    }
  }
}

export function throwIfAny(errors: readonly unknown[], message: string): void {
  if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, message)
}

/** Waits for the work, but for no longer than `ms`. Tells whether it was done in time. */
export function settlesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false)
    const settled = (): void => {
      clearTimeout(timer)
      resolve(true)
    }
    work.then(settled, settled)
  })
}
