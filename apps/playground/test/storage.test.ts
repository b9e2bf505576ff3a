// The files in released/, and the values here, are as a release stored them. They never change.
import { readFileSync, writeFileSync } from 'node:fs'
import { serviceUrl } from '@nexuskit/test-kit/services'
import initSqlJs from 'sql.js'
import { DataSource } from 'typeorm'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { migrations } from '../src/database/migrations.js'
import { launch, SECRET, sql, start, tempDatabase, tempFile } from './_instance.js'

const postgres = serviceUrl('postgres')
const TOKEN =
  'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiIxMTExMTExMS0xMTExLTQxMTEtODExMS0xMTExMTExMTExMTEiLCJyb2xlcyI6W10sImlhdCI6MTc5Nzg3ODc5MywiZXhwIjo0Nzk3ODc4NzkzfQ.ux1DVE5sRWEBCGsAx3_HjeK59NlurIodi-CXIGCet0w'
const TRIP_ID = 'VHJpcDoyMjIyMjIyMi0yMjIyLTQyMjItODIyMi0yMjIyMjIyMjIyMjI='
const CURSORS = { sqlite: 'a2V5OjFsZzAzeXc6WzUwMDAwMCwxXQ==', postgres: 'a2V5OnRmbXl5bzpbIjUwMDAwMCIsIjEiXQ==' }

const dump = (kind) => [kind, 'rows'].map((name) => readFileSync(`test/released/${name}.sql`, 'utf8')).join('')

async function releasedFile() {
  const { Database } = await initSqlJs()
  return new Database().run(dump('sqlite')).export()
}

afterEach(() => vi.unstubAllEnvs())

describe.for(['sqlite', 'postgres'])('on %s', (kind) => {
  const testOn = kind === 'postgres' && !postgres ? test.skip : test

  testOn('a released database opens whole, with its passwords, tokens, ids and cursors', async () => {
    const env = kind === 'sqlite' ? { DATABASE_FILE: tempFile() } : { DATABASE_URL: await tempDatabase(postgres) }
    if (kind === 'sqlite') writeFileSync(env.DATABASE_FILE, await releasedFile())
    else await sql(env.DATABASE_URL, `SET TIME ZONE 'UTC'; ${dump(kind)}`)
    const api = await start({ ...env, NODE_ENV: 'production', APP_SECRET: SECRET })
    const query = `{
      node(id: "${TRIP_ID}") { ... on Trip { title startsOn createdAt owner { email } cities { name } } }
      citiesConnection(after: "${CURSORS[kind]}", orderBy: population_DESC) { nodes { name country { languages { nativeName } } } }
    }`
    for (const ann of [api.as(TOKEN), await api.logIn('ann@example.com')]) {
      expect(await ann.data(query)).toEqual({
        node: {
          title: 'By train',
          startsOn: '2031-02-28',
          createdAt: '2026-12-21T12:00:00.000Z',
          owner: { email: 'ann@example.com' },
          cities: [{ name: 'Porto' }],
        },
        citiesConnection: { nodes: [{ name: 'Porto', country: { languages: [{ nativeName: 'Português' }] } }] },
      })
    }
    const { search } = await api.anonymous.data('{ search(text: "PÓRT") { __typename } }')
    expect(search.map(({ __typename }) => __typename)).toEqual(['Country', 'Language', 'City'])
  })

  testOn('a search reads the index of names', async () => {
    const env = kind === 'sqlite' ? { DATABASE_FILE: tempFile() } : { DATABASE_URL: await tempDatabase(postgres) }
    const api = await start(env)
    const { extensions } = await api.as(undefined, { 'x-trace': 'sql' }).run('{ search(text: "paris") { __typename } }')
    await api.stop()
    const statement = extensions.sql.find((text) => text.includes('"cities"'))
    const file = env.DATABASE_FILE && new (await initSqlJs()).Database(readFileSync(env.DATABASE_FILE))
    for (const text of ['paris', 'sao paulo', 'no such city']) {
      const bounds = [`'${text}'`, `'${text}\u{10ffff}'`]
      const filled = statement.replace(/\?|\$\d+/g, () => bounds.shift() ?? 5)
      const plan = file ? file.exec(`EXPLAIN QUERY PLAN ${filled}`) : await sql(env.DATABASE_URL, `EXPLAIN ${filled}`)
      expect(JSON.stringify(plan), text).toMatch(/USING (COVERING )?INDEX \w+ \(searchName>|Index Cond: \W+searchName/)
    }
  })

  testOn('the migrations make the tables that the entities describe', async () => {
    const url = kind === 'postgres' ? await tempDatabase(postgres) : ''
    vi.stubEnv('DATABASE_URL', url)
    vi.resetModules()
    const { entities } = await import('../src/database/entities.js')
    const driver = url ? { type: kind, url, uuidExtension: 'pgcrypto', installExtensions: false } : { type: 'sqljs' }
    const dataSource = await new DataSource({ ...driver, entities, migrations, migrationsRun: true }).initialize()
    const { upQueries } = await dataSource.driver.createSchemaBuilder().log()
    await dataSource.destroy()
    expect(upQueries.map(({ query }) => query)).toEqual([])
  })
})

test.for([
  ['a text', async () => Buffer.from('These are my notes, and no database.\n'.repeat(100))],
  ['an empty file', async () => Buffer.alloc(0)],
  ['a database that was cut short', async () => Buffer.from(await releasedFile()).subarray(0, 20_000)],
])('%s is refused, and left as it is', async ([, make]) => {
  const [file, bytes] = [tempFile(), await make()]
  writeFileSync(file, bytes)
  expect(await launch({ DATABASE_FILE: file }).exit).toEqual({
    code: 1,
    output: expect.stringContaining('is not a database'),
  })
  expect(readFileSync(file).equals(bytes)).toBe(true)
})
