// The Prisma schema of the suite, its tables, and what `prisma generate` makes of it.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Datamodel } from '@nexuskit/prisma'
import { PrismaPg } from '@prisma/adapter-pg'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const MODELS = `
model User {
  id     Int    @id
  name   String
  tenant Int
  posts  Post[]
}

model Post {
  id       Int    @id
  name     String
  tenant   Int
  authorId Int
  author   User   @relation(fields: [authorId], references: [id])
  topicId  Int
  topic    Topic  @relation(fields: [topicId], references: [id])

  @@index([authorId, id])
}

model Topic {
  id    Int    @id
  name  String
  posts Post[]
}`

/** 100 users with `each` posts. A user's posts lie side by side in the table, or take turns with the others'. */
export function tables(each: number, isClustered: boolean): string {
  return `
    DROP TABLE IF EXISTS "Post", "User", "Topic";
    CREATE TABLE "User" (id int PRIMARY KEY, name text NOT NULL, tenant int NOT NULL);
    CREATE TABLE "Topic" (id int PRIMARY KEY, name text NOT NULL);
    CREATE TABLE "Post" (
      id int PRIMARY KEY, name text NOT NULL, tenant int NOT NULL, "authorId" int NOT NULL, "topicId" int NOT NULL
    );
    INSERT INTO "Topic" SELECT n, 'topic ' || n FROM generate_series(1, 1000) n;
    INSERT INTO "User" SELECT n, 'user ' || n, 1 FROM generate_series(1, 100) n;
    INSERT INTO "Post" SELECT n + 1, md5(n::text), 1, ${isClustered ? `n / ${each}` : 'n % 100'} + 1, n * 7 % 997 + 1
      FROM generate_series(0, ${100 * each - 1}) n;
    CREATE INDEX ON "Post" ("authorId", id);
    ANALYZE`
}

// biome-ignore lint/suspicious/noExplicitAny: the client is generated when the suite runs, so it has no types here
export type Generated = any

export interface Project {
  readonly client: Generated
  readonly datamodel: Datamodel
  readonly pothosDatamodel: Generated
  /** Another client, with these options. */
  connect(options: object): Generated
}

function schemaWith(previewFeatures: string[], models: string): string {
  return `datasource db {
    provider = "postgresql"
  }
  generator client {
    provider = "prisma-client"
    output = "./client"
    previewFeatures = ${JSON.stringify(previewFeatures)}
  }
  generator nexuskit {
    provider = "node node_modules/@nexuskit/prisma/bin/nexuskit-prisma.js"
    output = "./nexuskit"
  }
  generator pothos {
    provider = "prisma-pothos-types"
    clientOutput = "./client"
    output = "./pothos.ts"
  }
  ${models}`
}

export async function generate(
  connectionString: string,
  previewFeatures: string[] = [],
  models = MODELS,
): Promise<Project> {
  mkdirSync(join(ROOT, '.tmp'), { recursive: true })
  const folder = mkdtempSync(join(ROOT, '.tmp/prisma-'))
  try {
    const schema = join(folder, 'schema.prisma')
    writeFileSync(schema, schemaWith(previewFeatures, models))
    const env = {
      ...process.env,
      PATH: [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter),
      // Prisma would download its schema engine, which `generate` never runs, and report its use.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    }
    const cli = createRequire(import.meta.url).resolve('prisma/build/index.js')
    execFileSync(process.execPath, [cli, 'generate', '--schema', schema], { cwd: ROOT, env, stdio: 'pipe' })
    const load = (file: string): Promise<Generated> => import(pathToFileURL(join(folder, file)).href)
    const { PrismaClient } = await load('client/client.ts')
    const connect = (options?: object): Generated =>
      new PrismaClient({ adapter: new PrismaPg({ connectionString }), ...options })
    return {
      client: connect(),
      datamodel: (await load('nexuskit/index.ts')).datamodel,
      pothosDatamodel: (await load('pothos.ts')).getDatamodel(),
      connect,
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
