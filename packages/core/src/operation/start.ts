// The start of an operation, which comes once, before any field that we wrap. It bounds the size of the args, and then
// runs the plugins' `extendContext` and `onOperation`.
import {
  type GraphQLResolveInfo,
  isNonNullType,
  locatedError,
  type OperationDefinitionNode,
  responsePathAsArray,
} from 'graphql'
import { argsTooLarge } from '../args/limit.js'
import type { Caller } from '../facts/access.js'
import type { Build, Installed } from '../plugin/build.js'
import { type Context, type Operation, PHASES, type RequestScope, type SchemaField } from '../plugin/contract.js'
import { andThen, inTurn, isPromiseLike, type MaybePromise } from '../util/promise.js'
import { isObject } from '../util/values.js'
import { type Contribute, openContext } from './contributions.js'
import { operationState } from './state.js'

interface Scope extends RequestScope {
  caller: Caller | undefined
  kind?: Operation['kind']
  info?: GraphQLResolveInfo
}

/** How far one operation's start has come. */
interface Progress {
  hasBegun?: true
  scope?: Scope
  pending?: PromiseLike<void> | undefined
  failure?: { readonly error: unknown }
  /** How many fields have been given the failure. */
  refusals?: number
  /** The one error of all non-null fields past `MAX_REFUSALS`. */
  located?: Error
}

export interface Starter {
  /** Whether no plugin has anything to do at the start, which then only bounds the args. */
  readonly isIdle: boolean
  /** Whether every root field starts the operation. Otherwise only the fields that a plugin wraps do. */
  readonly startsAtRoots: boolean
  /** The `variableValues` of an operation that is known to have started. It saves a list's rows the look-up. */
  readonly running: object | null
  /** Starts the operation if nothing has. Throws, or rejects, for every field of one that a plugin refused. */
  start(ctx: Context, info: GraphQLResolveInfo, stage: SchemaField['stage']): MaybePromise<void>
  /** What a field gives when the start has failed: it throws the error, or is null. */
  refuse(error: unknown, info: GraphQLResolveInfo): null
  scopeOf(info: GraphQLResolveInfo): (RequestScope & { readonly info?: GraphQLResolveInfo }) | undefined
  prepare(ctx: object, operation?: OperationDefinitionNode): MaybePromise<void>
}

/** Executors build each error anew, so with no bound, refusing 10,000 aliases would cost more than running them. */
const MAX_REFUSALS = 100

/** Told of each start, with whether a host had already put the plugins' parts on the context. */
export type StartListener = (operation: Operation, wasPrepared: boolean) => void

/** A server's plugin may rewrite the document between the two, as a response cache does. */
function isSameOperation(a: OperationDefinitionNode, b: OperationDefinitionNode): boolean {
  return a === b || (a.loc === b.loc && a.operation === b.operation && a.name?.value === b.name?.value)
}

/**
 * Whether the plugins can reach a field's args only by wrapping it. One that adds methods or types may bring resolvers of
 * its own, and one of an earlier phase is about the whole operation.
 */
function onlyWrap({ installed, methods, generated }: Build): boolean {
  const isPerField = ({ definition }: Installed): boolean =>
    PHASES.indexOf(definition.phase) >= PHASES.indexOf('authorize')
  return methods.length === 0 && generated.size === 0 && installed.every(isPerField)
}

export function createStarter(build: Build, plugins: readonly Installed[], listener: StartListener): Starter {
  const starters = plugins.filter(({ hooks }) => hooks.extendContext || hooks.onOperation)
  const open = openContext(plugins)
  const progressOf = operationState((): Progress => ({}))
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

  function begin(progress: Progress, ctx: Context, info: GraphQLResolveInfo, kind: Operation['kind']): unknown {
    progress.hasBegun = true
    const tooLarge = argsTooLarge(info)
    if (tooLarge) throw tooLarge
    if (starters.length === 0) return

    const ready = prepared.get(ctx)
    if (ready) prepared.delete(ctx)
    const wasPrepared = ready !== undefined && isSameOperation(ready.operation, info.operation)
    const { scope, contribute } = wasPrepared ? { scope: ready.scope, contribute: undefined } : newScope(ctx)
    scope.kind = kind
    scope.info = info
    progress.scope = scope
    listener(scope as Operation, wasPrepared)
    return inTurn(starters, (plugin) =>
      andThen(extend(plugin, scope, contribute), () => plugin.hooks.onOperation?.(scope as Operation)),
    )
  }

  function start(ctx: Context, info: GraphQLResolveInfo, stage: SchemaField['stage']): MaybePromise<void> {
    const type = info.operation.operation
    const progress = progressOf(info)
    if (progress.failure) throw progress.failure.error
    if (!progress.hasBegun) {
      const kind = type !== 'subscription' ? type : stage === 'subscribe' ? 'subscribe' : 'event'
      try {
        const begun = begin(progress, ctx, info, kind)
        if (isPromiseLike(begun)) {
          progress.pending = begun.then(() => {
            progress.pending = undefined
          })
        }
      } catch (error) {
        progress.failure = { error }
        throw error
      }
    }
    // The events of a subscription may share their variables.
    if (!progress.pending && type !== 'subscription') remember(info.variableValues)
    return progress.pending
  }

  function refuse(error: unknown, info: GraphQLResolveInfo): null {
    const progress = progressOf(info)
    progress.refusals = (progress.refusals ?? 0) + 1
    if (progress.refusals <= MAX_REFUSALS) throw error
    if (!isNonNullType(info.returnType)) return null
    // The executor takes an error that has a path as it is, and reads the document to locate any other.
    progress.located ??= locatedError(error, info.fieldNodes, responsePathAsArray(info.path))
    throw progress.located
  }

  function remember(variables: object): void {
    // Dropped again at once, so that an idle server does not hold on to its last operation.
    if (starter.running === null) Promise.resolve().then(forget)
    starter.running = variables
  }

  function forget(): void {
    starter.running = null
  }

  function prepare(ctx: object, operation?: OperationDefinitionNode): MaybePromise<void> {
    prepared.delete(ctx)
    const { scope, contribute } = newScope(ctx as Context)
    const extended = inTurn(starters, (plugin) => extend(plugin, scope, contribute))
    return andThen(extended, () => {
      if (operation && isObject(ctx)) prepared.set(ctx, { operation, scope })
    })
  }

  const starter = {
    isIdle: starters.length === 0,
    startsAtRoots: starters.length > 0 || !onlyWrap(build),
    running: null as object | null,
    start,
    refuse,
    scopeOf: (info: GraphQLResolveInfo) => progressOf(info).scope,
    prepare,
  }
  return starter
}
