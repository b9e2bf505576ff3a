export type MaybePromise<T> = T | PromiseLike<T>

export function isPromiseLike<T>(value: MaybePromise<T>): value is PromiseLike<T> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function'
}

/** Calls `next` with the value: at once if it is ready, so that sync code stays sync, or else when it resolves. */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  // A lazy thenable, such as a query builder, may start its work anew on each `then`, or return nothing from it.
  return isPromiseLike(value) ? Promise.resolve(value).then(next) : next(value)
}

/** Calls `step` for each item in turn, and waits only where one returns a promise. */
export function inTurn<T>(items: readonly T[], step: (item: T) => MaybePromise<unknown>, from = 0): MaybePromise<void> {
  for (let i = from; i < items.length; i++) {
    const result = step(items[i] as T)
    if (isPromiseLike(result)) return andThen(result, () => inTurn(items, step, i + 1))
  }
}
