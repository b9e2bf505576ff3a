// Prisma's column types as Nexus scalars, for a schema with no prismaPlugin. The names are nexus-prisma's.
import { columnScalar } from '@nexuskit/crud'
import { scalarFallback } from '@nexuskit/scalars'
import { type core, scalarType } from 'nexus'

function named<Name extends string>(
  name: Name,
  asNexusMethod: string,
  base: core.NexusScalarTypeDef<string> | undefined,
  changes: Partial<core.NexusScalarTypeConfig<Name>> = {},
): core.NexusScalarTypeDef<Name> {
  if (!base) throw new Error(`The scalar ${name} is missing. Install the @nexuskit packages at matching versions.`)
  return scalarType({ ...base.value, ...changes, name, asNexusMethod })
}

/** As much of Prisma's `Decimal` as this package relies on. */
export interface Decimal {
  toFixed(places?: number): string
  toNumber(): number
  toString(): string
}
export type Bytes = Uint8Array
export type Json = unknown

const builtIn = scalarFallback()
const decimal = columnScalar('Decimal')

/** decimal.js prints a small or a large number with an exponent, unless asked for its digits. */
function digitsOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'toFixed' in value ? (value as Decimal).toFixed() : value
}

const BigIntScalar = named('BigInt', 'bigInt', builtIn('BigInt'))

export { BigIntScalar as BigInt }
export const Bytes = named('Bytes', 'bytes', columnScalar('Bytes'))
export const DateTime = named('DateTime', 'dateTime', builtIn('DateTime'))
export const Json = named('Json', 'json', builtIn('JSON'))
export const Decimal = named('Decimal', 'decimal', decimal, {
  // Typegen has one type for args and results. Prisma Client takes each of these, and its own `Decimal` is the last.
  sourceType: 'string | number | { d: number[]; e: number; s: number; toFixed(): string }',
  serialize: (value) => decimal?.value.serialize?.(digitsOf(value)),
})

/** All five, for `types`. */
export default { BigInt: BigIntScalar, Bytes, DateTime, Decimal, Json }
