import { type Host, hosted, isStream, requireHost } from './host.js'
import type { App } from './types.js'

// The parts of Envelop's and Yoga's types that we use, so that they need not be installed.
type Instrument = (payload: { readonly context: object }, wrapped: () => unknown) => Promise<void>

interface Outcome {
  readonly args: { readonly contextValue: object }
  readonly result: object
  setResult(result: object): void
}

interface EnvelopPlugin {
  readonly instrumentation: { readonly execute: Instrument; readonly subscribe: Instrument }
  onExecute(): { onExecuteDone(outcome: Outcome): void }
  onSubscribe(): { onSubscribeResult(outcome: Outcome): void }
  onResponse(event: { readonly request: object; readonly response: { readonly ok: boolean } }): void
}

/**
 * For Yoga and other Envelop servers: makes their operations the app's. The first starts it, `stop` waits for them and
 * ends their subscriptions, and their scoped services are disposed.
 */
export function useApp(app: Pick<App, 'schema'>): EnvelopPlugin {
  const host = requireHost('useApp', app)
  // Unlike a hook, this is around all other plugins' hooks, whatever their order, and also sees them throw.
  const instrument: Instrument = async ({ context }, wrapped) => void (await hosted(host, context, wrapped))
  const streamsOf = new WeakMap<object, (() => void)[]>()

  const watch = ({ args: { contextValue }, result, setResult }: Outcome): void => {
    if (!isStream(result)) return
    const { request } = contextValue as { request?: { signal?: AbortSignal } }
    const { stream, end } = untilAborted(host, contextValue, result, request?.signal)
    if (typeof request === 'object' && request) streamsOf.set(request, [...(streamsOf.get(request) ?? []), end])
    setResult(stream)
  }

  return {
    instrumentation: { execute: instrument, subscribe: instrument },
    onExecute: () => ({ onExecuteDone: watch }),
    onSubscribe: () => ({ onSubscribeResult: watch }),
    onResponse({ request, response }) {
      // Yoga drops a stream, unread and open, when the client accepts no format that can carry it.
      if (!response.ok) for (const end of streamsOf.get(request) ?? []) end()
    },
  }
}

/** Yoga ends a stream whose client has gone only if it had begun to send it. */
function untilAborted(
  host: Host,
  ctx: object,
  source: AsyncIterable<unknown>,
  signal: AbortSignal | undefined,
): { stream: AsyncIterable<unknown>; end(): void } {
  const end = (): void => void stream.end()
  const stream = host.operations.stream(
    ctx,
    source,
    (event) => event,
    () => signal?.removeEventListener('abort', end),
  )
  if (signal?.aborted) end()
  else signal?.addEventListener('abort', end)
  return { stream, end }
}
