// Keeps class-validator's report in proportion to the input that it describes.

/** An entry of the report: class-validator's `ValidationError`. */
export interface Failure {
  readonly property: string
  readonly constraints?: Record<string, string> | undefined
  /** The object or the list that has the property. */
  readonly target?: unknown
  readonly value?: unknown
  children?: Failure[] | undefined
}

export const DEFAULT_MAX_ISSUES = 100

/** About the most characters of input that a report may repeat. */
const MAX_REPEATED = 8192

/** The first `maxIssues` entries that failed a constraint, and those that lead to them. */
function firstFailures(report: readonly Failure[], maxIssues: number): Failure[] {
  let left = maxIssues
  function keep(failures: readonly Failure[]): Failure[] {
    const kept: Failure[] = []
    for (const failure of failures) {
      if (left === 0) break
      if (failure.constraints) left--
      failure.children &&= keep(failure.children)
      kept.push(failure)
    }
    return kept
  }
  return keep(report)
}

const flatten = (failures: readonly Failure[]): Failure[] =>
  failures.flatMap((failure) => [failure, ...flatten(failure.children ?? [])])

/** Whether these values are longer than `MAX_REPEATED` as JSON. It reads no further than that. */
function isTooLong(values: unknown[]): boolean {
  let length = 0
  for (const value of values) {
    length += typeof value === 'string' ? value.length + 3 : 4
    for (const key in typeof value === 'object' ? value : undefined) {
      length += key.length + 3
      if (length > MAX_REPEATED) return true
      values.push(Reflect.get(value as object, key))
    }
    if (length > MAX_REPEATED) return true
  }
  return false
}

function hide(failure: Failure, key: 'target' | 'value'): void {
  if (key in failure) Object.defineProperty(failure, key, { enumerable: false })
}

/**
 * Each entry holds the whole object or list around its value, so the JSON for a list of n bad items would have n²
 * items. In a long report those copies are kept out of the JSON. Code on the server can still read them.
 */
export function boundReport(report: readonly Failure[], maxIssues: number): Failure[] {
  const kept = firstFailures(report, maxIssues)
  const entries = flatten(kept)
  if (!isTooLong(entries.flatMap(({ target, value }) => [target, value]))) return kept
  for (const entry of entries) {
    hide(entry, 'target')
    if (entry.children?.length) hide(entry, 'value')
  }
  return kept
}
