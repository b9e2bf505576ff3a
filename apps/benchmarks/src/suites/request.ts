import assert from 'node:assert/strict'
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { createSigner } from '@nexuskit/jwt-auth'
import { quantile, verdict } from '../harness.js'
import type { APIS } from '../request/apis.js'

const SECRET = 'a secret for the benchmarks, 32 bytes or more'
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 41)
const REQUESTS = 200
const WARM_UP_ROUNDS = 60
const QUERY = `query ($first: Int!, $search: String!) {
  posts(first: $first, search: $search) {
    edges { node { id title author { name email } } }
    pageInfo { hasNextPage endCursor }
  }
}`

const sign = createSigner<{ sub: string; roles: string[] }>({ appSecret: SECRET })
const ADMIN = sign({ sub: 'ann', roles: ['admin'] })

interface Result {
  readonly data?: { readonly posts: { readonly edges: unknown[] } | null }
  readonly errors?: unknown[]
}

interface Server {
  readonly child: ChildProcess
  ask(variables: object, token?: string): Promise<Result>
}

async function serve(name: keyof typeof APIS): Promise<Server> {
  const child = fork(new URL('../request/server.ts', import.meta.url), [name, SECRET])
  const [port] = await once(child, 'message')
  async function ask(variables: object, token = ADMIN): Promise<Result> {
    const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
    const sent = request({ host: '127.0.0.1', port, path: '/graphql', method: 'POST', headers })
    sent.end(JSON.stringify({ query: QUERY, variables }))
    return (await json((await once(sent, 'response'))[0])) as Result
  }
  return { child, ask }
}

async function cpuOf({ child }: Server): Promise<number> {
  child.send('cpu')
  return (await once(child, 'message'))[0]
}

/** The server's CPU time for one request, in microseconds. */
async function round(server: Server, first: number): Promise<number> {
  const before = await cpuOf(server)
  for (let i = 0; i < REQUESTS; i++) {
    const { data, errors } = await server.ask({ first, search: 'post' })
    assert.ok(!errors && data?.posts?.edges.length === first)
  }
  return ((await cpuOf(server)) - before) / REQUESTS
}

const servers = { ours: await serve('Nexuskit'), pothos: await serve('Pothos'), open: await serve('no guards') }
try {
  // A server that checks nothing would be a fast one.
  for (const { ask } of [servers.ours, servers.pothos]) {
    assert.ok((await ask({ first: 1, search: 'post' }, '')).errors)
    assert.ok((await ask({ first: 1, search: 'post' }, sign({ sub: 'bob', roles: [] }))).errors)
    assert.ok((await ask({ first: 1, search: 'p' })).errors)
  }
  for (const first of [20, 3]) {
    const rounds: Record<keyof typeof servers, number>[] = []
    for (let i = -WARM_UP_ROUNDS; i < ROUNDS; i++) {
      const times = { ours: 0, pothos: 0, open: 0 }
      const names = Object.keys(servers) as (keyof typeof servers)[]
      for (const name of i % 2 ? names : names.reverse()) times[name] = await round(servers[name], first)
      if (i >= 0) rounds.push(times)
    }
    const ours = quantile(
      rounds.map((times) => times.ours),
      0.5,
    )
    console.log(`\nrequest: a page of ${first} over HTTP on Yoga, in the server's CPU time (${ours.toFixed(0)} µs)`)
    for (const [peer, label, goal] of [
      ['pothos', "Pothos with Yoga's JWT plugin", 0.85],
      ['open', 'the same API with no guards', 1.15],
    ] as const) {
      const ratios = rounds.map((times) => times.ours / times[peer])
      const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2))
      verdict(Number(median) <= goal, `${median}× (${low} to ${high}) that of ${label}; goal ≤ ${goal}`)
    }
  }
} finally {
  for (const { child } of Object.values(servers)) child.disconnect()
}
