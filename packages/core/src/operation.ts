import type { GraphQLResolveInfo } from 'graphql'
import { shared } from './values.js'

type Path = GraphQLResolveInfo['path']

// Executors give resolvers no handle on the operation, so we go by what they make anew for each. For a query or a
// mutation that is always `variableValues`. For a subscription's event, graphql-js and Yoga make a new root path but
// Yoga keeps the variables; graphql-jit makes new variables, but also a new path for every field.
const events = shared('events', () => new WeakMap<object, object>())

function rootPath(info: GraphQLResolveInfo): Path {
  let path = info.path
  while (path.prev) path = path.prev
  return path
}

function operationKey(info: GraphQLResolveInfo): object {
  if (info.operation.operation !== 'subscription') return info.variableValues
  const path = rootPath(info)
  return events.get(path) ?? events.get(info.variableValues) ?? path
}

/** Called at a subscription's root field: all that follows below it belongs to a new operation. */
export function beginEvent(info: GraphQLResolveInfo): void {
  events.set(info.path, info.path)
  events.set(info.variableValues, info.path)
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
  const states = new WeakMap<object, T>()
  return (info) => {
    const key = operationKey(info)
    let state = states.get(key)
    if (state === undefined) {
      state = create(info)
      states.set(key, state)
    }
    return state
  }
}
