import type { DocumentNode, GraphQLSchema } from 'graphql'
import { type Admission, admitEarly, checkAdapterOptions, httpAdviceFor, requireGate } from './adapter.js'
import type { AdapterOptions } from './options.js'

// The parts of Apollo Server's types that we use, so that it need not be installed.
interface RequestContext {
  readonly schema: GraphQLSchema
  readonly contextValue: object
  readonly request: { readonly variables?: Record<string, unknown>; readonly operationName?: string }
  readonly response: {
    readonly http: { status?: number; readonly headers: Map<string, string> }
    readonly body?: { readonly kind: string; readonly singleResult?: { extensions?: Record<string, unknown> } }
  }
}

interface ApolloPlugin {
  serverWillStart(server: { readonly schema: GraphQLSchema }): Promise<void>
  requestDidStart(): Promise<{
    didResolveOperation(request: RequestContext & { readonly document: DocumentNode }): Promise<void>
    willSendResponse(request: RequestContext): Promise<void>
  }>
}

/** For Apollo Server: applies the schema's `complexityPlugin` before execution, and tells the cost. */
export function apolloComplexity(options: AdapterOptions = {}): ApolloPlugin {
  checkAdapterOptions('apolloComplexity', options)
  const { report = true } = options

  return {
    serverWillStart: async ({ schema }) => void requireGate(schema),
    async requestDidStart() {
      let admission: Admission = {}
      return {
        async didResolveOperation({ schema, document, request, response, contextValue: context }) {
          const { variables, operationName } = request
          admission = await admitEarly(schema, document, { variables, operationName, context })
          if (!admission.refusal) return
          // Without a status Apollo would answer 500. Any other refusal is a resolver's error, which gets 200.
          const { status, headers } = httpAdviceFor(admission.refusal) ?? { status: 200, headers: {} }
          response.http.status = status
          for (const [name, value] of Object.entries(headers)) response.http.headers.set(name, value)
          throw admission.refusal
        },
        async willSendResponse({ response }) {
          const { cost, end } = admission
          end?.()
          const result = response.body?.singleResult
          if (report && cost && result) result.extensions = { ...result.extensions, cost }
        },
      }
    },
  }
}
