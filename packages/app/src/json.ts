const needNoCopy = new WeakSet<object>()

/** Marks a result's data as plain JSON already, to which nothing else refers. */
export function markAsJson(data: object): void {
  needNoCopy.add(data)
}

export function dataAsJson(data: object | null): unknown {
  return data && needNoCopy.has(data) ? data : toJson(data)
}

/** Whether it is a primitive that JSON carries as it is. */
export function isJsonLeaf(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0))
}

/**
 * What `JSON.parse(JSON.stringify(value))` gives, several times faster on results, and with a bigint as a string.
 * graphql-js makes objects with no prototype, and scalars may give dates, both of which Next.js refuses as props.
 */
export function toJson(value: unknown): unknown {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value
    case 'number':
      // Adding 0 turns -0 into 0.
      return Number.isFinite(value) ? value + 0 : null
    case 'bigint':
      return String(value)
    case 'object':
      return value && objectToJson(value)
    default:
      return undefined
  }
}

function objectToJson(value: object & { toJSON?: unknown }): unknown {
  const source = typeof value.toJSON === 'function' ? value.toJSON() : value
  if (typeof source !== 'object' || source === null) return toJson(source)
  if (Array.isArray(source)) return Array.from(source, (item) => toJson(item) ?? null)
  const copy: Record<string, unknown> = {}
  for (const key of Object.keys(source)) {
    const item = toJson(source[key])
    if (item === undefined) continue
    // A client can choose this as an alias.
    if (key === '__proto__')
      Object.defineProperty(copy, key, { value: item, writable: true, enumerable: true, configurable: true })
    else copy[key] = item
  }
  return copy
}
