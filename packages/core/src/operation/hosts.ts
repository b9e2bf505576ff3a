// Where each server keeps its request in the context.
import type { GraphQLResolveInfo } from 'graphql'
import { isObject } from '../util/values.js'
import { isLambdaEvent, isView, type OperationRequest, type RequestSource, toRequest } from './request.js'

type Holder = Record<string, unknown>

/** Apollo Server copies the context, and a getter that reads a private field throws on the copy. */
function read(holder: unknown, key: string): unknown {
  try {
    return isObject(holder) ? holder[key] : undefined
  } catch {
    return undefined
  }
}

// A plugin may have put our view of an earlier request on the context, and that must not pass for the server's.
function hasHeaders(value: unknown): value is RequestSource {
  return isObject(value) && !isView(value) && isObject(read(value, 'headers'))
}

/** Under a name that could mean anything, headers are not enough: they may be those of a call that the app makes. */
function isSurelyRequest(value: unknown): value is RequestSource {
  const has = (key: string): boolean => typeof read(value, key) === 'string'
  return isLambdaEvent(value) || (hasHeaders(value) && has('method') && (has('url') || has('path')))
}

/** graphql-ws keeps the handshake in `extra`. Its adapter for uWebSockets keeps a copy, under another name. */
function handshakeIn(ctx: unknown): unknown {
  const extra = read(ctx, 'extra')
  return read(extra, 'request') ?? read(extra, 'persistedRequest')
}

/** The request that a value is, or that it wraps. */
export function sourceIn(value: unknown): RequestSource | undefined {
  if (hasHeaders(value) || isLambdaEvent(value)) return value
  // Hono's request, and graphql-ws's context, which NestJS puts in the place of the request.
  return [read(value, 'raw'), handshakeIn(value)].find(hasHeaders)
}

function usualSource(ctx: unknown): RequestSource | undefined {
  return (
    sourceIn(read(ctx, 'request')) ?? // Yoga, Koa, Fastify, and Mercurius on a WebSocket
    sourceIn(read(ctx, 'req')) ?? // Apollo Server, graphql-http, graphql-sse, Express, Next, Hono, NestJS
    sourceIn(read(read(ctx, 'reply'), 'request')) ?? // Mercurius
    sourceIn(handshakeIn(ctx)) // graphql-ws
  )
}

/** What the integrations' manuals call the value that their `context` function gets: Koa's, Lambda's, Hono's. */
const OTHER_NAMES = ['ctx', 'event', 'lambdaEvent', 'c', 'express']

function otherSource(ctx: Holder): RequestSource | undefined {
  for (const name of OTHER_NAMES) {
    const holder = read(ctx, name)
    // An `event` may also be one of the app's own, and tell of someone else's request.
    const source = isSurelyRequest(holder) ? holder : name === 'event' ? undefined : usualSource(holder)
    if (source) return source
  }
  // A `context` function may return what it was given.
  return isSurelyRequest(ctx) ? ctx : undefined
}

export function findRequest(ctx: Holder): OperationRequest | undefined {
  const source = usualSource(ctx) ?? otherSource(ctx)
  const params = ctx.connectionParams ?? ctx._connectionInit ?? read(read(ctx, 'req'), 'connectionParams')
  return source || isObject(params) ? toRequest(source, params) : undefined
}

/** The fix, where a context with no request seems to come from a server, and not from a job or a test. */
export function missingRequestHint(ctx: Holder, info: GraphQLResolveInfo): string | undefined {
  if (!isObject(ctx)) return undefined
  const start = 'So every caller is anonymous.'
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(ctx))) {
    if (key === 'headers' ? isObject(value) : (sourceIn(value) ?? usualSource(value))) {
      const found = key === 'headers' ? '({ headers: ctx.headers })' : `ctx.${key}`
      return `${start} If ctx.${key} is from the request, add requestPlugin((ctx) => ${found}) to \`plugins\`.`
    }
  }
  // Apollo Server adds `cacheControl`, and makes a context of its own when it is given no function for it.
  if (!('cacheControl' in info)) return undefined
  return `${start} Have the server's \`context\` function return it, as in \`({ req }) => ({ req })\`, or add requestPlugin.`
}

/** What the function of `requestPlugin` returned, as a request. Undefined leaves the search to core. */
export function checkedSource(found: unknown): RequestSource | undefined {
  if (found === undefined || found === null || found === false) return undefined
  if (isView(found)) return found as RequestSource
  const source = sourceIn(found) ?? usualSource(found)
  if (source) return source
  // A WebSocket may have no handshake to show.
  if (isObject(found) && 'connectionParams' in found) return found
  throw new TypeError(
    'requestPlugin: its function returned a value with no `headers`, so every caller would be anonymous. Return the ' +
      "server's request or `{ headers }`, not the headers themselves or a promise, or nothing where there is no request.",
  )
}
