import { SERVERS, serve } from '@nexuskit/test-kit/servers'
import { expect, onTestFinished, test, vi } from 'vitest'
import { build, FORMS, INFO, paged, rowsOf } from './_setup.js'

// Each query is sent three times, since Mercurius compiles one that it has seen before.
const TIMES = [1, 2, 3]

test.each(SERVERS)('%s serves each form, and sends a refusal unmasked', async (name) => {
  const server = await serve(name, build(Object.values(FORMS).map((form, i) => paged(form(rowsOf(5)), `form${i}`))))
  onTestFinished(server.close)
  for (const i of Object.keys(FORMS).keys()) {
    const source = `query ($page: Int) { foos: form${i}(page: $page, pageSize: 2) { results { id } ${INFO} } }`
    for (const _ of TIMES) {
      expect((await server.run(source, { variables: { page: 2 } })).data.foos).toEqual({
        results: [{ id: 3 }, { id: 4 }],
        pageInfo: { page: 2, pageSize: 2, previousPage: 1, nextPage: 3, totalPages: 3, totalCount: 5 },
      })
    }
    expect((await server.run(source, { variables: { page: null } })).data.foos.pageInfo.page).toBe(1)
    expect((await server.run(source, { variables: { page: 0 } })).errors).toMatchObject([
      { message: 'page must be at least 1, but is 0', extensions: { code: 'BAD_USER_INPUT', invalidArgs: ['page'] } },
    ])
  }
})

test.each(SERVERS)('%s runs only the function that the query needs, once', async (name) => {
  const [slice, totalCount] = [vi.fn(async () => []), vi.fn(async () => 0)]
  const server = await serve(name, build(paged({ slice, totalCount })))
  onTestFinished(server.close)
  for (const _ of TIMES) await server.run('{ foos { a: results { id } b: results { id } pageInfo { page } } }')
  expect([slice.mock.calls.length, totalCount.mock.calls.length]).toEqual([3, 0])
  for (const _ of TIMES) await server.run(`{ foos { ${INFO} } }`)
  expect([slice.mock.calls.length, totalCount.mock.calls.length]).toEqual([3, 3])
})

test.each(SERVERS)('%s reports a failure of either function, and stays up', async (name) => {
  const fail = () => Promise.reject(new Error('The database is down'))
  const failNow = () => JSON.parse('{')
  const types = [
    paged({ slice: fail, totalCount: fail }, 'late'),
    paged({ slice: failNow, totalCount: failNow }, 'now'),
  ]
  const server = await serve(name, build(types))
  onTestFinished(server.close)
  for (const field of ['late', 'now']) {
    for (const _ of TIMES) {
      const { data, errors } = await server.run(`{ foos: ${field} { results { id } ${INFO} } }`)
      expect([data, errors.length > 0]).toEqual([{ foos: null }, true])
    }
  }
})
