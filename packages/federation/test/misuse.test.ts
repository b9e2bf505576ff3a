import { errorsPlugin, errorType } from '@nexuskit/errors'
import { intArg, interfaceType, nonNull, objectType, queryField, unionType } from 'nexus'
import { expect, test, vi } from 'vitest'
import { federationPlugin, printSubgraphSdl } from '../src/index.js'
import { subgraph, userType } from './_fixture.js'

const load = () => []
const Named = interfaceType({ name: 'Named', resolveType: () => 'User', definition: (t) => t.string('name') })
const build = (options, age = {}, others = []) => {
  const User = objectType({
    name: 'User',
    definition(t) {
      t.implements(Named)
      t.id('id')
      t.int('age', age)
      t.int('score', { args: { year: nonNull(intArg()) } })
      t.field('boss', { type: 'User' })
      t.field('pet', { type: Named })
    },
  })
  return subgraph([User, others], options)
}
const keyed = (key) => ({ entities: { User: { key, load } } })

test.each([
  [keyed('uid'), /User: in the key "uid", User has no field uid\. Choose among name, id/],
  [keyed(['id', 'boss { uid }']), /User has no field uid/],
  [keyed('constructor'), /has no field constructor/],
  [keyed('boss'), /User\.boss has fields/],
  [keyed('id { a }'), /User\.id has no fields/],
  [keyed('id } { name'), /no selection of fields/],
  [keyed('a: id'), /remove the alias/],
  [keyed('score'), /takes args/],
  [keyed('pet { name }'), /is a union or an interface/],
  [keyed('__typename'), /fields alone/],
  [{ entities: { Usr: { key: 'id', load } } }, /`entities\.Usr`: the schema has no object type or interface Usr/],
  [{ entities: { Query: { key: 'id', load } } }, /root type/],
  [{ entities: { User: { key: 'id' } } }, /User: its rows cannot be fetched\. Give `entities\.User` a `load`/],
  [{ entities: { User: { key: 'id', load, resolvable: false } } }, /not `resolvable`, but has `load`/],
  [{ entities: { Named: { key: 'name', load, interfaceObject: true } } }, /is for an object type/],
  [{ entities: { Named: { key: 'name', load }, User: { key: 'id', load } } }, /User: it lacks the key "name" of Named/],
  [{ annotate: { 'User.nme': { tag: 'a' } } }, /"User\.nme": the schema has no such thing/],
  [{ annotate: { User: { requires: 'id' } } }, /User: `requires` has no effect here/],
  [{ annotate: { User: { sharable: true } } }, /Did you mean shareable/],
  [{ composeDirectives: [{ url: 'https://example.com/a/v1.0', import: ['@a'] }] }, /no directive @a/],
])('wrong options fail the build %#', (options, message) => {
  expect(() => build(options)).toThrow(message)
})

test.each([
  [{ requires: 'born' }, /User\.age: in `requires`, User has no field born/],
  [{ requires: 'name' }, /User\.name is this subgraph's own\. Give it `external: true`/],
  [{ requires: 'boss { id }' }, /User\.id is this subgraph's own/],
  [{ args: { n: intArg({ default: 'x' }) } }, /User\.age\(n:\): the subgraph's SDL cannot be printed/],
  [{ extensions: { directives: { note: { 'a-b': 1 } } } }, /SDL cannot be printed.*"a-b"/],
  [{ provides: 'name' }, /User\.age: it returns Int/],
  [{ shareable: 'yes' }, /User\.age: `shareable` is "yes"/],
  [{ override: { form: 'a' } }, /User\.age: `override`/],
])("a field's wrong option fails the build %#", (age, message) => {
  expect(() => build(keyed('id'), age)).toThrow(message)
})

test('so do other mistakes in the schema', () => {
  expect(() => build({}, { requires: 'name' })).toThrow(/User is no entity/)
  expect(() => build({}, {}, queryField('me', { type: 'User', provides: 'uid' }))).toThrow(/Query\.me: in `provides`/)
  expect(() => build({}, {}, objectType({ name: '_Service', definition: (t) => t.id('id') }))).toThrow(
    /_Service, but that name is taken/,
  )
})

test('`requires` and `provides` take no field that has errors', () => {
  class Busy extends Error {}
  const withErrors = (name, cost, me) => {
    const User = objectType({
      name: 'User',
      definition(t) {
        t.id('id')
        t.string('name', { external: true, ...name })
        t.int('cost', cost)
      },
    })
    return () =>
      subgraph([User, errorType(Busy), queryField('me', { type: User, ...me })], keyed('id'), [errorsPlugin()])
  }
  const errors = [Busy]
  expect(withErrors({ errors }, { requires: 'name' })).toThrow(/User\.cost: in `requires`, User\.name has `errors`/)
  expect(withErrors({ errors }, {}, { provides: 'name' })).toThrow(/Query\.me: in `provides`, User\.name has `errors`/)
  expect(withErrors({}, {}, { errors, provides: 'name' })).toThrow(/Query\.me: with `errors` it returns a union/)
  expect(withErrors({}, { errors, requires: 'name' })).not.toThrow()
})

test('an entity whose `isTypeOf` was forgotten claims no row of another union', () => {
  const [Cat, Dog] = ['Cat', 'Dog'].map((name) => objectType({ name, definition: (t) => t.id('id') }))
  const Pet = unionType({ name: 'Pet', definition: (t) => t.members(Cat, Dog) })
  const entities = { Cat: { key: 'id', load }, Dog: { key: 'id', load } }
  const features = { abstractTypeStrategies: { isTypeOf: true } }
  vi.stubEnv('NODE_ENV', 'production')
  expect(() => subgraph([Pet, Cat, Dog], { entities }, [], { features })).toThrow(/Pet.*isTypeOf/s)
  vi.unstubAllEnvs()
})

test.each([
  [{ entites: {} }, /Did you mean entities/],
  [{ entities: { User: { load } } }, /`key` is undefined/],
  [{ entities: { User: { key: [], load } } }, /`key` is a list/],
  [{ entities: { User: { key: 'id', load: undefined } } }, /`load` is undefined/],
  [{ entities: { User: undefined } }, /`key` is undefined/],
  [{ maxRepresentations: 0 }, /whole number from 1/],
])('options of the wrong kind throw at once %#', (options, message) => {
  expect(() => federationPlugin(options)).toThrow(message)
})

test.each([
  { key: 'name' },
  { extensions: { directives: { key: { fields: 'name' } } } },
  { extensions: { directives: ['@key(fields: "name")'] } },
])('a key that is written on a type must be in `entities`: %j', (config) => {
  expect(() => subgraph(userType(config), {})).toThrow("`entities: { User: { key: 'name', load } }`")
  expect(() => subgraph(userType(config), keyed('id'))).toThrow("key: ['id', 'name']")
  expect(printSubgraphSdl(subgraph(userType(config), keyed('name'))).match(/@key\(/g)).toHaveLength(1)
})
