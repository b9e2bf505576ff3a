import { describe } from 'vitest'
import { OWN_MODELS, ownWritesSuite } from '../../crud/test/conformance/own-code.js'
import { inherit, modelsFor, modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = (provider) => `
model Org {
  id      Int      @id
  name    String
  members Member[]
  tickets Ticket[]
}
model Member {
  orgId Int
  who   String
  org   Org    @relation(fields: [orgId], references: [id])
  @@id([orgId, who])
}
model Ticket {
  id       Int       @id @default(autoincrement())
  orgId    Int
  number   Int
  title    String
  minutes  Int       @default(0)
  price    Decimal?  ${provider === 'sqlite' ? '' : '@db.Decimal(12, 2)'}
  secret   String?
  org      Org       @relation(fields: [orgId], references: [id])
  comments Comment[]
  tags     Tag[]
  @@unique([orgId, number])
}
model Comment {
  id         Int     @id @default(autoincrement())
  ticketId   Int
  body       String
  isInternal Boolean @default(false)
  ticket     Ticket  @relation(fields: [ticketId], references: [id], onDelete: Cascade)
}
model Tag {
  id      Int      @id @default(autoincrement())
  orgId   Int
  name    String
  tickets Ticket[]
  @@unique([orgId, name])
}`

eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    const subject = {
      key: 'models',
      outside: modelsFor,
      M: Object.fromEntries(OWN_MODELS.map((model) => [model, model])),
      inherit,
      api: (configs, { types = [], ...options }) =>
        db.api([OWN_MODELS.map((model) => modelType(model, configs[model])), types], options),
      clear: () => db.prisma.$transaction(OWN_MODELS.toReversed().map((model) => table(model).deleteMany())),
      insert: (model, data) => table(model).create({ data }),
      stored: (model) => table(model).findMany({ orderBy: { id: 'asc' } }),
      some: (relation, where) => ({ [relation]: { some: where } }),
      add: (column, increment) => ({ [column]: { increment } }),
      around: (work) => (root, args, ctx, _info, next) => work(() => next(root, args), ctx),
      count: 'count',
    }
    describe('writes', () => ownWritesSuite(subject))
  },
  { models },
)
