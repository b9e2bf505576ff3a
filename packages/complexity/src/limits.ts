import { andThen, type MaybePromise, QueryTooComplexError } from '@nexuskit/core'
import type { ComplexityOptions } from './options.js'
import { CEILING, type Findings } from './walk.js'

// A query that is too deep is nearly always too dear as well, so the more telling limits come first.
const LIMITS = [
  { limit: 'depth', option: 'maxDepth', fallback: 15, noun: 'depth' },
  { limit: 'aliases', option: 'maxAliases', fallback: 50, noun: 'number of aliases' },
  { limit: 'introspection', option: 'maxIntrospection', fallback: 5_000_000, noun: 'weight of introspection' },
  { limit: 'complexity', option: 'maxComplexity', fallback: 10_000, noun: 'complexity' },
] as const

export function isLimit(value: unknown): value is number {
  return typeof value === 'number' && value >= 0
}

/** Throws for the first limit that the operation is over. */
export function enforceLimits(
  findings: Findings,
  options: ComplexityOptions,
  ctx: unknown,
  from = 0,
): MaybePromise<void> {
  const rule = LIMITS[from]
  if (!rule) return
  const given = options[rule.option] ?? rule.fallback
  return andThen(typeof given === 'function' ? given(ctx) : given, (allowed: unknown) => {
    if (!isLimit(allowed)) {
      throw new TypeError(
        `complexityPlugin: \`${rule.option}\` returned ${String(allowed)}. It must be a number from 0.`,
      )
    }
    // What could not be counted stands at the ceiling, and is over even a limit of Infinity.
    const max = Math.min(allowed, CEILING - 1)
    if (findings[rule.limit] <= max) return enforceLimits(findings, options, ctx, from + 1)
    throw refusal(rule, findings, max)
  })
}

function refusal({ limit, noun }: (typeof LIMITS)[number], findings: Findings, max: number): Error {
  const actual = findings[limit]
  const message =
    limit === 'complexity' && findings.uncountable
      ? `The complexity of ${findings.uncountable} is too large to count, or is not a number from 0.`
      : `The operation's ${noun} is ${actual}, and the limit is ${max}.`
  return new QueryTooComplexError(message, { limit, max, actual })
}
