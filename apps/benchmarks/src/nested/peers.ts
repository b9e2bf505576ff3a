// PostGraphile and ZenStack, which `pnpm bench:peers` installs apart from the workspace.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { GraphQLSchema } from 'graphql'
import type { Generated } from '../prisma/project.js'
import { treeSchema } from './by-hand.js'

const FOLDER = fileURLToPath(new URL('../../peers', import.meta.url))
const load = createRequire(join(FOLDER, 'package.json'))

/** Says what is missing, if anything. */
export function hasPeers(): boolean {
  const isReady = Number.parseInt(process.versions.node, 10) >= 22 && existsSync(join(FOLDER, 'node_modules'))
  if (!isReady) console.log('\nSkipped: this needs Node 22 or later, and `pnpm bench:peers`.')
  return isReady
}

interface PostGraphile {
  /** Its executor writes the JSON text itself, as it does for its own server. */
  asText(): Promise<string>
  /** It gives objects, as it does for any other server. */
  asObjects(): Promise<string>
  close(): Promise<void>
}

/** In production mode, with plain lists, prepared statements, and one plan for all runs. */
export async function postGraphile(connectionString: string): Promise<PostGraphile> {
  process.env.GRAPHILE_ENV = 'production'
  const { execute, hookArgs, stringifyPayload } = load('postgraphile/grafast')
  const { parse, validate } = load('postgraphile/graphql')
  const service = load('postgraphile/adaptors/pg').makePgService({ connectionString, pubsub: false })
  const { schema, resolvedPreset } = await load('postgraphile').makeSchema({
    extends: [load('postgraphile/presets/amber').PostGraphileAmberPreset],
    schema: { defaultBehavior: '+list -connection' },
    pgServices: [service],
  })
  const document = parse(`{
    users: allUsersList(first: 100) {
      name
      posts: postsByAuthorIdList(first: 10) { name topic: topicByTopicId { name } }
    }
  }`)
  assert.deepEqual(validate(schema, document), [])
  const run = (outputDataAsString: boolean) => async (): Promise<string> => {
    const args = { schema, document, contextValue: {}, resolvedPreset, requestContext: {}, outputDataAsString }
    return stringifyPayload(await execute(await hookArgs(args)), outputDataAsString)
  }
  return { asText: run(true), asObjects: run(false), close: () => service.release() }
}

const POLICY = "@@allow('read', auth().memberships?[teamId == this.teamId])"

const ZMODEL = `
datasource db {
  provider = 'postgresql'
}
plugin policy {
  provider = '@zenstackhq/plugin-policy'
}
type Membership {
  teamId Int
}
type Caller {
  id Int @id
  memberships Membership[]
  @@auth
}
model User {
  id Int @id
  name String
  teamId Int
  posts Post[]
  ${POLICY}
}
model Post {
  id Int @id
  name String
  body String
  teamId Int
  authorId Int
  author User @relation(fields: [authorId], references: [id])
  topicId Int
  topic Topic @relation(fields: [topicId], references: [id])
  ${POLICY}
}
model Topic {
  id Int @id
  name String
  teamId Int
  posts Post[]
  ${POLICY}
}`

async function zenStackSchema(): Promise<unknown> {
  mkdirSync(join(FOLDER, '.tmp'), { recursive: true })
  const folder = mkdtempSync(join(FOLDER, '.tmp/zenstack-'))
  try {
    const file = join(folder, 'schema.zmodel')
    writeFileSync(file, ZMODEL)
    const args = ['generate', '--schema', file, '--output', folder, '--no-version-check']
    const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter)
    const env = { ...process.env, PATH, DO_NOT_TRACK: '1', CHECKPOINT_DISABLE: '1' }
    execFileSync(join(FOLDER, 'node_modules/.bin/zen'), args, { cwd: FOLDER, env, stdio: 'pipe' })
    return (await import(pathToFileURL(join(folder, 'schema.ts')).href)).schema
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** One resolver reads the whole tree, with just the columns that the query shows. The memberships cost it no query. */
export async function zenStack(connectionString: string): Promise<{ schema: GraphQLSchema; close(): Promise<void> }> {
  const { ZenStackClient } = load('@zenstackhq/orm')
  const { PostgresDialect } = load('@zenstackhq/orm/dialects/postgres')
  const dialect = new PostgresDialect({ pool: new (load('pg').Pool)({ connectionString }) })
  const client = new ZenStackClient(await zenStackSchema(), { dialect })
  const guarded = client.$use(new (load('@zenstackhq/plugin-policy').PolicyPlugin)())
  const orderBy = { id: 'asc' }
  const posts = { take: 10, orderBy, select: { name: true, topic: { select: { name: true } } } }
  const resolve = (_root: unknown, { first }: Generated, { id, memberships }: Generated): unknown =>
    guarded.$setAuth({ id, memberships }).user.findMany({ take: first, orderBy, select: { name: true, posts } })
  return { schema: treeSchema(resolve), close: () => client.$disconnect() }
}
