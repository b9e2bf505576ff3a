import { isPromiseLike, type MaybePromise, operationState } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'

interface Wave {
  pending: number
  readonly released: Promise<void>
  release(): void
}

let lastId = 0

/** What one operation has learned so far. */
export class Memory {
  /** Lets a guard recall the operation that it last allowed, without keeping any of it alive. */
  readonly id = ++lastId
  readonly #outcomes = new Map<unknown, () => unknown>()
  readonly #waves = new Map<object, Wave>()

  /** Runs `compute` once for `key`. What it throws is kept too, and a promise gives way to its outcome. */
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

  /** The memory kept under `key`, for a cache with more than one key. */
  section(key: unknown): Memory {
    return this.once(key, () => new Memory()) as Memory
  }

  /**
   * Settles as `work` does, but not before all other work under `key` has. A list's rules finish one by one when they
   * wait for I/O, and each resolver behind them would otherwise make a DataLoader batch of its own.
   */
  together<T>(key: object, work: PromiseLike<T>): Promise<T> {
    const wave = this.#waves.get(key) ?? this.#openWave(key)
    const settle = (): void => {
      if (--wave.pending > 0) return
      this.#waves.delete(key)
      wave.release()
    }
    wave.pending++
    work.then(settle, settle)
    return wave.released.then(() => work)
  }

  #openWave(key: object): Wave {
    let release = (): void => {}
    const released = new Promise<void>((resolve) => {
      release = resolve
    })
    const wave = { pending: 0, released, release }
    this.#waves.set(key, wave)
    return wave
  }
}

export type MemoryOf = (info: GraphQLResolveInfo) => Memory

export function createMemoryOf(): MemoryOf {
  const stateOf = operationState(() => new Memory())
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
