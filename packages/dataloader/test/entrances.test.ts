import { contextPlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { extendSchema, parse } from 'graphql'
import { mutationField, objectType, stringArg } from 'nexus'
import { expect, onTestFinished, test, vi } from 'vitest'
import { dataloaderPlugin, defineLoader } from '../src/index.js'
import { by, namesFor, schemaOf, user } from './_support.js'

test("the caches end after each of a namespace's mutations, as after a root one", async () => {
  let title = 'old'
  const Payload = objectType({
    name: 'Payload',
    definition: (t) => t.loadable('title', { type: 'String', key: () => 1, loader: 'title' }),
  })
  async function resolve(_root, args, ctx) {
    await ctx.loaders.title.load(1)
    title = args.to
    return {}
  }
  const Docs = objectType({
    name: 'Docs',
    definition: (t) => t.field('rename', { type: Payload, args: { to: stringArg() }, resolve }),
  })
  const loaders = { title: defineLoader({ load: (ids) => ids.map(() => title) }) }
  const schema = testSchema(
    [mutationField('docs', { type: Docs, resolve: () => ({}) })],
    [dataloaderPlugin({ loaders })],
  )
  const { data } = await run(schema, 'mutation { docs { rename(to: "new") { title } } }')
  expect(data.docs.rename.title).toBe('new')
})

test('below a root field that was added later, `load` gets a filled context', async () => {
  const load = (_keys, ctx) => [{ name: ctx.tenant }]
  const original = schemaOf([], { load }, { plugins: [contextPlugin(() => ({ tenant: 'acme' }))] })
  const schema = extendSchema(original, parse('extend type Query { added: Parent }'))
  schema.getQueryType().getFields().added.resolve = () => ({ key: 1 })
  expect(await run(schema, '{ added { found { name } } }')).toEqual({ data: { added: { found: { name: 'acme' } } } })
})

test('a batch is sent although the global setImmediate is frozen', async () => {
  vi.stubGlobal('setImmediate', () => {})
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await namesFor([1], { load: (ids) => ids.map(user), by })).toEqual(['user 1'])
})
