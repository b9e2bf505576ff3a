import type { Column, Kind } from './model.js'

/** A value that its column cannot hold. The message ends the sentence "It must be …". */
export class UnfitValue extends Error {}

export const DECIMAL = /^[+-]?(\d{1,1000}(\.\d{0,1000})?|\.\d{1,1000})(e[+-]?\d{1,3})?$/i
const INTEGER = /^-?\d{1,20}$/
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DAY = /^\d{4}-\d\d-\d\d$/

export const NUMBER_KINDS: readonly Kind[] = ['int', 'bigint', 'float', 'decimal']

/** What `checkValue` needs to know of a column. */
export type ValueType = Pick<Column, 'kind' | 'isList' | 'enumeration'> & { readonly isUnsigned?: boolean }

export function fit<T>(value: T, isFit: boolean, expected: string): T {
  if (!isFit) throw new UnfitValue(expected)
  return value
}

// These two go by the tag, since the value may be from another realm.
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]'
}

export function isBytes(value: unknown): value is Uint8Array {
  return Object.prototype.toString.call(value) === '[object Uint8Array]'
}

function isNumeric(value: unknown, pattern: RegExp): value is string | number | bigint {
  return ['string', 'number', 'bigint'].includes(typeof value) && pattern.test(String(value))
}

function toText(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : value
  // PostgreSQL refuses this character, and SQLite ends the text at it.
  return fit(text as string, typeof text === 'string' && !text.includes('\0'), 'text with no NUL character')
}

function toBigInt(value: unknown, { isUnsigned }: ValueType): string {
  const number = BigInt(fit(value as string, isNumeric(value, INTEGER), 'a whole number'))
  const limit = 2n ** (isUnsigned ? 64n : 63n)
  return fit(String(number), number >= -limit && number < limit, 'a whole number of at most 64 bits')
}

function toDate(value: unknown): Date {
  const date = typeof value === 'string' || typeof value === 'number' || isDate(value) ? new Date(value) : undefined
  return fit(date as Date, date !== undefined && !Number.isNaN(date.getTime()), 'a date')
}

const CHECKS: Record<Kind, (value: unknown, type: ValueType) => unknown> = {
  int: (value) =>
    fit(Number(value), isNumeric(value, INTEGER) && Number.isSafeInteger(Number(value)), 'a whole number'),
  bigint: toBigInt,
  float: (value) => fit(Number(value), isNumeric(value, DECIMAL) && Number.isFinite(Number(value)), 'a number'),
  decimal: (value) => fit(String(value), isNumeric(value, DECIMAL), 'a decimal number'),
  boolean: (value) => fit(Boolean(value), typeof value === 'boolean' || value === 0 || value === 1, 'true or false'),
  text: toText,
  token: toText,
  opaque: toText,
  uuid: (value) => fit(value, typeof value === 'string' && UUID.test(value), 'a UUID'),
  enum(value, { enumeration }) {
    const isMember = enumeration?.members.some((member) => String(member.value) === String(value)) ?? false
    return fit(value, isMember, 'a value of the enum')
  },
  datetime: toDate,
  // The Date scalar gives midnight in UTC, which a driver may read in local time.
  date: (value) => (typeof value === 'string' && DAY.test(value) ? value : toDate(value).toISOString().slice(0, 10)),
  bytes: (value) => fit(value, isBytes(value) || typeof value === 'string', 'bytes'),
  // Objects from literals have no prototype, which an ORM's comparisons may expect.
  json: (value) => structuredClone(value),
}

/**
 * A value in the plain form of its kind, on which a codec builds: a bigint or a decimal as a string, a time as a Date,
 * and a day as `2020-01-31`. It throws `UnfitValue`.
 */
export function checkValue(type: ValueType, value: unknown): unknown {
  const one = (item: unknown): unknown => CHECKS[type.kind](item, type)
  if (!type.isList) return one(value)
  return fit(value as unknown[], Array.isArray(value), 'a list').map((item) => (item === null ? null : one(item)))
}

/** The values of one or more columns, in a form that the source chooses. */
export type Key = readonly unknown[]

function valueText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  return isBytes(value) ? Buffer.from(value).toString('hex') : JSON.stringify(value)
}

/** Keys with the same text are equal. Others may be too: only the database knows its collations. */
export function keyText(key: Key): string {
  return key.length === 1 ? valueText(key[0]) : JSON.stringify(key.map(valueText))
}

/** Each key once, and for each of the given ones its place among those. */
export function distinctKeys(given: readonly Key[]): { keys: Key[]; places: number[] } {
  const [keys, known]: [Key[], Map<string, number>] = [[], new Map()]
  const places = given.map((key) => {
    const text = keyText(key)
    if (!known.has(text)) known.set(text, keys.push(key) - 1)
    return known.get(text) as number
  })
  return { keys, places }
}

/** Whether two lists have the very same items, in the same order. */
export function haveSameItems<Item>(some: readonly Item[], others: readonly Item[]): boolean {
  return some.length === others.length && some.every((item, at) => item === others[at])
}

/** The items of all the lists. V8's own `flat` takes about ten times as long. */
export function flattened<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = []
  for (const list of lists) for (const item of list) items.push(item)
  return items
}
