import fc from 'fast-check'
import { defaultFieldResolver } from 'graphql'
import { makeSchema, plugin, queryField, stringArg } from 'nexus'
import { expect, test } from 'vitest'
import { run, testSchema } from '../src/testing/index.js'
import { codes, lock, probe, withHooks } from './_plugins.js'

const PHASES = ['identity', 'context', 'limit', 'authorize', 'validate', 'middleware']
const hello = (options = {}) => queryField('hello', { type: 'String', resolve: () => 'hi', ...options })

test('phases keep one order, and the order of `plugins` counts within a phase', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...PHASES), { minLength: 1, maxLength: 10 }), async (phases) => {
      const log = []
      const named = phases.map((phase, i) => ({ name: `${phase} ${i}`, phase }))
      const plugins = named.map(({ name, phase }) => probe(name, phase, log))
      await run(testSchema(hello(), plugins), '{ hello }')
      expect(log).toEqual(PHASES.flatMap((phase) => named.filter((p) => p.phase === phase).map((p) => p.name)))
    }),
    { seed: 1, numRuns: 40 },
  )
})

test.each(['before', 'after'])(
  "a third party's onAfterBuild, listed %s ours, stays inside our guards",
  async (place) => {
    const cache = plugin({
      name: 'cache',
      onAfterBuild(schema) {
        schema.getQueryType().getFields().hello.resolve = () => 'cached'
      },
    })
    const plugins = place === 'before' ? [cache, lock()] : [lock(), cache]
    expect(codes(await run(testSchema(hello({ locked: true }), plugins), '{ hello }'))).toEqual(['FORBIDDEN'])
    expect(await run(testSchema(hello(), plugins), '{ hello }')).toEqual({ data: { hello: 'cached' } })
  },
)

test("the user's list of plugins keeps its members", () => {
  const plugins = [lock(), plugin({ name: 'last', onAfterBuild() {} })]
  const before = [...plugins]
  makeSchema({ types: hello(), plugins, outputs: false })
  for (const [index, each] of before.entries()) expect(plugins[index]).toBe(each)
})

test('a field with no resolver of its own gains none', () => {
  const schema = testSchema(queryField('plain', { type: 'String' }), [lock()])
  expect([undefined, defaultFieldResolver]).toContain(schema.getQueryType().getFields().plain.resolve)
})

test.each([
  ['a copy', (args) => ({ ...args, name: args.name.trim() })],
  ['the args in place', (args) => Object.assign(args, { name: args.name.trim() })],
])('wrapChangedArgs runs only when validation changed %s', async (_, trim) => {
  const seen = []
  const validator = withHooks(
    { wrapField: (_field, next) => (root, args, ctx, info) => next(root, trim(args), ctx, info) },
    { name: 'trim', phase: 'validate' },
  )
  const guard = withHooks(
    {
      wrapChangedArgs: (_field, next) => (root, args, ctx, info) => {
        seen.push(args.name)
        return next(root, args, ctx, info)
      },
    },
    { phase: 'authorize' },
  )
  const schema = testSchema(hello({ args: { name: stringArg() } }), [validator, guard])
  await run(schema, '{ a: hello(name: "same") b: hello(name: " admin ") }')
  expect(seen).toEqual(['admin'])
})
