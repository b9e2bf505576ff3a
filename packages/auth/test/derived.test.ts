import { sealSchema } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { createSigner, jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import { extendSchema, parse, printSchema } from 'graphql'
import { idArg, mutationField, objectType, queryField } from 'nexus'
import { expect, test, vi } from 'vitest'
import { authPlugin, not, printAuthAudit } from '../src/index.js'
import { ADA, ANONYMOUS, ask, build, errorsOf, require, shield } from './_support.js'

vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
const { applyMiddleware } = require('graphql-middleware')

const appSecret = 's'.repeat(40)
const as = (...roles) => ({ headers: { authorization: `Bearer ${createSigner({ appSecret })({ sub: 'a', roles })}` } })
const row = { __typename: 'Doc', id: '1', text: 'text', notes: 'notes' }
const Doc = objectType({
  name: 'Doc',
  definition(t) {
    t.nonNull.id('id')
    t.string('text', { auth: not({ roles: ['banned'] }) })
    t.string('notes', { auth: { roles: ['admin'] } })
  },
})
const closed = (options = {}, jwt = {}) =>
  testSchema(queryField('doc', { type: Doc, auth: 'public', resolve: () => row }), [
    jwtAuthPlugin({ appSecret, ...jwt }),
    authPlugin({ default: 'authenticated', ...options }),
  ])

function withAdded(schema, extensions = {}) {
  const extended = extendSchema(schema, parse('extend type Query { added: Doc }'))
  Object.assign(extended.getQueryType().getFields().added, { resolve: () => row, extensions })
  return extended
}

test('below an added root field the rules know the caller, with no seal', async () => {
  const schema = withAdded(closed())
  expect(errorsOf(await run(schema, '{ added { text } }', as('banned')))).toEqual(['added.text FORBIDDEN'])
  expect(errorsOf(await run(schema, '{ added { text notes } }', as('admin')))).toEqual([])
  expect(printAuthAudit(schema)).toContain('Query.added  anonymous: yes  no rule')
})

test('a seal gives an added field the default, and each derived schema its own rule', async () => {
  const built = closed()
  const [plain, open] = [{}, { nexuskit: { auth: 'public' } }].map((own) => sealSchema(withAdded(built, own)))
  expect(errorsOf(await run(plain, '{ added { id } }'))).toEqual(['added UNAUTHENTICATED'])
  expect(errorsOf(await run(open, '{ added { id } }'))).toEqual([])
  expect(printAuthAudit(plain)).toContain('Query.added  anonymous: no  authenticated [default]')
  expect(printAuthAudit(open)).toContain('Query.added  anonymous: yes  public [field]')
})

test("under 'explicit', a seal fails for an added field with no rule, and a later one still works", () => {
  const built = closed({ default: 'explicit' })
  expect(() => sealSchema(withAdded(built))).toThrow("Query.added: it has no rule, and `default` is 'explicit'")
  expect(() => sealSchema(withAdded(built, { nexuskit: { auth: 'authenticated' } }))).not.toThrow()
})

test('shield around a sealed schema sees ctx.token, and our rules run once', async () => {
  const counted = vi.fn(() => true)
  const hasToken = shield.rule()((_parent, _args, ctx) => ctx.token !== null)
  const schema = sealSchema(
    applyMiddleware(closed({ rules: { Doc: { id: counted } } }), shield.shield({ Query: hasToken })),
  )
  expect(errorsOf(await run(schema, '{ doc { id } }'))).toEqual(['doc Not Authorised!'])
  expect(await run(schema, '{ doc { id } }', as())).toEqual({ data: { doc: { id: '1' } } })
  expect(counted).toHaveBeenCalledTimes(1)
})

test.skipIf(ON_GRAPHQL_17)("buildSubgraphSchema's entities are closed once sealed", async () => {
  const built = closed()
  const typeDefs = parse(printSchema(built).replace('type Doc', 'type Doc @key(fields: "id")'))
  const resolvers = require('@graphql-tools/utils').getResolversFromSchema(built)
  resolvers.Doc.__resolveReference = () => row
  const schema = sealSchema(require('@apollo/subgraph').buildSubgraphSchema({ typeDefs, resolvers }), built)
  const source = '{ _entities(representations: [{ __typename: "Doc", id: "1" }]) { ... on Doc { notes } } }'
  expect(errorsOf(await run(schema, source))).toEqual(['_entities UNAUTHENTICATED'])
  expect(errorsOf(await run(schema, source, as()))).toEqual(['_entities.0.notes FORBIDDEN'])
  expect(await run(schema, source, as('admin'))).toEqual({ data: { _entities: [{ notes: 'notes' }] } })
  expect(printAuthAudit(schema)).toContain('Doc.notes  anonymous: no  roles(admin) [field]')
})

const namespace = [
  objectType({
    name: 'Account',
    definition(t) {
      t.string('logIn', { auth: 'public', resolve: () => 'token' })
      t.boolean('deleteUser', { args: { id: idArg() }, resolve: () => true })
    },
  }),
  mutationField('account', { type: 'Account', auth: 'public', resolve: () => ({}) }),
  queryField('ok', { type: 'Boolean', auth: 'public' }),
]

test("a namespace's fields get the default, and a line in the audit", async () => {
  const schema = build(namespace, { default: 'authenticated' })
  const source = 'mutation { account { logIn deleteUser(id: 1) } }'
  expect(await ask(schema, source, ANONYMOUS)).toEqual(['account.deleteUser UNAUTHENTICATED'])
  expect(await ask(schema, source, ADA)).toEqual([])
  expect(printAuthAudit(schema)).toContain('Account.deleteUser  anonymous: no  authenticated [default]')
  expect(() => build(namespace, { default: 'explicit' })).toThrow('Account.deleteUser: it has no rule')
})
