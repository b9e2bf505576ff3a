// What a field gives for a value that a row holds.
import type { Column } from '../model/model.js'
import type { CrudOptions } from './options.js'

type Show = (held: unknown) => unknown

/** Adds zeros, and never rounds. Prisma's `Decimal` has all its digits only in `toFixed`. */
function padded(held: unknown, scale: number): unknown {
  if (Array.isArray(held)) return held.map((item) => padded(item, scale))
  const text = typeof held === 'object' ? (held as { toFixed?(): string } | null)?.toFixed?.() : String(held)
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d*))?$/.exec(text ?? '') ?? []
  return whole ? `${whole}.${fraction.padEnd(scale, '0')}` : held
}

/** Undefined where the field gives the value as it is. */
export function showOf(
  { options }: { readonly options: CrudOptions },
  { kind, scalar = 'Decimal', scale, codec }: Column,
): Show | undefined {
  const isPadded = options.padDecimals && kind === 'decimal' && scalar === 'Decimal'
  return isPadded && scale ? (held) => padded(held, scale) : codec.show
}
