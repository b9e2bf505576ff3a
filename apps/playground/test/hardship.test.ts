import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { serviceUrl } from '@nexuskit/test-kit/services'
import { expect, onTestFinished, test } from 'vitest'
import { SECRET, sql, start, tempDatabase } from './_instance.js'

const postgres = serviceUrl('postgres')
const CONTINENTS = '{ continents { name } }'

test('large documents are refused, and do not pile up in memory', async () => {
  const { anonymous } = await start({
    NODE_ENV: 'production',
    APP_SECRET: SECRET,
    NODE_OPTIONS: '--max-old-space-size=256',
  })
  const aliases = (count) => Array.from({ length: count }, (_, i) => `a${i}:__typename`).join(' ')
  const limitOf = async (query) => (await anonymous.run(query)).errors[0].extensions.limit
  for (let n = 0; n < 100; n++) expect(await limitOf(`query Q${n} { ${aliases(4900)} }`)).toBe('aliases')
  expect(await limitOf(`{ ${aliases(10_000)} }`)).toBe('tokens')
  expect(await limitOf(`${'{a'.repeat(4000)}${'}'.repeat(4000)}`)).toBe('nesting')
  expect(await anonymous.code(`${CONTINENTS} #${'.'.repeat(1e6)}`)).toBe('REQUEST_ENTITY_TOO_LARGE')
  expect((await anonymous.data(CONTINENTS)).continents).toHaveLength(7)
})

/** Passes connections on. Once armed, it has the next one ended, and delivers the greeting and the end in one piece. */
async function relayTo(url, endAll) {
  const READY = Buffer.from('Z\0\0\0\x05I', 'latin1')
  const relay = { isArmed: false }
  const server = createServer((client) => {
    const database = connect(Number(url.port || 5432), url.hostname)
    for (const socket of [client, database]) socket.on('error', () => {})
    client.pipe(database)
    if (!relay.isArmed) return database.pipe(client)
    relay.isArmed = false
    const held = []
    database.on('data', (chunk) => {
      const isReady = chunk.subarray(-READY.length).equals(READY)
      if (isReady || held.length > 0) held.push(chunk)
      else client.write(chunk)
      if (isReady) endAll()
    })
    database.on('close', () => client.end(Buffer.concat(held)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return Object.assign(relay, { url: Object.assign(new URL(url), { host: `127.0.0.1:${server.address().port}` }).href })
}

test.skipIf(!postgres)('a connection that ends as it is handed out fails one request', async () => {
  const url = new URL(await tempDatabase(postgres))
  const endAll = () =>
    sql(postgres, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${url.pathname.slice(1)}'`)
  const relay = await relayTo(url, endAll)
  const { anonymous, stop } = await start({ DATABASE_URL: relay.url })
  relay.isArmed = true
  await endAll()
  while (relay.isArmed) expect(await anonymous.code(CONTINENTS)).toBeOneOf(['INTERNAL_SERVER_ERROR', undefined])
  await expect.poll(() => anonymous.code(CONTINENTS), { timeout: 60_000 }).toBeUndefined()
  expect((await stop()).code).toBe(0)
})
