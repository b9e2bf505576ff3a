// Keys and args are compared by content, through a text that is equal exactly when they are.

const identities = new WeakMap<object, number>()
let identityCount = 0

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, identityCount++)
  return `#${identities.get(value)}`
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

type ScalarText = (value: unknown) => string

function textOf(value: unknown, scalar: ScalarText): string {
  if (typeof value === 'function') return identityOf(value)
  if (typeof value !== 'object' || value === null) return scalar(value)
  if (Array.isArray(value)) return `[${value.map((item) => textOf(item, scalar))}]`
  if (value instanceof Date) return `Date(${value.getTime()})`
  if (value instanceof Uint8Array) return `Bytes(${value.join()})`

  if (isPlain(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    return `{${entries.map(([name, item]) => `${JSON.stringify(name)}:${textOf(item, scalar)}`).sort()}}`
  }
  // An instance may hide its state, and two that only look alike must never share a result.
  return 'toJSON' in value && typeof value.toJSON === 'function'
    ? `${value.constructor.name}(${textOf(value.toJSON(), scalar)})`
    : identityOf(value)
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
export function cacheKey(value: unknown): unknown {
  return typeof value === 'object' ? COMPOSITE + textOf(value, exact) : value
}

/** Like `cacheKey`, but 1, 1n and '1' are equal: an `ID` arg is a string, and drivers differ on big integers. */
export function matchKey(value: unknown): unknown {
  if (typeof value === 'object') return COMPOSITE + textOf(value, lenient)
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
  if (!isPlain(model)) return (value) => value === model
  const names = Object.keys(model)
  const tests = Object.values(model).map(testFor)
  return (value) => {
    if (!isPlain(value)) return false
    let i = 0
    for (const name in value) if (name !== names[i] || !tests[i++]?.(value[name])) return false
    return i === names.length
  }
}
