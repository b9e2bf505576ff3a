import type { GraphQLResolveInfo, GraphQLSchema, OperationDefinitionNode } from 'graphql'
import type { Installed } from './build.js'
import type { Context, Operation, RequestScope, Resolver, Runtime, SchemaField } from './contract.js'
import { type Contribute, openContext } from './contributions.js'
import type { Access, Caller } from './facts.js'
import { operationState } from './operation.js'
import { andThen, isPromiseLike, type MaybePromise } from './promise.js'
import { isObject } from './values.js'

/** The plugins of a schema that was built with any, for hosts and server adapters. */
export function runtimeOf(schema: GraphQLSchema): Runtime | undefined {
  return schema.extensions.nexuskit as Runtime | undefined
}

interface Scope extends RequestScope {
  caller: Caller | undefined
  kind?: Operation['kind']
  info?: GraphQLResolveInfo
}

/** How far one operation's start has come. */
interface Start {
  scope?: Scope
  pending?: PromiseLike<void> | undefined
  failure?: { readonly error: unknown }
}

/** Calls `step` for each item in turn, and waits only where one returns a promise. */
function inTurn<T>(items: readonly T[], step: (item: T) => MaybePromise<unknown>, from = 0): MaybePromise<void> {
  for (let i = from; i < items.length; i++) {
    const result = step(items[i] as T)
    if (isPromiseLike(result)) return andThen(result, () => inTurn(items, step, i + 1))
  }
}

/** Gives the schema its runtime. `startOperation` wraps a root field, so that the first to run starts the plugins. */
export function createRuntime(
  schema: GraphQLSchema,
  plugins: readonly Installed[],
): { runtime: Runtime; startOperation(field: SchemaField, next: Resolver): Resolver } {
  const starters = plugins.filter(({ hooks }) => hooks.extendContext || hooks.onOperation)
  const judges = plugins.filter(({ hooks }) => hooks.canAccess)
  const open = openContext(plugins)
  const startOf = operationState((): Start => ({}))
  const prepared = new WeakMap<object, { operation: OperationDefinitionNode; scope: Scope }>()

  function newScope(context: Context): { scope: Scope; contribute: Contribute } {
    const { request, contribute } = open(context)
    const scope: Scope = {
      context,
      request,
      caller: undefined,
      identify(caller) {
        if (!scope.caller || (caller.authenticated && !scope.caller.authenticated)) scope.caller = caller
      },
    }
    return { scope, contribute }
  }

  function extend(plugin: Installed, scope: Scope, contribute: Contribute | undefined): MaybePromise<void> {
    if (!contribute || !plugin.hooks.extendContext) return
    return andThen(plugin.hooks.extendContext(scope), (part) => contribute(plugin, part))
  }

  function begin(start: Start, ctx: Context, info: GraphQLResolveInfo, kind: Operation['kind']): MaybePromise<void> {
    const ready = prepared.get(ctx)
    if (ready) prepared.delete(ctx)
    const { scope, contribute } =
      ready?.operation === info.operation ? { scope: ready.scope, contribute: undefined } : newScope(ctx)
    scope.kind = kind
    scope.info = info
    start.scope = scope
    return inTurn(starters, (plugin) =>
      andThen(extend(plugin, scope, contribute), () => plugin.hooks.onOperation?.(scope as Operation)),
    )
  }

  function startOperation(field: SchemaField, next: Resolver): Resolver {
    if (starters.length === 0) return next
    return (root, args, ctx, info) => {
      const type = info.operation.operation
      const start = startOf(info)
      if (start.failure) throw start.failure.error
      if (!start.scope) {
        const kind = type !== 'subscription' ? type : field.stage === 'subscribe' ? 'subscribe' : 'event'
        try {
          const started = begin(start, ctx, info, kind)
          if (isPromiseLike(started)) {
            start.pending = started.then(() => {
              start.pending = undefined
            })
          }
        } catch (error) {
          start.failure = { error }
          throw error
        }
      }
      return start.pending ? start.pending.then(() => next(root, args, ctx, info)) : next(root, args, ctx, info)
    }
  }

  const runtime: Runtime = {
    callerOf: (info) => startOf(info).scope?.caller,
    canAccess(target, ctx, info) {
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
    },
    extendContext(ctx, operation) {
      prepared.delete(ctx)
      const { scope, contribute } = newScope(ctx as Context)
      const extended = inTurn(starters, (plugin) => extend(plugin, scope, contribute))
      return andThen(extended, () => {
        if (operation && isObject(ctx)) prepared.set(ctx, { operation, scope })
      })
    },
    lifecycle: plugins
      .filter(({ hooks }) => hooks.onStart || hooks.onStop)
      .map(({ definition, hooks }) => ({
        name: definition.name,
        onStart: () => hooks.onStart?.(),
        onStop: () => hooks.onStop?.(),
      })),
  }
  Object.assign(schema.extensions, { nexuskit: runtime })
  return { runtime, startOperation }
}
