// Values that differ from those which the rows hold.
import type { Column } from '../model/model.js'
import { isDate } from '../model/values.js'
import type { SqlColumn } from '../sql/model.js'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DAY = 86_400_000

function magnitude(value: unknown, { kind }: Column): number {
  return kind === 'datetime' || kind === 'date' || isDate(value) ? new Date(value as Date).getTime() : Number(value)
}

export function compare(column: Column, a: unknown, b: unknown): number {
  const difference =
    typeof a === 'string' && column.kind === 'text' ? Number.NaN : magnitude(a, column) - magnitude(b, column)
  return Number.isNaN(difference) ? Number(String(a) > String(b)) - Number(String(a) < String(b)) : difference
}

/**
 * A value that sorts `steps` places after all of `held`, or before them if that is negative. A text keeps the form of
 * `like`, so that an address stays one. Undefined if the column has no such value.
 */
export function beyond(column: Column, held: readonly unknown[], like: unknown, steps: number): unknown {
  const { kind, isList, enumeration, length } = column as SqlColumn
  if (isList) return Array.isArray(like) && like.length > 0 ? [] : undefined
  const sorted = held.filter((value) => value != null).sort((a, b) => compare(column, a, b))
  const edge = sorted.at(steps < 0 ? 0 : -1)
  const digits = String(steps < 0 ? 1000 + steps : steps).padStart(3, '0')
  if (kind === 'uuid' || (kind === 'text' && UUID.test(String(like))))
    return `${(steps < 0 ? '0' : 'f').repeat(8)}-0000-4000-8000-000000000${digits}`
  switch (kind) {
    case 'int':
    case 'float':
      return Number(edge ?? 0) + steps
    case 'decimal':
      return String(Math.trunc(Number(edge ?? 0)) + steps + Math.sign(steps))
    case 'bigint':
      return String(BigInt(String(edge ?? 0)) + BigInt(steps))
    case 'datetime':
    case 'date':
      return new Date(magnitude(edge ?? '2020-01-01', column) + steps * DAY)
    case 'boolean':
      return !like
    case 'enum':
      return (steps < 0 ? enumeration?.members : enumeration?.members.toReversed())?.find(({ value }) => value !== like)
        ?.value
    case 'text':
      return `${steps < 0 ? '0' : 'zz'}${digits}${like ?? ''}`.slice(0, length)
    case 'bytes':
      return Buffer.from(digits)
    case 'json':
      return { changed: steps }
    default:
      return sorted.find((value) => value !== like)
  }
}
