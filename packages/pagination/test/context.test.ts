import { inspect } from 'node:util'
import { contextPlugin } from '@nexuskit/core'
import { run, testSchema } from '@nexuskit/core/testing'
import { graphql } from 'graphql'
import { objectType } from 'nexus'
import { expect, test } from 'vitest'
import { paginationPlugin } from '../src/index.js'
import { build, FORMS, Foo, paged, rowsOf } from './_setup.js'

/** The `ctx` that a paginated field's `resolve` gets. */
async function seenFrom(contextValue, plugins = []) {
  let seen
  function resolve(_root, _args, ctx) {
    seen = ctx
    return null
  }
  const schema = testSchema(paged({ resolve }), [paginationPlugin(), ...plugins])
  const { errors } = await graphql({ schema, source: '{ foos(page: 3, pageSize: 10) { __typename } }', contextValue })
  expect(errors).toBeUndefined()
  return seen
}

test('it has the helpers, and what the server and other plugins put there', async () => {
  const ctx = await seenFrom({ user: 'ann' }, [contextPlugin(() => ({ locale: 'fr' }))])
  expect({ ...ctx }).toEqual({
    user: 'ann',
    locale: 'fr',
    paginationParams: { take: 10, skip: 20 },
    calculatePageInfo: expect.any(Function),
  })
  expect(['user', 'paginationParams', 'other'].map((key) => key in ctx)).toEqual([true, true, false])
})

test('a log of it shows all that it has', async () => {
  expect(inspect(await seenFrom({ user: 'ann' }))).toMatch(/user: 'ann'[\s\S]*paginationParams: { take: 10/)
})

test('async fields in one query each see their own params', async () => {
  const form = FORMS['async resolve'](rowsOf(9))
  const schema = build([paged(form, 'one'), paged(form, 'two')])
  const page = '{ results { id } pageInfo { page } }'
  const source = `{ one(pageSize: 1) ${page} two(page: 2, pageSize: 2) ${page} again: one(page: 9, pageSize: 1) ${page} }`
  expect((await run(schema, source)).data).toEqual({
    one: { results: [{ id: 1 }], pageInfo: { page: 1 } },
    two: { results: [{ id: 3 }, { id: 4 }], pageInfo: { page: 2 } },
    again: { results: [{ id: 9 }], pageInfo: { page: 9 } },
  })
})

test('a paginated field inside another has its own params, and no other resolver sees any', async () => {
  const form = FORMS['async resolve'](rowsOf(9))
  const Box = objectType({
    name: 'Box',
    definition(t) {
      t.paginatedQueryField('foos', { type: Foo, ...form })
      t.boolean('leaks', { resolve: (_root, _args, ctx) => 'paginationParams' in ctx })
    },
  })
  const source = '{ boxes(pageSize: 2) { results { leaks foos(page: 5, pageSize: 1) { results { id } } } } }'
  const context = {}
  const { data } = await run(build(paged({ type: Box, ...form }, 'boxes')), source, { context })
  const box = { leaks: false, foos: { results: [{ id: 5 }] } }
  expect([data.boxes.results, context]).toEqual([[box, box], {}])
})

test("writes go to the server's context, and its later changes show", async () => {
  const context = { gone: true }
  const ctx = await seenFrom(context)
  ctx.written = 1
  Object.defineProperty(ctx, 'defined', { value: 2, enumerable: true })
  delete ctx.gone
  expect(context).toEqual({ written: 1, defined: 2 })
  context.late = 3
  expect({ ...ctx }).toMatchObject({ defined: 2, late: 3 })
})

test('a context that is a class keeps its methods, getters and private fields', async () => {
  const client = Object.assign(() => {}, { raw: 'kept' })
  class Context {
    #user = 'ann'
    get user() {
      return this.#user
    }
    get client() {
      return client
    }
    rename(user) {
      this.#user = user
    }
  }
  const ctx = await seenFrom(new Context())
  ctx.rename('bob')
  expect([ctx.user, ctx.client.raw, ctx instanceof Context, ctx.constructor]).toEqual(['bob', 'kept', true, Context])
})

test.each([
  ['frozen', Object.freeze({ user: 'ann' })],
  ['missing', undefined],
])('a %s context works', async (_, context) => {
  expect({ ...(await seenFrom(context)) }).toMatchObject({ ...context, paginationParams: { take: 10, skip: 20 } })
})
