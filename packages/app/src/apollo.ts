import { requireHost } from './host.js'
import type { Release } from './operations.js'
import type { App } from './types.js'

// The parts of Apollo Server's types that we use, so that it need not be installed.
interface RequestContext {
  readonly contextValue: object
}

interface ApolloPlugin {
  serverWillStart(server?: object): Promise<void>
  requestDidStart(
    request: RequestContext,
  ): Promise<{ didResolveOperation?(): Promise<void>; willSendResponse?(): Promise<void> }>
  unexpectedErrorProcessingRequest(failure: { readonly requestContext: RequestContext }): Promise<void>
}

/**
 * For Apollo Server: makes its operations the app's. The app starts with the server, `stop` waits for them, and their
 * scoped services are disposed.
 */
export function apolloApp(app: Pick<App, 'schema'>): ApolloPlugin {
  const { lifecycle, operations } = requireHost('apolloApp', app)
  const holds = new WeakMap<object, Promise<Release>>()

  async function hold(ctx: object): Promise<Release> {
    for (let wait = lifecycle.ready(); wait; wait = lifecycle.ready()) await wait
    return operations.hold(ctx)
  }

  async function release(ctx: object): Promise<void> {
    await holds.get(ctx)?.then(
      (letGo) => letGo(),
      () => {},
    )
  }

  return {
    async serverWillStart(server = {}) {
      // Only versions 2 and 3 pass this.
      if ('schemaHash' in server) throw new Error('apolloApp needs Apollo Server 4 or later.')
      await lifecycle.start()
    },
    async requestDidStart({ contextValue }) {
      const held = hold(contextValue)
      holds.set(contextValue, held)
      try {
        await held
        return { willSendResponse: () => release(contextValue) }
      } catch (error) {
        // From this hook, Apollo would turn any error into a bare 500.
        return { didResolveOperation: () => Promise.reject(error) }
      }
    },
    unexpectedErrorProcessingRequest: ({ requestContext }) => release(requestContext.contextValue),
  }
}
