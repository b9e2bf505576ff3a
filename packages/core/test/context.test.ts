import { execute, parse } from 'graphql'
import { queryField } from 'nexus'
import { expect, test } from 'vitest'
import { contextPlugin, requestPlugin } from '../src/index.js'
import { run, testSchema } from '../src/testing/index.js'
import { withHooks } from './_plugins.js'

const user = queryField('user', { type: 'String', resolve: (_root, _args, ctx) => ctx.user })
const fromHeader = () => contextPlugin((_ctx, request) => ({ user: request?.headers.get('X-User') }))
const failure = async (...call) => (await run(...call)).errors?.[0]?.message

test('a part sees the identity phase and the parts before it, sync or async', async () => {
  const plugins = [
    contextPlugin(async (ctx) => ({ first: `${ctx.token} 1` })),
    contextPlugin((ctx) => ({ user: `${ctx.first} 2` })),
    withHooks({ extendContext: () => ({ token: 'token' }) }, { phase: 'identity' }),
  ]
  expect(await run(testSchema(user, plugins), '{ user }')).toEqual({ data: { user: 'token 1 2' } })
})

test('two plugins that add one key are an error', async () => {
  expect(await failure(testSchema(user, [fromHeader(), fromHeader()]), '{ user }')).toMatch('both add ctx.user')
  const declared = (name) => withHooks({}, { name, contextKeys: ['user'] })
  expect(() => testSchema(user, [declared('a'), declared('b')])).toThrow('it adds ctx.user, and so does "a"')
})

test('what a part gave the last operation does not linger', async () => {
  const parts = [{ user: 'ada' }, {}]
  const schema = testSchema(user, [contextPlugin(() => parts.shift())])
  const context = {}
  expect((await run(schema, '{ user }', { context })).data).toEqual({ user: 'ada' })
  expect((await run(schema, '{ user }', { context })).data).toEqual({ user: null })
})

test('one context object with two requests is refused', async () => {
  const schema = testSchema(user, [fromHeader()])
  const context = { req: { headers: { 'x-user': 'ada' } } }
  await run(schema, '{ user }', { context })
  context.req = { headers: { 'x-user': 'eve' } }
  expect(await failure(schema, '{ user }', { context })).toMatch('One context object was used for two requests')
  expect(context.user).toBe('ada')
})

test('requestPlugin finds a request of any shape, and one context is still held to one request', async () => {
  const schema = testSchema(user, [fromHeader(), requestPlugin((ctx) => ({ headers: { ...ctx.event.meta } }))])
  const context = { event: { meta: { 'X-USER': 'ada' } } }
  for (let i = 0; i < 2; i++) expect((await run(schema, '{ user }', { context })).data).toEqual({ user: 'ada' })
  context.event = { meta: { 'X-USER': 'eve' } }
  expect(await failure(schema, '{ user }', { context })).toMatch('two requests')
})

test('a context that cannot take a part is named as the cause', async () => {
  const schema = testSchema(user, [fromHeader()])
  expect(execute({ schema, document: parse('{ user }') }).errors[0].message).toMatch('needs a context object')
  expect(await failure(schema, '{ user }', { context: Object.freeze({}) })).toMatch('not frozen')
  expect(await failure(testSchema(user, [contextPlugin(() => null)]), '{ user }')).toMatch('must return an object')
})

test("a part's `__proto__` key does not change the context's prototype", async () => {
  const context = {}
  await run(testSchema(user, [contextPlugin(() => JSON.parse('{"__proto__":{"user":"eve"}}'))]), '{ user }', {
    context,
  })
  expect(context.user).toBeUndefined()
})
