import assert from 'node:assert/strict'
import * as current from '@nexuskit/typeorm'
import DataLoader from 'dataloader'
import type { GraphQLSchema } from 'graphql'
import { list, makeSchema, queryField, queryType } from 'nexus'
import { type DataSource, EntitySchema, In } from 'typeorm'
import { withDataSource } from '../data-source.js'
import { compare, type Work } from '../harness.js'
import { namedType } from '../named-type.js'
import { packageAt } from '../revision.js'
import { execution } from '../work.js'

interface Named {
  id: number
  name: string
}
interface User extends Named {
  posts?: Post[]
}
interface Post extends Named {
  authorId: number
  topicId: number
  author?: User
  topic?: Named
}

const columns = { id: { type: Number, primary: true }, name: { type: String } }
const Topic = new EntitySchema<Named>({ name: 'Topic', columns })
const User = new EntitySchema<User>({
  name: 'User',
  columns,
  relations: { posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author' } },
})
const Post = new EntitySchema<Post>({
  name: 'Post',
  columns: { ...columns, authorId: { type: Number }, topicId: { type: Number } },
  relations: {
    author: { type: 'many-to-one', target: 'User', inverseSide: 'posts' },
    topic: { type: 'many-to-one', target: 'Topic' },
  },
  indices: [{ columns: ['authorId'] }, { columns: ['name', 'id'] }],
})

const ROWS = `
  INSERT INTO topic SELECT n, 'topic ' || n FROM generate_series(1, 1000) n;
  INSERT INTO "user" SELECT n, 'user ' || n FROM generate_series(1, 20000) n;
  INSERT INTO post SELECT n, md5(n::text), (n + 9) / 10, n % 1000 + 1 FROM generate_series(1, 200000) n;
  ANALYZE`

/** The git revision that this one must be no slower than. */
const BASELINE = process.env.BENCH_BASELINE

function generated(dataSource: DataSource, { entityType, typeormPlugin } = current): GraphQLSchema {
  const Query = queryType({
    definition(t) {
      // The suite has no generated types.
      const { crud } = t as unknown as { crud: Record<'users' | 'postsConnection', () => void> }
      crud.users()
      crud.postsConnection()
    },
  })
  const types = [Query, entityType(User), entityType(Post), entityType(Topic)]
  return makeSchema({ types, plugins: [typeormPlugin({ dataSource })], outputs: false })
}

function byHand<Context>(
  { manager }: DataSource,
  posts: (user: User, args: unknown, ctx: Context) => Promise<Post[]>,
  topic: (post: Post) => unknown,
): GraphQLSchema {
  const types = [
    namedType('Topic'),
    namedType('Post', { name: 'topic', type: 'Topic', resolve: topic }),
    namedType('User', { name: 'posts', type: list('Post'), resolve: posts }),
    queryField('users', { type: list('User'), resolve: () => manager.find(User, { order: { id: 'ASC' }, take: 100 }) }),
  ]
  return makeSchema({ types, outputs: false })
}

async function compareNesting(dataSource: DataSource): Promise<void> {
  const { manager } = dataSource
  const order = { id: 'ASC' } as const
  const selection = '{ name posts { name topic { name } } }'
  const perParent = byHand(
    dataSource,
    ({ id }) => manager.find(Post, { where: { authorId: id }, order }),
    ({ topicId }) => manager.findOneBy(Topic, { id: topicId }),
  )
  const batched = byHand(
    dataSource,
    ({ id }, _args, ctx: { posts: DataLoader<number, Post[]> }) => ctx.posts.load(id),
    ({ topic }) => topic,
  )
  async function postsOf(ids: readonly number[]): Promise<Post[][]> {
    const groups = new Map(ids.map((id): [number, Post[]] => [id, []]))
    const posts = await manager.find(Post, { where: { authorId: In(ids) }, relations: { topic: true }, order })
    for (const post of posts) groups.get(post.authorId)?.push(post)
    return [...groups.values()]
  }

  const cases = {
    'a query per parent': await execution(perParent, `{ users ${selection} }`),
    'batched by hand': await execution(batched, `{ users ${selection} }`, {
      context: () => ({ posts: new DataLoader(postsOf) }),
    }),
    typeorm: await execution(generated(dataSource), `{ users(first: 100) ${selection} }`),
  }
  for (const work of Object.values(cases)) assert.deepEqual(await work(), await cases.typeorm())
  await compare('typeorm: 100 parents × 10 children × a to-one, on PostgreSQL', cases, [
    { of: 'typeorm', to: 'a query per parent', timesFaster: 10 },
    { of: 'typeorm', to: 'batched by hand', atMost: 1.2 },
  ])

  if (!BASELINE) return console.log('\nSkipped: set BENCH_BASELINE to a git revision, to compare with it.')
  const earlier = generated(dataSource, await packageAt<typeof current>(BASELINE, 'typeorm'))
  const both = {
    typeorm: cases.typeorm,
    'the baseline': await execution(earlier, `{ users(first: 100) ${selection} }`),
  }
  assert.deepEqual(await both['the baseline'](), await both.typeorm())
  await compare(`typeorm: the same, beside itself at ${BASELINE}`, both, [
    { of: 'typeorm', to: 'the baseline', atMost: 1 },
  ])
}

async function compareDepth(dataSource: DataSource): Promise<void> {
  const schema = generated(dataSource)
  const page = (args: string): Promise<Work> =>
    execution(
      schema,
      `{ postsConnection(orderBy: name_ASC, ${args}) { nodes { id name } pageInfo { endCursor hasNextPage } } }`,
    )
  const { data } = (await (
    await page('first: 1, skip: 99999')
  )()) as { data: { postsConnection: { pageInfo: { endCursor: string } } } }
  await compare(
    'typeorm: a keyset page of 20, in an indexed order of 200,000 rows',
    {
      'the first page': await page('first: 20'),
      'at row 100,000': await page(`first: 20, after: "${data.postsConnection.pageInfo.endCursor}"`),
    },
    [{ of: 'at row 100,000', to: 'the first page', atMost: 2 }],
  )
}

await withDataSource('PostgreSQL', { entities: [User, Post, Topic] }, async (dataSource) => {
  await dataSource.query(ROWS)
  await compareNesting(dataSource)
  await compareDepth(dataSource)
})
