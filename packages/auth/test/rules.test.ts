import { run, testSchema } from '@nexuskit/core/testing'
import { execute, GraphQLError, parse } from 'graphql'
import nexus, { list, objectType, queryField, stringArg } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { AuthenticationError, and, authPlugin, ForbiddenError, not, or, publicIf, viewerRule } from '../src/index.js'
import {
  ADA,
  ADMIN,
  ADMINS,
  ANONYMOUS,
  as,
  ask,
  build,
  fail,
  outcome,
  require,
  secretField,
  sleep,
} from './_support.js'

const yes = () => true
const no = () => false

const rows = (auth) => [
  objectType({
    name: 'Row',
    definition(t) {
      t.string('a', { auth })
      t.string('b', { auth })
    },
  }),
  queryField('rows', { type: list('Row'), resolve: () => [1, 2, 3].map((n) => ({ a: `a${n}`, b: `b${n}` })) }),
]

describe('each kind of rule', () => {
  test.each([
    ['public', 'public', ['ok', 'ok', 'ok']],
    ['authenticated', 'authenticated', ['UNAUTHENTICATED', 'ok', 'ok']],
    ['any of the roles', { roles: ['editor', 'admin'] }, ['UNAUTHENTICATED', 'FORBIDDEN', 'ok']],
    ['a function', (_root, _args, ctx) => ctx.user?.id === 'ada', ['UNAUTHENTICATED', 'ok', 'FORBIDDEN']],
    ['viewerRule', viewerRule(async (ctx) => ctx.user?.id === 'ada'), ['UNAUTHENTICATED', 'ok', 'FORBIDDEN']],
    ['and', and('authenticated', not(ADMINS)), ['UNAUTHENTICATED', 'ok', 'FORBIDDEN']],
    ['or', or(not('authenticated'), ADMINS), ['ok', 'FORBIDDEN', 'ok']],
    ['publicIf', publicIf(not(ADMINS)), ['ok', 'ok', 'FORBIDDEN']],
  ])('%s', async (_name, rule, expected) => {
    expect(await Promise.all([ANONYMOUS, ADA, ADMIN].map((user) => outcome(rule, user)))).toEqual(expected)
  })

  test('a function gets the root, args, context and info', async () => {
    const auth = vi.fn(yes)
    const context = { user: ADA }
    const schema = build(secretField({ auth, args: { text: stringArg() } }))
    await execute({ schema, document: parse('{ secret(text: "a") }'), rootValue: 'root', contextValue: context })
    expect(auth.mock.calls).toEqual([
      ['root', { text: 'a' }, context, expect.objectContaining({ fieldName: 'secret' })],
    ])
  })

  test('and() and or() stop at the first rule that decides', async () => {
    expect(await outcome(and(async () => false, fail))).toBe('FORBIDDEN')
    expect(await outcome(or(async () => true, fail))).toBe('ok')
  })

  test('rules from the other build of the package are understood', async () => {
    const other = require('@nexuskit/auth')
    expect(await outcome(other.or(other.viewerRule(no), other.not(no)))).toBe('ok')
    expect(await outcome(other.and(yes, no))).toBe('FORBIDDEN')
  })
})

describe('only true allows', () => {
  const forms = (result) => [() => result, async () => result, viewerRule(() => result), or(no, () => result)]

  test.each([[{ id: 1 }], ['false'], ['true'], [1], [[true]], [new Date()], [yes]])(
    '%o denies, and not() does not turn it into a yes',
    async (result) => {
      for (const rule of forms(result)) {
        for (const each of [rule, not(rule), not(not(rule)), not(or(() => new Error('No'), rule))]) {
          expect(await outcome(each)).toBe('FORBIDDEN')
        }
      }
    },
  )

  test.each([[false], [undefined], [null], [0], ['']])('%o is a plain no', async (result) => {
    for (const rule of forms(result)) {
      expect(await outcome(rule)).toBe('FORBIDDEN')
      expect(await outcome(not(rule))).toBe('ok')
    }
  })

  test('so it is with isAuthenticated', async () => {
    const options = { isAuthenticated: (ctx) => ctx.user }
    for (const rule of ['authenticated', not('authenticated'), ADMINS, not(ADMINS)]) {
      expect(await outcome(rule, ADMIN, options)).toBe('UNAUTHENTICATED')
    }
  })
})

