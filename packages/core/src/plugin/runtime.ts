import type { GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import type { Access, AccessTarget } from '../facts/access.js'
import type { Starter } from '../operation/start.js'
import { andThen, inTurn, type MaybePromise } from '../util/promise.js'
import type { Installed } from './build.js'
import type { Context, Runtime } from './contract.js'
import { addExtension } from './extensions.js'

export function rootTypes(schema: GraphQLSchema): (GraphQLObjectType | null | undefined)[] {
  return [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
}

/** Whether a schema only sends its fields on to others, as those of `stitchSchemas` do. */
export function isGateway(schema: GraphQLSchema): boolean {
  return schema.extensions.stitchingInfo !== undefined
}

/** The plugins of a schema that was built with any, or was derived from one. For hosts and server adapters. */
export function runtimeOf(schema: GraphQLSchema): Runtime | undefined {
  if (isGateway(schema)) return undefined
  for (const type of rootTypes(schema)) {
    if (typeof type?.extensions.nexuskitRuntime === 'function') return type.extensions.nexuskitRuntime()
  }
  return schema.extensions.nexuskit as Runtime | undefined
}

/**
 * Most tools that derive a schema drop its `extensions`, and keep those of its types. Some copy them in depth, which
 * leaves a function as it is.
 */
export function attachRuntime(schema: GraphQLSchema, runtime: Runtime): void {
  Object.assign(schema.extensions, { nexuskit: runtime })
  for (const type of rootTypes(schema)) if (type) addExtension(type, 'nexuskitRuntime', () => runtime)
}

export function createRuntime(plugins: readonly Installed[], starter: Starter): Runtime {
  const judges = plugins.filter(({ hooks }) => hooks.canAccess)

  function ask(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    let access: Access = true
    const asked = inTurn(judges, ({ hooks }) =>
      andThen(hooks.canAccess?.(target, ctx, info), (answer) => {
        if (answer === true || access instanceof Error) return
        if (answer !== 'depends-on-row' && !(answer instanceof Error)) {
          throw new TypeError("canAccess must return true, an Error or 'depends-on-row'.")
        }
        access = answer
      }),
    )
    return andThen(asked, () => access)
  }

  return {
    callerOf: (info) => starter.scopeOf(info)?.caller,
    canAccess(target, ctx, info) {
      // A hook of the start itself asks with the start's own `info`, and must not wait for itself. So a start that
      // begins here gets a copy.
      if (starter.isIdle || starter.scopeOf(info)?.info === info) return ask(target, ctx, info)
      return andThen(starter.start(ctx, { ...info }, 'resolve'), () => ask(target, ctx, info))
    },
    extendContext: starter.prepare,
    lifecycle: plugins
      .filter(({ hooks }) => hooks.onStart || hooks.onStop)
      .map(({ definition, hooks }) => ({
        name: definition.name,
        onStart: () => hooks.onStart?.(),
        onStop: () => hooks.onStop?.(),
      })),
  }
}
