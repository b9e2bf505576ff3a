import { checkedSource } from '../operation/hosts.js'
import type { OperationRequest, RequestSource } from '../operation/request.js'
import type { MaybePromise } from '../util/promise.js'
import type { Context, Plugin } from './contract.js'
import { definePlugin } from './define-plugin.js'

function expectFunction(owner: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${owner} takes a function, but got ${typeof value}.`)
}

/**
 * Adds a part of your own to the context, once for each operation. `ctx` already has the token, and the parts of
 * the context plugins before this one. Annotate it with just the slice that you read: your whole `Context` type
 * depends on this plugin, so naming it here would be circular.
 */
export function contextPlugin<Adds extends object, Reads extends object = Context>(
  create: (ctx: Reads, request: OperationRequest | undefined) => MaybePromise<Adds>,
): Plugin<Adds> {
  expectFunction('contextPlugin', create)
  return definePlugin({
    name: 'context',
    phase: 'context',
    repeatable: true,
    setup: () => ({ extendContext: ({ context, request }) => create(context as Reads, request) }),
  })
}

/** Tells the plugins where the request is, on a server whose context they do not know. It must have `headers`. */
export function requestPlugin<Reads extends object = Context>(
  find: (ctx: Reads) => RequestSource | null | undefined,
): Plugin {
  expectFunction('requestPlugin', find)
  return definePlugin({
    name: 'request',
    phase: 'identity',
    setup: () => ({ findRequest: (ctx) => checkedSource(find(ctx as Reads)) }),
  })
}
