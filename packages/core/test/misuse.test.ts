import nexus, {
  dynamicOutputMethod,
  extendType,
  interfaceType,
  objectType,
  plugin,
  queryField,
  stringArg,
  unionType,
} from 'nexus'
import { describe, expect, test } from 'vitest'
import { checkOptions, contextPlugin, definePlugin } from '../src/index.js'
import { run, testSchema } from '../src/testing/index.js'
import { lock, withHooks } from './_plugins.js'

const field = (options) => queryField('secret', { type: 'String', resolve: () => 'leak', ...options })
const User = objectType({ name: 'User', definition: (t) => t.string('name') })

describe.each(['auth', 'authorize'])('an `%s` rule that nothing enforces fails the build', (guard) => {
  const rule = { [guard]: () => false }
  const Named = (options) =>
    interfaceType({ name: 'Named', resolveType: () => null, definition: (t) => t.string('name', options) })
  const modifying = objectType({
    name: 'User',
    definition(t) {
      t.implements('Named')
      t.modify('name', rule)
    },
  })
  test.each([
    ['Query.secret', field(rule)],
    ['Query.secret(id:)', field({ args: { id: stringArg(rule) } })],
    ['User', objectType({ name: 'User', ...rule, definition: (t) => t.string('name') })],
    ['User', [User, extendType({ type: 'User', ...rule, definition: (t) => t.string('more') })]],
    [
      'Found',
      [User, unionType({ name: 'Found', ...rule, resolveType: () => null, definition: (t) => t.members(User) })],
    ],
    ['Named.name', Named(rule)],
    ['User.name', [Named(), modifying]],
  ])('on %s', (coordinate, types) => {
    expect(() => testSchema(types, [lock()])).toThrow(`- ${coordinate}: it has an \`${guard}\` rule, but no plugin`)
  })
})

describe("Nexus's fieldAuthorizePlugin", () => {
  const plugins = () => [lock(), nexus.fieldAuthorizePlugin()]

  test('counts as enforcing `authorize`', async () => {
    const { data } = await run(testSchema(field({ authorize: () => false }), plugins()), '{ secret }')
    expect(data).toEqual({ secret: null })
  })

  test('does not count where t.modify makes it skip the rule', () => {
    const types = [
      interfaceType({
        name: 'Named',
        resolveType: () => null,
        definition: (t) => t.string('name', { authorize: () => false }),
      }),
      objectType({
        name: 'User',
        definition(t) {
          t.implements('Named')
          t.modify('name', { resolve: () => 'leak' })
        },
      }),
    ]
    expect(() => testSchema(types, plugins())).toThrow('User.name: fieldAuthorizePlugin skips')
  })
})

test("options of someone else's plugin are left alone", () => {
  const theirs = plugin({ name: 'theirs', fieldDefTypes: 'auth?: string' })
  expect(() => testSchema(field({ auth: 'theirs', unknownToUs: 1 }), [lock(), theirs])).not.toThrow()
})

test('an option in a place where it has no effect fails the build', () => {
  const outputOnly = withHooks({}, { options: { note: { field: 'string' } } })
  expect(() => testSchema(field({ args: { id: stringArg({ note: 'x' }) } }), [outputOnly])).toThrow(
    'Query.secret(id:): `note` has no effect here. Put it on an output field.',
  )
})

test('plugins that do not fit together fail the build, which lists every mistake', () => {
  const needy = withHooks({}, { name: 'needy', requires: ['caller'], options: { locked: { field: 'boolean' } } })
  expect(() => testSchema([], [lock(), lock(), needy])).toThrow(
    [
      '- Plugin "lock": it is in `plugins` twice. Keep one.',
      '- Plugin "needy": it needs "caller". Add that plugin to `plugins`.',
      '- Plugin "needy": it adds the option `locked`, and so does "lock". Remove one of the two plugins.',
    ].join('\n'),
  )
  expect(() => testSchema([], [needy, withHooks({}, { provides: ['caller'] })])).not.toThrow()
})

test('a method whose name is taken fails the build, in any order', () => {
  const method = (name) => dynamicOutputMethod({ name, factory() {} })
  const ours = (name) => withHooks((builder) => builder.addType(method(name)))
  const theirs = plugin({ name: 'theirs', onInstall: (builder) => builder.addType(method('paged')) })
  expect(() => testSchema([], [ours('paged'), theirs])).toThrow('it adds t.paged')
  expect(() => testSchema([], [theirs, ours('paged')])).toThrow('it adds t.paged')
  expect(() => testSchema(method('paged'), [ours('paged')])).toThrow('it adds t.paged')
  expect(() => testSchema([], [ours('string')])).toThrow('it adds t.string')
})

test("a plugin's later method is checked like its first, and no marker is left", () => {
  const method = (name) => dynamicOutputMethod({ name, factory() {} })
  const ours = withHooks((builder) => {
    for (const name of ['listed', 'paged']) builder.addType(method(name))
  })
  const theirs = plugin({ name: 'theirs', onInstall: (builder) => builder.addType(method('paged')) })
  for (const plugins of [
    [ours, theirs],
    [theirs, ours],
  ]) {
    expect(() => testSchema([], plugins)).toThrow(/built\.\n[^\n]*it adds t\.paged[^\n]*$/)
  }
  const { dynamicOutputFields } = testSchema([], [ours]).extensions.nexus.config.dynamicFields
  expect(Object.keys(dynamicOutputFields)).toEqual(['listed', 'paged'])
})

test('a generated type is made once for one shape, and takes no name that is in use', () => {
  const generator = (...shapes) =>
    withHooks((builder) => ({
      onBeforeBuild() {
        for (const shape of shapes) {
          builder.generateType({ name: 'User', shape, where: 'Query.users', fix: 'Rename it.' }, () => User)
        }
      },
    }))
  const clash = 'Query.users: it generates the type User, but that name is taken. Rename it.'
  expect(testSchema([], [generator('a', 'a')]).getType('User')).toBeDefined()
  expect(() => testSchema([], [generator('a', 'b')])).toThrow(clash)
  expect(() => testSchema(User, [generator('a')])).toThrow(clash)
})

test.each([
  ['Query.secert', 'Query has no field secert. Did you mean secret?'],
  ['Qeury.*', 'the schema has no object or interface type Qeury. Did you mean Query?'],
  ['secret', 'this is not a path.'],
])('the path %s fails the build', (path, problem) => {
  const matcher = withHooks((builder) => ({ onSchema: (schema) => builder.matchFields(schema, path, 'paths') }))
  expect(() => testSchema(field(), [matcher])).toThrow(`paths "${path}": ${problem}`)
})

test('a mistake in a plugin itself is named', () => {
  expect(() => definePlugin({ name: 'a', phase: 'auth', setup() {} })).toThrow('`phase` is "auth". It must be one of')
  expect(() => testSchema([], [withHooks({ wrapfield() {} })])).toThrow('Did you mean wrapField?')
  expect(() => testSchema(field(), [withHooks({ wrapField: () => true })])).toThrow('must return a function or nothing')
  expect(() => contextPlugin({ a: 1 })).toThrow('contextPlugin takes a function')
})

test('checkOptions names the bad value, unless it may be a secret', () => {
  const checks = { size: 'positiveInteger', appSecret: 'string' }
  expect(() => checkOptions('p', { size: 0 }, checks)).toThrow('p: `size` is 0. It must be a whole number from 1.')
  expect(() => checkOptions('p', { appSecret: 12345 }, checks)).toThrow('`appSecret` is a number.')
  expect(() => checkOptions('p', {}, checks, ['size'])).toThrow('`size` is undefined.')
})
