// A list's rules finish one by one when they wait for I/O, and each resolver behind them would then make a DataLoader
// batch of its own. So the calls of one guard wait for each other, as long as they go out in one payload.
import { operationState, variablesOf } from '@nexuskit/core'
import { type DirectiveNode, type GraphQLResolveInfo, valueFromASTUntyped, visit } from 'graphql'
import type { RuleCall } from '../rules/condition.js'

/** The calls of one guard that wait for each other. They all go on when the last verdict is in. */
interface WaitingGroup {
  /** How many verdicts are still to come. */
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

function newGroup(): WaitingGroup {
  let release = (): void => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  return { pending: 0, released, release }
}

const groupsOf = operationState(() => new Map<object, Map<string, WaitingGroup>>())

/** Settles as `work` does, but not before all other work under `key` for the same payload has. */
export function together<T>({ info }: RuleCall, key: object, work: PromiseLike<T>): Promise<T> {
  const groups = groupsOf(info).get(key) ?? new Map<string, WaitingGroup>()
  groupsOf(info).set(key, groups)
  const payload = payloadOf(info)
  const group = groups.get(payload) ?? newGroup()
  groups.set(payload, group)
  const settle = (): void => {
    if (--group.pending > 0) return
    groups.delete(payload)
    group.release()
  }
  group.pending++
  work.then(settle, settle)
  return group.released.then(() => work)
}
