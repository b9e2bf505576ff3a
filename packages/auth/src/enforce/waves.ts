// A list's rules finish one by one when they wait for I/O, and each resolver behind them would then make a DataLoader
// batch of its own. So the calls of one guard wait for each other, as long as they go out in one payload.
import { operationState, variablesOf } from '@nexuskit/core'
import { type DirectiveNode, type GraphQLResolveInfo, valueFromASTUntyped, visit } from 'graphql'
import type { Call } from '../rules/condition.js'

interface Wave {
  pending: number
  readonly released: Promise<void>
  release(): void
}

/** The `@stream` of each response key that has one. Undefined where nothing is streamed or deferred. */
type Streams = ReadonlyMap<string, DirectiveNode> | undefined

const streamsByOperation = new WeakMap<object, Streams>()

function streamsOf({ operation, fragments }: GraphQLResolveInfo): Streams {
  if (streamsByOperation.has(operation)) return streamsByOperation.get(operation)
  const streams = new Map<string, DirectiveNode>()
  let defers = false
  for (const definition of [operation, ...Object.values(fragments)]) {
    visit(definition, {
      Directive({ name }) {
        defers ||= name.value === 'defer'
      },
      Field({ alias, name, directives }) {
        const stream = directives?.find((directive) => directive.name.value === 'stream')
        if (stream) streams.set((alias ?? name).value, stream)
      },
    })
  }
  const found = defers || streams.size > 0 ? streams : undefined
  streamsByOperation.set(operation, found)
  return found
}

function initialCountOf(stream: DirectiveNode, info: GraphQLResolveInfo): number {
  const given = stream.arguments?.find(({ name }) => name.value === 'initialCount')?.value
  return Number(given && valueFromASTUntyped(given, variablesOf(info))) || 0
}

/** Calls with one answer are in one payload: they are at one place of the result, in no row that is streamed later. */
function payloadOf(info: GraphQLResolveInfo): string {
  const streams = streamsOf(info)
  if (!streams) return ''
  let place = ''
  for (let path: GraphQLResolveInfo['path'] | undefined = info.path; path; path = path.prev) {
    const stream = typeof path.key === 'number' ? streams.get(String(path.prev?.key)) : undefined
    if (typeof path.key === 'string') place += ` ${path.typename}.${path.key}`
    else if (stream && path.key >= initialCountOf(stream, info)) place += ` ${path.key}`
  }
  return place
}

function newWave(): Wave {
  let release = (): void => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  return { pending: 0, released, release }
}

const wavesOf = operationState(() => new Map<object, Map<string, Wave>>())

/** Settles as `work` does, but not before all other work under `key` for the same payload has. */
export function together<T>({ info }: Call, key: object, work: PromiseLike<T>): Promise<T> {
  const waves = wavesOf(info).get(key) ?? new Map<string, Wave>()
  wavesOf(info).set(key, waves)
  const payload = payloadOf(info)
  const wave = waves.get(payload) ?? newWave()
  waves.set(payload, wave)
  const settle = (): void => {
    if (--wave.pending > 0) return
    waves.delete(payload)
    wave.release()
  }
  wave.pending++
  work.then(settle, settle)
  return wave.released.then(() => work)
}
