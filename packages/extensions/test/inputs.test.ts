import { run, testSchema } from '@nexuskit/core/testing'
import { inputObjectType, intArg, interfaceType, objectType, queryField, stringArg } from 'nexus'
import { expect, test } from 'vitest'
import { extensionsPlugin, getInputExtensions } from '../src/index.js'

const secret = { secret: true }

function resolve(_root, args, ctx, info) {
  ctx.sent = getInputExtensions(info, args)
  return 1
}

const schema = testSchema(
  [
    inputObjectType({
      name: 'Card',
      extensions: { team: 'billing', secret: false },
      definition(t) {
        t.string('number', { extensions: secret })
        t.string('brand')
      },
    }),
    inputObjectType({
      name: 'Account',
      definition(t) {
        t.string('name')
        t.string('password', { extensions: secret })
        t.list.string('scopes', { default: ['read'], extensions: secret })
        t.list.field('cards', { type: 'Card' })
        t.field('parent', { type: 'Account' })
      },
    }),
    interfaceType({
      name: 'Lockable',
      resolveType: () => 'Door',
      definition: (t) => t.int('open', { args: { code: stringArg({ extensions: { ...secret, by: 'interface' } }) } }),
    }),
    objectType({
      name: 'Door',
      definition(t) {
        t.implements('Lockable')
        t.int('open', { args: { code: stringArg({ extensions: { by: 'door' } }) }, resolve })
      },
    }),
    queryField('door', { type: 'Door', resolve: () => ({}) }),
    queryField('plain', { type: 'Int', args: { text: stringArg() }, resolve }),
    queryField('save', {
      type: 'Int',
      args: { input: 'Account', pin: intArg({ default: 0, extensions: secret }) },
      resolve,
    }),
  ],
  [extensionsPlugin()],
)

async function sent(source, variables) {
  const context = {}
  expect((await run(schema, source, { context, variables })).errors).toBeUndefined()
  return context.sent
}

test.each([
  ['{ plain(text: "a") }', []],
  ['{ save }', []],
  ['{ save(input: null) }', []],
  ['{ save(input: { name: "a" }) }', []],
  ['{ save(pin: 0, input: { scopes: ["read"] }) }', []],
  ['{ save(pin: 1) }', ['pin']],
  ['{ save(input: { password: null, scopes: [] }) }', ['input.password', 'input.scopes']],
  ['{ save(input: { parent: { parent: { password: "" } } }) }', ['input.parent.parent.password']],
])('%s sends %j', async (source, paths) => {
  expect((await sent(source)).map(({ path }) => path.join('.'))).toEqual(paths)
})

test("a list's items have their index, and a field has its type's extensions under its own", async () => {
  const input = { cards: [{ brand: 'a' }, null, { number: '1' }] }
  expect(await sent('query ($input: Account) { save(input: $input) }', { input })).toEqual([
    { path: ['input', 'cards', 0, 'brand'], extensions: { team: 'billing', secret: false } },
    { path: ['input', 'cards', 2, 'number'], extensions: { team: 'billing', secret: true } },
  ])
})

test("an arg has its interface's extensions under its own", async () => {
  expect(await sent('{ door { open(code: "a") } }')).toEqual([
    { path: ['code'], extensions: { ...secret, by: 'door' } },
  ])
})
