import { run, testSchema } from '@nexuskit/core/testing'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { GraphQLError } from 'graphql'
import { list, objectType, queryField, stringArg } from 'nexus'
import { minify } from 'terser'
import { describe, expect, test } from 'vitest'
import { authPlugin, printAuthAudit } from '../src/index.js'
import { ADA, ANONYMOUS, as, build, fail, outcome, require, secretField, shield } from './_support.js'

// On Node 24, shield's own `chain` and `race` need this, and it is gone.
require('node:util').isUndefined ??= (value) => value === undefined
const { applyMiddleware } = require('graphql-middleware')

const [ada, bob] = [{ id: 'ada' }, { id: 'bob' }]
const entity = (name) =>
  objectType({
    name,
    definition(t) {
      t.id('id')
      t.string('bio', { resolve: (row) => (row === bob ? fail() : 'bio') })
      t.string('mail', { resolve: async (row) => (row === bob ? fail() : new Error('Returned')) })
    },
  })
const types = [
  entity('User'),
  entity('Team'),
  queryField('users', { type: list('User'), resolve: () => [ada, bob] }),
  queryField('teams', { type: list('Team'), resolve: () => [ada, bob] }),
]
const bare = testSchema(types, [])

async function seenBy(schema) {
  const { data, errors = [] } = await run(schema, '{ users { id bio mail } teams { id bio mail } }')
  return { data, errors: errors.map(({ path, message }) => `${path} ${message}`).sort() }
}

/** Rule maps and options, made with one copy of shield. */
function setUps({ allow, and, chain, deny, not, or, race, rule }) {
  const leaf = (results) =>
    fc
      .tuple(fc.constantFrom(...results), fc.constantFrom('no_cache', 'strict', 'contextual'), fc.boolean())
      .map(([result, cache, isAsync]) => {
        const func = (parent) => (cache !== 'contextual' && parent === ada) || (result === fail ? fail() : result)
        return rule({ cache })(isAsync ? async (parent) => func(parent) : func)
      })
  const treeOf = (leaves, negated) =>
    fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        leaves,
        fc.constantFrom(allow, deny),
        fc
          .tuple(fc.constantFrom(and, or, chain, race), fc.array(tie('tree'), { maxLength: 3 }))
          .map(([of, all]) => of(...all)),
        fc
          .tuple(negated ?? tie('tree'), fc.constantFrom(undefined, 'Not that'))
          .map(([inner, error]) => not(inner, error)),
      ),
    })).tree
  const clear = [true, false, undefined, 'First', 'Second', new Error('Third')]
  // Under `not`, shield allows when a rule crashes or returns an object, and we do not.
  const tree = treeOf(leaf([...clear, fail, {}]), treeOf(leaf(clear)))
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
  const ofType = fc.oneof(tree, some({ '*': tree, id: tree, bio: tree }))
  const described = (thrown, parent, _args, _ctx, info) =>
    new Error(`${thrown?.message} ${parent?.id} ${info.fieldName}`)
  return fc.tuple(
    fc.oneof(
      {
        arbitrary: some({ Query: some({ '*': tree, users: fc.constant(allow) }), User: ofType, Team: ofType }),
        weight: 9,
      },
      tree,
    ),
    some({ fallbackRule: tree, allowExternalErrors: fc.boolean() }),
    fc.constantFrom('Closed', new Error('Shut'), described, async (...values) => described(...values)),
  )
}

async function holdToShield(copy, numRuns) {
  const property = fc.asyncProperty(setUps(copy), async ([rules, others, fallbackError]) => {
    const theirs = applyMiddleware(bare, copy.shield(rules, { ...others, fallbackError }))
    const ours = testSchema(types, [authPlugin({ rules, ...others, fallbackError })])
    expect(await seenBy(ours)).toEqual(await seenBy(theirs))
  })
  await fc.assert(property, { seed: 11, numRuns })
}

test("random maps and options give graphql-shield's data and messages", () => holdToShield(shield, 400))

describe('in a minified bundle', () => {
  const bundle = (options) =>
    buildSync({
      entryPoints: [require.resolve('graphql-shield')],
      bundle: true,
      write: false,
      platform: 'node',
      external: ['graphql', 'graphql-middleware'],
      ...options,
    }).outputFiles[0].text
  const BUNDLES = {
    esbuild: async () => bundle({ minify: true }),
    'esbuild, without async functions': async () => bundle({ minify: true, target: 'es2016' }),
    terser: async () => (await minify(bundle({}), { toplevel: true, ecma: 2020 })).code,
  }

  test.each(Object.keys(BUNDLES))("by %s, shield's combinators keep their meaning", async (name) => {
    const module = { exports: {} }
    new Function('module', 'exports', 'require', await BUNDLES[name]())(module, module.exports, require)
    const copy = module.exports
    expect(copy.or().constructor.name).not.toContain('Rule')
    await holdToShield(copy, 60)
    expect(await outcome(copy.allow, ANONYMOUS, { default: 'authenticated' })).toBe('ok')
    const auth = copy.inputRule()((yup) => yup.object({ email: yup.string().email() }))
    const { errors } = await run(build(secretField({ args: { email: stringArg() }, auth })), '{ secret(email: "a") }')
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT')
  })
})

test('a rule that crashes under `not` still denies, and `debug` shows its error', async () => {
  const crashes = shield.rule()(fail)
  expect(await outcome(shield.not(crashes), ADA, { fallbackError: 'Closed' })).toBe('FORBIDDEN')
  expect(await outcome(crashes, ADA, { fallbackError: 'Closed', debug: true })).toBe('boom')
})

test('a message gives a coded denial, and an uncoded stand-in for what a resolver throws', async () => {
  const options = { fallbackError: 'Closed' }
  const denied = await run(build(secretField({ auth: 'authenticated' }), options), '{ secret }', as(ANONYMOUS))
  expect(denied.errors).toMatchObject([{ message: 'Closed', extensions: { code: 'UNAUTHENTICATED' } }])
  const failed = await run(build(secretField({ resolve: fail }), options), '{ secret }', as(ADA))
  expect(failed.errors).toEqual([{ message: 'Closed', path: ['secret'], locations: expect.anything() }])
})

test('a function that returns no Error still denies, and formatError has the last word', async () => {
  expect(await outcome(shield.deny, ADA, { fallbackError: () => null })).toBe('FORBIDDEN')
  const formatError = ({ error }) => new GraphQLError(`${error.message}!`)
  expect(await outcome(shield.deny, ADA, { fallbackError: 'Closed', formatError })).toBe('Closed!')
})

test('fallbackRule neither lifts the default nor is lifted by the schema, and shows in the audit', async () => {
  expect(await outcome(undefined, ANONYMOUS, { default: 'authenticated', fallbackRule: shield.allow })).toBe(
    'UNAUTHENTICATED',
  )
  expect(await outcome('public', ADA, { fallbackRule: shield.deny })).toBe('FORBIDDEN')
  const audit = printAuthAudit(build(types, { fallbackRule: shield.deny, rules: { Query: shield.allow } }))
  expect(audit).toContain('User.bio  anonymous: no  deny [rule-map *]')
  expect(() => build(types, { fallbackRule: 'nobody' })).toThrow('authPlugin `fallbackRule`: "nobody" is not a rule')
})
