// What Prisma allows, and what apps of nexus-plugin-prisma have, either builds or fails with advice that works.
import { validateSchema } from 'graphql'
import { inputObjectType } from 'nexus'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { modelType, prismaPlugin } from '../src/index.js'
import { api } from './_api.js'
import { openDatabase } from './_database.js'

const MODELS = `
/** A switch. */
model Setting {
  id    Int       @id
  /** What it is called. */
  name  String
  /// * Either on
  /// * or off
  state State
  order SortOrder @default(NEWEST)
}
model Settings {
  id Int @id
}
model Pair {
  left  Int
  right Int
  @@id([left, right])
}
model Shoe {
  id    Int @id
  größe Int
}
model Tür {
  id Int @id
}
enum State {
  /// It is on.
  true
  false
}
enum SortOrder {
  NEWEST
}`

let db: Awaited<ReturnType<typeof openDatabase>>
beforeAll(async () => {
  db = await openDatabase(MODELS, { provider: 'sqlite', version: 7 })
  await db.prisma.setting.createMany({ data: ['true', 'false'].map((state, id) => ({ id, name: 'a', state })) })
})
afterAll(() => db.close())

const build = (types, query, more) => api(types, { datamodel: db.datamodel, client: db.prisma, query, ...more })
const Setting = modelType('Setting')

test('comments are descriptions, with none of the stars of a block', () => {
  const { schema } = build([Setting], (t) => t.crud.settings())
  const { name, state } = schema.getType('Setting').getFields()
  const described = [schema.getType('Setting'), name, state, schema.getType('State').getValue('_true')]
  expect(described.map(({ description }) => description)).toEqual([
    'A switch.',
    'What it is called.',
    '* Either on\n* or off',
    'It is on.',
  ])
})

test("an enum's values get GraphQL names, and one named SortOrder leaves asc and desc alone", async () => {
  const client = build([Setting], (t) => t.crud.settings({ filtering: true, ordering: true }))
  expect(
    await client.one('{ settings(orderBy: { id: desc }, where: { state: { in: [_true, _false] } }) { state order } }'),
  ).toEqual([
    { state: '_false', order: 'NEWEST' },
    { state: '_true', order: 'NEWEST' },
  ])
})

test('a name outside ASCII fails with its place and its fix', () => {
  const Shoe = modelType('Shoe', { definition: (t) => t.model.id().größe({ alias: 'size' }) })
  expect(() => build([modelType('Shoe')], (t) => t.crud.shoes())).toThrow(/Shoe\.größe.*`@map`/)
  expect(() => build([Shoe], (t) => t.crud.shoes({ filtering: true }))).toThrow(/ShoeWhereInput\.größe.*`@map`/)
  expect(validateSchema(build([Shoe], (t) => t.crud.shoes()).schema)).toEqual([])
  expect(() => modelType('Tür')).toThrow('Give the type a `name`')
  const Door = modelType('Tür', { name: 'Door' })
  expect(() => build([Door], (t) => t.crud.türs())).toThrow(/Query\.türs.*`alias`/)
  expect(validateSchema(build([Door], (t) => t.crud.türs({ alias: 'doors', filtering: true })).schema)).toEqual([])
})

test('models named in the singular and the plural both have their fields', () => {
  const typeOf = (types, query) =>
    Object.values(build(types, query).schema.getQueryType().getFields()).map(({ type }) => `${type}`)
  const Settings = modelType('Settings')
  expect(typeOf([Settings], (t) => t.crud.setting().settings())).toEqual(['Settings', '[Settings!]!'])
  expect(
    typeOf([Setting, Settings], (t) => t.crud.setting().settings().findUniqueSettings().findManySettings()),
  ).toEqual(['Setting', '[Setting!]!', 'Settings', '[Settings!]!'])
})

test('a table that has only keys can be upserted', async () => {
  const client = build([modelType('Pair', { writable: 'all' })], undefined, { mutation: (t) => t.crud.upsertOnePair() })
  const upsert =
    'mutation { upsertOnePair(where: { left_right: { left: 1, right: 2 } }, create: { left: 1, right: 2 }, update: {}) { left } }'
  expect([await client.one(upsert), await client.one(upsert), await db.prisma.pair.count()]).toEqual([
    { left: 1 },
    { left: 1 },
    1,
  ])
})

test('your own inputs may name any generated one, and those that are gone are named', () => {
  const own = (...names) => {
    const definition = (t) => names.map((type) => t.field(`a${type}`, { type }))
    return build([Setting, inputObjectType({ name: 'Own', definition })], (t) => t.crud.settings()).schema
  }
  const schema = own('PrismaSortOrder', 'StringFilter', 'EnumStateFilter')
  expect(validateSchema(schema)).toEqual([])
  expect(schema.getType('SettingWhereInput')).toBeUndefined()
  expect(() => own('SettingOrderByWithRelationInput', 'SettingUncheckedCreateInput')).toThrow(
    /SettingOrderByWithRelationInput.*SettingUncheckedCreateInput/s,
  )
})

test('an arg that `originalResolve` does not apply is refused, or else warned of', async () => {
  const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const withArgs = (more) => ({ resolve: (root, args, _ctx, _info, find) => find(root, { ...args, ...more }) })
  const client = build([Setting], (t) => {
    t.crud.settings(withArgs({ distinct: ['name'] })).settingsConnection(withArgs({ take: 1 }))
    t.crud.setting(withArgs({ select: { id: true } }))
  })
  expect((await client.run('{ settings { id } }')).errors[0].message).toMatch('does not apply `distinct`')
  expect((await client.run('{ settingsConnection { totalCount } }')).errors[0].message).toMatch('does not apply `take`')
  expect(await client.one('{ setting(where: { id: 1 }) { name } }')).toEqual({ name: 'a' })
  expect(warned.mock.calls.join()).toMatch('does not apply `select`')
  warned.mockRestore()
})

test('a second plugin is named as the mistake', () => {
  const plugins = [prismaPlugin({ datamodel: db.datamodel })]
  expect(() => build([Setting], (t) => t.crud.settings(), { plugins })).toThrow('only one Prisma schema')
})

test('the schema carries the facts that `nexuskit check` reads', () => {
  const type = modelType('Setting', {
    writable: ['id'],
    scope: () => true,
    setOnCreate: { name: () => 'a' },
    definition: (t) => t.model.id().name({ resolve: () => '' }),
  })
  const { schema } = build([type], (t) => t.crud.settings({ filtering: { id: true } }), { maxRows: 9 })
  const elements = [
    schema,
    schema.getType('Setting'),
    schema.getType('QuerySettingsWhereInput'),
    schema.getQueryType().getFields().settings,
  ]
  expect(elements.map(({ extensions }) => extensions.nexuskit.crud)).toMatchObject([
    { prisma: { maxRows: 9, maxFilterDepth: 16, inputStyle: 'prisma2' } },
    {
      model: 'Setting',
      scope: true,
      writeScope: false,
      members: {
        id: { key: true },
        name: { notSearchable: 'resolve', notWritable: 'setOnCreate' },
        state: { notSearchable: 'unexposed', notWritable: 'writable' },
      },
    },
    { type: 'Setting', role: 'where', narrowedBy: 'Query.settings' },
    { type: 'Setting', method: 'findMany', resolve: false },
  ])
})
