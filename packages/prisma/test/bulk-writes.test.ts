// Writes of many rows, their counts, and writes that race.
import { beforeEach, expect, test } from 'vitest'
import { times } from '../../crud/test/conformance/client.js'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'

const IDS = { uuid: 'uuid()', uuid7: 'uuid(7)', cuid: 'cuid()', cuid2: 'cuid(2)', ulid: 'ulid()', nanoid: 'nanoid(9)' }
const FORMATS = {
  uuid: /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  uuid7: /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  cuid: /^c[\da-z]{24}$/,
  cuid2: /^[a-z][\da-z]{23}$/,
  ulid: /^0[\dA-HJKMNP-TV-Z]{25}$/,
  nanoid: /^[\w-]{9}$/,
}

const models = (provider) => `
model Node {
  id       Int     @id
  text     String  @default("")
  parentId Int?
  parent   Node?   @relation("tree", fields: [parentId], references: [id], onDelete: NoAction)
  children Node[]  @relation("tree")
  labelId  Int?
  label    Label?  @relation(fields: [labelId], references: [id])
  marks    Mark[]
  @@index([parentId])
}
model Label {
  id    Int    @id @default(autoincrement())
  name  String @unique
  nodes Node[]
}
model Mark {
  id    Int    @id @default(autoincrement())
  name  String @unique
  nodes Node[]
}
model Reading {
  sensor Int
  at     DateTime ${provider === 'sqlite' ? '' : '@db.Timestamp(6)'}
  note   String
  @@id([sensor, at])
}
${Object.entries(IDS)
  .map(([name, made]) => `model By${name} {\n id String @id @default(${made})\n n Int\n}`)
  .join('\n')}`

