import type { Column } from '../../model/types.js'
import { type Dialect, isSpatial, likePattern, listed } from '../dialect.js'
import { join, param, raw, sql } from '../fragment.js'

/** MySQL sorts by the first 1,024 bytes of a value, which is this many characters at least, but compares all of it. */
export const SORTED_LENGTH = 255

/** Up to this length, a statement asks for a sort by the whole value, which an index can serve. */
const LONGEST_WHOLE = 1024

/** The length of a column that is longer than a sort reads by default, or else 0. */
export function excessLength({ kind, databaseType, typed }: Column): number {
  if (kind !== 'text' && kind !== 'bytes') return 0
  if (/text|blob/.test(databaseType)) return Infinity
  return Number(typed.length) > SORTED_LENGTH ? Number(typed.length) : 0
}

function decimalScale(text: string): number {
  return /e/i.test(text) ? 30 : Math.min(30, text.split('.')[1]?.length ?? 0)
}

export const mysql: Dialect = {
  family: 'mysql',
  nullIsLargest: false,
  placeholder: () => '?',
  bind: (value) => value,
  select(column, ref) {
    // The driver would make a Date of a day in its own time zone, which TypeORM reads in the local one.
    if (column.kind === 'date') return sql`CAST(${ref} AS CHAR)`
    return isSpatial(column) ? sql`ST_AsText(${ref})` : ref
  },
  value({ kind, databaseType }, value) {
    // A number is compared with a string as a double, which is not exact.
    if (kind === 'bigint' || kind === 'decimal') {
      return sql`CAST(${param(value)} AS DECIMAL(65, ${raw(String(decimalScale(String(value))))}))`
    }
    if (databaseType !== 'float') return param(value)
    const single = Math.fround(value as number)
    return param(Number.isFinite(single) ? single : value)
  },
  moment: (ref, sign, date) => sql`${ref} ${raw(sign)} ${param(date)}`,
  oneOf: listed,
  tuples: (rows) => sql`(${join(rows)})`,
  search(ref, text, search) {
    const pattern = likePattern(text, search)
    return search.ignoresCase
      ? sql`LOWER(${ref}) LIKE LOWER(${pattern}) ESCAPE '!'`
      : sql`${ref} LIKE ${pattern} ESCAPE '!'`
  },
  sortKey(column, ref) {
    // An enum sorts by its place in the list, but compares as text.
    if (column.databaseType === 'enum') return sql`(${ref} + 0)`
    return excessLength(column) > LONGEST_WHOLE ? sql`LEFT(${ref}, ${raw(String(SORTED_LENGTH))})` : ref
  },
  position({ kind }, sortKey) {
    if (kind === 'float') return sql`(${sortKey} + 0e0)`
    return ['datetime', 'date', 'bigint', 'decimal'].includes(kind) ? sql`CAST(${sortKey} AS CHAR)` : sortKey
  },
  fromPosition(column, value) {
    if (column.databaseType === 'enum') return param(Number(value))
    return column.kind === 'float' ? param(value) : mysql.value(column, value)
  },
  total(of, { kind }, ref) {
    if (of === 'sum') return sql`SUM(${ref})`
    // A mean has only four more decimals than its column.
    return kind === 'int' || kind === 'float' ? sql`AVG(${ref} + 0e0)` : sql`AVG(${ref} + 0.000000000000)`
  },
  plus: (column, ref, amount) => sql`${ref} + ${mysql.value(column, amount)}`,
  lock: () => raw(' FOR UPDATE'),
  opening(order) {
    const lengths = order.map(({ column }) => (column ? excessLength(column) : 0))
    const longest = Math.max(0, ...lengths.filter((length) => length <= LONGEST_WHOLE))
    if (longest === 0) return raw('SELECT')
    // MariaDB reads the first comment, and MySQL the second.
    const setting = `max_sort_length=${longest * 8}`
    return raw(`/*M! SET STATEMENT ${setting} FOR */ SELECT /*+ SET_VAR(${setting}) */`)
  },
}
