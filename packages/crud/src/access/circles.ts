// A filter that goes up a relation and down again tests each sibling of each row, so each round multiplies the work.
import { QueryTooComplexError } from '@nexuskit/core'
import { inverseOf, type Model, type Relation } from '../model/model.js'
import { and, exists, type Filter, not } from '../query/filter.js'

/** How often a client's filter may come round to the rows of a model again. */
const MOST_ROUNDS = 2

/** A filter that crosses fewer relations than this cannot go round too often. */
export const FEWEST_CROSSINGS = MOST_ROUNDS + 2

function conjuncts(filter: Filter): readonly Filter[] {
  const isPlain = filter.op === 'and' || (filter.op === 'or' && filter.parts.length === 1)
  return isPlain ? filter.parts.flatMap(conjuncts) : [filter]
}

/** What a filter on a row's children says of that row itself, if that is all it says. */
function ofParent(filter: Filter, back: Relation): Filter | undefined {
  if (filter.op === 'exists') return filter.relation === back ? filter.where : undefined
  const opposite = filter.op === 'not' ? ofParent(filter.part, back) : undefined
  return opposite && not(opposite)
}

/**
 * An equal filter, in which no step down to a row's children is followed by a step back up. The parent of each child is
 * the row itself, so `posts: { some: { author: F } }` is `posts: { some: {} }` and `F`. That holds with scopes too,
 * since a row that is being tested is in its own.
 */
export function straightened(filter: Filter, model: Model): Filter {
  if (filter.op === 'and' || filter.op === 'or') {
    const parts = filter.parts.map((part) => straightened(part, model))
    return parts.every((part, at) => part === filter.parts[at]) ? filter : { op: filter.op, parts }
  }
  if (filter.op === 'not') {
    const part = straightened(filter.part, model)
    return part === filter.part ? filter : not(part)
  }
  if (filter.op !== 'exists') return filter
  const { relation } = filter
  const where = straightened(filter.where, relation.target)
  const back = relation.holder === 'target' ? inverseOf(relation) : undefined
  const parts = back?.target === model ? conjuncts(where) : []
  const lifted = parts.map((part) => ofParent(part, back as Relation))
  if (!lifted.some(Boolean)) return where === filter.where ? filter : exists(relation, where)
  const kept = parts.filter((_, at) => !lifted[at])
  return and([exists(relation, and(kept)), ...lifted.flatMap((part) => part ?? [])])
}

/** `isShared` is whether several rows may have led to this one. A chain that only goes down or only up has no round. */
function roundsIn(filter: Filter, passed: readonly Model[], isShared: boolean): number {
  if (filter.op === 'and' || filter.op === 'or') {
    return filter.parts.reduce((most, part) => Math.max(most, roundsIn(part, passed, isShared)), 0)
  }
  if (filter.op === 'not') return roundsIn(filter.part, passed, isShared)
  if (filter.op !== 'exists') return 0
  const { isMany, isExclusive, target } = filter.relation
  const isRound = isMany && isShared && passed.includes(target)
  return Number(isRound) + roundsIn(filter.where, [...passed, target], !isExclusive || (isShared && !isMany))
}

export function checkRounds(filter: Filter, model: Model, path: string): void {
  const actual = roundsIn(filter, [model], false)
  if (actual <= MOST_ROUNDS) return
  const message = `${path} comes back to the same rows through their relations ${actual} times, and the limit is ${MOST_ROUNDS}. Split it into several queries.`
  throw new QueryTooComplexError(message, { limit: 'filterRounds', max: MOST_ROUNDS, actual })
}
