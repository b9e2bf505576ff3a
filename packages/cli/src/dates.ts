import { isScalarType } from 'graphql'
import type { Schemas } from './coordinates.js'
import type { Finding } from './finding.js'

export const CLASSES_COMPAT = "`compat: 'type-graphql-1'`"

/** TypeGraphQL 1.x's DateTime, which its description gives away, took whatever `new Date` takes. */
export function dateChange({ schema, old }: Schemas): Omit<Finding, 'kind'> | undefined {
  const scalar = schema.getType('DateTime')
  if (!isScalarType(scalar) || !old?.getType('DateTime')?.description?.startsWith('The javascript `Date` as string'))
    return undefined
  const refused = ['2031-06-15', '2031-06-15T08:30', 'Jun 15 2031'].filter((date) => {
    try {
      return scalar.parseValue(date) === undefined
    } catch {
      return true
    }
  })
  if (refused.length === 0) return undefined
  return {
    level: 'dangerous',
    code: 'SCALAR_STRICTER',
    coordinate: 'DateTime',
    message: `DateTime now refuses dates such as "${refused.join('" and "')}", which TypeGraphQL 1.x took.`,
    fix: `Set ${CLASSES_COMPAT} in buildSchema.`,
  }
}
