import { nodePlugin, toGlobalId } from '@nexuskit/connection'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { DataSource, EntitySchema } from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { as, auth, codes, entities, subgraph } from './_fixture.js'

const id = { type: Number, primary: true, generated: true }
const Author = new EntitySchema({ name: 'Author', columns: { id, name: { type: String } } })
const Post = new EntitySchema({
  name: 'Post',
  columns: { id, title: { type: String }, slug: { type: String }, authorId: { type: Number } },
  uniques: [{ columns: ['authorId', 'slug'] }],
  relations: { author: { type: 'many-to-one', target: 'Author' } },
})
const statements = []
const logger = { logQuery: (sql) => statements.push(sql), logSchemaBuild() {}, log() {}, logQueryError() {} }
const dataSource = new DataSource({ type: 'sqljs', entities: [Author, Post], synchronize: true, logger })

beforeAll(async () => {
  await dataSource.initialize()
  await dataSource.manager.save(Author, [{ name: 'Ann' }, { name: 'Bob' }])
  await dataSource.manager.save(
    Post,
    [1, 2, 1].map((authorId, at) => ({ authorId, title: `Post ${at + 1}`, slug: `p${at + 1}` })),
  )
  return () => dataSource.destroy()
})

const posts = (key, config = {}, ...plugins) =>
  subgraph([entityType(Author), entityType(Post, config)], { entities: { Post: { key } } }, [
    typeormPlugin({ dataSource }),
    auth(),
    ...plugins,
  ])

async function titles(schema, keys, caller = as()) {
  statements.length = 0
  const result = await entities(
    schema,
    keys.map((key) => ({ __typename: 'Post', ...key })),
    '... on Post { title }',
    caller,
  )
  return codes(result).length > 0 ? codes(result) : result.data._entities.map((post) => post?.title ?? null)
}
const byId = (...ids) => ids.map((id) => ({ id }))

test('a type needs no `load`, and takes one statement', async () => {
  expect(await titles(posts('id'), byId('3', '9', 1, 'abc', '1 OR 1=1'))).toEqual([
    'Post 3',
    null,
    'Post 1',
    null,
    null,
  ])
  expect(statements).toHaveLength(1)
})

test('it keeps its scope, by any key', async () => {
  const schema = posts(['id', 'slug authorId'], { scope: (ctx) => ({ authorId: ctx.id }) })
  const keys = [...byId(1, 2), { slug: 'p2', authorId: 2 }, { slug: 'p3', authorId: 1 }, { slug: 'p2', authorId: 1 }]
  expect(await titles(schema, keys)).toEqual(['Post 1', null, null, 'Post 3', null])
})

test('the most representations fit, with a composite key too', async () => {
  const keys = Array.from({ length: 1000 }, (_, at) => ({ slug: `p${at}`, authorId: 1 }))
  expect((await titles(posts('slug authorId'), keys)).filter(Boolean)).toEqual(['Post 1', 'Post 3'])
})

test("no statement runs for a caller whom the type's rule refuses", async () => {
  expect([await titles(posts('id', { auth: { roles: ['admin'] } }), byId(1)), statements]).toEqual([['FORBIDDEN'], []])
})

test('relations load from its rows in one batch', async () => {
  statements.length = 0
  const { data } = await entities(
    posts('id'),
    [1, 2, 3].map((id) => ({ __typename: 'Post', id })),
    '... on Post { author { name } }',
  )
  expect([data._entities.map(({ author }) => author.name), statements.length]).toEqual([['Ann', 'Bob', 'Ann'], 2])
})

test('a global id is a key', async () => {
  function definition(t) {
    t.globalId('id')
    t.entityFields(['title'])
  }
  const schema = posts('id', { definition }, nodePlugin())
  expect(await titles(schema, byId(toGlobalId('Post', 2), toGlobalId('Author', 2), '2'))).toEqual([
    'Post 2',
    null,
    null,
  ])
})

test.each(['title', 'author { id }'])('a key of %s fails the build', (key) => {
  expect(() => posts(key)).toThrow(/Post: it cannot be fetched by .*Give `entities\.Post` a `load`/)
})
