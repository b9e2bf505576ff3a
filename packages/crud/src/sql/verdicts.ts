import type { Row } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import type { Result } from './driver.js'
import type { Layout } from './select.js'

function hasTests({ tests, joins }: Layout): boolean {
  return tests.size > 0 || [...joins.values()].some(hasTests)
}

/** Puts in the origin of each row, and of each that was joined to it, which of the read's tests it passed. */
export function noteVerdicts(
  layout: Layout,
  rows: readonly (Row | null | undefined)[],
  results: readonly Result[],
): void {
  if (!hasTests(layout)) return
  const origins = rows.map((row) => (row ? originOf(row) : undefined))
  const [tests, names] = [[...layout.tests.keys()], [...layout.tests.values()]]
  // Rows with the same answers share a map.
  const shared = new Map<number, ReadonlyMap<Filter, boolean>>()
  for (const [at, origin] of tests.length > 0 ? origins.entries() : []) {
    if (!origin) continue
    const passed = names.reduce((bits, name, bit) => bits | (Number(Number(results[at]?.[name]) === 1) << bit), 0)
    const verdicts = shared.get(passed) ?? new Map(tests.map((test, bit) => [test, (passed & (1 << bit)) !== 0]))
    shared.set(passed, verdicts)
    origin.verdicts = verdicts
  }
  for (const [index, inner] of [...layout.joins.values()].entries()) {
    noteVerdicts(
      inner,
      origins.map((origin) => origin?.joined[index]),
      results,
    )
  }
}
