import { extendSchema, lexicographicSortSchema, parse } from 'graphql'
import { booleanArg, inputObjectType, interfaceType, mutationField, objectType, queryField, unionType } from 'nexus'
import { expect, test } from 'vitest'
import { auditAuth, not, or, printAuthAudit, publicIf, viewerRule } from '../src/index.js'
import { ADMINS, build, fail, shield } from './_support.js'

const isOwner = () => fail()
const isStaff = () => fail()

function blog(order = (types) => types) {
  const resolveType = () => null
  const types = [
    interfaceType({ name: 'Node', resolveType, definition: (t) => t.id('id', { auth: 'authenticated' }) }),
    objectType({
      name: 'Post',
      definition(t) {
        t.string('title')
        t.field('author', { type: 'User' })
        t.field('draft', { type: 'Draft', auth: publicIf(isOwner) })
      },
    }),
    objectType({ name: 'Draft', definition: (t) => t.string('text') }),
    objectType({
      name: 'User',
      definition(t) {
        t.implements('Node')
        t.string('name')
        t.string('email', { auth: or(isOwner, viewerRule(isStaff)), authorize: () => true })
      },
    }),
    objectType({ name: 'Report', auth: ADMINS, definition: (t) => t.string('text') }),
    unionType({ name: 'Found', resolveType, definition: (t) => t.members('Post', 'Report') }),
    inputObjectType({ name: 'PostInput', definition: (t) => t.boolean('featured', { auth: ADMINS }) }),
    queryField('search', { type: 'Found', auth: 'public', args: { hidden: booleanArg({ auth: isStaff }) } }),
    queryField('report', { type: 'Report' }),
    mutationField('signUp', { type: 'Boolean', auth: publicIf(not('authenticated')) }),
    mutationField('publish', { type: 'Post', args: { input: 'PostInput' } }),
  ]
  const { and, rule } = shield
  const rules = {
    Mutation: {
      '*': and(
        rule('isWriter')(fail),
        rule()(isOwner),
        rule()(() => true),
      ),
      signUp: shield.allow,
    },
  }
  return build(order(types), { default: 'authenticated', rules })
}

const TEXT = `Draft.text  anonymous: maybe  no rule

Mutation.publish  anonymous: no  authenticated [default] + and(shield(isWriter), shield(isOwner), shield(function)) [rule-map Mutation.*]
  if PostInput.featured is sent: roles(admin)
Mutation.signUp  anonymous: yes  publicIf(not(authenticated)) [field] + public [rule-map Mutation.signUp]

Post.author  anonymous: no  authenticated [default]
Post.draft  anonymous: maybe  publicIf(isOwner) [field]
Post.title  anonymous: yes  no rule

Query.report  anonymous: no  authenticated [default] + roles(admin) [returned-type Report]
Query.search  anonymous: yes  public [field]
  if Query.search(hidden:) is sent: isStaff

Report.text  anonymous: no  roles(admin) [type Report]

User.email  anonymous: no  function [authorize User.email] + or(isOwner, viewerRule(isStaff)) [field]
User.id  anonymous: no  authenticated [interface Node.id]
User.name  anonymous: no  no rule
`

test('the text is the same in any order of types, and for a copy of the schema', () => {
  for (const schema of [blog(), blog((types) => types.reverse()), lexicographicSortSchema(blog())]) {
    expect(printAuthAudit(schema)).toBe(TEXT)
  }
})

test('an entry has the effective rule and its sources, as plain data', () => {
  const audit = auditAuth(blog())
  expect(JSON.parse(JSON.stringify(audit))).toEqual(audit)
  expect(audit.find(({ coordinate }) => coordinate === 'Query.report')).toEqual({
    coordinate: 'Query.report',
    rule: 'and(authenticated, roles(admin))',
    sources: [
      { rule: 'authenticated', origin: 'default', coordinate: '' },
      { rule: 'roles(admin)', origin: 'returned-type', coordinate: 'Report' },
    ],
    inputs: [],
    anonymous: 'no',
  })
})

test('a field that was added after the build shows as open, with all that it leads to', () => {
  const text = printAuthAudit(extendSchema(blog(), parse('extend type Query { late: User }')))
  expect(text).toContain('Query.late  anonymous: yes  no rule')
  expect(text).toContain('User.name  anonymous: yes')
  expect(text).toContain('User.id  anonymous: no')
})
