import { authPlugin } from '@nexuskit/auth'
import compiler from 'relay-compiler'
import runtime from 'relay-runtime'
import { relaySuite } from '../../crud/test/conformance/relay.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const models = () => `
model Board {
  id    Int    @id
  name  String
  cards Card[]
}
model Card {
  id      Int      @id @default(autoincrement())
  org     Int
  title   String
  code    String?  @unique
  rank    Int?
  at      DateTime
  boardId Int
  board   Board    @relation(fields: [boardId], references: [id])
}`

eachDatabase(
  (db) =>
    relaySuite({
      api: (configs, { types = [], ...options }) =>
        db.api([Object.entries(configs).map(([model, config]) => modelType(model, config)), types], options),
      expose: (t, names, config) => names.map((name) => t.model[name](config)),
      fill: (boards, cards) =>
        db.prisma.$transaction([
          db.prisma.card.deleteMany(),
          db.prisma.board.deleteMany(),
          db.prisma.board.createMany({ data: boards }),
          db.prisma.card.createMany({ data: cards }),
        ]),
      order: (path, way) => path.split('.').reduceRight((inner, name) => `{ ${name}: ${inner} }`, way),
      where: (id) => `{ id: "${id}" }`,
      set: (value) => `{ set: ${value} }`,
      passOn: (change) => async (root, args, _ctx, _info, write) => change(await write(root, args)),
      relay: { compiler, runtime },
      authPlugin,
    }),
  { models },
)
