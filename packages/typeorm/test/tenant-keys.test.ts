import { EntitySchema } from 'typeorm'
import { beforeEach, describe } from 'vitest'
import { tenantsSuite } from '../../crud/test/conformance/tenants.js'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const primary = { type: Number, primary: true }
const optional = { type: Number, nullable: true }

const entities = (isInKey, hasProperties) => () => {
  const to = (target, name, more) => ({
    type: 'many-to-one',
    target,
    joinColumn: [
      { name: 'org', referencedColumnName: 'org' },
      { name, referencedColumnName: 'id' },
    ],
    ...more,
  })
  return {
    Shelf: new EntitySchema({
      name: 'Shelf',
      columns: { org: primary, id: primary },
      relations: { bins: { type: 'one-to-many', target: 'Bin', inverseSide: 'shelf' } },
    }),
    Clerk: new EntitySchema({ name: 'Clerk', columns: { org: primary, id: primary } }),
    Bin: new EntitySchema({
      name: 'Bin',
      columns: {
        org: { type: Number, primary: isInKey },
        id: primary,
        label: { type: String },
        ...(hasProperties && { shelf_id: optional, clerk_id: optional }),
      },
      relations: { shelf: to('Shelf', 'shelf_id', { inverseSide: 'bins' }), clerk: to('Clerk', 'clerk_id') },
    }),
  }
}

describe.each([
  ['beside the primary key', false, true, ['sqljs', 'postgres']],
  ['in the primary key', true, true, ['mariadb']],
  ['beside join columns that have no property', true, false, ['postgres']],
])("the tenant's column %s", (_, isInKey, hasProperties, only) =>
  eachDatabase(
    entities(isInKey, hasProperties),
    (db) => {
      const { Shelf, Clerk, Bin, dataSource } = db
      // With a subscriber, an update goes through `save`.
      describe.each([[[]], [[{ beforeUpdate() {} }]]])('with subscribers %j', (subscribers) => {
        beforeEach(async () => {
          dataSource.subscribers.splice(0, Infinity, ...subscribers)
          await db.clear('Bin', 'Shelf', 'Clerk')
          await db.sql(
            ...['shelf', 'clerk'].map(
              (table) => `INSERT INTO ${table} (org, id) VALUES (1, 1), (1, 2), (2, 1), (2, 2)`,
            ),
            "INSERT INTO bin (org, id, label, shelf_id, clerk_id) VALUES (1, 1, '', 1, 1), (1, 2, '', 1, 1), (2, 3, '', 1, 1)",
          )
        })
        tenantsSuite({
          api: (config) =>
            db.api(
              [
                entityType(Shelf, { writable: ['bins'] }),
                entityType(Clerk),
                entityType(Bin, { writable: ['id', 'label', 'shelf', 'clerk'], ...config }),
              ],
              {
                query: (t) => t.crud.bins(),
                mutation(t) {
                  for (const name of ['createOneBin', 'updateOneBin', 'updateOneShelf']) t.crud[name]()
                },
              },
            ),
          bins: async () =>
            (await dataSource.query('SELECT org, id, shelf_id, clerk_id FROM bin ORDER BY id')).map(Object.values),
          where: (_, org, id) => `{ org: ${org}, id: ${id} }`,
          set: (value) => value,
        })
      })
    },
    { only },
  ),
)
