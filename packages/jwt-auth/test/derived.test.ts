import { factsOf, sealSchema } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { extendSchema, parse } from 'graphql'
import { objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { jwtAuthPlugin } from '../src/index.js'
import { appSecret, bearer, sign } from './_setup.js'

const headers = bearer(sign({ sub: 'ann' }))

function extended(protectedPaths) {
  const Account = objectType({
    name: 'Account',
    definition: (t) => t.string('owner', { resolve: (_root, _args, ctx) => ctx.token.sub }),
  })
  const types = [Account, queryField('open', { type: 'String' })]
  const schema = extendSchema(
    testSchema(types, [jwtAuthPlugin({ appSecret, protectedPaths })]),
    parse('extend type Query { account: Account, who: String }'),
  )
  const { account, who } = schema.getQueryType().getFields()
  account.resolve = () => ({})
  who.resolve = (_root, _args, ctx) => ctx.token?.sub
  return schema
}

test('a protected field knows its caller below a root field that was added later', async () => {
  const schema = extended(['Account.owner'])
  expect(await run(schema, '{ account { owner } }', { headers })).toEqual({ data: { account: { owner: 'ann' } } })
  expect((await run(schema, '{ account { owner } }', { headers: {} })).errors[0].extensions.reason).toBe('missing')
})

test('in a sealed schema an added field has ctx.token, and `Type.*` covers it', async () => {
  const schema = sealSchema(extended(['Query.*']))
  expect(await run(schema, '{ who }', { headers })).toEqual({ data: { who: 'ann' } })
  expect((await run(schema, '{ who }', { headers: {} })).errors[0].extensions.reason).toBe('missing')
  expect(factsOf(schema.getQueryType().getFields().who).closedBy).toBe('protectedPaths')
})

test('other plugins can tell which fields are closed', () => {
  const schema = extended(['Account.*'])
  expect(factsOf(schema.getType('Account').getFields().owner).closedBy).toBe('protectedPaths')
  expect(factsOf(schema.getQueryType().getFields().open).closedBy).toBeUndefined()
})
