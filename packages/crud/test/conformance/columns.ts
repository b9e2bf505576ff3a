// Each column type as a sort, a cursor, a filter, a key and a batch key, beside plain SQL. The tables are these:
//
//   shelf     id, items
//   item      id, shelf_id, hidden, and a nullable column `c_<type>` of each type
//   <type>_k  k (its key, of that type), n, hidden, children
//   <type>_c  id, k, parent
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { pluck, times } from './client.js'
import { COLUMN_TYPES, LABELS } from './column-types.js'

const ITEMS = 14

/** The types that an ORM has on a database, as `[name, type]`, and those of them that can be a key. */
export function typesOf(family, orm) {
  const all = Object.entries(COLUMN_TYPES[family]).filter(([, type]) => type[orm])
  return { all, keys: all.filter(([, { isNoKey }]) => !isNoKey?.includes(orm)) }
}

/** The statements that make and fill the tables. Each fifth item, and the last row of each key, is marked `hidden`. */
export function tablesOf(family, orm) {
  const { all, keys } = typesOf(family, orm)
  const literalOf = ({ values }, id) => [...values, 'NULL'][(id * 3 + (id >> 2)) % (values.length + 1)]
  const items = times(
    ITEMS,
    (id) => `(${[id, (id % 2) + 1, Number(id % 5 === 0), ...all.map(([, type]) => literalOf(type, id))]})`,
  )
  return [
    ...(family === 'postgres'
      ? ['CREATE EXTENSION citext', `CREATE TYPE "Size" AS ENUM (${LABELS.map((label) => `'${label}'`)})`]
      : []),
    'CREATE TABLE shelf (id int PRIMARY KEY)',
    'INSERT INTO shelf VALUES (1), (2), (3)',
    `CREATE TABLE item (id int PRIMARY KEY, shelf_id int, hidden int, ${all.map(([name, { sql }]) => `c_${name} ${sql} NULL`)})`,
    'CREATE INDEX item_shelf ON item (shelf_id)',
    `INSERT INTO item VALUES ${items}`,
    ...keys.flatMap(([name, { sql, values }]) => [
      `CREATE TABLE ${name}_k (k ${sql} NOT NULL PRIMARY KEY, n int, hidden int)`,
      `INSERT INTO ${name}_k VALUES ${values.map((value, at) => `(${value}, ${at}, ${Number(at === values.length - 1)})`)}`,
      `CREATE TABLE ${name}_c (id int PRIMARY KEY, k ${sql} NULL)`,
      `INSERT INTO ${name}_c VALUES ${[...values, ...values].map((value, at) => `(${at}, ${value})`)}`,
    ]),
  ]
}

/**
 * The subject has:
 *
 *   family, orm, engine
 *   api()                    a client of a schema with `items`, `itemsConnection`, `itemsAggregate` and `shelves`, whose `items` and
 *                            `itemsConnection` filter and sort. For each key it has `k<type>RowsConnection` and
 *                            `c<type>Rows`
 *   hides                    whether that client leaves out the rows that are marked `hidden`
 *   query(sql)               the rows of a statement
 *   sort(column, way), filter(column, operator, value)   an `orderBy` as text, and a `where` as a value
 */
