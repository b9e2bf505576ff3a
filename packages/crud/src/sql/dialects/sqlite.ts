import type { Search } from '../../model/model.js'
import { casesOf, type Dialect, jsonPath, keyRows, padded, standard } from '../dialect.js'
import { integer, join, NOTHING, param, raw, type Sql, sql } from '../fragment.js'
import type { SqlColumn } from '../model.js'

const DAY = 86_400_000

const TO_FIRST_DAY = { day: '', week: ", 'weekday 0', '-6 days'", month: ", 'start of month'" }

/** A time as SQLite's own functions write it. */
export function sqliteTime(date: Date): string {
  return date.toISOString().replace('T', ' ').slice(0, -1)
}

/** LIKE knows the case of ASCII letters alone, and always ignores it. */
function globPattern(text: string, search: Search): string {
  const parts = [...text].map((character) => {
    const forms = search.ignoresCase ? casesOf(character) : [character]
    return forms.length > 1 || '*?['.includes(character) ? `[${forms.join('')}]` : character
  })
  return padded(parts.join(''), search, '*')
}

/** A decimal is kept as a double, so arithmetic leaves digits that the column does not have. */
function rounded({ kind, scale }: SqlColumn, value: Sql): Sql {
  return kind === 'decimal' && scale !== undefined ? sql`round(${value}, ${integer(scale)})` : value
}

/** SQLite stores any number in any column, and an `Int` field could not show it. So this fails as the others do. */
function inRange({ kind, isUnsigned }: SqlColumn, sum: Sql): Sql {
  if (kind !== 'bigint' && (kind !== 'int' || isUnsigned)) return sum
  const isOver = kind === 'int' ? sql`${sum} NOT BETWEEN -2147483648 AND 2147483647` : sql`typeof(${sum}) = 'real'`
  // The least integer has no opposite. Were it a constant, SQLite might work that out before it is needed.
  return sql`CASE WHEN ${isOver} THEN abs(-9223372036854775807 - (${isOver})) ELSE ${sum} END`
}

/** The drivers read every integer as a double. */
const exactly = ({ kind }: SqlColumn, ref: Sql): Sql => (kind === 'bigint' ? sql`CAST(${ref} AS TEXT)` : ref)

export const sqlite: Dialect = {
  ...standard,
  family: 'sqlite',
  hasLooseTimes: true,
  pagesBy: 'subquery',
  listIndexes: `SELECT i.name AS name, c.name AS part, c.seqno AS place
    FROM (SELECT COALESCE(?, 'main') AS base, ? AS name) t,
    pragma_index_list(t.name, t.base) i, pragma_index_info(i.name, t.base) c WHERE NOT i.partial`,
  // A statement has room for 32,766 parameters.
  mostKeys: (width) => (width === 1 ? 25_000 : Math.floor(10_000 / width)),
  select: exactly,
  value(column, value) {
    const bound = this.param(column, value)
    return column.kind === 'bigint' || column.kind === 'decimal' ? sql`CAST(${bound} AS NUMERIC)` : bound
  },
  moment(_column, ref, sign, date) {
    const exact = sql`${this.usualTime(ref)} ${raw(sign)} ${param(sqliteTime(date))}`
    // An index can serve this wider bound, which holds in any form and zone. Each number sorts before all text.
    const day = sqliteTime(new Date(date.getTime() + (sign === '<' ? 2 * DAY : -DAY))).slice(0, 10)
    const wider = sign === '<' ? sql`${ref} < ${param(day)}` : sql`(${ref} >= ${param(day)} OR ${ref} < '')`
    return /^\d/.test(day) ? sql`(${wider} AND ${exact})` : exact
  },
  // It may be a count of milliseconds, or a text with a `T`, a zone or any number of decimals. Those past the
  // millisecond are cut off first, since SQLite would round them.
  usualTime(ref) {
    const cut = sql`substr(${ref}, 1, 23) || ltrim(substr(${ref}, 24), '0123456789')`
    const time = sql`CASE WHEN ${ref} < '' THEN ${ref} / 86400000.0 + 2440587.5
      WHEN ${ref} GLOB '*.[0-9][0-9][0-9][0-9]*' THEN ${cut} ELSE ${ref} END`
    return sql`COALESCE(strftime('%Y-%m-%d %H:%M:%f', ${time}), ${ref})`
  },
  keyTable(list) {
    const { alias, names } = list
    return {
      table: sql`(VALUES (${join(keyRows(this, list), '), (')})) ${alias}`,
      place: sql`${alias}.${names.at(-1) as Sql}`,
    }
  },
  search(ref, text, search) {
    const { at, ignoresCase } = search
    if (ignoresCase || at === 'end' || at === 'whole') return sql`${ref} GLOB ${param(globPattern(text, search))}`
    return sql`instr(${ref}, ${param(text)}) ${raw(at === 'start' ? '= 1' : '> 0')}`
  },
  // A CASE would lose the column's affinity, by which a cursor's text is compared as a number.
  onlyIf: (condition, value) => sql`(SELECT ${value} WHERE ${condition})`,
  sortKey({ labels }, ref) {
    if (!labels) return ref
    const cases = labels.map((label, index) => sql`WHEN ${param(label)} THEN ${integer(index)}`)
    return sql`(CASE ${ref} ${join(cases, ' ')} ELSE CASE WHEN ${ref} IS NOT NULL THEN -1 END END)`
  },
  jsonAt(ref, keys) {
    const [type, value] = [sql`json_type(${ref}, ${jsonPath(keys)})`, sql`json_extract(${ref}, ${jsonPath(keys)})`]
    return {
      isPresent: sql`${type} <> 'null'`,
      number: sql`CASE WHEN ${type} IN ('integer', 'real') THEN ${this.double(value)} END`,
      is: (truth) => sql`${type} = '${raw(String(truth))}'`,
      search: (text, search) => sql`${type} = 'text' AND ${sqlite.search(value, text, search)}`,
    }
  },
  double: (value) => sql`CAST(${value} AS REAL)`,
  // A cast would keep only 15 digits.
  doubleText: (value) => sql`NULLIF(quote(${value}), 'NULL')`,
  timeNumber(value) {
    return sql`round((julianday(${this.usualTime(value)}) - 2440587.5) * 86400000)`
  },
  position: exactly,
  fromPosition(column, value) {
    return column.kind === 'bigint' ? this.value(column, value) : this.param(column, value)
  },
  clock(_column, ref) {
    return sql`CAST(strftime('%s', ${this.usualTime(ref)}) AS INTEGER)`
  },
  firstDay: (period, clock) => sql`date(${clock}, 'unixepoch'${raw(TO_FIRST_DAY[period])})`,
  total: (of, column, ref) => (of === 'avg' ? sql`avg(${ref})` : exactly(column, rounded(column, sql`sum(${ref})`))),
  plus(column, ref, amount) {
    return inRange(column, rounded(column, sql`${ref} + ${this.value(column, amount)}`))
  },
  // It has no row locks, and needs none while its transactions take turns.
  lock: () => NOTHING,
}
