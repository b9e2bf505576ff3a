import { beforeAll, describe } from 'vitest'
import { LABELS } from '../../crud/test/conformance/column-types.js'
import { columnsSuite, tablesOf, typesOf } from '../../crud/test/conformance/columns.js'
import { scopedColumnsSuite } from '../../crud/test/conformance/scoped-columns.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const familyOf = (provider) => (provider === 'postgresql' ? 'postgres' : provider)
const optional = (type) => type.replace(/^\w+/, '$&?')

function models(provider) {
  const { all, keys } = typesOf(familyOf(provider), 'prisma')
  return `
enum Size {\n${LABELS.map((label) => `${label.toUpperCase()} @map("${label}")`).join('\n')}\n}
model Shelf {\nid Int @id\nitems Item[]\n@@map("shelf")\n}
model Item {
  id Int @id
  shelf_id Int
  hidden Int
  shelf Shelf @relation(fields: [shelf_id], references: [id])
  ${all.map(([name, { prisma }]) => `c_${name} ${optional(prisma)}`).join('\n')}
  @@index([shelf_id])
  @@map("item")
}
${keys
  .map(
    ([name, { prisma }]) => `
model K${name}Row {\nk ${prisma} @id\nn Int\nhidden Int\nchildren C${name}Row[]\n@@map("${name}_k")\n}
model C${name}Row {
  id Int @id
  k ${optional(prisma)}
  parent K${name}Row? @relation(fields: [k], references: [k])
  @@map("${name}_c")
}`,
  )
  .join('')}`
}

const tables = (provider) => [
  ...tablesOf(familyOf(provider), 'prisma'),
  ...(provider === 'postgresql'
    ? ["DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET timezone = %L', current_database(), 'Europe/Berlin'); END $$"]
    : []),
]

const hiding = {
  query: {
    $allModels: {
      findMany: ({ model, args, query }) =>
        query(/^(Item|K)/.test(model) ? { ...args, where: { ...args.where, hidden: 0 } } : args),
    },
  },
}

eachDatabase(
  (db) => {
    const family = familyOf(db.provider)
    const names = typesOf(family, 'prisma').keys.map(([name]) => name)
    const ON = { filtering: true, ordering: true }
    const types = () => [
      modelType('Shelf', { definition: (t) => t.model.items(ON).itemsConnection() }),
      ...['Item', ...names.flatMap((name) => [`K${name}Row`, `C${name}Row`])].map((name) => modelType(name)),
    ]
    function query(t) {
      t.crud.items(ON).itemsConnection().itemsAggregate().shelves()
      for (const name of names) {
        t.crud[`k${name}RowsConnection`]()
        t.crud[`c${name}Rows`]()
      }
    }

    scopedColumnsSuite({
      family,
      orm: 'prisma',
      serve(columns, config) {
        function definition(t) {
          t.model.id().shelf_id()
          for (const column of columns) t.model[column](config)
        }
        const query = (t) => t.crud.itemsConnection().itemsGroupBy()
        return db.api([modelType('Item', { definition })], { query })
      },
      query: (sql) => db.prisma.$queryRawUnsafe(sql),
      sort: (column, way) => `{ ${column}: ${way} }`,
    })

    describe.each([false, true])('with an extension that hides rows: %s', (hides) => {
      let api
      beforeAll(() => {
        api = db.api(types(), { query, client: hides ? db.prisma.$extends(hiding) : db.prisma })
      })
      columnsSuite({
        family,
        orm: 'prisma',
        engine: db.engine,
        api: () => api,
        hides,
        query: (sql) => db.prisma.$queryRawUnsafe(sql),
        sort: (column, way) => `{ ${column}: ${way} }`,
        filter: (column, operator, value) => ({ [column]: { [operator]: value } }),
      })
    })
  },
  { models, tables, collation: 'utf8mb4_general_ci' },
)
