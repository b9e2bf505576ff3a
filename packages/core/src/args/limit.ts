// A short request can name one large variable thousands of times, and each plugin that walks the args pays for each use.
import type { GraphQLResolveInfo } from 'graphql'
import { QueryTooComplexError } from '../errors.js'
import { variablesOf } from '../operation/variables.js'
import { repeatsOf } from './repeats.js'
import { sizeOf } from './size.js'

const LIMITS = [
  { unit: 'values', limit: 'argValues', allowance: 200_000 },
  { unit: 'characters', limit: 'argCharacters', allowance: 5_000_000 },
] as const

/** A value of any size may be used this often, such as one filter for a list, its count and its totals. */
const FREE_USES = 3

/**
 * The refusal for an operation whose args are too large once its variables and fragments are expanded, if they are.
 * Only what is used more than once counts. The rest is no larger than the request, which the server bounds.
 */
export function argsTooLarge(
  info: Pick<GraphQLResolveInfo, 'operation' | 'fragments' | 'variableValues'>,
): QueryTooComplexError | undefined {
  const { variables, literals } = repeatsOf(info.operation, info.fragments)
  if (variables.length === 0 && literals.length === 0) return undefined
  const values = variablesOf(info)
  const repeated = literals.concat(
    variables.map(([name, uses]) => [sizeOf(Object.hasOwn(values, name) ? values[name] : undefined), uses]),
  )

  for (const { unit, limit, allowance } of LIMITS) {
    let sent = 0
    let expanded = 0
    for (const [size, uses] of repeated) {
      sent += size[unit]
      expanded += size[unit] * uses
    }
    const max = Math.max(allowance, FREE_USES * sent)
    if (expanded <= max) continue
    const actual = Math.min(expanded, Number.MAX_SAFE_INTEGER)
    return new QueryTooComplexError(
      `The operation's arguments hold ${actual} ${unit} once its variables and fragments are expanded, and the ` +
        `limit is ${max}. Use large variables fewer times.`,
      { limit, max, actual },
    )
  }
  return undefined
}
