import { checkOptions, definePlugin, type Hooks, operationState, type Plugin } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { BATCH_CHECKS, type Definition, isDefinition } from './define-loader.js'
import { isLoadable, loadableMethod } from './field.js'
import { clearAfter, uncachedBetweenEvents } from './lifetime.js'
import { LoaderScope } from './loader.js'
import { namedLoaders, scopeOn } from './named.js'
import type { BatchOptions, DataloaderPluginOptions, LoaderDefinitions, Loaders } from './options.js'

/** Adds `t.loadable`, `t.loadableList`, and `ctx.loaders` with these loaders. */
export function dataloaderPlugin<Definitions extends LoaderDefinitions>(
  options: DataloaderPluginOptions<Definitions> & { readonly loaders: Definitions },
): Plugin<{ loaders: Loaders<Definitions> }>
/** Adds `t.loadable` and `t.loadableList`. */
export function dataloaderPlugin(options?: BatchOptions): Plugin
export function dataloaderPlugin(options: DataloaderPluginOptions = {}): unknown {
  checkOptions('dataloaderPlugin', options, { ...BATCH_CHECKS, loaders: 'object' })
  const { loaders, ...defaults } = options
  const named = definitionsIn(loaders ?? {})

  return definePlugin({
    name: 'dataloader',
    phase: 'context',
    contextKeys: loaders ? ['loaders'] : [],
    setup(builder): Hooks<object> {
      const stateOf = operationState(() => ({ scope: new LoaderScope() }))
      const scopeOf = (info: GraphQLResolveInfo): LoaderScope => stateOf(info).scope
      builder.addType(loadableMethod('loadable', { builder, named, defaults, scopeOf }))
      builder.addType(loadableMethod('loadableList', { builder, named, defaults, scopeOf }))

      const wrapField: Hooks['wrapField'] = (field, next) => {
        if (field.root === 'mutation') return clearAfter(next, scopeOf)
        if (loaders && field.stage === 'subscribe') return uncachedBetweenEvents(next, scopeOn)
        // `key` and `load` read the context. Below a root field that was added later, only a wrapped field fills it.
        return isLoadable(field) ? (root, args, ctx, info) => next(root, args, ctx, info) : undefined
      }
      const fieldHooks = { wrapField, skipsPlainFields: () => true }
      // With nothing to put on the context, it leaves the context alone, and needs none.
      if (!loaders) return fieldHooks

      const createLoaders = namedLoaders(named, defaults)
      return {
        ...fieldHooks,
        extendContext: ({ context }) => ({ loaders: createLoaders(context) }),
        onOperation({ context, info }) {
          // Fields find their loaders by the operation, so that they keep them if another one takes over the context.
          const state = stateOf(info)
          state.scope = scopeOn(context) ?? state.scope
        },
      }
    },
  })
}

function definitionsIn(loaders: LoaderDefinitions): Map<string, Definition> {
  const named = new Map<string, Definition>()
  for (const [name, definition] of Object.entries<unknown>(loaders)) {
    if (!isDefinition(definition)) {
      throw new TypeError(`dataloaderPlugin: \`loaders.${name}\` is not a loader. Make it with defineLoader({ load }).`)
    }
    named.set(name, definition)
  }
  return named
}
