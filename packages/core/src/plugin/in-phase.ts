import type { core } from 'nexus'
import { markOf } from './build.js'
import { type Builder, type Hooks, NEXUS_HOOKS, PHASES, type Phase, type Plugin, type SchemaField } from './contract.js'
import { definePlugin } from './define-plugin.js'
import { middlewareInfo, typingsOf } from './nexus-internals.js'

/**
 * Puts the middleware of any Nexus plugin into a phase, wherever it stands in `plugins`. Without this, it runs after
 * all phases, so a middleware that finds the caller would run after the rules that need the caller.
 *
 *     plugins: [inPhase('identity', sessionPlugin), authPlugin()]
 */
export function inPhase(phase: Phase, plugin: core.NexusPlugin): Plugin {
  if (!PHASES.includes(phase)) {
    throw new TypeError(`inPhase: ${JSON.stringify(phase)} is no phase. Use one of ${PHASES.join(', ')}.`)
  }
  const name: unknown = plugin?.config?.name
  if (typeof name !== 'string') throw new TypeError('inPhase takes a Nexus plugin, as `plugin({ … })` returns.')
  if (markOf(plugin)) throw new TypeError(`inPhase: "${name}" has a phase of its own. List it as it is.`)
  if (!plugin.config.onCreateFieldResolver) {
    throw new TypeError(`inPhase: "${name}" has no middleware to place, since it has no \`onCreateFieldResolver\`.`)
  }
  const placed = definePlugin({
    name: `inPhase(${name})`,
    phase,
    repeatable: true,
    setup: (builder) => createHooks(builder, phase, plugin),
  })
  Object.assign(placed.config, { name }, typingsOf(plugin))
  return placed
}

function createHooks(builder: Builder, phase: Phase, plugin: core.NexusPlugin): Hooks {
  const { config } = plugin
  if (builder.getConfigOption('plugins')?.includes(plugin)) {
    builder.report(`Plugin "${config.name}"`, 'it is in `plugins` both alone and in inPhase. Keep the second.')
  }
  config.onInstall?.(builder)
  const created = new Map<string, core.MiddlewareFn | undefined>()

  /** Nexus asks once for an inherited field, under its interface, and never for a field that a tool added. */
  function middlewareOf(field: SchemaField): core.MiddlewareFn | undefined {
    const owners = [field.parentType, ...field.parentType.getInterfaces()]
    const known = owners.map(({ name }) => `${name}.${field.definition.name}`).find((key) => created.has(key))
    return known ? created.get(known) : config.onCreateFieldResolver?.(middlewareInfo(builder, field)) || undefined
  }

  return {
    ...Object.fromEntries(NEXUS_HOOKS.map((hook) => [hook, config[hook]])),
    onCreateFieldResolver(info) {
      const coordinate = `${info.parentTypeConfig.name}.${info.fieldConfig.name}`
      created.set(coordinate, config.onCreateFieldResolver?.(info) || undefined)
      return undefined
    },
    onSchema: (schema) => config.onAfterBuild?.(schema),
    wrapField(field, next) {
      // Nexus runs no middleware around `subscribe`, but the guards do run there, and may need what this one does.
      if (field.stage === 'subscribe' && phase === 'middleware') return undefined
      const middleware = middlewareOf(field)
      return middleware && ((root, args, ctx, info) => middleware(root, args, ctx, info, next))
    },
  }
}
