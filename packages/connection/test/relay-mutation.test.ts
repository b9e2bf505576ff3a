import { definePlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { printSchema } from 'graphql'
import { intArg } from 'nexus'
import { expect, test } from 'vitest'
import { relayMutation } from '../src/index.js'

const config = {
  input: (t) => t.nonNull.string('name'),
  payload: (t) => t.string('greeting'),
  resolve: (_root, { input }) => ({ greeting: `Hello, ${input.name}` }),
}

test('it takes one input, and answers with a payload', async () => {
  const input = { description: 'Whom to greet.', definition: config.input }
  const schema = testSchema([relayMutation('greetUser', { ...config, input, deprecation: 'Wave.' })], [])
  const sdl = printSchema(schema).replace(/\s+/g, ' ')
  expect(sdl).toContain('greetUser(input: GreetUserInput!): GreetUserPayload @deprecated(reason: "Wave.")')
  expect(sdl).toContain('"""Whom to greet.""" input GreetUserInput { name: String! }')
  expect(await run(schema, 'mutation { greetUser(input: { name: "Ann" }) { greeting } }')).toEqual({
    data: { greetUser: { greeting: 'Hello, Ann' } },
  })
})

test("other plugins' options reach the field, and no field of the payload counts as a mutation", () => {
  const seen = {}
  const plugin = definePlugin({
    name: 'spy',
    phase: 'middleware',
    options: { label: { field: 'string' } },
    setup: () => ({
      wrapField: (field) => void Object.assign(seen, { [field.coordinate]: [field.root, field.option('label')] }),
    }),
  })
  const payload = (t) => t.string('greeting', { args: { size: intArg() }, resolve: () => '' })
  testSchema([relayMutation('greet', { ...config, payload, label: 'a' })], [plugin])
  expect(seen).toMatchObject({ 'Mutation.greet': ['mutation', 'a'], 'GreetPayload.greeting': [undefined, undefined] })
})

test.each([
  [{ resolve: undefined }, 'Mutation.greet: `resolve` is undefined. It must be a function.'],
  [{ input: undefined }, 'Mutation.greet: `input` is undefined'],
  [{ payload: {} }, 'Mutation.greet `payload`: `definition` is undefined'],
  [{ payload: { name: 'Other', definition() {} } }, 'its name is GreetPayload'],
  [{ args: {} }, 'relayMutation takes no `args`. Use `input`.'],
  [{ type: 'User' }, 'relayMutation takes no `type`. Use `payload`.'],
])('%o is refused', (change, message) => {
  expect(() => relayMutation('greet', { ...config, ...change })).toThrow(message)
})

test('the name comes first', () => {
  expect(() => relayMutation(config)).toThrow('takes the name of a field first')
})
