import assert from 'node:assert/strict'
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { createSigner } from '@nexuskit/jwt-auth'
import { verdict } from '../harness.js'
import type { APIS } from '../request/apis.js'

const SECRET = 'a secret for the benchmarks, 32 bytes or more'
const RUNS = Number(process.env.BENCH_RUNS ?? 3)
const PAGES = (process.env.BENCH_PAGES ?? '3,20').split(',').map(Number)
/** In requests. The figures after both warm-ups come from the same processes. */
const WARM_UPS = [3000, 12_000]
const MEASURED = 8200
/** The requests of one server's turn. Turns are short, so that a slow moment of the machine falls on all servers alike. */
const REQUESTS = 50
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
  // With no background threads, when V8 optimises a function does not depend on how busy the machine is.
  const execArgv = [...process.execArgv, '--single-threaded']
  const child = fork(new URL('../request/server.ts', import.meta.url), [name, SECRET], { execArgv })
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

type Name = keyof typeof APIS
type Times = Record<Name, number>

/** Starts a new server for each API, and gives the CPU time of a request in each round, those of the warm-up too. */
async function run(first: number): Promise<Times[]> {
  const servers = {
    Nexuskit: await serve('Nexuskit'),
    Pothos: await serve('Pothos'),
    'no guards': await serve('no guards'),
  }
  try {
    // A server that checks nothing would be a fast one.
    for (const { ask } of [servers.Nexuskit, servers.Pothos]) {
      assert.ok((await ask({ first: 1, search: 'post' }, '')).errors)
      assert.ok((await ask({ first: 1, search: 'post' }, sign({ sub: 'bob', roles: [] }))).errors)
      assert.ok((await ask({ first: 1, search: 'p' })).errors)
    }
    const names = Object.keys(servers) as Name[]
    const rounds: Times[] = []
    while (rounds.length * REQUESTS < Math.max(...WARM_UPS) + MEASURED) {
      const times: Times = { Nexuskit: 0, Pothos: 0, 'no guards': 0 }
      for (const name of names) times[name] = await round(servers[name], first)
      rounds.push(times)
      names.push(names.shift() as Name)
    }
    return rounds
  } finally {
    for (const { child } of Object.values(servers)) child.disconnect()
  }
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

/** A median would leave out the rounds in which a server compiles code or collects its old garbage. */
const timeOf = (rounds: Times[], name: Name): number => mean(rounds.map((times) => times[name]))

for (const first of PAGES) {
  const runs: Times[][] = []
  while (runs.length < RUNS) runs.push(await run(first))
  for (const warmUp of WARM_UPS) {
    const windows = runs.map((rounds) => rounds.slice(warmUp / REQUESTS, (warmUp + MEASURED) / REQUESTS))
    const ours = timeOf(windows.flat(), 'Nexuskit')
    console.log(
      `\nrequest: a page of ${first} over HTTP on Yoga, after ${warmUp} requests, ` +
        `in the server's CPU time (${ours.toFixed(0)} µs)`,
    )
    for (const [peer, label, goal] of [
      ['Pothos', "Pothos with Yoga's JWT plugin", 0.85],
      ['no guards', 'the same API with no guards', 1.15],
    ] as const) {
      const ratios = windows.map((rounds) => timeOf(rounds, 'Nexuskit') / timeOf(rounds, peer))
      const [low, ratio, high] = [Math.min(...ratios), mean(ratios), Math.max(...ratios)].map((each) => each.toFixed(2))
      verdict(Number(ratio) <= goal, `${ratio}× (${low} to ${high} in ${RUNS} runs) that of ${label}; goal ≤ ${goal}`)
    }
  }
}
