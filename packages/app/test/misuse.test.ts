import { contextPlugin } from '@nexuskit/core'
import { testSchema } from '@nexuskit/core/testing'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { expect, test, vi } from 'vitest'
import { apolloApp } from '../src/apollo.js'
import { useApp } from '../src/envelop.js'
import { createApp, scoped, servicesPlugin, singleton } from '../src/index.js'
import { testApp } from './_app.js'

vi.mock('graphql-jit', () => {
  throw new Error('It is not installed')
})

test.each([
  [{ jit: 'yes' }, '`jit` is "yes". It must be true or false.'],
  [{ cacheSize: 0 }, '`cacheSize` is 0'],
  [{ maxDocumentLength: Number.NaN }, '`maxDocumentLength` is NaN'],
  [{ maxSelections: -1 }, '`maxSelections` is -1'],
  [{ maxNesting: 1.5 }, '`maxNesting` is 1.5'],
  [{ stopTimeout: Number.POSITIVE_INFINITY }, '`stopTimeout` is Infinity'],
  [{ formatError: true }, '`formatError` is true'],
  [{ onError: 'log' }, '`onError` is "log"'],
])('createApp refuses %o', (options, message) => {
  expect(() => createApp({ types: [], ...options })).toThrow(`createApp: ${message}`)
})

test.each([
  [() => createApp(), 'createApp takes { types, plugins }.'],
  [() => servicesPlugin(), 'servicesPlugin takes an object'],
  [() => servicesPlugin([singleton(() => 1)]), 'servicesPlugin takes an object'],
  [() => servicesPlugin({ db: () => 1 }), '`db` is not a service. Make it with singleton() or scoped().'],
  [() => servicesPlugin(Object.fromEntries([['then', scoped(() => 1)]])), 'would pass for a promise. Rename it.'],
  [() => singleton({}), 'singleton takes a function'],
  [() => scoped(() => 1, 'close'), 'scoped takes a function'],
  [() => useApp(), 'useApp takes the app that createApp returned.'],
  [() => useApp(testApp().app.schema), 'useApp takes the app that createApp returned.'],
  [() => apolloApp({ schema: testSchema([], []) }), 'apolloApp takes the app that createApp returned.'],
  [() => testApp().app.on.after.stop(Promise.resolve()), 'A hook must be a function, but got object.'],
  [() => testApp({ plugins: [servicesPlugin({}), servicesPlugin({})] }), /services/],
])('a mistake throws at once (%#)', (call, message) => {
  expect(call).toThrow(message)
})

test.each([
  [[undefined], 'The document must be a string or a DocumentNode.'],
  [[{ query: '{ ok }' }], 'The document must be a string or a DocumentNode.'],
  [['{ ok }', '{}'], 'the variables must be an object'],
  [['{ ok }', []], 'the variables must be an object'],
  [['{ ok }', {}, { req: {} }], '`req` is unknown'],
  [['{ ok }', {}, { request: new Headers() }], 'It must be a Fetch or a Node request.'],
  [['{ ok }', {}, { context: () => ({}) }], '`context` is a function'],
  [['{ ok }', {}, { operationName: 1 }], '`operationName` is 1'],
])('exec and subscribe reject %j', async (args, message) => {
  const { app } = testApp()
  await expect(app.exec(...args)).rejects.toThrow(message)
  await expect(app.subscribe(...args)).rejects.toThrow(message)
})

test('a start hook that comes too late is refused', async () => {
  const { app } = testApp()
  await app.start()
  for (const when of ['before', 'after']) expect(() => app.on[when].start(() => {})).toThrow(/would not run/)
})

test("another plugin's ctx.services is refused", async () => {
  const { app } = testApp({ plugins: [servicesPlugin({}), contextPlugin(() => ({ services: 1 }))] })
  expect((await app.exec('{ ok }')).errors[0].message).toMatch(/both add ctx.services/)
})

test.skipIf(ON_GRAPHQL_17)('without graphql-jit, only an app with `jit` fails to start', async () => {
  await expect(testApp({ jit: true }).app.start()).rejects.toThrow('`jit` needs graphql-jit')
  expect(await testApp().app.exec('{ ok }')).toEqual({ data: { ok: true } })
})
