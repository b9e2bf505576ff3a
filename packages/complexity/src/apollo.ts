import type { DocumentNode, GraphQLError, GraphQLSchema } from 'graphql'
import { type Admission, createAdapter, httpAdviceFor } from './adapter.js'
import type { AdapterOptions } from './options.js'
import { textTooDeep } from './text.js'

// The parts of Apollo Server's types that we use, so that it need not be installed.
interface Request {
  query?: string
  extensions?: Record<string, unknown>
  readonly variables?: Record<string, unknown>
  readonly operationName?: string
}

interface RequestContext {
  readonly schema: GraphQLSchema
  readonly contextValue: object
  readonly request: Request
  readonly response: {
    readonly http: { status?: number; readonly headers: Map<string, string> }
    readonly body?: { readonly kind: string; readonly singleResult?: { extensions?: Record<string, unknown> } }
  }
}

interface ApolloPlugin {
  serverWillStart(server: { readonly schema: GraphQLSchema }): Promise<void>
  requestDidStart(context: { readonly request: Request }): Promise<{
    didResolveOperation(request: RequestContext & { readonly document: DocumentNode }): Promise<void>
    willSendResponse(request: RequestContext): Promise<void>
  }>
}

const NEEDS_4 =
  'apolloComplexity needs Apollo Server 4 or later. On an older one, remove it: complexityPlugin applies its limits alone.'

/** For Apollo Server: applies the schema's `complexityPlugin` before execution, and tells the cost. */
export function apolloComplexity(options: AdapterOptions = {}): ApolloPlugin {
  const { report, checkSchema, admitEarly } = createAdapter('apolloComplexity', options)

  return {
    async serverWillStart(server) {
      // Only versions 2 and 3 pass this.
      if ('schemaHash' in server) throw new Error(NEEDS_4)
      checkSchema(server.schema)
    },
    async requestDidStart(started) {
      const tooDeep = setAsideIfTooDeep(started.request)
      let admission: Admission = {}
      return {
        async didResolveOperation({ schema, document, request, response, contextValue: context }) {
          const { variables, operationName } = request
          admission = tooDeep
            ? { refusal: tooDeep }
            : await admitEarly(schema, document, { variables, operationName, context })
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

/** Apollo turns whatever a hook throws before validation into a 500, so a harmless text stands in until then. */
function setAsideIfTooDeep(request: Request): GraphQLError | undefined {
  const refusal = typeof request.query === 'string' ? textTooDeep(request.query) : undefined
  if (refusal) Object.assign(request, { query: '{ __typename }', extensions: {} })
  return refusal
}
