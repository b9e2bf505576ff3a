import { isObject, sameValue } from './values.js'

/** The request behind an operation, in one shape for every server. */
export interface OperationRequest {
  /** On a WebSocket, those of the handshake. Names are read in any letter case. */
  readonly headers: { get(name: string): string | null }
  /** In upper case, where the server tells it. */
  readonly method: string | undefined
  readonly isWebSocket: boolean
  /** What a WebSocket client sent when it connected. */
  readonly connectionParams: Readonly<Record<string, unknown>> | undefined
  /** The server's own object. */
  readonly raw: unknown
}

/** A Fetch request, a Node request, or anything with their kind of `headers`. */
export interface RequestSource {
  readonly headers?: { get(name: string): string | null } | Readonly<Record<string, unknown>> | undefined
  readonly method?: string | undefined
  readonly connectionParams?: Readonly<Record<string, unknown>> | undefined
}

const VIEW = Symbol.for('nexuskit.request')

function readHeader(headers: Record<string, unknown>, name: string): string | null {
  if (typeof headers.get === 'function') return headers.get(name) ?? null
  const wanted = name.toLowerCase()
  const key = Object.hasOwn(headers, wanted) ? wanted : Object.keys(headers).find((k) => k.toLowerCase() === wanted)
  const value = key === undefined ? undefined : headers[key]
  if (Array.isArray(value)) return value.join(wanted === 'cookie' ? '; ' : ', ')
  // Mercurius copies a WebSocket client's payload into the headers, so a value may be of any type.
  return typeof value === 'string' ? value : null
}

export function toRequest(
  source: RequestSource | undefined,
  params: unknown = source?.connectionParams,
): OperationRequest {
  const headers = (source?.headers ?? {}) as Record<string, unknown>
  const connectionParams = isObject(params) ? params : undefined
  const request: OperationRequest & { [VIEW]: true } = {
    headers: { get: (name) => readHeader(headers, name) },
    method: typeof source?.method === 'string' ? source.method.toUpperCase() : undefined,
    isWebSocket: connectionParams !== undefined || readHeader(headers, 'upgrade')?.toLowerCase() === 'websocket',
    connectionParams,
    raw: source,
    [VIEW]: true,
  }
  return request
}

// A plugin may have put our view of an earlier request on the context, and that must not pass for the server's.
function asSource(value: unknown): RequestSource | undefined {
  return isObject(value) && isObject(value.headers) && !(VIEW in value) ? value : undefined
}

function requestIn(holder: unknown): RequestSource | undefined {
  return isObject(holder) ? asSource(holder.request) : undefined
}

export function findRequest(ctx: Record<string, unknown>): OperationRequest | undefined {
  const source =
    asSource(ctx.request) ?? // Yoga, Koa, and Mercurius on a WebSocket
    asSource(ctx.req) ?? // Apollo Server, graphql-http, Express
    requestIn(ctx.reply) ?? // Mercurius
    requestIn(ctx.extra) // graphql-ws
  const params = ctx.connectionParams ?? ctx._connectionInit
  return source || isObject(params) ? toRequest(source, params) : undefined
}

export function sameRequest(a: OperationRequest | undefined, b: OperationRequest | undefined): boolean {
  return a?.raw === b?.raw && a?.connectionParams === b?.connectionParams
}

/** For requests that a user's function makes, which are new objects each time. */
export function equalRequest(a: OperationRequest | undefined, b: OperationRequest | undefined): boolean {
  const content = (request: OperationRequest | undefined): unknown => {
    const headers = (request?.raw as RequestSource | undefined)?.headers
    const entries = headers && Symbol.iterator in headers ? [...(headers as Iterable<unknown>)] : { ...headers }
    return [entries, request?.connectionParams]
  }
  return sameValue(content(a), content(b))
}
