import type { RequestSource } from '@nexuskit/core'

const COPIED = Symbol.for('nexuskit.copied')

/** A new context, with the request where a server would have put it: a Fetch one in `request`, a Node one in `req`. */
export function newContext(request: RequestSource | undefined, given: object | undefined): object {
  const ctx: Record<string, unknown> = given ? copyOf(given) : {}
  if (!request) return ctx
  // The given context may be another request's, and nothing of that caller must pass for this one's.
  for (const key of ['request', 'req', 'connectionParams', '_connectionInit']) if (key in ctx) put(ctx, key, undefined)
  // With no headers it would not be found, and the search would go on to what a server left in the given context.
  const source = request.headers ? request : { ...request, headers: {} }
  put(ctx, typeof request.headers?.get === 'function' ? 'request' : 'req', source)
  if (request.connectionParams) put(ctx, 'connectionParams', request.connectionParams)
  return ctx
}

/** It keeps its class and its getters, but nothing in it is frozen. */
function copyOf(given: object): Record<string, unknown> {
  const copy = Object.create(Object.getPrototypeOf(given))
  for (const key of Reflect.ownKeys(given)) {
    const property = Object.getOwnPropertyDescriptor(given, key)
    // A setter could write to the original, and a getter could make something that the operation never uses.
    const content = property?.get ? { get: property.get } : { value: property?.value, writable: true }
    Object.defineProperty(copy, key, { ...content, enumerable: property?.enumerable, configurable: true })
  }
  // What plugins put on the original is not the server's, so core does not warn when they overwrite it here.
  return Object.defineProperty(copy, COPIED, { value: true, configurable: true })
}

function put(ctx: object, key: string, value: unknown): void {
  Object.defineProperty(ctx, key, { value, writable: true, enumerable: true, configurable: true })
}

export function isRequest(value: unknown): boolean {
  const { headers, connectionParams } = (value ?? {}) as RequestSource
  return [headers, connectionParams].some((part) => typeof part === 'object' && part !== null)
}
