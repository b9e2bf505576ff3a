import { liveSuite } from '../../crud/test/conformance/live.js'
import { entityType, inherit } from '../src/index.js'
import { eachDatabase } from './_database.js'
import { liveEntities } from './_live-entities.js'

eachDatabase(liveEntities, (db) => {
  const { manager } = db.dataSource
  liveSuite({
    inherit,
    key: 'entities',
    isFirst: db.type === 'sqljs',
    type: (model, config) => entityType(db[model], config),
    named: (model) => db[model],
    expose: (t, name, config) => t.entity[name](config),
    api: db.api,
    statements: db.statements,
    async fill(rows) {
      await db.clear('team_owners_person', ...Object.keys(rows).toReversed())
      for (const [model, list] of Object.entries(rows)) if (list.length > 0) await manager.insert(model, list)
    },
    raw: {
      update: (model, id, data) => manager.update(model, { id }, data),
      find: (model, where) => manager.findBy(model, where),
      load: (model, id) => manager.findOneBy(model, { id }),
    },
    list: {},
    around:
      (hook) =>
      ({ context, next }) =>
        hook(context, next),
    some: (relation, where) => ({ [`${relation}_some`]: where }),
    among: (column, values) => ({ [`${column}_in`]: values }),
    set: (value) => value,
    is: (column, value) => `{ ${column}: ${value} }`,
    unique: ({ orgId, who }) => `{ orgId: ${orgId}, who: "${who}" }`,
  })
})
