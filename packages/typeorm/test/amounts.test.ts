// Aggregates, increments, searches, sorts through a relation and updates of many rows, on each kind of column.
import fc from 'fast-check'
import { EntitySchema } from 'typeorm'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { eachDatabase, pluck, walk } from './_database.js'

const id = { type: Number, primary: true }

function entities(type) {
  const maybe = (columnType, options) => ({ type: columnType, nullable: true, ...options })
  const time = type === 'postgres' ? 'timestamptz' : 'datetime'
  const Shop = new EntitySchema({
    name: 'Shop',
    columns: {
      id,
      name: maybe(String),
      stock: maybe(Number),
      big: maybe('bigint'),
      price: maybe('decimal', { precision: 10, scale: 2 }),
      ratio: maybe('double precision'),
      open: maybe(Boolean),
      day: maybe('date'),
      at: maybe(time, type === 'mariadb' && { precision: 3 }),
      size: maybe(type === 'sqljs' ? 'simple-enum' : 'enum', { enum: ['small', 'large'] }),
      words: maybe('simple-array'),
      json: maybe(type === 'postgres' ? 'jsonb' : 'simple-json'),
      version: { type: Number, version: true },
      updatedAt: { type: time, updateDate: true },
    },
    relations: { items: { type: 'one-to-many', target: 'Item', inverseSide: 'shop' } },
  })
  const Item = new EntitySchema({
    name: 'Item',
    columns: { id },
    relations: { shop: { type: 'many-to-one', target: 'Shop', inverseSide: 'items' } },
  })
  return { Shop, Item }
}

const LOW = {
  name: 'a',
  stock: 2_000_000_000,
  big: '9007199254740993',
  price: '0.11',
  ratio: 0.5,
  open: false,
  day: '2024-02-29',
  at: '2024-02-29T23:59:59.123Z',
  size: 'small',
}
const HIGH = {
  name: 'b',
  stock: 2_000_000_001,
  big: '9007199254740994',
  price: '10.22',
  ratio: 2,
  open: true,
  day: '2024-03-01',
  at: '2024-02-29T23:59:59.124Z',
  size: 'large',
}
const LONG_AGO = new Date('2001-01-01T00:00:00Z')

