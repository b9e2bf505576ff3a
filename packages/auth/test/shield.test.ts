import { run, testSchema } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { execute, parse } from 'graphql'
import { intArg, list, mutationField, objectType, queryField, stringArg } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { authPlugin, not as ourNot, or as ourOr } from '../src/index.js'
import {
  ADA,
  ADMIN,
  ADMINS,
  ANONYMOUS,
  as,
  ask,
  build,
  changing,
  fail,
  outcome,
  require,
  secretField,
  shield,
} from './_support.js'

const { allow, and, chain, deny, inputRule, not, or, race, rule } = shield
const { applyMiddleware } = require('graphql-middleware')

const [ada, bob] = [{ id: 'ada' }, { id: 'bob' }]
const entity = (name) =>
  objectType({
    name,
    definition(t) {
      t.id('id')
      t.string('bio', { args: { length: intArg() }, resolve: () => 'bio' })
    },
  })
const types = [
  entity('User'),
  entity('Team'),
  queryField('users', { type: list('User'), resolve: () => [ada, bob, ada] }),
  queryField('teams', { type: list('Team'), resolve: () => [ada, bob] }),
]

describe('a rule map', () => {
  const isOwner = rule()((parent, _args, ctx) => parent.id === ctx.user?.id)

  test('is taken as it is, with no identity set up', async () => {
    const schema = testSchema(types, [authPlugin({ rules: { Query: { '*': deny, users: allow }, User: isOwner } })])
    expect(await ask(schema, '{ users { id } teams { id } }', ADA)).toEqual(['users.1.id FORBIDDEN', 'teams FORBIDDEN'])
  })

  test('may use one wildcard map for two types', async () => {
    const shared = Object.freeze({ '*': deny, id: allow })
    const schema = build(types, { rules: { User: shared, Team: shared } })
    const { data } = await run(schema, '{ users { id bio } teams { id bio } }', as(ADA))
    for (const rows of [data.users, data.teams]) expect(rows[0]).toEqual({ id: 'ada', bio: null })
  })

  test('may be one rule, for every field', async () => {
    const schema = build(types, { rules: rule()((_parent, _args, _ctx, info) => info.fieldName === 'teams') })
    expect(await ask(schema, '{ users { id } teams { id } }', ADA)).toEqual(
      ['users', 'teams.0.id', 'teams.1.id'].map((path) => `${path} FORBIDDEN`),
    )
  })

  test("a type's rule guards its fields, and as in shield not the fields that return it", async () => {
    for (const Team of [deny, rule({ cache: 'contextual' })(() => false), or(), not(and())]) {
      expect(await ask(build(types, { rules: { Team } }), '{ teams { id } }', ADA)).toEqual([
        'teams.0.id FORBIDDEN',
        'teams.1.id FORBIDDEN',
      ])
    }
  })
})

test('allow lifts the default, but not from inside another rule', async () => {
  expect(await outcome(allow, ANONYMOUS, { default: deny })).toBe('ok')
  expect(await outcome(undefined, ANONYMOUS, { default: deny, rules: { Query: { '*': allow } } })).toBe('ok')
  expect(await outcome(or(allow), ANONYMOUS, { default: deny })).toBe('UNAUTHENTICATED')
})

test("shield's rules and ours combine", async () => {
  expect(await outcome(ourOr(deny, ADMINS), ADMIN)).toBe('ok')
  expect(await outcome(ourNot(allow))).toBe('FORBIDDEN')
})

test('a returned string is the message of a coded denial', async () => {
  const schema = build(secretField({ auth: rule()(() => 'Members only') }))
  for (const [user, code] of [
    [ADA, 'FORBIDDEN'],
    [ANONYMOUS, 'UNAUTHENTICATED'],
  ]) {
    const { errors } = await run(schema, '{ secret }', as(user))
    expect(errors).toMatchObject([{ message: 'Members only', extensions: { code } }])
  }
})

test('a rule that throws stops the field, where shield would allow it under not', async () => {
  for (const throws of [rule()(fail), rule({ cache: 'contextual' })(async () => fail())]) {
    for (const each of [throws, not(throws), race(throws, allow), not(chain(allow, throws))]) {
      expect(await outcome(each)).toBe('boom')
    }
  }
})

test('in an `and` that has denied, a later rule that crashes changes nothing', async () => {
  const isAuthenticated = rule()((_parent, _args, ctx) => ctx.user !== null)
  const isAdmin = (_parent, _args, ctx) => ctx.user.roles.includes('admin')
  for (const second of [isAdmin, async (...values) => isAdmin(...values)]) {
    const both = and(isAuthenticated, rule()(second))
    expect(await outcome(both, ANONYMOUS)).toBe('UNAUTHENTICATED')
    expect(await outcome(not(both), ANONYMOUS)).toBe('UNAUTHENTICATED')
  }
})

