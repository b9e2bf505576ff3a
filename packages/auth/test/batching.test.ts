import { run } from '@nexuskit/core/testing'
import DataLoader from 'dataloader'
import { list, objectType, queryField } from 'nexus'
import { expect, test } from 'vitest'
import { and, or, viewerRule } from '../src/index.js'
import { ADA, build, fail, shield, sleep } from './_support.js'

const POSTS = Array.from({ length: 20 }, (_, id) => ({ id }))

async function batchesBehind(auth) {
  const batches = []
  const loader = new DataLoader(async (ids) => {
    batches.push(ids.length)
    return ids.map(String)
  })
  const schema = build([
    objectType({
      name: 'Post',
      definition: (t) => t.string('author', { auth, resolve: ({ id }) => loader.load(id) }),
    }),
    queryField('posts', { type: list('Post'), resolve: () => POSTS }),
  ])
  const { data } = await run(schema, '{ posts { author } }', { context: { user: ADA } })
  return { batches, authors: data.posts.map(({ author }) => author) }
}

const slow = ({ id }) => sleep(id % 7).then(() => true)

test.each([
  ['a sync rule', () => true],
  ['an async rule', async () => true],
  ['a rule that waits for a different time in each row', slow],
  ['two such rules', and(slow, (post) => slow({ id: 20 - post.id }))],
  ['such a rule inside another', or(() => false, slow)],
  ["such a rule of shield's", shield.rule({ cache: 'strict' })(slow)],
  ['a slow viewerRule', viewerRule(() => sleep(2).then(() => true))],
])('20 parents behind %s reach a DataLoader in one batch', async (_name, auth) => {
  expect(await batchesBehind(auth)).toEqual({ batches: [20], authors: POSTS.map(({ id }) => String(id)) })
})

test('rows that need not wait go ahead, in a batch of their own', async () => {
  expect((await batchesBehind((post) => post.id < 5 || slow(post))).batches).toEqual([5, 15])
})

test('a row that is denied, or whose rule fails, does not hold up or spoil the others', async () => {
  const { batches, authors } = await batchesBehind(({ id }) => sleep(id % 7).then(() => (id === 0 ? fail() : id !== 1)))
  expect(batches).toEqual([18])
  expect(authors.slice(0, 3)).toEqual([null, null, '2'])
})
