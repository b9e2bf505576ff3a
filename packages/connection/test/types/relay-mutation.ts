import { relayMutation } from '@nexuskit/connection'
import { makeSchema } from 'nexus'
import { expectTypeOf } from './_expect.js'

const greet = relayMutation('greetUser', {
  input: (t) => t.nonNull.string('name'),
  payload: {
    description: 'A greeting.',
    definition(t) {
      t.nonNull.string('greeting')
      t.int('size', { resolve: ({ greeting }) => greeting.length })
    },
  },
  resolve(_root, { input }) {
    expectTypeOf(input.name).toBe<string>(true)
    return { greeting: input.name }
  },
})

const count = relayMutation('count', {
  input: (t) => t.int('by'),
  payload: (t) => t.nonNull.int('total'),
  // @ts-expect-error: the total is a number
  resolve: () => ({ total: 'one' }),
})

export const schema = makeSchema({ types: [greet, count] })