describe('cache', () => {
  const document = parse('{ users { id bio short: bio(length: 1) } }')

  test.each([
    ['no_cache', 9],
    [false, 9],
    ['contextual', 1],
    ['strict', 4],
    [true, 4],
    [(parent) => parent.id, 2],
  ])('%s runs a rule %i times in each operation, and stays sync', (cache, times) => {
    const func = vi.fn(() => true)
    const schema = build(types, { rules: { User: rule({ cache })(func) } })
    const contextValue = {}
    for (const operations of [1, 2]) {
      expect(execute({ schema, document, contextValue })).toEqual({ data: expect.anything() })
      expect(func).toHaveBeenCalledTimes(times * operations)
    }
    expect(contextValue).toEqual({})
  })

  test('two rules of one name do not share a verdict', async () => {
    const named = (result) => rule('same', { cache: 'contextual' })(() => result)
    expect(await outcome(and(named(true), named(false)))).toBe('FORBIDDEN')
  })

  test('strict tells args apart by value and type, also when validation changes them in place', async () => {
    const auth = rule({ cache: 'strict' })((_parent, args) => args.name !== 'admin' && args.name !== null)
    const trim = changing((args) => Object.assign(args, { name: args.name?.trim() }))
    const schema = build(secretField({ auth, args: { name: stringArg() } }), {}, [trim])
    expect(
      await ask(schema, '{ a: secret(name: "null") b: secret(name: null) c: secret(name: " admin") }', ADA),
    ).toEqual(['b FORBIDDEN', 'c FORBIDDEN'])
  })

  test('strict asks again after a mutation has changed the row', async () => {
    const team = { id: 'ada' }
    const give = mutationField('give', {
      type: 'Team',
      args: { to: stringArg() },
      resolve: (_root, { to }) => Object.assign(team, { id: to }),
    })
    const schema = build([types, give], { rules: { Team: rule({ cache: 'strict' })(({ id }) => id === 'ada') } })
    const source = 'mutation { a: give(to: "ada") { bio } b: give(to: "bob") { bio } }'
    expect(await ask(schema, source, ADA)).toEqual(['b.bio FORBIDDEN'])
  })
})

describe('inputRule', () => {
  const signUp = (shape, options?) =>
    build(secretField({ args: { email: stringArg(), tags: list(stringArg()) }, auth: inputRule()(shape, options) }))

  test("refuses with yup's message, as bad input", async () => {
    const shape = (yup) =>
      yup.object({ email: yup.string().email('Not an address'), tags: yup.array(yup.string().min(2)) })
    expect(await ask(signUp(shape), '{ secret(email: "a@example.com") }', ADA)).toEqual([])
    expect((await run(signUp(shape), '{ secret(email: "a") }', as(ADA))).errors).toMatchObject([
      { message: 'Not an address', extensions: { code: 'BAD_USER_INPUT', invalidArgs: ['email'] } },
    ])
    const { errors } = await run(signUp(shape, { abortEarly: false }), '{ secret(email: "a", tags: ["ab", "c"]) }')
    expect(errors[0].extensions.invalidArgs.sort()).toEqual(['email', 'tags.1'])
  })

  test('a test that crashes is no denial for not to reverse', async () => {
    expect(await outcome(not(inputRule()((yup) => yup.object().test('crash', async () => fail()))))).toBe('boom')
  })
})

test('random maps give the data and the messages that graphql-shield gives', async () => {
  // On Node 24, shield's own `chain` and `race` throw, since `util.isUndefined` is gone.
  const groups = 'isUndefined' in require('node:util') ? [and, or, chain, race] : [and, or]
  const leaf = fc
    .tuple(
      fc.constantFrom(true, false, undefined, 'A string', new Error('An error')),
      fc.constantFrom('no_cache', 'strict', 'contextual'),
      fc.boolean(),
    )
    .map(([result, cache, isAsync]) => {
      const func = (parent) => (cache !== 'contextual' && parent === ada) || result
      return rule({ cache })(isAsync ? async (parent) => func(parent) : func)
    })
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.constantFrom(allow, deny),
      fc.tuple(fc.constantFrom(...groups), fc.array(tie('tree'), { maxLength: 3 })).map(([of, all]) => of(...all)),
      fc.tuple(tie('tree'), fc.constantFrom(undefined, 'Not that')).map(([inner, error]) => not(inner, error)),
    ),
  }))
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
  const ofType = fc.oneof(tree, some({ '*': tree, id: tree, bio: tree }))
  const maps = some({ Query: some({ '*': tree, users: tree }), User: ofType, Team: ofType })

  const seenBy = async (schema) => {
    const { data, errors = [] } = await run(schema, '{ users { id bio } teams { id bio } }')
    return { data, errors: errors.map(({ path, message }) => `${path} ${message}`).sort() }
  }
  const bare = testSchema(types, [])
  const property = fc.asyncProperty(maps, async (rules) => {
    const theirs = applyMiddleware(bare, shield.shield(rules, { fallbackError: 'Not authorized' }))
    expect(await seenBy(testSchema(types, [authPlugin({ rules })]))).toEqual(await seenBy(theirs))
  })
  await fc.assert(property, { seed: 3, numRuns: 300 })
})
