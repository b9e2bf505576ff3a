/** Runs `compute` on the first call. Later calls get its result, or its error. */
export function once<Given extends unknown[], T>(compute: (...given: Given) => T): (...given: Given) => T {
  let outcome: { value: T } | { error: unknown } | undefined
  return (...given) => {
    try {
      outcome ??= { value: compute(...given) }
    } catch (error) {
      outcome = { error }
    }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }
}

/**
 * A view of the user's object with some properties added. It may have lazy getters or private fields, so it is not
 * copied. And it may be frozen or cached, so writes stay in the view, where core's `overlay` would pass them on.
 */
export function isolatedView(value: object, added: object): object {
  const ownerOf = (key: PropertyKey): object => (Object.hasOwn(added, key) ? added : value)
  const get = (key: PropertyKey): unknown => {
    const property: unknown = Reflect.get(ownerOf(key), key)
    return typeof property === 'function' && key !== 'constructor' ? property.bind(ownerOf(key)) : property
  }
  return new Proxy(added, {
    get: (_, key) => get(key),
    has: (_, key) => key in ownerOf(key),
    getPrototypeOf: () => Object.getPrototypeOf(value),
    ownKeys: () => [...new Set([...Reflect.ownKeys(value), ...Reflect.ownKeys(added)])],
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(ownerOf(key), key)
      return descriptor && { ...descriptor, configurable: true }
    },
  })
}
