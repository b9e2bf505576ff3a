import { type ExecutionArgs, execute, subscribe } from 'graphql'
import { newContext } from './context.js'
import { type Host, hosted, isStream } from './host.js'
import type { App } from './types.js'

/** graphql-js's `execute` and `subscribe`, as operations of the app. */
export function createEngine(host: Host): App['engine'] {
  return {
    execute(args) {
      const contextValue = contextFor(args)
      return hosted(host, contextValue, () => execute({ ...args, contextValue }))
    },
    subscribe(args) {
      const contextValue = contextFor(args)
      return hosted(host, contextValue, async () => {
        const result = await subscribe({ ...args, contextValue })
        return isStream(result) ? host.operations.stream(contextValue, result, (event) => event) : result
      })
    },
  }
}

/** A WebSocket server may give all operations of a connection one object, and each needs a scope of its own. */
function contextFor({ contextValue }: ExecutionArgs): object {
  return newContext(undefined, typeof contextValue === 'object' ? (contextValue ?? undefined) : undefined)
}
