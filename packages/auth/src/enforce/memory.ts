import { isPromiseLike, type MaybePromise, operationState } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import type { Memory } from '../rules/condition.js'

let lastId = 0

class OperationMemory implements Memory {
  readonly id = ++lastId
  readonly #outcomes = new Map<unknown, () => unknown>()

  once<T>(key: unknown, compute: () => MaybePromise<T>): MaybePromise<T> {
    const known = this.#outcomes.get(key)
    if (known) return known() as MaybePromise<T>
    const keep = <Value>(value: Value): Value => {
      this.#outcomes.set(key, () => value)
      return value
    }
    const fail = (error: unknown): never => {
      this.#outcomes.set(key, () => {
        throw error
      })
      throw error
    }
    try {
      const result = compute()
      return keep(isPromiseLike(result) ? Promise.resolve(result).then(keep, fail) : result)
    } catch (error) {
      return fail(error)
    }
  }

  section(key: unknown): Memory {
    return this.once(key, () => new OperationMemory()) as Memory
  }
}

export type MemoryOf = (info: GraphQLResolveInfo) => Memory

export function createMemoryOf(): MemoryOf {
  const stateOf = operationState(() => new OperationMemory())
  // A list asks for the same operation thousands of times in a row, and a look-up would be most of a guard's cost.
  // Each execution has its own `variableValues`, but the events of a subscription may share theirs.
  let last: { readonly variables: object; readonly memory: Memory } | undefined
  const forget = (): void => {
    last = undefined
  }

  function lookUp(info: GraphQLResolveInfo): Memory {
    const memory = stateOf(info)
    if (info.operation.operation === 'subscription') return memory
    // Dropped again at once, so that an idle server does not hold on to its last operation's variables and rows.
    if (!last) Promise.resolve().then(forget)
    last = { variables: info.variableValues, memory }
    return memory
  }

  return (info) => (last !== undefined && last.variables === info.variableValues ? last.memory : lookUp(info))
}