export function columnsSuite({ family, orm, engine, api, hides, query, sort, filter }) {
  const { all, keys } = typesOf(family, orm)
  const isNamed = (...lists) => lists.flat().some((name) => name && [orm, engine].includes(name))
  const shown = hides ? 'hidden = 0' : '1 = 1'
  const numbers = (rows, key = 'id') => pluck(rows, key).map(Number)
  const ascending = (list) => list.toSorted((a, b) => a - b)

  /** The nodes of a connection, a page at a time. `wrap` puts the field into a query, and `pick` takes it from the answer. */
  async function walk(field, args, selection, { size, isBackward, wrap = (text) => text, pick = (page) => page }) {
    const [count, from, more, cursor] = isBackward
      ? ['last', 'before', 'hasPreviousPage', 'startCursor']
      : ['first', 'after', 'hasNextPage', 'endCursor']
    const page = `page: ${field}(${args} ${count}: ${size}, ${from}: $at) { nodes { ${selection} } pageInfo { ${more} ${cursor} } }`
    const pages = []
    for (let info = { [more]: true }; info[more] && pages.length < 2 * ITEMS; ) {
      const { nodes, pageInfo } = pick(await api().one(`query ($at: String) { ${wrap(page)} }`, { at: info[cursor] }))
      pages.push(nodes)
      info = pageInfo
    }
    return (isBackward ? pages.reverse() : pages).flat()
  }

  describe.each(all)('%s', (name, { isUnordered, isLossy, hasNoFilter }) => {
    const column = `c_${name}`
    const seed = [...name].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), Number(hides)) | 0

    test('a walk gives each row once, in the order of SQL', async () => {
      const walks = fc.record({ size: fc.integer({ min: 2, max: 4 }), isBackward: fc.boolean() })
      for (const [at, options] of fc.sample(walks, { seed, numRuns: 3 }).entries()) {
        const way = (seed + at) % 2 ? 'asc' : 'desc'
        const nested = at === 2 && { wrap: (page) => `shelves { ${page} }`, pick: ([first]) => first.page }
        const where = `${shown}${nested ? ' AND shelf_id = 1' : ''}`
        const expected = numbers(await query(`SELECT id FROM item WHERE ${where} ORDER BY ${column} ${way}, id ${way}`))
        const ids = numbers(
          await walk('itemsConnection', `orderBy: ${sort(column, way)}`, 'id', { ...options, ...nested }),
        )
        const inOrder = isUnordered ? ascending : (list) => list
        expect(inOrder(ids), JSON.stringify({ way, at, ...options })).toEqual(inOrder(expected))
      }
    })

    test.skipIf(isNamed(isLossy, hasNoFilter))('a value that was shown finds the rows that show it', async () => {
      const rows = await api().one(`{ items { id shelf_id ${column} } }`)
      const held = rows.filter((row) => row[column] !== null)
      const { [column]: field } = api().schema.getType('Item').getFields()
      const inputs = Object.keys(api().schema.getType('ItemWhereInput').getFields())
      const canOrder = /^(Int|BigInt|Float|Decimal|Date(Time)?)$/.test(field.type.name) && !isUnordered
      expect(inputs).toContain(column)
      const sorted = numbers(
        await query(`SELECT id FROM item WHERE ${shown} AND ${column} IS NOT NULL ORDER BY ${column}`),
      )

      const values = [...new Set(pluck(held, column))]
      const chosen = fc.shuffledSubarray(values, { minLength: Math.min(values.length, 3) })
      for (const value of fc.sample(chosen, { seed, numRuns: 1 })[0].slice(0, 3)) {
        const equal = numbers(held.filter((row) => row[column] === value))
        const after = sorted.slice(sorted.findLastIndex((id) => equal.includes(id)) + 1)
        const cases = [
          ['equals', value, equal],
          ...(canOrder
            ? [
                ['gt', value, after],
                ['in', [value], equal],
              ]
            : []),
        ]
        for (const [operator, sent, ids] of cases) {
          const { items, shelves, itemsConnection } = await api().data(
            `query ($where: ItemWhereInput) { items(where: $where) { id } shelves { items(where: $where) { id } }
              itemsConnection(where: $where) { totalCount } }`,
            { where: filter(column, operator, sent) },
          )
          const found = [
            numbers(items),
            ascending(numbers(shelves.flatMap((shelf) => shelf.items))),
            itemsConnection.totalCount,
          ]
          expect(found, `${operator} ${value}`).toEqual([ascending(ids), ascending(ids), ids.length])
        }
      }
    })
  })

  test('the database has each figure that is offered, and its least and greatest values are those of rows', async () => {
    const fieldsOf = (of) => Object.keys(api().schema.getType(`Item${of}Aggregate`).getFields())
    const figures = ['Sum', 'Avg', 'Min', 'Max'].map((of) => `${of.toLowerCase()} { ${fieldsOf(of).join(' ')} }`)
    const { itemsAggregate, items } = await api().data(
      `{ itemsAggregate { ${figures} } items { id ${fieldsOf('Min').join(' ')} } }`,
    )
    for (const [name, { isUnordered, isLossy, hasNoFilter }] of all.filter(([name]) =>
      fieldsOf('Min').includes(`c_${name}`),
    )) {
      const column = `c_${name}`
      if (isUnordered || isNamed(isLossy, hasNoFilter)) continue
      const ids = numbers(
        await query(`SELECT id FROM item WHERE ${shown} AND ${column} IS NOT NULL ORDER BY ${column}`),
      )
      const ends = [ids[0], ids.at(-1)].map((id) => items.find((item) => Number(item.id) === id)[column])
      const digits = (value) =>
        String(value)
          .replace(/(\.\d*?)0+$/, '$1')
          .replace(/\.$/, '')
      expect([itemsAggregate.min[column], itemsAggregate.max[column]].map(digits), name).toEqual(ends.map(digits))
    }
  })

  test.each(keys.filter(([, { isLossy }]) => !isNamed(isLossy)))(
    'a key of %s is walked, and leads to its own rows in a batch',
    async (name, { values, isUnordered }) => {
      const places = numbers(await query(`SELECT n FROM ${name}_k WHERE ${shown} ORDER BY k`), 'n')
      const nodes = await walk(`k${name}RowsConnection`, '', 'n children(first: 2) { id }', { size: 2 })
      const inOrder = (list) => (isUnordered ? list.toSorted(([a], [b]) => a - b) : list)
      expect(inOrder(nodes.map(({ n, children }) => [n, numbers(children)]))).toEqual(
        inOrder(places.map((n) => [n, [n, n + values.length]])),
      )
      const children = await api().one(`{ c${name}Rows { parent { n } } }`)
      const parents = values.map((_, n) => (places.includes(n) ? n : undefined))
      expect(children.map(({ parent }) => parent?.n)).toEqual([...parents, ...parents])
    },
  )
}
