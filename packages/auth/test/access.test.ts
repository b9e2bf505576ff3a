import { runtimeOf } from '@nexuskit/core'
import { run } from '@nexuskit/core/testing'
import { interfaceType, objectType, queryField } from 'nexus'
import { expect, test, vi } from 'vitest'
import { and, not, or, publicIf, viewerRule } from '../src/index.js'
import { ADA, ADMIN, ADMINS, ANONYMOUS, as, build, fail, shield } from './_support.js'

const ROW = 'depends-on-row'
// It would fail the test if it were run without a row.
const ofRow = fail

/** What another plugin is told of `path`, for an anonymous caller, a member and an admin. */
async function access(path, rules = {}, options = {}) {
  const [type, field] = path.split('.')
  const schema = build(
    [
      interfaceType({ name: 'Node', resolveType: () => null, definition: (t) => t.id('id', { auth: rules.id }) }),
      objectType({ name: 'Team', auth: rules.Team, definition: (t) => t.implements('Node') }),
      objectType({
        name: 'User',
        auth: rules.User,
        definition(t) {
          t.implements('Node')
          t.int('salary', { auth: rules.salary, authorize: rules.authorize })
          t.field('team', { type: 'Team', auth: rules.team })
        },
      }),
      queryField('probe', {
        type: 'String',
        auth: 'public',
        async resolve(_root, _args, ctx, info) {
          const answer = await runtimeOf(info.schema).canAccess({ type, field }, ctx, info)
          return answer instanceof Error ? (answer.extensions?.code ?? answer.message) : String(answer)
        },
      }),
    ],
    options,
  )
  const results = await Promise.all([ANONYMOUS, ADA, ADMIN].map((user) => run(schema, '{ probe }', as(user))))
  return results.map(({ data, errors }) => data.probe ?? `thrown: ${errors[0].message}`)
}

const ALL = ['true', 'true', 'true']
const MEMBERS = ['UNAUTHENTICATED', 'true', 'true']
const ONLY_ADMINS = ['UNAUTHENTICATED', 'FORBIDDEN', 'true']
const inverted = { default: 'authenticated' }

test.each([
  ['a field with no rule', 'User.salary', {}, {}, ALL],
  ['a scalar, which the default leaves alone', 'User.salary', {}, inverted, ALL],
  ['a step, which it guards', 'User.team', {}, inverted, MEMBERS],
  ['a public step', 'User.team', { team: 'public' }, inverted, ALL],
  ["the field's rule", 'User.salary', { salary: ADMINS }, {}, ONLY_ADMINS],
  ["its type's rule", 'User.salary', { User: ADMINS }, {}, ONLY_ADMINS],
  ['that rule, lifted', 'User.salary', { User: ofRow, salary: 'public' }, {}, ALL],
  ["its interface's rule", 'User.id', { id: ADMINS }, {}, ONLY_ADMINS],
  ['the map', 'User.salary', {}, { rules: { User: { '*': ADMINS } } }, ONLY_ADMINS],
  ['the type that it returns', 'User.team', { Team: ADMINS, team: 'public' }, {}, ONLY_ADMINS],
  ['an async viewerRule', 'User.salary', { salary: viewerRule(async (ctx) => !!ctx.user) }, {}, MEMBERS],
  ['a type with no rule', 'User', { salary: ADMINS }, inverted, ALL],
  ['a type', 'User', { User: 'authenticated' }, { rules: { User: ADMINS } }, ONLY_ADMINS],
  ['a type whose rule needs the row', 'User', { User: ofRow }, {}, [ROW, ROW, ROW]],
  ['an interface, as all of its types', 'Node.id', { Team: ADMINS }, {}, ONLY_ADMINS],
  ['a function', 'User.salary', { salary: publicIf(not(ofRow)) }, {}, [ROW, ROW, ROW]],
  ['authorize', 'User.salary', { authorize: ofRow }, {}, [ROW, ROW, ROW]],
  ['a function behind the default', 'User.team', { team: ofRow }, inverted, ['UNAUTHENTICATED', ROW, ROW]],
  ['an or that the caller settles', 'User.salary', { salary: or(ofRow, ADMINS) }, {}, [ROW, ROW, 'true']],
  ['an and that the caller settles', 'User.id', { id: and(ofRow, ADMINS) }, {}, ['UNAUTHENTICATED', 'FORBIDDEN', ROW]],
  ["shield's deny", 'User.id', { id: shield.deny }, {}, ['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN']],
  ["shield's strict rule", 'User.id', { id: shield.rule({ cache: 'strict' })(ofRow) }, {}, [ROW, ROW, ROW]],
])('%s', async (_name, path, rules, options, expected) => {
  expect(await access(path, rules, options)).toEqual(expected)
})

test("shield's contextual rule needs no row", async () => {
  const salary = shield.rule({ cache: 'contextual' })((_parent, _args, ctx) => ctx.user === ADMIN)
  expect(await access('User.salary', { salary })).toEqual(ONLY_ADMINS)
})

test('a denial goes through formatError, and a rule that throws does not', async () => {
  const formatError = vi.fn(() => new Error('Sorry'))
  expect(await access('User.id', { id: ADMINS }, { formatError })).toEqual(['Sorry', 'Sorry', 'true'])
  expect(await access('User.id', { id: not(viewerRule(fail)) }, { formatError })).toEqual(Array(3).fill('thrown: boom'))
})

test.each(['User.nothing', 'Nothing', 'String'])('%s is never reported as allowed', async (path) => {
  expect((await access(path))[2]).toContain(`thrown: canAccess was asked about ${path}`)
})
