/** Node logs a proxy's target, past the traps, unless the target says how to log it. */
const INSPECTABLE = {
  [Symbol.for('nodejs.util.inspect.custom')](this: object): object {
    return { ...this }
  },
}

/**
 * A view of a user's object, with `own` on top. The object may be frozen, or shared by fields that run at the same
 * time, so `own` cannot be written to it. And a copy would lose writes, and break a class that has private fields.
 */
export function overlay(base: unknown, own: object): object {
  if (typeof base !== 'object' || base === null) return own
  const holderOf = (key: PropertyKey): object => (Object.hasOwn(own, key) ? own : base)

  return new Proxy(Object.create(INSPECTABLE), {
    get(_, key) {
      const holder = holderOf(key)
      const value: unknown = Reflect.get(holder, key)
      return typeof value === 'function' && isClassMethod(holder, key) ? value.bind(holder) : value
    },
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
    has: (_, key) => key in holderOf(key),
    defineProperty: (_, key, property) => Reflect.defineProperty(holderOf(key), key, property),
    deleteProperty: (_, key) => Reflect.deleteProperty(holderOf(key), key),
    getPrototypeOf: () => Reflect.getPrototypeOf(base),
    ownKeys: () => [...new Set([...Reflect.ownKeys(base), ...Reflect.ownKeys(own)])],
    getOwnPropertyDescriptor(_, key) {
      const property = Reflect.getOwnPropertyDescriptor(holderOf(key), key)
      // A proxy may not call a property fixed unless its target has it.
      return property && { ...property, configurable: true }
    },
  })
}

/** Not a function that is only kept there, or that a getter returns, such as a client with properties of its own. */
function isClassMethod(holder: object, key: PropertyKey): boolean {
  if (key in Object.prototype || Object.hasOwn(holder, key)) return false
  for (let owner = Reflect.getPrototypeOf(holder); owner; owner = Reflect.getPrototypeOf(owner)) {
    const property = Reflect.getOwnPropertyDescriptor(owner, key)
    if (property) return 'value' in property && !property.enumerable
  }
  return false
}
