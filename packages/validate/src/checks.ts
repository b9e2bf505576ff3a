// A check, and the ways to make one of several. None makes a promise unless a schema did.
import { andThen, type IssueLimit, isPromiseLike, type MaybePromise } from '@nexuskit/core'
import type { ValidationError } from 'yup'
import { isWithin, pathTo } from './paths.js'
import { ownValue, setMember, type Values } from './values.js'

/** The value is in a box because it may itself be a promise, as an upload is. */
export interface Outcome {
  readonly value: unknown
  /** Undefined if the value passed, and empty if it was not checked because enough had failed. */
  readonly failures?: readonly ValidationError[] | undefined
}

/** What the checks of one call of a field share. */
export interface CheckContext {
  readonly ctx: unknown
  readonly limit: IssueLimit
}

export interface Check {
  (value: unknown, path: string, call: CheckContext): MaybePromise<Outcome>
  /** On a check of an object's members, one by one: the same check, for only some of them. */
  readonly only?: (isWanted: (name: string) => boolean) => Check
}

export const pass: Check = (value) => ({ value })

export const countFailures = ({ failures }: Outcome): number => failures?.length ?? 0
export const unchecked = (value: unknown): Outcome => ({ value, failures: [] })

export function failuresOf(outcomes: readonly Outcome[]): Outcome['failures'] {
  return outcomes.some(({ failures }) => failures) ? outcomes.flatMap(({ failures }) => failures ?? []) : undefined
}

/** Makes a check that runs one schema count towards its call's limit, and wait for its turn there. */
export function withinLimit(check: Check): Check {
  type Input = Parameters<Check>
  const task = {
    check: (input: Input) => check(input[0], input[1], input[2]),
    countIssues: countFailures,
    skip: (input: Input) => unchecked(input[0]),
  }
  return (value, path, call) => call.limit.run(task, [value, path, call] as Input)
}

/** Checks items at the same time, as far as `limit` has room. Once that is reached, the rest get no outcome. */
export function gather<T>(
  items: readonly T[],
  check: (item: T, index: number) => MaybePromise<Outcome>,
  limit?: IssueLimit,
  done: Outcome[] = [],
): MaybePromise<Outcome[]> {
  const pending: MaybePromise<Outcome>[] = []
  try {
    for (let index = done.length; index < items.length; index++) {
      if (limit?.isReached || (limit?.isBusy && pending.length > 0)) break
      const outcome = check(items[index] as T, index)
      if (pending.length > 0 || isPromiseLike(outcome)) pending.push(outcome)
      else done.push(outcome)
    }
  } catch (error) {
    if (pending.length === 0) throw error
    // Those under way may reject as well, and must not do so unheard.
    pending.push(Promise.reject(error))
  }
  if (pending.length === 0) return done
  return Promise.all(pending).then((outcomes) => {
    for (const outcome of outcomes) done.push(outcome)
    return gather(items, check, limit, done)
  })
}

/** Checks members of an object. One that is omitted meets its check too, and stays omitted unless it gets a value. */
export function eachMember(checks: readonly (readonly [name: string, check: Check])[]): Check {
  return (value, path, call) => {
    const values = value as Values
    const checked = gather(checks, ([name, check]) => check(ownValue(values, name), pathTo(path, name), call))
    return andThen(checked, (outcomes) => {
      const result = { ...values }
      for (const [index, [name]] of checks.entries()) setMember(result, name, outcomes[index]?.value)
      return { value: result, failures: failuresOf(outcomes) }
    })
  }
}

/** Checks a value, or in a list of any depth each item. What is null or omitted passes. */
export function eachPresent(check: Check): Check {
  return function visit(value: unknown, path: string, call: CheckContext): MaybePromise<Outcome> {
    if (value == null) return { value }
    if (call.limit.isReached) return unchecked(value)
    if (!Array.isArray(value)) return check(value, path, call)
    const checked = gather(value, (item, index) => visit(item, pathTo(path, index), call), call.limit)
    return andThen(checked, (outcomes) => ({
      value: outcomes.map((item) => item.value),
      failures: failuresOf(outcomes) ?? (outcomes.length < value.length ? [] : undefined),
    }))
  }
}

/**
 * Runs checks in turn, each on what the last one gave. None sees a value that an earlier one refused: after a
 * failure, only the checks of other members still run.
 */
export function inTurn(checks: readonly Check[]): Check {
  if (checks.length === 0) return pass
  return checks.reduce(
    (earlier, later) => (value, path, call) =>
      andThen(earlier(value, path, call), (outcome) => {
        const { failures } = outcome
        if (!failures) return later(outcome.value, path, call)
        if (!later.only || call.limit.isReached) return outcome
        const rest = later.only((name) => !failures.some((failure) => isWithin(failure.path, pathTo(path, name))))
        return andThen(rest(outcome.value, path, call), (next) => withFailures(outcome, next))
      }),
  )
}

export function withFailures(earlier: Outcome, later: Outcome): Outcome {
  return earlier.failures ? { value: later.value, failures: failuresOf([earlier, later]) } : later
}

/** Sorts failures by the member of the object at `path` that each lies in. Those of the whole object come last. */
export function inMemberOrder(
  failures: readonly ValidationError[],
  names: readonly string[],
  path: string,
): ValidationError[] {
  const paths = names.map((name) => pathTo(path, name))
  const ranked = failures.map((failure) => {
    const index = paths.findIndex((member) => isWithin(failure.path, member))
    return { failure, rank: index < 0 ? paths.length : index }
  })
  return ranked.sort((a, b) => a.rank - b.rank).map(({ failure }) => failure)
}
