import { testSchema } from '@nexuskit/core/testing'
import { extendType, inputObjectType, interfaceType, objectType, stringArg, unionType } from 'nexus'
import { expect, test } from 'vitest'
import { and, auditAuth, authPlugin, not, or, publicIf, viewerRule } from '../src/index.js'
import { ADMINS, build, secretField, shield } from './_support.js'

const yes = () => true

test.each([
  ['admin', '"admin" is not a rule'],
  ['explicit', '"explicit" is not a rule'],
  [true, 'true is not a rule'],
  [false, 'false is not a rule'],
  [['admin'], 'a list is not a rule'],
  [{}, 'an object is not a rule'],
  [{ role: 'admin' }, 'an object is not a rule'],
  [Promise.resolve(true), 'an object is not a rule'],
  [{ roles: 'admin' }, '`roles` must be a list of one or more names'],
  [{ roles: [] }, '`roles` must be a list of one or more names'],
  [{ roles: [undefined] }, '`roles` must be a list of one or more names'],
  [{ roles: ['admin'], all: true }, '`all` has no meaning beside `roles`'],
  [and(), 'and() is empty'],
  [or(), 'or() is empty'],
  [and(yes, undefined), 'undefined is not a rule'],
  [shield.and(shield.allow, undefined), 'undefined is not a rule'],
  [not(yes, yes), 'not() got 2 rules'],
  [publicIf(), 'publicIf() got 0 rules'],
  [viewerRule('authenticated'), 'viewerRule() got "authenticated"'],
  [or('public', yes), "'public' and publicIf() cannot stand inside another rule"],
  [not(publicIf(yes)), "'public' and publicIf() cannot stand inside another rule"],
  [shield.rule('odd', { cache: 'sometimes' })(yes), 'shield(odd) has an unknown `cache`'],
])('a wrong rule fails the build (%#)', (auth, problem) => {
  expect(() => build(secretField({ auth }))).toThrow(`Query.secret: ${problem}`)
})

test('every wrong rule is listed, each at its place', () => {
  const types = [
    interfaceType({ name: 'Node', resolveType: () => 'User', definition: (t) => t.id('id', { auth: 1 }) }),
    objectType({ name: 'User', auth: 2, definition: (t) => t.implements('Node') }),
    inputObjectType({ name: 'Filter', definition: (t) => t.string('name', { auth: 3 }) }),
    secretField({ args: { filter: 'Filter', text: stringArg({ auth: 4 }) }, authorize: 'public' }),
  ]
  for (const problem of [
    'Node.id: 1 is not a rule',
    'User: 2 is not a rule',
    'Filter.name: 3 is not a rule',
    'Query.secret(text:): 4 is not a rule',
    'Query.secret: `authorize` is "public". Give it a function',
    'authPlugin `default`: "closed" is not a rule',
    'rules "Query.secret": 5 is not a rule',
  ]) {
    expect(() => build(types, { default: 'closed', rules: { Query: { secret: 5 } } })).toThrow(problem)
  }
})

test.each([
  [{ Qeury: ADMINS }, 'no object or interface type Qeury. Did you mean Query?'],
  [{ Qeury: {} }, 'no object or interface type Qeury'],
  [{ Query: { secert: ADMINS } }, 'Query has no field secert. Did you mean secret?'],
  [{ String: ADMINS }, 'no object or interface type String'],
  [{ 'Query.secret': ADMINS }, 'rules "Query.secret": a key of `rules` is the name of one type'],
  [{ '*': ADMINS }, 'rules "*": a key of `rules` is the name of one type'],
  [{ Query: undefined }, 'rules "Query": undefined is not a rule'],
  [{ Query: { secret: undefined } }, 'rules "Query.secret": undefined is not a rule'],
  [{ Query: { '*': null } }, 'rules "Query.*": null is not a rule'],
  [and(yes), 'It must be a plain object of rules by type'],
  [new Map([['Query', ADMINS]]), 'It must be a plain object of rules by type'],
  [shield.shield({ Query: shield.deny }), 'not what it returns'],
])('a wrong rule map fails (%#)', (rules, problem) => {
  expect(() => build(secretField({}), { rules })).toThrow(problem)
})

test.each([
  [{ defualt: 'authenticated' }, '`defualt` is unknown. Did you mean default?'],
  [{ default: null }, '`default` is null'],
  [{ default: '' }, '`default` is ""'],
  [{ isAuthenticated: true }, '`isAuthenticated` is true. It must be a function.'],
  [{ roles: ['admin'] }, '`roles` is a list. It must be a function.'],
  ['authenticated', 'expected an object'],
])('a wrong option fails at once (%#)', (options, problem) => {
  expect(() => authPlugin(options)).toThrow(problem)
})

test('a rule about the caller fails the build until something says who that is', () => {
  const make = (auth, options?) => () => testSchema(secretField({ auth }), [authPlugin(options)])
  expect(make('authenticated')).toThrow(/Query\.secret: .*Add jwtAuthPlugin\(\).*`isAuthenticated`/)
  expect(make(or(yes, not('authenticated')), { roles: () => [] })).toThrow('`isAuthenticated`')
  expect(make(ADMINS, { isAuthenticated: yes })).toThrow(/Query\.secret: .*`roles`/)
  expect(make('public', { default: 'authenticated' })).toThrow(/`default`: .*`isAuthenticated`/)
  expect(make(and(yes, viewerRule(yes)))).not.toThrow()
})

test('a rule where none can hold fails the build', () => {
  const User = objectType({ name: 'User', definition: (t) => t.id('id') })
  const resolveType = () => 'User'
  for (const type of [
    interfaceType({ name: 'Odd', auth: ADMINS, resolveType, definition: (t) => t.id('id') }),
    unionType({ name: 'Odd', auth: ADMINS, resolveType, definition: (t) => t.members('User') }),
    inputObjectType({ name: 'Odd', auth: ADMINS, definition: (t) => t.id('id') }),
    extendType({ type: 'User', auth: ADMINS, definition: (t) => t.id('other') }),
    objectType({ name: 'Odd', authorize: yes, definition: (t) => t.id('id') }),
  ]) {
    expect(() => build([User, type])).toThrow(/(Odd|User): `auth(orize)?` has no effect here/)
  }
})

test('a shield rule whose class a minifier renamed is refused, not guessed at', () => {
  class t extends shield.or().constructor {}
  expect(() => build(secretField({ auth: new t([shield.allow]) }))).toThrow('keep class names')
})

test('auditing a schema that has no authPlugin is an error, not an empty report', () => {
  expect(() => auditAuth(testSchema(secretField({}), []))).toThrow('built without authPlugin')
})
