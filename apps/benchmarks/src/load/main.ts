// All plugins together for a minute, or for the seconds given: the playground on PostgreSQL, under mixed callers and bad input.
import assert from 'node:assert/strict'
import { Agent, type IncomingMessage, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import type { FormattedExecutionResult } from 'graphql'
import pg from 'pg'
import { withDatabase } from '../database.js'
import { quantile } from '../harness.js'
import { type Call, MIX, type Traveller } from './mix.js'
import { type Playground, startPlayground } from './playground.js'

const SECONDS = Number(process.argv[2] ?? 60)
assert.ok(SECONDS > 0, 'The argument is the number of seconds to run for.')
const CLIENTS = 32
const TRAVELLERS = 16
const agent = new Agent({ keepAlive: true })

function post(url: string, { token, query, variables }: Call, accept = 'application/json'): Promise<IncomingMessage> {
  const headers = { accept, 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent, headers }, resolve)
      .on('error', reject)
      .end(JSON.stringify({ query, variables }))
  })
}

/** Throws unless the answer is the one that the call must get. */
async function send(url: string, call: Call): Promise<void> {
  const { data, errors } = (await json(await post(url, call))) as FormattedExecutionResult
  assert.equal(errors && (errors[0]?.extensions?.code ?? errors[0]?.message), call.refusal)
  call.check?.(data)
}

async function enter(url: string, mutation: 'signUp' | 'logIn', name: string): Promise<Traveller> {
  const traveller = { name, token: '' }
  const args = `email: "${name}@example.com", password: "a long password" ${mutation === 'signUp' ? `name: "${name}"` : ''}`
  await send(url, {
    query: `mutation { session: ${mutation}(${args}) { token } }`,
    check: ({ session }) => Object.assign(traveller, session),
  })
  return traveller
}

async function load({ url, memory }: Playground, database: pg.Client): Promise<void> {
  const travellers = await Promise.all(Array.from({ length: TRAVELLERS }, (_, i) => enter(url, 'signUp', `user${i}`)))
  await enter(url, 'signUp', 'admin')
  await database.query(`UPDATE users SET "isAdmin" = true WHERE name = 'admin'; ANALYZE`)
  const admin = await enter(url, 'logIn', 'admin')

  let events = ''
  const query = 'subscription { tripCreated { title } }'
  const stream = await post(url, { token: admin.token, query }, 'text/event-stream')
  stream.on('data', (text) => {
    events += text
  })

  const kinds = MIX.map((kind) => ({ ...kind, sent: 0, times: [] as number[], faults: [] as string[] }))
  const deck = kinds.flatMap((kind) => Array.from({ length: kind.share }, () => kind))
  const end = performance.now() + SECONDS * 1000
  let turn = 0
  const clients = Array.from({ length: CLIENTS }, async (_, client) => {
    while (performance.now() < end) {
      // 37 has no factor in common with 100, so each hundred turns go through the whole deck.
      const kind = deck[(turn++ * 37) % deck.length] as (typeof kinds)[number]
      const call = kind.call(kind.sent++, travellers[client % TRAVELLERS] as Traveller, admin)
      const start = performance.now()
      await send(url, call).catch((error: Error) => kind.faults.push(error.message))
      kind.times.push(performance.now() - start)
    }
  })
  for (let second = 10; second <= SECONDS; second += 10) {
    await setTimeout(10_000)
    const { heapUsed, rss } = await memory()
    console.log(
      `${second} s: ${turn} requests, heap ${(heapUsed / 1e6).toFixed(1)} MB, resident ${Math.round(rss / 1e6)} MB`,
    )
  }
  await Promise.all(clients)
  await setTimeout(1000)

  const all = { name: 'All', times: kinds.flatMap(({ times }) => times), faults: kinds.flatMap(({ faults }) => faults) }
  console.table(
    [...kinds, all].map(({ name, times, faults }) => ({
      kind: name,
      requests: times.length,
      'median ms': Math.round(quantile(times, 0.5)),
      '99% ms': Math.round(quantile(times, 0.99)),
      'wrong answers': faults.length,
    })),
  )
  const { rows } = await database.query('SELECT count(*)::int FROM trips')
  const trips = [
    kinds.find(({ name }) => name === 'A new trip')?.sent,
    rows[0].count,
    events.split('"title"').length - 1,
  ]
  console.log(`${Math.round(turn / SECONDS)} requests a second. Trips sent, stored and streamed: ${trips.join(', ')}.`)
  assert.deepEqual([...new Set(all.faults)].slice(0, 5), [])
  assert.equal(new Set(trips).size, 1)
}

await withDatabase(async (url) => {
  const database = new pg.Client(url)
  await database.connect()
  let playground: Playground | undefined
  try {
    playground = await startPlayground(url)
    await load(playground, database)
  } finally {
    if (playground) console.log(`On SIGTERM it exited with ${await playground.stop()}.`)
    await database.end()
  }
})
