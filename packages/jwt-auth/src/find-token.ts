import type { OperationRequest } from '@nexuskit/core'
import { parse as parseCookies } from 'cookie'
import type { JwtAuthPluginOptions } from './options.js'
import { isRecord, MISSING, quote, type Refused, refuse } from './verdict.js'

type Sources = Pick<JwtAuthPluginOptions, 'useCookie' | 'cookieName' | 'webSocketOrigins'>

function bearer(authorization: unknown): string | undefined {
  if (typeof authorization !== 'string') return undefined
  const scheme = /^\s*bearer\s/i.exec(authorization)
  return (scheme && authorization.slice(scheme[0].length).trim()) || undefined
}

function authorizationIn(headers: unknown): unknown {
  if (!isRecord(headers)) return undefined
  return Object.entries(headers).find(([name]) => name.toLowerCase() === 'authorization')?.[1]
}

function fromParams(params: OperationRequest['connectionParams']): string | undefined {
  if (!params) return undefined
  const bare = typeof params.token === 'string' && params.token !== '' ? params.token : undefined
  return bearer(authorizationIn(params)) ?? bearer(authorizationIn(params.headers)) ?? bearer(bare) ?? bare
}

function cookieOf(request: OperationRequest, { useCookie, cookieName = 'token' }: Sources): string | undefined {
  if (!useCookie) return undefined
  const value = parseCookies(request.headers.get('cookie') ?? '')[cookieName]
  // RFC 6265 lets a value stand in double quotes.
  return (value?.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value) || undefined
}

function fromCookie(request: OperationRequest, sources: Sources): string | undefined {
  const { webSocketOrigins = [] } = sources
  // CORS does not apply to WebSockets: any site can open one with the visitor's cookies, and read the answers.
  if (request.isWebSocket && !webSocketOrigins.includes(request.headers.get('origin') ?? '')) return undefined
  return cookieOf(request, sources)
}

/** The first token that the request holds. If it is bad, no other takes its place. */
export function findToken(request: OperationRequest, sources: Sources): string | undefined {
  return (
    fromParams(request.connectionParams) ?? bearer(request.headers.get('authorization')) ?? fromCookie(request, sources)
  )
}

/** For a request in which no token was found: whether it holds something that was meant for one. */
export function whyNoToken(request: OperationRequest, sources: Sources): Refused {
  if (cookieOf(request, sources)) {
    const origin = quote(request.headers.get('origin'))
    return refuse(
      'cookie-origin',
      `A WebSocket's cookie was not read: \`webSocketOrigins\` lacks its origin, ${origin}.`,
    )
  }
  const { connectionParams: params, headers } = request
  const sent = [headers.get('authorization'), authorizationIn(params), authorizationIn(params?.headers)]
  return sent.some(Boolean) ? refuse('not-bearer', 'The authorization is not of the form "Bearer <token>".') : MISSING
}
