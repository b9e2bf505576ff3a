import { EntitySchema } from 'typeorm'
import { hiddenRowsSuite, keysOf, LAYOUTS } from '../../crud/test/conformance/hidden-rows/index.js'
import { entityType, inherit, runRead, sql } from '../src/index.js'
import { eachDatabase } from './_database.js'

const number = { type: Number }
const SIDES = { junction: ['many-to-many', 'many-to-many'], unique: ['one-to-one', 'one-to-one'] }
const sidesOf = (kind) => SIDES[kind] ?? ['many-to-one', 'one-to-many']

function entityOf(layout, name) {
  const keys = keysOf(layout, name).map(({ kind, column }) => [column, { ...number, nullable: kind !== 'required' }])
  const outward = layout.relations
    .filter(({ from }) => from === name)
    .map(({ kind, to, name: own, back, column }) => {
      const link = column
        ? { joinColumn: { name: column }, nullable: kind !== 'required' }
        : { joinTable: { name: `${name}Links` } }
      return [own, { type: sidesOf(kind)[0], target: to, inverseSide: back, ...link }]
    })
  const inward = layout.relations
    .filter(({ to }) => to === name)
    .map(({ kind, from, name: other, back }) => [back, { type: sidesOf(kind)[1], target: from, inverseSide: other }])
  return new EntitySchema({
    name,
    columns: {
      id: { ...number, primary: true },
      org: number,
      tag: number,
      code: number,
      text: { type: String },
      amount: { ...number, nullable: true },
      deletedAt: { type: Date, nullable: true },
      version: { ...number, default: 1 },
      ...Object.fromEntries(keys),
    },
    relations: Object.fromEntries([...outward, ...inward]),
    uniques: [{ columns: ['org', 'code'] }],
  })
}

const entities = () =>
  Object.fromEntries(LAYOUTS.flatMap((layout) => layout.tables.map((name) => [name, entityOf(layout, name)])))

eachDatabase(entities, (db) => {
  const { manager } = db.dataSource
  hiddenRowsSuite({
    seed: { sqljs: 0, postgres: 30, mariadb: 40 }[db.type],
    sql,
    inherit,
    type: (table, { definition, ...config }) =>
      entityType(db[table], {
        ...config,
        definition: (t) => definition(Object.create(t, { model: { value: t.entity } })),
      }),
    build: (_random, types, options) => db.api(types, options).schema,
    async fill(layout, { rows, links }) {
      const { from, name } = layout.relations.find(({ kind }) => kind === 'junction')
      const tree = layout.relations.find(({ kind }) => kind === 'self').from
      await manager.createQueryBuilder().update(tree).set({ selfId: null }).execute()
      await db.clear(`${from}Links`, ...layout.tables.toReversed())
      for (const table of layout.tables) await manager.insert(table, structuredClone(rows[table]))
      for (const [id, other] of links) await manager.createQueryBuilder().relation(from, name).of(id).add(other)
    },
    some: (relation, where) => ({ [`${relation}_some`]: where }),
    many: (verb, table) => `${verb}Many${table}s`,
    ascending: (column) => `${column}_ASC`,
    listed: {},
    own: ({ entities }, table) => [entities, db[table]],
    async count({ entities }, table, given) {
      const where = await entities.where(db[table], given)
      return runRead(db.dataSource, (own) => own.count(table, { where }))
    },
  })
})
