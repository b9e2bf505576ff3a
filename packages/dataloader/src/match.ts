import { matchKey } from './keys.js'

export interface Matching {
  /** Names the loader in errors. */
  readonly name: string
  readonly by?: ((row: never) => unknown) | undefined
  readonly list?: boolean | undefined
}

/** Turns what `load` returned into one result for each key, in order. */
export function matchResults(keys: readonly unknown[], results: unknown, { name, by, list }: Matching): unknown[] {
  if (!Array.isArray(results)) {
    throw new TypeError(`${name}: \`load\` must return an array, but gave ${results === null ? null : typeof results}.`)
  }
  const nothing = (): unknown => (list ? [] : null)
  if (!by) {
    if (results.length === keys.length) return Array.from(results, (result) => result ?? nothing())
    throw new TypeError(
      `${name}: \`load\` returned ${results.length} results for ${keys.length} keys. ` +
        'Return one for each key, in order, or add `by` so that rows are matched to their keys.',
    )
  }

  const found = list ? groupRows(results, by) : indexRows(results, by)
  const errorAt = errorFinder(results, keys.length, list)
  return keys.map((key, index) => found.get(matchKey(key)) ?? errorAt(index) ?? nothing())
}

function isRow(result: unknown): result is never {
  return result != null && !(result instanceof Error)
}

function indexRows(results: readonly unknown[], by: (row: never) => unknown): Map<unknown, unknown> {
  const rows = new Map<unknown, unknown>()
  // Backwards, so that the first of several rows with one key stands.
  for (let i = results.length - 1; i >= 0; i--) {
    const result = results[i]
    if (isRow(result)) rows.set(matchKey(by(result)), result)
  }
  return rows
}

function groupRows(results: readonly unknown[], by: (row: never) => unknown): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>()
  for (const result of results) {
    if (!isRow(result)) continue
    const key = matchKey(by(result))
    const group = groups.get(key)
    if (group) group.push(result)
    else groups.set(key, [result])
  }
  return groups
}

/**
 * Finds the Error of a key that has no row. An Error has no key but its position. Where that tells nothing, it may
 * be meant for any key without a row, and none of them may pass for "not found".
 */
function errorFinder(results: readonly unknown[], keyCount: number, list = false): (index: number) => unknown {
  const first = results.find((result) => result instanceof Error)
  if (!first || results.length !== keyCount) return () => first
  return (index) => {
    const result = results[index]
    if (result instanceof Error) return result
    return result == null && !list ? undefined : first
  }
}
