import { execute, parse } from 'graphql'
import { compileQuery } from 'graphql-jit'
import { objectType, queryField, queryType, subscriptionField } from 'nexus'
import { expect, test } from 'vitest'
import { contextPlugin, ForbiddenError, operationState, runtimeOf } from '../src/index.js'
import { run, subscribe, testSchema } from '../src/testing/index.js'
import { codes, stream, withHooks } from './_plugins.js'

/** A schema whose `id` fields tell which operation they ran in. */
function numbered(plugins = []) {
  let count = 0
  const state = operationState(() => ({ id: ++count }))
  const id = { resolve: (_root, _args, _ctx, info) => state(info).id }
  const Child = objectType({ name: 'Child', definition: (t) => t.int('id', id) })
  const Query = queryType({
    definition(t) {
      t.int('id', id)
      t.field('child', { type: Child, resolve: async () => ({}) })
      t.field('again', { type: 'Query', resolve: () => ({}) })
    },
  })
  const events = subscriptionField('events', { type: 'Query', subscribe: () => stream(1, 2), resolve: () => ({}) })
  return testSchema([Query, events], plugins)
}

const watcher = (kinds) => withHooks({ onOperation: ({ kind }) => void kinds.push(kind) })

test('a plugin starts once, however many root fields run and wherever Query comes again', async () => {
  const kinds = []
  const { data } = await run(numbered([watcher(kinds)]), '{ id child { id } again { again { id } } }')
  expect(data).toEqual({ id: 1, child: { id: 1 }, again: { again: { id: 1 } } })
  expect(kinds).toEqual(['query'])
})

test.each([
  ['graphql-js', (schema, document) => (context) => execute({ schema, document, contextValue: context })],
  ['graphql-jit', (schema, document) => compileQuery(schema, document).query.bind(null, undefined)],
])('under %s, nothing carries over on one context object and one document', async (_, prepare) => {
  const kinds = []
  const operation = prepare(numbered([watcher(kinds)]), parse('{ id child { id } }'))
  const context = {}
  expect((await operation(context)).data).toEqual({ id: 1, child: { id: 1 } })
  expect((await operation(context)).data).toEqual({ id: 2, child: { id: 2 } })
  expect(kinds).toEqual(['query', 'query'])
})

test('each event of a subscription is an operation', async () => {
  const kinds = []
  const results = await subscribe(numbered([watcher(kinds)]), 'subscription { events { id child { id } } }')
  expect(results.map(({ data }) => data.events)).toEqual([1, 2].map((id) => ({ id, child: { id } })))
  expect(kinds).toEqual(['subscribe', 'event', 'event'])
})

test('under graphql-jit, each caller of one compiled subscription starts it anew', async () => {
  const seen = []
  const schema = numbered([
    withHooks({ onOperation: ({ kind, context }) => void seen.push(`${kind} ${context.name}`) }),
  ])
  const compiled = compileQuery(schema, parse('subscription { events { id child { id } } }'))
  const streams = await Promise.all(['ada', 'eve'].map((name) => compiled.subscribe(undefined, { name })))
  const results = await Promise.all(streams.map((events) => events.next()))
  expect(results.map(({ value }) => value.data.events)).toEqual([1, 2].map((id) => ({ id, child: { id } })))
  expect(seen).toEqual(['subscribe ada', 'subscribe eve', 'event ada', 'event eve'])
})

test.each([
  [
    'throws',
    (error) => () => {
      throw error
    },
  ],
  ['rejects', (error) => () => Promise.reject(error)],
])('an onOperation that %s refuses every root field', async (_, failWith) => {
  const schema = numbered([withHooks({ onOperation: failWith(new ForbiddenError()) })])
  const result = await run(schema, '{ a: id b: id }')
  expect(result.data).toEqual({ a: null, b: null })
  expect(codes(result)).toEqual(['FORBIDDEN', 'FORBIDDEN'])
})

test("a host's extendContext stands in for that of the next run alone", async () => {
  let made = 0
  const schema = numbered([contextPlugin(() => ({ made: ++made }))])
  const document = parse('{ id }')
  const context = {}
  runtimeOf(schema).extendContext(context, document.definitions[0])
  execute({ schema, document, contextValue: context })
  expect(context).toEqual({ made: 1 })
  execute({ schema, document, contextValue: context })
  expect(context).toEqual({ made: 2 })
})

test('the first authenticated caller stands', async () => {
  const identity = (name, caller) =>
    withHooks({ onOperation: (scope) => scope.identify(caller) }, { name, phase: 'identity' })
  const ada = { authenticated: true, id: 'ada', roles: [] }
  let caller
  const reader = withHooks((builder) => ({
    onOperation({ info }) {
      caller = builder.runtime.callerOf(info)
    },
  }))
  const others = [identity('a', { authenticated: false }), identity('b', ada), identity('c', { ...ada, id: 'eve' })]
  await run(numbered([reader, ...others]), '{ id }')
  expect(caller).toBe(ada)
})

test('canAccess gives the strictest answer, and takes nothing vague for a yes', async () => {
  const denied = new ForbiddenError()
  const ask = async (...answers) => {
    const judges = answers.map((answer, i) => withHooks({ canAccess: async () => answer }, { name: `judge ${i}` }))
    return runtimeOf(numbered([withHooks({}), ...judges])).canAccess({ type: 'Child' }, {}, {})
  }
  expect(await ask()).toBe(true)
  expect(await ask('depends-on-row', true)).toBe('depends-on-row')
  expect(await ask(denied, 'depends-on-row', true)).toBe(denied)
  await expect(ask(undefined)).rejects.toThrow('canAccess must return')
})

test.each([
  [
    'at once',
    (error) => {
      throw error
    },
  ],
  ['later', (error) => Promise.reject(error)],
])('an operation that is refused %s runs nothing, and gives at most 100 errors', async (_when, fail) => {
  let ran = 0
  const count = queryField('count', { type: 'Int', resolve: () => ++ran })
  const schema = testSchema(count, [withHooks({ onOperation: () => fail(new Error('No')) })])
  const { data, errors } = await run(schema, `{ ${Array.from({ length: 150 }, (_, i) => `a${i}: count`).join(' ')} }`)
  expect([ran, errors.length, Object.values(data)]).toEqual([0, 100, Array(150).fill(null)])
})

test('state is kept for variables that are frozen, and does not show among them', () => {
  const state = operationState(() => ({}))
  const [operation] = parse('{ id }').definitions
  const infos = [{}, Object.freeze({})].map((variableValues) => ({ operation, variableValues }))
  for (const info of infos) expect(state(info)).toBe(state({ ...info }))
  expect(state(infos[0])).not.toBe(state(infos[1]))
  expect(state({ operation, variableValues: { ...infos[0].variableValues } })).not.toBe(state(infos[0]))
})
