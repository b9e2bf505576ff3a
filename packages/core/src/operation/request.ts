import { isObject, sameValue } from '../util/values.js'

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

/** Whether a value is what `toRequest` made. */
export function isView(value: unknown): boolean {
  return isObject(value) && VIEW in value
}

/** What API Gateway, a function URL or a load balancer sends to AWS Lambda, in payload format 1.0 or 2.0. */
interface LambdaEvent extends RequestSource {
  readonly httpMethod?: string
  readonly multiValueHeaders?: Record<string, unknown> | null
  readonly cookies?: readonly string[]
  readonly requestContext?: { readonly http?: { readonly method?: string } }
}

export function isLambdaEvent(value: unknown): value is LambdaEvent {
  if (!isObject(value)) return false
  const { httpMethod, requestContext, multiValueHeaders, cookies } = value as LambdaEvent
  if (typeof (httpMethod ?? requestContext?.http?.method) === 'string' || isObject(multiValueHeaders)) return true
  return (value.version === '2.0' || Array.isArray(cookies)) && 'headers' in value
}

/** Format 1.0 keeps only the last of a repeated header in `headers`, and 2.0 takes the cookies out. */
function fromLambda(event: LambdaEvent): RequestSource {
  const entries = [event.headers, event.multiValueHeaders].flatMap((headers) => Object.entries(headers ?? {}))
  const headers = Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]))
  if (event.cookies?.length) headers.cookie = event.cookies
  return { headers, method: event.httpMethod ?? event.requestContext?.http?.method }
}

function readHeader(headers: Record<string, unknown>, name: string): string | null {
  const wanted = name.toLowerCase()
  const value =
    typeof headers.get === 'function'
      ? (headers.get(wanted) ?? (name === wanted ? null : headers.get(name)))
      : entryOf(headers, wanted)
  if (Array.isArray(value)) return value.join(wanted === 'cookie' ? '; ' : ', ')
  // Mercurius copies a WebSocket client's payload into the headers, so a value may be of any type.
  return typeof value === 'string' ? value : null
}

function entryOf(headers: Record<string, unknown>, wanted: string): unknown {
  const key = Object.hasOwn(headers, wanted) ? wanted : Object.keys(headers).find((k) => k.toLowerCase() === wanted)
  return key === undefined ? undefined : headers[key]
}

export function toRequest(raw: RequestSource | undefined, params: unknown = raw?.connectionParams): OperationRequest {
  const source = isLambdaEvent(raw) ? fromLambda(raw) : raw
  const headers = (source?.headers ?? {}) as Record<string, unknown>
  const connectionParams = isObject(params) ? params : undefined
  const request: OperationRequest & { [VIEW]: true } = {
    headers: { get: (name) => readHeader(headers, name) },
    method: typeof source?.method === 'string' ? source.method.toUpperCase() : undefined,
    isWebSocket: connectionParams !== undefined || readHeader(headers, 'upgrade')?.toLowerCase() === 'websocket',
    connectionParams,
    raw,
    [VIEW]: true,
  }
  return request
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
