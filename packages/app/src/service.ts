/** How a service is made and disposed. `ctx.services` has it as a `Value`. */
export interface Service<Value = unknown> {
  readonly lifetime: 'singleton' | 'scoped'
  readonly create: (given: never) => unknown
  readonly dispose: ((value: never) => unknown) | undefined
  /** Exists in types alone. */
  readonly '~value'?: { readonly is: Value }
}

/**
 * One value for the whole app, made when it starts and disposed when it stops. `create` may be async, and gets the
 * singletons that are listed before this one. Annotate it with those that you read.
 */
export function singleton<Value, Earlier extends object = Record<string, unknown>>(
  create: (services: Earlier) => Value,
  dispose?: (value: Awaited<Value>) => unknown,
): Service<Awaited<Value>> {
  return define('singleton', create, dispose)
}

/**
 * One value for each operation or subscription, made on first use and disposed at its end. If `create` is async, the
 * service is a promise. Annotate `ctx` with just the slice that you read: your whole `Context` type would be circular.
 */
export function scoped<Value, Reads extends object = Record<string, unknown>>(
  create: (ctx: Reads) => Value,
  dispose?: (value: Awaited<Value>) => unknown,
): Service<Value> {
  return define('scoped', create, dispose)
}

function define<Value>(
  lifetime: Service['lifetime'],
  create: Service['create'],
  dispose: Service['dispose'],
): Service<Value> {
  if (typeof create !== 'function' || (dispose !== undefined && typeof dispose !== 'function')) {
    throw new TypeError(`${lifetime} takes a function that makes the service, and may take one that disposes it.`)
  }
  return { lifetime, create, dispose }
}

export function isService(value: unknown): value is Service {
  const { lifetime, create } = (value ?? {}) as Partial<Service>
  return (lifetime === 'singleton' || lifetime === 'scoped') && typeof create === 'function'
}
