import type { GraphQLResolveInfo } from 'graphql'
import type { Resolver } from './contract.js'
import { shared } from './values.js'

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

class Same {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass put its private field on the target
    return target
  }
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
  // A WeakMap would keep each finished operation, and all that it loaded, until a full garbage collection.
  class Slot extends Same {
    readonly #state: T

    constructor(key: object, state: T) {
      super(key)
      this.#state = state
    }

    static of(info: GraphQLResolveInfo): T {
      const key = operationKey(info)
      return #state in key ? key.#state : new Slot(key, create(info)).#state
    }
  }
  return Slot.of
}
