// Each subscriber gets rows of its own, since a resolver may change the row that it is given.
import { isDeepStrictEqual } from 'node:util'
import { isPlainObject } from '@nexuskit/core'
import type { Row } from '../model/model.js'
import { isDate } from '../model/values.js'
import type { Filter } from '../query/filter.js'
import { type Origin, originOf, setOrigin } from '../query/origin.js'
import type { Join, Tested } from '../query/read.js'
import type { Reading, Source } from '../source.js'

type Asked = Tested & { readonly joins?: readonly Join[] }

/** Two reads with one key have equal tests at the same places, but a verdict is found by its caller's own object. */
function pairTests(theirs: Asked, ours: Asked, pairs = new Map<Filter, Filter[]>()): Map<Filter, Filter[]> {
  for (const [at, test] of theirs.tests?.entries() ?? []) {
    pairs.set(test, [...(pairs.get(test) ?? []), ours.tests?.[at] as Filter])
  }
  for (const [at, join] of theirs.joins?.entries() ?? []) pairTests(join, ours.joins?.[at] as Join, pairs)
  return pairs
}

function copyValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyValue)
  if (isDate(value)) return new Date(value)
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyValue(each)]))
}

/** A copy of what the source gave for `theirs`, as if it had read that for `ours`. */
export function copyResult(source: Source, result: unknown, theirs: Asked, ours: Asked, reading: Reading): unknown {
  const pairs = pairTests(theirs, ours)

  function copyRow(row: Row, origin: Origin): Row {
    const copy: Row = source.blankOf?.(row, origin.model) ?? {}
    // A column's property may be an accessor of the row's class, and an embedded group an instance of another.
    for (const key of new Set([...Object.keys(row), ...origin.model.members.keys()])) {
      const member = origin.model.members.get(key)
      if (!Object.hasOwn(row, key) && (member?.is === 'relation' || row[key] === undefined)) continue
      Reflect.set(copy, key, member?.is === 'embedded' ? copyEmbedded(row[key]) : copyValue(row[key]))
    }
    const verdicts = [...(origin.verdicts ?? [])].flatMap(([test, passes]) =>
      (pairs.get(test) ?? []).map((own) => [own, passes] as const),
    )
    const joined = origin.joined.map(copyAny) as (Row | null)[]
    setOrigin(copy, { ...origin, reading, joined, ...(origin.verdicts && { verdicts: new Map(verdicts) }) })
    return copy
  }

  function copyAny(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(copyAny)
    const origin = originOf(value as object)
    return origin ? copyRow(value as Row, origin) : copyValue(value)
  }
  return copyAny(result)
}

function copyEmbedded(group: unknown): unknown {
  if (typeof group !== 'object' || group === null) return group
  return Object.assign(Object.create(Object.getPrototypeOf(group)), copyValue({ ...group }))
}

function contentOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(contentOf)
  const origin = originOf(value as object)
  return origin ? [value, contentOf(origin.joined), origin.position, [...(origin.verdicts?.values() ?? [])]] : value
}

/** Whether two reads found the same, with the rows that they joined. */
export function isSameResult(one: unknown, other: unknown): boolean {
  return isDeepStrictEqual(contentOf(one), contentOf(other))
}
