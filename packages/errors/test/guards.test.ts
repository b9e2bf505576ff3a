import { auditAuth } from '@nexuskit/auth'
import { ForbiddenError } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { getNamedType } from 'graphql'
import { fieldAuthorizePlugin, list, mutationField, nonNull, objectType, queryField, unionType } from 'nexus'
import { expect, test } from 'vitest'
import { errorsPlugin, errorType } from '../src/index.js'
import { as, auth, Busy, build, codes, errorTypes, NotFound, raise, User } from './_fixture.js'

const Secret = objectType({ name: 'Secret', auth: { roles: ['admin'] }, definition: (t) => t.string('code') })
const Mixed = unionType({
  name: 'Mixed',
  definition: (t) => t.members(Secret, User),
  resolveType: (row) => (row.code ? 'Secret' : 'User'),
})
const secret = { code: 'x' }

test.each([
  ['an object', Secret, secret],
  ['a list', list(Secret), [secret]],
  ['a nested list', nonNull(list(list(Secret))), [[secret]]],
])('a mutation that returns %s of an admin-only type does not run for others', async (_, type, value) => {
  for (const plugins of [
    [errorsPlugin(), auth()],
    [auth(), errorsPlugin()],
  ]) {
    let runs = 0
    const schema = testSchema(
      [errorTypes, mutationField('act', { type, errors: [NotFound], resolve: () => ++runs && value })],
      plugins,
    )
    const source = 'mutation { act { __typename } }'
    expect([codes(await run(schema, source)), codes(await run(schema, source, as('user'))), runs]).toEqual([
      ['UNAUTHENTICATED'],
      ['FORBIDDEN'],
      0,
    ])
    expect([codes(await run(schema, source, as('admin'))), runs]).toEqual([[], 1])
  }
})

test('with or without errors, the same callers are refused and the same resolvers run', async () => {
  const Payload = objectType({ name: 'Payload', definition: (t) => t.field('user', { type: User }) })
  const results = [
    [User, {}],
    [Secret, secret],
    [Mixed, secret],
    [Payload, { user: {} }],
    ['Int', 1],
  ]
  const selections = { User: 'name', Secret: 'code', Mixed: '__typename', Payload: 'user { name }' }
  let cases = 0
  for (const [named, row] of results)
    for (const isList of [false, true])
      for (const fallback of ['public', 'authenticated'])
        for (const rule of [undefined, 'public', { roles: ['user'] }])
          for (const field of [queryField, mutationField]) {
            const outcomes = async (errors) => {
              let runs = 0
              const config = {
                type: isList ? list(named) : named,
                auth: rule,
                errors,
                resolve: () => ++runs && (isList ? [row] : row),
              }
              const schema = build([User, Secret, field('it', config)], [auth({ default: fallback })])
              const root = field === queryField ? 'Query' : 'Mutation'
              const type = getNamedType(schema.getType(root).getFields().it.type)
              const own = named.name ? `{ ${selections[named.name]} }` : ''
              const wrapped =
                isList || !named.name
                  ? `{ ... on ${root}ItSuccess { data ${own} } }`
                  : `{ ... on ${named.name} ${own} }`
              const source = `${root.toLowerCase()} { it ${type.name.endsWith('Result') ? wrapped : own} }`
              const seen = []
              for (const caller of [{}, as('user'), as('admin')])
                seen.push(codes(await run(schema, source, { context: { ...caller.context } })), runs)
              const reach = auditAuth(schema).filter(({ coordinate }) =>
                /^(User|Secret|Payload)\.|\.it$/.test(coordinate),
              )
              return { seen, reach }
            }
            expect(await outcomes([Busy]), JSON.stringify([named.name, isList, fallback, rule, field.name])).toEqual(
              await outcomes(undefined),
            )
            cases++
          }
  expect(cases).toBe(120)
})

test("a wrapper asks for no rule of its own when the default is 'explicit'", async () => {
  const schema = build(queryField('users', { type: list(User), auth: 'public', errors: [Busy], resolve: () => [{}] }), [
    auth({ default: 'explicit' }),
  ])
  expect(codes(await run(schema, '{ users { ... on QueryUsersSuccess { data { name } } } }'))).toEqual([])
})

test('a mutation of a namespace keeps its guard', async () => {
  let runs = 0
  const Ops = objectType({
    name: 'Ops',
    definition: (t) => t.field('act', { type: Secret, errors: [Busy], resolve: () => ++runs && secret }),
  })
  const schema = build(mutationField('ops', { type: Ops, errors: [Busy], resolve: () => ({}) }), [auth()])
  expect([
    codes(await run(schema, 'mutation { ops { ... on Ops { act { __typename } } } }', as('user'))),
    runs,
  ]).toEqual([['FORBIDDEN'], 0])
})

test('a refusal is data where it is listed, and the resolver still does not run', async () => {
  let runs = 0
  const schema = build(
    [
      errorType(ForbiddenError),
      mutationField('act', { type: Secret, errors: [ForbiddenError], resolve: () => ++runs }),
    ],
    [auth()],
  )
  const source = 'mutation { act { __typename } }'
  expect(await run(schema, source, as('user'))).toEqual({ data: { act: { __typename: 'ForbiddenError' } } })
  expect([codes(await run(schema, source)), runs]).toEqual([['UNAUTHENTICATED'], 0])
})

test("an error type's own rule hides even its name", async () => {
  class Audit extends Error {}
  const field = queryField('user', { type: User, errors: [Audit], resolve: raise(new Audit('Flagged')) })
  const schema = build([errorType(Audit, { auth: { roles: ['admin'] } }), field], [auth()])
  const refused = await run(schema, '{ user { __typename } }', as('user'))
  expect([refused.data, codes(refused)]).toEqual([{ user: null }, ['FORBIDDEN']])
  expect(await run(schema, '{ user { ... on Error { message } } }', as('admin'))).toEqual({
    data: { user: { message: 'Flagged' } },
  })
})

test("Nexus's own `authorize` holds", async () => {
  let runs = 0
  const schema = build(
    queryField('count', { type: 'Int', errors: [Busy], authorize: () => false, resolve: () => ++runs }),
    [fieldAuthorizePlugin()],
  )
  expect([(await run(schema, '{ count { __typename } }')).data, runs]).toEqual([{ count: null }, 0])
})