eachDatabase(entities, (db) => {
  const { Shop, Item, dataSource } = db
  const api = db.api([entityType(Shop, { writable: 'all' }), entityType(Item)], {
    query(t) {
      t.crud.shops()
      t.crud.shopsAggregate()
      t.crud.itemsConnection()
    },
    mutation(t) {
      t.crud.createManyShops()
      t.crud.updateOneShop()
      t.crud.updateManyShops()
    },
  })

  async function reset(...shops) {
    await db.clear(Item, Shop)
    const data = [...shops, {}].map((shop, index) => ({ id: index + 1, ...shop }))
    await api.data('mutation ($data: [ShopCreateInput!]!) { createManyShops(data: $data) { affectedRows } }', { data })
    await dataSource.createQueryBuilder().update(Shop).set({ updatedAt: LONG_AGO, version: 1 }).execute()
  }
  beforeEach(() => reset(HIGH, LOW))
  afterEach(() => dataSource.subscribers.splice(0))

  test('aggregates keep each digit, and have the types of their columns', async () => {
    const ordered = ['name', 'stock', 'big', 'price', 'ratio', 'day', 'at']
    const only = (shop) => Object.fromEntries(ordered.map((name) => [name, shop[name]]))
    const figures = `count sum { stock big price ratio } avg { stock price ratio } min { ${ordered} } max { ${ordered} }`
    expect(await api.one(`{ shopsAggregate { ${figures} } }`)).toEqual({
      count: 3,
      sum: { stock: 4_000_000_001, big: '18014398509481987', price: '10.33', ratio: 2.5 },
      avg: { stock: 2_000_000_000.5, price: '5.165', ratio: 1.25 },
      min: only(LOW),
      max: only(HIGH),
    })
    const none = await api.one(`{ shopsAggregate(where: { id: 9 }) { ${figures} } }`)
    expect(new Set([none.sum, none.avg, none.min, none.max].flatMap(Object.values))).toEqual(new Set([null]))
  })

  test.each(['updateOneShop(where: { id: 2 }', 'updateManyShops(where: { id_gt: 0 }'])(
    '%s) adds exactly, and refuses a sum that is out of range',
    async (start) => {
      const add = (data) => `mutation { ${start}, data: { ${data} }) { __typename } }`
      await api.data(add('stock_increment: -1, big_increment: "2", price_increment: "0.22", ratio_increment: 0.25'))
      for (const data of ['stock_increment: 200000000', 'big_increment: "9223372036854775807"']) {
        expect(await api.code(add(data))).toBe('BAD_USER_INPUT')
      }
      expect(await api.one('{ shops(skip: 1) { stock big price ratio } }')).toEqual([
        { stock: 1_999_999_999, big: '9007199254740995', price: '0.33', ratio: 0.75 },
        { stock: null, big: null, price: null, ratio: null },
      ])
    },
  )

  test('a search in any case knows letters beyond ASCII, and takes each sign as it is', async () => {
    const signs = '^$.*+?()[]{}|\\%_!-'
    await reset({ name: `École ${signs} Σ` }, { name: 'ecole' })
    const found = async (where) =>
      pluck(await api.one('query ($where: ShopWhereInput) { shops(where: $where) { id } }', { where }), 'id').join()
    expect(await found({ name_iequals: `éCOLE ${signs} σ` })).toBe('1')
    expect(await found({ name_istartsWith: 'éc' })).toBe('1')
    expect(await found({ name_icontains: '- σ' })).toBe('1')
    expect(await found({ name_istartsWith: 'σ' })).toBe('')
    expect(await found({ name_iequals: 'école' })).toBe('')
    for (const sign of signs) expect(await found({ name_icontains: `é${sign}` }), sign).toBe('')
  })

  test("a walk by any column of a to-one is in that column's order", async () => {
    const shops = [1, 2, null, 1, 3, 2]
    await dataSource.manager.insert(
      Item,
      shops.map((shop, index) => ({ id: index + 1, shop: shop && { id: shop } })),
    )
    const ascending = db.type === 'postgres' ? [2, 6, 1, 4, 3, 5] : [3, 5, 2, 6, 1, 4]
    for (const column of Object.keys(LOW)) {
      expect(await walk(api, 'itemsConnection', `shop_${column}_ASC`), column).toBe(ascending.join())
      expect(await walk(api, 'itemsConnection', `shop_${column}_DESC`), column).toBe(ascending.toReversed().join())
    }
  })

  test('one statement for many rows leaves them as `save` does, with their versions and dates', async () => {
    // TypeORM reads SQLite's big integers and decimals as numbers, so `save` always takes one that is sent for changed.
    const [low, high] = [
      { ...LOW, big: '1' },
      { ...HIGH, big: '2' },
    ]
    const names = Object.keys(LOW).filter((name) => db.type !== 'sqljs' || !['big', 'price'].includes(name))
    const values = names.map((name) => [name, fc.constantFrom(low[name], high[name], null)])
    const change = fc.oneof(
      ...[
        ...values,
        ['words', fc.constantFrom(['a', 'b'], [], null)],
        ['json', fc.constantFrom({ b: [1], a: 'é' }, 'text', null)],
        ['ratio_increment', fc.constantFrom(0, 1)],
      ].map(([name, value]) => value.map((sent) => ({ [name]: sent }))),
    )
    async function outcome(changes) {
      await reset(high, low)
      for (const data of changes) {
        const update = 'updateManyShops(where: { id_gt: 0 }, data: $data) { affectedRows }'
        await api.data(`mutation ($data: ShopUpdateManyInput!) { ${update} }`, { data })
      }
      const shops = await api.one(`{ shops { ${Object.keys(LOW)} words json version updatedAt } }`)
      const times = pluck(shops, 'updatedAt')
      return shops.map((shop, index) => ({ ...shop, updatedAt: times[index] !== LONG_AGO.toISOString() }))
    }
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (changes) => {
        dataSource.subscribers.splice(0)
        const atOnce = await outcome(changes)
        dataSource.subscribers.push({ beforeUpdate() {} })
        expect(atOnce).toEqual(await outcome(changes))
      }),
      { seed: 7, numRuns: 25 },
    )
  })
})
