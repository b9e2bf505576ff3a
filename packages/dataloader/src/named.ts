import type { Context } from '@nexuskit/core'
import { batchOf, type Definition } from './define-loader.js'
import { type AnyLoader, LoaderScope } from './loader.js'
import type { BatchOptions } from './options.js'

const STATE = Symbol('state')

interface NamedLoaders {
  readonly [STATE]: { readonly scope: LoaderScope; readonly ctx: Context }
}

/** The one loader that a definition has in an operation, whether a field or `ctx.loaders` asks for it. */
export function sharedLoader(
  name: string,
  definition: Definition,
  defaults: BatchOptions,
): (scope: LoaderScope, ctx: Context) => AnyLoader {
  return (scope, ctx) =>
    scope.get(definition, undefined, () => batchOf(name, definition, defaults, (keys) => definition.load(keys, ctx)))
}

/** Returns a maker of `ctx.loaders`. The getters are on a prototype, so an operation pays only for those it reads. */
export function namedLoaders(
  definitions: ReadonlyMap<string, Definition>,
  defaults: BatchOptions,
): (ctx: Context) => object {
  const prototype = {}
  for (const [name, definition] of definitions) {
    const loaderIn = sharedLoader(`Loader "${name}"`, definition, defaults)
    Object.defineProperty(prototype, name, {
      enumerable: true,
      get(this: NamedLoaders): AnyLoader {
        return loaderIn(this[STATE].scope, this[STATE].ctx)
      },
    })
  }
  return (ctx) => Object.create(prototype, { [STATE]: { value: { scope: new LoaderScope(), ctx } } })
}

/** The scope behind the `ctx.loaders` that a context has now. */
export function scopeOn(ctx: { readonly loaders?: unknown }): LoaderScope | undefined {
  return (ctx.loaders as Partial<NamedLoaders> | undefined)?.[STATE]?.scope
}
