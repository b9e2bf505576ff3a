// Keys and args are compared by content, through a text that is equal exactly when they are.

const identities = new WeakMap<object, number>()
let identityCount = 0

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, identityCount++)
  return `#${identities.get(value)}`
}

type ScalarText = (value: unknown) => string

function textOf(value: unknown, scalar: ScalarText): string {
  if (typeof value === 'function') return identityOf(value)
  if (typeof value !== 'object' || value === null) return scalar(value)
  if (Array.isArray(value)) return `[${value.map((item) => textOf(item, scalar))}]`
  if (value instanceof Date) return `Date(${value.getTime()})`
  if (value instanceof Uint8Array) return `Bytes(${value.join()})`

  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === null || prototype === Object.prototype) {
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
  if (typeof value === 'number' || typeof value === 'bigint') return String(value)
  return typeof value === 'object' ? COMPOSITE + textOf(value, lenient) : value
}
