import { run } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { UserInputError } from '../src/index.js'
import { build, executeOn, FORMS, INFO, paged, rowsOf } from './_setup.js'

const PAGE = `query ($page: Int, $pageSize: Int) { foos(page: $page, pageSize: $pageSize) { results { id } ${INFO} } }`

describe.each(Object.entries(FORMS))('with %s', (_, form) => {
  const schemaOf = (count) => build(paged(form(rowsOf(count))))
  const read = async (schema, variables) => (await run(schema, PAGE, { variables })).data.foos

  test.each([
    ['the first page', 5, 1, [1, 2], { previousPage: null, nextPage: 2, totalPages: 3 }],
    ['a middle page', 5, 2, [3, 4], { previousPage: 1, nextPage: 3, totalPages: 3 }],
    ['a short last page', 5, 3, [5], { previousPage: 2, nextPage: null, totalPages: 3 }],
    ['a full last page', 4, 2, [3, 4], { previousPage: 1, nextPage: null, totalPages: 2 }],
    ['a page past the end', 5, 9, [], { previousPage: 8, nextPage: null, totalPages: 3 }],
    ['the largest page', 5, 2 ** 31 - 1, [], { previousPage: 2 ** 31 - 2, nextPage: null, totalPages: 3 }],
    ['no rows', 0, 1, [], { previousPage: null, nextPage: null, totalPages: 0 }],
  ])('%s', async (_, totalCount, page, ids, info) => {
    expect(await read(schemaOf(totalCount), { page, pageSize: 2 })).toEqual({
      results: ids.map((id) => ({ id })),
      pageInfo: { page, pageSize: 2, totalCount, ...info },
    })
  })

  test.each([{}, { page: null, pageSize: null }])('%j means the first 25', async (variables) => {
    const { results, pageInfo } = await read(schemaOf(30), variables)
    expect(results).toEqual(rowsOf(25))
    expect(pageInfo).toMatchObject({ page: 1, pageSize: 25, nextPage: 2 })
  })

  test('following nextPage gives each row once, in totalPages steps', async () => {
    const property = fc.asyncProperty(fc.nat(40), fc.integer({ min: 1, max: 12 }), async (count, pageSize) => {
      const schema = schemaOf(count)
      const pages = [await read(schema, { pageSize })]
      while (pages.at(-1).pageInfo.nextPage) {
        pages.push(await read(schema, { pageSize, page: pages.at(-1).pageInfo.nextPage }))
      }
      expect(pages.flatMap(({ results }) => results)).toEqual(rowsOf(count))
      expect(pages[0].pageInfo.totalPages).toBe(pages.filter(({ results }) => results.length > 0).length)
    })
    await fc.assert(property, { seed: 1, numRuns: 30 })
  })
})

describe.each(['resolve', 'slice'])('%s', (form) => {
  test.each([
    ['page: 0', 'page must be at least 1, but is 0', ['page']],
    ['page: -1', 'page must be at least 1, but is -1', ['page']],
    ['pageSize: 0', 'pageSize must be from 1 to 100, but is 0', ['pageSize']],
    ['pageSize: -1', 'pageSize must be from 1 to 100, but is -1', ['pageSize']],
    ['pageSize: 101', 'pageSize must be from 1 to 100, but is 101', ['pageSize']],
    ['pageSize: 2000000000', 'pageSize must be from 1 to 100, but is 2000000000', ['pageSize']],
    [
      'page: 0, pageSize: 0',
      'page must be at least 1, but is 0; pageSize must be from 1 to 100, but is 0',
      ['page', 'pageSize'],
    ],
  ])('never runs for %s', (args, message, invalidArgs) => {
    const work = vi.fn()
    const schema = build(paged(form === 'resolve' ? { resolve: work } : { slice: work, totalCount: work }))
    const { data, errors } = executeOn(schema, `{ foos(${args}) { results { id } ${INFO} } }`)
    expect(data).toEqual({ foos: null })
    expect(errors.map((error) => [error.message, { ...error.extensions }])).toEqual([
      [message, { code: 'BAD_USER_INPUT', invalidArgs }],
    ])
    expect(errors[0].originalError).toBeInstanceOf(UserInputError)
    expect(work).not.toHaveBeenCalled()
  })

  test('stays sync', () => {
    const { data } = executeOn(build(paged(FORMS[form](rowsOf(3)))), `{ foos { results { id } ${INFO} } }`)
    expect(data.foos.results).toEqual(rowsOf(3))
  })
})

test.each([
  [{}, {}, 25, 100],
  [{ defaultPageSize: 10 }, {}, 10, 100],
  [{ defaultPageSize: 200 }, {}, 200, 200],
  [{ maxPageSize: 10 }, {}, 10, 10],
  [{ maxPageSize: 500 }, {}, 25, 500],
  [{}, { defaultPageSize: 300 }, 300, 300],
  [{}, { maxPageSize: 5 }, 5, 5],
  [{ defaultPageSize: 200 }, { defaultPageSize: 10 }, 10, 200],
  [{ defaultPageSize: 10, maxPageSize: 20 }, { defaultPageSize: 15 }, 15, 20],
  [{ defaultPageSize: 10, maxPageSize: 20 }, { maxPageSize: 50 }, 10, 50],
  [{ defaultPageSize: undefined }, { maxPageSize: undefined }, 25, 100],
])('the plugin with %j and a field with %j give pages of %i, up to %i', async (options, field, size, max) => {
  const schema = build(paged(field), options)
  const ask = (pageSize) => run(schema, PAGE, { variables: { pageSize } })
  expect(schema.getQueryType().getFields().foos.args[1].defaultValue).toBe(size)
  expect((await ask(null)).data.foos.pageInfo.pageSize).toBe(size)
  expect((await ask(max)).data.foos.pageInfo.pageSize).toBe(max)
  expect((await ask(max + 1)).errors[0].message).toBe(`pageSize must be from 1 to ${max}, but is ${max + 1}`)
})

describe.each([
  ['calculatePageInfo', (count) => ({ resolve: (_, __, ctx) => ({ pageInfo: ctx.calculatePageInfo(count) }) })],
  ['totalCount', (count) => ({ totalCount: () => count })],
])('a count given to %s', (_, giving) => {
  const counted = (count) => run(build(paged(giving(count))), '{ foos { pageInfo { totalCount totalPages } } }')

  test.each([[26], [26n], ['26']])('may be %o, as drivers give it', async (count) => {
    expect((await counted(count)).data.foos.pageInfo).toEqual({ totalCount: 26, totalPages: 2 })
  })

  test.each([[-1], [1.5], [Number.NaN], [null], [undefined], [''], ['many'], [[{ count: 1 }]]])(
    'is a server error if it is %o',
    async (count) => {
      const { data, errors } = await counted(count)
      expect(data).toEqual({ foos: null })
      expect(errors[0].message).toMatch(/^Query\.foos: the count of rows is .*\. It must be a whole number from 0\.$/)
      expect(errors[0].extensions).toBeUndefined()
    },
  )
})
