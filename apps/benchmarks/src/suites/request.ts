// A whole HTTP request on Yoga, in the server's instructions. Its CPU time differs too much between two processes.
import assert from 'node:assert/strict'
import { createSigner } from '@nexuskit/jwt-auth'
import { verdict } from '../harness.js'
import type { APIS } from '../request/apis.js'
import { hasValgrind, serveCounted } from '../request/counted.js'

const SECRET = 'a secret for the benchmarks, 32 bytes or more'
const PAGES = (process.env.BENCH_PAGES ?? '3,20').split(',').map(Number)
/** In requests. The figures after both warm-ups come from the same process. */
const WARM_UPS = [3000, 12_000]
const COUNTED = 3000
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

/** Starts a new server, and gives the instructions of one request after each warm-up. */
async function instructionsOf(name: keyof typeof APIS, first: number): Promise<number[]> {
  const server = await serveCounted(name, SECRET)
  const ask = (variables: object, token = ADMIN): Promise<Result> =>
    server.post({ query: QUERY, variables }, token) as Promise<Result>
  let sent = 0
  async function sendUpTo(total: number): Promise<void> {
    for (; sent < total; sent++) {
      const { data, errors } = await ask({ first, search: 'post' })
      assert.ok(!errors && data?.posts?.edges.length === first)
    }
  }

  try {
    // A server that checks nothing would be a fast one.
    if (name !== 'no guards') {
      assert.ok((await ask({ first: 1, search: 'post' }, '')).errors)
      assert.ok((await ask({ first: 1, search: 'post' }, sign({ sub: 'bob', roles: [] }))).errors)
      assert.ok((await ask({ first: 1, search: 'p' })).errors)
    }
    const counts: number[] = []
    for (const warmUp of WARM_UPS) {
      await sendUpTo(warmUp)
      counts.push((await server.count(() => sendUpTo(warmUp + COUNTED))) / COUNTED)
    }
    return counts
  } finally {
    await server.close()
  }
}

for (const first of hasValgrind() ? PAGES : []) {
  // A count does not depend on what else the machine does, so the servers run side by side.
  const [ours, pothos, unguarded] = await Promise.all([
    instructionsOf('Nexuskit', first),
    instructionsOf('Pothos', first),
    instructionsOf('no guards', first),
  ])
  for (const [at, warmUp] of WARM_UPS.entries()) {
    const own = ours[at] as number
    const count = Math.round(own).toLocaleString('en')
    console.log(`\nrequest: a page of ${first} over HTTP on Yoga, after ${warmUp} requests (${count} instructions)`)
    for (const [peer, label, goal] of [
      [pothos, "Pothos with Yoga's JWT plugin", 0.85],
      [unguarded, 'the same API with no guards', 1.15],
    ] as const) {
      const ratio = (own / (peer[at] as number)).toFixed(2)
      verdict(Number(ratio) <= goal, `${ratio}× the instructions of ${label}; goal ≤ ${goal}`)
    }
  }
}
