// The engine's suites, which every source must pass. They speak the flat spelling, so it is put over this source.
import { testSchema } from '@nexuskit/core/testing'
import { flatPlugin, flatType } from '@nexuskit/crud'
import { mutationType, queryType } from 'nexus'
import { afterAll, describe } from 'vitest'
import * as suites from '../../crud/test/conformance/index.js'
import { prismaSource } from '../src/source/source.js'
import { Transactions } from '../src/source/transactions.js'
import { openDatabase, TARGETS } from './_database.js'

const MODELS = `
model User {
  id         Int      @id @default(autoincrement())
  name       String
  email      String?  @unique
  first_name String?
  order      Int?
  role       String   @default("member")
  salary     Int      @default(0)
  tenant     Int      @default(1)
  posts      Post[]
  profile    Profile?
  bossId     Int?
  boss       User?    @relation("boss", fields: [bossId], references: [id])
  staff      User[]   @relation("boss")
}

model Profile {
  id     Int    @id @default(autoincrement())
  bio    String
  userId Int?   @unique
  user   User?  @relation(fields: [userId], references: [id])
}

model Post {
  id       Int    @id @default(autoincrement())
  title    String
  tenant   Int    @default(1)
  authorId Int?
  author   User?  @relation(fields: [authorId], references: [id])
  tags     Tag[]
}

model Tag {
  name   String @id
  tenant Int    @default(1)
  posts  Post[]
}
`

const numbered = (rows = []) => rows.map((row, at) => ({ ...row, id: at + 1 }))

async function fill({ prisma, provider }, { users, posts, tags = [], profiles }) {
  await prisma.$transaction(async (client) => {
    for (const table of ['post', 'profile', 'user', 'tag']) await client[table].deleteMany()
    await client.user.createMany({ data: numbered(users).map(({ boss, ...user }) => ({ ...user, bossId: boss?.id })) })
    await client.tag.createMany({ data: tags })
    await client.profile.createMany({ data: numbered(profiles) })
    await client.post.createMany({ data: numbered(posts).map(({ tags, ...post }) => post) })
    for (const { id, tags = [] } of numbered(posts).filter((post) => post.tags?.length)) {
      await client.post.update({ where: { id }, data: { tags: { connect: tags.map((name) => ({ name })) } } })
    }
    for (const table of provider === 'postgresql' ? ['User', 'Post', 'Profile'] : []) {
      await client.$executeRawUnsafe(`ALTER SEQUENCE "${table}_id_seq" RESTART 1000`)
    }
  })
}

/** The flat spelling shows a key as an `ID`. */
function withIds(source) {
  for (const column of source.models().flatMap(({ key }) => key)) column.scalar = 'ID'
  return source
}

function subjectOf(db) {
  const { prisma, provider, datamodel } = db
  const plugin = (options) =>
    flatPlugin({
      name: 'prisma',
      options,
      source: () => withIds(prismaSource(datamodel, new Transactions(provider, prisma))),
      entityName: String,
      typing: { module: '@nexuskit/prisma' },
    })
  return {
    ...Object.fromEntries(['User', 'Post', 'Tag', 'Profile'].map((name) => [name, name])),
    type: provider === 'postgresql' ? 'postgres' : provider,
    searchesIgnoreCase: provider === 'sqlite',
    entityType: (entity, config = {}) => flatType({ entity, entityName: entity, plugin: 'the plugin' }, config),
    api(types, { query, mutation, plugins = [], ...options }) {
      const roots = [queryType({ definition: query }), mutation ? mutationType({ definition: mutation }) : []]
      return suites.clientOf(testSchema([types, roots], [...plugins, plugin(options)]))
    },
    fill: (rows) => fill(db, rows),
    everything: () =>
      prisma.$transaction([
        prisma.user.findMany({ orderBy: { id: 'asc' } }),
        prisma.post.findMany({ orderBy: { id: 'asc' }, include: { tags: { orderBy: { name: 'asc' } } } }),
        prisma.tag.findMany({ orderBy: { name: 'asc' } }),
      ]),
    ownPosts: (id) => prisma.post.findMany({ where: { id }, include: { author: true } }),
    statements: db.statements,
  }
}

for (const target of TARGETS) {
  const db = await openDatabase(MODELS, target)
  afterAll(db.close)
  describe(target.title, () => {
    for (const [name, suite] of Object.entries(suites).filter(([name]) => name.endsWith('Suite'))) {
      describe(name, () => suite(subjectOf(db)))
    }
  })
}
