import { contextPlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { queryType } from 'nexus'
import { expect, test, vi } from 'vitest'
import { dataloaderPlugin, defineListLoader, defineLoader } from '../src/index.js'
import { batchesOf, by, FOUND, schemaOf, User, user, withLoaders } from './_support.js'

test('fields, by name or by definition, and resolvers share one batch', async () => {
  const load = vi.fn((ids) => ids.map(user).reverse())
  const users = defineLoader({ load, by })
  const Query = queryType({
    definition(t) {
      t.loadable('a', { type: User, key: () => 1, loader: 'users' })
      t.loadable('b', { type: User, key: () => 2, loader: users })
      t.field('c', { type: User, resolve: (_root, _args, ctx) => ctx.loaders.users.load(3) })
      t.field('d', { type: User, resolve: (_root, _args, ctx) => ctx.loaders.users.load(1) })
    },
  })
  const schema = testSchema(Query, [dataloaderPlugin({ loaders: { users } })])
  const { data } = await run(schema, '{ a { name } b { name } c { name } d { name } }')
  expect(Object.values(data).map(({ name }) => name)).toEqual(['user 1', 'user 2', 'user 3', 'user 1'])
  expect(batchesOf(load)).toEqual([[1, 2, 3]])
})

test('a loader is made on first use, once', async () => {
  await withLoaders({ users: defineLoader({ load: (ids) => ids }) }, (loaders) => {
    expect(Object.getOwnPropertyNames(loaders)).toEqual([])
    expect(loaders.users).toBe(loaders.users)
  })
})

test('with no `loaders`, the context is left alone', async () => {
  const context = { loaders: 'mine' }
  await run(schemaOf([1], { load: (ids) => ids.map(user) }), FOUND, { context })
  expect(context).toEqual({ loaders: 'mine' })
})

test('`load` sees what later plugins add to the context, and can use another loader', async () => {
  const loaders = {
    names: defineLoader({ load: (ids, ctx) => ids.map((id) => `${ctx.title} ${id}`) }),
    users: defineLoader({
      load: async (ids, ctx) => (await ctx.loaders.names.loadMany(ids)).map((name) => ({ name })),
    }),
  }
  const plugins = [contextPlugin(async () => ({ title: 'Dr' }))]
  const { data } = await run(schemaOf([1], { loader: 'users' }, { options: { loaders }, plugins }), FOUND)
  expect(data.parents).toEqual([{ found: { name: 'Dr 1' } }])
})

test('loadMany gives rows, nulls and Errors in their places', async () => {
  const hidden = new Error('hidden')
  const loaders = {
    one: defineLoader({ load: () => [user(1), hidden, null] }),
    many: defineListLoader({ load: () => [user(1), user(1)], by }),
  }
  expect(await withLoaders(loaders, ({ one }) => one.loadMany([1, 2, null, 3]))).toEqual([user(1), hidden, null, null])
  expect(await withLoaders(loaders, ({ many }) => many.loadMany([1, 2, null]))).toEqual([[user(1), user(1)], [], []])
})

test('prime, clear and clearAll work on the cache, with composite keys too', async () => {
  const load = vi.fn((keys) => keys.map(() => 'loaded'))
  await withLoaders({ rows: defineLoader({ load }) }, async ({ rows }) => {
    expect(
      await rows
        .prime([1], 'primed')
        .prime([1], 'late')
        .loadMany([[1], [2]]),
    ).toEqual(['primed', 'loaded'])
    expect(await rows.clear([1]).loadMany([[1], [2]])).toEqual(['loaded', 'loaded'])
    await rows.clearAll().loadMany([[1], [2]])
  })
  expect(batchesOf(load)).toEqual([[[2]], [[1]], [[1], [2]]])
})

test("a call that failed is tried again, and a key's own Error is kept", async () => {
  const load = vi
    .fn()
    .mockRejectedValueOnce(new Error('down'))
    .mockReturnValue([new Error('hidden')])
  await withLoaders({ rows: defineLoader({ load }) }, async ({ rows }) => {
    for (const message of ['down', 'hidden', 'hidden']) await expect(rows.load(1)).rejects.toThrow(message)
  })
  expect(load).toHaveBeenCalledTimes(2)
})

test('a broken loader is named', async () => {
  await expect(withLoaders({ rows: defineLoader({ load: () => 1 }) }, ({ rows }) => rows.load(1))).rejects.toThrow(
    'Loader "rows": `load` must return an array, but gave number.',
  )
})
