import { parse, subscribe } from 'graphql'
import { expect, onTestFinished } from 'vitest'

/** One source shows a key as an `ID`, and the other as an `Int`. */
const plain = (data) =>
  JSON.parse(JSON.stringify(data), (key, value) => (key === 'id' && /^\d+$/.test(value) ? +value : value))
export const shown = ({ data, errors }) =>
  errors ? { error: errors[0].extensions?.code ?? errors[0].message } : Object.values(plain(data))[0]

/** Opens a subscription until the test ends. It gives the stream, or what `shown` makes of a refusal. */
export async function open(schema, context, selection, variableValues) {
  const document = parse(selection.startsWith('subscription') ? selection : `subscription { ${selection} }`)
  const stream = await subscribe({ schema, document, contextValue: { ...context }, variableValues })
  if (!(Symbol.asyncIterator in stream)) return shown(stream)
  onTestFinished(() => stream.return())
  return stream
}

/** A subscriber that always waits for the next event. `next` gives the oldest one that it has not given yet. */
export async function listen(...args) {
  const stream = await open(...args)
  expect(stream).not.toHaveProperty('error')
  const unread = []
  let arrived = () => {}
  const listener = {
    unread,
    last: undefined,
    async next() {
      while (unread.length === 0) await new Promise((resolve) => (arrived = resolve))
      return unread.shift()
    },
    close: () => stream.return(),
  }
  void (async () => {
    for await (const event of stream) {
      listener.last = shown(event)
      unread.push(listener.last)
      arrived()
    }
  })()
  return listener
}

/** A promise, and the function that resolves it. */
export function gate() {
  let release
  const opened = new Promise((resolve) => (release = resolve))
  return Object.assign(opened, { release })
}

export function seeded(seed) {
  let state = seed
  const below = (count) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0
    return (state >>> 8) % count
  }
  return { below, pick: (list) => list[below(list.length)] }
}
