import { isDate, type Search } from '@nexuskit/crud'
import type { Column } from '../../model/types.js'
import { casesOf, type Dialect, listed } from '../dialect.js'
import { join, NOTHING, param, raw, type Sql, sql } from '../fragment.js'

const DAY = 86_400_000

function timeText(date: Date): string {
  return date.toISOString().replace('T', ' ').slice(0, -1)
}

/**
 * A time as TypeORM writes it, from any text that it reads: with a `T`, a zone, or another number of decimals. Those
 * past the millisecond are cut off first, since SQLite would round them.
 */
export function usualTime(ref: Sql): Sql {
  const cut = sql`substr(${ref}, 1, 23) || ltrim(substr(${ref}, 24), '0123456789')`
  const text = sql`CASE WHEN ${ref} GLOB '*.[0-9][0-9][0-9][0-9]*' THEN ${cut} ELSE ${ref} END`
  return sql`COALESCE(strftime('%Y-%m-%d %H:%M:%f', ${text}), ${ref})`
}

/** LIKE knows the case of ASCII letters alone, and always ignores it. */
function globPattern(text: string, { at, ignoresCase }: Search): string {
  const parts = [...text].map((character) => {
    const forms = ignoresCase ? casesOf(character) : [character]
    return forms.length > 1 || '*?['.includes(character) ? `[${forms.join('')}]` : character
  })
  return `${at === 'anywhere' || at === 'end' ? '*' : ''}${parts.join('')}${at === 'anywhere' || at === 'start' ? '*' : ''}`
}

/** A decimal is kept as a double, so arithmetic leaves digits that the column does not have. */
function rounded({ kind, typed }: Column, value: Sql): Sql {
  return kind === 'decimal' && typed.scale != null ? sql`round(${value}, ${param(typed.scale)})` : value
}

/** SQLite stores any number in any column, and an `Int` field could not show it. So this fails as the others do. */
function inRange({ kind, isUnsigned }: Column, sum: Sql): Sql {
  if (kind !== 'bigint' && (kind !== 'int' || isUnsigned)) return sum
  const isOver = kind === 'int' ? sql`${sum} NOT BETWEEN -2147483648 AND 2147483647` : sql`typeof(${sum}) = 'real'`
  // The least integer has no opposite. Were it a constant, SQLite might work that out before it is needed.
  return sql`CASE WHEN ${isOver} THEN abs(-9223372036854775807 - (${isOver})) ELSE ${sum} END`
}

export const sqlite: Dialect = {
  family: 'sqlite',
  nullIsLargest: false,
  placeholder: () => '?',
  bind(value) {
    if (isDate(value)) return timeText(value)
    return typeof value === 'boolean' ? Number(value) : value
  },
  select({ kind, typed }, ref) {
    // The drivers read every integer as a double.
    if (kind === 'bigint') return sql`CAST(${ref} AS TEXT)`
    return typed.type === 'jsonb' ? sql`json(${ref})` : ref
  },
  value: ({ kind }, value) =>
    kind === 'bigint' || kind === 'decimal' ? sql`CAST(${param(value)} AS NUMERIC)` : param(value),
  moment(ref, sign, date) {
    const exact = sql`${usualTime(ref)} ${raw(sign)} ${param(timeText(date))}`
    // An index can serve this wider bound, which holds in any form and zone.
    const day = timeText(new Date(date.getTime() + (sign === '<' ? 2 * DAY : -DAY))).slice(0, 10)
    return /^\d/.test(day) ? sql`(${ref} ${raw(sign)} ${param(day)} AND ${exact})` : exact
  },
  oneOf: listed,
  tuples: (rows) => sql`(VALUES ${join(rows)})`,
  search(ref, text, search) {
    const { at, ignoresCase } = search
    if (ignoresCase || at === 'end' || at === 'whole') return sql`${ref} GLOB ${param(globPattern(text, search))}`
    return sql`instr(${ref}, ${param(text)}) ${raw(at === 'start' ? '= 1' : '> 0')}`
  },
  sortKey({ typed }, ref) {
    if (typed.type !== 'simple-enum' || !typed.enum) return ref
    // As on the other databases, an enum sorts in the order of its list.
    const cases = typed.enum.map((value, index) => sql`WHEN ${param(String(value))} THEN ${raw(String(index))}`)
    return sql`(CASE ${ref} ${join(cases, ' ')} ELSE CASE WHEN ${ref} IS NOT NULL THEN -1 END END)`
  },
  position: ({ kind }, sortKey) => (kind === 'bigint' ? sql`CAST(${sortKey} AS TEXT)` : sortKey),
  fromPosition: (column, value) => (column.kind === 'bigint' ? sqlite.value(column, value) : param(value)),
  total: (of, column, ref) =>
    of === 'avg' ? sql`avg(${ref})` : sqlite.select(column, rounded(column, sql`sum(${ref})`)),
  plus: (column, ref, amount) => inRange(column, rounded(column, sql`${ref} + ${sqlite.value(column, amount)}`)),
  // It has no row locks, and needs none while its transactions take turns.
  lock: () => NOTHING,
  opening: () => raw('SELECT'),
}
