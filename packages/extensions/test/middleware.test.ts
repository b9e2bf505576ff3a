import { definePlugin, ForbiddenError } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { execute, lexicographicSortSchema, parse } from 'graphql'
import { extendType, interfaceType, objectType, queryField, stringArg, subscriptionField } from 'nexus'
import { expect, onTestFinished, test, vi } from 'vitest'
import { extensionsPlugin, getExtensions, getInputExtensions } from '../src/index.js'

const append =
  (text, next) =>
  (...call) =>
    next(...call) + text

const hello = (extensions, resolve = () => 'hello') => queryField('hello', { type: 'String', extensions, resolve })

test('only fields whose view has the key are wrapped, once, at build time', async () => {
  const suffix = vi.fn(append)
  const untouched = () => 'plain'
  const types = [
    hello({ suffix: '!' }),
    queryField('plain', { type: 'String', extensions: { other: 1, suffix: undefined }, resolve: untouched }),
  ]
  const schema = testSchema(types, [extensionsPlugin({ middleware: { suffix, toString: suffix, off: undefined } })])
  expect(schema.getQueryType().getFields().plain.resolve).toBe(untouched)
  expect(execute({ schema, document: parse('{ hello plain }') })).toEqual({ data: { hello: 'hello!', plain: 'plain' } })
  expect(suffix.mock.calls).toMatchObject([['!', expect.any(Function), { coordinate: 'Query.hello' }]])
})

test.each([false, 0, '', null])('the value %j is a value', async (suffix) => {
  const schema = testSchema(hello({ suffix }), [extensionsPlugin({ middleware: { suffix: append } })])
  expect(await run(schema, '{ hello }')).toEqual({ data: { hello: `hello${suffix}` } })
})

test('the first middleware is outermost, whatever the order of the keys on the field', async () => {
  const plugins = [extensionsPlugin({ middleware: { outer: append, inner: append } })]
  for (const extensions of [
    { outer: ' outer', inner: ' inner' },
    { inner: ' inner', outer: ' outer' },
  ]) {
    expect((await run(testSchema(hello(extensions), plugins), '{ hello }')).data.hello).toBe('hello inner outer')
  }
})

test('no kind of field escapes, in a copy of the schema too', async () => {
  const types = [
    interfaceType({
      name: 'Named',
      resolveType: () => 'User',
      definition(t) {
        for (const name of ['inherited', 'modified', 'redeclared']) t.string(name, { extensions: { suffix: '!' } })
      },
    }),
    objectType({
      name: 'User',
      definition(t) {
        t.implements('Named')
        t.modify('modified', { resolve: () => 'b' })
        t.string('redeclared')
      },
    }),
    extendType({ type: 'User', definition: (t) => t.string('extended', { extensions: { suffix: '!' } }) }),
    queryField('user', { type: 'Named', resolve: () => ({ inherited: 'a', redeclared: 'c', extended: 'd' }) }),
  ]
  const schema = testSchema(types, [extensionsPlugin({ middleware: { suffix: append } })])
  for (const each of [schema, lexicographicSortSchema(schema)]) {
    const { data } = await run(each, '{ user { inherited modified redeclared ... on User { extended } } }')
    expect(Object.values(data.user)).toEqual(['a!', 'b!', 'c!', 'd!'])
  }
})

test("a type's key wraps its fields, and those that return it", () => {
  const mark = vi.fn((_value, next) => next)
  const User = objectType({ name: 'User', extensions: { mark: true }, definition: (t) => t.string('name') })
  testSchema([queryField('user', { type: User }), hello()], [extensionsPlugin({ middleware: { mark } })])
  expect(mark.mock.calls.map(([, , field]) => field.coordinate).sort()).toEqual(['Query.user', 'User.name'])
})

test('a subscription is wrapped where it opens, and for each event', async () => {
  const stages = []
  const note =
    (_value, next, { stage }) =>
    (...call) => {
      stages.push(stage)
      return next(...call)
    }
  const ticks = subscriptionField('ticks', {
    type: 'Int',
    extensions: { note: true },
    async *subscribe() {
      yield* [1, 2]
    },
    resolve: (n) => n,
  })
  await subscribe(testSchema(ticks, [extensionsPlugin({ middleware: { note } })]), 'subscription { ticks }')
  expect(stages).toEqual(['subscribe', 'resolve', 'resolve'])
})

test('middleware cannot answer for a caller whom a guard refuses', async () => {
  const refuse = () => {
    throw new ForbiddenError()
  }
  const guard = definePlugin({ name: 'guard', phase: 'authorize', setup: () => ({ wrapField: () => refuse }) })
  const plugins = [extensionsPlugin({ middleware: { cached: (value) => () => value } }), guard]
  expect((await run(testSchema(hello({ cached: 'leak' }), plugins), '{ hello }')).data).toEqual({ hello: null })
})

test.each(SERVERS)('middleware and both views work on %s', async (name) => {
  const echo = queryField('echo', {
    type: 'String',
    args: { text: stringArg({ extensions: { secret: true } }) },
    extensions: { suffix: '!' },
    resolve: (_root, args, _ctx, info) => `${getInputExtensions(info, args)[0].path}${getExtensions(info).suffix}`,
  })
  const server = await serve(name, testSchema(echo, [extensionsPlugin({ middleware: { suffix: append } })]))
  onTestFinished(server.close)
  for (let i = 0; i < 3; i++) expect(await server.run('{ echo(text: "a") }')).toEqual({ data: { echo: 'text!!' } })
})
