// The models of crud's isolation suites, and Prisma's way to fill and show them.
import { federationPlugin } from '@nexuskit/federation'
import { inherit, modelType, sql } from '../src/index.js'
import { checkIsolation } from '../src/testing.js'

export const models = () => `
model Org {
  id      Int      @id
  name    String
  members Member[]
  teams   Team[]
  docs    Doc[]
}
model Person {
  id      String   @id
  name    String
  salary  Int
  members Member[]
  teams   Team[]
}
model Member {
  orgId    Int
  personId String
  role     String
  org      Org    @relation(fields: [orgId], references: [id])
  person   Person @relation(fields: [personId], references: [id])
  @@id([orgId, personId])
}
model Team {
  id     Int      @id
  orgId  Int
  name   String
  org    Org      @relation(fields: [orgId], references: [id])
  tasks  Task[]
  owners Person[]
}
model Task {
  id      Int      @id
  teamId  Int
  title   String
  minutes Int
  due     DateTime
  team    Team     @relation(fields: [teamId], references: [id])
}
model Invite {
  org   Int
  email String
  @@id([org, email])
}
model Doc {
  id        Int       @id @default(autoincrement())
  orgId     Int
  number    Int
  title     String
  deletedAt DateTime?
  version   Int       @default(1)
  isSigned  Boolean
  price     Decimal
  size      BigInt
  ratio     Float
  seenAt    DateTime
  meta      Json
  org       Org       @relation(fields: [orgId], references: [id])
  @@unique([orgId, number])
}`

const MODELS = ['Org', 'Person', 'Member', 'Team', 'Task', 'Invite', 'Doc']

export function subjectOf(db) {
  const table = (model) => db.prisma[model.toLowerCase()]
  return {
    isMain: db.provider === 'sqlite',
    checkIsolation,
    inherit,
    sql,
    type: modelType,
    build: (types, options) => db.api(types, options).schema,
    fill: (rows) =>
      db.prisma.$transaction([
        ...MODELS.toReversed().map((model) => table(model).deleteMany()),
        ...MODELS.flatMap((model) =>
          model === 'Team'
            ? rows.Team.map(({ owners, ...team }) =>
                db.prisma.team.create({ data: { ...team, owners: { connect: owners.map((id) => ({ id })) } } }),
              )
            : table(model).createMany({ data: rows[model] }),
        ),
      ]),
    stored: () =>
      Promise.all(MODELS.map((model) => table(model).findMany(model === 'Team' ? { include: { owners: true } } : {}))),
    some: (relation, where) => ({ [relation]: { some: where } }),
    many: (verb, model) => `${verb}Many${model}`,
    listed: { filtering: true, ordering: true },
    own: ({ models }, model) => [models, model],
    entities: (entities) => [federationPlugin({ entities })],
    raw: {
      count: async ({ models }, where) => db.prisma.task.count({ where: await models.where('Task', where) }),
      tasks: () => db.prisma.task.findMany({ orderBy: { id: 'asc' } }),
      rename: (id, title) => db.prisma.task.update({ where: { id }, data: { title } }),
    },
  }
}
