import { extendSchema, parse } from 'graphql'
import nexus, { interfaceType, objectType, plugin, queryField, subscriptionField } from 'nexus'
import { expect, test } from 'vitest'
import { contextPlugin, inPhase, sealSchema } from '../src/index.js'
import { run, subscribe, testSchema } from '../src/testing/index.js'
import { probe, stream, withHooks } from './_plugins.js'

const theirs = (log, config = {}) =>
  plugin({
    name: 'theirs',
    onCreateFieldResolver:
      ({ fieldConfig, parentTypeConfig }) =>
      (root, args, ctx, info, next) => {
        log.push(`${parentTypeConfig.name}.${fieldConfig.name}${fieldConfig.extensions.nexus.config.label ?? ''}`)
        return next(root, args, ctx, info)
      },
    ...config,
  })
const hello = queryField('hello', { type: 'String', label: '!', resolve: () => 'hi' })

test.each([
  ['identity', ['Query.hello!', 'authorize', 'validate']],
  ['validate', ['authorize', 'validate', 'Query.hello!']],
])('in the %s phase it runs once, at that place, with the config that Nexus gives', async (phase, expected) => {
  const log = []
  const plugins = [
    probe('validate', 'validate', log),
    probe('authorize', 'authorize', log),
    inPhase(phase, theirs(log)),
  ]
  expect((await run(testSchema(hello, plugins), '{ hello }')).data).toEqual({ hello: 'hi' })
  expect(log).toEqual(expected)
})

test("it runs after the operation's start, and covers the fields that Nexus's middleware misses", async () => {
  const log = []
  const Named = interfaceType({ name: 'Named', resolveType: () => 'User', definition: (t) => t.string('name') })
  const User = objectType({
    name: 'User',
    definition(t) {
      t.implements(Named)
      t.modify('name', { resolve: () => 'Ada' })
    },
  })
  const ticks = subscriptionField('ticks', { type: 'Int', subscribe: () => stream(1), resolve: (n) => n })
  const starts = contextPlugin(() => ({ at: log.push('start') }))
  const built = testSchema([User, ticks], [inPhase('identity', theirs(log)), starts])
  const schema = sealSchema(extendSchema(built, parse('extend type Query { added: User }')))
  schema.getQueryType().getFields().added.resolve({ added: {} }, {}, {}, { fieldName: 'added' })
  expect(log.splice(0)).toEqual(['Query.added'])
  await schema.getType('User').getFields().name.resolve({}, {}, {})
  expect(log.splice(0)).toEqual(['Named.name'])
  await subscribe(schema, 'subscription { ticks }')
  expect(log).toEqual(['start', 'Subscription.ticks', 'start', 'Subscription.ticks'])
})

test("the plugin's other hooks still run, once each", () => {
  const log = []
  const hooks = {
    onInstall: (builder) => builder.addType(queryField('extra', { type: 'Int' })),
    onBeforeBuild: () => log.push('before'),
    onAfterBuild: () => log.push('after'),
  }
  const schema = testSchema(hello, [inPhase('context', theirs([], hooks))])
  expect(Object.keys(schema.getQueryType().getFields())).toContain('extra')
  expect(log).toEqual(['before', 'after'])
})

test('a plugin that enforces a guard still counts as doing so', async () => {
  const payroll = queryField('payroll', { type: 'Int', authorize: () => false, resolve: () => 1 })
  const schema = testSchema(payroll, [
    inPhase('authorize', nexus.fieldAuthorizePlugin({ formatError: () => new Error('No') })),
  ])
  expect(await run(schema, '{ payroll }')).toMatchObject({ data: { payroll: null }, errors: [{ message: 'No' }] })
})

test('its name may be that of one of ours', () => {
  expect(() => testSchema(hello, [inPhase('identity', theirs([], { name: 'subject' })), withHooks({})])).not.toThrow()
})

test('misuse is named', () => {
  expect(() => inPhase('first', theirs([]))).toThrow('"first" is no phase')
  expect(() => inPhase('identity', () => {})).toThrow('takes a Nexus plugin')
  expect(() => inPhase('identity', withHooks({}))).toThrow('has a phase of its own')
  expect(() => inPhase('identity', plugin({ name: 'bare', onAfterBuild() {} }))).toThrow('has no middleware')
  const both = theirs([])
  expect(() => testSchema(hello, [both, inPhase('identity', both)])).toThrow('both alone and in inPhase')
})

test('a `shield` option that nothing enforces fails the build', () => {
  const Payroll = objectType({ name: 'Payroll', shield: {}, definition: (t) => t.int('sum', { shield: {} }) })
  expect(() => testSchema(Payroll, [withHooks({})])).toThrow(
    /Payroll: it has a `shield`.*\n- Payroll.sum: .*nexusShield\(\)/,
  )
  const enforcer = theirs([], { fieldDefTypes: 'shield?: unknown' })
  for (const other of [enforcer, inPhase('authorize', enforcer)]) {
    expect(() => testSchema(Payroll, [withHooks({}), other])).not.toThrow()
  }
})
