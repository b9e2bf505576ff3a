// Each kind of guard on each kind of field: with `errors`, the same callers are refused and the same resolvers run.
import { createRequire } from 'node:module'
import { viewerRule } from '@nexuskit/auth'
import { connectionPlugin } from '@nexuskit/connection'
import { sealSchema } from '@nexuskit/core'
import { run, subscribe } from '@nexuskit/core/testing'
import { paginationPlugin } from '@nexuskit/pagination'
import { getNamedType, isUnionType, lexicographicSortSchema } from 'graphql'
import { booleanArg, extendType, interfaceType, list, mutationField, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { as, auth, Busy, build, codes, NotFound, raise } from './_fixture.js'

const { allow, deny, rule } = createRequire(import.meta.url)('graphql-shield')

const ADMIN = { roles: ['admin'] }
const isAdmin = (ctx) => ctx.roles?.includes('admin') === true
const ofRow = (_row, _args, ctx) => isAdmin(ctx)
const shielded = rule({ cache: 'contextual' })(ofRow)
const ROW = { code: 'x' }

const GUARDS = {
  "a type's roles": () => ({ type: ADMIN }),
  "a type's viewer rule": () => ({ type: viewerRule(async (ctx) => isAdmin(ctx)) }),
  "a type's rule of the row": () => ({ type: ofRow }),
  "a field's rule": () => ({ field: ofRow }),
  "an arg's rule": () => ({ arg: ADMIN }),
  'the default': () => ({ options: { default: ADMIN } }),
  'a type in the map': () => ({ options: { rules: { Secret: ADMIN } } }),
  "shield's rule on a type": () => ({ options: { rules: { Secret: shielded } } }),
  "shield's rule on a field": (parent) => ({ options: { rules: { [parent]: { it: shielded } } } }),
  "shield's wildcard": (parent) => ({ options: { rules: { [parent]: { '*': shielded } } } }),
  "shield's fallback": () => ({ options: { rules: { Ops: allow }, fallbackRule: shielded } }),
}

const plain = (type, value) => (t, config, count) => t.field('it', { type, ...config, resolve: () => count(value) })

/** How to define the field, and what to select of its plain result. */
const RESULTS = {
  object: [plain('Secret', ROW), '{ code }'],
  list: [plain(list('Secret'), [ROW]), '{ __typename code }'],
  interface: [plain('Coded', ROW), '{ __typename code }'],
  'list of an interface': [plain(list('Coded'), [ROW]), '{ __typename code }'],
  connection: [
    (t, { args, ...config }, count) =>
      t.connectionField('it', { type: 'Secret', additionalArgs: args, ...config, items: () => count([ROW]) }),
    '{ edges { node { code } } }',
  ],
  page: [
    (t, config, count) =>
      t.paginatedQueryField('it', { type: 'Secret', ...config, slice: () => count([ROW]), totalCount: () => 1 }),
    '{ results { code } }',
  ],
}

const PARENTS = {
  Query: (field) => `{ ${field} }`,
  Mutation: (field) => `mutation { ${field} }`,
  Ops: (field) => `mutation { ops { ${field} } }`,
  Subscription: (field) => `subscription { ${field} }`,
}

async function outcomes(guard, parent, [define, selection], errors, copy = (schema) => schema) {
  let runs = 0
  const count = (value) => ++runs && value
  async function* events() {
    yield count({})
  }
  const config = { errors, auth: guard.field, args: { on: booleanArg({ auth: guard.arg }) } }
  const types = [
    interfaceType({ name: 'Coded', resolveType: () => 'Secret', definition: (t) => t.string('code') }),
    objectType({ name: 'Secret', auth: guard.type, definition: (t) => t.implements('Coded') }),
    objectType({ name: 'Open', definition: (t) => t.implements('Coded') }),
    objectType({ name: 'Ops', mutationNamespace: true, definition: (t) => t.int('other') }),
    mutationField('ops', { type: 'Ops', auth: 'public', resolve: () => ({}) }),
    extendType({
      type: parent,
      definition: (t) => define(t, parent === 'Subscription' ? { ...config, subscribe: events } : config, count),
    }),
  ]
  const schema = copy(build(types, [auth(guard.options), connectionPlugin(), paginationPlugin()]))
  const type = getNamedType(schema.getType(parent).getFields().it.type)
  const [member] = isUnionType(type) ? type.getTypes().filter(({ name }) => name !== 'BusyError') : []
  const isWrapped = member?.name.endsWith('Success')
  const on = ['Secret', 'Open'].includes(member?.name) ? 'Coded' : member?.name
  const selected = !member ? selection : `{ ... on ${on} ${isWrapped ? `{ data ${selection} }` : selection} }`
  const source = PARENTS[parent](`it(on: true ${selection.includes('edges') ? 'first: 1' : ''}) ${selected}`)

  const seen = []
  for (const caller of [{}, as('user'), as('admin')]) {
    const [result] =
      parent === 'Subscription' ? await subscribe(schema, source, caller) : [await run(schema, source, caller)]
    const it = (result.data?.ops ?? result.data)?.it
    seen.push({ codes: codes(result), runs, it: isWrapped && it ? it.data : it })
  }
  return seen
}

test.each(Object.keys(GUARDS))('%s holds', async (name) => {
  const sealed = (schema) => sealSchema(lexicographicSortSchema(schema), schema)
  for (const parent of Object.keys(PARENTS)) {
    for (const [kind, result] of Object.entries(RESULTS)) {
      if (parent === 'Subscription' && ['connection', 'page'].includes(kind)) continue
      const given = [GUARDS[name](parent), parent, result]
      const where = `${kind} in ${parent}`
      const before = await outcomes(...given)
      expect(
        before.map(({ codes }) => codes.length > 0),
        where,
      ).toEqual([true, true, false])
      expect(await outcomes(...given, [Busy]), where).toEqual(before)
      expect(await outcomes(...given, [Busy], sealed), `${where}, sealed`).toEqual(before)
    }
  }
})

const failing = (error) => queryField('count', { type: 'Int', errors: [NotFound], resolve: raise(error) })
const COUNT = '{ count { ... on Error { message } } }'

test("under shield's `fallbackRule`, the map opens the error types", async () => {
  const ask = (rules) => run(build(failing(new NotFound()), [auth({ rules, fallbackRule: deny })]), COUNT, as())
  expect(codes(await ask({ Query: allow }))).toEqual(['FORBIDDEN'])
  expect(await ask({ Query: allow, NotFound: allow })).toEqual({ data: { count: { message: 'No 7' } } })
})

test("shield's `fallbackError` hides all but the listed errors", async () => {
  const ask = (error) => run(build(failing(error), [auth({ fallbackError: 'Hidden' })]), COUNT, as())
  expect(await ask(new NotFound())).toEqual({ data: { count: { message: 'No 7' } } })
  expect((await ask(new Busy('Secret'))).errors).toMatchObject([{ message: 'Hidden' }])
})
