import { parse } from 'graphql'
import { booleanArg, list, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { build, require, sleep } from './_support.js'

const { normalizedExecutor } = require('@graphql-tools/executor')

/** The first payload, while the rule of each slow row is still waiting, and the rounds in which resolvers ran. */
async function firstPayload(source, variableValues = {}) {
  const never = new Promise(() => {})
  const rounds = []
  let round: number[] | undefined
  const Note = objectType({
    name: 'Note',
    definition: (t) =>
      t.int('id', {
        auth: (note) => (note.slow ? never : sleep(note.id * 5).then(() => true)),
        resolve({ id }) {
          if (!round) {
            round = []
            rounds.push(round)
            setImmediate(() => {
              round = undefined
            })
          }
          round.push(id)
          return id
        },
      }),
  })
  const notes = queryField('notes', {
    type: list(Note),
    args: { slow: booleanArg(), slowTail: booleanArg() },
    resolve: (_root, { slow, slowTail }) => [1, 2, 3].map((id) => ({ id, slow: slow || (slowTail && id === 3) })),
  })
  const result = await normalizedExecutor({
    schema: build(notes),
    document: parse(source),
    variableValues,
    contextValue: {},
  })
  return { data: (await result[Symbol.asyncIterator]().next()).value.data, rounds }
}

const rows = (...ids) => ids.map((id) => ({ id }))

test.each([
  '{ notes { id } ... @defer { later: notes(slow: true) { id } } }',
  '{ notes { ...Id } ...Later @defer } fragment Later on Query { later: notes(slow: true) { ...Id } } fragment Id on Note { id }',
])(
  'a slow rule in a deferred part does not hold back the first payload, whose rows still go on together',
  async (source) => {
    expect(await firstPayload(source)).toEqual({ data: { notes: rows(1, 2, 3) }, rounds: [[1, 2, 3]] })
  },
)

test('nor does one on a streamed row', async () => {
  const source = 'query ($n: Int!) { notes(slowTail: true) @stream(initialCount: $n) { id } }'
  expect(await firstPayload(source, { n: 2 })).toEqual({ data: { notes: rows(1, 2) }, rounds: [[1, 2]] })
})
