import type { Installed } from '../plugin/build.js'
import type { Context } from '../plugin/contract.js'
import { isObject, shared } from '../util/values.js'
import { warn } from '../util/warn.js'
import { findRequest } from './hosts.js'
import { equalRequest, type OperationRequest, sameRequest, toRequest } from './request.js'

/** What we know of a context object that plugins write to. */
interface Binding {
  readonly request: OperationRequest | undefined
  /** The keys that each plugin wrote last. */
  readonly keys: Map<object, string[]>
}

const bindings = shared('contexts', () => new WeakMap<object, Binding>())

/** A host sets this on its copy of a context, which may hold the parts of the operation that it came from. */
const COPIED = Symbol.for('nexuskit.copied')

/** Puts plugins' parts on a context object, for one operation. */
export type Contribute = (plugin: Installed, part: unknown) => void

/** Finds the operation's request. If plugins write to the context, it first checks that they safely can. */
export function openContext(
  plugins: readonly Installed[],
): (ctx: Context) => { request: OperationRequest | undefined; contribute: Contribute } {
  const finders = plugins.filter(({ hooks }) => hooks.findRequest)
  const contributor = plugins.find(({ hooks }) => hooks.extendContext)?.definition.name
  const declared = new Map(
    plugins.flatMap((plugin) => (plugin.definition.contextKeys ?? []).map((key) => [key, plugin])),
  )

  const overwritten = new Set<string>()

  /** A key that holds nothing, or what a plugin left there in an earlier operation, is not the server's. */
  function checkOverwrite(ctx: Context, key: string, value: unknown, name: string, binding: Binding): void {
    if (!(key in ctx) || key in Object.prototype || overwritten.has(key) || COPIED in ctx) return
    if ([...binding.keys.values()].some((keys) => keys.includes(key))) return
    const held = Object.getOwnPropertyDescriptor(ctx, key)
    if (held && !held.get && (held.value === undefined || held.value === null || held.value === value)) return
    overwritten.add(key)
    warn(
      'NEXUSKIT_CONTEXT_KEY',
      `Plugin "${name}" overwrites ctx.${key}, which the server put on the context. Code that reads it now gets the ` +
        "plugin's value. Rename the server's key, or remove it.",
    )
  }

  return (ctx) => {
    if (!isObject(ctx)) {
      if (contributor === undefined) return { request: undefined, contribute() {} }
      throw new Error(
        `Plugin "${contributor}" needs a context object, and this operation has none. ` +
          'Give the server a `context` function that returns a new object for each request, or pass `contextValue: {}`.',
      )
    }
    let custom: ReturnType<NonNullable<Installed['hooks']['findRequest']>>
    for (const { hooks } of finders) custom ??= hooks.findRequest?.(ctx)
    const request = custom ? toRequest(custom) : findRequest(ctx)
    if (contributor === undefined) return { request, contribute() {} }

    const binding = bindings.get(ctx) ?? { request, keys: new Map() }
    if (!sameRequest(binding.request, request) && !(custom && equalRequest(binding.request, request))) {
      throw new Error(
        "One context object was used for two requests, which would mix their callers' data. " +
          'Give the server a `context` function that returns a new object for each request.',
      )
    }
    bindings.set(ctx, binding)
    const owners = new Map<string, Installed>()

    const contribute: Contribute = (plugin, part) => {
      const { name } = plugin.definition
      if (!isObject(part) || Array.isArray(part)) {
        throw new TypeError(`Plugin "${name}" must return an object to add to the context.`)
      }
      const keys = Object.keys(part)
      for (const key of keys) {
        const owner = owners.get(key) ?? declared.get(key) ?? plugin
        if (owner !== plugin) {
          throw new Error(`Plugins "${owner.definition.name}" and "${name}" both add ctx.${key}. Rename one's key.`)
        }
        owners.set(key, plugin)
        checkOverwrite(ctx, key, part[key], name, binding)
        const property = { value: part[key], writable: true, enumerable: true, configurable: true }
        if (!Reflect.defineProperty(ctx, key, property)) {
          throw new TypeError(`Plugin "${name}" cannot add ctx.${key}. Use a context object that is not frozen.`)
        }
      }
      // What this plugin gave the last operation on the same object, and not this one, must not linger.
      for (const key of binding.keys.get(plugin) ?? []) if (!owners.has(key)) delete ctx[key]
      binding.keys.set(plugin, keys)
    }
    return { request, contribute }
  }
}
