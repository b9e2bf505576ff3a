// A value has three forms: as a client sends it, as the entity holds it, and as the database stores it.
import type { ValueTransformer } from 'typeorm'
import type { Kind } from './kinds.js'
import type { Column } from './model.js'

/** A value that its column cannot hold. The message ends the sentence "It must be …". */
export class UnfitValue extends Error {}

export const DECIMAL = /^[+-]?(\d{1,1000}(\.\d{0,1000})?|\.\d{1,1000})(e[+-]?\d{1,3})?$/i
const INTEGER = /^-?\d{1,20}$/
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DAY = /^\d{4}-\d\d-\d\d$/

function fit<T>(value: T, isFit: boolean, expected: string): T {
  if (!isFit) throw new UnfitValue(expected)
  return value
}

function isNumeric(value: unknown, pattern: RegExp): value is string | number | bigint {
  return ['string', 'number', 'bigint'].includes(typeof value) && pattern.test(String(value))
}

function toText(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : value
  // PostgreSQL refuses this character, and SQLite ends the text at it.
  return fit(text as string, typeof text === 'string' && !text.includes('\0'), 'text with no NUL character')
}

function toBigInt(value: unknown, { typed }: Column): string {
  const number = BigInt(fit(value as string, isNumeric(value, INTEGER), 'a whole number'))
  const limit = 2n ** (typed.unsigned ? 64n : 63n)
  return fit(String(number), number >= -limit && number < limit, 'a whole number of at most 64 bits')
}

function toDate(value: unknown): Date {
  const date = typeof value === 'string' || typeof value === 'number' ? new Date(value) : value
  return fit(date as Date, date instanceof Date && !Number.isNaN(date.getTime()), 'a date')
}

const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']

function numbersIn(value: unknown, keys: readonly string[], fallback?: number): number[] {
  const given = Object(value) as Record<string, number>
  const numbers = keys.map((key) => given[key] ?? fallback)
  const isFit =
    given === value && Object.keys(given).every((key) => keys.includes(key)) && numbers.every(Number.isFinite)
  return fit(numbers as number[], isFit, `a text, or an object of the numbers ${keys.join(', ')}`)
}

/** The PostgreSQL driver reads these types as objects, and takes them only as text. */
const AS_TEXT: Readonly<Record<string, (value: unknown) => string>> = {
  interval: (value) =>
    numbersIn(value, UNITS, 0)
      .map((amount, at) => `${amount} ${UNITS[at]}`)
      .join(' '),
  point: (value) => `(${numbersIn(value, ['x', 'y'])})`,
  circle: (value) => String(numbersIn(value, ['x', 'y', 'radius'])),
}

/** What to save for a value that was read. TypeORM 0.3 takes a point or circle for changed, and would send it as JSON. */
export function resavable({ databaseType, typed }: Column, value: unknown): unknown {
  const isShape = (databaseType === 'point' || databaseType === 'circle') && !typed.transformer && !typed.isArray
  return isShape && value instanceof Object ? AS_TEXT[databaseType]?.(value) : value
}

function toJson(value: unknown, { databaseType }: Column): unknown {
  const asText = AS_TEXT[databaseType]
  if (asText) return typeof value === 'string' ? toText(value) : asText(value)
  // Objects from literals have no prototype, which TypeORM's comparisons expect.
  return structuredClone(value)
}

/** Each gives the value as TypeORM wants it for a column of that kind. */
const COERCE: Record<Kind, (value: unknown, column: Column) => unknown> = {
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
  enum: (value, { typed }) =>
    fit(value, typed.enum?.some((member) => String(member) === String(value)) ?? false, 'a value of the enum'),
  datetime: toDate,
  // TypeORM would read a Date in local time, and the Date scalar gives midnight in UTC.
  date: (value) => (typeof value === 'string' && DAY.test(value) ? value : toDate(value).toISOString().slice(0, 10)),
  bytes: (value) => fit(value, value instanceof Uint8Array || typeof value === 'string', 'bytes'),
  json: toJson,
}

function coerce(column: Column, value: unknown): unknown {
  const one = (item: unknown): unknown => COERCE[column.kind](item, column)
  if (!column.isList) return one(value)
  const items = fit(value as unknown[], Array.isArray(value), 'a list').map((item) =>
    item === null ? null : one(item),
  )
  if (column.typed.type !== 'simple-array') return items
  // It is stored with commas between, so it would come back as another list.
  const isSafe =
    items.every((item) => item !== null && !String(item).includes(',')) && !(items.length === 1 && !items[0])
  return fit(items, isSafe, 'a list of texts with no commas, and not of one empty text')
}

function transform({ typed }: Column, value: unknown): unknown {
  const transformers: ValueTransformer[] = [typed.transformer ?? []].flat()
  return transformers.reduce((current, transformer) => transformer.to(current), value)
}

/** The Date scalar gives midnight in UTC. A transformer that reads days in local time must get the local one. */
function forTransformer(column: Column, sent: unknown): unknown {
  if (column.kind !== 'date' || !(sent instanceof Date) || sent.getTime() % 86_400_000 !== 0) return sent
  const day = sent.toISOString().slice(0, 10)
  return [sent, new Date(`${day}T00:00`)].find((date) => storedProperty(column, date) === day) ?? sent
}

/** The way back: the day of an entity's Date, whichever midnight its transformer chose. */
export function shownDay(column: Column, value: unknown): unknown {
  return value instanceof Date && value.getTime() % 86_400_000 !== 0 ? stored(column, value) : value
}

/** What the entity gets for a value that a client sent. What a transformer takes is its own affair. */
export function entityValue(column: Column, sent: unknown): unknown {
  if (sent === null) return null
  if (!column.typed.transformer) return coerce(column, sent)
  if (typeof sent === 'string') toText(sent)
  return forTransformer(column, sent)
}

/** A value to compare a column with: transformed and checked, but not yet as the driver wants it. */
export function operand(column: Column, sent: unknown): unknown {
  if (!column.typed.transformer) return coerce(column, sent)
  const value = transform(column, forTransformer(column, sent))
  // The transformer chose this Date for TypeORM, which reads it in local time.
  return column.kind === 'date' && value instanceof Date ? value : coerce(column, value)
}

/** An operand as the driver wants it. */
export function stored(column: Column, value: unknown): unknown {
  return column.driver.preparePersistentValue(value, column.plain)
}

/** The stored form of what an entity holds. */
export function storedProperty(column: Column, value: unknown): unknown {
  const isRevived = column.kind === 'datetime' && typeof value === 'string' && !column.typed.transformer
  return column.driver.preparePersistentValue(isRevived ? new Date(value) : value, column.typed)
}

/** The stored form of what the driver returned, which for these kinds is not what it takes. */
export function storedResult(column: Column, raw: unknown): unknown {
  const differs = column.kind === 'date' || column.kind === 'boolean'
  return differs ? stored(column, column.driver.prepareHydratedValue(raw, column.plain)) : raw
}

function valueText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : JSON.stringify(value)
}

/** The stored values of one or more columns. */
export type Key = readonly unknown[]

export function keyText(key: Key): string {
  return key.length === 1 ? valueText(key[0]) : JSON.stringify(key.map(valueText))
}
