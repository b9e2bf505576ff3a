// Keys and args are compared by content, through a text that is equal exactly when they are.
import { isPlainObject } from '@nexuskit/core'

const identities = new WeakMap<object, number>()
let identityCount = 0

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, identityCount++)
  return `#${identities.get(value)}`
}

type ScalarText = (value: unknown) => string

// By their tags, which hold for those of another realm too, as under Jest.
const isDate = (value: object): value is Date => Object.prototype.toString.call(value) === '[object Date]'
const isBytes = (value: object): value is Uint8Array => Object.prototype.toString.call(value) === '[object Uint8Array]'

interface Instance {
  readonly toJSON?: unknown
  readonly toHexString?: unknown
}

/** What an instance says that it holds. It may hide its state, and two that only look alike must never share a result. */
function contentOf(value: Instance): unknown {
  const describe = value.toJSON ?? value.toHexString
  return typeof describe === 'function' ? describe.call(value) : undefined
}

const isIdText = (content: unknown): boolean => ['string', 'number', 'bigint'].includes(typeof content)

const MAX_PART_LENGTH = 1000

/**
 * Gives each long part of an operation's keys a short name. A key may hold a client's arg, which would otherwise be
 * copied for each row.
 */
export class LongParts {
  #numbers: Map<string, number> | undefined
  /** The name of each arg that was long. Other objects are read each time, since their owner may change them. */
  #ofArgs: WeakMap<object, string | undefined> | undefined

  noteArgs(args: object): void {
    this.#ofArgs ??= new WeakMap()
    for (const value of Object.values(args)) {
      if (typeof value === 'object' && value !== null && !this.#ofArgs.has(value)) this.#ofArgs.set(value, undefined)
    }
  }

  textOf(value: unknown): string {
    if (typeof value === 'string' && value.length > MAX_PART_LENGTH) return `String@${this.#numberOf(value)}`
    const known = this.#ofArgs?.get(value as object)
    if (known) return known
    const text = textOf(value, exact, this)
    if (text.length <= MAX_PART_LENGTH) return text
    const name = `@${this.#numberOf(text)}`
    if (this.#ofArgs?.has(value as object)) this.#ofArgs.set(value as object, name)
    return name
  }

  #numberOf(text: string): number {
    this.#numbers ??= new Map()
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size)
    return this.#numbers.get(text) as number
  }
}

function partText(value: unknown, scalar: ScalarText, parts: LongParts | undefined): string {
  return parts ? parts.textOf(value) : textOf(value, scalar)
}

function textOf(value: unknown, scalar: ScalarText, parts?: LongParts): string {
  if (typeof value === 'function') return identityOf(value)
  if (typeof value !== 'object' || value === null) return scalar(value)
  if (Array.isArray(value)) return `[${value.map((item) => partText(item, scalar, parts))}]`
  if (isPlainObject(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    return `{${entries.map(([name, item]) => `${JSON.stringify(name)}:${partText(item, scalar, parts)}`).sort()}}`
  }
  if (isDate(value)) return `Date(${value.getTime()})`
  if (isBytes(value)) return `Bytes(${value.join()})`

  const content = contentOf(value)
  if (content === undefined) return identityOf(value)
  return scalar === lenient && isIdText(content)
    ? scalar(content)
    : `${value.constructor.name}(${textOf(content, scalar)})`
}

function exact(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

function lenient(value: unknown): string {
  return typeof value === 'number' || typeof value === 'bigint' ? `"${value}"` : exact(value)
}

// No scalar key is likely to start so, which lets scalars stand for themselves.
const COMPOSITE = '\0composite '

/** What a `Map` must be keyed by to compare these values by content. */
export function cacheKey(value: unknown, parts?: LongParts): unknown {
  return typeof value === 'object' ? COMPOSITE + textOf(value, exact, parts) : value
}

/**
 * Like `cacheKey`, but 1, 1n and '1' are equal, and so are an id object and its text: an `ID` arg is a string, and
 * drivers differ on big integers.
 */
export function matchKey(value: unknown): unknown {
  if (typeof value === 'object') {
    const content = value && !isPlainObject(value) && !isDate(value) && !isBytes(value) ? contentOf(value) : undefined
    return isIdText(content) ? matchKey(content) : COMPOSITE + textOf(value, lenient)
  }
  if (typeof value !== 'string' && typeof value !== 'bigint') return value
  // Towards numbers and not text, since most keys are numbers already.
  const text = String(value)
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : text
}

/** Returns a quick test that makes no text. What passes it has the `cacheKey` of `model`, and what fails it still may. */
export function testFor(model: unknown): (value: unknown) => boolean {
  if (Array.isArray(model)) {
    const tests = Array.from(model, testFor)
    return (value) => Array.isArray(value) && value.length === tests.length && tests.every((test, i) => test(value[i]))
  }
  if (!isPlainObject(model)) return (value) => value === model
  const names = Object.keys(model)
  const tests = Object.values(model).map(testFor)
  return (value) => {
    if (!isPlainObject(value)) return false
    let i = 0
    for (const name in value) if (name !== names[i] || !tests[i++]?.(value[name])) return false
    return i === names.length
  }
}
