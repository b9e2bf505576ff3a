// The order of the rules of one object's members. Those of one round see each other's results.
import type { Rule } from './schemas.js'
import { isYupRef, isYupSchema } from './yup/internals.js'
import { type SiblingUse, siblingUseOf } from './yup/siblings.js'

function useOf({ schema }: Rule): SiblingUse {
  return isYupSchema(schema) || isYupRef(schema) ? siblingUseOf(schema) : 0
}

/**
 * Splits rules into rounds with at most one for each member. A member with two rules needs two rounds. If its first
 * reads siblings, the members that are less likely to do so go through all their rounds before it.
 */
export function inRounds(rules: readonly Rule[]): Rule[][] {
  const rounds = endingTogether(rules)
  if (rounds.length < 2) return rounds
  const earlyUse = Math.max(...rounds.slice(0, -1).flat().map(useOf))
  const readers = new Set(rules.filter((rule) => useOf(rule) >= earlyUse).map(({ name }) => name))
  return [false, true].flatMap((reads) => endingTogether(rules.filter(({ name }) => readers.has(name) === reads)))
}

/** Every member's last rule is in the last round. */
function endingTogether(rules: readonly Rule[]): Rule[][] {
  const rounds: Rule[][] = []
  const later = new Map<string, number>()
  for (const rule of rules.toReversed()) {
    const index = later.get(rule.name) ?? 0
    later.set(rule.name, index + 1)
    rounds[index] ??= []
    rounds[index].unshift(rule)
  }
  return rounds.reverse()
}
