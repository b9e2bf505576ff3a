// Where the instances of resolvers, middleware and auth checkers come from.
import { andThen, type MaybePromise } from '@nexuskit/core'
import { mistake } from '../errors.js'
import type { ClassTypesOptions } from '../types/options.js'
import type { AnyClass, ClassType, ContainerGetter, ContainerType, ResolverData, Untyped } from '../types/public.js'

export type GetInstance = (target: AnyClass, data: ResolverData) => MaybePromise<Untyped>

/** TypeDI's is a class with a static `get`, so a function can be one too. */
export function isContainer(value: unknown): value is ContainerType {
  return typeof (value as ContainerType | undefined)?.get === 'function'
}

function ownInstances(): GetInstance {
  const instances = new Map<AnyClass, object>()
  return (target) => {
    if (!instances.has(target)) instances.set(target, new (target as ClassType)())
    return instances.get(target)
  }
}

function ask(container: ContainerType, target: AnyClass, data: ResolverData): unknown {
  return andThen(container.get(target, data), (instance) => {
    if (instance) return instance
    throw mistake(target.name, 'the container has no instance of it. Register the class there.')
  })
}

/** To fall back on a shared container would hand one request's services to another. */
function checkScoped(container: unknown): ContainerType {
  if (!isContainer(container)) {
    throw mistake('container', 'the function returned no container. Put one on the context of every operation.')
  }
  // What TypeDI's `Container.of(id)` gives for an undefined id.
  if (Reflect.get(container, 'id') === 'default' && 'services' in container) {
    throw mistake(
      'container',
      "the function returned TypeDI's global container, as Container.of(undefined) does. Give every operation an " +
        'id, or return `Container` itself to share it.',
    )
  }
  return container
}

export function instanceGetter(container: ClassTypesOptions['container']): GetInstance {
  if (!container) return ownInstances()
  if (isContainer(container)) return (target, data) => ask(container, target, data)
  const containerOf: ContainerGetter<object> = container
  return (target, data) => andThen(containerOf(data), (scoped) => ask(checkScoped(scoped), target, data))
}

/** Tells a class with this method from a plain function. */
export function isClassWith(value: AnyClass, method: string): boolean {
  return method in (value.prototype ?? {}) || /^class\b/.test(Function.prototype.toString.call(value))
}
