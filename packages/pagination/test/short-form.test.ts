import { run, testSchema } from '@nexuskit/core/testing'
import { objectType, plugin, queryField, stringArg } from 'nexus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { paginationPlugin } from '../src/index.js'
import { build, Foo, INFO, paged, rowsOf } from './_setup.js'

const ALL = `{ foos { results { id } ${INFO} } }`

describe.each([
  ['sync', (value) => value],
  ['async', (value) => Promise.resolve(value)],
])('%s functions run only if needed, and once', (_, give) => {
  test.each([
    ['results { id }', 1, 0],
    ['pageInfo { totalCount }', 0, 1],
    ['pageInfo { totalPages }', 0, 1],
    ['pageInfo { nextPage }', 0, 1],
    ['__typename pageInfo { page pageSize previousPage }', 0, 0],
    [`results { id } ${INFO}`, 1, 1],
    ['a: results { id } b: results { id } c: pageInfo { nextPage } d: pageInfo { x: totalCount y: totalCount }', 1, 1],
    ['... on PaginatedFoos { results { id } pageInfo { ... on PageInfo { totalCount } } }', 1, 1],
    ['results @skip(if: true) { id } pageInfo { page totalCount @include(if: false) }', 0, 0],
  ])('%s', async (selection, slices, counts) => {
    const slice = vi.fn(() => give(rowsOf(2)))
    const totalCount = vi.fn(() => give(2))
    const { errors } = await run(build(paged({ slice, totalCount })), `{ foos { ${selection} } }`)
    expect([errors, slice.mock.calls.length, totalCount.mock.calls.length]).toEqual([undefined, slices, counts])
  })
})

test("they get the root, the checked args, the server's own context and the field's info", async () => {
  const slice = vi.fn(() => [])
  const totalCount = vi.fn(() => 0)
  const Box = objectType({
    name: 'Box',
    definition: (t) => t.paginatedQueryField('foos', { type: Foo, args: { q: stringArg() }, slice, totalCount }),
  })
  const [box, context] = [{ id: 7 }, {}]
  const schema = build(queryField('box', { type: Box, resolve: () => box }))
  await run(schema, `{ box { foos(page: 3, pageSize: null, q: "x") { results { id } ${INFO} } } }`, { context })
  const common = [box, { page: 3, pageSize: 25, q: 'x' }, context]
  const info = expect.objectContaining({ fieldName: 'foos' })
  expect(slice.mock.calls).toEqual([[...common, { offset: 50, limit: 25 }, info]])
  expect(totalCount.mock.calls).toEqual([[...common, info]])
  expect(slice.mock.calls[0][2]).toBe(context)
})

test('two fields of one row type each have their own count and args', async () => {
  const users = paged({ totalCount: () => 9 }, 'users')
  const friends = paged({ args: { of: stringArg() }, totalCount: (_, { of }) => of.length }, 'friends')
  const count = '{ pageInfo { totalCount } }'
  const source = `{ users ${count} a: friends(of: "ab") ${count} b: friends(of: "a") ${count} }`
  const { data } = await run(build([users, friends]), source)
  expect(Object.values(data).map(({ pageInfo }) => pageInfo.totalCount)).toEqual([9, 2, 1])
})

test('nothing carries over to the next operation on the same context', async () => {
  let count = 0
  const [schema, context] = [build(paged({ totalCount: () => ++count })), {}]
  await run(schema, ALL, { context })
  expect((await run(schema, ALL, { context })).data.foos.pageInfo.totalCount).toBe(2)
})

test('a lazy thenable, such as a query builder, is started once', async () => {
  const started = []
  const lazy = (value) => ({
    // biome-ignore lint/suspicious/noThenProperty: this is the thenable under test
    then(resolve) {
      started.push(value)
      resolve(value)
    },
  })
  const schema = build(paged({ slice: () => lazy([]), totalCount: () => lazy(0) }))
  expect((await run(schema, `{ foos { a: results { id } b: results { id } ${INFO} } }`)).errors).toBeUndefined()
  expect(started).toEqual([[], 0])
})

test('rows may be promises', async () => {
  const schema = build(paged({ slice: () => [Promise.resolve({ id: 1 }), { id: 2 }] }))
  expect((await run(schema, ALL)).data.foos.results).toEqual(rowsOf(2))
})

test.each([
  [undefined, 'Query.foos: `slice` must return an array of rows.'],
  [{ rows: [] }, 'Query.foos: `slice` must return an array of rows.'],
  [rowsOf(26), 'Query.foos: `slice` returned 26 rows for a limit of 25. Apply the limit.'],
])('wrong rows %# are a server error', async (rows, message) => {
  const { data, errors } = await run(build(paged({ slice: () => rows })), ALL)
  expect([data, errors[0].message, errors[0].extensions]).toEqual([{ foos: null }, message, undefined])
})

describe('a failure', () => {
  const down = new Error('The database is down')

  function watchRejections() {
    const seen = []
    const record = (reason) => seen.push(reason)
    process.on('unhandledRejection', record)
    onTestFinished(() => void process.off('unhandledRejection', record))
    return () => new Promise((resolve) => setTimeout(resolve, 20, seen))
  }

  const rejects = () => Promise.reject(down)
  const throws = () => {
    throw down
  }

  test.each([
    ['thrown', throws],
    ['rejected', rejects],
    ['returned', () => down],
  ])('that is %s reaches the client, and is not tried again', async (_, fail) => {
    const unhandled = watchRejections()
    const [slice, totalCount] = [vi.fn(fail), vi.fn(fail)]
    const schema = build(paged({ slice, totalCount }))
    for (const selection of ['a: results { id } b: results { id }', INFO]) {
      const { data, errors } = await run(schema, `{ foos { ${selection} } }`)
      expect([data, ...new Set(errors.map(({ message }) => message))]).toEqual([{ foos: null }, down.message])
    }
    expect([slice.mock.calls.length, totalCount.mock.calls.length, await unhandled()]).toEqual([1, 1, []])
  })

  test('of work that nobody waits for leaves no rejection unhandled', async () => {
    const unhandled = watchRejections()
    const copying = plugin({
      name: 'copying',
      onCreateFieldResolver: () => (root, args, ctx, info, next) => {
        const value = next(root, args, ctx, info)
        return typeof value === 'object' ? { ...value } : value
      },
    })
    const schema = testSchema(paged({ slice: rejects, totalCount: rejects }), [paginationPlugin(), copying])
    expect(await run(schema, '{ foos { pageInfo { page } } }')).toEqual({ data: { foos: { pageInfo: { page: 1 } } } })
    expect(await unhandled()).toEqual([])
  })
})
