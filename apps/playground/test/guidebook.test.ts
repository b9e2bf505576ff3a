import { runOverHttp } from '@nexuskit/test-kit/servers'
import { beforeAll, expect, test } from 'vitest'
import { start } from './_instance.js'

let api
beforeAll(async () => {
  api = await start()
})

const run = (query, headers = {}) => runOverHttp(new URL('/prisma', api.url).href, query, { headers })

test("drafts are the admin's alone, at the root, below a guide and in a filter", async () => {
  const query = `{
    sights(where: { year: { gt: 1975 } }) { name }
    lisbon: guides(first: 1) { sights { name } }
    guides(where: { sights: { some: { name: { equals: "Oceanarium" } } } }) { city }
  }`
  const names = (...all) => all.map((name) => ({ name }))
  const published = names('Belém Tower', 'Santa Justa Lift')
  expect((await run(query)).data).toEqual({ sights: [], lisbon: [{ sights: published }], guides: [] })
  expect((await run(query, { authorization: `Bearer ${(await api.admin()).token}` })).data).toEqual({
    sights: names('Oceanarium', 'Centre Pompidou'),
    lisbon: [{ sights: [...published, ...names('Oceanarium')] }],
    guides: [{ city: 'Lisbon' }],
  })
})

test.for([
  '{ sights { editorNote } }',
  '{ sights(where: { editorNote: { contains: "photo" } }) { name } }',
  '{ sights(orderBy: { editorNote: asc }) { name } }',
])('a skipped column is not in %s', async (query) => {
  expect((await run(query)).errors[0].message).toContain('editorNote')
})

test('a connection pages the sights that the caller can see', async () => {
  const { data } = await run('{ sightsConnection(first: 1, orderBy: { year: desc }) { totalCount nodes { name } } }')
  expect(data.sightsConnection).toEqual({ totalCount: 6, nodes: [{ name: 'Opera House' }] })
})

test('each caller reaches their own agencies, and the budgets of those that they own', async () => {
  const query = `{
    agencies { name budget tours { title } }
    rich: agencies(where: { budget: { gt: 5000 } }) { name }
    agenciesAggregate { sum { budget } }
  }`
  const as = async ({ token }) => (await run(query, token ? { authorization: `Bearer ${token}` } : {})).data
  expect(await as({})).toEqual({ agencies: [], rich: [], agenciesAggregate: { sum: { budget: null } } })
  expect(await as(await api.signUp())).toEqual({
    agencies: [
      { name: 'Tram 28', budget: 4000, tours: [{ title: 'Alfama' }] },
      { name: 'Left Bank', budget: null, tours: [{ title: 'Louvre' }] },
    ],
    rich: [],
    agenciesAggregate: { sum: { budget: 4000 } },
  })
  expect(await as(await api.admin())).toMatchObject({
    agencies: [{ budget: 9000 }, { name: 'Bondi', budget: null }],
    rich: [{ name: 'Left Bank' }],
  })
})

test('it has the limits of the atlas', async () => {
  const codeOf = async (query) => (await run(query)).errors[0].extensions.code
  expect(await codeOf('{ guides(first: 100) { sights(first: 100) { name } } }')).toBe('QUERY_TOO_COMPLEX')
  expect(await codeOf(`{ guides { id } } #${'.'.repeat(1e6)}`)).toBe('REQUEST_ENTITY_TOO_LARGE')
})

test('each request is told its own SQL', async () => {
  const traces = await Promise.all(
    ['guides', 'sights'].map((field) => run(`{ ${field} { id } }`, { 'x-trace': 'sql' })),
  )
  expect(traces.map(({ extensions }) => extensions.sql)).toEqual([
    [expect.stringMatching(/FROM \S*Guide/)],
    [expect.stringMatching(/FROM \S*Sight/)],
  ])
})

test('it stops with the playground', async () => {
  await run('{ guides { id } }')
  expect((await api.stop()).code).toBe(0)
})
