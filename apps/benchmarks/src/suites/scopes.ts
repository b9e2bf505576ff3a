// What an inherited scope costs beside the same filter by hand, and a field's scope beside the read without it.
import assert from 'node:assert/strict'
import * as prisma from '@nexuskit/prisma'
import * as typeorm from '@nexuskit/typeorm'
import type { GraphQLSchema } from 'graphql'
import { type core, makeSchema, queryType } from 'nexus'
import pg from 'pg'
import { DataSource, EntitySchema } from 'typeorm'
import { withDatabase } from '../database.js'
import { compare, type Goal, type Work } from '../harness.js'
import { type Generated, generate, tables } from '../prisma/project.js'
import { execution } from '../work.js'

type ModelName = 'User' | 'Post' | 'Topic'

/** One source, over the tables of the prisma suite. The suite has no generated types. */
interface Subject {
  readonly title: string
  readonly inherit: (relation: string) => unknown
  /** The property of `t` that has a model's columns. */
  readonly members: 'model' | 'entity'
  /** Whether its figures are shown with no goal. */
  readonly isAside?: boolean
  type(model: ModelName, config: Generated): unknown
  plugin(): core.NexusPlugin
}

const NESTED = '{ users(first: 100) { name posts(first: 10) { id name topic { name } } } }'
const PAGE = '{ posts(first: 100) { id name } }'

/** Half of the users, and their posts, are another tenant's. */
const SECOND_TENANT = `
  UPDATE "User" SET tenant = 2 WHERE id % 2 = 0;
  UPDATE "Post" SET tenant = 2 WHERE "authorId" % 2 = 0;
  ANALYZE`

const CALLER = { tenant: 1, id: 1, name: 'user 1' }
type Caller = typeof CALLER

const ofTenant = ({ tenant }: Caller): object => ({ tenant })
const ofAuthor = (ctx: Caller): object => ({ author: ofTenant(ctx) })

function schemaOf({ type, plugin }: Subject, configs: Partial<Record<ModelName, object>>): GraphQLSchema {
  function definition(t: Generated): void {
    t.crud.users()
    t.crud.posts()
  }
  const types = (['User', 'Post', 'Topic'] as const).map((model) => type(model, configs[model] ?? {}))
  return makeSchema({ types: [queryType({ definition }), types], plugins: [plugin()], outputs: false })
}

function read(schema: GraphQLSchema, source: string): Promise<Work> {
  return execution(schema, source, { context: () => ({ ...CALLER }) })
}

function goal<Name extends string>({ isAside }: Subject, of: Name, to: Name, atMost: number): Goal<Name> {
  return isAside ? { of, to, shown: true } : { of, to, atMost }
}

async function compareInherited(subject: Subject, title: string, source: string): Promise<void> {
  const withScope = (scope: unknown): Promise<Work> =>
    read(schemaOf(subject, { User: { scope: ofTenant }, Post: { scope } }), source)
  const cases = { inherited: await withScope(subject.inherit('author')), 'by hand': await withScope(ofAuthor) }
  assert.deepEqual(await cases.inherited(), await cases['by hand']())
  assert.notDeepEqual(await cases.inherited(), await (await read(schemaOf(subject, {}), source))())
  await compare(`scopes: ${subject.title}, an inherited scope, ${title}`, cases, [
    goal(subject, 'inherited', 'by hand', 1.1),
  ])
}

/** A post's name shows only to its author. */
async function compareFields(subject: Subject, title: string, source: string, hasTenants = true): Promise<void> {
  function withName(config: object): Promise<Work> {
    function definition(t: Generated): void {
      for (const name of ['id', 'tenant', 'author', 'topic']) t[subject.members][name]()
      t[subject.members].name(config)
    }
    const [ofUsers, ofPosts] = hasTenants ? [ofTenant, subject.inherit('author')] : [true, true]
    return read(schemaOf(subject, { User: { scope: ofUsers }, Post: { scope: ofPosts, definition } }), source)
  }
  const cases = {
    'no scope': await withName({}),
    'by a column': await withName({ scope: ({ id }: Caller) => ({ authorId: id }) }),
    'through a relation': await withName({ scope: ({ name }: Caller) => ({ author: { name } }) }),
  }
  assert.deepEqual(await cases['by a column'](), await cases['through a relation']())
  const shown = JSON.stringify(await cases['by a column']())
  for (const name of [/"name":null/, /"name":"\w{32}"/]) assert.match(shown, name)
  await compare(`scopes: ${subject.title}, a field's scope, ${title}`, cases, [
    goal(subject, 'by a column', 'no scope', 1.2),
    goal(subject, 'through a relation', 'no scope', 1.2),
  ])
}

const named = { id: { type: Number, primary: true }, name: { type: String } }
const ENTITIES = {
  Topic: new EntitySchema<Generated>({ name: 'Topic', tableName: 'Topic', columns: named }),
  User: new EntitySchema<Generated>({
    name: 'User',
    tableName: 'User',
    columns: { ...named, tenant: { type: Number } },
    relations: { posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author' } },
  }),
  Post: new EntitySchema<Generated>({
    name: 'Post',
    tableName: 'Post',
    columns: { ...named, tenant: { type: Number }, authorId: { type: Number }, topicId: { type: Number } },
    relations: {
      author: { type: 'many-to-one', target: 'User', inverseSide: 'posts' },
      topic: { type: 'many-to-one', target: 'Topic' },
    },
  }),
}

function onPrisma(title: string, client: Generated, datamodel: prisma.Datamodel): Subject {
  const plugin = (): core.NexusPlugin => prisma.prismaPlugin({ datamodel, client })
  return { title, inherit: prisma.inherit, members: 'model', type: prisma.modelType, plugin }
}

await withDatabase(async (url) => {
  const loader = new pg.Client(url)
  await loader.connect()
  await loader.query(`${tables(10, false)}; ${SECOND_TENANT}`).finally(() => loader.end())
  const { client, datamodel } = await generate(url)
  const dataSource = await new DataSource({ type: 'postgres', url, entities: Object.values(ENTITIES) }).initialize()
  // It changes nothing, but each row must now come through `findMany`.
  const $allOperations = ({ args, query }: Generated): unknown => query(args)
  const extended = client.$extends({ query: { $allModels: { $allOperations } } })
  const subjects: Subject[] = [
    {
      title: 'typeorm',
      inherit: typeorm.inherit,
      members: 'entity',
      type: (model, config) => typeorm.entityType(ENTITIES[model], config),
      plugin: () => typeorm.typeormPlugin({ dataSource }),
    },
    onPrisma('prisma', client, datamodel),
    { ...onPrisma('prisma with a query extension', extended, datamodel), isAside: true },
  ]
  try {
    for (const subject of subjects) {
      for (const measure of subject.isAside ? [compareFields] : [compareInherited, compareFields]) {
        await measure(subject, 'a page of 100 rows', PAGE)
        await measure(subject, '50 parents × 10 children × a to-one', NESTED)
      }
      if (!subject.isAside) await compareFields(subject, 'a page of a model with no scope', PAGE, false)
    }
  } finally {
    await Promise.all([dataSource.destroy(), client.$disconnect()])
  }
})
