import { type ExecutionArgs, type ExecutionResult, execute, subscribe } from 'graphql'
import { newContext } from './context.js'
import { type Host, hosted, isStream } from './host.js'
import { isStopped } from './lifecycle.js'
import type { App } from './types.js'

/** graphql-js's `execute` and `subscribe`, as operations of the app. */
export function createEngine(host: Host): App['engine'] {
  return {
    execute(args) {
      const contextValue = contextFor(args)
      return hosted(host, contextValue, () => execute({ ...args, contextValue })).catch(asResult)
    },
    subscribe(args) {
      const contextValue = contextFor(args)
      return hosted(host, contextValue, async () => {
        const result = await subscribe({ ...args, contextValue })
        return isStream(result) ? host.operations.stream(contextValue, result, (event) => event) : result
      }).catch(asResult)
    },
  }
}

/** Servers take a rejection for a fault of their own: graphql-http sends a bare 500, and graphql-ws drops the socket. */
function asResult(error: unknown): ExecutionResult {
  if (isStopped(error)) return { errors: [error] }
  throw error
}

/** A WebSocket server may give all operations of a connection one object, and each needs a scope of its own. */
function contextFor({ contextValue }: ExecutionArgs): object {
  return newContext(undefined, typeof contextValue === 'object' ? (contextValue ?? undefined) : undefined)
}
