// 100 parents × 10 children × a to-one, from the parsed query to JSON text, beside PostGraphile.
import assert from 'node:assert/strict'
import { authPlugin } from '@nexuskit/auth'
import { makeSchema } from 'nexus'
import pg from 'pg'
import { withDatabase } from '../database.js'
import { compare } from '../harness.js'
import { onGraphqlJs, onJit, openBlog, tables } from '../nested/blog.js'
import { byHand } from '../nested/by-hand.js'
import { hasPeers, postGraphile } from '../nested/peers.js'

const WORKLOADS = [
  { title: '10 children each', posts: 10, bytes: 0 },
  { title: '10 of 1,000 children each', posts: 1000, bytes: 0 },
  { title: '10 children, with an 8 KB column that is not selected', posts: 10, bytes: 8192 },
]

const [OBJECTS, TEXT, LIMIT] = ['PostGraphile', 'PostGraphile writing text', 'one statement, no GraphQL'] as const
const BY_HAND = 'two statements by hand, on graphql-js'

const ONE_STATEMENT = `
  SELECT json_agg(json_build_object('name', u.name, 'posts', (
    SELECT json_agg(json_build_object('name', p.name, 'topic', json_build_object('name', t.name)) ORDER BY p.id)
    FROM (SELECT id, name, "topicId" FROM "Post" WHERE "authorId" = u.id ORDER BY id LIMIT 10) p
    JOIN "Topic" t ON t.id = p."topicId"
  )) ORDER BY u.id)::text AS users
  FROM (SELECT * FROM "User" ORDER BY id LIMIT 100) u`

async function measure(url: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(tables(0, 0))
  const [{ sources, close }, peer] = [await openBlog(url, false), await postGraphile(url)]
  const cases = {
    prisma: onGraphqlJs(makeSchema(sources.prisma())),
    typeorm: onGraphqlJs(makeSchema(sources.typeorm())),
    'prisma with jit': onJit(sources.prisma()),
    'typeorm with jit': onJit(sources.typeorm()),
    [OBJECTS]: peer.asObjects,
    [TEXT]: peer.asText,
    [LIMIT]: async () =>
      `{"data":{"users":${(await client.query({ name: 'tree', text: ONE_STATEMENT })).rows[0].users}}}`,
  }
  try {
    for (const { title, posts, bytes } of WORKLOADS) {
      await client.query(tables(posts, bytes))
      const expected = JSON.parse(await cases[LIMIT]())
      for (const work of Object.values(cases)) assert.deepEqual(JSON.parse(await work()), expected)
      await compare(`nested-reads: ${title}, on PostgreSQL`, cases, [
        ...([OBJECTS, TEXT] as const).flatMap((to) => [
          { of: 'prisma' as const, to, atMost: 0.95 },
          { of: 'typeorm' as const, to, atMost: 0.95 },
          { of: 'prisma with jit' as const, to, atMost: 0.75 },
          { of: 'typeorm with jit' as const, to, atMost: 0.75 },
        ]),
        { of: LIMIT, to: OBJECTS, shown: true },
      ])
    }
    await client.query(tables(10, 0))
    for (const name of ['prisma', 'typeorm'] as const) {
      const { plugins = [], ...config } = sources[name]()
      const auth = authPlugin({ default: 'authenticated', isAuthenticated: (context) => 'user' in context })
      const schema = makeSchema({ ...config, plugins: [auth, ...plugins] })
      const pair = { 'with auth': onGraphqlJs(schema, { user: 1 }), [name]: cases[name] }
      assert.equal(await pair['with auth'](), await cases[name]())
      assert.match(await onGraphqlJs(schema)(), /UNAUTHENTICATED/)
      await compare(`nested-reads: ${name}, with a rule on each relation`, pair, [
        { of: 'with auth', to: name, shown: true },
      ])
    }
    // This comes last, since it runs on graphql-js too. Timed among the other cases, it made ours look faster.
    const floor = { [BY_HAND]: onGraphqlJs(byHand(client)), [OBJECTS]: peer.asObjects }
    for (const { title, posts, bytes } of WORKLOADS) {
      await client.query(tables(posts, bytes))
      assert.equal(await floor[BY_HAND](), await cases.typeorm())
      await compare(`nested-reads: ${title}, by hand`, floor, [{ of: BY_HAND, to: OBJECTS, shown: true }])
    }
  } finally {
    await Promise.all([client.end(), close(), peer.close()])
  }
}

if (hasPeers()) await withDatabase(measure)