describe('errors', () => {
  const unpaid = () => new GraphQLError('Pay first', { extensions: { code: 'UNPAID' } })

  test('a returned Error denies with that error', async () => {
    for (const rule of [unpaid, async () => unpaid(), viewerRule(unpaid), and(yes, unpaid), or(no, unpaid, no)]) {
      expect(await outcome(rule)).toBe('UNPAID')
    }
    expect(await outcome(or(unpaid, yes))).toBe('ok')
    expect(await outcome(not(unpaid))).toBe('ok')
  })

  test('a rule that throws stops the field with that error, wherever it stands', async () => {
    const formatError = vi.fn()
    for (const rule of [fail, async () => fail(), viewerRule(fail), viewerRule(async () => fail())]) {
      for (const each of [rule, not(rule), or(rule, yes), and(yes, rule), publicIf(not(or(no, rule)))]) {
        expect(await outcome(each, ADA, { formatError })).toBe('boom')
      }
    }
    expect(formatError).not.toHaveBeenCalled()
  })

  test('a failing isAuthenticated or roles is no verdict', async () => {
    expect(await outcome(not('authenticated'), ADA, { isAuthenticated: fail })).toBe('boom')
    expect(await outcome(not(ADMINS), ADA, { roles: async () => fail() })).toBe('boom')
  })

  test("a resolver's own error is not shown as a denial", async () => {
    const formatError = vi.fn()
    for (const auth of ['authenticated', yes, async () => true, not(no)]) {
      for (const resolve of [fail, async () => fail()]) {
        expect(await ask(build(secretField({ auth, resolve }), { formatError }), '{ secret }', ADA)).toEqual([
          'secret boom',
        ])
      }
    }
    expect(formatError).not.toHaveBeenCalled()
  })

  test('formatError replaces a denial', async () => {
    const formatError = vi.fn(({ error }) => new Error(`Sorry: ${error.message}`))
    expect(await outcome(no, ANONYMOUS, { formatError })).toBe('Sorry: Not authenticated')
    expect(await outcome(no, ADA, { formatError })).toBe('Sorry: Not authorized')
    expect(await outcome(unpaid, ADA, { formatError })).toBe('Sorry: Pay first')
    const [[first], [second]] = formatError.mock.calls
    expect(first.error).toBeInstanceOf(AuthenticationError)
    expect(second).toMatchObject({ args: {}, ctx: { user: ADA }, info: { fieldName: 'secret' } })
    expect(second.error).toBeInstanceOf(ForbiddenError)
  })

  test('formatError cannot allow', async () => {
    for (const result of [undefined, true, 'ok', Promise.resolve(true)]) {
      expect(await outcome(no, ADA, { formatError: () => result })).toBe('FORBIDDEN')
    }
    expect(await outcome(no, ADA, { formatError: fail })).toBe('boom')
  })
})

describe('the caller', () => {
  test('one whom isAuthenticated turns away has no roles', async () => {
    const roles = vi.fn(() => ['admin'])
    expect(await outcome(ADMINS, ADMIN, { isAuthenticated: no, roles })).toBe('UNAUTHENTICATED')
    expect(roles).not.toHaveBeenCalled()
  })

  test('a role is never looked for inside a string', async () => {
    expect(await outcome(ADMINS, ADA, { roles: () => 'not-an-admin' })).toMatch(/`roles` returned a string/)
  })

  test('with `roles` alone, every denial is FORBIDDEN', async () => {
    expect(await outcome(ADMINS, ADMIN, { isAuthenticated: undefined })).toBe('ok')
    expect(await outcome(ADMINS, ANONYMOUS, { isAuthenticated: undefined })).toBe('FORBIDDEN')
  })
})

