// The scalars of graphql-scalars, corrected where they would let a bad value through or hand on an unexpected type.
import { GraphQLError, GraphQLScalarType, Kind, print, type ValueNode, visit } from 'graphql'
import { GraphQLDate, GraphQLDateTime, GraphQLJSON, GraphQLUUID } from 'graphql-scalars'

type Config = ConstructorParameters<typeof GraphQLScalarType>[0]
type Coercion = Required<Pick<Config, 'serialize' | 'parseValue' | 'parseLiteral'>>

/** Makes a scalar whose refusals of input are coded `BAD_USER_INPUT`. */
function define(config: Config & Coercion): GraphQLScalarType {
  const asUserError = (parse: () => unknown, node?: ValueNode): unknown => {
    try {
      return parse()
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error
      throw new GraphQLError(error.message, { nodes: node, extensions: { code: 'BAD_USER_INPUT' } })
    }
  }
  return new GraphQLScalarType({
    ...config,
    parseValue: (value) => asUserError(() => config.parseValue(value)),
    parseLiteral: (node, variables) => asUserError(() => config.parseLiteral(node, variables), node),
  })
}

function refuse(scalar: string, shown: string, expected: string): never {
  throw new GraphQLError(`${scalar} cannot represent ${shown}. Expected ${expected}.`)
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return typeof value === 'object' && value !== null ? 'an object or a list' : String(value)
}

/** A `Date`, an RFC 3339 string or milliseconds, as a valid `Date`. */
function toInstant(value: unknown): Date {
  const date = new Date(GraphQLDateTime.serialize(value))
  return Number.isNaN(date.getTime()) ? refuse('DateTime', show(value), 'a valid date') : date
}

export const IsoDateTime = define({
  ...GraphQLDateTime.toConfig(),
  description: 'An instant, as an RFC 3339 string such as `2007-12-03T10:15:30.000Z`.',
  // The library returns the Date itself, which cannot be printed as a default value.
  serialize: (value) => toInstant(value).toISOString(),
})

const MILLISECONDS = 'a whole number of milliseconds since 1970'

// The library's own Timestamp turns junk into null or an invalid Date.
function parseTimestamp(value: unknown): Date {
  const isInstant = Number.isInteger(value) || value instanceof Date
  return isInstant ? toInstant(value) : refuse('DateTime', show(value), MILLISECONDS)
}

export const TimestampDateTime = define({
  name: 'DateTime',
  description: 'An instant, as the number of milliseconds since 1970-01-01T00:00:00Z.',
  extensions: { codegenScalarType: 'Date', jsonSchema: { type: 'integer' } },
  serialize: (value) => toInstant(value).getTime(),
  parseValue: parseTimestamp,
  parseLiteral: (node) =>
    node.kind === Kind.INT ? parseTimestamp(Number(node.value)) : refuse('DateTime', print(node), MILLISECONDS),
})

export const CalendarDate = define({
  ...GraphQLDate.toConfig(),
  description: 'A day of the calendar, as an RFC 3339 string such as `2007-12-03`.',
})

export const Json = define({
  ...GraphQLJSON.toConfig(),
  description: 'Any JSON value.',
  parseLiteral(node, variables) {
    // The library would drop a bare word from an object or a list without saying so.
    visit(node, { EnumValue: ({ value }) => refuse('JSON', value, 'a string in quotes') })
    return GraphQLJSON.parseLiteral(node, variables)
  },
})

const WHOLE_NUMBER = 'a whole number, as a string if it is beyond ±(2^53 - 1)'

// The library's BigInt gives a number or a bigint depending on the size, accepts numbers that JSON has already
// rounded, and logs a warning unless BigInt.prototype is patched.
function toBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (typeof value === 'number' && Number.isSafeInteger(value)) return BigInt(value)
  if (typeof value === 'string' && /^-?(0|[1-9]\d*)$/.test(value)) return BigInt(value)
  return refuse('BigInt', show(value), WHOLE_NUMBER)
}

export const BigInteger = define({
  name: 'BigInt',
  description: 'A whole number of any size, as a string of digits. As input, a number up to 2^53 - 1 will do too.',
  extensions: { codegenScalarType: 'bigint', jsonSchema: { type: 'string', pattern: '^-?(0|[1-9][0-9]*)$' } },
  serialize: (value) => toBigInt(value).toString(),
  parseValue: toBigInt,
  parseLiteral: (node) =>
    node.kind === Kind.INT || node.kind === Kind.STRING
      ? toBigInt(node.value)
      : refuse('BigInt', print(node), WHOLE_NUMBER),
})

const UUID_FORM = '32 hexadecimal digits in groups of 8-4-4-4-12'

// The library lets a stray brace through, and a database would then fail on it.
function toUuid(value: unknown): string {
  const uuid = typeof value === 'string' ? GraphQLUUID.parseValue(value) : ''
  return uuid.length === 36 && (value === uuid || value === `{${uuid}}`) ? uuid : refuse('UUID', show(value), UUID_FORM)
}

export const Uuid = define({
  ...GraphQLUUID.toConfig(),
  description: 'A universally unique identifier, such as `123e4567-e89b-12d3-a456-426614174000`.',
  serialize: toUuid,
  parseValue: toUuid,
  parseLiteral: (node) => (node.kind === Kind.STRING ? toUuid(node.value) : refuse('UUID', print(node), UUID_FORM)),
})