eachDatabase(
  (db) => {
    const types = (config) => [
      modelType('Node', { writable: 'all', inputs: { children: { actions: 'all' } }, ...config }),
      modelType('Label', { writable: ['name'] }),
      modelType('Mark', { writable: ['name'] }),
      modelType('Reading', { writable: ['note'], ...config }),
      ...Object.keys(IDS).map((name) => modelType(`By${name}`, { writable: ['n'], scope: () => ({ n: { gt: 0 } }) })),
    ]
    function mutation(t) {
      t.crud.createManyNode().updateOneNode().updateManyNode().deleteOneNode().deleteManyNode()
      t.crud.updateManyReading().deleteManyReading()
      for (const name of Object.keys(IDS)) t.crud[`createManyBy${name}`]()
    }
    const api = (query, config) =>
      db.api(types(config), { mutation, client: query ? db.prisma.$extends({ query }) : db.prisma })
    const passing = ({ args, query }) => query(args)
    /** With it, rows are always written by their keys. */
    const watched = { $allModels: { findMany: passing } }
    const count = async (api, field) => (await api.one(`mutation { ${field} { count } }`)).count
    const fill = (length, make) => db.prisma.node.createMany({ data: times(length, (id) => ({ id, ...make?.(id) })) })
    const onFirst = (data) => `mutation { updateOneNode(where: { id: 1 }, data: { ${data} }) { id } }`
    const ALL = 'where: { id: { gt: 0 } }'

    beforeEach(async () => {
      await db.prisma.node.updateMany({ data: { parentId: null } })
      for (const table of ['node', 'label', 'mark', 'reading']) await db.prisma[table].deleteMany()
    })

    test.each(Object.keys(IDS))('rows with a %s are created at once, and checked', async (name) => {
      const create = (from) => `createManyBy${name}(data: [${times(30, (n) => `{ n: ${from + n} }`)}])`
      expect(await api().code(`mutation { ${create(-1)} { count } }`)).toBe('FORBIDDEN')
      expect((await db.statements(() => count(api(), create(0)))).length).toBeLessThan(5)
      expect(pluck(await db.prisma[`by${name}`].findMany())).toEqual(
        times(30, () => expect.stringMatching(FORMATS[name])),
      )
    })

    test('a new row may refer to one before it, and not to one after it', async () => {
      const chain = (step) =>
        `createManyNode(data: [{ id: 1 }, ${times(50, (n) => `{ id: ${n + 1}, parentId: ${n + step} }`)}])`
      expect(await api().code(`mutation { ${chain(2)} { count } }`)).toBe('BAD_USER_INPUT')
      expect((await db.statements(() => count(api(), chain(0)))).length).toBeLessThan(5)
      expect(await db.prisma.node.count()).toBe(51)
    })

    test('a nested `createMany` and `delete` take few statements, and a row that is not linked is named', async () => {
      await fill(2)
      const ids = times(450, (n) => `{ id: ${n + 2} }`)
      const few = async (data) => expect((await db.statements(() => api().data(onFirst(data)))).length).toBeLessThan(16)
      await few(`children: { createMany: { data: [${ids}] } }`)
      expect(await api().error(onFirst('children: { delete: [{ id: 3 }, { id: 2 }] }'))).toMatchObject({
        invalidArgs: ['data.children.delete[1]'],
      })
      await few(`children: { delete: [${ids}] }`)
      expect(await db.prisma.node.count()).toBe(2)
    })

    test('an extension of `delete` sees each row of a nested list', async () => {
      await fill(3, (id) => ({ parentId: id > 1 ? 1 : null }))
      const seen = []
      const watch = (call) => seen.push(call.args.where.id) && passing(call)
      await api({ node: { delete: watch } }).data(onFirst('children: { delete: [{ id: 2 }, { id: 3 }] }'))
      expect(seen).toEqual([2, 3])
    })

    test('`deleteMany` removes a tree that is larger than one statement', async () => {
      for (const query of [undefined, watched]) {
        await fill(1100, (id) => ({ parentId: id >> 1 || null }))
        expect(await count(api(query), `deleteManyNode(${ALL})`)).toBe(1100)
      }
      expect(await db.prisma.node.count()).toBe(0)
    })

    test('a large `updateMany` reads few keys if it cannot take a row out of its scope, and is checked if it can', async () => {
      await fill(2000, (id) => ({ parentId: id > 10 ? 1 : null }))
      const update = `updateManyNode(${ALL}, data: { text: { set: "x" } })`
      const bound = api(undefined, { scope: () => ({ parentId: 1, text: '' }) })
      expect(await bound.code(`mutation { ${update} { count } }`)).toBe('FORBIDDEN')
      const free = api(undefined, { scope: () => ({ parent: { is: { parentId: null } } }) })
      const statements = await db.statements(async () => expect(await count(free, update)).toBe(1990))
      // On MySQL, Prisma's own `updateMany` takes several statements for a filter that crosses a relation.
      expect(statements.length).toBeLessThan(db.provider === 'mysql' ? 10 : 5)
      expect(await db.prisma.node.count({ where: { text: 'x' } })).toBe(1990)
    })

    test.each([1, 5, 400])('the count of %i rows is what an extension let the database change', async (length) => {
      await fill(length)
      const narrow = ({ args, query }) => query({ ...args, where: { ...args.where, id: { gt: 2 } } })
      const narrowed = api({ node: { updateMany: narrow, deleteMany: narrow } })
      const expected = Math.max(0, length - 2)
      expect(await count(narrowed, `updateManyNode(${ALL}, data: { text: { set: "x" } })`)).toBe(expected)
      expect(await db.prisma.node.count({ where: { text: 'x' } })).toBe(expected)
      expect(await count(narrowed, `deleteManyNode(${ALL})`)).toBe(expected)
      expect(await db.prisma.node.count()).toBe(length - expected)
    })

    test('a write of named rows fails if one of them is passed over', async () => {
      await fill(3)
      const narrow = ({ args, query }) => query({ ...args, where: { ...args.where, text: 'none' } })
      const narrowed = api({ node: { update: narrow, updateMany: narrow, delete: narrow } })
      expect(await narrowed.code(onFirst('children: { connect: [{ id: 2 }, { id: 3 }] }'))).toBe('FORBIDDEN')
      for (const source of [onFirst('text: { set: "x" }'), 'mutation { deleteOneNode(where: { id: 1 }) { id } }']) {
        expect(await narrowed.run(source)).toMatchObject({ errors: [expect.anything()] })
      }
    })

    test('`connectOrCreate`s of one row all succeed, though they race', async () => {
      await fill(6)
      const named = (name) => `connectOrCreate: { where: { name: "${name}" }, create: { name: "${name}" } }`
      const racing = api()
      for (const data of [`label: { ${named('l')} }`, `marks: { ${named('m')} }`]) {
        await Promise.all(times(6, (id) => racing.data(onFirst(data).replace('id: 1', `id: ${id}`))))
      }
      expect(await db.prisma.node.count({ where: { label: { name: 'l' }, marks: { some: { name: 'm' } } } })).toBe(6)
    })

    test('a `connectOrCreate` or a nested upsert that can never succeed is bad input, and no conflict', async () => {
      await fill(2)
      await db.prisma.label.create({ data: { name: 'taken' } })
      for (const data of [
        'label: { connectOrCreate: { where: { name: "new" }, create: { name: "taken" } } }',
        'children: { upsert: { where: { id: 2 }, create: { id: 2 }, update: {} } }',
      ]) {
        expect(await api().code(onFirst(data))).toBe('BAD_USER_INPUT')
      }
    })

    test('a write by a key that a Date cannot hold changes the chosen rows, or none', async () => {
      const isFine = db.provider !== 'sqlite'
      const table = db.provider === 'postgresql' ? '"Reading"' : 'Reading'
      const [keep, fine] = isFine ? ['10:00:00.123', '10:00:00.123456'] : ['10:00:00.000+00:00', '10:00:00']
      const notes = async () => pluck(await db.prisma.reading.findMany({ orderBy: { note: 'asc' } }), 'note').join()
      const junk = 'where: { note: { equals: "junk" } }'
      for (const [query, config] of [[], [watched], [undefined, { scope: () => ({ sensor: { gt: 0 } }) }]]) {
        for (const sensor of [1, 2]) {
          for (const [field, after] of [
            [`updateManyReading(${junk}, data: { note: { set: "done" } })`, 'done,keep'],
            [`deleteManyReading(${junk})`, 'keep'],
          ]) {
            await db.prisma.reading.deleteMany()
            await db.prisma.$executeRawUnsafe(
              `INSERT INTO ${table} VALUES (1, '2024-01-01${isFine ? ' ' : 'T'}${keep}', 'keep'), (${sensor}, '2024-01-01 ${fine}', 'junk')`,
            )
            const { data, errors } = await api(query, config).run(`mutation { it: ${field} { count } }`)
            expect(await notes(), field).toBe(errors ? 'junk,keep' : after)
            if (errors) expect(errors[0].message).toContain('Reading.at is part of a key')
            if (!errors || !(query || config)) expect(data).toEqual({ it: { count: 1 } })
          }
        }
      }
    })
  },
  { models },
)
