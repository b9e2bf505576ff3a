import { sealSchema } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { SERVERS, STREAMING_SERVERS, serve } from '@nexuskit/test-kit/servers'
import { extendSchema, parse } from 'graphql'
import { inputObjectType, interfaceType, objectType, queryField, stringArg, subscriptionField } from 'nexus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { validatePlugin } from '../src/index.js'

const echo = (_root, { text }) => text
const append = (suffix) => z.string().transform((text) => text + suffix)

describe('a field of an interface', () => {
  const shared = { text: append('!') }
  const bare = { args: { text: stringArg() }, resolve: echo }

  async function textFrom(onInterface, define) {
    const Speaker = interfaceType({
      name: 'Speaker',
      resolveType: () => 'Dog',
      definition: (t) => t.string('say', { ...bare, ...onInterface }),
    })
    const Dog = objectType({
      name: 'Dog',
      definition(t) {
        t.implements(Speaker)
        define(t)
      },
    })
    const schema = testSchema([Dog, queryField('pet', { type: Speaker, resolve: () => ({}) })], [validatePlugin()])
    return (await run(schema, '{ pet { say(text: "a") } }')).data.pet.say
  }

  describe.each([
    ['the field', { validate: shared }],
    ['its arg', { args: { text: stringArg({ validate: shared.text }) } }],
  ])('with a rule on %s', (_, rule) => {
    test.each([
      ['inherited', () => {}, 'a!'],
      ['modified', (t) => t.modify('say', { resolve: echo }), 'a!'],
      ['declared again', (t) => t.string('say', bare), 'a!'],
      ['declared again with the same rule', (t) => t.string('say', { ...bare, ...rule }), 'a!'],
      ['modified with a further rule', (t) => t.modify('say', { validate: { text: append('?') } }), 'a!?'],
      [
        'declared again with a further rule',
        (t) => t.string('say', { ...bare, validate: { text: append('?') } }),
        'a!?',
      ],
    ])('%s, each rule runs once', async (_, define, expected) => {
      expect(await textFrom(rule, define)).toBe(expected)
    })
  })

  test('t.modify can give it its first rule, or an arg that has one', async () => {
    expect(await textFrom({}, (t) => t.modify('say', { validate: shared }))).toBe('a!')
    const args = { tone: stringArg({ validate: z.string().default('loud') }) }
    expect(await textFrom({}, (t) => t.modify('say', { args, resolve: (_, { tone }) => tone }))).toBe('loud')
  })
})

test('a field that a tool adds meets the rules of its input types once the schema is sealed', async () => {
  const Note = inputObjectType({ name: 'Note', definition: (t) => t.string('text', { validate: z.string().min(2) }) })
  const schema = testSchema([Note, queryField('ok', { type: 'Boolean' })], [validatePlugin()])
  const sealed = sealSchema(extendSchema(schema, parse('extend type Query { added(note: Note): Boolean }')))
  const { errors } = await run(sealed, '{ added(note: { text: "a" }) }')
  expect(errors[0].extensions.invalidArgs).toEqual(['note.text'])
})

function chat(opened = () => {}) {
  const field = { type: 'String', args: { text: stringArg() }, validate: { text: yup.string().trim().min(2) } }
  const types = [
    queryField('echo', { ...field, resolve: echo }),
    queryField('leak', { type: 'String', validateResult: yup.string().email(), resolve: () => 'a secret' }),
    subscriptionField('heard', {
      ...field,
      validateResult: z.string(),
      subscribe(_root, { text }) {
        opened()
        return (async function* () {
          yield* [text, text]
        })()
      },
      resolve: (event, { text }) => `${event}/${text}`,
    }),
  ]
  return testSchema(types, [validatePlugin()])
}

describe('a subscription', () => {
  test('is refused before its stream opens', async () => {
    const opened = vi.fn()
    const [{ errors }] = await subscribe(chat(opened), 'subscription { heard(text: " a ") }')
    expect(errors[0].extensions.invalidArgs).toEqual(['text'])
    expect(opened).not.toHaveBeenCalled()
  })

  test.each(STREAMING_SERVERS)('gets the transformed args in `subscribe` and for each event, on %s', async (name) => {
    const server = await serve(name, chat())
    onTestFinished(server.close)
    const events = []
    for await (const { data } of server.subscribe('subscription { heard(text: " ab ") }')) events.push(data.heard)
    expect(events).toEqual(['ab/ab', 'ab/ab'])
  })
})

test.each(SERVERS)('%s sends a refusal unmasked, and never a refused result', async (name) => {
  const server = await serve(name, chat())
  onTestFinished(server.close)
  const send = (text) => server.run('query ($text: String) { echo(text: $text) }', { variables: { text } })
  for (let i = 0; i < 3; i++) {
    expect((await send(' ab ')).data).toEqual({ echo: 'ab' })
    expect((await send('a')).errors).toMatchObject([
      { message: 'text must be at least 2 characters', extensions: { code: 'BAD_USER_INPUT', invalidArgs: ['text'] } },
    ])
  }
  const result = await server.run('{ leak }')
  expect(result.errors).toHaveLength(1)
  expect(JSON.stringify(result)).not.toMatch(/secret|BAD_USER_INPUT/)
})
