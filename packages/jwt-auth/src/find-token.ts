import type { OperationRequest } from '@nexuskit/core'
import { parse as parseCookies } from 'cookie'
import type { JwtAuthPluginOptions } from './options.js'
import { isRecord } from './verdict.js'

type Sources = Pick<JwtAuthPluginOptions, 'useCookie' | 'cookieName' | 'webSocketOrigins'>

function bearer(authorization: unknown): string | undefined {
  if (typeof authorization !== 'string') return undefined
  const scheme = /^\s*bearer\s/i.exec(authorization)
  return (scheme && authorization.slice(scheme[0].length).trim()) || undefined
}

function bearerIn(headers: unknown): string | undefined {
  if (!isRecord(headers)) return undefined
  return bearer(Object.entries(headers).find(([name]) => name.toLowerCase() === 'authorization')?.[1])
}

function fromParams(params: OperationRequest['connectionParams']): string | undefined {
  if (!params) return undefined
  const bare = typeof params.token === 'string' && params.token !== '' ? params.token : undefined
  return bearerIn(params) ?? bearerIn(params.headers) ?? bare
}

function fromCookie(request: OperationRequest, sources: Sources): string | undefined {
  const { useCookie, cookieName = 'token', webSocketOrigins = [] } = sources
  if (!useCookie) return undefined
  // CORS does not apply to WebSockets: any site can open one with the visitor's cookies, and read the answers.
  if (request.isWebSocket && !webSocketOrigins.includes(request.headers.get('origin') ?? '')) return undefined
  return parseCookies(request.headers.get('cookie') ?? '')[cookieName] || undefined
}

/** The first token that the request holds. If it is bad, no other takes its place. */
export function findToken(request: OperationRequest, sources: Sources): string | undefined {
  return (
    fromParams(request.connectionParams) ?? bearer(request.headers.get('authorization')) ?? fromCookie(request, sources)
  )
}
