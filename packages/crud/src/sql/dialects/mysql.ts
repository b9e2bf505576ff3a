import { type Dialect, jsonPath, keyRows, like, standard } from '../dialect.js'
import { integer, join, param, raw, type Sql, sql } from '../fragment.js'
import type { SqlColumn } from '../model.js'

/** MySQL sorts by the first 1,024 bytes of a value, which is this many characters at least, but compares all of it. */
const SORTED_LENGTH = 255

/** Up to this length, a statement asks for a sort by the whole value, which an index can serve. */
const LONGEST_WHOLE = 1024

/** MySQL's number for the first day of 1970. */
const EPOCH_DAY = 719_528

/** The length of a column that is longer than a sort reads by default, or else 0. */
function excessLength({ kind, databaseType, length = 0 }: SqlColumn): number {
  if (kind !== 'text' && kind !== 'bytes') return 0
  if (/text|blob/.test(databaseType)) return Infinity
  return length > SORTED_LENGTH ? length : 0
}

function decimalScale(text: string): number {
  return /e/i.test(text) ? 30 : Math.min(30, text.split('.')[1]?.length ?? 0)
}

/** A `float` holds 0.1 as another number than a double does, and is compared as that. */
function asSingle(value: number): number {
  return Number.isFinite(Math.fround(value)) ? Math.fround(value) : value
}

/** MySQL and MariaDB. */
export const mysql: Dialect = {
  ...standard,
  family: 'mysql',
  comparesRows: false,
  sortsThroughJoins: false,
  sortsJsonInMemory: true,
  altersListedKeys: true,
  listsTuples: true,
  // MariaDB has no lateral join.
  pagesBy: 'union',
  listIndexes: `SELECT index_name AS name, column_name AS part, seq_in_index - 1 AS place
    FROM information_schema.statistics WHERE table_schema = COALESCE(?, DATABASE()) AND table_name = ?`,
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  // A table has a branch of a union for each key, and a prepared statement has room for 65,535 parameters.
  mostKeys: (width, isListed) => (width === 1 && isListed ? 60_000 : Math.floor(10_000 / width)),
  value(column, value) {
    const { kind, databaseType } = column
    // A number is compared with a string as a double, which is not exact.
    if (kind === 'bigint' || kind === 'decimal') {
      return sql`CAST(${this.param(column, value)} AS DECIMAL(65, ${integer(decimalScale(String(value)))}))`
    }
    return this.param(column, databaseType === 'float' ? asSingle(value as number) : value)
  },
  keyTable(list) {
    const { alias, names, typed } = list
    const first = [...typed.refs, raw('0')].map((ref, index) => sql`${ref} AS ${names[index] as Sql}`)
    const rows = [sql`${join(first)} ${typed.from}`, ...keyRows(this, list)]
    return {
      table: sql`(SELECT ${join(rows, ' UNION ALL SELECT ')}) ${alias}`,
      place: sql`${alias}.${names.at(-1) as Sql}`,
    }
  },
  search: (ref, text, search) => like(ref, text, search, 'LOWER'),
  jsonAt(ref, keys) {
    const value = sql`JSON_EXTRACT(${ref}, ${jsonPath(keys)})`
    const [type, text] = [
      sql`JSON_TYPE(${value})`,
      sql`CONVERT(JSON_UNQUOTE(${value}) USING utf8mb4) COLLATE utf8mb4_bin`,
    ]
    return {
      isPresent: sql`${type} <> 'NULL'`,
      number: sql`CASE WHEN ${type} IN ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL') THEN ${this.double(text)} END`,
      is: (truth) => sql`${type} = 'BOOLEAN' AND ${text} = '${raw(String(truth))}'`,
      search: (searched, search) => sql`${type} = 'STRING' AND ${like(text, searched, search, 'LOWER')}`,
    }
  },
  double: (value) => sql`(${value} + 0e0)`,
  doubleText: (value) => sql`CAST(${value} AS CHAR)`,
  timeNumber: (value) => sql`TIMESTAMPDIFF(MICROSECOND, '1970-01-01', ${value})`,
  sortKey(column, ref) {
    // An enum sorts by its place in the list, but compares as text.
    if (column.databaseType === 'enum') return sql`(${ref} + 0)`
    return excessLength(column) > LONGEST_WHOLE ? sql`LEFT(${ref}, ${integer(SORTED_LENGTH)})` : ref
  },
  sortedLength: (column) => (excessLength(column) > 0 ? SORTED_LENGTH : undefined),
  sorted(sortKey, { descending, nulls }) {
    const term = descending ? sql`${sortKey} DESC` : sortKey
    return nulls ? sql`${sortKey} IS ${raw(nulls === 'first' ? 'NOT NULL' : 'NULL')}, ${term}` : term
  },
  position({ kind }, sortKey) {
    if (kind === 'float') return sql`(${sortKey} + 0e0)`
    return ['datetime', 'date', 'bigint', 'decimal'].includes(kind) ? sql`CAST(${sortKey} AS CHAR)` : sortKey
  },
  fromPosition(column, value) {
    if (column.databaseType === 'enum') return param(Number(value))
    return column.kind === 'float' ? this.param(column, value) : this.value(column, value)
  },
  opening(order) {
    const lengths = order.map(({ column }) => (column ? excessLength(column) : 0))
    const longest = Math.max(0, ...lengths.filter((length) => length <= LONGEST_WHOLE))
    if (longest === 0) return raw('SELECT')
    // MariaDB reads the first comment, and MySQL the second.
    const setting = `max_sort_length=${longest * 8}`
    return raw(`/*M! SET STATEMENT ${setting} FOR */ SELECT /*+ SET_VAR(${setting}) */`)
  },
  clock: (_column, ref) => sql`(TO_SECONDS(${ref}) - ${integer(EPOCH_DAY * 86_400)})`,
  firstDay(period, clock) {
    const day = sql`((${clock} + ${integer(EPOCH_DAY * 86_400)}) DIV 86400)`
    // Day 2 was a Monday.
    const first = period === 'week' ? sql`(${day} - 2) DIV 7 * 7 + 2` : day
    return sql`DATE_FORMAT(FROM_DAYS(${first}), '%Y-%m-${raw(period === 'month' ? '01' : '%d')}')`
  },
  total(of, { kind }, ref) {
    if (of === 'sum') return sql`SUM(${ref})`
    // A mean has only four more decimals than its column.
    return kind === 'int' || kind === 'float' ? sql`AVG(${ref} + 0e0)` : sql`AVG(${ref} + 0.000000000000)`
  },
  lock: () => raw(' FOR UPDATE'),
}
