// The least that graphql-js needs for the nested read: one resolver, two statements, no ORM and no checks.
import type { GraphQLSchema } from 'graphql'
import { intArg, list, makeSchema } from 'nexus'
import type pg from 'pg'
import { namedType } from '../named-type.js'

const POSTS = `
  SELECT p.name, t.name AS topic, CAST(u.place - 1 AS integer) AS owner
  FROM unnest(CAST($1 AS int[])) WITH ORDINALITY u (id, place)
  CROSS JOIN LATERAL (SELECT name, "topicId" FROM "Post" WHERE "authorId" = u.id ORDER BY id LIMIT 10) p
  CROSS JOIN LATERAL (SELECT name FROM "Topic" WHERE id = p."topicId" OFFSET 0) t`

/** A schema of the tree in which only the root field has a resolver. */
export function treeSchema(resolve: (root: unknown, args: never, context: never) => unknown): GraphQLSchema {
  const args = { first: intArg() }
  const types = [
    namedType('Topic'),
    namedType('Post', { name: 'topic', type: 'Topic' }),
    namedType('User', { name: 'posts', type: list('Post'), args }),
    namedType('Query', { name: 'users', type: list('User'), args, resolve }),
  ]
  return makeSchema({ types, outputs: false })
}

export function byHand(client: pg.Client): GraphQLSchema {
  return treeSchema(async () => {
    const { rows } = await client.query('SELECT id, name FROM "User" ORDER BY id LIMIT 100')
    const users = rows.map(({ name }) => ({ name, posts: [] as object[] }))
    const posts = await client.query(POSTS, [rows.map(({ id }) => id)])
    for (const { name, topic, owner } of posts.rows) users[owner]?.posts.push({ name, topic: { name: topic } })
    return users
  })
}
