/** The last event of a subscription that failed with a listed error. */
export class FailedEvent {
  constructor(readonly error: unknown) {}
}

export async function* failedStream(error: unknown): AsyncGenerator<FailedEvent> {
  yield new FailedEvent(error)
}

/** Ends a stream with a listed error as its last event. A generator could not be closed while it waits for one. */
export function catchInStream(stream: unknown, isListed: (error: unknown) => boolean): unknown {
  if (typeof (stream as Partial<AsyncIterable<unknown>> | null)?.[Symbol.asyncIterator] !== 'function') return stream
  const source = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  const done = { done: true, value: undefined } as const
  let hasFailed = false

  const iterator: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => iterator,
    async next() {
      try {
        return hasFailed ? done : await source.next()
      } catch (error) {
        if (!isListed(error)) throw error
        hasFailed = true
        // Nobody closes a stream that says it is done, and one that threw may still hold a listener.
        await source.return?.()
        return { done: false, value: new FailedEvent(error) }
      }
    },
    return: async (value) => source.return?.(value) ?? done,
    throw: async (error) => (source.throw ? source.throw(error) : Promise.reject(error)),
  }
  return iterator
}
