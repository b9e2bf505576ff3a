import { testSchema } from '@nexuskit/core/testing'
import { queryType } from 'nexus'
import { expect, test } from 'vitest'
import { changesSuite } from '../../crud/test/conformance/changes.js'
import { clientOf } from '../../crud/test/conformance/client.js'
import { inherit, modelType, prismaPlugin } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = () => `
model Tag {
  id       Int       @id
  projects Project[]
}
model Project {
  id        Int       @id
  owner     String
  name      String
  code      String?   @unique
  version   Int       @default(1)
  deletedAt DateTime? @map("deleted at")
  tasks     Task[]
  tags      Tag[]
  labels    Label[]
}
model Task {
  id        Int       @id
  projectId Int?
  title     String
  points    Int
  version   Int       @default(1) @map("row version")
  deletedAt DateTime?
  project   Project?  @relation(fields: [projectId], references: [id], onDelete: Cascade)
  notes     Note[]
}
model Note {
  id     Int   @id
  taskId Int?
  task   Task? @relation(fields: [taskId], references: [id])
}
model Label {
  code    String
  name    String
  project Project @relation(fields: [code], references: [code], onDelete: Cascade)
  @@id([code, name])
}
model Audit {
  id   Int    @id @default(autoincrement())
  who  String
  text String
}`

const MODELS = ['Tag', 'Project', 'Task', 'Note', 'Label', 'Audit']

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    const api = (configs, options) =>
      db.api(
        MODELS.map((model) => modelType(model, configs[model])),
        options,
      )
    changesSuite({
      inherit,
      api,
      isPrisma: true,
      fill: (rows) =>
        db.prisma.$transaction([
          ...MODELS.toReversed().map((model) => table(model).deleteMany()),
          ...MODELS.flatMap((model) =>
            model === 'Project'
              ? rows.Project.map(({ tags, ...project }) =>
                  db.prisma.project.create({ data: { ...project, tags: { connect: tags.map((id) => ({ id })) } } }),
                )
              : table(model).createMany({ data: rows[model] }),
          ),
        ]),
      stored: (model) => table(model).findMany({ orderBy: { id: 'asc' } }),
      own: (ctx) => ctx.models,
      entity: (model) => model,
      listing: { filtering: true, ordering: true },
      someOf: (relation, where) => `{ ${relation}: { some: ${where} } }`,
      where: ({ id }) => `{ id: ${id} }`,
      all: (column, value) => `{ ${column}: { equals: ${value} } }`,
      set: (value) => `{ set: ${value} }`,
      many: (verb, model) => `${verb}Many${model}`,
      count: 'count',
      members: (t) => t.model,
      named: (add, alias, config) => add({ alias, ...config }),
      passOn: (args) => (root, _args, _ctx, _info, original) => original(root, args),
    })

    test("in `onChange`, the context's own client is the transaction's", async () => {
      async function onChange({ after, ctx }) {
        await ctx.prisma.audit.create({ data: { who: 'ann', text: after.title } })
        if (after.title === 'bad') throw new Error('No.')
      }
      const client = api({ Task: { onChange, writable: ['title'] } }, { mutation: (t) => t.crud.updateOneTask() })
      for (const title of ['bad', 'good']) {
        const source = `mutation { updateOneTask(where: { id: 1 }, data: { title: { set: "${title}" } }) { id } }`
        await client.as({ prisma: db.prisma }).run(source)
      }
      expect(await db.prisma.audit.findMany()).toMatchObject([{ text: 'good' }])
    })

    test("one schema's options do not reach another that shares its plugin", async () => {
      await db.prisma.task.update({ where: { id: 1 }, data: { deletedAt: new Date() } })
      const plugin = prismaPlugin({ datamodel: db.datamodel, client: db.prisma })
      const clients = [{ softDelete: 'deletedAt' }, {}].map((config) =>
        clientOf(testSchema([modelType('Task', config), queryType({ definition: (t) => t.crud.tasks() })], [plugin])),
      )
      const lists = await Promise.all(clients.map((client) => client.one('{ tasks { id } }')))
      expect(lists.map(({ length }) => length)).toEqual([3, 4])
    })
  },
  { models },
)
