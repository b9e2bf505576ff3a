import { scopesSuite } from '../../crud/test/conformance/scopes.js'
import { inherit, modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = () => `
model Org {
  id      Int      @id
  name    String
  members Member[]
  invites Invite[]
  teams   Team[]
}
model Member {
  orgId Int
  who   String
  role  String
  nick  String?
  org   Org     @relation(fields: [orgId], references: [id])
  @@id([orgId, who])
}
model Invite {
  id    Int    @id
  orgId Int
  who   String
  org   Org    @relation(fields: [orgId], references: [id])
}
model Person {
  id       String  @id
  isActive Boolean @default(true)
  teams    Team[]
}
model Team {
  id     Int      @id
  orgId  Int?
  name   String
  org    Org?     @relation(fields: [orgId], references: [id])
  tasks  Task[]
  owners Person[]
}
model Task {
  id     Int    @id
  teamId Int
  title  String
  team   Team   @relation(fields: [teamId], references: [id])
}`

const MODELS = ['Org', 'Member', 'Invite', 'Person', 'Team', 'Task']
const literal = (key) => `{ ${Object.entries(key).map(([name, value]) => `${name}: ${JSON.stringify(value)}`)} }`

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    scopesSuite({
      inherit,
      api: (configs, options) =>
        db.api(
          MODELS.map((model) => modelType(model, configs[model])),
          options,
        ),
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
      stored: (model) =>
        table(model).findMany({
          orderBy: model === 'Member' ? [{ orgId: 'asc' }, { who: 'asc' }] : { id: 'asc' },
          ...(model === 'Team' && { include: { owners: { orderBy: { id: 'asc' } } } }),
        }),
      some: (relation, where) => ({ [relation]: { some: where } }),
      where: (key) => ('who' in key ? `{ orgId_who: ${literal(key)} }` : literal(key)),
      all: (column, value) => `{ ${column}: { equals: ${value} } }`,
      set: (value) => `{ set: ${value} }`,
      many: (verb, model) => `${verb}Many${model}`,
      count: 'count',
    })
  },
  { models },
)
