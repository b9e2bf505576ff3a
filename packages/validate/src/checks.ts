// A check, and the ways to make one of several. None makes a promise unless a schema did.
import { andThen, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import type { ValidationError } from 'yup'
import { isWithin, pathTo } from './paths.js'
import { ownValue, setMember, type Values } from './values.js'

/** The value is in a box because it may itself be a promise, as an upload is. */
export interface Outcome {
  readonly value: unknown
  /** Undefined if the value passed. */
  readonly failures?: readonly ValidationError[] | undefined
}

export interface Check {
  /** `parent` is the object that holds the value, for yup's `ref` and `when`. */
  (value: unknown, path: string, ctx: unknown, parent?: Values): MaybePromise<Outcome>
  /** On a check of an object's members, one by one: the same check, for only some of them. */
  readonly only?: (isWanted: (name: string) => boolean) => Check
}

export function failuresOf(outcomes: readonly Outcome[]): Outcome['failures'] {
  return outcomes.some(({ failures }) => failures) ? outcomes.flatMap(({ failures }) => failures ?? []) : undefined
}

/** Checks all items at the same time. */
export function gather<T>(
  items: readonly T[],
  check: (item: T, index: number) => MaybePromise<Outcome>,
): MaybePromise<Outcome[]> {
  const outcomes: MaybePromise<Outcome>[] = []
  let isPending = false
  try {
    for (const item of items) {
      const outcome = check(item, outcomes.length)
      isPending ||= isPromiseLike(outcome)
      outcomes.push(outcome)
    }
  } catch (error) {
    if (!isPending) throw error
    // Those under way may reject as well, and must not do so unheard.
    outcomes.push(Promise.reject(error))
  }
  return isPending ? Promise.all(outcomes) : (outcomes as Outcome[])
}

/** Checks members of an object. One that is omitted meets its check too, and stays omitted unless it gets a value. */
export function eachMember(checks: readonly (readonly [name: string, check: Check])[]): Check {
  return (value, path, ctx) => {
    const values = value as Values
    const checked = gather(checks, ([name, check]) => check(ownValue(values, name), pathTo(path, name), ctx, values))
    return andThen(checked, (outcomes) => {
      const result = { ...values }
      for (const [index, [name]] of checks.entries()) setMember(result, name, outcomes[index]?.value)
      return { value: result, failures: failuresOf(outcomes) }
    })
  }
}

/** Checks a value, or in a list of any depth each item. What is null or omitted passes. */
export function eachPresent(check: Check): Check {
  return function visit(value: unknown, path: string, ctx: unknown, parent?: Values): MaybePromise<Outcome> {
    if (value == null) return { value }
    if (!Array.isArray(value)) return check(value, path, ctx, parent)
    const checked = gather(value, (item, index) => visit(item, pathTo(path, index), ctx))
    return andThen(checked, (outcomes) => ({
      value: outcomes.map((item) => item.value),
      failures: failuresOf(outcomes),
    }))
  }
}

/**
 * Runs checks in turn, each on what the last one gave. None sees a value that an earlier one refused: after a
 * failure, only the checks of other members still run.
 */
export function inTurn(first: Check, ...others: Check[]): Check {
  return others.reduce(
    (earlier, later) => (value, path, ctx, parent) =>
      andThen(earlier(value, path, ctx, parent), (outcome) => {
        const { failures } = outcome
        if (!failures) return later(outcome.value, path, ctx, parent)
        const rest = later.only?.((name) => !failures.some((failure) => isWithin(failure.path, pathTo(path, name))))
        if (!rest) return outcome
        return andThen(rest(outcome.value, path, ctx, parent), (next) => withFailures(outcome, next))
      }),
    first,
  )
}

export function withFailures(earlier: Outcome, later: Outcome): Outcome {
  return earlier.failures ? { value: later.value, failures: failuresOf([earlier, later]) } : later
}
