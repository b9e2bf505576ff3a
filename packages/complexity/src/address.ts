// The address of a client, by which anonymous callers get an allowance each.
import { warnOnce } from '@nexuskit/core'

/** What we read of a request of Node, Express, Koa or Fastify, or of an event of Lambda. */
interface Request {
  readonly ip?: unknown
  readonly socket?: { readonly remoteAddress?: unknown }
  readonly raw?: Request
  readonly headers?: Readonly<Record<string, unknown>>
  readonly requestContext?: Partial<Record<'http' | 'identity', { readonly sourceIp?: unknown }>>
}

interface ServerContext extends Partial<Record<'req' | 'request' | 'ctx' | 'event', Request>> {
  readonly reply?: { readonly request?: Request }
  readonly extra?: { readonly request?: Request }
}

/** The key of a context's client, or undefined if the server does not tell its address. */
export function addressKeyOf(context: unknown): string | undefined {
  const { request, req, ctx, reply, extra, event } = (context ?? {}) as ServerContext
  for (const found of [request, req, ctx, reply?.request, extra?.request, event]) {
    const peer = (found?.socket ?? found?.raw?.socket)?.remoteAddress
    const { http, identity } = found?.requestContext ?? {}
    // A framework's `ip` heeds the proxies that the app has chosen to trust. A header alone could be forged.
    const address = found?.ip ?? peer ?? (http ?? identity)?.sourceIp
    if (typeof address !== 'string') continue
    if (address === peer && (found?.headers?.['x-forwarded-for'] ?? found?.headers?.forwarded)) warnOfProxy()
    return `address:${networkOf(address)}`
  }
  return undefined
}

function warnOfProxy(): void {
  warnOnce(
    'NEXUSKIT_SHARED_BUDGET',
    "A request has a proxy's header, but `budget.anonymous: 'address'` sees only the address of the socket. If this " +
      'server is behind a proxy, all anonymous callers share one allowance. Have `budget.key` return the address ' +
      "that your proxy reports, or turn on your framework's setting for trusted proxies.",
  )
}

/** One IPv6 client usually has a whole /64 network, so that is its key. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address.replace(/^::ffff:/i, '')
  const [head = [], tail = []] = address.split('::').map((half) => (half ? half.split(':') : []))
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0')
  const groups = [...head, ...zeros, ...tail].slice(0, 4)
  return `${groups.map((group) => Number.parseInt(group, 16).toString(16)).join(':')}::/64`
}
