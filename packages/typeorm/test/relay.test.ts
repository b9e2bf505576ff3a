import { authPlugin } from '@nexuskit/auth'
import compiler from 'relay-compiler'
import runtime from 'relay-runtime'
import { EntitySchema } from 'typeorm'
import { relaySuite } from '../../crud/test/conformance/relay.js'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const entities = () => ({
  Board: new EntitySchema({
    name: 'Board',
    columns: { id: { type: Number, primary: true }, name: { type: String } },
    relations: { cards: { type: 'one-to-many', target: 'Card', inverseSide: 'board' } },
  }),
  Card: new EntitySchema({
    name: 'Card',
    columns: {
      id: { type: Number, primary: true, generated: true },
      org: { type: Number },
      title: { type: String },
      code: { type: String, nullable: true, unique: true },
      rank: { type: Number, nullable: true },
      at: { type: Date },
      boardId: { type: Number },
    },
    relations: {
      board: { type: 'many-to-one', target: 'Board', inverseSide: 'cards', joinColumn: { name: 'boardId' } },
    },
  }),
})

eachDatabase(entities, (db) =>
  relaySuite({
    api: (configs, { types = [], ...options }) =>
      db.api([Object.entries(configs).map(([model, config]) => entityType(db[model], config)), types], options),
    expose: (t, names, config) => names.map((name) => t.entityField(name, config)),
    async fill(boards, cards) {
      await db.clear('Card', 'Board')
      await db.dataSource.manager.insert('Board', boards)
      await db.dataSource.manager.insert('Card', structuredClone(cards))
    },
    order: (path, way) => `${path.replace('.', '_')}_${way.toUpperCase()}`,
    where: (id) => `{ id: "${id}" }`,
    set: (value) => value,
    passOn:
      (change) =>
      async ({ next }) =>
        change(await next()),
    relay: { compiler, runtime },
    authPlugin,
  }),
)
