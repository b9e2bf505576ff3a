// What index.ts exports in nexus-prisma's place, and the relations of generated classes.
import { buildSchemaSync, Field, Int, ObjectType } from '@nexuskit/classes'
import { $settings, enumShape, modelShape, modelType, prismaPlugin } from '@nexuskit/prisma'
import scalars from '@nexuskit/prisma/scalars'
import { printSchema } from 'graphql'
import { enumType, list, makeSchema, objectType, queryField } from 'nexus'
import { beforeAll, expect, test } from 'vitest'
import { clientOf } from '../../../crud/test/conformance/client.js'
import { eachDatabase } from '../_api.js'
import { TARGETS } from '../_database.js'
import { Project } from './project.js'

const MODELS = `/// Someone who signs in.
model User {
  id      String   @id
  /// Where mail goes.
  email   String   @unique
  role    Role
  roles   Role[]
  old     Role?
  words   String[]
  profile Profile?
  posts   Post[]
}

model Profile {
  id     BigInt   @id
  price  Decimal?
  data   Json
  blob   Bytes?
  at     DateTime
  rating Float
  flag   Boolean
  userId String   @unique
  user   User     @relation(fields: [userId], references: [id])
}

model Post {
  id       Int     @id
  authorId String?
  /// Who wrote it.
  author   User?   @relation(fields: [authorId], references: [id])
  votes    Vote[]
}

model Vote {
  name   String
  postId Int
  post   Post   @relation(fields: [postId], references: [id])

  @@id([name, postId])
}

/// What one may do.
enum Role {
  /// Everything.
  ADMIN @map("admin")
  USER
}
`

/** As nexus-prisma 2.0.8 has it. */
const SDL = `"""Someone who signs in."""
type User {
  id: ID!

  """Where mail goes."""
  email: String!
  role: Role!
  roles: [Role!]!
  old: Role
  words: [String!]!
  profile: Profile
  posts: [Post!]!
}

type Profile {
  id: BigInt!
  price: Decimal
  data: Json!
  blob: Bytes
  at: DateTime!
  rating: Float!
  flag: Boolean!
  userId: String!
  user: User!
}

type Post {
  id: Int!
  authorId: String

  """Who wrote it."""
  author: User
  votes: [Vote!]!
}

type Vote {
  name: String!
  postId: Int!
  post: Post!
}

"""What one may do."""
enum Role {
  ADMIN
  USER
}`

function typeOf({ $name, $description, ...fields }, names = Object.keys(fields)) {
  return objectType({
    name: $name,
    description: $description,
    definition(t) {
      for (const name of names) t.field(fields[name])
    },
  })
}

test("the shapes give nexus-prisma's SDL, with the plugin or without", async () => {
  const project = new Project({})
  await project.generate(MODELS)
  const datamodel = project.datamodel()
  const types = Object.keys(datamodel.models).map((name) => typeOf(modelShape(datamodel, name)))
  const role = enumType(enumShape(datamodel, 'Role'))
  for (const config of [{ types: [types, role, scalars] }, { plugins: [prismaPlugin({ datamodel })] }]) {
    const printed = printSchema(makeSchema({ types: [types, role], ...config }))
    for (const type of SDL.split(/(?<=})\n\n/)) expect(printed).toContain(type)
  }
})

test('a shape has no skipped field, and follows @nullable and projectIdIntToGraphQL', async () => {
  const project = new Project({})
  await project.generate('model A {\nid Int @id\nsecret String // @skip\nname String // @nullable\n}')
  const shape = modelShape(project.datamodel(), 'A', { projectIdIntToGraphQL: 'ID' })
  expect(printSchema(makeSchema({ types: [typeOf(shape)] }))).toContain('type A {\n  id: ID!\n  name: String\n}')
})

