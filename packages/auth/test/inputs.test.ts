import { run } from '@nexuskit/core/testing'
import {
  arg,
  booleanArg,
  enumType,
  inputObjectType,
  interfaceType,
  list,
  objectType,
  queryField,
  stringArg,
} from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { and, not, viewerRule } from '../src/index.js'
import { ADA, ADMIN, ADMINS, as, ask, build, changing, secretField } from './_support.js'

const DENIED = ['secret FORBIDDEN']

function withInputs(auth, others = []) {
  const Member = inputObjectType({
    name: 'Member',
    definition(t) {
      t.string('name')
      t.string('role', { auth })
      t.string('plan', { auth, default: 'free' })
      t.list.field('invites', { type: 'Member' })
    },
  })
  const args = {
    teams: list(list(Member)),
    drafts: booleanArg({ auth }),
    order: stringArg({ auth, default: 'name' }),
    preset: arg({ type: Member, default: { role: 'guest', plan: 'free' } }),
  }
  return build(secretField({ args }), {}, others)
}

describe('a rule on an arg or an input field', () => {
  const schema = withInputs(ADMINS)
  const byVariable = 'query ($teams: [[Member]], $drafts: Boolean) { secret(teams: $teams, drafts: $drafts) }'

  test.each([
    'drafts: true',
    'drafts: false',
    'drafts: null',
    'order: "salary"',
    'order: null',
    'teams: { role: "admin" }',
    'teams: [[{ plan: null }]]',
    'teams: [null, [null, { invites: [{ name: "a" }, { invites: [{ role: null }] }] }]]',
    'preset: { role: "admin" }',
  ])('applies to (%s)', async (args) => {
    expect(await ask(schema, `{ secret(${args}) }`, ADA)).toEqual(DENIED)
    expect(await ask(schema, `{ secret(${args}) }`, ADMIN)).toEqual([])
  })

  test.each(['order: "name"', 'teams: null', 'teams: [[{ name: "a", plan: "free", invites: [null, {}] }]]'])(
    'does not apply to (%s)',
    async (args) => {
      expect(await ask(schema, `{ secret(${args}) }`, ADA)).toEqual([])
    },
  )

  test('sees what comes through variables', async () => {
    expect(await ask(schema, byVariable, ADA, {})).toEqual([])
    expect(await ask(schema, byVariable, ADA, { teams: [[{ name: 'a' }]] })).toEqual([])
    expect(await ask(schema, byVariable, ADA, { drafts: null })).toEqual(DENIED)
    expect(await ask(schema, byVariable, ADA, { teams: [[{ invites: [{ role: 'admin' }] }]] })).toEqual(DENIED)
  })

  test('is judged for each alias', async () => {
    expect(await ask(schema, '{ a: secret b: secret(drafts: true) c: secret }', ADA)).toEqual(['b FORBIDDEN'])
  })

  test("as a function, gets the field's args, once however often the input was sent", async () => {
    const rule = vi.fn(async (_root, args) => args.teams[0].length < 3)
    expect(await ask(withInputs(rule), '{ secret(teams: [[{ role: "a" }, { role: "b" }]]) }', ADA)).toEqual([])
    expect(rule).toHaveBeenCalledOnce()
    expect(await ask(withInputs(rule), '{ secret(teams: [[{ role: "a" }, {}, {}]]) }', ADA)).toEqual(DENIED)
  })

  test("is not lifted by the field's 'public', and does not lift the default", async () => {
    const field = (auth, rule) => secretField({ auth, args: { text: stringArg({ auth: rule }) } })
    expect(await ask(build(field('public', ADMINS)), '{ secret(text: "a") }', ADA)).toEqual(DENIED)
    expect(await ask(build(field(undefined, 'public'), { default: ADMINS }), '{ secret(text: "a") }', ADA)).toEqual(
      DENIED,
    )
  })

  test("on an interface's arg, holds where the field is declared again", async () => {
    const field = (t, auth) => t.string('name', { args: { legal: booleanArg({ auth }) } })
    const schema = build([
      interfaceType({ name: 'Named', resolveType: () => 'User', definition: (t) => field(t, ADMINS) }),
      objectType({
        name: 'User',
        definition(t) {
          t.implements('Named')
          field(t, 'public')
        },
      }),
      queryField('me', { type: 'User', resolve: () => ({}) }),
    ])
    expect(await ask(schema, '{ me { a: name b: name(legal: true) } }', ADA)).toEqual(['me.b FORBIDDEN'])
  })
})

describe('when validation changes the args', () => {
  const notAdmin = (_root, args) => args.name !== 'admin'
  const trims = {
    'a copy': (args) => ({ name: args.name.trim() }),
    'in place': (args) => Object.assign(args, { name: args.name.trim() }),
  }
  const field = (config = {}, onArg?) => secretField({ args: { name: stringArg({ auth: onArg }) }, ...config })

  test.each(Object.entries(trims))('function rules run again, wherever they stand (%s)', async (_name, trim) => {
    for (const [types, options] of [
      [field({ auth: notAdmin })],
      [
        field({
          auth: and(
            'authenticated',
            not(async (_root, args) => args.name === 'admin'),
          ),
        }),
      ],
      [field({ authorize: notAdmin })],
      [field({}, notAdmin)],
      [field(), { default: notAdmin }],
      [field(), { rules: { Query: notAdmin } }],
      [field(), { rules: { Query: { '*': notAdmin } } }],
    ]) {
      const schema = build(types, options, [changing(trim)])
      expect(await ask(schema, '{ secret(name: " admin ") }', ADA)).toEqual(DENIED)
      expect(await ask(schema, '{ secret(name: " ada ") }', ADA)).toEqual([])
    }
  })

  test('only then, and never a viewerRule', async () => {
    const [rule, viewer] = [vi.fn(notAdmin), vi.fn(() => true)]
    const schema = build(field({ auth: and(viewerRule(viewer), rule) }), {}, [changing(trims['a copy'])])
    await run(schema, '{ a: secret(name: "a") b: secret(name: " b ") }', as(ADA))
    expect(rule.mock.calls.map(([, args]) => args.name)).toEqual(['a', ' b ', 'b'])
    expect(viewer).toHaveBeenCalledOnce()
  })

  test('an input that validation fills in was not sent', async () => {
    for (const rule of [ADMINS, () => false]) {
      const schema = withInputs(rule, [changing((args) => ({ ...args, drafts: false }))])
      expect(await ask(schema, '{ secret }', ADA)).toEqual([])
    }
  })
})

test("a rule on an enum's value applies where that value is sent", async () => {
  const members = ['NAME', { name: 'SALARY', value: 7, extensions: { nexuskit: { auth: ADMINS } } }]
  const Sort = enumType({ name: 'Sort', members })
  const Page = inputObjectType({ name: 'Page', definition: (t) => t.field('by', { type: Sort }) })
  for (const [type, open, closed] of [
    [list(list(Sort)), '[[NAME]]', '[[NAME], [SALARY]]'],
    [Page, '{ by: NAME }', '{ by: SALARY }'],
  ]) {
    const schema = build(secretField({ args: { sort: type } }))
    expect(await ask(schema, `{ secret(sort: ${open}) }`, ADA)).toEqual([])
    expect(await ask(schema, `{ secret(sort: ${closed}) }`, ADA)).toEqual(DENIED)
    expect(await ask(schema, `{ secret(sort: ${closed}) }`, ADMIN)).toEqual([])
  }
})
