import type { GraphQLResolveInfo } from 'graphql'
import type { Resolver } from '../plugin/contract.js'
import { shared } from '../util/values.js'

type Path = GraphQLResolveInfo['path']

// Executors give resolvers no handle on the operation, so we go by what they make anew for each. For a query or a
// mutation that is always `variableValues`. In a subscription neither that nor the root path is enough alone: Yoga
// keeps the variables for all events, and graphql-jit opens every caller's stream with one path. Below the root,
// graphql-jit makes a new path for every field, so a path that began nothing belongs to the latest event.
interface Events {
  readonly byPath: WeakMap<Path, object>
  latest?: object
}

const eventsByVariables = shared('events', () => new WeakMap<object, Events>())

function eventsOf({ variableValues }: GraphQLResolveInfo): Events {
  let events = eventsByVariables.get(variableValues)
  if (!events) {
    events = { byPath: new WeakMap() }
    eventsByVariables.set(variableValues, events)
  }
  return events
}

function newEvent({ byPath }: Events, path: Path): object {
  const key = {}
  byPath.set(path, key)
  return key
}

function rootPath(info: GraphQLResolveInfo): Path {
  let path = info.path
  while (path.prev) path = path.prev
  return path
}

function operationKey(info: GraphQLResolveInfo): object {
  if (info.operation.operation !== 'subscription') return info.variableValues
  const events = eventsOf(info)
  const path = rootPath(info)
  return events.byPath.get(path) ?? events.latest ?? newEvent(events, path)
}

/** Wraps a subscription's root field: all that follows below it belongs to a new operation. */
export function beginEvents(next: Resolver): Resolver {
  return (root, args, ctx, info) => {
    // A root type can also be reached further down, where it begins nothing.
    if (info.operation.operation === 'subscription' && info.path.prev === undefined) {
      const events = eventsOf(info)
      events.latest = events.byPath.get(info.path) ?? newEvent(events, info.path)
    }
    return next(root, args, ctx, info)
  }
}

/** Takes the place of a key that cannot be written to. */
const standIns = new WeakMap<object, object>()

function holderFor(key: object): object {
  if (Object.isExtensible(key)) return key
  if (!standIns.has(key)) standIns.set(key, {})
  return standIns.get(key) as object
}

/**
 * State that lives as long as one operation, and is made on first use. Each event of a subscription is an operation.
 *
 *     const seen = operationState(() => new Set<string>())
 *     seen(info).add(id)
 */
export function operationState<T extends object>(
  create: (info: GraphQLResolveInfo) => T,
): (info: GraphQLResolveInfo) => T {
  // The state is a hidden property of the key. A WeakMap would keep each finished operation, and all that it loaded,
  // until a full garbage collection: a query of 100 batched rows then takes about 1.15 times as long.
  const slot = Symbol('operation state')
  return (info) => {
    const key: { [slot]?: T } = operationKey(info)
    const known = key[slot]
    if (known) return known
    const holder: { [slot]?: T } = holderFor(key)
    if (!holder[slot]) Object.defineProperty(holder, slot, { value: create(info) })
    return holder[slot] as T
  }
}
