// Users, their posts and each post's topic, on both sources. With teams, each row also belongs to a team that has members.
import assert from 'node:assert/strict'
import { createApp } from '@nexuskit/app'
import { modelType, prismaPlugin } from '@nexuskit/prisma'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { execute, type GraphQLSchema, parse, validate } from 'graphql'
import { type core, queryType } from 'nexus'
import { DataSource, EntitySchema } from 'typeorm'
import { type Generated, generate } from '../prisma/project.js'

export const QUERY = '{ users(first: 100) { name posts(first: 10) { name topic { name } } } }'

const SHOWN = ['User', 'Post', 'Topic'] as const

/** 100 users with so many posts each, whose bodies have so many bytes. */
export function tables(posts: number, bytes: number): string {
  return `
    DROP TABLE IF EXISTS "Post", "User", "Topic";
    CREATE TABLE "User" (id int PRIMARY KEY, name text NOT NULL);
    CREATE TABLE "Topic" (id int PRIMARY KEY, name text NOT NULL);
    CREATE TABLE "Post" (
      id int PRIMARY KEY, name text NOT NULL, body text NOT NULL,
      "authorId" int NOT NULL REFERENCES "User", "topicId" int NOT NULL REFERENCES "Topic"
    );
    INSERT INTO "User" SELECT n, 'u' || n FROM generate_series(1, 100) n;
    INSERT INTO "Topic" SELECT n, 't' || n FROM generate_series(1, 50) n;
    INSERT INTO "Post" SELECT n, 'p' || n, repeat(md5(n::text), ${bytes / 32}), n % 100 + 1, n % 50 + 1
      FROM generate_series(1, ${100 * posts}) n;
    CREATE INDEX ON "Post" ("authorId", id);
    CREATE INDEX ON "Post" ("topicId");
    ANALYZE`
}

/** 50 teams of 20 members. The rows are in the first five, which are those of member 1. */
export const TEAMS = `
  CREATE TABLE "Team" (id int PRIMARY KEY);
  CREATE TABLE "Membership" (id int PRIMARY KEY, "teamId" int NOT NULL REFERENCES "Team", "memberId" int NOT NULL);
  INSERT INTO "Team" SELECT generate_series(1, 50);
  INSERT INTO "Membership" SELECT n + 1, n % 50 + 1, n / 5 + 1 FROM generate_series(0, 999) n;
  CREATE UNIQUE INDEX ON "Membership" ("memberId", "teamId");
  ${SHOWN.map((table) => `ALTER TABLE "${table}" ADD "teamId" int NOT NULL GENERATED ALWAYS AS (id % 5 + 1) STORED REFERENCES "Team";`).join('\n')}
  ANALYZE`

function models(hasTeams: boolean): string {
  const team = hasTeams ? 'teamId Int\nteam Team @relation(fields: [teamId], references: [id])' : ''
  const teams = `
    model Team {
      id Int @id
      memberships Membership[]
      users User[]
      posts Post[]
      topics Topic[]
    }
    model Membership {
      id Int @id
      memberId Int
      ${team}
      @@unique([memberId, teamId])
    }`
  return `
    model User {
      id Int @id
      name String
      posts Post[]
      ${team}
    }
    model Post {
      id Int @id
      name String
      body String
      authorId Int
      author User @relation(fields: [authorId], references: [id])
      topicId Int
      topic Topic @relation(fields: [topicId], references: [id])
      ${team}
      @@index([authorId, id])
    }
    model Topic {
      id Int @id
      name String
      posts Post[]
      ${team}
    }
    ${hasTeams ? teams : ''}`
}

function entities(hasTeams: boolean): Map<string, EntitySchema> {
  const [id, text] = [{ type: Number, primary: true }, { type: String }]
  const one = (target: string): object => ({ type: 'many-to-one', target })
  const many = (target: string, inverseSide: string): object => ({ type: 'one-to-many', target, inverseSide })
  const team = hasTeams ? { team: one('Team') } : {}
  const entity = (name: string, columns: object, relations: Generated): [string, EntitySchema] => [
    name,
    new EntitySchema<Generated>({ name, tableName: name, columns: { id, ...columns }, relations }),
  ]
  const teams = [
    entity('Team', {}, { memberships: many('Membership', 'team') }),
    entity('Membership', { memberId: { type: Number } }, team),
  ]
  return new Map([
    entity('User', { name: text }, { posts: many('Post', 'author'), ...team }),
    entity('Post', { name: text, body: text }, { author: one('User'), topic: one('Topic'), ...team }),
    entity('Topic', { name: text }, team),
    ...(hasTeams ? teams : []),
  ])
}

type SchemaConfig = Pick<core.SchemaConfig, 'types' | 'plugins' | 'outputs'>

export interface Blog {
  /** Each gives the config of a schema whose three types have these options. */
  readonly sources: Record<'prisma' | 'typeorm', (options?: Generated) => SchemaConfig>
  close(): Promise<unknown>
}

export async function openBlog(url: string, hasTeams: boolean): Promise<Blog> {
  const { client, datamodel } = await generate(url, [], models(hasTeams))
  const byName = entities(hasTeams)
  const dataSource = await new DataSource({ type: 'postgres', url, entities: [...byName.values()] }).initialize()
  const config = (plugin: core.NexusPlugin, type: (name: string) => unknown): SchemaConfig => ({
    types: [queryType({ definition: (t: Generated) => t.crud.users() }), SHOWN.map(type)],
    plugins: [plugin],
    outputs: false,
  })
  return {
    sources: {
      prisma: (options) => config(prismaPlugin({ datamodel, client }), (name) => modelType(name, options)),
      typeorm: (options) =>
        config(typeormPlugin({ dataSource }), (name) => entityType(byName.get(name) as EntitySchema, options)),
    },
    close: () => Promise.all([client.$disconnect(), dataSource.destroy()]),
  }
}

/** From the parsed query to JSON text, on graphql-js. */
export function onGraphqlJs(schema: GraphQLSchema, context: object = {}): () => Promise<string> {
  const document = parse(QUERY)
  assert.deepEqual(validate(schema, document), [])
  return async () => JSON.stringify(await execute({ schema, document, contextValue: { ...context } }))
}

/** The same through an app, which keeps the parsed query. */
export function onJit(config: SchemaConfig): () => Promise<string> {
  const app = createApp({ ...config, jit: true })
  return async () => JSON.stringify(await app.exec(QUERY))
}
