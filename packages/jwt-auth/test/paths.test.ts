import { contextPlugin, definePlugin, runtimeOf } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { execute, lexicographicSortSchema, parse } from 'graphql'
import { interfaceType, mutationType, objectType, queryType } from 'nexus'
import { expect, test, vi } from 'vitest'
import { jwtAuthPlugin } from '../src/index.js'
import { api, appSecret, bearer, outcome, sign } from './_setup.js'

const headers = bearer(sign({ sub: 'ann' }))

function build(protectedPaths) {
  const save = vi.fn(() => true)
  const types = [
    interfaceType({ name: 'Contact', resolveType: () => 'User', definition: (t) => t.string('email') }),
    objectType({
      name: 'User',
      definition(t) {
        t.implements('Contact')
        t.modify('email', { resolve: () => 'ann@example.com' })
        t.string('name')
      },
    }),
    queryType({
      definition(t) {
        t.field('user', { type: 'User', resolve: () => ({ name: 'Ann' }) })
        t.string('access', {
          args: { field: 'String' },
          resolve(_root, { field }, ctx, info) {
            const access = runtimeOf(info.schema).canAccess({ type: 'User', field }, ctx, info)
            return access === true ? 'allowed' : access.extensions.code
          },
        })
      },
    }),
    mutationType({
      definition(t) {
        t.boolean('pretend', { resolve: (_root, _args, ctx) => Boolean(Object.assign(ctx, { token: { sub: 'x' } })) })
        t.boolean('save', { resolve: save })
      },
    }),
  ]
  return { schema: testSchema(types, [jwtAuthPlugin({ appSecret, protectedPaths })]), save }
}

test.each(['User.email', 'Contact.email', 'Contact.*'])(
  '%s guards a field below the root, in a copy too',
  async (path) => {
    const { schema } = build([path])
    for (const each of [schema, lexicographicSortSchema(schema)]) {
      const source = '{ user { name mail: email } }'
      expect(await run(each, source)).toMatchObject({
        data: { user: { name: 'Ann', mail: null } },
        errors: [{ message: 'Not authenticated', extensions: { code: 'UNAUTHENTICATED', reason: 'missing' } }],
      })
      expect((await run(each, source, { headers })).data.user.mail).toBe('ann@example.com')
    }
  },
)

test('Mutation.* keeps every mutation from running', async () => {
  const { schema, save } = build(['Mutation.*'])
  expect((await run(schema, 'mutation { pretend save }')).errors).toHaveLength(2)
  expect(save).not.toHaveBeenCalled()
  expect(await run(schema, 'mutation { save }', { headers })).toEqual({ data: { save: true } })
})

test('writing to ctx.token opens nothing', async () => {
  expect(outcome(await run(build(['Mutation.save']).schema, 'mutation { pretend save }'))).toBe('missing')
})

test('a caller whom another plugin identified still needs a token', async () => {
  const apiKey = definePlugin({
    name: 'api-key',
    phase: 'identity',
    setup: () => ({ onOperation: (operation) => operation.identify({ authenticated: true, roles: [] }) }),
  })
  expect(await api({ appSecret }, [apiKey]).outcomeOf({})).toBe('missing')
})

test('other plugins can ask whether a field is open', async () => {
  const { schema } = build(['User.email'])
  const source = '{ email: access(field: "email") name: access(field: "name") type: access }'
  expect((await run(schema, source)).data).toEqual({ email: 'UNAUTHENTICATED', name: 'allowed', type: 'allowed' })
  expect((await run(schema, source, { headers })).data.email).toBe('allowed')
})

test('a context plugin listed first sees the token, and one that requires a caller is content', async () => {
  const seen = vi.fn(({ token }) => ({ userId: token.sub }))
  const needy = definePlugin({ name: 'needy', phase: 'authorize', requires: ['caller'], setup: () => ({}) })
  await api({ appSecret }, [contextPlugin(seen), needy]).outcomeOf({ headers })
  expect(seen).toHaveReturnedWith({ userId: 'ann' })
})

test('a context that a host prepared is verified once, and its verdict holds', async () => {
  const isRevoked = vi.fn(() => false)
  const { schema } = api({ appSecret, isRevoked })
  const document = parse('{ me }')
  const contextValue = { req: { headers } }
  await runtimeOf(schema).extendContext(contextValue, document.definitions[0])
  expect(await execute({ schema, document, contextValue })).toEqual({ data: { me: 'ann' } })
  expect(isRevoked).toHaveBeenCalledOnce()
})
