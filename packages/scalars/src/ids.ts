import { Kind, print } from 'graphql'
import { GraphQLUUID } from 'graphql-scalars'
import { define, metadataOf, numberIn, refuse, show } from './define.js'

const WHOLE_NUMBER = 'a whole number, as a string if it is beyond ±(2^53 - 1)'

/** The time to read and write a number grows faster than its length. */
const MAX_DIGITS = 10_000

// The library's BigInt gives a number or a bigint depending on the size, accepts numbers that JSON has already
// rounded, and logs a warning unless BigInt.prototype is patched.
function toBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value
  if (typeof value === 'number' && Number.isSafeInteger(value)) return BigInt(value)
  if (typeof value === 'string' && /^-?(0|[1-9]\d*)$/.test(value)) return BigInt(value)
  return refuse('BigInt', show(value), WHOLE_NUMBER)
}

function parseBigInt(value: unknown): bigint {
  const digits = typeof value === 'string' ? value.length - Number(value.startsWith('-')) : 0
  return digits > MAX_DIGITS ? refuse('BigInt', show(value), `at most ${MAX_DIGITS} digits`) : toBigInt(value)
}

export const BigInteger = define({
  name: 'BigInt',
  description: 'A whole number of any size, as a string of digits. As input, a number up to 2^53 - 1 will do too.',
  extensions: { codegenScalarType: 'bigint', jsonSchema: { type: 'string', pattern: '^-?(0|[1-9][0-9]*)$' } },
  serialize: (value) => toBigInt(value).toString(),
  parseValue: parseBigInt,
  parseLiteral: (node) =>
    parseBigInt(
      node.kind === Kind.INT || node.kind === Kind.STRING ? node.value : numberIn(node, 'BigInt', WHOLE_NUMBER),
    ),
})

const UUID_FORM = '32 hexadecimal digits in groups of 8-4-4-4-12'

// The library lets a stray brace through, and a database would then fail on it.
function toUuid(value: unknown): string {
  const uuid = typeof value === 'string' && value.length <= 38 ? GraphQLUUID.parseValue(value) : ''
  return uuid.length === 36 && (value === uuid || value === `{${uuid}}`) ? uuid : refuse('UUID', show(value), UUID_FORM)
}

export const Uuid = define({
  ...metadataOf(GraphQLUUID),
  description: 'A universally unique identifier, such as `123e4567-e89b-12d3-a456-426614174000`.',
  serialize: toUuid,
  parseValue: toUuid,
  parseLiteral: (node) => (node.kind === Kind.STRING ? toUuid(node.value) : refuse('UUID', print(node), UUID_FORM)),
})
