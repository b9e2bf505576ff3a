import { run } from '@nexuskit/core/testing'
import { expect } from 'vitest'

/** Sends operations to a schema: with an empty context, or `as` one that has these properties. */
export function clientOf(schema) {
  const as = (context) => {
    const send = (source, variables) => run(schema, source, { variables, context: { ...context } })
    return {
      run: send,
      async data(source, variables) {
        const { data, errors } = await send(source, variables)
        expect(errors).toBeUndefined()
        return data
      },
      /** The value of the operation's only root field. */
      async one(source, variables) {
        return Object.values(await this.data(source, variables))[0]
      },
      async error(source, variables) {
        const [error] = (await send(source, variables)).errors ?? []
        expect(error).toBeDefined()
        return { message: error.message, ...error.extensions }
      },
      async code(source, variables) {
        return (await this.error(source, variables)).code
      },
    }
  }
  return { schema, as, ...as({}) }
}

export const pluck = (rows, key = 'name') => rows.map((row) => row[key])

export const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1))
