import { type Codec, checkValue, fit, isDate, type Search } from '@nexuskit/crud'
import { checkOrder, searchedText, transformToCompare } from './transformers.js'
import type { Storage } from './types.js'
import { isSqlite, stored, storedProperty } from './values.js'

const DAY = 86_400_000
const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']

function checkText(value: unknown): string {
  return checkValue({ kind: 'text', isList: false }, value) as string
}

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
export function resavable({ databaseType, typed }: Storage, value: unknown): unknown {
  const isShape = (databaseType === 'point' || databaseType === 'circle') && !typed.transformer && !typed.isArray
  return isShape && typeof value === 'object' && value !== null ? AS_TEXT[databaseType]?.(value) : value
}

/** A value as TypeORM wants it for the column. */
function coerce(column: Storage, sent: unknown): unknown {
  const value = checkValue(column, sent)
  const asText = column.kind === 'json' && AS_TEXT[column.databaseType]
  if (asText) {
    const one = (item: unknown): unknown =>
      item === null ? null : typeof item === 'string' ? checkText(item) : asText(item)
    return column.isList ? (value as unknown[]).map(one) : one(value)
  }
  if (column.typed.type !== 'simple-array') return value
  // It is stored with commas between, so it would come back as another list.
  const items = value as unknown[]
  const isSafe =
    items.every((item) => item !== null && !String(item).includes(',')) && !(items.length === 1 && !items[0])
  return fit(items, isSafe, 'a list of texts with no commas, and not of one empty text')
}

/** The Date scalar gives midnight in UTC. A transformer that reads days in local time must get the local one. */
function forTransformer(column: Storage, sent: unknown): unknown {
  if (typeof sent === 'string') checkText(sent)
  if (column.kind !== 'date' || !isDate(sent) || sent.getTime() % DAY !== 0) return sent
  const day = sent.toISOString().slice(0, 10)
  return [sent, new Date(`${day}T00:00`)].find((date) => storedProperty(column, date) === day) ?? sent
}

function transformedOperand(column: Storage, sent: unknown, use: 'equality' | 'order' | Search): unknown {
  if (typeof use === 'object') return checkText(searchedText(column, checkText(sent), use))
  if (use === 'order') checkOrder(column, sent)
  const value = transformToCompare(column, forTransformer(column, sent))
  // The transformer chose this Date for TypeORM, which reads it in local time.
  return column.kind === 'date' && isDate(value) ? value : coerce(column, value)
}

export function codecOf(column: Storage): Codec {
  const keys = {
    toKey: (operand: unknown) => stored(column, operand),
    heldKey: (held: unknown) => storedProperty(column, held),
  }
  if (!column.typed.transformer) {
    const mayHaveTime = column.kind === 'date' && isSqlite(column.driver)
    return {
      ...keys,
      toRow: (sent) => coerce(column, sent),
      toOperand: (sent) => coerce(column, sent),
      ...(mayHaveTime && { show: (held) => (typeof held === 'string' ? held.replace(/[T ].*/, '') : held) }),
    }
  }
  return {
    ...keys,
    // What a transformer takes is its own affair.
    toRow: (sent) => forTransformer(column, sent),
    toOperand: (sent, use) => transformedOperand(column, sent, use),
    // The day of an entity's Date, whichever midnight its transformer chose.
    ...(column.kind === 'date' && {
      show: (held: unknown) => (isDate(held) && held.getTime() % DAY !== 0 ? stored(column, held) : held),
    }),
  }
}
