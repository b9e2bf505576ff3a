// Tables that TypeORM did not make: keys with collations, narrow character sets, times in other forms, and views.
import 'reflect-metadata'
import { list } from 'nexus'
import * as orm from 'typeorm'
import { beforeAll, describe, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { eachDatabase, pluck, walk } from './_database.js'

const id = { type: Number, primary: true }
const encoded = (to, from = (stored) => stored) => ({ type: String, transformer: { to, from } })

function entities(type) {
  const Account = new orm.EntitySchema({
    name: 'Account',
    columns: { name: { type: String, primary: true } },
    relations: {
      notes: { type: 'one-to-many', target: 'Note', inverseSide: 'account' },
      scraps: { type: 'one-to-many', target: 'Scrap', inverseSide: 'account' },
      likes: {
        type: 'many-to-many',
        target: 'Note',
        joinTable: { name: 'liking', joinColumn: { name: 'owner' }, inverseJoinColumn: { name: 'note' } },
      },
    },
  })
  const child = (name, inverseSide) =>
    new orm.EntitySchema({
      name,
      columns: { id },
      relations: { account: { type: 'many-to-one', target: 'Account', inverseSide, joinColumn: { name: 'owner' } } },
    })
  let salt = 0
  const Secret = new orm.EntitySchema({
    name: 'Secret',
    columns: {
      id,
      coded: encoded(btoa, atob),
      lower: encoded((text) => text.toLowerCase()),
      prefixed: encoded(
        (text) => `v1:${text}`,
        (stored) => stored.slice(3),
      ),
      salted: encoded((text) => `${salt++}:${text}`),
    },
  })
  const time = { type: type === 'postgres' ? 'timestamptz' : 'datetime' }
  const Deal = new orm.EntitySchema({ name: 'Deal', columns: { id, at: time, indexed: time, day: { type: 'date' } } })

  class Client {}
  orm.PrimaryColumn('int')(Client.prototype, 'id')
  Reflect.defineMetadata('design:type', String, Client.prototype, 'company')
  orm.ViewColumn()(Client.prototype, 'company')
  orm.ViewEntity({ name: 'client', synchronize: false })(Client)
  return { Account, Note: child('Note', 'notes'), Scrap: child('Scrap', 'scraps'), Secret, Deal, Client }
}

function keySuite(db) {
  const { Account, Note, Scrap } = db
  const AccountType = entityType(Account, {
    writable: ['name', 'likes'],
    definition: (t) => t.entityFields(['name', 'notes', 'notesConnection', 'scraps', 'likes']),
  })
  const api = db.api([AccountType, entityType(Note, { writable: ['account'] }), entityType(Scrap)], {
    query(t) {
      t.crud.accounts()
      t.crud.notes()
      t.crud.accountsAggregate()
      t.field('named', {
        type: list('Account'),
        args: { names: list('String') },
        resolve: (_root, { names }, ctx) => ctx.entities.loadMany(Account, names),
      })
    },
    mutation(t) {
      t.crud.createOneAccount()
      t.crud.updateOneAccount()
    },
  })
  const named = async (names) =>
    (await api.one('query ($names: [String]) { named(names: $names) { name } }', { names })).map((row) => row?.name)

  beforeAll(() => {
    const text = {
      sqljs: 'text COLLATE NOCASE',
      postgres: 'citext',
      mariadb: 'varchar(9) CHARACTER SET latin1 COLLATE latin1_swedish_ci',
    }[db.type]
    return db.sql(
      ...(db.type === 'postgres' ? ['CREATE EXTENSION citext'] : []),
      `CREATE TABLE account (name ${text} PRIMARY KEY)`,
      `CREATE TABLE note (id int PRIMARY KEY, owner ${text})`,
      'CREATE INDEX by_owner ON note (owner)',
      `CREATE TABLE scrap (id int PRIMARY KEY, owner ${text})`,
      `CREATE TABLE liking (owner ${text}, note int)`,
      "INSERT INTO account VALUES ('bjorn'), ('björn'), ('cy')",
      "INSERT INTO note VALUES (1, 'Björn'), (2, 'BJORN'), (3, 'björn')",
      'INSERT INTO scrap SELECT * FROM note',
      'INSERT INTO liking SELECT owner, id FROM note',
    )
  })

  test('a row is under the parent that the database joins it to, with an index or none', async () => {
    const accounts = await api.one(`{ accounts {
      name notes { id } scraps { id } likes { id } notesConnection { totalCount }
    } }`)
    const expected = { bjorn: ['2'], björn: ['1', '3'], cy: [] }
    expect(accounts).toHaveLength(3)
    for (const { name, notesConnection, ...lists } of accounts) {
      for (const rows of Object.values(lists)) expect(pluck(rows, 'id')).toEqual(expected[name])
      expect(notesConnection.totalCount).toBe(expected[name].length)
    }
    const notes = await api.one('{ notes { account { name } } }')
    expect(notes.map(({ account }) => account.name)).toEqual(['björn', 'bjorn', 'björn'])
  })

  test('each spelling finds in a batch what it finds alone', async () => {
    const names = ['bjorn', 'BJORN', 'Björn', 'BJÖRN', 'bjørn', 'cy ', 'çy', 'c😀', 'c?', '', 'björn and much more']
    const alone = []
    for (const name of names) alone.push(...(await named([name])))
    expect(alone.slice(0, 3)).toEqual(['bjorn', 'bjorn', 'björn'])
    expect(await named(names)).toEqual(alone)
  })

  test('a link that is there under another spelling is not added again', async () => {
    const { likes } = await api.one(`mutation {
      updateOneAccount(where: { name: "Bjorn" }, data: { likes: { connect: { id: 2 } } }) { likes { id } }
    }`)
    expect(likes).toEqual([{ id: '2' }])
  })

  test.each(['', '_in', '_contains', '_startsWith', '_endsWith', '_icontains', '_iequals'])(
    'name%s with a character that the column cannot hold is bad input, or finds nothing',
    async (operator) => {
      for (const field of ['accounts', 'accountsAggregate']) {
        const selection = field === 'accounts' ? 'name' : 'count'
        const { data, errors } = await api.run(`{ it: ${field}(where: { name${operator}: "c😀" }) { ${selection} } }`)
        if (errors) expect(errors[0].extensions.code).toBe('BAD_USER_INPUT')
        else expect(data.it).toEqual(field === 'accounts' ? [] : { count: 0 })
      }
    },
  )

  test.runIf(db.type === 'mariadb')('nor is such a character written', async () => {
    expect(await api.code('mutation { createOneAccount(data: { name: "😀" }) { name } }')).toBe('BAD_USER_INPUT')
    const update = 'mutation { updateOneAccount(where: { name: "😀" }, data: { likes: { set: [] } }) { name } }'
    expect(await api.code(update)).toBe('BAD_USER_INPUT')
  })
}

function transformerSuite(db) {
  const api = db.api([entityType(db.Secret)], { query: (t) => t.crud.secrets() })
  const find = (where) => `{ secrets(where: { ${where} }) { id } }`

  beforeAll(async () => {
    await db.sql('CREATE TABLE secret (id int PRIMARY KEY, coded text, lower text, prefixed text, salted text)')
    const text = 'hello world'
    await db.dataSource.manager.insert(db.Secret, { id: 1, coded: text, lower: text, prefixed: text, salted: text })
  })

  test.each([
    'coded: "hello world"',
    'coded_in: ["a", "hello world"]',
    'lower_contains: "LO W"',
    'lower_endsWith: "World"',
    'prefixed_startsWith: "hello"',
    'prefixed_gt: "h"',
  ])('%s finds the row', async (where) => {
    expect(await api.one(find(where))).toEqual([{ id: '1' }])
  })

  test.each([
    'coded_startsWith: "hello"',
    'coded_contains: "lo"',
    'coded_iequals: "HELLO WORLD"',
    'coded_gt: "a"',
    'coded: "😀"',
    'prefixed_contains: "v1"',
    'salted: "hello world"',
    'salted_not: "hello world"',
  ])('%s cannot be answered, and is refused', async (where) => {
    expect(await api.code(find(where))).toBe('BAD_USER_INPUT')
  })
}

function viewSuite(db) {
  const api = db.api([entityType(db.Client)], { query: (t) => t.crud.clientsConnection() })

  test('its NULLs are shown, and a walk passes through them', async () => {
    await db.sql(
      'CREATE TABLE base (id int, company varchar(9))',
      "INSERT INTO base VALUES (1, 'a'), (2, NULL), (3, 'b'), (4, NULL), (5, NULL)",
      'CREATE VIEW client AS SELECT * FROM base',
    )
    const { nodes } = await api.one('{ clientsConnection(first: 2) { nodes { company } } }')
    expect(pluck(nodes, 'company')).toEqual(['a', null])
    const ascending = db.type === 'postgres' ? [1, 3, 2, 4, 5] : [2, 4, 5, 1, 3]
    expect(await walk(api, 'clientsConnection', 'company_ASC')).toBe(ascending.join())
    expect(await walk(api, 'clientsConnection', 'company_DESC')).toBe(ascending.reverse().join())
  })
}

function timeSuite(db) {
  const api = db.api([entityType(db.Deal)], {
    query(t) {
      t.crud.deals()
      t.crud.dealsConnection()
      t.crud.dealsAggregate()
    },
  })
  // In the order of time, which is not that of their text.
  const TIMES = [
    '2020-01-02T09:00:00+09:00',
    '2020-01-02T03:04:05.000Z',
    '2020-01-02 04:00:00',
    '2020-01-02T05:00:00.1239Z',
    '2020-01-02 06:00:00.000',
    '2020-01-01T23:00:00-08:00',
  ]
  const ids = async (where) => pluck(await api.one(`{ deals(where: { ${where} }) { id } }`), 'id').join()

  beforeAll(() => {
    const days = ['2020-01-01', '2020-01-02T00:00:00.000Z', '2020-01-02 00:00:00', '2020-01-02', '2020-01-03']
    return db.sql(
      'CREATE TABLE deal (id int PRIMARY KEY, at datetime, "indexed" datetime, day date)',
      'CREATE INDEX by_time ON deal ("indexed")',
      `INSERT INTO deal VALUES ${TIMES.map((time, at) => `(${at + 1}, '${time}', '${time}', '${days[Math.min(at, 4)]}')`)}`,
    )
  })

  test.each(['at', 'indexed'])('%s filters and sorts by the time that it shows', async (column) => {
    const shown = pluck(await api.one(`{ deals { ${column} } }`), column)
    for (const [at, time] of shown.entries()) {
      expect(await ids(`${column}: "${time}"`)).toBe(String(at + 1))
      expect(await ids(`${column}_lt: "${time}"`)).toBe([1, 2, 3, 4, 5].slice(0, at).join())
    }
    expect(await walk(api, 'dealsConnection', `${column}_ASC`)).toBe('1,2,3,4,5,6')
    expect(await walk(api, 'dealsConnection', `${column}_DESC`)).toBe('6,5,4,3,2,1')
    expect(await api.one(`{ dealsAggregate { min { it: ${column} } max { it: ${column} } } }`)).toEqual({
      min: { it: shown[0] },
      max: { it: shown[5] },
    })
  })

  test('a day that is stored with a time is that day', async () => {
    expect(pluck(await api.one('{ deals(first: 4, skip: 1) { day } }'), 'day')).toEqual([
      ...Array(3).fill('2020-01-02'),
      '2020-01-03',
    ])
    expect(await ids('day: "2020-01-02"')).toBe('2,3,4')
    expect(await ids('day_in: ["2020-01-02"]')).toBe('2,3,4')
    expect(await ids('day_lte: "2020-01-02"')).toBe('1,2,3,4')
    expect(await ids('day_gt: "2020-01-02"')).toBe('5,6')
  })
}

eachDatabase(
  entities,
  (db) => {
    describe('keys with a collation', () => keySuite(db))
    describe('a column with a transformer', () => transformerSuite(db))
    describe('a view', () => viewSuite(db))
    if (db.type === 'sqljs') describe('a time stored as ISO text', () => timeSuite(db))
  },
  { synchronize: false },
)
