// The nested read with a membership scope on each model, beside the same read with none, and beside ZenStack.
import assert from 'node:assert/strict'
import { makeSchema } from 'nexus'
import pg from 'pg'
import { withDatabase } from '../database.js'
import { compare, verdict, type Work } from '../harness.js'
import { onGraphqlJs, openBlog, TEAMS, tables } from '../nested/blog.js'
import { hasPeers, zenStack } from '../nested/peers.js'

const MEMBER = { id: 1, memberships: [1, 2, 3, 4, 5].map((teamId) => ({ teamId })) }
const STRANGER = { id: 2, memberships: [6, 7, 8, 9, 10].map((teamId) => ({ teamId })) }

/** The database looks the memberships up, in each statement. */
const SCOPES = {
  prisma: ({ id }: typeof MEMBER): object => ({ team: { memberships: { some: { memberId: id } } } }),
  typeorm: ({ id }: typeof MEMBER): object => ({ team: { memberships: { memberId: id } } }),
}

/** The microseconds of CPU that this process spends on each case. They take turns, as when they are timed. */
async function cpuOf(cases: Record<string, Work>): Promise<Record<string, number>> {
  const spent: Record<string, number> = {}
  for (let round = 0; round < 20; round++) {
    for (const [name, work] of Object.entries(cases)) {
      const start = process.cpuUsage()
      for (let run = 0; run < 5; run++) await work()
      const { user, system } = process.cpuUsage(start)
      spent[name] = (spent[name] ?? 0) + user + system
    }
  }
  return spent
}

async function measure(url: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(`${tables(10, 0)}; ${TEAMS}`).finally(() => client.end())
  const [{ sources, close }, peer] = [await openBlog(url, true), await zenStack(url)]
  try {
    for (const source of ['prisma', 'typeorm'] as const) {
      const scoped = makeSchema(sources[source]({ scope: SCOPES[source] }))
      const cases = {
        scoped: onGraphqlJs(scoped, MEMBER),
        'no scope': onGraphqlJs(makeSchema(sources[source]())),
        ZenStack: onGraphqlJs(peer.schema, MEMBER),
      }
      for (const work of [cases.scoped, cases.ZenStack]) assert.equal(await work(), await cases['no scope']())
      for (const schema of [scoped, peer.schema]) {
        assert.equal(await onGraphqlJs(schema, STRANGER)(), '{"data":{"users":[]}}')
      }
      await compare(`memberships: ${source}, 100 parents × 10 children × a to-one, on PostgreSQL`, cases, [
        { of: 'scoped', to: 'no scope', atMost: 1.1 },
        { of: 'scoped', to: 'ZenStack', atMost: 0.45 },
      ])
      const { scoped: ours = 0, ZenStack: theirs = 0 } = await cpuOf(cases)
      verdict(ours < theirs, `scoped: ${(ours / theirs).toFixed(2)}× the CPU in Node of ZenStack; goal < 1`)
    }
  } finally {
    await Promise.all([close(), peer.close()])
  }
}

if (hasPeers()) await withDatabase(measure)
