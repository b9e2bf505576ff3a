import { federationPlugin } from '@nexuskit/federation'
import { hiddenRowsSuite, keysOf, LAYOUTS } from '../../crud/test/conformance/hidden-rows/index.js'
import { inherit, modelType, sql } from '../src/index.js'
import { eachDatabase } from './_api.js'

function modelOf({ relations }, table) {
  const outward = relations
    .filter(({ from }) => from === table)
    .map(({ kind, to, name, column }) => {
      if (!column) return `${name} ${to}[] @relation("${table}${kind}")`
      const mark = kind === 'required' ? '' : '?'
      const link = `${name} ${to}${mark} @relation("${table}${kind}", fields: [${column}], references: [id])`
      return `${link}\n${column} Int${mark} ${kind === 'unique' ? '@unique' : ''}`
    })
  const inward = relations
    .filter(({ to }) => to === table)
    .map(({ kind, from, back }) => `${back} ${from}${kind === 'unique' ? '?' : '[]'} @relation("${from}${kind}")`)
  const columns = [
    'id Int @id',
    'org Int',
    'tag Int',
    'code Int',
    'text String',
    'amount Int?',
    'deletedAt DateTime?',
    'version Int @default(1)',
  ]
  return `model ${table} {\n${[...columns, ...outward, ...inward, '@@unique([org, code])'].join('\n')}\n}`
}

const models = () => LAYOUTS.flatMap((layout) => layout.tables.map((table) => modelOf(layout, table))).join('\n')

eachDatabase(
  (db) => {
    const delegate = (table, client = db.prisma) => client[table[0].toLowerCase() + table.slice(1)]
    hiddenRowsSuite({
      seed: { sqlite: 0, postgresql: 10, mysql: 20 }[db.provider] + 3 * (7 - db.version),
      sql,
      inherit,
      type: modelType,
      build: (random, types, options) =>
        db.api(types, {
          inputStyle: random.pick(['prisma2', 'prisma7']),
          paginationStrategy: random.pick(['relay', 'prisma']),
          ...(random.chance(0.3) && { compat: 'nexus-plugin-prisma' }),
          ...options,
        }).schema,
      plugins: ({ tables }) => [
        federationPlugin({ entities: Object.fromEntries(tables.map((table) => [table, { key: 'id' }])) }),
      ],
      fill(layout, { rows, links }) {
        const { from, name } = layout.relations.find(({ kind }) => kind === 'junction')
        const isTree = (table) => keysOf(layout, table).some(({ kind }) => kind === 'self')
        return db.prisma.$transaction([
          ...layout.tables.filter(isTree).map((table) => delegate(table).updateMany({ data: { selfId: null } })),
          ...layout.tables.toReversed().map((table) => delegate(table).deleteMany()),
          ...layout.tables.map((table) => delegate(table).createMany({ data: rows[table] })),
          ...links.map(([id, other]) =>
            delegate(from).update({ where: { id }, data: { [name]: { connect: { id: other } } } }),
          ),
        ])
      },
      some: (relation, where) => ({ [relation]: { some: where } }),
      many: (verb, table) => `${verb}Many${table}`,
      ascending: (column) => ({ [column]: 'asc' }),
      listed: { filtering: true, ordering: true },
      own: ({ models }, table) => [models, table],
      count: async ({ models }, table, where) =>
        delegate(table, models.client).count({ where: await models.where(table, where) }),
    })
  },
  { models },
)
