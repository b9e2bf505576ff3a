import { randomUUID } from 'node:crypto'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { expect, test } from 'vitest'
import { CREATE_TRIP, listen, sql, start, tempDatabase, trip } from './_instance.js'

const [postgres, redis] = [serviceUrl('postgres'), serviceUrl('redis')]

test.skipIf(!postgres || !redis)('two instances share a database, events and budgets', async () => {
  const DATABASE_URL = await tempDatabase(postgres)
  const env = { DATABASE_URL, REDIS_URL: redis, REDIS_PREFIX: randomUUID(), COST_BUDGET: '5000' }
  const [one, two] = await Promise.all([start(env), start(env)])
  expect(await sql(DATABASE_URL, 'SELECT count(*)::int FROM users')).toEqual([{ count: 2 }])

  const onOne = await one.signUp()
  const onTwo = two.as(onOne.token)
  const { titles } = await listen(onTwo, onOne)
  await onOne.data(CREATE_TRIP, trip('Across'))
  await expect.poll(titles, { timeout: 60_000 }).toEqual(['Across'])

  const live = onTwo.subscribe('subscription { trips(first: 1, orderBy: [createdAt_DESC]) { title } }')
  expect((await live.next()).value.data.trips).toEqual([{ title: 'Across' }])
  await onOne.data(CREATE_TRIP, trip('Live'))
  expect((await live.next()).value.data.trips).toEqual([{ title: 'Live' }])

  // It costs more than half of a budget.
  const costly = '{ countries(first: 100) { languages(first: 30) { code } } }'
  const spender = await one.signUp()
  await spender.data(costly)
  expect(await two.as(spender.token).code(costly)).toBe('RATE_LIMITED')
  expect(await onTwo.code('{ me { name } }')).toBeUndefined()

  expect((await Promise.all([one.stop(), two.stop()])).map(({ code }) => code)).toEqual([0, 0])
})
