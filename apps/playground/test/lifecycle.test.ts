import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CREATE_TRIP, launch, listen, SECRET, start, tempFile, trip } from './_instance.js'

test('an acknowledged sign-up and trip survive a kill, and SIGTERM stops it cleanly', async () => {
  const env = { DATABASE_FILE: tempFile() }
  const first = await start(env)
  const ann = await first.signUp('ann@example.com')
  await Promise.all(['One', 'Two', 'Three'].map((title) => ann.data(CREATE_TRIP, trip(title))))
  await first.stop('SIGKILL')

  const second = await start(env)
  const again = await second.logIn('ann@example.com')
  expect((await again.data('{ trips(orderBy: [title_ASC]) { title cities { name } } }')).trips).toEqual(
    ['One', 'Three', 'Two'].map((title) => ({ title, cities: [{ name: 'Lisbon' }] })),
  )

  const rival = await launch(env).exit
  expect(rival).toEqual({ code: 1, output: expect.stringContaining(`has ${env.DATABASE_FILE} open`) })

  const { ended } = await listen(again, again)
  const { code, output } = await second.stop()
  expect([code, await ended]).toEqual([0, 'completed'])
  expect(output).toContain('"actions":["created a trip"]')
  expect(existsSync(`${env.DATABASE_FILE}.lock`)).toBe(false)
})

test.for([
  [{ NODE_ENV: 'production' }, 'APP_SECRET: production needs a secret of its own'],
  [{ NODE_ENV: 'production', APP_SECRET: '' }, 'APP_SECRET: production needs a secret of its own'],
  [{ APP_SECRET: 'short' }, 'APP_SECRET'],
  [{ PORT: 'http' }, 'PORT'],
  [{ DATABASE_URL: 'mysql://127.0.0.1/atlas' }, 'DATABASE_URL: it must be a postgres:// URL'],
])('%j does not start', async ([env, message]) => {
  expect(await launch(env).exit).toEqual({ code: 1, output: expect.stringContaining(message) })
})

test('production has no demo accounts, no SQL trace and no public audit', async () => {
  const api = await start({ NODE_ENV: 'production', APP_SECRET: SECRET })
  const ann = await api.signUp('admin@demo.invalid')
  expect(await ann.data('{ isDemo me { isAdmin } trips { id } }')).toEqual({
    isDemo: false,
    me: { isAdmin: false },
    trips: [],
  })
  expect(await ann.code('mutation { demoLogIn(account: ADMIN) { token } }')).toBe('FORBIDDEN')
  expect(await ann.code('{ authAudit { rule } }')).toBe('FORBIDDEN')
  const { extensions } = await api.as(undefined, { 'x-trace': 'sql' }).run('{ continents { name } }')
  expect(Object.keys(extensions)).toEqual(['cost'])
})
