import { andThen, type MaybePromise, operationState } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'

/** Keeps answers for one operation. A promise gives way to its value, so that later rows need not wait. */
export class PerOperation<T> {
  readonly #stateOf = operationState(() => new Map<string, MaybePromise<T>>())

  known(info: GraphQLResolveInfo, key: string): MaybePromise<T> | undefined {
    return this.#stateOf(info).get(key)
  }

  get(info: GraphQLResolveInfo, key: string, find: () => MaybePromise<T>): MaybePromise<T> {
    const answers = this.#stateOf(info)
    const kept = answers.get(key)
    if (kept !== undefined) return kept
    const found = andThen(find(), (value) => {
      answers.set(key, value)
      return value
    })
    answers.set(key, found)
    return found
  }
}
