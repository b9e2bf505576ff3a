// Clients keep cursors, so each that a release has given out must lead to the same place.
import { expect, test } from 'vitest'
import { modelType } from '../src/index.js'
import { eachDatabase, pluck } from './_api.js'
import CURSORS from './cursors-v1.json'

const COLUMNS = ['id', 'at', 'fine', 'zoned', 'size', 'flag', 'price', 'big', 'ratio', 'bytes', 'words']

const NATIVE = {
  postgresql: { fine: '@db.Timestamp(6)', zoned: '@db.Timestamptz(3)' },
  mysql: { fine: '@db.DateTime(6)', zoned: '@db.Timestamp(3)', words: '@db.Text' },
  sqlite: {},
}

const models = (provider) => `
enum Size {
  SMALL @map("a")
  MEDIUM @map("b")
  LARGE @map("c")
}
model Stub {
  id    Int      @id
  at    DateTime
  fine  DateTime ${NATIVE[provider].fine ?? ''}
  zoned DateTime ${NATIVE[provider].zoned ?? ''}
  size  Size
  flag  Boolean
  price Decimal
  big   BigInt
  ratio Float
  bytes Bytes
  words String   ${NATIVE[provider].words ?? ''}
  @@map("stub")
}`

const TYPES = {
  postgresql: ['timestamp(3)', 'timestamp(6)', 'timestamptz(3)', '"Size"', 'numeric', 'float8', 'bytea'],
  mysql: ['datetime(3)', 'datetime(6)', 'timestamp(3)', "enum('a', 'b', 'c')", 'decimal(65, 30)', 'double', 'blob'],
  sqlite: ['DATETIME', 'DATETIME', 'DATETIME', 'TEXT', 'DECIMAL', 'REAL', 'BLOB'],
}

/** Three rows, which each column sorts as 1, 2 and 3. */
function tables(provider) {
  const [at, fine, zoned, size, price, ratio, bytes] = TYPES[provider]
  const row = (n) => {
    const time = provider === 'sqlite' ? `'2024-07-01T10:00:00.00${n}+00:00'` : `'2024-07-01 10:00:00.00${n}'`
    const micro = provider === 'sqlite' ? time : `'2024-07-01 10:00:00.00000${n}'`
    const blob = provider === 'postgresql' ? `'\\x0${n}'` : `x'0${n}'`
    return `(${[n, time, micro, time, `'${' abc'[n]}'`, n > 1, `${n}.5`, n, n / 4, blob, `'${'x'.repeat(300)}${n}'`]})`
  }
  return [
    ...(provider === 'postgresql' ? [`CREATE TYPE "Size" AS ENUM ('a', 'b', 'c')`] : []),
    `CREATE TABLE stub (id int PRIMARY KEY, at ${at}, fine ${fine}, zoned ${zoned}, size ${size}, flag boolean,
      price ${price}, big bigint, ratio ${ratio}, bytes ${bytes}, words text)`,
    `INSERT INTO stub VALUES ${[1, 2, 3].map(row)}`,
  ]
}

eachDatabase(
  (db) => {
    test.each(COLUMNS)('the cursor of version 1 for the second row by %s still opens', async (column) => {
      const api = db.api([modelType('Stub')], { query: (t) => t.crud.stubsConnection() })
      const { after, before } = await api.data(
        `query ($cursor: String) {
          after: stubsConnection(orderBy: { ${column}: asc }, after: $cursor) { nodes { id } }
          before: stubsConnection(orderBy: { ${column}: asc }, last: 5, before: $cursor) { nodes { id } }
        }`,
        { cursor: CURSORS[db.provider][column] },
      )
      expect([pluck(before.nodes), pluck(after.nodes)]).toEqual([[1], [3]])
    })
  },
  { models, tables, collation: 'utf8mb4_general_ci' },
)
