import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { ApolloServerPlugin } from '@apollo/server'
import type { FormattedExecutionResult, GraphQLSchema } from 'graphql'
import { createClient } from 'graphql-ws'
import { useServer } from 'graphql-ws/use/ws'
import type { Plugin as YogaPlugin } from 'graphql-yoga'
import { WebSocket, WebSocketServer } from 'ws'
import { ON_GRAPHQL_17 } from './versions.js'

export interface Call {
  variables?: Record<string, unknown>
  operationName?: string
  /** On a WebSocket, those of the handshake. */
  headers?: Record<string, string>
  connectionParams?: Record<string, unknown>
}

export interface TestServer {
  url: string
  run(query: string, call?: Call): Promise<FormattedExecutionResult>
  /** On the servers in `STREAMING_SERVERS`. Leaving the loop disconnects. */
  subscribe(query: string, call?: Call): AsyncGenerator<FormattedExecutionResult>
  close(): Promise<void>
}

export interface ServerOptions {
  yogaPlugins?: YogaPlugin[]
  apolloPlugins?: ApolloServerPlugin[]
}

export type ServerName = 'yoga' | 'apollo' | 'mercurius-jit' | 'graphql-http' | 'graphql-ws'

/** Mercurius fails on graphql 17 for each operation with variables. */
const runsHere = (name: ServerName): boolean => !(ON_GRAPHQL_17 && name === 'mercurius-jit')

export const SERVERS: readonly ServerName[] = (
  ['yoga', 'apollo', 'mercurius-jit', 'graphql-http', 'graphql-ws'] as const
).filter(runsHere)
export const STREAMING_SERVERS: readonly ServerName[] = (['yoga', 'mercurius-jit', 'graphql-ws'] as const).filter(
  runsHere,
)

function post(url: string, query: string, call: Call, accept: string, signal?: AbortSignal): Promise<Response> {
  const { variables, operationName, headers } = call
  const body = JSON.stringify({ query, variables, operationName })
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept, ...headers },
    body,
    signal,
  })
}

/** Sends one operation over HTTP. */
export async function runOverHttp(url: string, query: string, call: Call = {}): Promise<FormattedExecutionResult> {
  return (await post(url, query, call, 'application/json')).json() as Promise<FormattedExecutionResult>
}

/** Subscribes with server-sent events. */
export async function* subscribeOverSse(
  url: string,
  query: string,
  call: Call = {},
): ReturnType<TestServer['subscribe']> {
  const connection = new AbortController()
  const response = await post(url, query, call, 'text/event-stream', connection.signal)
  const decoder = new TextDecoder()
  let unread = ''
  try {
    for await (const bytes of response.body as unknown as AsyncIterable<Uint8Array>) {
      const lines = (unread + decoder.decode(bytes, { stream: true })).split('\n')
      unread = lines.pop() ?? ''
      for (const line of lines) if (line.startsWith('data: {')) yield JSON.parse(line.slice(6))
    }
  } finally {
    connection.abort()
  }
}

/** Runs any operation with the graphql-ws protocol, on a connection of its own. */
export async function* subscribeOverWs(
  url: string,
  query: string,
  call: Call = {},
): ReturnType<TestServer['subscribe']> {
  const { variables, operationName, headers, connectionParams } = call
  class WithHeaders extends WebSocket {
    constructor(address: string, protocol: string) {
      super(address, protocol, { headers })
    }
  }
  const client = createClient({
    url: url.replace('http', 'ws'),
    webSocketImpl: WithHeaders,
    connectionParams,
    retryAttempts: 0,
  })
  try {
    yield* client.iterate({ query, variables, operationName }) as AsyncIterable<FormattedExecutionResult>
  } catch (errors) {
    if (!Array.isArray(errors)) throw errors
    yield { errors }
  } finally {
    await client.dispose()
  }
}

async function listen(server: Server): Promise<Pick<TestServer, 'url' | 'close'>> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    async close() {
      server.close().closeAllConnections()
    },
  }
}

/** Each server is loaded when it is first asked for, since most test files use one. */
async function start(name: ServerName, schema: GraphQLSchema, options: ServerOptions): ReturnType<typeof listen> {
  switch (name) {
    case 'yoga': {
      const { createYoga } = await import('graphql-yoga')
      return listen(createServer(createYoga({ schema, plugins: options.yogaPlugins, logging: false })))
    }
    case 'graphql-http': {
      const { createHandler } = await import('graphql-http/lib/use/http')
      return listen(createServer(createHandler({ schema, context: (req) => ({ req }) })))
    }
    case 'graphql-ws': {
      const server = createServer()
      useServer({ schema, context: (ctx) => ({ ...ctx }) }, new WebSocketServer({ server }))
      return listen(server)
    }
    case 'apollo': {
      const { ApolloServer } = await import('@apollo/server')
      const { startStandaloneServer } = await import('@apollo/server/standalone')
      const plugins = options.apolloPlugins ?? []
      const apollo = new ApolloServer({ schema, plugins, includeStacktraceInErrorResponses: false })
      const { url } = await startStandaloneServer(apollo, {
        listen: { port: 0, host: '127.0.0.1' },
        context: async ({ req }) => ({ req }),
      })
      return { url, close: () => apollo.stop() }
    }
    case 'mercurius-jit': {
      const { default: Fastify } = await import('fastify')
      const { default: mercurius } = await import('mercurius')
      const app = Fastify({ forceCloseConnections: true })
      // It compiles a query when it sees it for the second time.
      await app.register(mercurius, { schema, jit: 1, subscription: true })
      return { url: `${await app.listen({ port: 0, host: '127.0.0.1' })}/graphql`, close: () => app.close() }
    }
  }
}

/** Serves a schema on loopback, set up as that server's manual shows. */
export async function serve(name: ServerName, schema: GraphQLSchema, options: ServerOptions = {}): Promise<TestServer> {
  const { url, close } = await start(name, schema, options)
  const subscribe: TestServer['subscribe'] = (query, call) =>
    (name === 'yoga' ? subscribeOverSse : subscribeOverWs)(url, query, call)
  const run: TestServer['run'] = async (query, call) => {
    if (name !== 'graphql-ws') return runOverHttp(url, query, call)
    for await (const result of subscribe(query, call)) return result
    throw new Error('The server sent no result')
  }
  return { url, run, subscribe, close }
}
