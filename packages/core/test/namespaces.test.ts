import { responsePathAsArray } from 'graphql'
import { idArg, interfaceType, mutationField, objectType, plugin, queryField, unionType } from 'nexus'
import { expect, test } from 'vitest'
import { mutationPathOf } from '../src/index.js'
import { run, testSchema } from '../src/testing/index.js'
import { withHooks } from './_plugins.js'

const acts = { type: 'Boolean', args: { id: idArg() }, resolve: () => true }
const object = (name, fields, config = {}) =>
  objectType({
    name,
    ...config,
    definition(t) {
      for (const [field, options] of Object.entries(fields)) t.field(field, options)
    },
  })
const leadsTo = (type) => ({ type, resolve: () => ({}) })

/** The fields outside `Mutation` that plugins are shown as mutations. */
function namespaced(types, others = [], config = {}) {
  const found = []
  const spy = withHooks({
    wrapField(field) {
      if (field.root === 'mutation' && field.parentType.name !== 'Mutation') found.push(field.coordinate)
    },
  })
  testSchema(types, [spy, ...others], config)
  return found.sort()
}

const Account = object('Account', {
  remove: acts,
  logOut: { type: 'Boolean', resolve: () => true },
  token: { type: 'String' },
})
const account = mutationField('account', leadsTo('Account'))

test('a type that only mutations lead to, with a field that acts, is one; its plain scalars are not', () => {
  expect(namespaced([Account, account])).toEqual(['Account.logOut', 'Account.remove'])
})

test("another plugin's middleware does not make a plain scalar act", () => {
  const timing = plugin({ name: 'timing', onCreateFieldResolver: () => (r, a, c, i, next) => next(r, a, c, i) })
  expect(namespaced([Account, account], [timing])).toEqual(['Account.logOut', 'Account.remove'])
})

test('a merged schema keeps its namespaces', () => {
  const mergeSchema = { schema: testSchema([Account, account], []) }
  expect(namespaced([], [], { mergeSchema })).toEqual(['Account.logOut', 'Account.remove'])
})

test('a payload, and a type that a query reaches, are none', () => {
  const Payload = object('Payload', { token: { type: 'String', resolve: () => 't' } })
  expect(namespaced([Payload, mutationField('logIn', leadsTo('Payload'))])).toEqual([])
  expect(namespaced([Account, account, queryField('me', leadsTo('Account'))])).toEqual([])
})

test('it is found below other types, behind a union, and where a query leads to Mutation', () => {
  const Admin = object('Admin', { accounts: leadsTo('Either') })
  const Either = unionType({ name: 'Either', resolveType: () => 'Account', definition: (t) => t.members('Account') })
  const types = [Account, Admin, Either, mutationField('admin', leadsTo('Admin')), queryField('m', leadsTo('Mutation'))]
  expect(namespaced(types)).toEqual(['Account.logOut', 'Account.remove'])
})

test.each([
  ['inherited', acts, undefined],
  ['modified', acts, { description: 'Removes' }],
  ['given by t.modify', { ...acts, resolve: undefined }, { resolve: () => true }],
])('a resolver counts when it is %s', (_how, config, modification) => {
  const Removes = interfaceType({
    name: 'Removes',
    resolveType: () => 'Ops',
    definition: (t) => t.field('remove', config),
  })
  const Ops = objectType({
    name: 'Ops',
    definition(t) {
      t.implements(Removes)
      if (modification) t.modify('remove', modification)
    },
  })
  expect(namespaced([Ops, mutationField('ops', leadsTo('Ops'))])).toEqual(['Ops.remove'])
})

test("the user's mark decides, either way", () => {
  const marked = object('Account', { logOut: { type: 'Boolean' } }, { mutationNamespace: true })
  expect(namespaced([marked, account, queryField('me', leadsTo('Account'))])).toEqual(['Account.logOut'])
  expect(namespaced([object('Account', { remove: acts }, { mutationNamespace: false }), account])).toEqual([])
  expect(() => namespaced(queryField('a', { type: 'Int', mutationNamespace: true }))).toThrow(
    'Query.a: `mutationNamespace` has no effect here. Put it on an object type.',
  )
})

test('mutationPathOf gives the nearest mutation', async () => {
  const where = { type: 'String', resolve: (_r, _a, _c, info) => responsePathAsArray(mutationPathOf(info)).join('.') }
  const types = [
    object('Doc', { where }),
    object('Docs', { rename: { ...leadsTo('Doc'), args: { id: idArg() } } }),
    mutationField('docs', leadsTo('Docs')),
    mutationField('save', leadsTo('Doc')),
    queryField('doc', leadsTo('Doc')),
  ]
  const schema = testSchema(types, [withHooks({})])
  expect((await run(schema, 'mutation { save { where } docs { a: rename { where } } }')).data).toEqual({
    save: { where: 'save' },
    docs: { a: { where: 'docs.a' } },
  })
  expect((await run(schema, '{ doc { where } }')).data).toEqual({ doc: { where: '' } })
})
