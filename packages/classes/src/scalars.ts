import { GraphQLError, GraphQLFloat, GraphQLID, GraphQLInt, GraphQLScalarType, Kind } from 'graphql'
import { GraphQLDateTimeISO, GraphQLTimestamp as Timestamp } from 'graphql-scalars'
import type { ObjectIdLike } from './types/checks.js'

export const Int: GraphQLScalarType<number, number> = GraphQLInt
export const Float: GraphQLScalarType<number, number> = GraphQLFloat
export const ID: GraphQLScalarType<string, string | number | ObjectIdLike> = GraphQLID

export const GraphQLISODateTime = GraphQLDateTimeISO as GraphQLScalarType<Date, string>
export const GraphQLTimestamp = Timestamp as GraphQLScalarType<Date, number>

const ISO_8601 = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?)?)?$/i

/** `new Date` takes the 30th of February for a day in March. */
function isIsoText(text: string): boolean {
  const [, year, month = 1, day = 1] = ISO_8601.exec(text) ?? []
  return (
    year !== undefined && new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCDate() === Number(day)
  )
}

/** A `DateTime` that takes these texts besides those of RFC 3339, and reads them as `new Date` does. */
function dateTimeScalar(isAccepted: (text: string) => boolean): GraphQLScalarType {
  const { description, extensions, serialize, parseValue: parseStrictly } = GraphQLDateTimeISO.toConfig()
  function parseValue(value: unknown): unknown {
    const date = typeof value === 'string' && isAccepted(value) ? new Date(value) : undefined
    return date && !Number.isNaN(date.getTime()) ? date : parseStrictly?.(value)
  }
  return new GraphQLScalarType({
    name: 'DateTime',
    description,
    extensions,
    serialize,
    parseValue,
    parseLiteral(node) {
      if (node.kind === Kind.STRING) return parseValue(node.value)
      throw new GraphQLError(`DateTime cannot represent non string or Date type ${'value' in node && node.value}`)
    },
  })
}

/** For `dateScalarMode: 'isoDate'`. It also takes a date alone, or a time with no seconds or no zone. */
export const IsoDateTime: GraphQLScalarType = dateTimeScalar(isIsoText)

/** For `compat`. TypeGraphQL 1 took any text that `new Date` reads. */
export const AnyDateTime: GraphQLScalarType = dateTimeScalar(() => true)
