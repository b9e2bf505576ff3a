// Runs the engine's SQL as raw queries on the user's client, and makes rows of the results.
import { isBytes, isDate, type Reading, type Row, setOrigin } from '@nexuskit/crud'
import {
  type Dialect,
  type Layout,
  type Result,
  RowOrigin,
  type Sql,
  type SqlColumn,
  SqlReads,
  sharingRows,
} from '@nexuskit/crud/internal'
import { isDecimalObject } from '../model/columns.js'
import { indexesOf } from '../model/indexes.js'
import type { PrismaColumn, PrismaModel } from '../model/model.js'
import { dateOf, exactTime, setExactTime } from '../source/times.js'

/** What SQL needs of one client. */
export interface Connection {
  readonly dialect: Dialect
  readonly hasAdapter: boolean
  columnsOf(model: PrismaModel, needed?: ReadonlySet<PrismaColumn>): readonly PrismaColumn[]

  run(sql: Sql): Promise<Row[]>
}

/** The native types that a raw query on PostgreSQL reads as `findMany` does. */
const PLAIN_TYPES =
  /^(|enum|text|varchar|char|uuid|integer|smallint|bigint|doubleprecision|decimal|boolean|timestamp(tz)?|date|jsonb?|bytea)$/

/** Whether a row that is made here has the very value that the client would give. */
export function isReadAsByClient({ provider, databaseType, isList, kind }: PrismaColumn): boolean {
  return provider === 'postgresql' && PLAIN_TYPES.test(databaseType) && (!isList || kind === 'text' || kind === 'int')
}

/** What a row holds for a result that is not null. A time that was selected as text stays exact. */
export function fromResult(column: PrismaColumn, result: unknown, hasAdapter: boolean): unknown {
  // MySQL's drivers give a text that has a binary collation as bytes.
  const value = isBytes(result) && column.kind !== 'bytes' ? Buffer.from(result).toString() : result
  switch (column.kind) {
    case 'enum':
      return [...(column.storedEnum?.members ?? [])].find(([, name]) => name === value)?.[0] ?? value
    case 'boolean':
      return value === 'true' || value === '\x01' || Number(value) > 0
    case 'int':
    case 'float':
      return Number(value)
    case 'bigint':
      return BigInt(value as string)
    case 'datetime':
      return isDate(value) ? value : exactTime(column, String(value), hasAdapter)
    default:
      return value
  }
}

/** What a cursor holds for a value of a row. */
export function cursorValue(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  return isDate(value) ? value.toISOString() : isDecimalObject(value) ? value.toFixed() : value
}

const NO_ROWS: readonly Row[] = []

/** Makes a row from a result, or null where a join found none. */
function builderOf(
  { model, names, joins }: Layout,
  reading: Reading,
  hasAdapter: boolean,
): (result: Result) => Row | null {
  const key = names.get(model.key[0]?.databaseName as string) as string
  const parts = (model as PrismaModel).columns
    .filter(({ databaseName }) => names.has(databaseName))
    .map((column) => ({
      column,
      name: names.get(column.databaseName) as string,
      isFinal: isReadAsByClient(column) && !column.storedEnum && !column.isFineKey,
    }))
  const relations = [...joins.keys()]
  const builders = [...joins.values()].map((layout) => sharingRows(layout, builderOf(layout, reading, hasAdapter)))
  return (result) => {
    if (result[key] === null) return null
    const row: Row = {}
    for (const { column, name, isFinal } of parts) {
      const selected = result[name]
      const value = isFinal || selected === null ? selected : fromResult(column, selected, hasAdapter)
      if (column.isFineKey && value !== null) setExactTime(row, column, value as string)
      row[column.path] = column.isList ? (value ?? []) : column.isFineKey ? dateOf(value) : value
    }
    const joined = builders.length === 0 ? NO_ROWS : builders.map((build) => build(result))
    setOrigin(row, new RowOrigin(model, reading, relations, joined))
    return row
  }
}

export function sqlReadsOn({ dialect, hasAdapter, columnsOf, run }: Connection): SqlReads {
  const converted = (column: SqlColumn, selected: unknown): unknown =>
    fromResult(column as PrismaColumn, selected, hasAdapter)
  return new SqlReads({
    dialect,
    columnsOf: (model, needed) => columnsOf(model as PrismaModel, needed as ReadonlySet<PrismaColumn> | undefined),
    indexesOf,
    run,
    async load({ sql, layout }, reading) {
      const results = await run(sql)
      return { results, items: results.map(builderOf(layout, reading, hasAdapter)) as Row[] }
    },
    held: (column, selected) =>
      column.kind === 'datetime' ? dateOf(converted(column, selected)) : converted(column, selected),
    toCursor(column, selected) {
      const isNumber = !column || (column.kind === 'enum' && dialect.family === 'mysql')
      return isNumber ? Number(selected) : cursorValue(converted(column, selected))
    },
    isRefusedValue: () => false,
  })
}