eachDatabase(
  (db) => {
    const NAMES = ['Ann', ...'BCDEFGHIJK', 'Zoe']
    const QUERY = '{ users { name profile { bio } posts { title author { name } tags { label } } } }'
    const expected = (titles) => ({
      users: NAMES.map((name) => ({
        name,
        profile: name === 'Ann' ? { bio: 'Hi' } : null,
        posts: titles.map((title) => ({ title, author: { name }, tags: title === 'Out' ? [{ label: name }] : [] })),
      })),
    })

    beforeAll(async () => {
      for (const name of NAMES) {
        const create = [{ title: 'Out', published: true, tags: { create: { label: name } } }, { title: 'Draft' }]
        const profile = name === 'Ann' ? { create: { bio: 'Hi' } } : undefined
        await db.prisma.user.create({ data: { name, email: name, profile, posts: { create } } })
      }
    })

    const users = () =>
      queryField('users', {
        type: list('User'),
        resolve: () => db.prisma.user.findMany({ orderBy: { id: 'asc' } }),
      })
    const types = ({ User, Profile, Post, Tag } = db.shapes) => ({
      User: typeOf(User, ['name', 'profile', 'posts']),
      Profile: typeOf(Profile, ['bio']),
      Post: typeOf(Post, ['title', 'author', 'tags']),
      Tag: typeOf(Tag, ['label']),
    })

    async function expectBatched(schema, context, titles) {
      const statements = await db.statements(async () => {
        expect(await clientOf(schema).as(context).data(QUERY)).toEqual(expected(titles))
      })
      expect(statements.length).toBeLessThan(NAMES.length)
    }

    test('with no plugin, relations are read through ctx.prisma for all parents at once', async () => {
      await expectBatched(makeSchema({ types: [types(), users()] }), { prisma: db.prisma }, ['Out', 'Draft'])
    })

    test('$settings names the client, and a context with none gets the fix', async () => {
      const schema = makeSchema({ types: [types(), users()] })
      expect((await clientOf(schema).as({ db: db.prisma }).error(QUERY)).message).toContain(
        'ctx.prisma is no Prisma client',
      )
      $settings({ prismaClientContextField: 'db' })
      try {
        await expectBatched(schema, { db: db.prisma }, ['Out', 'Draft'])
      } finally {
        $settings({ prismaClientContextField: 'prisma' })
      }
    })

    test('a row that was selected without its foreign key still has its relation', async () => {
      const resolve = () => db.prisma.post.findMany({ select: { id: true }, take: 1, orderBy: { id: 'desc' } })
      const schema = makeSchema({ types: [types(), queryField('posts', { type: list('Post'), resolve })] })
      expect(await clientOf(schema).as({ prisma: db.prisma }).one('{ posts { author { name } } }')).toEqual([
        { author: { name: 'Zoe' } },
      ])
    })

    function scopedPost() {
      return modelType('Post', {
        scope: () => ({ published: true }),
        definition: (t) => t.model.title().author().tags(),
      })
    }
    const plugins = () => [prismaPlugin({ datamodel: db.datamodel, client: db.prisma })]

    test("beside the plugin, they keep to a model's scope", async () => {
      const all = [{ ...types(), Post: scopedPost() }, users()]
      await expectBatched(makeSchema({ types: all, plugins: plugins() }), {}, ['Out'])
    })

    test('`define` gives the relation of a class to the plugin', async () => {
      class User {}
      Field(() => Int)(User.prototype, 'id')
      Field(() => String)(User.prototype, 'name')
      Field(() => 'Profile', { define: (t) => t.model.profile() })(User.prototype, 'profile')
      Field(() => ['Post'], { define: (t) => t.model.posts() })(User.prototype, 'posts')
      ObjectType('User')(User)
      const { Profile, Tag } = types()
      const others = [Profile, Tag, scopedPost(), users()]
      const schema = buildSchemaSync({ resolvers: [User], orphanedTypes: [User], types: others, plugins: plugins() })
      await expectBatched(schema, {}, ['Out'])
    })
  },
  { targets: TARGETS.filter(({ provider, version }) => provider === 'sqlite' || version === 6) },
)
