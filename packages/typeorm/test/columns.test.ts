import { printType } from 'graphql'
import { EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

enum Mood {
  HAPPY = 'happy',
  SAD = 'sad',
}
enum Level {
  LOW,
  HIGH,
}

function entities(type) {
  const enumType = type === 'sqljs' ? 'simple-enum' : 'enum'
  const maybe = (columnType, options) => ({ type: columnType, nullable: true, ...options })
  const Address = new EntitySchema({
    name: 'Address',
    columns: { city: maybe(String), zip: maybe(Number), code: maybe(String, { select: false }) },
  })
  const Thing = new EntitySchema({
    name: 'Thing',
    columns: {
      id: { type: 'uuid', primary: true, generated: 'uuid' },
      flag: maybe(Boolean),
      big: maybe('bigint'),
      // SQLite has no exact decimals.
      price: maybe('decimal', { precision: type === 'sqljs' ? 10 : 30, scale: 2 }),
      ratio: maybe(type === 'postgres' ? 'real' : 'float'),
      day: maybe('date'),
      at: maybe(type === 'postgres' ? 'timestamptz' : 'datetime', type === 'mariadb' && { precision: 6 }),
      json: maybe(type === 'postgres' ? 'jsonb' : 'simple-json'),
      bytes: maybe(type === 'postgres' ? 'bytea' : 'blob'),
      words: maybe('simple-array'),
      long: maybe('text'),
      mood: maybe(enumType, { enum: Mood }),
      level: maybe(enumType, { enum: Level }),
      size: maybe(enumType, { enum: ['x-large', '2xl'] }),
      shout: maybe(String, {
        transformer: { to: (text) => text?.toLowerCase(), from: (text) => text?.toUpperCase() ?? null },
      }),
      createdAt: { type: type === 'postgres' ? 'timestamptz' : 'datetime', createDate: true },
      version: { type: Number, version: true },
      fixed: { type: Number, default: 1, update: false },
    },
    embeddeds: { address: { schema: Address } },
  })
  const key = { type: Number, primary: true }
  const Seat = new EntitySchema({
    name: 'Seat',
    columns: { row: key, letter: { type: String, primary: true }, note: maybe(String) },
    relations: { tickets: { type: 'one-to-many', target: 'Ticket', inverseSide: 'seat' } },
  })
  const Ticket = new EntitySchema({
    name: 'Ticket',
    columns: { id: { ...key, generated: true } },
    relations: { seat: { type: 'many-to-one', target: 'Seat', inverseSide: 'tickets', nullable: false } },
  })
  return { Thing, Seat, Ticket }
}

eachDatabase(entities, (db) => {
  const { Thing, Seat, Ticket, dataSource } = db
  const api = db.api(
    [Thing, Seat, Ticket].map((entity) => entityType(entity, { writable: 'all' })),
    {
      query(t) {
        t.crud.things()
        t.crud.thingsConnection()
        t.crud.seats()
        t.crud.tickets()
        t.field('seat', {
          type: 'Seat',
          resolve: (_root, _args, ctx) => ctx.entities.load(Seat, { row: 1, letter: 'B' }),
        })
      },
      mutation(t) {
        for (const name of ['createOneThing', 'updateOneThing', 'createOneSeat', 'updateOneSeat', 'createOneTicket'])
          t.crud[name]()
        t.crud.deleteManyTickets()
      },
    },
  )
  const values = {
    flag: false,
    big: '9007199254740993',
    price: db.type === 'sqljs' ? '1234.56' : '12345678901234567890.12',
    ratio: 0.1,
    day: '2024-02-29',
    at: '2024-02-29T23:59:59.123Z',
    json: { list: [1, null, { a: 'é' }] },
    bytes: 'AP8Q',
    words: ['a', 'b'],
    long: '😀 text',
    mood: 'SAD',
    level: 'LOW',
    size: '_2xl',
    shout: 'HEY',
    address: { city: 'Oslo', zip: 150 },
  }
  const fields = Object.keys(values).join(' ').replace('address', 'address { city zip }')
  const create = (data) =>
    api.one(`mutation ($data: ThingCreateInput!) { createOneThing(data: $data) { id ${fields} } }`, { data })
  const find = (where) => api.one('query ($where: ThingWhereInput) { things(where: $where) { id } }', { where })

  test('each kind of column has its type', () => {
    const fieldsOf = (name) => printType(api.schema.getType(name)).replace(/\s+/g, ' ')
    expect(fieldsOf('Thing')).toBe(
      'type Thing { id: ID! flag: Boolean big: BigInt price: Decimal ratio: Float day: Date at: DateTime json: JSON ' +
        'bytes: Bytes words: [String!] long: String mood: ThingMood level: ThingLevel size: ThingSize shout: String ' +
        'createdAt: DateTime! version: Int! fixed: Int! address: ThingAddress! }',
    )
    expect(fieldsOf('ThingAddress')).toBe('type ThingAddress { city: String zip: Int }')
    expect(fieldsOf('ThingSize')).toBe('enum ThingSize { x_large _2xl }')
    expect(fieldsOf('ThingCreateInput')).not.toMatch(/ (id|createdAt|version):/)
    expect(fieldsOf('ThingUpdateInput')).not.toContain('fixed')
    expect(fieldsOf('ThingAddressCreateInput')).not.toContain('code')
  })

  test('a value comes back as it was sent, and finds its row', async () => {
    const { id, ...stored } = await create(values)
    await create({})
    expect(stored).toEqual(values)
    const { json, words, ...comparable } = values
    for (const [column, value] of Object.entries(comparable)) {
      expect(await find({ [column]: value }), column).toEqual([{ id }])
      if (column !== 'address') expect(await find({ [`${column}_in`]: [value] }), column).toEqual([{ id }])
    }
    expect(await find({ big: '9007199254740992' })).toEqual([])
    expect(await dataSource.manager.findOneBy(Thing, { id })).toMatchObject({ mood: 'sad', level: 0, shout: 'HEY' })

    const update = `mutation ($id: ID) { updateOneThing(where: { id: $id }, data: { address: { zip: 151 } }) { version ${fields} } }`
    expect(await api.one(update, { id })).toEqual({ ...values, address: { city: 'Oslo', zip: 151 }, version: 2 })
  })

  test.each([
    { words: ['a,b'] },
    { big: '9223372036854775808' },
    { price: 'much' },
    { bytes: 'not base64' },
    { long: '\0' },
  ])('%j cannot be stored, and is bad input', async (data) => {
    const code = await api.code('mutation ($data: ThingCreateInput!) { createOneThing(data: $data) { id } }', { data })
    expect(code).toBe('BAD_USER_INPUT')
  })

  test('a keyset walk by any column gives each row once, in order', async () => {
    await db.clear(Thing)
    const variants = {
      flag: [true, false],
      big: ['9007199254740993', '9007199254740992', '-1'],
      price: [values.price, values.price.replace(/.$/, '1'), '9.5'],
      ratio: [0.1, 0.3, 1e-7],
      day: ['2024-02-29', '1999-12-31'],
      at: ['2024-02-29T23:59:59.123Z', '2024-02-29T23:59:59.000Z'],
      bytes: ['AP8Q', 'AA==', '/w=='],
      long: ['é'.repeat(3000), `${'é'.repeat(3000)}b`, 'a'],
      mood: ['SAD', 'HAPPY'],
      size: ['_2xl', 'x_large'],
      shout: ['B', 'A'],
    }
    for (let n = 0; n < 8; n++) {
      await create(
        Object.fromEntries(Object.entries(variants).map(([column, list]) => [column, list[n % (list.length + 1)]])),
      )
    }
    // Finer than a Date.
    const micro = { postgres: "at + interval '1 microsecond'", mariadb: 'at + INTERVAL 1 MICROSECOND' }[db.type]
    if (micro) await dataSource.query(`UPDATE thing SET at = ${micro} WHERE flag`)

    const page = `query ($by: ThingOrderByInput!, $after: String) {
      thingsConnection(first: 1, after: $after, orderBy: [$by]) { nodes { id } pageInfo { endCursor hasNextPage } }
    }`
    for (const column of [...Object.keys(variants), 'id', 'createdAt', 'address_city']) {
      for (const by of [`${column}_ASC`, `${column}_DESC`]) {
        const walked = []
        for (let info = { hasNextPage: true }; info.hasNextPage && walked.length < 20; ) {
          const { nodes, pageInfo } = await api.one(page, { by, after: info.endCursor })
          walked.push(...nodes)
          info = pageInfo
        }
        expect(walked, by).toEqual(await api.one(`{ things(orderBy: ${by}) { id } }`))
      }
    }
  })

  test('a composite key is created, linked, updated and read', async () => {
    await api.data(`mutation {
      a: createOneSeat(data: { row: 1, letter: "A", tickets: { connect: [] } }) { row }
      b: createOneSeat(data: { row: 1, letter: "B" }) { row }
      c: createOneTicket(data: { seat: { connect: { row: 1, letter: "B" } } }) { id }
      d: createOneTicket(data: { seat: { create: { row: 2, letter: "B" } } }) { id }
      e: updateOneSeat(where: { row: 1, letter: "A" }, data: { note: "moved", tickets: { connect: { id: 2 } } }) { row }
    }`)
    expect(await api.data('{ seats { row letter tickets { id seat { note } } } seat { letter } }')).toEqual({
      seats: [
        { row: '1', letter: 'A', tickets: [{ id: '2', seat: { note: 'moved' } }] },
        { row: '1', letter: 'B', tickets: [{ id: '1', seat: { note: null } }] },
        { row: '2', letter: 'B', tickets: [] },
      ],
      seat: { letter: 'B' },
    })
    expect(await api.code('mutation { createOneSeat(data: { row: 1, letter: "A" }) { row } }')).toBe('BAD_USER_INPUT')
    expect(await api.one('mutation { deleteManyTickets(where: { seat: { row: 1 } }) { affectedRows } }')).toEqual({
      affectedRows: 2,
    })
  })
})
