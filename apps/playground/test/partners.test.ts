import { runOverHttp } from '@nexuskit/test-kit/servers'
import { expect, test } from 'vitest'
import { start } from './_instance.js'

test('partners get cities, and can neither read nor sort by what is not marked', async () => {
  const api = await start()
  const run = (path, args, field) =>
    runOverHttp(new URL(path, api.url).href, `{ citiesConnection(first: 2, ${args}) { nodes { ${field} } } }`)

  const { data } = await run('/partners', 'orderBy: [population_DESC]', 'name')
  expect(data.citiesConnection.nodes).toHaveLength(2)
  for (const [args, field] of [
    ['', 'latitude'],
    ['orderBy: [latitude_ASC]', 'name'],
    ['where: { isCapital: true }', 'name'],
  ]) {
    expect((await run('/graphql', args, field)).errors).toBeUndefined()
    expect((await run('/partners', args, field)).errors[0].extensions.code).toBe('GRAPHQL_VALIDATION_FAILED')
  }
})
