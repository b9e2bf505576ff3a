import { Kind, print } from 'graphql'
import { GraphQLDate, GraphQLDateTime } from 'graphql-scalars'
import { define, metadataOf, numberIn, refuse, show } from './define.js'

const INSTANT = 'an RFC 3339 string with an offset, such as "2007-12-03T10:15:30Z"'
const DAY = 'an RFC 3339 day, such as "2007-12-03"'
const MILLISECONDS = 'a whole number of milliseconds since 1970'

const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]'

function valid(date: Date): Date | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date
}

function attempt(parse: (text: string) => Date, text: string): Date | undefined {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

/** RFC 3339 has the years 0 to 9999. JavaScript writes the others with a sign, and what we send we must read. */
function fromLongYear(text: string): Date | undefined {
  const date = valid(new Date(text))
  return date?.toISOString() === text ? date : undefined
}

function instantIn(value: unknown): Date | undefined {
  if (isDate(value)) return valid(new Date(value.getTime()))
  if (typeof value !== 'string') return undefined
  return /^[+-]/.test(value) ? fromLongYear(value) : attempt(GraphQLDateTime.parseValue, value.toUpperCase())
}

function dayIn(value: unknown): Date | undefined {
  if (typeof value !== 'string' || value.includes('T')) return undefined
  return /^[+-]/.test(value) ? fromLongYear(`${value}T00:00:00.000Z`) : attempt(GraphQLDate.parseValue, value)
}

/** A `Date`, an RFC 3339 string or milliseconds, as a valid `Date`. */
function toInstant(value: unknown): Date {
  const date = typeof value === 'number' ? valid(new Date(value)) : instantIn(value)
  return date ?? refuse('DateTime', show(value), 'a valid date')
}

const parseInstant = (value: unknown): Date => instantIn(value) ?? refuse('DateTime', show(value), INSTANT)

export const IsoDateTime = define({
  ...metadataOf(GraphQLDateTime),
  description: 'An instant, as an RFC 3339 string such as `2007-12-03T10:15:30.000Z`.',
  // The library returns the Date itself, which cannot be printed as a default value.
  serialize: (value) => toInstant(value).toISOString(),
  parseValue: parseInstant,
  parseLiteral: (node) =>
    node.kind === Kind.STRING ? parseInstant(node.value) : refuse('DateTime', print(node), INSTANT),
})

// The library's own Timestamp turns junk into null or an invalid Date.
function parseTimestamp(value: unknown): Date {
  return Number.isInteger(value) || isDate(value) ? toInstant(value) : refuse('DateTime', show(value), MILLISECONDS)
}

export const TimestampDateTime = define({
  name: 'DateTime',
  description: 'An instant, as the number of milliseconds since 1970-01-01T00:00:00Z.',
  extensions: { codegenScalarType: 'Date', jsonSchema: { type: 'integer' } },
  serialize: (value) => toInstant(value).getTime(),
  parseValue: parseTimestamp,
  parseLiteral: (node) => parseTimestamp(numberIn(node, 'DateTime', MILLISECONDS)),
})

const parseDay = (value: unknown): Date => dayIn(value) ?? refuse('Date', show(value), DAY)

export const CalendarDate = define({
  ...metadataOf(GraphQLDate),
  description: 'A day of the calendar, as an RFC 3339 string such as `2007-12-03`.',
  serialize(value) {
    // A Date that has been through JSON is the string of an instant.
    const date = dayIn(value) ?? instantIn(value) ?? refuse('Date', show(value), 'a valid date')
    return date.toISOString().replace(/T.*/, '')
  },
  parseValue: parseDay,
  parseLiteral: (node) => (node.kind === Kind.STRING ? parseDay(node.value) : refuse('Date', print(node), DAY)),
})