describe('once for each operation', () => {
  test.each([
    ['sync', (value) => value],
    ['async', (value) => sleep().then(() => value)],
  ])('a viewerRule, isAuthenticated and roles (%s)', async (_name, give) => {
    const [test, isAuthenticated, roles] = [true, true, ['admin']].map((value) => vi.fn(() => give(value)))
    const schema = build(rows(and(viewerRule(test), yes, ADMINS, viewerRule(test))), { isAuthenticated, roles })
    const call = { schema, document: parse('{ rows { a b } again: rows { a } }'), contextValue: {} }
    for (const times of [1, 2]) {
      expect((await execute(call)).errors).toBeUndefined()
      for (const callback of [test, isAuthenticated, roles]) expect(callback).toHaveBeenCalledTimes(times)
    }
  })

  test('also one that denies or throws', async () => {
    for (const test of [no, fail, async () => fail()].map((rule) => vi.fn(rule))) {
      expect(await ask(build(rows(viewerRule(test))), '{ rows { a b } }', ADA)).toHaveLength(6)
      expect(test).toHaveBeenCalledOnce()
    }
  })

  test('no verdict outlives it, on the same context, document and variables', () => {
    const call = { schema: build(rows(ADMINS)), document: parse('{ rows { a } }'), variableValues: {} }
    const contextValue = { user: ADMIN }
    expect(execute({ ...call, contextValue }).errors).toBeUndefined()
    contextValue.user = ADA
    expect(execute({ ...call, contextValue }).errors).toHaveLength(3)
  })

  test('operations that interleave keep their own verdicts', async () => {
    const [Row] = rows(ADMINS)
    const slowRows = () => [0, 1, 2].map((ms) => sleep(ms).then(() => ({ a: 'a' })))
    const schema = build([Row, queryField('rows', { type: list('Row'), resolve: slowRows })])
    const users = [ADMIN, ADA, ADMIN, ANONYMOUS, ADMIN, ADA]
    const errors = await Promise.all(users.map((user) => ask(schema, '{ rows { a } }', user)))
    expect(errors.map(({ length }) => length)).toEqual([0, 3, 0, 3, 0, 3])
  })
})

test('sync rules keep an operation sync, whether they allow or deny', () => {
  const schema = build(rows(and(ADMINS, viewerRule(yes), or(no, not(no)))), { default: 'authenticated' })
  const document = parse('{ rows { a } }')
  expect(execute({ schema, document, contextValue: { user: ADMIN } }).data.rows).toHaveLength(3)
  expect(execute({ schema, document, contextValue: { user: ADA } }).errors).toHaveLength(3)
})

describe("Nexus's `authorize`", () => {
  test('adds to `auth` and to the default', async () => {
    const authorize = (_root, _args, ctx) => ctx.user?.id !== 'ada'
    const schema = build(secretField({ authorize }), { default: 'authenticated' })
    expect(await ask(schema, '{ secret }', ANONYMOUS)).toEqual(['secret UNAUTHENTICATED'])
    expect(await ask(schema, '{ secret }', ADA)).toEqual(['secret FORBIDDEN'])
    expect(await ask(schema, '{ secret }', ADMIN)).toEqual([])
    expect(await ask(build(secretField({ authorize, auth: 'public' })), '{ secret }', ADA)).toHaveLength(1)
  })

  test('works with fieldAuthorizePlugin still in the list', async () => {
    const types = secretField({ authorize: (_root, _args, ctx) => ctx.user === ADMIN })
    const schema = testSchema(types, [nexus.fieldAuthorizePlugin(), authPlugin()])
    expect(await run(schema, '{ secret }', as(ADMIN))).toEqual({ data: { secret: 'ok' } })
    expect(await ask(schema, '{ secret }', ADA)).toEqual(['secret FORBIDDEN'])
  })
})
