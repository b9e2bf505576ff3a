import { EntitySchema } from 'typeorm'
import { beforeAll } from 'vitest'
import { columnsSuite, tablesOf, typesOf } from '../../crud/test/conformance/columns.js'
import { scopedColumnsSuite } from '../../crud/test/conformance/scoped-columns.js'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const FAMILIES = { sqljs: 'sqlite', postgres: 'postgres', mariadb: 'mysql' }
const int = { type: 'int' }
const id = { ...int, primary: true }
const many = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })
const one = (target, inverseSide, name) => ({ type: 'many-to-one', target, inverseSide, joinColumn: { name } })

function entities(type) {
  const { all, keys } = typesOf(FAMILIES[type], 'typeorm')
  const columns = Object.fromEntries(all.map(([name, { typeorm }]) => [`c_${name}`, { ...typeorm, nullable: true }]))
  const list = [
    { name: 'Shelf', tableName: 'shelf', columns: { id }, relations: { items: many('Item', 'shelf') } },
    {
      name: 'Item',
      tableName: 'item',
      columns: { id, shelf_id: int, ...columns },
      relations: { shelf: one('Shelf', 'items', 'shelf_id') },
    },
    ...keys.flatMap(([name, { typeorm }]) => [
      {
        name: `K${name}Row`,
        tableName: `${name}_k`,
        columns: { k: { ...typeorm, primary: true }, n: int },
        relations: { children: many(`C${name}Row`, 'parent') },
      },
      {
        name: `C${name}Row`,
        tableName: `${name}_c`,
        columns: { id },
        relations: { parent: one(`K${name}Row`, 'children', 'k') },
      },
    ]),
  ]
  return Object.fromEntries(list.map((options) => [options.name, new EntitySchema(options)]))
}

eachDatabase(
  entities,
  (db) => {
    const family = FAMILIES[db.type]
    const names = typesOf(family, 'typeorm').keys.map(([name]) => name)
    const api = db.api(
      [
        entityType(db.Shelf, { definition: (t) => t.entityFields(['items', 'itemsConnection']) }),
        ...['Item', ...names.flatMap((name) => [`K${name}Row`, `C${name}Row`])].map((name) => entityType(db[name])),
      ],
      {
        query(t) {
          t.crud.items()
          t.crud.itemsConnection()
          t.crud.itemsAggregate()
          t.crud.shelves()
          for (const name of names) {
            t.crud[`k${name}RowsConnection`]()
            t.crud[`c${name}Rows`]()
          }
        },
      },
    )
    beforeAll(() => db.sql(...tablesOf(family, 'typeorm')))
    scopedColumnsSuite({
      family,
      orm: 'typeorm',
      serve(columns, config) {
        function definition(t) {
          t.entityFields(['id', 'shelf_id'])
          for (const column of columns) t.entity[column](config)
        }
        const query = (t) => ['itemsConnection', 'itemsGroupBy'].map((name) => t.crud[name]())
        return db.api([entityType(db.Item, { definition })], { query })
      },
      query: (sql) => db.dataSource.query(sql),
      sort: (column, way) => `${column}_${way.toUpperCase()}`,
    })
    columnsSuite({
      family,
      orm: 'typeorm',
      api: () => api,
      hides: false,
      query: (sql) => db.dataSource.query(sql),
      sort: (column, way) => `${column}_${way.toUpperCase()}`,
      filter: (column, operator, value) => ({ [operator === 'equals' ? column : `${column}_${operator}`]: value }),
    })
  },
  { synchronize: false, zone: 'Europe/Berlin' },
)
